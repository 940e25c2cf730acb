"""The flow that sets up a line, and changes it."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import (
    SOURCE_USER,
    ConfigEntry,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
    ConfigSubentryFlow,
    FlowType,
    SubentryFlowContext,
)
from homeassistant.core import callback
from homeassistant.helpers import selector
import voluptuous as vol

from . import typed_input
from .const import (
    CONF_BAUDRATE,
    CONF_FRAMING,
    CONF_LATENCY,
    CONF_PAUSE,
    CONF_PORT,
    CONF_SCAN_INTERVAL,
    DEFAULT_SCAN_INTERVAL,
    DOMAIN,
    SUBENTRY_INSTRUMENT,
)
from .devices import placement
from .errors import InputError, PanelError
from .flows import InstrumentFlow, probing
from .flows.fields import CHECK_BOX, choice_field, collapsed, flatten, form_arguments, number_field
from .flows.ports import line_title, other_user
from .line.port import Port
from .line.settings import (
    BAUDRATES,
    DEFAULT_LATENCY,
    FRAMINGS,
    LineSettings,
    parse_port,
    port_identity,
)
from .runtime.stored import load_instruments, load_line

_TUNING = "tuning"
_SAVE_ANYWAY = "save_anyway"
# Each whole number's range and default.
_NUMBERS = {
    CONF_SCAN_INTERVAL: (range(1, 31), DEFAULT_SCAN_INTERVAL),
    CONF_PAUSE: (range(1001), 0),
    CONF_LATENCY: (range(20, 5001), round(DEFAULT_LATENCY * 1000)),
}


def _fields(stored: Mapping[str, Any]) -> dict[Any, Any]:
    """Give the form's fields. A field that is left out keeps its stored value."""

    def number(key: str, unit: str) -> dict[vol.Marker, Any]:
        allowed, default = _NUMBERS[key]
        return {vol.Required(key, default=stored.get(key, default)): number_field(allowed, unit)}

    baudrate, framing = str(stored.get(CONF_BAUDRATE, 9600)), stored.get(CONF_FRAMING, "8N1")
    port = vol.Required(CONF_PORT, default=stored.get(CONF_PORT, vol.UNDEFINED))
    return {
        port: selector.SerialPortSelector(),
        vol.Required(CONF_BAUDRATE, default=baudrate): choice_field(map(str, BAUDRATES)),
        vol.Required(CONF_FRAMING, default=framing): choice_field(FRAMINGS),
        **number(CONF_SCAN_INTERVAL, "s"),
        vol.Optional(_TUNING): collapsed(number(CONF_PAUSE, "ms") | number(CONF_LATENCY, "ms")),
    }


