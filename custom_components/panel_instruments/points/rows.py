"""What every source of points gives: rows, and what it left out."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from ..devices.other_makes.declaration import MOST_POINTS, Declaration
from ..errors import InputError


class Skipped(NamedTuple):
    """Something in the source that isn't taken over."""

    name: str
    reason: InputError


@dataclass(slots=True)
class Imported:
    """The points of one source. They have no keys yet."""

    points: list[Declaration] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)

    def add(self, point: Declaration) -> None:
        """Take a point, unless it is one too many."""
        if len(self.points) >= MOST_POINTS:
            raise InputError("too_many_points", max=MOST_POINTS)
        self.points.append(point)

    def skip(self, name: object, reason: InputError) -> None:
        """List something as left out. A huge file can't make the list huge."""
        if len(self.skipped) < MOST_POINTS:
            self.skipped.append(Skipped(str(name)[:100], reason))


@contextmanager
def in_row(number: int, name: object) -> Iterator[None]:
    """Name the row in an error: a file's line, or a list's entry."""
    try:
        yield
    except InputError as error:
        raise InputError("point_row", row=number, name=name or "—", reason=error) from error
