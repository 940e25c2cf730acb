"""Turns a table's rows into steps."""

from collections.abc import Mapping
from decimal import Decimal
import re

from ...errors import InputError
from ..rules import units, values
from ..rules.schedule import Note, Step
from . import cells as cell_text
from .headings import PACES, Column, Role

# Kiln controllers take their longest hold, 99.59, to mean for ever.
_ENDLESS_HOLD = (99 * 60 + 59) * 60


class RowReader:
    """Reads one row after another, and notes what it assumes."""

    def __init__(self, columns: Mapping[Role, Column], unit: str) -> None:
        """Start with no steps."""
        self._columns = columns
        self.unit = unit
        self.start: Decimal | None = None
        self.steps: list[Step] = []
        self.notes: list[Note] = []

    def read(self, cells: Mapping[Role, str], line: int) -> None:
        """Add a row's ramp, and then its hold."""
        if not cells[Role.TARGET]:
            raise InputError("schedule_needs_value", field=self._columns[Role.TARGET].heading)
        if cells[Role.START]:
            self._begin_at(self._temperature(cells, Role.START), line)
        setpoint, hold = self._temperature(cells, Role.TARGET), self._seconds(cells, Role.HOLD)
        is_level = setpoint == (self.steps[-1].setpoint if self.steps else self.start)
        if cells[Role.RATE] and not is_level:
            self.steps.append(self._by_rate(cells[Role.RATE], setpoint, line))
        # Beside rates, the time of a row that only holds is that hold's.
        elif cells[Role.TIME] and not (is_level and hold and Role.RATE in self._columns):
            self.steps.append(Step(setpoint, self._seconds(cells, Role.TIME), line=line))
        elif cells[Role.TOTAL]:
            before = sum(step.seconds or 0 for step in self.steps)
            if (seconds := self._seconds(cells, Role.TOTAL) - before - hold) < 0:
                raise InputError("schedule_total_too_short", value=cells[Role.TOTAL])
            if seconds or not is_level:
                self.steps.append(Step(setpoint, seconds, line=line))
        elif not is_level:
            pace = next(self._columns[role] for role in PACES if role in self._columns)
            raise InputError("schedule_needs_value", field=pace.heading)
        if hold == _ENDLESS_HOLD and re.fullmatch("99[.,:]59", cells[Role.HOLD]):
            self._note("endless_hold", line=line, value=cells[Role.HOLD])
            self.steps.append(Step(setpoint, line=line))
        elif hold:
            self.steps.append(Step(setpoint, hold, line=line))

    def _begin_at(self, start: Decimal, line: int) -> None:
        if not self.steps:
            self.start = start
        elif start != self.steps[-1].setpoint:
            self._note("start_jump", line=line)
            self.steps.append(Step(start, 0, line=line))

    def _by_rate(self, text: str, setpoint: Decimal, line: int) -> Step:
        column = self._columns[Role.RATE]
        # A rate's heading can name another unit than the target's.
        unit, number = column.unit or self.unit, cell_text.number(text, column)
        rate = values.rate(number, column.heading, unit, period=column.seconds_each or 3600)
        if rate is not None and not values.stands_for_full_rate(rate, unit):
            rate = units.convert(rate, unit, self.unit, difference=True)
            return Step(setpoint, rate=units.bounded(rate, column.heading), line=line)
        if re.search("[0-9]", text):
            self._note("full_rate", line=line, value=text)
        return Step(setpoint, 0, wait=True, line=line)

    def _temperature(self, cells: Mapping[Role, str], role: Role) -> Decimal:
        column = self._columns[role]
        unit = column.unit or self.unit
        value = values.temperature(cell_text.number(cells[role], column), column.heading, unit)
        return units.bounded(units.convert(value, unit, self.unit), column.heading)

    def _seconds(self, cells: Mapping[Role, str], role: Role) -> int:
        if not (text := cells[role]):
            return 0
        column = self._columns[role]
        if cell_text.is_displayed_time(text, column):
            self._note("hours_dot_minutes", column=column.heading)
        elif not (column.seconds_each or column.clock) and re.fullmatch("0*[1-9][0-9.]*", text):
            self._note("minutes_assumed", column=column.heading)
        return cell_text.seconds(text, column)

    def _note(self, key: str, **placeholders: object) -> None:
        if (note := Note(key, placeholders)) not in self.notes:
            self.notes.append(note)
