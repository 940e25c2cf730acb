"""Puts firings into words."""

from collections.abc import Iterator
from decimal import Decimal

from homeassistant.core import HomeAssistant

from ..devices.pcb1.firing import Status
from ..devices.pcb1.firing_plan import Position
from ..translate import lookup
from .firing import OVERHEATING, Firing, SpanKind
from .rules.ending import Outcome

# Gaps that add up to fewer seconds can't hide a peak, so a message leaves them out.
_NOTABLE_GAP = 120


class Wording:
    """The texts of one language."""

    def __init__(self, hass: HomeAssistant, language: str | None = None) -> None:
        """Use Home Assistant's language, or another whose translations have been loaded."""
        self._hass = hass
        self._language = language

    def text(self, key: str, **placeholders: object) -> str:
        """Give one of the texts about firings."""
        template = lookup(self._hass, f"common.firing_{key}", self._language) or key
        return template.format_map(placeholders)

    def program_state(self, state: str) -> str:
        """Name a state as the `program_state` sensor does."""
        path = f"entity.sensor.program_state.state.{state}"
        return lookup(self._hass, path, self._language) or state

    def program(self, firing: Firing) -> str:
        """Name what was fired."""
        key = "named_pattern" if firing.name else "pattern"
        return self.text(key, name=firing.name, pattern=firing.pattern)

    def duration(self, seconds: float) -> str:
        """Give a length of time, to the minute unless it is under one."""
        if round(seconds) < 60:
            return self.text("seconds", seconds=round(seconds))
        hours, minutes = divmod(round(seconds / 60), 60)
        return self.text("hours" if hours else "minutes", hours=hours, minutes=minutes)

    def standing(self, position: Position | None, status: Status) -> str:
        """Give the reading of a watch: where the program stands or stood, and the PV."""
        parts = [self.text("position", **position._asdict())] if position else []
        if status.pv is not None:
            parts.append(self.text("pv", value=quantity(status.pv, status.unit)))
        if status.setpoint is not None and status.position == position:
            parts.append(self.text("setpoint", value=quantity(status.setpoint, status.unit)))
        return ", ".join(parts)

    def power_cut(self, seconds: float, status: Status) -> str:
        """Give the reading of `power_cut`, which lay within an outage of these seconds."""
        standing = self.standing(status.position, status)
        return self.text("power_cut", standing=standing, duration=self.duration(seconds))

    def ending(self, instrument: str, firing: Firing, far_below: float) -> tuple[str, str]:
        """Give the title and the message for a firing that finished, or ended unseen.

        A peak that is `far_below` the setpoint's, or further, is pointed out.
        """
        how = "finished" if firing.outcome is Outcome.FINISHED else "unseen"
        ended = firing.ended or firing.started
        lines = [
            self.text(
                f"{how}_message",
                instrument=instrument,
                program=self.program(firing),
                duration=self.duration(firing.duration(ended)),
                peak="-" if firing.peak is None else quantity(firing.peak, firing.unit),
            )
        ]
        gaps = (span for span in firing.spans if span.kind is SpanKind.GAP)
        unwatched = sum(max(min(gap.end or ended, ended) - gap.start, 0) for gap in gaps)
        if unwatched >= _NOTABLE_GAP:
            lines.append(self.text("partly_watched", duration=self.duration(unwatched)))
        if firing.peak is not None:
            planned = max(_setpoints(firing), default=firing.peak)
            if planned - firing.peak >= far_below:
                lines.append(self.text("fell_short", planned=quantity(planned, firing.unit)))
        if not firing.start_seen:
            lines.append(self.text("start_unseen"))
        if any(span.alarm == OVERHEATING for span in firing.spans):
            how = "overheated"
            lines.append(self.text("overheated"))
        return self.text(f"{how}_title", instrument=instrument), "\n".join(lines)


def _setpoints(firing: Firing) -> Iterator[float]:
    """Give the setpoints that it followed, and its steps' targets, which an advance cuts off."""
    patterns = firing.patterns
    for sample in firing.samples:
        if sample.planned:
            yield sample.planned
        if sample.step and (pattern := patterns.get(sample.pattern or 0)):
            yield from (float(s.setpoint) for s in pattern.steps[sample.step - 1 : sample.step])


def quantity(value: Decimal | float, unit: str | None) -> str:
    """Give a value with its unit."""
    number = value if isinstance(value, Decimal) else f"{value:g}"
    return f"{number} {unit}" if unit else str(number)
