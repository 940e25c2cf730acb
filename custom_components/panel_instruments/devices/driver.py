"""What every driver does."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable, Container, Mapping, Set
from contextlib import AbstractAsyncContextManager
import math
from types import MappingProxyType
import typing
from typing import Any, NamedTuple, Self

from ..errors import InputError, PanelError
from ..line import Link, Turn
from ..protocols import TRAITS, Protocol
from ..protocols.base import Request
from .evidence import despite_refusals, up_to_date
from .findings import ANSWERED, GARBLED, NO_REPLY, Finding, Missing, assumed_scale, compare, outcome
from .identity import ModelCheck, Verdict
from .points import Point, Reading, Setting
from .writing import set_value

NO_READING: MappingProxyType[str, object] = MappingProxyType({})


class _ModelNames(typing.Protocol):
    @property
    def key(self) -> str: ...
    @property
    def title(self) -> str: ...


class DriverConfig(typing.Protocol):
    """The part of an InstrumentConfig that drivers use. The rest of it depends on them."""

    @property
    def model(self) -> _ModelNames:
        """The model's key and title."""

    @property
    def protocol(self) -> Protocol:
        """The protocol that it is set to."""

    @property
    def address(self) -> int:
        """Its address in that protocol."""

    @property
    def name(self) -> str:
        """Its name, for messages."""

    @property
    def read_only(self) -> bool:
        """Whether nothing may be written to it."""

    @property
    def options(self) -> Mapping[str, Any]:
        """What the user told us about it."""

    @property
    def accepted(self) -> Mapping[str, str]:
        """What it answered, by check, if it was added although it failed the model test."""


class Audience(NamedTuple):
    """Who looks at a driver's points. The collections change as entities and devices do."""

    # The keys of the enabled entities. Other settings need no line time.
    wanted: Container[str] = ()
    disabled_cards: Set[int] = frozenset()
    # Shows what a long update has read so far.
    show_progress: Callable[[], None] = lambda: None


NOBODY = Audience()


