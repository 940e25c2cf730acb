"""A device must look like its model before it is believed or written to."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping, Sequence
from contextlib import suppress
import math
from typing import NamedTuple

from ..errors import GarbledReplyError, LineError, NoReplyError, PanelError, RefusalError
from ..line import TRIES, Link
from .findings import ANSWERED, GARBLED, NO_REPLY, REFUSED, Finding, Result, compare, refused
from .rota import phase

# How long a passed check holds on a line without trouble, at least.
_HOLDS_FOR = 600.0
# Devices can be swapped unnoticed in this many seconds, so a write then checks first.
_TIME_TO_SWAP = 10.0
# These say that the device lacks what was asked for. Other refusals say nothing about its model.
_LACKS_IT = ("no_such_function", "no_such_item", "value_refused")

# A test that gives no findings can only pass or fail, so a unit that fails can't be accepted.
type Verdict = Sequence[Finding] | bool


class ModelMismatchError(PanelError):
    """A device answers, but not as its model does, or as it did when it was accepted."""

    def __init__(self, findings: Sequence[Finding], fingerprint: Mapping[str, str]) -> None:
        """Keep the findings that differ. With `fingerprint` as `accepted`, it would pass."""
        super().__init__("another_device")
        self.findings = tuple(findings)
        self.fingerprint = dict(fingerprint)


def lacks_it(refusal: RefusalError) -> bool:
    """Tell whether the device refused because it has no such thing."""
    return refusal.key in _LACKS_IT


async def lasting_answer(
    read: Awaitable[object], read_known: Callable[[], Awaitable[object]]
) -> str:
    """Tell how a device answers a read of a model test. None from the read is a refusal.

    Silence, garbage or an unusual refusal is its answer only if `read_known` succeeds just after.
    Otherwise, and if the device is merely busy, this raises.
    """
    try:
        return REFUSED if await read is None else ANSWERED
    except RefusalError as refusal:
        if refusal.retry_after is not None:
            raise
        if not lacks_it(refusal):
            await read_known()
        return refused(refusal)
    except (NoReplyError, GarbledReplyError) as error:
        await read_known()
        return NO_REPLY if isinstance(error, NoReplyError) else GARBLED


class _Gaps(NamedTuple):
    """How often contact has been lost: by a time-out, and by opening the port."""

    timeouts: int
    opens: int


class ModelCheck:
    """Runs a driver's test when there is cause to, and otherwise costs no line time."""

    def __init__(
        self,
        looks_right: Callable[[Link], Awaitable[Verdict]],
        accepted: Mapping[str, str] | None = None,
        *,
        readings_show_model: bool = False,
    ) -> None:
        """`looks_right` only reads, and relies on nothing but the manual.

        `accepted` has, by check, what a unit that was added anyway answered. It takes the place
        of what the manual expects.

        Where the `readings_show_model`, a brief loss of contact calls for a check only before a
        write. The driver must then `doubt` when they don't fit.
        """
        self._looks_right = looks_right
        self._accepted = accepted or {}
        self._readings_show_model = readings_show_model
        self._holds_until = self._seen_at = -math.inf
        self._gaps = _Gaps(0, 0)
        self._write_lock = asyncio.Lock()
        # Whether the last check found another device.
        self.found_stranger = False
        self._mismatch: ModelMismatchError | None = None

    @property
    def mismatch(self) -> ModelMismatchError | None:
        """How the device that the last check found differs, if the test tells."""
        return self._mismatch if self.found_stranger else None

    def doubt(self) -> None:
        """Have the next `require` check."""
        self._holds_until = -math.inf

    def note_reading(self) -> None:
        """Note that the device has just given a reading that fits its model."""
        self._seen_at = asyncio.get_running_loop().time()

    def may_be_another(self, link: Link) -> bool:
        """Tell whether a write that is under way has to wait for another check.

        A mere lost reply is no cause, since a check would part the write from its safety reads.
        """
        is_doubted = asyncio.get_running_loop().time() >= self._holds_until
        has_gap = _gaps_in_contact(link) != self._gaps
        return self.found_stranger or (has_gap and (is_doubted or not self._is_recent))

    async def require_for_writing(self, link: Link, *, urgent: bool = False) -> None:
        """Do `require_recent` once for writes that come together, and keep their order.

        An `urgent` write, such as a stop, is held back only by an answer from another device.
        """
        if not urgent:
            async with self._write_lock:
                await self.require_recent(link)
        elif self.found_stranger or not self._is_recent or link.line.wire.opens != self._gaps.opens:
            with suppress(LineError, RefusalError):
                await self.require_recent(link.with_tries(1), urgent=True)

    async def require_recent(self, link: Link, *, urgent: bool = False) -> None:
        """Raise unless the device is the model, and was so a moment ago."""
        if not self._is_recent or _gaps_in_contact(link) != self._gaps:
            self.doubt()
        await self.require(link, urgent=urgent)

    async def require(self, link: Link, *, urgent: bool = False) -> None:
        """Raise unless the device is the model. After any gap in contact it may be another."""
        clock = asyncio.get_running_loop().time
        gaps = _gaps_in_contact(link)
        is_harmless = (
            self._readings_show_model and self._is_recent and gaps.opens == self._gaps.opens
        )
        if clock() < self._holds_until and (gaps == self._gaps or is_harmless):
            return
        self.doubt()
        try:
            self.found_stranger = not await self._passes(link, urgent=urgent)
        except NoReplyError:
            self.found_stranger = False
            raise
        if self.found_stranger:
            raise self._mismatch or PanelError("another_device")
        self._gaps, self._seen_at = _gaps_in_contact(link), clock()
        self._holds_until = clock() + _HOLDS_FOR * (1 + phase(link))

    @property
    def _is_recent(self) -> bool:
        return asyncio.get_running_loop().time() <= self._seen_at + _TIME_TO_SWAP

    async def _passes(self, link: Link, *, urgent: bool) -> bool:
        """Fail a device only if it fails every try. One that did has to pass twice."""
        clock, wire = asyncio.get_running_loop().time, link.line.wire
        for _ in range(TRIES):
            # A closed port is opened before the first reply, so that is no gap within the look.
            began, gaps = clock(), _Gaps(link.counters.timeouts, wire.opens + (not wire.is_open))
            if not await self._look(link):
                continue
            # With a gap in it, a look may be made up of two devices' replies.
            may_be_mixed = not urgent and gaps != _gaps_in_contact(link)
            is_brief = clock() - began <= _TIME_TO_SWAP
            try:
                if not (self.found_stranger or may_be_mixed) or await self._look(link):
                    return True
            except LineError:
                if self.found_stranger or not is_brief:
                    raise
                # Noise is the likely cause of both, and must not take the instrument offline.
                return True
        return False

    async def _look(self, link: Link) -> bool:
        try:
            verdict = await self._looks_right(link)
        except RefusalError as refusal:
            if not lacks_it(refusal):
                raise
            verdict = False
        if isinstance(verdict, bool):
            self._mismatch = None
            return verdict
        failed = differing([self._as_accepted(finding) for finding in verdict])
        fingerprint = {finding.check: finding.got for finding in differing(verdict)}
        self._mismatch = ModelMismatchError(failed, fingerprint) if failed else None
        return not failed

    def _as_accepted(self, finding: Finding) -> Finding:
        if finding.check not in self._accepted or finding.result is Result.NOT_TESTED:
            return finding
        return compare(
            finding.check, self._accepted[finding.check], finding.got, about=finding.about
        )


def differing(findings: Sequence[Finding]) -> list[Finding]:
    """Give the findings that speak against the model."""
    return [finding for finding in findings if finding.result is Result.DIFFERS]


def _gaps_in_contact(link: Link) -> _Gaps:
    return _Gaps(link.counters.timeouts, link.line.wire.opens)
