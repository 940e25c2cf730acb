"""A line's figures of health, and the repairs that follow from them."""

from collections import deque
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from homeassistant.core import callback
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN, LOGGER
from .devices.points import Kind, Point
from .errors import GarbledReplyError, PortError
from .feed import Feed
from .line import Counters
from .messages import error_text

if TYPE_CHECKING:
    from .coordinator import LineCoordinator
    from .instrument import Instrument

REVIEW_INTERVAL = timedelta(minutes=1)
_FIGURE = Point("", Kind.SENSOR, secondary=True, enabled=False, statistics=True)
LINE_POINTS = (
    replace(_FIGURE, key="sweep_time", device_class="duration", unit="s", decimals=2),
    replace(_FIGURE, key="line_load", unit="%", decimals=0),
)
_WRITES_A_DAY = 1000
_DAY = 86400
_SLOW_FACTOR = 3
# The first minute also reads every setting, so one slow minute proves nothing.
_SLOW_REVIEWS = 2


@dataclass(slots=True)
class _Tally:
    """An instrument's counts at the last review."""

    counters: Counters = field(default_factory=Counters)
    sweeps: int = 0
    stored_writes: int = 0
    sweep_time: float = 0
    # When, and how many.
    recent_writes: deque[tuple[float, int]] = field(default_factory=deque)


class Health(Feed):
    """Reviews the line once a minute. Each repair clears when its cause does."""

    def __init__(self, coordinator: LineCoordinator) -> None:
        """Start with no figures."""
        super().__init__(coordinator.hass, coordinator.entry.entry_id)
        self.values = dict.fromkeys(point.key for point in LINE_POINTS)
        self._coordinator = coordinator
        self._tallies: WeakKeyDictionary[Instrument, _Tally] = WeakKeyDictionary()
        self._reviewed_at = self.hass.loop.time()
        self._busy_time = 0.0
        self._slow_reviews = 0
        self._issues: set[str] = set()

    def check_connection(self) -> None:
        """Report a port that is gone, or a line that answers only garbage."""
        instruments = self._coordinator.instruments.values()
        errors = [i.last_error for i in instruments if i.last_error]
        all_offline = not any(instrument.online for instrument in instruments)
        # A server that has another client accepts the connection, and then closes it.
        is_down = all_offline or self._coordinator.line.wire.port_error is not None
        lost = next((e for e in errors if isinstance(e, PortError) and is_down), None)
        if bool(lost) != (self._issue_id("port_gone") in self._issues):
            title = self._coordinator.entry.title
            if lost:
                LOGGER.warning("%s is down: %s", title, error_text(self.hass, lost, "en"))
            elif self._coordinator.line.polled:
                LOGGER.info("%s is open again", title)
        refused = lost is not None and lost.key == "port_settings_refused"
        self._report("port_gone", "port_settings_refused" if refused else "port_gone", bool(lost))
        garbage = {error.key for error in errors if isinstance(error, GarbledReplyError)}
        self._report(
            "garbage",
            "wrong_framing" if "wrong_framing" in garbage else "only_garbage",
            bool(garbage) and all_offline,
        )

    @callback
    def review(self, _now: datetime | None = None) -> None:
        """Work out the figures since the last review."""
        coordinator, now = self._coordinator, self.hass.loop.time()
        sweep_time = sum(self._review_instrument(i, now) for i in coordinator.instruments.values())
        busy_time = coordinator.line.turns.busy_time
        load = (busy_time - self._busy_time) / max(now - self._reviewed_at, 1)
        self._busy_time, self._reviewed_at = busy_time, now
        self.show(
            {"sweep_time": round(sweep_time, 2) or None, "line_load": min(round(100 * load), 100)}
        )
        is_slow = sweep_time > _SLOW_FACTOR * coordinator.interval
        self._slow_reviews = self._slow_reviews + 1 if is_slow else 0
        self._report(
            "slow_sweep",
            "slow_sweep",
            self._slow_reviews >= _SLOW_REVIEWS,
            sweep=f"{sweep_time:.0f}",
            interval=f"{coordinator.interval:.0f}",
        )

    def forget(self, instrument: Instrument) -> None:
        """Clear the repair of an instrument that is gone."""
        self._report(f"{instrument.unique_id}_memory_wear", "memory_wear", False)

    def clear(self) -> None:
        """Clear every repair."""
        while self._issues:
            ir.async_delete_issue(self.hass, DOMAIN, self._issues.pop())

    def _review_instrument(self, instrument: Instrument, now: float) -> float:
        """Update its error rate and wear, and give its share of a sweep."""
        tally = self._tallies.setdefault(instrument, _Tally())
        counters, before = instrument.counters, tally.counters
        requests = counters.requests - before.requests
        failures = counters.failures - before.failures
        instrument.error_rate = round(100 * failures / requests, 1) if requests else None
        instrument.publish()
        if sweeps := instrument.sweeps - tally.sweeps:
            tally.sweep_time = (counters.poll_time - before.poll_time) / sweeps
        if writes := instrument.driver.stored_writes - tally.stored_writes:
            tally.recent_writes.append((now, writes))
        while tally.recent_writes and tally.recent_writes[0][0] <= now - _DAY:
            tally.recent_writes.popleft()
        tally.counters, tally.sweeps = replace(counters), instrument.sweeps
        tally.stored_writes = instrument.driver.stored_writes
        self._report(
            f"{instrument.unique_id}_memory_wear",
            "memory_wear",
            sum(count for _, count in tally.recent_writes) > _WRITES_A_DAY,
            name=instrument.config.name,
        )
        return tally.sweep_time if instrument.online else 0

    def _issue_id(self, subject: str) -> str:
        return f"{self.unique_id}_{subject}"

    def _report(self, subject: str, key: str, applies: bool, **placeholders: str) -> None:
        issue_id = self._issue_id(subject)
        if applies:
            self._issues.add(issue_id)
            is_advice = key in ("slow_sweep", "memory_wear")
            ir.async_create_issue(
                self.hass,
                DOMAIN,
                issue_id,
                is_fixable=False,
                severity=ir.IssueSeverity.WARNING if is_advice else ir.IssueSeverity.ERROR,
                translation_key=key,
                translation_placeholders={"line": self._coordinator.entry.title, **placeholders},
            )
        elif issue_id in self._issues:
            self._issues.remove(issue_id)
            ir.async_delete_issue(self.hass, DOMAIN, issue_id)
