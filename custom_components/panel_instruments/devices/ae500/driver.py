"""Polls an AE500, and writes its settings."""

import asyncio
from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from types import MappingProxyType
from typing import Any

from ...errors import LineError, PanelError, RefusalError
from ...line import TRIES, Link
from ...protocols import rkc
from ...protocols.base import Request
from ..driver import NOBODY, Audience, DriverConfig, SelectiveDriver
from ..evidence import APART, RecentValues, confirmed
from ..findings import ANSWERED, REFUSED, Finding, Missing, compare
from ..identity import differing, lasting_answer
from ..lacking import Lacking
from ..points import CELSIUS, Reading, Setting, scaled, to_counts
from ..remembered import recall, whole_number
from ..rota import Rota
from . import points
from .check import check
from .dialogue import Dialogue, no_value
from .options import Options
from .points import BURNOUT, ERROR_CODE, IDENTIFIERS, KEYS, MEASUREMENTS, PV, SETTINGS, decimals_of

# A controller's proportional band, integral time and derivative time.
_PID = ("P1", "I1", "D1")

type _Values = dict[str, Decimal | None]


class Ae500(SelectiveDriver):
    """Reads the measurements as one chain, and the settings one by one.

    A poll has no checksum and a reply no address, so any reply may be a neighbour's. A value that
    has changed is therefore believed only when a second poll gives it again.
    """

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Start from the identifiers, and their decimals, that it had last time."""
        super().__init__(config, memory, audience)
        stored = recall(memory, "fitted", lambda _, n: whole_number(n, range(rkc.DATA_WIDTH)))
        self._dialogue = Dialogue(config.address)
        # A tuple stands for the reading of those identifiers, and a lone one for its value.
        self._lacking: Lacking[tuple[str, ...] | str] = Lacking(
            *(partial(self._dialogue.require, i) for i in (PV, ERROR_CODE, BURNOUT))
        )
        self._options = Options(self._poll, stored)
        # The decimals of each fitted identifier. Empty until the indicator has first been read.
        self._decimals = self._decimals_of_fitted(stored) if PV in stored else {}
        self._shown: _Values = {}
        # The last value that was believed. Unlike what is shown, it outlasts an outage.
        self._accepted: dict[str, Decimal] = {}
        self._recent_pvs = RecentValues()
        self._rota: Rota[str] = Rota()
        self.points = points.describe(self._decimals, config.options)

    @property
    def memory(self) -> dict[str, Any]:
        """The fitted identifiers."""
        return {"fitted": self._decimals}

    @property
    def option_defaults(self) -> Mapping[str, str | bool]:
        """Neither the unit nor the kind of input can be read."""
        return {"unit": CELSIUS, "dc_input": False}

    @property
    def missing(self) -> tuple[Missing, ...]:
        """The identifiers that are standard, or belong to a fitted option, and have no value."""
        lasting = self._lacking.lasting
        return tuple(Missing(i, points.keys_of(i)) for i in self._decimals if lasting(i))

    def knock(self) -> Request[Any]:
        """Poll the PV."""
        return rkc.poll(self.config.address, PV, any_form=True)

    async def probe(self, link: Link) -> None:
        """Check the model, which reads the PV."""
        await self._lacking.persist(link, self.model_check.require)

    async def recognise(self, link: Link) -> bool:
        """Check the model once."""
        return not differing(await self._looks_like_model(link))

    async def may_have_alarm(self, link: Link) -> bool:
        """Read the chain once. It brings the fitted alarms, also before they are known."""
        ends = PV, MEASUREMENTS[-1]
        found = await self._lacking.ask(link, ends, partial(self._dialogue.chain, identifiers=ends))
        return not found or any(value for identifier, value in found.items() if identifier != PV)

    async def update(self, link: Link) -> Reading:
        """Read PV, the fitted alarms, burnout and the error code."""
        # Until its options are known, showing it would mean showing it without its alarms.
        while not self._decimals and self._options.doubts:
            await self._options.examine(link, is_first=True)
            await asyncio.sleep(APART if self._options.doubts else 0)
        wanted = [identifier for identifier in MEASUREMENTS if self._options.has(identifier)]
        for tries_left in reversed(range(TRIES)):
            found = await self._read(link, wanted)
            if all(value is None for value in found.values()):
                raise no_value(retry_after=0)
            for identifier, value in found.items():
                self._note(identifier, value)
            values = {identifier: found[identifier] for identifier in wanted}
            if not (
                unconfirmed := await self._unconfirmed(link, values, is_last_try=not tries_left)
            ):
                break
        self._accept(values | dict.fromkeys(unconfirmed))
        return self.reading

    async def tend(self, link: Link, interval: float, until: float) -> None:
        """Settle which options are fitted, then read the settings in rotation."""
        with suppress(LineError, RefusalError):
            await self._options.examine(link)
            while self._options.doubts and self._time_to_spare > APART:
                await asyncio.sleep(APART)
                await self._options.examine(link)
        self._accept({})
        if not self._options.doubts:
            await self._rota.run(
                link, interval, until, self._settings_to_read, self._read_in_rotation, self._give_up
            )

    def forget(self) -> None:
        """Look for options again too: it may come back as another instrument."""
        super().forget()
        self._shown.clear()
        self._options.doubt_absent()
        self._rota.expire()

    def target(self, key: str) -> object:
        """Other decimals mean another input range."""
        return self._decimals.get(PV)

    async def write(self, link: Link, key: str, value: Setting) -> object:
        """Write a setting, if the indicator still has the input range that was shown."""
        identifier = next(i for i in SETTINGS if KEYS[i] == key)
        if (decimals := self._decimals.get(identifier)) is None:
            raise PanelError("not_fitted")
        number = Decimal(value)
        if limits := points.point(identifier, decimals, self.config.options).limits:
            number = scaled(to_counts(number, decimals, limits, key), decimals)
        expected = self._accepted.get(identifier)

        async def read() -> Decimal:
            if (held := await self._read_setting(link, identifier, expected)) is None:
                raise PanelError("not_fitted")
            if limits and decimals_of(held) != decimals:
                raise PanelError("decimals_changed")
            return held

        async def send() -> None:
            nonlocal expected
            expected = number
            await self._dialogue.select(link, identifier, number)

        try:
            old = await self._set(number, read, send)
        except PanelError as error:
            if error.key == "outcome_unknown":
                self._rota.hasten(identifier)
            # It answers NAK to a value that it won't keep, so the ACK may have been another's.
            if error.key == "not_kept":
                raise PanelError("write_misdirected") from error
            raise
        return bool(old) if isinstance(value, bool) else old

    async def _looks_like_model(self, link: Link) -> list[Finding]:
        """RKC's controllers answer the same polls, but they also have a setpoint, S1."""
        poll = partial(self._dialogue.poll, link)
        require_value = partial(self._lacking.require_answer, link)
        # First, because a lone EOT passes for an echo until the line has seen a whole reply.
        await require_value()
        setpoint = await lasting_answer(poll("S1"), require_value)
        findings = [compare("ae500_setpoint", REFUSED, setpoint)]
        if differing(findings):
            # This tells an indicator that was accepted from a controller.
            pid = [i for i in _PID if await lasting_answer(poll(i), require_value) == ANSWERED]
            findings.append(compare("ae500_pid", REFUSED, " ".join(pid) or REFUSED))
        # This raises if everything draws EOT at the moment.
        await require_value()
        return findings

    def _check_assumptions(self, link: Link) -> AsyncIterator[Finding]:
        return check(link, self.config.address, self.config.options.get("unit", CELSIUS))

    async def _read(self, link: Link, identifiers: Sequence[str]) -> _Values:
        """Read identifiers as a chain, or if that breaks off, each by itself."""
        chain = partial(self._dialogue.chain, identifiers=identifiers)
        if found := await self._lacking.ask(link, tuple(identifiers), chain):
            return found
        if len(identifiers) == 1:
            return {identifiers[0]: None}
        return {identifier: await self._poll(link, identifier) for identifier in identifiers}

    async def _poll(self, link: Link, identifier: str) -> Decimal | None:
        return (await self._read(link, [identifier]))[identifier]

    def _note(self, identifier: str, value: Decimal | None) -> None:
        """Note whether an identifier has answered, for the options and for what is missing."""
        if value is not None or not self._lacking.lasting(identifier):
            self._options.note(identifier, answered=value is not None)
        # During a burnout there need be no PV.
        is_excused = not self._options.has(identifier) or (
            identifier == PV and self._accepted.get(BURNOUT) == 1
        )
        self._lacking.note(identifier, given=is_excused or points.is_allowed(identifier, value))

    async def _unconfirmed(self, link: Link, values: _Values, *, is_last_try: bool) -> list[str]:
        """Read what is surprising in a chain again, with one poll, and list what didn't repeat."""
        changed = {
            identifier: value
            for identifier, value in values.items()
            if value is not None and self._needs_confirming(identifier, value, values)
        }
        if not changed:
            return []
        order = list(values)
        first, last = order.index(next(iter(changed))), order.index(next(reversed(changed)))
        again = await self._read(link, order[first : last + 1])
        unconfirmed = [i for i, value in changed.items() if not _is_same(again[i], value)]
        if PV in unconfirmed:
            recent, pv, second = self._recent_pvs, _counts(changed[PV]), again[PV]
            is_noise = second is not None and recent.agree(_counts(second), pv)
            if is_noise or (is_last_try and recent.is_usual(pv)):
                unconfirmed.remove(PV)
        return unconfirmed

    def _needs_confirming(self, identifier: str, value: Decimal, chain: _Values) -> bool:
        if identifier == PV:
            return chain[BURNOUT] != 1 and self._is_surprising(value)
        return value != self._accepted.get(identifier)

    def _is_surprising(self, pv: Decimal) -> bool:
        """Check every change while there is time, and on a late line only an unusual one."""
        if decimals_of(pv) != self._decimals.get(PV):
            return True
        recent = self._recent_pvs
        return not (recent.is_last if self._time_to_spare > 0 else recent.is_usual)(_counts(pv))

    def _settings_to_read(self) -> list[str]:
        settings = [
            i
            for i in SETTINGS
            if i in self._decimals
            and (self._shown.get(i) is None or KEYS[i] in self._audience.wanted)
        ]
        return settings + self._options.absent()

    async def _read_in_rotation(self, link: Link, identifier: str) -> None:
        # A run of EOTs is no cause to call it offline, while its measurements come through.
        with suppress(RefusalError):
            if self._options.has(identifier):
                await self._read_setting(link, identifier, self._accepted.get(identifier))
            else:
                self._note(identifier, await self._dialogue.poll(link, identifier))

    def _give_up(self, identifier: str) -> None:
        self._note(identifier, None)
        self._accept({identifier: None})

    async def _read_setting(
        self, link: Link, identifier: str, expected: Decimal | None
    ) -> Decimal | None:
        value = await confirmed(
            partial(self._dialogue.poll, link, identifier),
            lambda answer: answer is None or _is_same(answer, expected),
            str,
        )
        self._note(identifier, value)
        self._accept({identifier: value})
        return value

    def _accept(self, values: _Values) -> None:
        """Show values, and bring the points in line with their decimals and with the options."""
        sound = {identifier: value for identifier, value in values.items() if value is not None}
        if PV in sound:
            if decimals_of(sound[PV]) != self._decimals.get(PV):
                self._recent_pvs.clear()
            if values[BURNOUT] == 0 or self._lacks_burnout:
                self._recent_pvs.add(_counts(sound[PV]))
            elif not self._recent_pvs.is_usual(_counts(sound[PV])):
                # Without the burnout flag, this may be the value that stands for a burnout.
                values = values | {PV: None}
        self._accepted |= sound
        read = {identifier: decimals_of(value) for identifier, value in sound.items()}
        if (decimals := self._decimals_of_fitted(self._decimals | read)) != self._decimals:
            self._decimals = decimals
            self.points = points.describe(decimals, self.config.options)
        self._shown = {i: value for i, value in (self._shown | values).items() if i in decimals}
        self.reading = MappingProxyType(points.values(self._shown))

    @property
    def _lacks_burnout(self) -> bool:
        """Whether the PV has to do without the flag. One that was last seen on still counts."""
        return self._lacking.duration(BURNOUT) >= APART and self._accepted.get(BURNOUT) != 1

    def _decimals_of_fitted(self, known: Mapping[str, int]) -> dict[str, int]:
        """Until an identifier has been read, take its decimals to be the PV's."""
        return {i: known.get(i, known.get(PV, 0)) for i in IDENTIFIERS if self._options.has(i)}


def _counts(value: Decimal) -> int:
    return int(value.scaleb(decimals_of(value)))


def _is_same(one: Decimal | None, other: Decimal | None) -> bool:
    """Tell whether two values are equal, down to their decimals."""
    return one is not None and str(one) == str(other)
