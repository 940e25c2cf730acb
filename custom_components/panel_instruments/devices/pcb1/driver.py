"""Carries out the writes and commands of a PCB1's entities."""

import asyncio
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import AbstractAsyncContextManager, asynccontextmanager, suppress
from dataclasses import replace
from decimal import Decimal
from functools import partial
from types import MappingProxyType
from typing import Any

from ...errors import PanelError
from ...line import Link
from ..curve import Curve, StartTracker
from ..driver import NOBODY, Audience, DriverConfig
from ..points import Kind, Point, Reading, Setting, to_counts
from ..writing import command, read_until, set_value
from . import points
from .catalog import CATALOGS
from .firing import RUNNING_STATES
from .forms import Units
from .guard import HALTS, Unfinished
from .items import EVENTS, Function
from .reader import Reader
from .scale import Scale
from .starting import Starter
from .state import PROFILE
from .targets import Shown, Target, locate, require_target

# Changing the scale at the keypad takes longer than this, and writes are refused meanwhile.
_SCALE_HOLDS_FOR = 0.5
_AT_REST = ("standby", "ended", "hold")
# The states that each command leaves behind.
_STATES_LEFT = {"run": _AT_REST, "resume": _AT_REST, "stop": RUNNING_STATES, "hold": ("running",)}


