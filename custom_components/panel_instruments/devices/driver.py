"""What every driver does, and the rule for writing that they share."""

from abc import ABC, abstractmethod
import asyncio
from collections.abc import Awaitable, Callable, Container, Mapping
from types import MappingProxyType
from typing import Any

from ..errors import InputError, LineError, PanelError, RefusalError
from ..line import TRIES, Link
from ..protocols.base import Request
from .model import InstrumentConfig
from .points import Point, Reading, Setting

NO_READING: Reading = MappingProxyType({})


class Driver(ABC):
    """Knows what one model's points mean, when to read them and how to write them.

    A driver stores each answer as it arrives and builds readings from that store, so a poll that
    a write overtakes can't put the old value back.
    """

    # What must follow an answered knock, where the protocol keeps a link open.
    sign_off = b""

    def __init__(self, config: InstrumentConfig, memory: Mapping[str, Any]) -> None:
        """`memory` is what the property of that name gave before the last restart."""
        self.config = config
        # Both are replaced, never changed in place.
        self.points: tuple[Point, ...] = ()
        self.reading = NO_READING
        # The keys that someone looks at; other settings need no line time.
        self.wanted: Container[str] = ()
        self.disabled_cards: frozenset[int] = frozenset()
        # Called when a long update has something to show already.
        self.on_progress: Callable[[], None] = lambda: None
        self.write_lock = asyncio.Lock()
        # While a backup is being written, other writes are refused rather than queued.
        self.restoring = False
        # Pattern writes and restores under way. A program must not start on half of one.
        self.transfers = 0
        # Writes that reached the instrument's non-volatile memory.
        self.stored_writes = 0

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

    @abstractmethod
    async def update(self, link: Link) -> Reading:
        """Read measurements and alarms."""

    async def tend(self, link: Link, interval: float, until: float) -> None:
        """Read a few settings, and urgent ones until the next update is due."""
        return

    def forget(self) -> None:
        """Drop what was read: anything may change during an outage."""
        self.reading = NO_READING

    async def write(self, link: Link, key: str, value: Setting) -> None:
        """Set a number, select or switch."""
        raise InputError("not_supported", model=self.config.model.title)

    async def press(self, link: Link, key: str) -> None:
        """Send a button's command."""
        raise InputError("not_supported", model=self.config.model.title)

    def broadcast_frame(self, command: str) -> bytes | None:
        """Give the frame that sends a button's command to all stations, if there is one."""
        return None

    def refuse_during_restore(self) -> None:
        """Raise while a backup is being written: afterwards, even the unit may be another."""
        if self.restoring:
            raise PanelError("transfer_under_way", name=self.config.name)

    def remove_card(self, card: int) -> bool:
        """Forget a card that has gone, or refuse."""
        return False

    async def loop_back(self, link: Link) -> bool | None:
        """Test the path to the instrument, where it has a command for that."""
        return None

    async def _set[T](
        self,
        value: T,
        read: Callable[[], Awaitable[T | None]],
        send: Callable[[], Awaitable[object]],
        *,
        stored: bool = True,
    ) -> None:
        """Read, write only if the value differs, and read back. `send` must try just once."""
        held = await read()
        for attempt in range(1, TRIES + 1):
            if held == value:
                return
            lost: LineError | None = None
            try:
                await send()
            except LineError as error:
                if not error.sent:
                    raise
                lost = error
            except RefusalError as refusal:
                if refusal.sent:
                    raise PanelError("outcome_unknown", reason=refusal) from refusal
                raise
            try:
                held = await read()
            except PanelError as error:
                raise PanelError("outcome_unknown", reason=error) from error
            if held == value:
                self.stored_writes += stored
            elif lost is None:
                raise PanelError("not_kept")
            elif attempt == TRIES:
                raise lost


async def command(sending: Awaitable[object]) -> None:
    """Send what can't be read back, and say so if it may or may not have arrived."""
    try:
        await sending
    except PanelError as error:
        if error.sent:
            raise PanelError("outcome_unknown", reason=error) from error
        raise