class LineFlow(ConfigFlow, domain=DOMAIN):
    """One config entry is one serial line."""

    VERSION = 1
    MINOR_VERSION = 1

    # The settings at which no instrument answered, once the form has said so.
    _unanswered: LineSettings | None = None

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        """One subentry is one instrument."""
        return {SUBENTRY_INSTRUMENT: InstrumentFlow}

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Add a line."""
        if user_input is None:
            return self._form("user", {})
        try:
            data = await self._check(user_input, None)
        except PanelError as error:
            return self._form("user", user_input, error)
        return self.async_create_entry(title=line_title(self.hass, data[CONF_PORT]), data=data)

    async def async_on_create_entry(self, result: ConfigFlowResult) -> ConfigFlowResult:
        """Lead straight on to adding an instrument."""
        flow = await self.hass.config_entries.subentries.async_init(
            (result["result"].entry_id, SUBENTRY_INSTRUMENT),
            context=SubentryFlowContext(source=SOURCE_USER),
        )
        result["next_flow"] = (FlowType.CONFIG_SUBENTRIES_FLOW, flow["flow_id"])
        return result

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Change a line. Its instruments, entities and history stay."""
        entry = self._get_reconfigure_entry()
        if user_input is None:
            shown = {CONF_BAUDRATE: str(entry.data[CONF_BAUDRATE]), _TUNING: entry.data}
            return self._form("reconfigure", {**entry.data, **shown})
        try:
            data = await self._check(user_input, entry)
            await self._check_answers(entry, load_line(data), user_input.get(_SAVE_ANYWAY, False))
        except PanelError as error:
            return self._form("reconfigure", user_input, error)
        # A title that the user chose is kept.
        is_default = entry.title == line_title(self.hass, entry.data[CONF_PORT])
        title = line_title(self.hass, data[CONF_PORT]) if is_default else entry.title
        if entry.state is not ConfigEntryState.LOADED:
            return self.async_update_reload_and_abort(entry, title=title, data=data)
        return self.async_update_and_abort(entry, title=title, data=data)

    def _form(
        self, step_id: str, values: Mapping[str, Any], error: PanelError | None = None
    ) -> ConfigFlowResult:
        stored = self._get_reconfigure_entry().data if step_id == "reconfigure" else {}
        offer = {vol.Optional(_SAVE_ANYWAY, default=False): CHECK_BOX} if self._unanswered else {}
        return self.async_show_form(
            step_id=step_id, **form_arguments(self, offer | _fields(stored), values, error)
        )

    async def _check(
        self, user_input: Mapping[str, Any], entry: ConfigEntry | None
    ) -> dict[str, Any]:
        """Give the entry's data, once the port has opened with it."""
        fields = {**(entry.data if entry else {}), **flatten(user_input)}
        data = {
            CONF_PORT: parse_port(fields.get(CONF_PORT, "")),
            CONF_BAUDRATE: int(fields[CONF_BAUDRATE]),
            CONF_FRAMING: fields[CONF_FRAMING],
        } | {
            key: typed_input.whole_number(fields.get(key, default), key, allowed)
            for key, (allowed, default) in _NUMBERS.items()
        }
        settings = load_line(data)
        identify = self.hass.async_add_executor_job
        identity = await identify(port_identity, settings.port)
        for other in self._async_current_entries(include_ignore=False):
            if other is not entry and identity == await identify(
                port_identity, other.data[CONF_PORT]
            ):
                raise InputError("port_already_set_up", other=other.title)
        is_new_port = entry is None or settings.port != entry.data[CONF_PORT]
        if is_new_port and (user := await other_user(self.hass, settings.port)):
            raise InputError("port_used_by", other=user)
        # A raw socket may have instruments that its stored framing doesn't suit.
        if entry and (
            settings.sets_speed or _differ(data, entry.data, CONF_BAUDRATE, CONF_FRAMING)
        ):
            for config in load_instruments(entry).values():
                placement.check_model(config, settings)
        if entry is None or entry.state is not ConfigEntryState.LOADED:
            await (await Port.open(settings)).close()
        elif _differ(data, entry.data, CONF_PORT, CONF_BAUDRATE, CONF_FRAMING):
            async with entry.runtime_data.line.lend_port():
                await (await Port.open(settings)).close()
        return data

    async def _check_answers(self, entry: ConfigEntry, new: LineSettings, anyway: bool) -> None:
        """Raise InputError if the change would cut every instrument off, unless that is meant."""
        old, configs = load_line(entry.data), load_instruments(entry)
        is_retuned = new.sets_speed and (new.baudrate, new.framing) != (old.baudrate, old.framing)
        if not configs or not (is_retuned or new.port != old.port):
            return
        if anyway and new == self._unanswered:
            return
        running = entry.runtime_data if entry.state is ConfigEntryState.LOADED else None
        online = [i.config for i in running.instruments.values() if i.online] if running else []
        likeliest_first = sorted(configs.values(), key=lambda config: config not in online)
        if not await probing.answers_at(new, likeliest_first, running and running.line):
            self._unanswered = new
            raise InputError("nothing_answers")


def _differ(new: Mapping[str, Any], old: Mapping[str, Any], *keys: str) -> bool:
    return any(new[key] != old[key] for key in keys)