class Pcb1(Reader):
    """Checks before each write that the scale, pattern and step are still the ones shown."""

    urgent_commands = HALTS

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Start with the mark of any write that was cut short."""
        super().__init__(config, memory, audience)
        self.catalog = CATALOGS[config.model.key]
        self.unfinished = Unfinished(self.catalog, memory.get("unfinished"))
        self.starter = Starter(self.direct, self.unfinished)
        self._curve_start = StartTracker()

    @property
    def memory(self) -> dict[str, Any]:
        """Also the items that may be half written, if there are any."""
        marked = self.unfinished.items
        return super().memory | ({"unfinished": sorted(marked)} if marked else {})

    @property
    def shown(self) -> Shown:
        """The program as the entities show it."""
        return Shown.of(self.reading)

    @property
    def shown_scale(self) -> Scale | None:
        """The scale that the entities are in."""
        return self._shown_scale

    def units_of(self, words: Mapping[int, int]) -> Units:
        """Give the units that a set of stored words is in."""
        return self.catalog.units(words, self.state.dc_unit)

    async def update(self, link: Link, *, everything: bool = False) -> Reading:
        """Also start the picture's curve where the program really started."""
        reading = await super().update(link, everything=everything)
        curve, setpoint, left = map(reading.get, (points.PICTURE, "setpoint", "step_remaining"))
        if isinstance(curve, Curve) and isinstance(setpoint, Decimal):
            seconds_left = left if isinstance(left, int) else None
            tick = self.state.seconds_per_count or 0
            fitted = self._curve_start.fit(curve, setpoint, seconds_left, tick)
            self.reading = MappingProxyType({**reading, points.PICTURE: fitted})
        return self.reading

    async def refresh(self, link: Link) -> None:
        """Show where the program stands. If that fails, the next sweep catches up."""
        with suppress(PanelError):
            await self.update(link, everything=True)

    def announce(self, command: str) -> Callable[[], bool]:
        """Let a stop or hold cancel a run or advance that is still waiting."""
        return self.guard.note_command(command)

    def target(self, key: str) -> object:
        """Also the pattern, step or PID block."""
        shown = self.shown
        if key == "run":
            return shown.is_under_way, shown.program_state == "hold", shown.selected_pattern
        if key in ("advance", "auto_tune"):
            return shown.position
        return super().target(key), locate(self.state, shown, key)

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

    async def write(self, link: Link, key: str, value: Setting) -> object:
        """Set a number, select or switch."""
        point = next(point for point in self.points if point.key == key)
        if key == "pattern":
            return await self._select_pattern(link, int(value))
        async with self._refreshing_if_moved(link):
            if key == "auto_tune":
                return await self._auto_tune(link, bool(value))
            if point.kind is Kind.SWITCH:
                return await self._switch_output(link, point, bool(value))
            return await self._write_word(link, point, value)

    async def press(self, link: Link, key: str) -> None:
        """Send a command, and show its effect. Only stop and hold are safe to send twice."""
        async with self._refreshing_if_moved(link):
            if key in HALTS:
                await command(self.direct.send(link, *self.items.commands[key], tries=None))
            elif key == "advance":
                await self.starter.advance(link, self.shown)
            else:
                await self.starter.run(link, self.shown, only_resume=key == "resume")
        with suppress(PanelError):
            # The run state may follow late, and the next command goes by what is shown.
            await read_until(
                partial(self.update, link, everything=True),
                lambda reading: reading["program_state"] not in _STATES_LEFT.get(key, ()),
            )

    def broadcast_frame(self, command: str) -> bytes | None:
        """Run, stop or hold all controllers."""
        if command not in ("run", "stop", "hold") or command not in self.items.commands:
            return None
        item, word = self.items.commands[command]
        return self.words.everyone().write_request(item, [word]).frame

    @asynccontextmanager
    async def _refreshing_if_moved(self, link: Link) -> AsyncIterator[None]:
        """If the program isn't where it was shown, show it before the user is told so."""
        try:
            yield
        except PanelError as error:
            if error.key in ("target_changed", "stray_start_stopped", "advanced_too_far"):
                await self.refresh(link)
            raise

    def _show_value(self, key: str, value: object) -> None:
        self.reading = MappingProxyType({**self.reading, key: value})

    async def _write_word(self, link: Link, point: Point, value: Setting) -> object:
        state, key, shown_scale = self.state, point.key, self._shown_scale
        clock = asyncio.get_running_loop().time
        if (target := locate(state, self.shown, key)) is None:
            raise PanelError("unknown_position")
        scale = await self.current_scale(link) if points.in_pv_unit(point) else None
        checked_at = clock()
        if scale:
            if shown_scale is None or scale.unit != shown_scale.unit:
                raise PanelError("scale_changed")
            point = next((p for p in self._next_points if p.key == key), point)
        if point.limits is None:
            word = point.options.index(str(value))
        else:
            word = to_counts(Decimal(value), point.decimals or 0, point.limits, key)

        async def read() -> int:
            held = state.words[target.item] = await self.direct.word(link, target.item)
            if target == locate(state, self.shown, key) and scale in (None, state.scale):
                self._show_value(key, points.word_value(state, point, held))
            return held

        async def check() -> None:
            is_stale = scale and clock() - checked_at > _SCALE_HOLDS_FOR
            if is_stale and scale != await self.current_scale(link):
                raise PanelError("scale_changed")
            await require_target(self.direct, link, target)

        send = partial(self.direct.send, link, target.item, word)
        with self._rereading_if_unknown(target.item):
            old = await set_value(word, read, send, check)
        if old is not None and old != word:
            self.stored_writes += 1
            if scale:
                await self._undo_if_rescaled(link, scale, target, old, word)
        return points.word_value(state, point, old)

    async def _undo_if_rescaled(
        self, link: Link, scale: Scale, target: Target, old: int, new: int
    ) -> None:
        """Take a word back if the scale changed just before it arrived: 120.0 may be 1200 now."""
        # If the scale can't be read, the last known one stands.
        with suppress(PanelError):
            await self.current_scale(link)
        if self.state.scale == scale:
            return
        try:
            if await self.direct.word(link, target.item) == new:
                await self.direct.send(link, target.item, old, tries=None)
        except PanelError as error:
            raise PanelError("written_in_other_scale", reason=error) from error
        finally:
            self.state.words.pop(target.item, None)
            await self.refresh(link)
        raise PanelError("scale_changed")

    async def _select_pattern(self, link: Link, pattern: int) -> str | None:
        item, state = self.items.settings["pattern"], self.state
        is_wired: bool | None = False

        async def read() -> int | None:
            nonlocal is_wired
            now = await self.direct.look(link, "pattern", "input_pattern")
            if now.words[item] is None:
                now.words[item] = await self.direct.word(link, item)
            state.words[item], is_wired = now.words[item], now.pattern_is_wired
            return now.selected_pattern or now.words[item]

        async def send() -> None:
            if is_wired or await self.direct.is_under_way(link):
                raise PanelError("pattern_not_selectable")
            await self.direct.send(link, item, pattern)

        try:
            with self._rereading_if_unknown(item):
                old = await self._set(pattern, read, send)
        except PanelError as error:
            # An input that selects the stored pattern shows only in that the write is dropped.
            if error.key == "not_kept":
                raise PanelError("pattern_not_selectable") from error
            raise
        finally:
            await self.refresh(link)
        return str(old) if old else None

    async def _auto_tune(self, link: Link, on: bool) -> bool | None:
        position, item = self.shown.position, self.items.settings["auto_tune"]
        is_sent = False

        async def check() -> None:
            if on and is_sent:
                # It may have begun, and been cancelled at the panel.
                raise PanelError("outcome_unknown", reason=PanelError("no_reply"))
            if on and (await self.direct.where(link)).position != position:
                raise PanelError("target_changed")

        async def send() -> None:
            nonlocal is_sent
            is_sent = True
            await self.direct.send(link, item, on)

        async def read() -> bool:
            is_on = (await self.direct.look(link, "auto_tune")).flag("auto_tune")
            if is_on is None:
                return bool(await self.direct.word(link, item))
            self._live.store_flag("auto_tune", is_on=is_on)
            self._show_value("auto_tune", is_on)
            return is_on

        was_tuning = self.state.flag("auto_tune")
        old = await set_value(on, read, send, check, may_lag=True)
        if was_tuning:
            self._rota.expire()
        return old

    async def _switch_output(self, link: Link, point: Point, on: bool) -> bool | None:
        (event,), state = point.numbers, self.state
        profile = await self.fresh_profile(link, PROFILE)
        if profile[f"function_{event}"] is None or state.function(event) is not Function.WIRE:
            raise PanelError("event_not_wired")
        outputs: dict[int, bool] = {}

        async def read() -> bool:
            item = self.items.live["status"]
            now = replace(state, words={item: await self.direct.word(link, item)})
            outputs.update({n: bool(now.flag(f"event_{n}")) for n in EVENTS})
            self._live.store_flag(f"event_{event}", is_on=outputs[event])
            for key in (point.key, f"event_{event}"):
                self._show_value(key, outputs[event])
            return outputs[event]

        async def send() -> None:
            # One word sets all three outputs, so the others are written as they stand.
            word = sum(
                is_on << n - 1
                for n, is_on in (outputs | {event: on}).items()
                if state.function(n) in (Function.WIRE, Function.UNKNOWN)
            )
            await self.direct.send(link, self.items.settings["event_outputs"], word)

        return await set_value(on, read, send, may_lag=True)