class Driver(ABC):
    """Knows what one model's points mean, when to read them and how to write them.

    A driver stores each answer as it arrives and builds readings from that store, so a poll that
    a write overtakes can't put the old value back.
    """

    # Commands that go ahead of all other writes, such as a stop.
    urgent_commands: Container[str] = ()

    def __init__(self, config: DriverConfig, memory: Mapping[str, Any]) -> None:
        """`memory` is what the property of that name gave before the last restart."""
        self.config = config
        # Both are replaced, never changed in place.
        self.points: tuple[Point, ...] = ()
        self.reading = NO_READING
        # While true, `reading` may be another device's or out of date, and must not be shown.
        self.is_checking = False
        # Writes that reached the instrument's non-volatile memory.
        self.stored_writes = 0
        self.model_check = ModelCheck(self._looks_like_model, config.accepted)
        self._write_lock = asyncio.Lock()
        self._next_sweep_at = math.inf

    @classmethod
    def create(cls, config: DriverConfig, memory: Mapping[str, Any], audience: Audience) -> Self:
        """Make the driver. One that reads all its points in every sweep ignores the audience."""
        return cls(config, memory)

    @classmethod
    def own_markers(cls, config: DriverConfig) -> tuple[Request[Any], ...]:
        """Give reads to use in place of the protocol's markers, if the device may lack those."""
        return ()

    @property
    def memory(self) -> dict[str, Any]:
        """What must be known at start-up while the instrument is off, as JSON."""
        return {}

    @property
    def identity(self) -> Mapping[str, str]:
        """Its `product` and `firmware`, where it tells them."""
        return {}

    @property
    def option_defaults(self) -> Mapping[str, str | bool]:
        """What can't be read, so that the user must be asked."""
        return {}

    @property
    def missing(self) -> tuple[Missing, ...]:
        """What this unit has repeatedly refused or ignored, although its manual promises it."""
        return ()

    @abstractmethod
    def knock(self) -> Request[Any]:
        """Give a short read that finds out whether anything is at this address."""

    @abstractmethod
    async def probe(self, link: Link) -> None:
        """Read enough to know that the instrument is there, or raise PanelError."""

    async def recognise(self, link: Link) -> bool:
        """Tell this model from other devices that speak its protocol. Only reads."""
        await self.probe(link)
        return True

    async def check(self, link: Link) -> AsyncIterator[Finding]:
        """Compare the unit with the manual and with our assumptions.

        It only reads. Run it on a fresh driver, since it doesn't require the model test to pass.
        Only trouble with the port, a converter or a shared address is raised.
        """
        _, knocked = await outcome(link.converse(self._knock_once))
        if knocked in (NO_REPLY, GARBLED):
            # It may ignore just that request.
            knocked = await self._probe_outcome(link)
        is_there = knocked not in (NO_REPLY, GARBLED)
        yield compare("answers", ANSWERED, ANSWERED if is_there else knocked)
        if not is_there:
            return
        verdict, tested = await outcome(self._looks_like_model(link))
        if verdict is None or verdict is False:
            yield compare("model", "", tested, agrees=False)
        for finding in () if verdict is None or isinstance(verdict, bool) else verdict:
            yield finding
        async for finding in self._check_assumptions(link):
            yield finding

    async def may_have_alarm(self, link: Link) -> bool:
        """Read only the alarms, to tell whose first sweep is urgent. Nothing is kept or shown.

        A driver whose first sweep takes just a few requests has no need to ask.
        """
        return True

    async def sweep(self, link: Link, until: float) -> None:
        """Update, with the checks that all models share. The next sweep is due at `until`."""
        self._next_sweep_at = until
        try:
            await up_to_date(link, lambda: despite_refusals(lambda: self._checked_update(link)))
        finally:
            self.is_checking = False

    @abstractmethod
    async def update(self, link: Link) -> Reading:
        """Read measurements and alarms."""

    async def tend(self, link: Link, interval: float, until: float) -> None:
        """Read this sweep's share of the settings. Unread ones may go on to the time `until`."""
        return

    def forget(self) -> None:
        """Drop what was read: anything may change during an outage."""
        self.reading = NO_READING
        self.model_check.doubt()

    def target(self, key: str) -> object:
        """Give what a write or command would act on as things are shown, such as a step."""
        return next((point.unit for point in self.points if point.key == key), None)

    def writing(self) -> AbstractAsyncContextManager[object]:
        """Give the lock that lets one write run at a time, or refuse the write."""
        return self._write_lock

    async def write(self, link: Link, key: str, value: Setting) -> object:
        """Set a number, select or switch. Gives the value before, if that was read."""
        raise InputError("not_supported", model=self.config.model.title)

    def announce(self, command: str) -> Callable[[], bool]:
        """Take note of a command as soon as it is asked for, or refuse it.

        The result tells whether a later command has cancelled this one while it was waiting.
        """
        return lambda: False

    async def press(self, link: Link, key: str) -> None:
        """Send a button's command."""
        raise InputError("not_supported", model=self.config.model.title)

    def broadcast_frame(self, command: str) -> bytes | None:
        """Give the frame that sends a button's command to all stations, if there is one."""
        return None

    async def loop_back(self, link: Link) -> bool | None:
        """Test the path to the instrument, where it has a command for that."""
        return None

    def remove_card(self, card: int) -> bool:
        """Forget one of a gateway's cards. False if it is still in use."""
        return False

    @property
    def _time_to_spare(self) -> float:
        """The seconds until the next sweep. With none left, only alarms and the PV are urgent."""
        return self._next_sweep_at - asyncio.get_running_loop().time()

    async def _looks_like_model(self, link: Link) -> Verdict:
        """Rule out other devices that would answer `update`. True where none is known to.

        Any finding that differs fails the device. Each check comes once, and what it `got` must
        be the same whenever this unit is asked, so it can't hold a measurement or a setting.
        """
        return True

    async def _check_assumptions(self, link: Link) -> AsyncIterator[Finding]:
        """Give the rest of `check`, for a unit that answers."""
        reading, got = await outcome(self.update(link))
        yield compare("reading", ANSWERED, got)
        for point in self.points:
            if point.unit:
                yield assumed_scale(point.key, (reading or {}).get(point.key), point.unit)

    async def _probe_outcome(self, link: Link) -> str:
        try:
            return (await outcome(self.probe(link)))[1]
        except PanelError as error:
            if error.key != "another_device":
                raise
            return ANSWERED

    async def _knock_once(self, turn: Turn) -> None:
        await turn.exchange(self.knock())
        if sign_off := TRAITS[self.config.protocol].sign_off:
            await turn.send(sign_off)

    async def _checked_update(self, link: Link) -> None:
        await self.model_check.require(link)
        await self.update(link)
        self.is_checking = True
        # Contact may have been lost during the update.
        await self.model_check.require(link)
        self.model_check.note_reading()

    async def _set[T](
        self,
        value: T,
        read: Callable[[], Awaitable[T | None]],
        send: Callable[[], Awaitable[object]],
        *,
        stored: bool = True,
    ) -> T | None:
        """Write by the rule of `set_value`, and count the wear of a `stored` setting."""
        old = await set_value(value, read, send)
        self.stored_writes += stored and old != value
        return old


class SelectiveDriver(Driver):
    """A driver that spends line time only on the points that somebody looks at."""

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Keep the audience."""
        super().__init__(config, memory)
        self._audience = audience

    @classmethod
    def create(cls, config: DriverConfig, memory: Mapping[str, Any], audience: Audience) -> Self:
        """Make the driver for this audience."""
        return cls(config, memory, audience)
