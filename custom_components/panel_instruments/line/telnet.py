"""Notices that a port which was given as a raw socket speaks Telnet, and so doubles each FFH."""

import math
import re
from typing import Any

from ..protocols.base import Request

# IAC, then WILL or DO and an option, or any two such commands. FF FE alone may be turnaround.
_GREETING = re.compile(rb"\xff[\xfb\xfd][\x00-\x31]|(\xff[\xfb-\xfe][\x00-\x31]){2}")
# Noise can add one FFH, so it takes two replies with doubled ones, within this many seconds.
_REPEAT_TIME = 30.0


class Telnet:
    """What one connection has shown. Not every Telnet server sends a greeting."""

    def __init__(self, *, is_possible: bool) -> None:
        """Only a raw socket can be a Telnet port without our knowing."""
        self.is_found = False
        self._is_possible = self._awaits_greeting = is_possible
        self._doubled_at = -math.inf

    def hear(self, data: bytes) -> None:
        """Look for a greeting in the first bytes."""
        if self._awaits_greeting and _GREETING.match(data):
            self.is_found = True
        self._awaits_greeting = False

    def restore(self, request: Request[Any], reply: bytes, sent_at: float) -> bytes:
        """Give the reply as the instrument sent it, so that no alarm is missed meanwhile."""
        single = reply.replace(b"\xff\xff", b"\xff")
        if single == reply or not self._is_possible:
            return reply
        if request.is_answered_by(reply) or not request.is_answered_by(single):
            return reply
        self.is_found |= 0 < sent_at - self._doubled_at < _REPEAT_TIME
        self._doubled_at = sent_at
        return single if self.is_found else reply
