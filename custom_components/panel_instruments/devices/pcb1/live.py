"""Reads a PCB1's live words: as one block, or a word a request with the alarms first."""

from collections.abc import Awaitable, Callable, Iterable, Mapping
from functools import partial
from itertools import cycle, islice

from ...line import Link
from ..evidence import RecentValues, confirmed
from . import firing
from .state import State
from .words import Words

# The status comes last, so that its keypad flag covers the rest.
_ALARMS = ("errors_1", "errors_2", "status")
_PROGRAM = ("state", "position", "setpoint", "step_remaining")
_PROGRAM_WORDS_A_SWEEP = 2
# On a late line, each sweep reads one of these. A new state has all program words read.
_TURNS = (
    *("state", "output_1", "position", "setpoint", "output_2", "heater_current_1"),
    *("state", "step_remaining", "repeat_count", "input_pattern", "heater_current_2"),
)

type ScaleCheck = Callable[[], Awaitable[None]]


class LiveWords:
    """Stores the words in the state. A PV is stored only together with the flags that judge it."""

    def __init__(self, words: Words, state: State, is_late: Callable[[], bool]) -> None:
        """`is_late` tells whether the line has failed to keep its interval."""
        self._words = words
        self._state = state
        self._is_late = is_late
        self._pv, self._status = state.live_items(("pv", "status"))
        self._alarms = state.live_items(_ALARMS)
        self._recent_pvs = RecentValues()
        self._scale = state.scale
        self._stores = 0
        # The flags that writes have read since the last read began.
        self._newer_flags: dict[str, bool] = {}
        often = ("pv", "output_1", *_ALARMS, *_PROGRAM)
        self._program_words = cycle(state.live_items(_PROGRAM))
        self._other_words = cycle(state.live_items(n for n in state.items.live if n not in often))
        self._turns = cycle(state.live_items(_TURNS))

    async def read(self, link: Link, check_scale: ScaleCheck | None, *, everything: bool) -> bool:
        """Read this sweep's words. False if they don't belong together, and must be read anew.

        `check_scale` is called if the PV jumps, which is what a new scale looks like.
        """
        state, meaning = self._state, self._state.meaning
        if state.scale != self._scale:
            self._scale = state.scale
            self._recent_pvs.clear()
        self._newer_flags.clear()
        stores, refusals = self._stores, link.counters.refusals
        live = state.items.live.values()
        words = await self._read_first(link)
        # A block that is refused is read word by word, and an absent item cuts it in two.
        is_whole = self._words.has_blocks and not self._words.absent.touches(live)
        is_one_reply = is_whole and link.counters.refusals == refusals
        if is_one_reply or not self._words.has_blocks:
            stores = self._stores
        pv = words[self._pv]
        is_unusual = pv is not None and not self._recent_pvs.is_usual(pv)
        has_jumped, was_running = self._has_jumped(pv), state.flag("running")
        if not is_one_reply:
            words |= await self._read_rest(link, words, everything=everything)
            if stores != self._stores:
                # The read after a write has overtaken this one, and must not be undone by it.
                return meaning == state.meaning and self._status in state.words
        # A new alarm doesn't wait for the scale. On time, no power cut fits between two sweeps.
        is_urgent = self._raises_flag(words) and not self._is_late()
        # At once: a write may store newer words while the scale is checked.
        self._store(words)
        if has_jumped and check_scale and not is_urgent:
            await check_scale()
        # The PCD-33A items tell of a stop in the status word.
        if "state" not in state.items.live and was_running not in (None, state.flag("running")):
            await self._read(link, state.live_items(_PROGRAM))
        if meaning != state.meaning:
            return False
        if pv is None or state.pv_is_flagged or not self._could_measure(pv):
            return True
        if not is_one_reply and (is_unusual or not self._is_in_range(pv)):
            # A sensor that was open as the PV was read may have closed before the flags were.
            again = (await self._words.read_leniently(link, [self._pv]))[self._pv]
            if again is None or not self._agree(pv, again):
                return False
        self._recent_pvs.add(pv)
        return True

    def store_flag(self, name: str, *, is_on: bool) -> None:
        """Store a flag that a write has read. Its word's other flags stay with their PV."""
        self._newer_flags[name] = is_on
        self._state.set_flag(name, is_on=is_on)

    async def _read_first(self, link: Link) -> dict[int, int | None]:
        """Read the PV, or the block. One that surprises may be another master's, so repeat it."""
        if not self._words.has_blocks:
            return await self._words.read_leniently(link, [self._pv])
        live, requests = self._state.items.live.values(), link.counters.requests

        def needs_no_repeat(words: Mapping[int, int | None]) -> bool:
            # One repeat is enough, and the line makes it itself after a large jump.
            if link.counters.requests > requests + 1 or self._is_late():
                return True
            has_same_flags = all(words[i] == self._state.words.get(i) for i in self._alarms)
            return has_same_flags and not self._has_jumped(words[self._pv])

        return await confirmed(partial(self._words.read_leniently, link, live), needs_no_repeat)

    def _has_jumped(self, pv: int | None) -> bool:
        return pv is not None and pv != self._state.live("pv") and not self._recent_pvs.is_usual(pv)

    def _raises_flag(self, words: Mapping[int, int | None]) -> bool:
        stored = self._state.words
        return any((words[item] or 0) & ~(stored.get(item) or 0) for item in self._alarms)

    def _store(self, words: Mapping[int, int | None]) -> None:
        self._stores += 1
        self._state.words.update(words)
        for name, is_on in self._newer_flags.items():
            self._state.set_flag(name, is_on=is_on)

    async def _read_rest(
        self, link: Link, first: Mapping[int, int | None], *, everything: bool
    ) -> dict[int, int | None]:
        """Read what the first request didn't bring, and give the alarm words among it."""
        alarms: dict[int, int | None] = {}
        if not self._words.has_blocks:
            await self._read_in_turn(link, everything=everything)
            alarms = await self._words.read_leniently(link, self._alarms)
        words = {**first, **alarms}
        is_absent = self._status in self._words.absent and words[self._pv] is not None
        if words[self._status] is None and not is_absent:
            # It is busy, or refuses everything, so a further refusal is raised.
            alarms |= await self._words.read(link, [self._status])
        return alarms

    async def _read(self, link: Link, items: Iterable[int]) -> None:
        for item in dict.fromkeys(items):
            self._state.words.update(await self._words.read_leniently(link, [item]))

    async def _read_in_turn(self, link: Link, *, everything: bool) -> None:
        """Read the words that are neither the PV nor alarms."""
        state = self._state
        program, own = state.live_items(_PROGRAM), state.live_items(("pv", *_ALARMS))
        due = [i for i in state.items.live.values() if i not in state.words and i not in own]
        if everything:
            due += program + state.live_items(("input_pattern", "output_1"))
        elif self._is_late():
            due = due or [next(self._turns)]
        elif not due:
            due += state.live_items(["output_1"])
            due += islice(self._program_words, _PROGRAM_WORDS_A_SWEEP)
            due += islice(self._other_words, 1)
        place = state.live_items(("state", "position", "repeat_count"))
        before = {item: state.words[item] for item in place + program if item in state.words}
        await self._read(link, due)
        if firing.may_have_moved(state, before):
            await self._read(link, place)
        if any(item in before and before[item] != state.words.get(item) for item in place):
            await self._read(link, place + program)

    def _could_measure(self, pv: int) -> bool:
        return self._scale is None or self._scale.could_measure(pv)

    def _is_in_range(self, pv: int) -> bool:
        return self._scale is None or self._scale.low <= pv <= self._scale.high

    def _agree(self, pv: int, again: int) -> bool:
        """Tell whether a second read bears the first out, allowing for a PV that moves fast."""
        if not self._is_in_range(pv):
            return not self._is_in_range(again)
        return self._recent_pvs.agree(pv, again) or not self._recent_pvs.is_back(pv, again)
