"""The steps that describe one instrument, probe it and save it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import SOURCE_RECONFIGURE, SubentryFlowResult
import voluptuous as vol

from .. import typed_input
from ..const import (
    CONF_ADDRESS,
    CONF_CONVERTER_ID,
    CONF_MODEL,
    CONF_NAME,
    CONF_PROTOCOL,
    CONF_READ_ONLY,
)
from ..devices import MODELS, placement
from ..devices.driver import Driver
from ..devices.model import Choice, InstrumentConfig, Model
from ..devices.watches import WatchSettings
from ..errors import InputError, PanelError
from ..protocols import TRAITS, Protocol
from ..runtime.stored import dump_instrument, load_line
from . import converter, probing, watches
from .fields import CHECK_BOX, TEXT, choice_field, flatten, name_field, unit_field
from .notices import PARITY_WARNING, NoticeSteps, converter_notices


class ManualSteps(NoticeSteps):
    """The form, then any notices, then what can't be read from the instrument."""

    _config: InstrumentConfig
    _option_defaults: Mapping[str, str | bool]
    _typed: Mapping[str, Any]
    _watches: WatchSettings

    async def async_step_manual(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Add an instrument."""
        if user_input is None:
            return self._form("manual", _fields(None))
        return await self._submit(user_input, None)

    async def async_step_connection(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change an instrument."""
        stored = self._stored()
        if user_input is not None:
            return await self._submit(user_input, stored)
        data = dump_instrument(stored)
        address = f"0x{stored.address:02X}" if stored.model.hex_switches else str(stored.address)
        shown = {CONF_NAME: stored.name, CONF_ADDRESS: address, converter.SECTION: data}
        return self._reconfigure_form(data | shown)

    async def async_step_options(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Take what can't be read from the instrument."""
        config = self._config
        typed = {key: value for key, value in (user_input or {}).items() if value is not None}
        # The frontend leaves out a text that was cleared.
        cleared = {key: "" for key, default in self._option_defaults.items() if default == ""}
        options = {**self._option_defaults, **config.options, **cleared, **typed}
        try:
            for key, choice in config.model.choices.items():
                if choice.parse_other and options.get(key) != config.options.get(key):
                    options[key] = choice.parse_other(unit_field(options[key], key))
        except InputError as error:
            return self._options_form(typed, error)
        self._config = replace(config, options=options)
        return self._finish()

    def _reconfigure_form(
        self, values: Mapping[str, Any], error: PanelError | None = None
    ) -> SubentryFlowResult:
        subentry = self._get_reconfigure_subentry()
        fields = _fields(self._stored()) | watches.section(subentry)
        return self._form("reconfigure", fields, {**watches.shown(subentry), **values}, error)

    def _refuse(self, error: PanelError) -> SubentryFlowResult:
        if self.source == SOURCE_RECONFIGURE:
            return self._reconfigure_form(self._typed, error)
        return self._form("manual", _fields(None), self._typed, error)

    async def _submit(
        self, user_input: Mapping[str, Any], stored: InstrumentConfig | None
    ) -> SubentryFlowResult:
        self._typed = user_input
        try:
            candidates = self._candidates(_with_stored(user_input, stored), stored)
            self._watches = watches.parse(user_input)
            config, driver = await self._probe(candidates, stored)
        except PanelError as error:
            return self._refuse(error)
        self._config = placement.with_write_ban(config)
        self._option_defaults = driver.option_defaults
        others, settings = self._neighbours(), self._coordinator().line.settings
        notices = converter_notices(config, others)
        if not _stays(config, stored) and placement.needs_parity(config, others, settings):
            notices.append(PARITY_WARNING)
        return self._show_notices(notices, self._ask_options)

    def _ask_options(self) -> SubentryFlowResult:
        return self._options_form({}) if self._option_defaults else self._finish()

    def _options_form(
        self, typed: Mapping[str, Any], error: InputError | None = None
    ) -> SubentryFlowResult:
        values = {**self._option_defaults, **self._config.options}
        fields = {
            vol.Required(key, default=values[key]) if default else vol.Optional(key): (
                _option_field(key, self._config.model.choices.get(key))
            )
            for key, default in self._option_defaults.items()
        }
        return self._form("options", fields, {**values, **typed}, error)

    def _finish(self) -> SubentryFlowResult:
        try:
            # Another dialog may have taken the address in the meantime.
            placement.check_neighbours(self._config, self._neighbours())
        except InputError as error:
            return self._refuse(error)
        return self._save(self._config, self._watches)

    def _candidates(
        self, fields: Mapping[str, Any], stored: InstrumentConfig | None
    ) -> list[InstrumentConfig]:
        """Give the instrument in the chosen protocol or, with none chosen, in each that fits."""
        model = MODELS[fields[CONF_MODEL]]
        protocols = _protocols(model, fields.get(CONF_PROTOCOL))
        if CONF_ADDRESS not in fields and not model.point_to_point:
            raise InputError("required", field=CONF_ADDRESS)
        if behind := converter.parse_mode(fields):
            behind = converter.with_id(behind, fields.get(CONF_CONVERTER_ID, ""))
        name = name_field(fields, stored.name if stored else "")
        options = stored.options if stored and stored.model is model else {}
        read_only = fields.get(CONF_READ_ONLY, False)
        candidates, errors = [], []
        for protocol in protocols:
            try:
                addresses = model.dialects[protocol].addresses
                address = typed_input.whole_number(
                    fields.get(CONF_ADDRESS, 0), CONF_ADDRESS, addresses
                )
                config = InstrumentConfig(model, protocol, address, "", behind, read_only, options)
                config = replace(config, name=name or config.default_name)
                placement.check_line(config, self._coordinator().line.settings)
                placement.check_neighbours(config, self._neighbours())
                candidates.append(config)
            except InputError as error:
                errors.append(error)
        if unmoved := [config for config in candidates if _stays(config, stored)]:
            return unmoved
        # If the address is taken in one protocol, that says more than silence in another.
        taken = [error for error in errors if error.key == "address_taken"]
        if taken or not candidates:
            raise (taken or errors)[0]
        return candidates

    async def _probe(
        self, candidates: list[InstrumentConfig], stored: InstrumentConfig | None
    ) -> tuple[InstrumentConfig, Driver]:
        """Give the candidate that answers, and its driver."""
        coordinator = self._coordinator()
        if coordinator.line.settings != load_line(coordinator.entry.data):
            raise InputError("scan_under_way")
        if _stays(config := candidates[0], stored):
            # It stays where it was, so it can be renamed while it is switched off.
            record = coordinator.memory.recall(self._reconfigure_subentry_id)
            return config, config.driver(record.get("driver"))
        return await probing.find(coordinator.line, candidates)


def _fields(stored: InstrumentConfig | None) -> dict[Any, Any]:
    model = stored.model.key if stored else vol.UNDEFINED
    protocols = [protocol.value for protocol in Protocol]
    return {
        vol.Required(CONF_MODEL, default=model): choice_field(MODELS.keys(), CONF_MODEL),
        vol.Optional(CONF_PROTOCOL): choice_field(protocols, CONF_PROTOCOL, optional=True),
        vol.Optional(CONF_ADDRESS): TEXT,
        vol.Optional(CONF_NAME): TEXT,
        vol.Optional(CONF_READ_ONLY, default=vol.UNDEFINED if stored else False): CHECK_BOX,
        **converter.fields(stored.converter if stored else None),
    }


def _with_stored(user_input: Mapping[str, Any], stored: InstrumentConfig | None) -> dict[str, Any]:
    """Fill in what was left out or blank."""
    fields = flatten(user_input)
    if stored is None:
        return fields
    kept = dump_instrument(stored)
    # The frontend sends every field but one that was cleared. An API call may send only a few.
    is_whole_form = CONF_ADDRESS in fields and CONF_READ_ONLY in fields
    if CONF_NAME not in user_input and not is_whole_form:
        kept[CONF_NAME] = stored.name
    # With no protocol each is tried, and that finds the stored one unless the instrument moved.
    del kept[CONF_PROTOCOL]
    if fields[CONF_MODEL] != stored.model.key:
        del kept[CONF_ADDRESS]
    return kept | fields


def _protocols(model: Model, chosen: str | None) -> list[Protocol]:
    if chosen is None:
        return list(model.dialects)
    if chosen not in model.dialects:
        allowed = ", ".join(TRAITS[protocol].title for protocol in model.dialects)
        raise InputError(
            "protocol_unusable", field=CONF_PROTOCOL, model=model.title, allowed=allowed
        )
    return [Protocol(chosen)]


def _stays(config: InstrumentConfig, stored: InstrumentConfig | None) -> bool:
    return stored is not None and (stored.model, stored.station) == (config.model, config.station)


def _option_field(key: str, choice: Choice | None) -> object:
    if choice is None:
        return CHECK_BOX
    if choice.parse_other:
        return choice_field(choice.values, custom=True, optional=True)
    return choice_field(choice.values, key)
