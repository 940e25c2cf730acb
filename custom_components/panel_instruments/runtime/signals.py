"""The dispatcher signals by which the features follow all instruments."""

from collections.abc import Collection, Mapping, Sequence
from typing import Literal, NamedTuple

from homeassistant.core import Context
from homeassistant.util.signal_type import SignalType, SignalTypeFormat

from ..const import DOMAIN
from ..devices.model import InstrumentConfig
from ..devices.points import Point, Reading
from ..errors import PanelError
from .alarm_flags import AlarmChange


class Subject(NamedTuple):
    """The instrument that a signal is about."""

    # The IDs of its subentry, its line's entry and its device.
    instrument_id: str
    line_id: str
    device_id: str
    config: InstrumentConfig

    @property
    def name(self) -> str:
        """The name that it was set up with."""
        return self.config.name


class Observation(NamedTuple):
    """An instrument as it has just been shown."""

    subject: Subject
    # False while its device is disabled, and once it has been stopped.
    polled: bool
    # None until it has answered, or failed to.
    online: bool | None
    error: PanelError | None
    # The same tuple until a point changes.
    points: tuple[Point, ...]
    # Empty unless it is online.
    reading: Reading
    # The keys of the alarms that were on when it last answered.
    active: Collection[str]
    # The alarms that this reading raised or cleared.
    changes: Sequence[AlarmChange] = ()
    # When a poll last got its answer, on the event loop's clock. A write is observed too, and so
    # is each minute's error rate, so an observation that says `online` is no answer.
    answered_at: float = 0


class Operation(NamedTuple):
    """A setting or a command that somebody asked for, and how that ended."""

    subject: Subject
    kind: Literal["setting", "command"]
    key: str
    context: Context | None
    old: object = None
    new: object = None
    unit: str | None = None
    error: PanelError | None = None


OBSERVED: SignalType[Observation] = SignalType(f"{DOMAIN}_observed")
# Before the first frame of a command, since a poll can show its effect before OPERATED does.
OPERATING: SignalType[Operation] = SignalType(f"{DOMAIN}_operating")
OPERATED: SignalType[Operation] = SignalType(f"{DOMAIN}_operated")
# With the ID of an instrument that was deleted, alone or with its line.
REMOVED: SignalType[str] = SignalType(f"{DOMAIN}_removed")
# To one instrument, by its ID: values of its points that its driver can't work out.
DERIVED: SignalTypeFormat[Mapping[str, object]] = SignalTypeFormat(f"{DOMAIN}_derived_{{}}")
