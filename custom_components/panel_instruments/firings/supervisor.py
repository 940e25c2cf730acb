"""One controller's supervision at work: its sensors, its watches and its log."""

from decimal import Decimal
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util import dt as dt_util
from homeassistant.util.signal_type import SignalTypeFormat

from ..alarms.manager import alarm_manager
from ..alarms.rules.entries import Alarm
from ..const import DOMAIN
from ..devices.curve import Curve, Segment
from ..devices.pcb1.firing import STATUS, Status
from ..runtime import clock
from ..runtime.signals import DERIVED, Observation, Subject
from ..schedules.library import library
from ..translate import device_name
from . import views
from .firing import OVERHEATING, Firing, SpanKind
from .log import FiringLog
from .recorder import PERIODS, Recorder
from .rules.ending import Outcome, Progress, continues
from .rules.stall import degree
from .rules.supervision import Ending, Limits, News, Supervision
from .wording import Wording

# To those who show one instrument's running firing, by its ID.
FIRING_CHANGED: SignalTypeFormat[*tuple[()]] = SignalTypeFormat(f"{DOMAIN}_firing_{{}}")
STALLED, PAUSED, INTERRUPTED = "heating_stalled", "program_paused", "program_interrupted"
POWER_CUT = "power_cut"
# After a restart, the heating rate and the stall's rule go on from this many logged samples.
_RECALLED = 1000


