"""What happened on the line shortly before a soak found something wrong."""

from collections import deque
from zlib import crc32

# Longer than an alarm may take, so that all that held it up is included.
SECONDS = 130
_MOST_NOTES = 20_000
_FINDINGS_TRACED = 3


class Findings(list):
    """What a soak found wrong. The first few keep the frames and faults that led up to them."""

    def __init__(self, line, now):
        super().__init__()
        self.traces = []
        self._now = now
        self._notes = deque(maxlen=_MOST_NOTES)
        # Of every frame and its time, so two runs of a seed can be compared.
        self.checksum = 0
        line.on_frame = self._note_frame

    def _note_frame(self, record):
        self.checksum = crc32(b"%.4f %b" % (record.start, record.data), self.checksum)
        self.note(record.sender, record.data)

    def note(self, *what):
        # As text, which a soak's count of live objects leaves out.
        self._notes.append((self._now(), " ".join(map(str, what))))

    def append(self, finding):
        super().append(finding)
        if len(self.traces) < _FINDINGS_TRACED:
            now = self._now()
            self.traces.append(
                f"Before: {finding}\n"
                + "\n".join(
                    f"{at - now:8.3f} {what}" for at, what in self._notes if at > now - SECONDS
                )
            )
