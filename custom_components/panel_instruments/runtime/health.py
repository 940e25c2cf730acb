"""A line's figures of health, and the repairs that follow from them."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from weakref import WeakKeyDictionary

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..devices.points import Kind, Point
from ..devices.watches import CONF_WATCHES, SILENCE_WATCH, SILENT, load_settings
from ..errors import GarbledReplyError, NoReplyError, PanelError, PortError
from ..issues import Repairs
from ..line import Counters, Line
from ..line.address_check import ADDRESS_PROBLEMS
from ..line.settings import port_label
from ..translate import error_text, placeholders
from .feed import Feed
from .instrument import Instrument
from .stored import load_line

REVIEW_INTERVAL = timedelta(minutes=1)
_FIGURE = Point("", Kind.SENSOR, secondary=True, enabled=False, statistics=True)
LINE_POINTS = (
    replace(_FIGURE, key="sweep_time", device_class="duration", unit="s", decimals=2),
    replace(_FIGURE, key="line_load", unit="%", decimals=0),
    Point("unacknowledged_alarms", Kind.SENSOR, decimals=0),
)
_WRITES_A_DAY = 1000
_DAY = 86400
_SLOW_FACTOR = 3
# The first minute also reads every setting, so one slow minute proves nothing.
_SLOW_REVIEWS = 2
# After a power cut, instruments and serial servers may start later than Home Assistant.
_TIME_TO_ANSWER = 60


@dataclass(slots=True)
class _Tally:
    """An instrument's counts at the last review."""

    counters: Counters = field(default_factory=Counters)
    sweeps: int = 0
    stored_writes: int = 0
    sweep_time: float = 0
    # The time of each review that found writes, and their number.
    recent_writes: list[tuple[float, int]] = field(default_factory=list)