class Supervisor:
    """Feeds the rules with readings, and acts on what they find."""

    def __init__(self, hass: HomeAssistant, log: FiringLog, instrument_id: str) -> None:
        """Start with no firing."""
        self._hass = hass
        self._log = log
        self._id = instrument_id
        self._rules = Supervision()
        self._recorder: Recorder | None = None
        self._ended: Recorder | None = None
        # The last reading, while it answers.
        self._status: Status | None = None
        self._shown: tuple[float | None, Decimal | None] | None = None
        self._needs_name = False
        # The first reading of this run, with its time and the firing that it began.
        self._first: tuple[float, Status, Recorder | None] | None = None

    @property
    def firing(self) -> Firing | None:
        """The running firing."""
        return self._recorder.firing if self._recorder else None

    def take_up(self, firing: Firing, progress: Progress | None) -> None:
        """Carry on with a firing from before a restart. Without `progress`, that can't be done."""
        if progress is None:
            self._close(Recorder(self._log, firing))
        elif self._first and (self._recorder or self._first[2]):
            self._take_up_late(firing, progress, *self._first)
        else:
            self.give_up()
            clock.keep_after(self._hass, progress.seen)
            self._recorder = Recorder(self._log, firing)
            self._restart_rules(progress)
            self._recorder.lose_contact(progress)
            self._follow_alarm_list(progress.seen)
            self._needs_name = firing.name is None and not firing.schedule

    def restate(self) -> None:
        """Store the running firing and the one before it again, whole."""
        if self._ended:
            self._log.add(self._ended.firing)
        if self._recorder:
            self._log.add(self._recorder.firing, self._rules.progress)

    def clock_set_back(self, step: float) -> None:
        """Move the running firing back with the clock, or else the one that has just ended."""
        if recorder := self._recorder or self._ended:
            recorder.move_back(clock.now(self._hass), step, self._rules.progress)
            self._signal_change()
        self._restart_rules(self._rules.progress)

    def give_up(self) -> None:
        """Close the running firing, since its end will never be seen."""
        if recorder := self._recorder:
            self._close(recorder)
            self._recorder, self._rules = None, Supervision()
            self._signal_change()

    def observe(self, observation: Observation) -> None:
        """Take what the instrument has just shown."""
        status = observation.reading.get(STATUS)
        if not isinstance(status, Status):
            self._lose_contact()
        elif status is not self._status:
            self._take(observation.subject, status)

    def note_command(self, command: str, *, may_arrive: bool) -> None:
        """Note a command from Home Assistant, which may be its last act before shutting down."""
        self._rules.note_command(clock.now(self._hass) if may_arrive else None, command)
        if self._recorder:
            self._recorder.save(self._rules.progress)

    def note_alarm(self, time: float, alarm: Alarm, *, is_on: bool) -> None:
        """Log one of the instrument's alarms, if it is firing."""
        if self._recorder is None:
            return
        if is_on:
            self._recorder.open(time, SpanKind.ALARM, alarm.key, alarm.text)
        else:
            self._recorder.close(time, SpanKind.ALARM, alarm.key)
        self._recorder.save(self._rules.progress, sync=False)
        self._signal_change()

    def live(self) -> dict[str, Any] | None:
        """Give the running firing as JSON."""
        if self._recorder is None:
            return None
        now = clock.now(self._hass)
        return views.live(self._recorder.firing, now, self._rules, self._status)

    def _close(self, recorder: Recorder) -> None:
        firing = recorder.firing
        last_seen = firing.samples[-1].time if firing.samples else firing.started
        recorder.finish(clock.now(self._hass), Outcome.UNKNOWN, last_seen, None)

    def _take_up_late(
        self, firing: Firing, last: Progress, time: float, status: Status, begun: Recorder | None
    ) -> None:
        """Join a firing that was begun anew because the log couldn't be read at the start."""
        progress = self._rules.progress
        is_running = begun is self._recorder
        if begun and progress and is_running and continues(last, time, status, after_outage=True):
            begun.join(firing, last.seen)
            progress.started = last.started
            self.restate()
            self._signal_change()
        else:
            self._close(Recorder(self._log, firing))

    def _restart_rules(self, progress: Progress | None) -> None:
        samples = self._recorder.firing.samples[-_RECALLED:] if self._recorder else []
        past = [(sample.time, sample.actual) for sample in samples if sample.actual is not None]
        self._rules, self._status = Supervision(progress, past), None

    def _follow_alarm_list(self, time: float) -> None:
        """Give each alarm that is on an open span, and no other. A kill can part the two."""
        if (recorder := self._recorder) is None:
            return
        alarms = alarm_manager(self._hass).alarms
        on = [a for a in alarms if a.source.instrument_id == self._id and a.is_on]
        for span in recorder.firing.spans:
            if span.kind is SpanKind.ALARM and all(alarm.key != span.alarm for alarm in on):
                recorder.close(time, SpanKind.ALARM, span.alarm)
        for alarm in on:
            if alarm.key != INTERRUPTED:
                self.note_alarm(time, alarm, is_on=True)

    def _lose_contact(self) -> None:
        self._rules.lose_contact()
        if self._status is None:
            return
        self._status = None
        self._show()
        # A line that is set up again has new entities, which must be told afresh.
        self._shown = None
        if self._recorder and (progress := self._rules.progress):
            self._recorder.lose_contact(progress)
            self._signal_change()

    def _take(self, subject: Subject, status: Status) -> None:
        now, manager = clock.now(self._hass), alarm_manager(self._hass)
        limits = Limits.of(manager.watch_settings(subject))
        if self._status is None:
            self._rules.overheating.is_on |= manager.is_on(subject, OVERHEATING)
            if self._rules.progress:
                self._rules.stall.take_up(is_on=manager.is_on(subject, STALLED))
        self._status = status
        news = self._rules.observe(now, status, limits)
        has_news = self._show()
        if news is None:
            return
        if news.ending:
            self._finish(subject, now, status, news.ending, limits)
        if news.advanced and self._recorder:
            self._recorder.mark(now, SpanKind.ADVANCE)
        if news.began:
            self._begin(subject, now, status, news)
        self._first = self._first or (now, status, self._recorder)
        if self._recorder and self._rules.progress:
            has_news |= self._recorder.note(now, status, self._rules.progress)
            self._find_name(self._recorder, status)
        self._set_watches(subject, status, news, limits)
        if news.ending or (has_news and self._recorder):
            self._signal_change()

    def _show(self) -> bool:
        """Give the two sensors their values, and tell whether those are new."""
        end, rate = self._rules.end, self._rules.rate
        if (end, rate) == self._shown:
            return False
        self._shown = end, rate
        values = {
            "program_end": None if end is None else dt_util.utc_from_timestamp(round(end)),
            "heating_rate": rate,
        }
        async_dispatcher_send(self._hass, DERIVED.format(self._id), values)
        return True

    def _begin(self, subject: Subject, now: float, status: Status, news: News) -> None:
        if status.position is None:
            return
        firing = Firing(
            instrument_id=self._id,
            device_id=subject.device_id,
            instrument=device_name(self._hass, subject.device_id, subject.name),
            pattern=status.position.pattern,
            unit=status.unit,
            started=now,
            start_seen=not news.after_outage,
            period=PERIODS[status.tick],
        )
        manager = alarm_manager(self._hass)
        for key in (STALLED, PAUSED, INTERRUPTED, POWER_CUT):
            manager.set_watch(subject, key, False)
        self._recorder, self._needs_name = Recorder(self._log, firing), True
        self._follow_alarm_list(now)

    def _finish(
        self, subject: Subject, now: float, status: Status, ending: Ending, limits: Limits
    ) -> None:
        if (recorder := self._recorder) is None:
            return
        self._recorder, self._ended = None, recorder
        if ending.outcome is Outcome.INTERRUPTED:
            standing = Wording(self._hass).standing(ending.last.position, status)
            recorder.mark(ending.time, SpanKind.INTERRUPTION, standing)
            is_raised = alarm_manager(self._hass).watch_settings(subject).get(INTERRUPTED)
            recorder.firing.alarms += bool(is_raised)
        elif ending.outcome is Outcome.FINISHED and ending.last.advance_sent is not None:
            recorder.mark(ending.time, SpanKind.ADVANCE)
        recorder.finish(now, ending.outcome, ending.time, status)
        self._log.purge(clock.settled_now(self._hass))
        if ending.outcome in (Outcome.FINISHED, Outcome.UNKNOWN):
            name = device_name(self._hass, subject.device_id, subject.name)
            lag = limits.stall.lag * degree(recorder.firing.unit)
            title, message = Wording(self._hass).ending(name, recorder.firing, lag)
            alarm_manager(self._hass).send_notice(subject, title, message)

    def _set_watches(self, subject: Subject, status: Status, news: News, limits: Limits) -> None:
        rules, manager, wording = self._rules, alarm_manager(self._hass), Wording(self._hass)
        for key, is_on in (
            (STALLED, rules.stall.is_on),
            (PAUSED, rules.is_paused(limits)),
            (OVERHEATING, rules.overheating.is_on),
        ):
            reading = wording.standing(status.position, status) if is_on else None
            manager.set_watch(subject, key, is_on, reading)
        if news.power_cut is not None:
            manager.set_watch(subject, POWER_CUT, True, wording.power_cut(news.power_cut, status))
        if news.ending and news.ending.outcome is Outcome.INTERRUPTED:
            reading = wording.standing(news.ending.last.position, status)
            manager.set_watch(subject, INTERRUPTED, True, reading)

    def _find_name(self, recorder: Recorder, status: Status) -> None:
        """Ask the library for the first pattern's name, once that has been read."""
        if not (self._needs_name and recorder.firing.schedule) or status.start_setpoint is None:
            return
        self._needs_name = False
        first = recorder.firing.schedule[0]
        segments = tuple(Segment(step.setpoint, step.seconds) for step in first.steps)
        curve = Curve(first.number, status.unit, status.start_setpoint, segments)
        self._hass.async_create_background_task(self._name(recorder, curve), "name a firing")

    async def _name(self, recorder: Recorder, curve: Curve) -> None:
        if name := await library(self._hass).name_of(curve):
            recorder.firing.name = name
            recorder.save(self._rules.progress if recorder is self._recorder else None)
            self._signal_change()

    def _signal_change(self) -> None:
        async_dispatcher_send(self._hass, FIRING_CHANGED.format(self._id))
