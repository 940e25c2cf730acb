"""The steps that describe one instrument, probe it and save it."""

from collections.abc import Mapping
from contextlib import suppress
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
from ..devices.model import Choice, InstrumentConfig
from ..errors import InputError, LineError, NoReplyError, PanelError, RefusalError
from ..protocols import TRAITS, Protocol
from ..runtime.stored import dump_instrument, load_line
from . import converter
from .base import Steps
from .fields import CHECK_BOX, TEXT, choice_field, flatten


def _fields() -> dict[Any, Any]:
    return {
        vol.Required(CONF_MODEL): choice_field(MODELS.keys(), CONF_MODEL),
        vol.Optional(CONF_PROTOCOL): choice_field([p.value for p in Protocol], CONF_PROTOCOL),
        vol.Optional(CONF_ADDRESS): TEXT,
        vol.Optional(CONF_NAME): TEXT,
        vol.Optional(CONF_READ_ONLY, default=False): CHECK_BOX,
        **converter.CONVERTER_FIELDS,
    }


class ManualSteps(Steps):
    """The form, then any notices, then what can't be read from the instrument."""

    _config: InstrumentConfig
    _option_defaults: Mapping[str, str | bool]
    _notices: list[tuple[str, dict[str, str]]]
    _typed: Mapping[str, Any]

    async def async_step_manual(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Add an instrument."""
        if user_input is None:
            return self._form("manual", _fields())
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
        return self._form("reconfigure", _fields(), data | shown)

    async def async_step_converter_read_only(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Go on once the user has read that the converter rules out writes."""
        return self._next()

    async def async_step_converter_warning(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Go on once the user has read that replies look like a converter's select."""
        return self._next()

    async def async_step_options(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Take what can't be read from the instrument."""
        options = {**self._option_defaults, **(user_input or {})}
        for key, choice in self._config.model.choices.items():
            if key in options and choice.parse_other:
                options[key] = choice.parse_other(options[key])
        self._config = replace(self._config, options={**self._config.options, **options})
        self._option_defaults = {}
        return self._next()

    def _refuse(self, error: PanelError) -> SubentryFlowResult:
        step_id = "reconfigure" if self.source == SOURCE_RECONFIGURE else "manual"
        return self._form(step_id, _fields(), self._typed, error)

    async def _submit(
        self, user_input: Mapping[str, Any], stored: InstrumentConfig | None
    ) -> SubentryFlowResult:
        self._typed = user_input
        try:
            candidates = self._candidates(flatten(user_input), stored)
            config, driver = await self._probe(candidates, stored)
        except PanelError as error:
            return self._refuse(error)
        self._config = placement.with_write_ban(config)
        self._option_defaults = driver.option_defaults
        self._notices = [("converter_read_only", {})] if self._config != config else []
        if mistaken := placement.mistaken_converter(config, self._neighbours()):
            speaker, converter_id = mistaken
            details = {"model": speaker.model.title, "converter": f"{converter_id:02X}"}
            self._notices.append(("converter_warning", details | {"address": speaker.address_text}))
        return self._next()

    def _next(self) -> SubentryFlowResult:
        if self._notices:
            step_id, details = self._notices.pop(0)
            return self.async_show_form(step_id=step_id, description_placeholders=details)
        if self._option_defaults:
            values = {**self._option_defaults, **self._config.options}
            fields = {
                vol.Required(key, default=values[key]) if default else vol.Optional(key): (
                    _option_field(key, self._config.model.choices.get(key))
                )
                for key, default in self._option_defaults.items()
            }
            return self._form("options", fields, values)
        try:
            # Another dialog may have taken the address in the meantime.
            placement.check_neighbours(self._config, self._neighbours())
        except InputError as error:
            return self._refuse(error)
        return self._save(self._config)

    def _candidates(
        self, fields: Mapping[str, Any], stored: InstrumentConfig | None
    ) -> list[InstrumentConfig]:
        """Give the instrument in the chosen protocol or, with none chosen, in each that fits."""
        model = MODELS[fields[CONF_MODEL]]
        protocols = list(model.dialects)
        if CONF_PROTOCOL in fields:
            if fields[CONF_PROTOCOL] not in protocols:
                allowed = ", ".join(TRAITS[protocol].title for protocol in protocols)
                raise InputError(
                    "protocol_unusable", field=CONF_PROTOCOL, model=model.title, allowed=allowed
                )
            protocols = [Protocol(fields[CONF_PROTOCOL])]
        if CONF_ADDRESS not in fields and not model.point_to_point:
            raise InputError("required", field=CONF_ADDRESS)
        if behind := converter.parse_mode(fields):
            behind = converter.with_id(behind, fields.get(CONF_CONVERTER_ID, ""))
        options = stored.options if stored and stored.model is model else {}
        candidates, errors = [], []
        for protocol in protocols:
            try:
                addresses = model.dialects[protocol].addresses
                address = typed_input.whole_number(
                    fields.get(CONF_ADDRESS, 0), CONF_ADDRESS, addresses
                )
                config = InstrumentConfig(
                    model, protocol, address, "", behind, fields[CONF_READ_ONLY], options
                )
                config = replace(config, name=fields.get(CONF_NAME, config.default_name).strip())
                placement.check_line(config, self._coordinator().line.settings)
                placement.check_neighbours(config, self._neighbours())
                candidates.append(config)
            except InputError as error:
                errors.append(error)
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
        for config in candidates:
            if stored and (stored.model, stored.station) == (config.model, config.station):
                # It stays where it was, so it can be renamed while it is switched off.
                record = coordinator.memory.recall(self._reconfigure_subentry_id)
                return config, config.driver(record.get("driver"))
        errors: list[PanelError] = []
        for config in candidates:
            try:
                await (driver := config.driver()).probe(self._link(config))
            except PanelError as error:
                errors.append(error)
            else:
                return config, driver
        failure = next((error for error in errors if error.key != "no_reply"), None)
        failure = failure or await self._explain_silence(candidates[0])
        await coordinator.line.release_port()
        raise failure

    async def _explain_silence(self, config: InstrumentConfig) -> PanelError:
        as_hex = replace(config, address=int(str(config.address), 16))
        if (
            config.model.hex_switches
            and as_hex != config
            and as_hex.address in config.model.dialects[config.protocol].addresses
        ):
            with suppress(LineError, RefusalError):
                await self._link(as_hex).ask(as_hex.driver().knock())
                return InputError(
                    "address_is_hex",
                    field=CONF_ADDRESS,
                    address=config.address_text,
                    found=f"0x{as_hex.address:02X}",
                )
        unsure = config.converter and not config.converter.acknowledges
        settings = self._coordinator().line.settings
        return NoReplyError(
            "no_reply_or_converter" if unsure else "no_reply",
            model=config.model.title,
            address=config.address_text,
            line=f"{settings.baudrate} {settings.framing}",
            factory=config.model.factory_settings,
        )


def _option_field(key: str, choice: Choice | None) -> object:
    if choice is None:
        return CHECK_BOX
    if choice.parse_other:
        return choice_field(choice.values, custom=True)
    return choice_field(choice.values, key)