class Health(Feed):
    """Reviews the line once a minute. Each repair clears when its cause does."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        line: Line,
        interval: float,
        instruments: Collection[Instrument],
    ) -> None:
        """`instruments` is a view that follows the line's instruments as they come and go."""
        super().__init__(hass, entry.entry_id)
        self.values = dict.fromkeys(point.key for point in LINE_POINTS)
        self._entry = entry
        self._line = line
        self._interval = interval
        self._instruments = instruments
        self._repairs = Repairs(hass, entry.entry_id)
        self._tallies: WeakKeyDictionary[Instrument, _Tally] = WeakKeyDictionary()
        self._reviewed_at = hass.loop.time()
        self._busy_time = 0.0
        self._slow_reviews = 0
        self._has_answered = False
        line.watch(self.check_connection)

    def check_connection(self) -> None:
        """Report a port that is gone, a line that answers only garbage, and their causes."""
        instruments = self._instruments
        errors = [i.last_error for i in instruments if i.last_error]
        all_offline = not any(instrument.online for instrument in instruments)
        # A server that has another client accepts the connection, and then closes it.
        is_down = all_offline or self._line.wire.port_error is not None
        lost = next((e for e in errors if isinstance(e, PortError) and is_down), None)
        refused = lost is not None and lost.key == "port_settings_refused"
        if self._line.is_starting and not refused:
            lost = None
        if bool(lost) != self._repairs.is_raised("port_gone"):
            title = self._entry.title
            if lost:
                LOGGER.warning("%s is down: %s", title, error_text(self.hass, lost, "en"))
            elif self._line.polled:
                LOGGER.info("%s is open again", title)
        self._report("port_gone", "port_settings_refused" if refused else "port_gone", bool(lost))
        garbage = {error.key for error in errors if isinstance(error, GarbledReplyError)}
        is_explained = self._check_intruders()
        self._report(
            "garbage",
            "wrong_framing" if "wrong_framing" in garbage else "only_garbage",
            bool(garbage) and all_offline and not is_explained,
        )
        self._check_silence()
        for instrument in instruments:
            self._check_address(instrument, instrument.last_error)

    @callback
    def review(self, _now: datetime | None = None) -> None:
        """Work out the figures since the last review."""
        now = self.hass.loop.time()
        self._check_intruders()
        sweep_time = sum(self._review_instrument(i, now) for i in self._instruments)
        busy_time = self._line.turns.busy_time
        load = (busy_time - self._busy_time) / max(now - self._reviewed_at, 1)
        self._busy_time, self._reviewed_at = busy_time, now
        percent = min(round(100 * load), 100)
        self.show({**self.values, "sweep_time": round(sweep_time, 2) or None, "line_load": percent})
        is_slow = sweep_time > _SLOW_FACTOR * self._interval
        self._slow_reviews = self._slow_reviews + 1 if is_slow else 0
        self._report(
            "slow_sweep",
            "slow_sweep",
            self._slow_reviews >= _SLOW_REVIEWS,
            sweep=f"{sweep_time:.0f}",
            interval=f"{self._interval:.0f}",
        )

    def show_unacknowledged(self, count: int) -> None:
        """Show how many of the line's alarms wait for an answer."""
        self.show({**self.values, "unacknowledged_alarms": count})

    def forget(self, instrument: Instrument) -> None:
        """Clear the repairs of an instrument that is gone."""
        self._report(f"{instrument.unique_id}_memory_wear", "memory_wear", False)
        self._check_address(instrument, None)

    def clear(self) -> None:
        """Clear every repair."""
        self._repairs.clear()

    def _check_intruders(self) -> bool:
        """Report a second master or a Telnet server, and tell whether there is one."""
        line = self._line
        is_used = bool(line.polled)
        has_second_master = is_used and line.history.strays.has_second_master
        is_telnet = is_used and line.wire.telnet.is_found
        self._report("second_master", "second_master", has_second_master)
        self._report("telnet_port", "telnet_port", is_telnet, port=port_label(line.settings.port))
        return has_second_master or is_telnet

    def _check_silence(self) -> None:
        """Report a line whose port opens, but on which nothing has answered since it was loaded."""
        settings = load_line(self._entry.data)
        if self._line.settings != settings:
            # A scan is trying other settings.
            return
        self._has_answered |= any(instrument.online for instrument in self._instruments)
        failed = [instrument for instrument in self._instruments if instrument.last_error]
        self._report(
            "silence",
            "never_answered" if settings.sets_speed else "never_answered_server",
            not self._has_answered
            and self.hass.loop.time() >= self._line.created_at + _TIME_TO_ANSWER
            and all(isinstance(instrument.last_error, NoReplyError) for instrument in failed)
            and any(map(self._is_always_on, failed)),
            settings=f"{settings.baudrate} {settings.framing}",
        )

    def _is_always_on(self, instrument: Instrument) -> bool:
        """Go by its watch for silence, which owners turn off for a unit that they switch off."""
        subentry = self._entry.subentries.get(instrument.unique_id)
        return bool(
            subentry and load_settings(SILENCE_WATCH, subentry.data.get(CONF_WATCHES))[SILENT]
        )

    def _check_address(self, instrument: Instrument, error: PanelError | None) -> None:
        key, details = (error.key, placeholders(self.hass, error)) if error else ("", {})
        self._report(
            f"{instrument.unique_id}_address",
            "converter_cuts_in" if key == "converter_cuts_in" else "shared_address",
            key in ADDRESS_PROBLEMS,
            **details | {"name": instrument.config.name},
        )

    def _review_instrument(self, instrument: Instrument, now: float) -> float:
        """Update its error rate and wear, and give its share of a sweep."""
        tally = self._tallies.setdefault(instrument, _Tally())
        counters, before = instrument.counters, tally.counters
        requests = counters.requests - before.requests
        failures = counters.failures - before.failures
        instrument.publisher.show_error_rate(
            round(100 * failures / requests, 1) if requests else None
        )
        if sweeps := instrument.sweeps - tally.sweeps:
            tally.sweep_time = (counters.poll_time - before.poll_time) / sweeps
        if writes := instrument.stored_writes - tally.stored_writes:
            tally.recent_writes.append((now, writes))
        tally.recent_writes = [entry for entry in tally.recent_writes if entry[0] > now - _DAY]
        tally.counters, tally.sweeps = replace(counters), instrument.sweeps
        tally.stored_writes = instrument.stored_writes
        self._report(
            f"{instrument.unique_id}_memory_wear",
            "memory_wear",
            sum(count for _, count in tally.recent_writes) > _WRITES_A_DAY,
            name=instrument.config.name,
        )
        return tally.sweep_time if instrument.online else 0

    def _report(self, subject: str, key: str, applies: bool, **placeholders: str) -> None:
        advice = key in ("slow_sweep", "memory_wear")
        line = self._entry.title
        self._repairs.report(
            subject, key, applies, advice=advice, fixable=False, line=line, **placeholders
        )
