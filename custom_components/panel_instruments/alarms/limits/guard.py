"""One limit at work on its point: the delay, the alarm, and the record of each excursion."""

import math
from typing import NamedTuple

from homeassistant.const import ATTR_RESTORED, STATE_ON
from homeassistant.core import CoreState, HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ...const import DOMAIN
from ...devices.points import Point, Reading
from ...runtime import clock
from ...runtime.publishing import LONG_GAP
from ...runtime.signals import Subject
from ...translate import lookup
from ..manager import AlarmManager
from ..quotes import is_falling, is_measured
from ..rules.entries import Quote, Source
from ..rules.limits import Excursion, Limit, Side, Value
from ..storage import AlarmStore
from .points import value_of
from .units import converter, shown_unit, span
from .wording import amount, limit_name, state_name

EXCURSION_BEGAN: SignalType[()] = SignalType(f"{DOMAIN}_excursion_began")
EXCURSION_ENDED: SignalType[Source, Limit, Excursion, float] = SignalType(f"{DOMAIN}_excursion")
# Those under way, by limit.
EXCURSIONS: HassKey[dict[str, Excursion]] = HassKey(f"{DOMAIN}_excursions")
# A reading that hovers at a limit must not wear out an SD card.
_SAVE_DELAY, _PEAK_SAVE_DELAY, _ONGOING_SAVE_DELAY = 5, 60, 300
# A door is open, and a timer active, where a switch would be on.
_HOLDING_STATES = (STATE_ON, "open", "active")


class Shared(NamedTuple):
    """What all guards work with."""

    hass: HomeAssistant
    manager: AlarmManager
    store: AlarmStore
    # Those under way, by limit. It is the saved dictionary.
    excursions: dict[str, Excursion]
    # The limits whose saved excursions no reading has confirmed since their line was started.
    unconfirmed: set[str]
    # The limits whose numbers have just been changed, so that their deadband holds nothing.
    moved: set[str]


def is_held_off(hass: HomeAssistant, limit: Limit) -> bool | None:
    """Tell whether `unless` is on. None while a starting Home Assistant has yet to load it."""
    if limit.unless is None:
        return False
    state = hass.states.get(limit.unless)
    if hass.state is not CoreState.running and (not state or ATTR_RESTORED in state.attributes):
        return None
    return state is not None and state.state in _HOLDING_STATES


def end_excursion(shared: Shared, source: Source, limit: Limit) -> Excursion | None:
    """Close a limit's excursion, if it has one, and have it recorded."""
    if excursion := shared.excursions.pop(limit.id, None):
        shared.unconfirmed.discard(limit.id)
        end = excursion.end(clock.now(shared.hass))
        async_dispatcher_send(shared.hass, EXCURSION_ENDED, source, limit, excursion, end)
        shared.store.save_within(_SAVE_DELAY)
    return excursion


