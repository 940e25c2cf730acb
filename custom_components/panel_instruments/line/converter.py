"""System Sacom SS-iD converters: their modes, and selecting one."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import Enum

from ..errors import GarbledReplyError, NoReplyError
from ..protocols.base import ACK, STX, TURNAROUND, ReplyPendingError, Request
from .wire import Wire

MODES = tuple("012345689ABCDE")
# What a converter may take to act on a select, or to pass a frame on.
CONVERTER_DELAY = 0.02
_EVERY_CONVERTER = 0xFF
_SELECT_SILENCE_CHARACTERS = 4
_SELECT_TRIES = 3


class SelectStyle(Enum):
    """How a mode is selected, with the IDs that it allows."""

    STX = range(0xFF)
    BYTE = range(8)

    def frame(self, converter_id: int) -> bytes:
        """Build the select command."""
        return STX + b"%02X" % converter_id if self is SelectStyle.STX else bytes([converter_id])


@dataclass(frozen=True, slots=True)
class Converter:
    """A converter in one of MODES. Modes 8 to E are 0 to 6 with flow control."""

    mode: str
    id: int = 0
    passes_control_bytes: bool = False

    @property
    def style(self) -> SelectStyle | None:
        """How it is selected; None if it always is."""
        if self._base_mode == 0:
            return None
        return SelectStyle.BYTE if self._base_mode in (3, 6) else SelectStyle.STX

    @property
    def acknowledges(self) -> bool:
        """Whether it answers its select."""
        return self._base_mode in (1, 4)

    @property
    def keeps_buffer(self) -> bool:
        """Whether a select lets out what the instrument sent in the meantime."""
        return self._base_mode >= 4

    @property
    def _base_mode(self) -> int:
        return int(self.mode, 16) & 7


class Selector:
    """Remembers which converter is selected, so as not to select it again."""

    def __init__(self, wire: Wire) -> None:
        """Start without knowing: a converter stays selected across our restarts."""
        self._wire = wire
        self._selected: bytes | None = None
        self._has_heard = False
        self._opens = 0
        self._drained: set[int] = set()
        # A converter that was only tried out is selected all the same.
        self._styles: set[SelectStyle] = set()

    def forget(self) -> None:
        """Select again next time: after an error, a converter may have lost power."""
        self._selected = None
        self._drained.clear()

    def select_again(self) -> None:
        """Select again next time: another converter may have been selected as well."""
        self._selected = None

    def refresh(self) -> None:
        """Select again unless the line has been silent since: unknown converters hear it too."""
        if self._has_heard:
            self.select_again()

    def note_heard(self, data: bytes, converters: Collection[Converter]) -> None:
        """On two wires converters hear replies too, and one may hold a converter's select."""
        self._has_heard = True
        selects = (c.style.frame(c.id) for c in converters if c.style is SelectStyle.STX)
        if any(select != self._selected and select in data for select in selects):
            self.select_again()

    async def select(
        self, converter: Converter, patience: float, *, listen: float | None = None
    ) -> None:
        """Connect the line to this converter's instruments.

        With `listen`, the select is sent again if other bytes come with it, or within that many
        seconds: they may have destroyed it, and one of them may have passed for its ACK.
        """
        if converter.style is None or self._holds(frame := converter.style.frame(converter.id)):
            return
        self._styles.add(converter.style)
        self._selected = None
        for _ in range(_SELECT_TRIES):
            strays = await self._send_select(converter, frame, patience)
            if converter.keeps_buffer:
                # A buffer only holds a reply after an error; only then wait out the network too.
                waiting = 0 if converter.id in self._drained else self._wire.settings.latency
                strays += await self._wire.drain(CONVERTER_DELAY + max(waiting, listen or 0))
                self._drained.add(converter.id)
            elif listen is not None:
                strays += await self._wire.drain(listen)
            if listen is None or not strays:
                self._selected, self._has_heard = frame, False
                return
        raise GarbledReplyError(strays)

    async def deselect(self, converters: Collection[Converter]) -> None:
        """Shut every converter out by selecting an ID that none has."""
        taken = {converter.id for converter in converters if converter.style}
        styles = self._styles.union(c.style for c in converters if c.style)
        for style in filter(styles.__contains__, SelectStyle):
            if (unused := max(set(style.value) - taken, default=None)) is not None:
                await self._send(style.frame(unused))
            else:
                # They all hear what follows, and any byte of it may select another one.
                self._selected = None
        self._styles.clear()

    async def select_all(self) -> None:
        """Select every converter in an STX mode at once."""
        await self._send(SelectStyle.STX.frame(_EVERY_CONVERTER))

    @property
    def _silence(self) -> float:
        return _SELECT_SILENCE_CHARACTERS * self._wire.settings.character_time

    def _holds(self, frame: bytes) -> bool:
        if self._opens != self._wire.opens:
            self._opens = self._wire.opens
            self.forget()
        return frame == self._selected

    async def _send_select(self, converter: Converter, frame: bytes, patience: float) -> bytes:
        """Send it once, and give whatever came with its ACK."""
        if not converter.acknowledges:
            await self._wire.send(frame, self._silence, CONVERTER_DELAY)
            return b""
        try:
            await self._wire.exchange(Request(frame, _find_ack, 1), self._silence, patience)
        except GarbledReplyError as error:
            raise GarbledReplyError(error.data) from error
        except NoReplyError as error:
            raise NoReplyError("converter_silent", converter=f"{converter.id:02X}") from error
        return self._wire.reply.strip(TURNAROUND).removeprefix(ACK)

    async def _send(self, frame: bytes) -> None:
        if not self._holds(frame):
            self._selected = None
            await self._wire.send(frame, self._silence, CONVERTER_DELAY)
            self._selected, self._has_heard = frame, False


def _find_ack(data: bytes) -> None:
    if ACK not in data:
        raise ReplyPendingError
