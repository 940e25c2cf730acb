"""Carries out the writes and commands of a PCB1's entities."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import AbstractAsyncContextManager, asynccontextmanager, suppress
from decimal import Decimal
from types import MappingProxyType

from ...errors import PanelError
from ...line import Link
from ..points import Kind, Point, Setting, to_counts
from ..writing import command
from . import points
from .guard import HALTS
from .items import EVENTS, Function
from .reader import PROFILE, Reader
from .scale import Scale

# Changing the scale at the keypad takes longer than this, and writes are refused meanwhile.
_SCALE_HOLDS_FOR = 0.5


class Pcb1(Reader):
    """Looks up the scale, pattern and step on the instrument before each write."""

    urgent_commands = HALTS

    def announce(self, command: str) -> Callable[[], bool]:
        """Let a stop or hold cancel a run or advance that is still waiting."""
        return self.guard.announce(command)

    def writing(self) -> AbstractAsyncContextManager[object]:
        """Refuse a write during a restore."""
        self.guard.refuse_during_restore()
        return super().writing()

    @asynccontextmanager
    async def rewriting(self, *, is_restore: bool = False) -> AsyncIterator[None]:
        """Write many settings undisturbed, and have them all read again afterwards."""
        async with self.guard.rewriting(is_restore=is_restore):
            try:
                yield
            finally:
                self.expire()

    async def scale_for_writing(self, link: Link, *more: str) -> Scale:
        """Read the scale, and refuse if the user can't have known its unit."""
        scale = await self.current_scale(link, *more)
        if self._shown_scale is None or scale.unit != self._shown_scale.unit:
            raise PanelError("scale_changed")
        return scale

    async def running_step(self, link: Link) -> tuple[int, int] | None:
        """Ask which pattern and step are running; None in standby."""
        await self._read_word(link, self.items.live["position"])
        return self.state.position

    async def write(self, link: Link, key: str, value: Setting) -> object:
        """Set a number, select or switch."""
        point = next(point for point in self.points if point.key == key)
        if point.kind is Kind.SWITCH:
            return await self._switch(link, point, bool(value))
        if key == "pattern":
            return await self._select_pattern(link, int(value))
        return await self._write_word(link, point, value)

    async def press(self, link: Link, key: str) -> None:
        """Run, stop, hold or advance. A second advance would skip a step, so it gets one try."""
        item, word = self.items.commands[key]
        request = self.words.write_request(item, [word])
        await command(link.ask(request, tries=1 if key == "advance" else None))
        await self._refresh(link)

    def broadcast_frame(self, command: str) -> bytes | None:
        """Run, stop or hold all controllers."""
        if command not in ("run", "stop", "hold") or command not in self.items.commands:
            return None
        item, word = self.items.commands[command]
        return self.words.everyone().write_request(item, [word]).frame

    async def _read_word(self, link: Link, item: int) -> int:
        word = self.state.words[item] = (await self.words.read(link, [item]))[item]
        return word

    async def _refresh(self, link: Link) -> None:
        # The write stands even if this fails; the next sweep catches up.
        with suppress(PanelError):
            await self.update(link, everything=True)

    async def _send(self, link: Link, item: int, word: int) -> None:
        await link.ask(self.words.write_request(item, [word]), tries=1)

    async def _write_word(self, link: Link, point: Point, value: Setting) -> object:
        state = self.state
        clock = asyncio.get_running_loop().time
        scale = await self.scale_for_writing(link) if points.in_pv_unit(point) else None
        checked_at = clock()
        if scale:
            point = next((p for p in self._next_points if p.key == point.key), point)
        if point.limits is None:
            word = point.options.index(str(value))
        else:
            word = to_counts(Decimal(value), point.decimals or 0, point.limits, point.key)
        item = await self._locate(link, point.key)

        async def read() -> int:
            held = await self._read_word(link, item)
            shown = points.word_value(state, point, held)
            self.reading = MappingProxyType({**self.reading, point.key: shown})
            return held

        async def send() -> None:
            is_stale = scale and clock() - checked_at > _SCALE_HOLDS_FOR
            if is_stale and scale != await self.current_scale(link):
                raise PanelError("scale_changed")
            await self._send(link, item, word)

        return points.word_value(state, point, await self._set(word, read, send))

    async def _locate(self, link: Link, key: str) -> int:
        """Find a setting's item from the instrument's present pattern, step and block."""
        state = self.state
        if key not in self.items.settings:
            await self._read_selection(link)
            if key in self.items.pid(1) and state.block_item:
                await self._read_word(link, state.block_item)
        if (item := state.setting_items().get(key)) is None:
            raise PanelError("unknown_position")
        return item

    async def _read_selection(self, link: Link) -> None:
        """Read which pattern is running or, in standby, selected."""
        state = self.state
        first, *more = self.words.batches(state.live_items(("position", "input_pattern")))
        state.words.update(await self.words.read(link, first))
        if state.position is None:
            items = [*(batch.start for batch in more), self.items.settings["pattern"]]
            state.words.update(await self.words.read(link, items))

    async def _select_pattern(self, link: Link, pattern: int) -> str | None:
        item = self.items.settings["pattern"]
        state = self.state
        await self._read_selection(link)
        old = state.selected_pattern
        try:
            if pattern != old:
                if state.position or state.pattern_is_wired:
                    raise PanelError("pattern_not_selectable")
                await self._set(
                    pattern,
                    lambda: self._read_word(link, item),
                    lambda: self._send(link, item, pattern),
                )
        finally:
            await self._refresh(link)
        return str(old) if old else None

    async def _switch(self, link: Link, point: Point, on: bool) -> bool | None:
        state = self.state
        flag = f"event_{point.numbers[0]}" if point.numbers else point.key
        item = self.items.settings["event_outputs" if point.numbers else point.key]
        if point.numbers:
            await self._read_profile(link, PROFILE)
            if state.function(point.numbers[0]) is not Function.WIRE:
                raise PanelError("event_not_wired")

        async def read() -> bool:
            await self._read_word(link, self.items.live[self.items.flags[flag][0]])
            return bool(state.flag(flag))

        def word() -> int:
            if not point.numbers:
                return on
            # One word sets all three outputs, so the others are written as they stand.
            return sum(
                (on if (n,) == point.numbers else bool(state.flag(f"event_{n}"))) << n - 1
                for n in EVENTS
                if state.function(n) is Function.WIRE
            )

        was_tuning = state.flag("auto_tune")
        old = await self._set(on, read, lambda: self._send(link, item, word()), stored=False)
        if was_tuning:
            self._rota.expire()
        await self._refresh(link)
        return old
