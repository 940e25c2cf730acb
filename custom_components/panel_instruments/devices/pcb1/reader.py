"""Identifies a PCB1 and polls it."""

import asyncio
from collections.abc import AsyncIterator, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
import math
from types import MappingProxyType
from typing import Any

from ...errors import PanelError, RefusalError
from ...line import Link
from ...protocols import modbus
from ...protocols.base import Request
from ..driver import NOBODY, Audience, DriverConfig, SelectiveDriver
from ..evidence import confirmed
from ..findings import Finding, Missing
from ..identity import ModelCheck
from ..points import Reading
from ..remembered import recall, text
from ..rota import Rota
from . import findings, firing, points
from .direct import Direct
from .guard import Guard
from .items import EVENTS, ITEM_SETS
from .live import LiveWords
from .recognition import ModelTest, implausible_words
from .scale import DC_INPUTS, Scale, scale_of
from .state import PROFILE, SCALE_SETTINGS, State, read_profile, recall_profile
from .words import Words

_IDENTITY = {"product": modbus.PRODUCT, "firmware": modbus.VERSION}
_LOOP_BACK_WORDS = (0x00C8, 0x003C, 0x000A)
# A time-out, a new scale, a new pattern and a new PID block each take one more round.
_ROUNDS = 6
# In a longer pause between sweeps, a change at the keypad and a power cut can pass unnoticed.
_LONG_PAUSE = 3.0

# On a late line, settings are read in blocks of at most this many words.
_SHORT_BLOCK = 4

# Items, a part of the identity, or the names of parts of the profile.
type _SettingsRead = range | str | tuple[str, ...]


