"""Writes a running firing into the log."""

from decimal import Decimal
from operator import attrgetter

from ..devices.pcb1.firing import Status
from ..devices.pcb1.firing_plan import Pattern, Plan, corners
from .firing import Firing, Sample, Span, SpanKind
from .log import FiringLog
from .rules.ending import Outcome, Progress

# The seconds between samples, by what the controller's step times count.
PERIODS = {1: 5, 60: 30}
# A firing that grows past this loses every second sample, and its period doubles.
MOST_SAMPLES = 5000
# Past this, a span lengthens the last one of its kind.
MOST_SPANS = 500
# A new step or state is sampled at once, unless the last sample is within this share of the period.
_CHANGE_SPACING = 1 / 30
_place = attrgetter("pattern", "step", "state")
# A pattern can be read a word at a time, so changes within this many seconds are one edit.
_EDIT_TIME = 60.0
# A firing that is first seen this soon after its start has a start time that is good enough.
_START_SLACK = 60.0
_PROGRESS_TIMES = (
    *("started", "seen", "held_since", "stop_sent", "advance_sent"),
    *("behind_since", "waiting_since"),
)


class Recorder:
    """Keeps one firing in memory, and has each change stored."""

    def __init__(self, log: FiringLog, firing: Firing) -> None:
        """Begin a firing, or carry on with one from the log."""
        self.firing = firing
        self._log = log
        self._plan: Plan | None = None
        self._state: str | None = None
        self._patterns = firing.patterns

    def note(self, now: float, status: Status, progress: Progress) -> bool:
        """Take a reading of the running program. Tell whether it added to the log."""
        firing = self.firing
        if status.pv is not None and (firing.peak is None or status.pv > firing.peak):
            firing.peak = float(status.pv)
        is_replanned = self._follow_plan(now, status)
        is_restated = self._follow_state(now, status)
        is_sampled = self._sample_if_due(_sample(now, status))
        if has_news := is_replanned or is_restated or is_sampled:
            self.save(progress, sync=is_replanned or is_restated)
        return has_news

    def lose_contact(self, progress: Progress) -> None:
        """Begin a gap at the last reading."""
        self._state = None
        self.open(progress.seen, SpanKind.GAP)
        self.save(progress)

    def save(self, progress: Progress | None, *, sync: bool = True) -> None:
        """Store how the firing stands."""
        self._log.save(self.firing, progress, sync=sync)

    def open(
        self, now: float, kind: SpanKind, alarm: str | None = None, text: str | None = None
    ) -> None:
        """Begin a span, unless it is open already."""
        spans = self.firing.spans
        span = self._last_span(kind, alarm)
        if span and span.end is None:
            return
        if span and len(spans) >= MOST_SPANS:
            span.end = None
        else:
            spans.append(span := Span(kind, now, None, alarm, text))
        self.firing.alarms += kind is SpanKind.ALARM
        self._log.save_span(self.firing, span)

    def mark(self, now: float, kind: SpanKind, text: str | None = None) -> None:
        """Log something that takes no time."""
        if len(self.firing.spans) < MOST_SPANS or kind is SpanKind.INTERRUPTION:
            self.firing.spans.append(span := Span(kind, now, now, text=text))
            self._log.save_span(self.firing, span)

    def close(self, now: float, kind: SpanKind, alarm: str | None = None) -> None:
        """End a span, if it is open."""
        if (span := self._last_span(kind, alarm)) and span.end is None:
            span.end = max(now, span.start)
            self._log.save_span(self.firing, span)

    def finish(self, now: float, outcome: Outcome, ended: float, status: Status | None) -> None:
        """End the firing. `status` is the reading that showed it to be over, if there is one."""
        firing = self.firing
        firing.outcome, firing.ended = outcome, ended
        for span in firing.spans:
            if span.end is None:
                self.close(now if span.kind is SpanKind.GAP else ended, span.kind, span.alarm)
        is_later = not firing.samples or int(now) > firing.samples[-1].time
        # After an outage, the reading may be from days after the end.
        if status and is_later and now - ended < firing.period:
            self._add(Sample(int(now), None, _float(status.pv), _float(status.output)))
        self.save(None)

    def join(self, earlier: Firing, last_seen: float) -> None:
        """Make this firing the later part of one from before a restart."""
        later = self.firing
        self._log.remove(later)
        for span in earlier.spans:
            if span.end is None:
                span.end = max(last_seen, span.start)
        earlier.spans += [Span(SpanKind.GAP, last_seen, later.started), *later.spans]
        earlier.samples += later.samples
        earlier.alarms += later.alarms
        earlier.peak = max((f.peak for f in (earlier, later) if f.peak is not None), default=None)
        if not earlier.schedule:
            earlier.schedule, earlier.plan = later.schedule, later.plan
        self.firing = earlier

    def move_back(self, now: float, step: float, progress: Progress | None) -> None:
        """Follow a clock that was set back, so that order and lengths stay as they were."""
        firing = self.firing
        last = progress.seen if progress else firing.ended or firing.started
        times = [firing.started, *(sample.time for sample in firing.samples), last]
        first_ahead = min((time for time in times if time > now), default=now + step)
        last_sound = max((time for time in times if time <= now), default=0)
        # If the step only undoes a leap ahead, the times from before that leap were right.
        since = now if first_ahead - step >= last_sound - firing.period else 0
        if firing.ended is not None and not firing.started <= since < firing.ended:
            # Its length is right as it is.
            return

        def moved(time: float) -> float:
            return time if time <= since else time - step

        firing.started = moved(firing.started)
        firing.ended = firing.ended and moved(firing.ended)
        firing.samples = [s._replace(time=int(moved(s.time))) for s in firing.samples]
        for span in firing.spans:
            span.start, span.end = moved(span.start), span.end and moved(span.end)
        if firing.plan and firing.plan[0][0] > since:
            firing.plan = [(time - step, value) for time, value in firing.plan]
        for name in _PROGRESS_TIMES:
            if (time := getattr(progress, name, None)) is not None:
                setattr(progress, name, moved(time))
        self._log.add(firing, progress)

    def _follow_state(self, now: float, status: Status) -> bool:
        if status.state == self._state:
            return False
        self._state = status.state
        self.close(now, SpanKind.GAP)
        for kind in (SpanKind.HOLD, SpanKind.WAIT):
            if status.state == kind:
                self.open(now, kind)
            else:
                self.close(now, kind)
        return True

    def _sample_if_due(self, sample: Sample) -> bool:
        if self.firing.samples:
            last = self.firing.samples[-1]
            share = 1 if _place(last) == _place(sample) else _CHANGE_SPACING
            if sample.time - last.time < self.firing.period * share:
                return False
        self._add(sample)
        return True

    def _last_span(self, kind: SpanKind, alarm: str | None) -> Span | None:
        spans = reversed(self.firing.spans)
        return next((span for span in spans if span.kind is kind and span.alarm == alarm), None)

    def _add(self, sample: Sample) -> None:
        firing = self.firing
        firing.samples.append(sample)
        self._log.save_sample(firing, sample)
        if len(firing.samples) > MOST_SAMPLES:
            self._log.drop_samples(firing, firing.samples[1:-1:2])
            del firing.samples[1:-1:2]
            firing.period *= 2

    def _follow_plan(self, now: float, status: Status) -> bool:
        """Keep each pattern as it is first read, and note what is changed later."""
        if status.plan is None or status.plan == self._plan or status.setpoint is None:
            return False
        self._plan = status.plan
        if not self.firing.schedule:
            self._note_start(now, status.plan, status)
        for pattern in status.plan:
            if pattern.number not in self._patterns:
                self.firing.schedule.append(pattern)
                self._log.save_schedule(self.firing)
            elif pattern != self._patterns[pattern.number]:
                self._note_edit(now, pattern)
            self._patterns[pattern.number] = pattern
        return True

    def _note_start(self, now: float, plan: Plan, status: Status) -> None:
        firing, position = self.firing, status.position
        if position is None or status.setpoint is None or status.remaining is None:
            return
        path = corners(plan, position, status.setpoint, status.remaining)
        firing.plan = [(round(now + seconds, 1), float(value)) for seconds, value in path]
        if position.step == 1 and not position.repeats_done:
            firing.start_seen |= plan[0].steps[0].length - status.remaining <= _START_SLACK

    def _note_edit(self, now: float, pattern: Pattern) -> None:
        spans = self.firing.spans
        edits = (s for s in reversed(spans) if s.pattern and s.pattern.number == pattern.number)
        span = next(edits, None)
        if span is None or (now - span.start > _EDIT_TIME and len(spans) < MOST_SPANS):
            spans.append(span := Span(SpanKind.EDIT, now))
        span.end, span.pattern = now, pattern
        self._log.save_span(self.firing, span)


def _sample(now: float, status: Status) -> Sample:
    pattern, step, _ = status.position or (None, None, None)
    planned, actual, output = map(_float, (status.setpoint, status.pv, status.output))
    return Sample(int(now), planned, actual, output, pattern, step, status.state)


def _float(value: Decimal | None) -> float | None:
    return None if value is None else float(value)