class Guard:
    """Is made anew when the limit or the point changes. What must last is in `Shared`."""

    def __init__(self, shared: Shared, limit: Limit, point: Point, about: Point | None) -> None:
        """`about` is the measurement that goes with it: the point itself, unless that is a flag."""
        self._shared = shared
        self.limit = limit
        self._slot = limit.slot
        self._point = point
        self._about = about
        self._convert = converter(point.device_class, point.unit, limit.unit) or float
        # Whether the limit's alarm is to be on. None while that is not known.
        self.is_due: bool | None = None

    @property
    def excursion(self) -> Excursion | None:
        """The one under way."""
        return self._shared.excursions.get(self.limit.id)

    def judge(self, subject: Subject, value: Value, values: Reading, before: Reading) -> bool:
        """Take the point's value, and tell whether it is out. `before` is the poll before."""
        shared, limit, excursion = self._shared, self.limit, self.excursion
        held = excursion.side if excursion and limit.id not in shared.moved else None
        side = limit.side_of(value if isinstance(value, str) else self._convert(value), held)
        if side is None and excursion is None and self.is_due is False:
            return False
        shared.moved.discard(limit.id)
        if side is not None:
            self._follow(subject, side, value, values, before)
            return True
        if not isinstance(value, str) and math.isinf(value):
            # Beyond the range on the other side, as with a broken sensor, is no all-clear.
            return False
        end_excursion(shared, shared.manager.sources.of(subject), limit)
        self._clear(value)
        return False

    def _follow(
        self, subject: Subject, side: Side, value: Value, values: Reading, before: Reading
    ) -> None:
        shared, limit, manager = self._shared, self.limit, self._shared.manager
        if (held_off := is_held_off(shared.hass, limit)) is None:
            self.is_due = None
            return
        now, excursion = clock.now(shared.hass), self.excursion
        # After a long downtime, or from too warm straight to too cold, it is news again.
        is_news = False
        if excursion is None or excursion.side != side:
            earlier = end_excursion(shared, manager.sources.of(subject), limit)
            excursion = Excursion(side, now, now, self._is_falling(side, values, before))
            excursion.counting_since = earlier.counting_since if earlier else None
            shared.excursions[limit.id], is_news = excursion, earlier is not None
            async_dispatcher_send(shared.hass, EXCURSION_BEGAN)
            shared.store.save_within(_SAVE_DELAY)
        elif limit.id in shared.unconfirmed:
            is_news = abs(now - excursion.seen_at) > LONG_GAP
        shared.unconfirmed.discard(limit.id)
        counting_since = excursion.counting_since
        excursion.go_on(now, is_held_off=held_off)
        is_peak = self._measure(excursion, values)
        if excursion.counting_since != counting_since:
            shared.store.save_within(_SAVE_DELAY)
        else:
            shared.store.save_within(_PEAK_SAVE_DELAY if is_peak else _ONGOING_SAVE_DELAY)
        is_on = self._slot in manager.on_slots(limit.instrument_id)
        if held_off or not (is_on or excursion.has_lasted(limit.delay)):
            self._clear(value)
            return
        self.is_due = True
        if limit.is_own_alarm:
            return
        if is_news or not is_on:
            quote = Quote(self._text(value), excursion.peak, excursion.unit, excursion.is_falling)
            name = limit_name(shared.hass, limit)
            manager.raise_alarm(subject, self._slot, name, quote, limit.terms(limit.key))
        elif is_peak and excursion.peak is not None:
            manager.measure(self._slot, excursion.peak, excursion.unit)

    def _clear(self, value: Value) -> None:
        self.is_due = False
        manager, limit = self._shared.manager, self.limit
        if not limit.is_own_alarm and self._slot in manager.on_slots(limit.instrument_id):
            manager.clear(self._slot, self._text(value))

    def _is_falling(self, side: Side, values: Reading, before: Reading) -> bool:
        if side != "state" or (about := self._about) is None:
            return side == "below"
        value = value_of(about, values.get(about.key))
        earlier = value_of(about, before.get(about.key))
        return is_measured(value, about) and is_falling(self._point, about, value, earlier)

    def _measure(self, excursion: Excursion, values: Reading) -> bool:
        about = self._about
        if about is None or not isinstance(value := value_of(about, values.get(about.key)), float):
            return False
        if math.isinf(value):
            excursion.is_out_of_range = True
            return False
        if self.limit.is_own_alarm:
            # The instrument's own alarms quote it in the instrument's unit.
            return about.statistics and excursion.measure(_plain(value, about.decimals), about.unit)
        number, unit, _ = self._shown(value, excursion.unit if excursion.peak else None)
        return excursion.measure(number, unit)

    def _shown(self, value: float, unit: str | None = None) -> tuple[float, str | None, int | None]:
        """Give a value in a unit, by default the one that the user sees, and its decimals."""
        point = self._point
        hass, instrument_id = self._shared.hass, self.limit.instrument_id
        unit = unit or shown_unit(hass, instrument_id, point.key, point.unit)
        convert = converter(point.device_class, point.unit, unit)
        if convert is None or unit == point.unit:
            return _plain(value, point.decimals), point.unit, point.decimals
        # 152 mA is 0.152 A: a larger unit takes more decimals.
        decimals = max((point.decimals or 0) - round(math.log10(abs(span(convert, 1)) or 1)), 0)
        return _plain(round(convert(value), decimals), decimals), unit, decimals

    def _text(self, value: Value) -> str | None:
        hass = self._shared.hass
        if isinstance(value, str):
            return state_name(hass, self._point, value) if self._point.options else None
        if math.isinf(value):
            return lookup(hass, "common.too_high" if value > 0 else "common.too_low")
        return amount(*self._shown(value))


def _plain(value: float, decimals: int | None) -> float:
    """Let a whole number show as one."""
    return int(value) if not decimals and value.is_integer() else value