class Reader(SelectiveDriver):
    """Shows a scaled value only when the scale is known to have held while it was read."""

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Start from the profile that it had last time."""
        super().__init__(config, memory, audience)
        self.model_check = ModelCheck(
            self._looks_like_model, config.accepted, readings_show_model=True
        )
        self.items = ITEM_SETS[config.model.key]
        self.words = Words(config.protocol, config.address, self.items, memory)
        unit = config.options.get("unit") or None
        self.state = State(self.items, unit, recall_profile(memory), absent=self.words.absent)
        self._model_test = ModelTest(self.words, self.items, config.accepted)
        self.direct = Direct(self.words, self.state)
        self.guard = Guard(config.name, self._write_lock)
        self._identity = recall(memory, "identity", lambda _, stored: text(stored))
        self._unasked = list(_IDENTITY) if self.words.modbus else []
        self._shown_profile = dict(self.state.profile)
        self._shown_scale = self.state.scale
        # How often clearing the keypad flag was tried. A change tells that someone was there.
        self.keypad_clears = 0
        self._scale_in_doubt = True
        self._timeouts_seen = 0
        # The keypad flag tells of each change, unless it can't be cleared.
        self._rota: Rota[_SettingsRead] = Rota(may_lag=not config.read_only, split=_split)
        self._live = LiveWords(self.words, self.state, lambda: self._time_to_spare <= 0)
        self._polled_at = -math.inf
        self._implausible = 0
        # The points follow these only together with a reading in their scale.
        self.points = self._next_points = points.describe(self.state)

    @property
    def memory(self) -> dict[str, Any]:
        """The profile, the identity, and any items that it lacks."""
        absent = self.words.absent.memory
        return {"profile": self._shown_profile, "identity": self._identity, **absent}

    @property
    def missing(self) -> tuple[Missing, ...]:
        """The items that it refuses or ignores, with what is lost."""
        lasting = self.words.absent.lasting
        return tuple(findings.lost_with(item, self.state, self.points) for item in lasting)

    @property
    def identity(self) -> Mapping[str, str]:
        """What function 43 told."""
        return self._identity

    @property
    def option_defaults(self) -> Mapping[str, str | bool]:
        """A DC input's unit can't be read."""
        return {"unit": ""} if self.state.profile.get("input_type") in DC_INPUTS else {}

    def knock(self) -> Request[Any]:
        """Ask for the PV."""
        return self.words.read_request(*self.words.batches(self.state.live_items(["pv"])))

    async def probe(self, link: Link) -> None:
        """Read the PV and the scale, and check the model."""
        await self.words.make_contact(link, self.items.live["pv"])
        if not self.words.absent.has_contact:
            # A device that refuses this as well has nothing to show, and its reason is raised.
            await self.direct.word(link, self.items.live["status"])
        await self.model_check.require(link)
        await self.fresh_profile(link, SCALE_SETTINGS)

    async def recognise(self, link: Link) -> bool:
        """Go by the model test, whose items Shinko's other controllers don't have."""
        if not self.items.has_blocks:
            # Those other controllers share the PCD-33A's item numbers.
            return False
        await self.probe(link)
        return True

    async def may_have_alarm(self, link: Link) -> bool:
        """Read the words that hold alarms. An event whose function isn't known may be one."""
        state = self.state
        await self.words.make_contact(link)
        items = state.live_items(("status", "errors_1", "errors_2"))
        seen = replace(state, words=await self.words.read_leniently(link, items))
        events = (
            f"event_{n}"
            for n in EVENTS
            if f"function_{n}" not in state.profile or state.function(n).is_alarm
        )
        return any(map(seen.flag, (*points.ALARMS, *events)))

    async def update(self, link: Link, *, everything: bool = False) -> Reading:
        """Read the live words, and whatever a change has made necessary."""
        state = self.state
        was_tuning, was_running = state.flag("auto_tune"), state.position
        if not await self._read_consistently(link, everything=everything):
            # It keeps changing, refusing or dropping out as we read, so nothing scaled is certain.
            for item in (*self._setting_items(), *state.live_items(("pv", "setpoint"))):
                state.words[item] = None
            self._rota.expire()
        if (was_tuning and not state.flag("auto_tune")) or (state.position and not was_running):
            self._rota.expire()
        # Its profile is shown and remembered only if it is still the model.
        await self.model_check.require(link)
        self._show()
        return self.reading

    async def tend(self, link: Link, interval: float, until: float) -> None:
        """Read settings in rotation. A change shows once an update has checked the scale."""
        words, items = self.state.words, self._setting_items()

        def settings() -> object:
            return {i: words[i] for i in items if i in words}, dict(self.state.profile)

        before = settings()
        await self._rota.run(
            link, interval, until, self._settings_reads, self._do_settings_read, self._give_up
        )
        # On a busy line the next sweep comes as soon as another update would.
        if before != settings() and asyncio.get_running_loop().time() < until:
            with suppress(PanelError):
                await self.update(link)

    def forget(self) -> None:
        """Doubt the scale too: it may come back with another, or as another instrument."""
        super().forget()
        self.state.words.clear()
        self.words.absent.forget(everything=self.model_check.found_stranger)
        self._unasked = list(_IDENTITY) if self.words.modbus else []
        self.expire()

    def expire(self) -> None:
        """Have every setting read again."""
        self._scale_in_doubt = True
        self._rota.expire()

    async def current_scale(self, link: Link) -> Scale:
        """Read the scale, for a value that is about to be used."""
        profile = await self.fresh_profile(link, SCALE_SETTINGS)
        scale = scale_of(profile["input_type"], profile.get("decimals"), self.state.dc_unit)
        if scale is None:
            raise PanelError("unknown_scale")
        return scale

    async def fresh_profile(self, link: Link, names: Iterable[str]) -> dict[str, int | None]:
        """Read part of the profile for a write or a transfer. What the unit lacks is None."""

        async def read(items: Iterable[int]) -> dict[int, int | None]:
            wanted = list(items)
            return dict.fromkeys(wanted) | await self.words.read_available(link, wanted)

        profile = await read_profile(self.state, names, read, has_blocks=self.words.has_blocks)
        self._keep(profile)
        return profile

    async def loop_back(self, link: Link) -> bool | None:
        """Use function 8."""
        if self.words.modbus is None:
            return None
        return await link.ask(self.words.modbus.loop_back(_LOOP_BACK_WORDS))

    @contextmanager
    def _rereading_if_unknown(self, item: int) -> Iterator[None]:
        """If a write's outcome is unknown, drop the old word: no keypad flag tells of a new one."""
        try:
            yield
        except PanelError as error:
            if error.key == "outcome_unknown":
                self.state.words.pop(item, None)
                for read in self._settings_reads():
                    if isinstance(read, range) and item in read:
                        self._rota.hasten(read)
            raise

    async def _looks_like_model(self, link: Link) -> list[Finding]:
        return await self._model_test.run(link)

    def _check_assumptions(self, link: Link) -> AsyncIterator[Finding]:
        return findings.check(link, self.words, self.state)

    async def _read(self, link: Link, items: Iterable[int]) -> None:
        for batch in self.words.batches(items):
            # A block that is refused is read word by word, and a write can come in between.
            async for reply in self.words.replies(link, batch):
                self.state.words.update(reply)

    async def _read_consistently(self, link: Link, *, everything: bool) -> bool:
        """Read the live words until their scale is known to have held. False if it never is."""
        state, scale_refusals = self.state, 0
        clock = asyncio.get_running_loop().time
        self._scale_in_doubt |= clock() - self._polled_at > _LONG_PAUSE
        for _ in range(_ROUNDS):
            # It may have lost power, and the keypad flag with it.
            was_silent = link.counters.timeouts != self._timeouts_seen
            if is_checked := self._scale_in_doubt or was_silent:
                await self.model_check.require(link)
                self._timeouts_seen, known = link.counters.timeouts, dict(state.profile)
                await self._check_profile(link, PROFILE)
                self._rota.note_read(PROFILE)
                if was_silent and (self._scale_in_doubt or state.profile != known):
                    self.model_check.doubt()
                scale_refusals += self._scale_in_doubt
            meaning = state.meaning
            check_scale = None if is_checked else partial(self._check_profile, link, SCALE_SETTINGS)
            is_sound = await self._live.read(link, check_scale, everything=everything)
            everything, self._polled_at = False, clock()
            if self._is_less_plausible():
                # A check vouches only for words that are read after it.
                self.model_check.doubt()
                self._scale_in_doubt = True
                continue
            if link.counters.timeouts != self._timeouts_seen:
                continue
            # A restore changes the scale without setting the keypad flag.
            if state.flag("keypad") is not False or self.guard.is_restoring:
                await self._follow_keypad(link)
            if self._scale_in_doubt and scale_refusals > 1:
                return False
            if self._scale_in_doubt or not is_sound or meaning != state.meaning:
                continue
            if not self._unread_moving_items():
                return True
            # The pattern leads to a step, and that to a PID block. One more round covers them all.
            while unread := self._unread_moving_items():
                await self._read(link, unread)
        return False

    def _unread_moving_items(self) -> list[int]:
        moving = points.moving_items(self.state, self._next_points, self._audience.wanted)
        return [item for item in moving if item not in self.state.words]

    def _is_less_plausible(self) -> bool:
        """Tell whether the live words look less like a PCB1's than they did."""
        live = {name: self.state.live(name) for name in ("position", "state")}
        implausible = len(implausible_words(live))
        known, self._implausible = self._implausible, implausible
        return implausible > known

    async def _check_profile(self, link: Link, names: Iterable[str]) -> None:
        """Read the scale and more. If a known scale is refused, it stays in doubt."""
        self._scale_in_doubt = True
        profile = await self._refresh_profile(link, names)
        self._scale_in_doubt = self.state.scale is not None and any(
            profile.get(name, 0) is None for name in SCALE_SETTINGS
        )

    async def _refresh_profile(self, link: Link, names: Iterable[str]) -> dict[str, int | None]:
        read = partial(self.words.read_leniently, link)
        profile = await read_profile(self.state, names, read, has_blocks=self.words.has_blocks)
        self._keep(profile)
        return profile

    def _keep(self, read: Mapping[str, int | None]) -> None:
        state, meaning = self.state, self.state.meaning
        # A refusal is no value, so the last known one stands.
        profile = {name: word for name, word in read.items() if word is not None}
        if not profile.items() <= state.profile.items():
            state.profile.update(profile)
            self._next_points = points.describe(state)
        if meaning != state.meaning:
            state.words.clear()
            self._rota.expire()

    async def _follow_keypad(self, link: Link) -> None:
        """Clear the keypad flag if we may and can, and check the scale in any case."""
        state = self.state
        self._scale_in_doubt = True
        cleared = False
        if state.flag("keypad") and not self.config.read_only:
            await self.model_check.require_recent(link)
            now = await self.direct.look(link, "keypad")
            if not now.flag("keypad"):
                # The flag was another device's, so the doubt stays and everything is read anew.
                return
            cleared = await self._clear_keypad_flag(link)
        # An event that is on must be judged by the function that it has now.
        functions = [f"function_{n}" for n in EVENTS if cleared or state.flag(f"event_{n}")]
        await self._check_profile(link, (*SCALE_SETTINGS, "time_unit", *functions))

    async def _clear_keypad_flag(self, link: Link) -> bool:
        """Tell whether it may have been cleared. Then every setting is read again."""
        item, word = self.items.commands["clear_keypad_flag"]
        request, failures = self.words.write_request(item, [word]), link.counters.failures
        self.keypad_clears += 1
        answer = None
        try:
            # It is refused while someone is at the keypad.
            with suppress(RefusalError):
                answer = await self.words.absent.ask(
                    link, range(item, item + 1), lambda link: link.ask(request), is_poll=True
                )
        finally:
            if is_cleared := answer is not None or failures != link.counters.failures:
                self._rota.expire()
        return is_cleared

    def _setting_items(self) -> list[int]:
        return points.setting_items(self.state, self._next_points, self._audience.wanted)

    def _settings_reads(self) -> list[_SettingsRead]:
        identity = [] if self._model_test.ignores_function_43 else self._unasked
        return [*self.words.batches(self._setting_items()), *identity, PROFILE]

    async def _do_settings_read(self, link: Link, read: _SettingsRead) -> None:
        if isinstance(read, range):
            await self._read(link, read)
        elif isinstance(read, tuple):
            await self._refresh_profile(link, read)
        elif self.words.modbus:
            ask = partial(link.ask, self.words.modbus.identify(_IDENTITY[read]))
            with suppress(RefusalError):
                told = await confirmed(ask, lambda told: told == self._identity.get(read))
                self._identity = self._identity | {read: told}
            self._give_up(read)

    def _give_up(self, read: _SettingsRead) -> None:
        if isinstance(read, range):
            self.state.words.update(dict.fromkeys(read))
        elif isinstance(read, str) and read in self._unasked:
            self._unasked.remove(read)

    def _show(self) -> None:
        state = self.state
        if state.profile != self._shown_profile:
            self._shown_profile, self._shown_scale = dict(state.profile), state.scale
            self.points = self._next_points
        # What isn't kept up to date is dropped, so that it can't come back stale.
        kept = {*self.items.live.values(), *self._setting_items()}
        for item in state.words.keys() - kept:
            del state.words[item]
        values = points.values(state, self.points)
        values[firing.STATUS] = firing.status(state, values)
        self.reading = MappingProxyType(values)


def _split(read: _SettingsRead) -> list[_SettingsRead]:
    if isinstance(read, range):
        return [read[n : n + _SHORT_BLOCK] for n in range(0, len(read), _SHORT_BLOCK)]
    if isinstance(read, tuple):
        return [SCALE_SETTINGS, *((name,) for name in read if name not in SCALE_SETTINGS)]
    return [read]
