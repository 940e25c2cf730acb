"""Shows what a driver has read: in its entities, its alarms and the line's memory."""

from collections.abc import Callable, Mapping, Sequence

from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_send

from ..devices.driver import NO_READING
from ..devices.points import Detailed, Kind, Point
from . import clock
from .alarm_flags import AlarmChange, AlarmFlags
from .entities import Entities
from .feed import Feed
from .memory import Memory
from .signals import OBSERVED, Observation
from .status import Status

COMMON_POINTS = (
    Point("connected", Kind.FLAG, device_class="connectivity", secondary=True),
    Point("any_alarm", Kind.FLAG, device_class="problem"),
    Point("alarm_event", Kind.EVENT),
    Point(
        "error_rate",
        Kind.SENSOR,
        unit="%",
        decimals=1,
        secondary=True,
        enabled=False,
        statistics=True,
    ),
)
# After Home Assistant was down for longer, or went back to a backup, alarms are raised again.
LONG_GAP = 1800
# While an alarm is on, the time is saved this often.
_TIME_STEP = 300


class Publisher:
    """Works from what the driver holds, and sends nothing on the line."""

    def __init__(self, status: Status, feed: Feed, entities: Entities, memory: Memory) -> None:
        """Start from the alarms that were reported before the last restart."""
        self._status = status
        self._feed = feed
        self._entities = entities
        self._memory = memory
        record = memory.recall(feed.unique_id)
        self._alarms_at = at if isinstance(at := record.get("alarms_at"), int) else None
        is_old = self._alarms_at is not None and abs(self._now() - self._alarms_at) > LONG_GAP
        reported, unreported = record.get("alarms", []), record.get("unreported_alarms", [])
        self._alarms = AlarmFlags(reported, [*reported, *unreported] if is_old else ())
        self._alarm_listeners: list[Callable[[], None]] = []
        self._described: tuple[Point, ...] | None = None
        self._indexed: tuple[Point, ...] | None = None
        self._by_key: dict[str, Point] = {}
        self._identity = status.driver.identity
        self._buttons: dict[str, None] = {}
        self._derived: dict[str, object] = {}
        self._error_rate: float | None = None

    @property
    def points(self) -> Mapping[str, Point]:
        """The driver's points and those that all instruments have, by key."""
        if (points := self._status.driver.points) is not self._indexed:
            self._indexed, self._by_key = points, {p.key: p for p in (*points, *COMMON_POINTS)}
        return self._by_key

    def publish(self) -> None:
        """Bring everything up to date with the driver."""
        status, driver = self._status, self._status.driver
        if status.online and driver.is_checking:
            # The sweep publishes when it ends, whether it passes or fails.
            return
        reading = driver.reading if status.online else NO_READING
        values = reading | {"connected": status.online, "error_rate": self._error_rate}
        if is_redescribed := driver.points is not self._described:
            self._described = driver.points
            self._buttons = dict.fromkeys(p.key for p in driver.points if p.kind is Kind.BUTTON)
            self._alarms.describe(driver.points)
        changes: Sequence[AlarmChange] = ()
        if status.online:
            changes = self._alarms.observe(reading, self._feed.hass.loop.time())
            active = self._alarms.active
            values |= self._buttons
            values |= self._derived
            values["any_alarm"] = Detailed(bool(active), {"alarms": sorted(active)})
        self._feed.show(values, self._sync_entities if is_redescribed else None)
        if self._alarms.has_backlog:
            for listener in self._alarm_listeners:
                listener()
        if driver.identity != self._identity:
            self._identity = driver.identity
            self._entities.update_device(status.config, driver.identity)
        self.remember()
        self.send_observation(changes)

    def show_written(self, key: str) -> None:
        """Show a confirmed setting, even while the rest of the reading waits for a model check."""
        driver = self._status.driver
        is_held_back = self._status.online and driver.is_checking
        if is_held_back and driver.points is self._described and key in driver.reading:
            self._feed.show({**self._feed.values, key: driver.reading[key]})

    def send_observation(self, changes: Sequence[AlarmChange] = ()) -> None:
        """Send the `OBSERVED` signal, which the alarms, the journal and the firings follow."""
        status, driver = self._status, self._status.driver
        observation = Observation(
            status.subject,
            status.polled,
            status.online,
            status.last_error,
            driver.points,
            driver.reading if status.online else NO_READING,
            self._alarms.active,
            changes,
            answered_at=status.answered_at,
        )
        async_dispatcher_send(self._feed.hass, OBSERVED, observation)

    def show_error_rate(self, percent: float | None) -> None:
        """Show the share of requests that failed."""
        self._error_rate = percent
        self.publish()

    @callback
    def show_derived(self, values: Mapping[str, object]) -> None:
        """Show values that were worked out from the readings, for as long as it is online."""
        self._derived |= values
        if self._status.online:
            self._feed.show({**self._feed.values, **values})

    async def withdraw_changed(self) -> None:
        """After a change of driver, take out the entities that have to be made anew."""
        self._described = None
        await self._entities.withdraw_changed(self._points())

    def listen_to_alarms(self, listener: Callable[[], None]) -> Callable[[], None]:
        """Call the listener while alarm changes wait to be taken. Gives the way to stop."""
        self._alarm_listeners.append(listener)
        return lambda: self._alarm_listeners.remove(listener)

    def take_alarm_change(self) -> AlarmChange | None:
        """Give the oldest change, and remember it as reported."""
        if change := self._alarms.take():
            self.remember()
        return change

    def remember(self) -> None:
        """Have what must outlast a restart saved."""
        record: dict[str, object] = {
            "model": self._status.config.model.key,
            "driver": self._status.driver.memory,
            "alarms": sorted(self._alarms.reported),
        }
        if self._alarms.reported or self._alarms.active or self._alarms.outdated:
            # No event reports them while its entity is disabled, but the alarm list has them.
            if unreported := (self._alarms.active | self._alarms.outdated) - self._alarms.reported:
                record["unreported_alarms"] = sorted(unreported)
            # The old time stays until those alarms have been read, also across another restart.
            if not self._alarms.outdated:
                self._alarms_at = self._now() // _TIME_STEP * _TIME_STEP
            record["alarms_at"] = self._alarms_at
        self._memory.keep(self._feed.unique_id, record)

    def _points(self) -> list[Point]:
        points = [*COMMON_POINTS, *self._status.driver.points]
        if self._status.config.read_only:
            return [shown for point in points if (shown := point.read_only())]
        return points

    def _sync_entities(self) -> None:
        # A driver with no points hasn't yet learnt what is fitted, so nothing is removed.
        is_known = bool(self._status.driver.points) or self._status.config.model.is_other_make
        self._entities.sync(self._points(), complete=is_known)

    def _now(self) -> int:
        return int(clock.now(self._feed.hass))
