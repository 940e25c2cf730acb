"""The watches, and what the user can adjust about them. Forms and storage follow this table."""

from collections.abc import Mapping
from typing import NamedTuple

type WatchSettings = Mapping[str, bool | int | str]

# The key in an instrument's subentry. It holds only what differs from the defaults.
CONF_WATCHES = "watches"

SILENT = "silent"
LINE_DOWN = "line_down"
LEAK_SUSTAINED = "leak_sustained"
LEAK_RECURRING = "leak_recurring"
CARD_STOPPED = "card_stopped"

_MONITORS = ("lig2a",)
_GATEWAYS = ("smdf",)
_CONTROLLERS = ("pcb1", "pcd33a")


class Setting(NamedTuple):
    """A watch's switch, which has the watch's own key, or one of its figures."""

    key: str
    # None for every model.
    models: tuple[str, ...] | None
    default: bool | int | str = True
    allowed: range | tuple[str, ...] = ()
    unit: str = ""

    def accepts(self, value: object) -> bool:
        """Tell whether a stored value can be used."""
        return type(value) is type(self.default) and (not self.allowed or value in self.allowed)


SETTINGS = (
    Setting(SILENT, None),
    Setting("silent_seconds", None, 30, range(10, 86401), "s"),
    Setting(LEAK_SUSTAINED, _MONITORS),
    Setting(LEAK_RECURRING, _MONITORS),
    Setting("leak_current", _MONITORS, "igr", ("igr", "io")),
    Setting("leak_threshold", _MONITORS, 50, range(1, 1101), "mA"),
    Setting("leak_minutes", _MONITORS, 5, range(1441), "min"),
    Setting("leak_excursions", _MONITORS, 3, range(2, 101)),
    Setting("leak_window_minutes", _MONITORS, 60, range(1, 1441), "min"),
    Setting(CARD_STOPPED, _GATEWAYS),
    Setting("heating_stalled", _CONTROLLERS),
    Setting("stall_minutes", _CONTROLLERS, 20, range(1, 241), "min"),
    Setting("stall_lag", _CONTROLLERS, 30, range(1, 1001), "°C"),
    Setting("stall_rate", _CONTROLLERS, 10, range(1, 1001), "°C/h"),
    Setting("wait_minutes", _CONTROLLERS, 60, range(1, 721), "min"),
    Setting("program_paused", _CONTROLLERS),
    Setting("hold_minutes", _CONTROLLERS, 30, range(1, 1441), "min"),
    Setting("program_interrupted", _CONTROLLERS),
)
WATCHES = frozenset({LINE_DOWN, *(s.key for s in SETTINGS if s.default is True)})


def settings_of(model: str) -> list[Setting]:
    """Give the settings that a model has."""
    return [setting for setting in SETTINGS if setting.models is None or model in setting.models]


def load_settings(model: str, stored: object) -> WatchSettings:
    """Give all of a model's settings. The default stands in for a value that can't be used."""
    values = stored if isinstance(stored, Mapping) else {}
    return {
        setting.key: values[setting.key]
        if setting.accepts(values.get(setting.key))
        else setting.default
        for setting in settings_of(model)
    }


def dump_settings(stored: object, changed: WatchSettings) -> dict[str, object]:
    """Give the stored form after a change. Keys that a later version wrote are kept."""
    defaults = {setting.key: setting.default for setting in SETTINGS}
    values = {**(stored if isinstance(stored, Mapping) else {}), **changed}
    return {key: value for key, value in values.items() if value != defaults.get(key)}
