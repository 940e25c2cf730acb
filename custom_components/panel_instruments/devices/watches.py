"""The watches that a model can declare, and what the user can adjust about them."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

type WatchSettings = Mapping[str, bool | int | str]

# The key in an instrument's subentry. It holds only what differs from the defaults.
CONF_WATCHES = "watches"

SILENT = "silent"
LINE_DOWN = "line_down"
LEAK_SUSTAINED = "leak_sustained"
LEAK_RECURRING = "leak_recurring"
CARD_STOPPED = "card_stopped"


class Setting(NamedTuple):
    """A watch's switch, which has the watch's own key, or one of its figures."""

    key: str
    default: bool | int | str = True
    allowed: range | tuple[str, ...] = ()
    unit: str = ""

    def accepts(self, value: object) -> bool:
        """Tell whether a stored value can be used."""
        return type(value) is type(self.default) and (not self.allowed or value in self.allowed)


# Every model has this one.
SILENCE_WATCH = (Setting(SILENT), Setting("silent_seconds", 30, range(10, 86401), "s"))
LEAK_WATCHES = (
    Setting(LEAK_SUSTAINED),
    Setting(LEAK_RECURRING),
    Setting("leak_current", "igr", ("igr", "io")),
    Setting("leak_threshold", 50, range(1, 1101), "mA"),
    Setting("leak_minutes", 5, range(1441), "min"),
    Setting("leak_excursions", 3, range(2, 101)),
    Setting("leak_window_minutes", 60, range(1, 1441), "min"),
)
CARD_WATCH = (Setting(CARD_STOPPED),)
PROGRAM_WATCHES = (
    Setting("heating_stalled"),
    Setting("stall_minutes", 20, range(1, 241), "min"),
    Setting("stall_lag", 30, range(1, 1001), "°C"),
    Setting("stall_rate", 10, range(1, 1001), "°C/h"),
    Setting("wait_minutes", 60, range(1, 721), "min"),
    Setting("program_paused"),
    Setting("hold_minutes", 30, range(1, 1441), "min"),
    Setting("program_interrupted"),
    Setting("overheating"),
    Setting("overheat_margin", 30, range(5, 1001), "°C"),
    Setting("power_cut"),
)
SETTINGS = (*SILENCE_WATCH, *LEAK_WATCHES, *CARD_WATCH, *PROGRAM_WATCHES)
WATCHES = frozenset({LINE_DOWN, *(s.key for s in SETTINGS if s.default is True)})


def load_settings(settings: Iterable[Setting], stored: object) -> WatchSettings:
    """Give each setting's value. The default stands in for one that can't be used."""
    values = stored if isinstance(stored, Mapping) else {}
    return {
        setting.key: values[setting.key]
        if setting.accepts(values.get(setting.key))
        else setting.default
        for setting in settings
    }


def dump_settings(stored: object, changed: WatchSettings) -> dict[str, object]:
    """Give the stored form after a change. Keys that a later version wrote are kept."""
    defaults = {setting.key: setting.default for setting in SETTINGS}
    values = {**(stored if isinstance(stored, Mapping) else {}), **changed}
    return {key: value for key, value in values.items() if value != defaults.get(key)}
