"""What a check does: it times the replies, then has the driver test its assumptions."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from enum import StrEnum
import math
import time

from ..devices.findings import GARBLED, NO_REPLY, Finding, Result, compare, outcome
from ..devices.model import InstrumentConfig
from ..errors import LineError, PanelError, RefusalError
from ..line import Line, diagnosis
from .link import ReadingLink

KNOCKS = 10
_FAILURES_TO_GIVE_UP = 2
_TRIES = 2
# The most that the line's form takes, in seconds.
_LONGEST_LATENCY = 5.0
# How long a reply is waited for while there are alarms to hold up, unless the model needs more.
_PATIENCE_ON_A_LIVE_LINE = 0.75
# Ten replies don't show the worst delay, so the allowance needs room to spare.
_SAFE_SHARE = 0.75
_ADVISED_FACTOR = 2
_ADVISED_STEP_MS = 50


class Stage(StrEnum):
    """How far a check has got."""

    WAITING = "waiting"
    TIMING = "timing"
    COMPARING = "comparing"
    DONE = "done"


class Examination:
    """One check of one instrument. It has a driver of its own, so the polled one is untouched."""

    def __init__(self, config: InstrumentConfig, on_progress: Callable[[], None]) -> None:
        """Touch nothing yet."""
        self.config = config
        self.driver = replace(config, read_only=True).driver()
        self.started_at = time.time()
        self.stage = Stage.WAITING
        self.knocks = 0
        self.findings: list[Finding] = []
        # What the finding `line` stands for.
        self.problem: PanelError | None = None
        # Each timed reply's delay, and the allowance for the connection that they call for.
        self.delays_ms: list[int] = []
        self.latency_ms: int | None = None
        self._on_progress = on_progress

    async def run(self, line: Line, *, is_line_live: bool) -> None:
        """Fill in the findings. On a line where nothing answers, a long wait holds up nobody."""
        station = self.config.station
        patience = _PATIENCE_ON_A_LIVE_LINE if is_line_live else _LONGEST_LATENCY
        reply_delay = max(station.reply_delay, patience - line.settings.latency)
        self._enter(Stage.TIMING)
        patient = ReadingLink(line, replace(station, reply_delay=reply_delay), tries=1)
        is_garbled = await self._time_replies(patient)

        self._enter(Stage.COMPARING)
        if (lacking := (self.latency_ms or 0) / 1000 - line.settings.latency) > 0:
            station = replace(station, reply_delay=station.reply_delay + lacking)
        link = ReadingLink(line, station, _TRIES if self.delays_ms else 1)
        async for finding in self.driver.check(link):
            self._add(finding)
        if is_garbled:
            self.note_problem(diagnosis.telnet_problem(line))
            self.note_problem(await diagnosis.address_problem(link))
        if not self.delays_ms and all(exchange.error for exchange in link.exchanges):
            self.note_problem(await diagnosis.line_problem(line, [max(1, station.address)]))
            return
        await self._try_markers(link)
        if line.history.strays.has_second_master:
            self.note_problem(LineError("second_master"))

    def note_problem(self, error: PanelError | None) -> None:
        """Add a fault of the line as a finding. The first is the likely cause of any others."""
        if error and not self.problem:
            self.problem = error
            self._add(Finding("line", Result.DIFFERS, got=error.key))

    def finish(self) -> None:
        """Note that no finding will follow."""
        self._enter(Stage.DONE)

    async def _time_replies(self, link: ReadingLink) -> bool:
        """Knock, judge the delays, and tell whether any reply was garbled."""
        is_garbled = False
        while self.knocks < KNOCKS and (self.delays_ms or self.knocks < _FAILURES_TO_GIVE_UP):
            try:
                with suppress(RefusalError):
                    await link.read(self.driver.knock())
                self.delays_ms.append(math.ceil(1000 * link.exchanges[-1].delay))
            except LineError as error:
                # Any other key names the cause, such as the port or the framing.
                if error.key not in ("no_reply", "garbled_reply"):
                    raise
                is_garbled |= error.key == "garbled_reply"
            self.knocks += 1
            self._on_progress()
        if self.delays_ms:
            self._add(compare("steady", str(KNOCKS), str(len(self.delays_ms))))
            self._judge_delays(link.line)
        else:
            self._add(Finding("reply_time", Result.NOT_TESTED))
        return is_garbled

    async def _try_markers(self, link: ReadingLink) -> None:
        """Send what the line sends after a lost reply. A replay needs these answers too."""
        if reads := link.station.markers:
            ends = [(await outcome(link.read(read, tries=1)))[1] for read in reads]
            answered = sum(end not in (NO_REPLY, GARBLED) for end in ends)
            # Two are enough to take turns. Any more are spares.
            least = min(len(reads), 2)
            self._add(compare("markers", f"≥ {least}", str(answered), agrees=answered >= least))

    def _judge_delays(self, line: Line) -> None:
        """Advise only ever a longer allowance: a shorter one could break a line that works."""
        station, knock = self.config.station, self.driver.knock()
        relay_time = station.relay_time(len(knock.frame) + knock.reply_size)
        own_ms = round(1000 * (station.reply_delay + relay_time))
        set_ms = self.latency_ms = round(1000 * line.settings.latency)
        slowest = max(self.delays_ms)
        if (used := slowest - own_ms) > _SAFE_SHARE * set_ms:
            advised = math.ceil(_ADVISED_FACTOR * used / _ADVISED_STEP_MS) * _ADVISED_STEP_MS
            self.latency_ms = min(advised, round(1000 * _LONGEST_LATENCY))
        allowed, got = f"≤ {own_ms + int(_SAFE_SHARE * set_ms)} ms", f"{slowest} ms"
        is_enough = self.latency_ms == set_ms
        self._add(compare("reply_time", allowed, got, agrees=is_enough, about=str(self.latency_ms)))

    def _add(self, finding: Finding) -> None:
        self.findings.append(finding)
        self._on_progress()

    def _enter(self, stage: Stage) -> None:
        self.stage = stage
        self._on_progress()
