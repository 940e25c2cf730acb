"""Devices that answer as those in a diagnostics file did."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
import json
from os import PathLike
from pathlib import Path
import re
from typing import Any, NamedTuple

from . import modbus
from .device import Device
from .devices.converter import Converter
from .devices.rkc_link import LinkState, RkcLink
from .envelopes import ENVELOPES
from .faults import Reply
from .framing import DelimitedFramer, Framer
from .line import Line
from .wire import ACK, ETX, NAK, STX

_FORMAT_VERSION = 1
_SMDF_COMMAND = re.compile(rb"(\x02[A-Z]{2}[0-9A-F]{4})(..)(.*)..\x03", re.DOTALL)
_SMDF_REPLY = re.compile(rb"(\x02RSFF)(..)([^\x03]*)([0-9A-F]{2})\x03", re.DOTALL)
_REGISTER_READS = (3, 4)


class Answer(NamedTuple):
    """What one request drew. Silence is empty."""

    sent: bytes
    received: bytes
    delay: float
    # For an RKC ACK, the poll and the ACKs before it.
    after: bytes = b""


class Recording(NamedTuple):
    """One address of a report."""

    protocol: str
    address: int
    answers: Sequence[Answer]
    # Its converter's mode and ID.
    converter: tuple[str, int] | None = None
    converter_is_silent: bool = False


class Report(NamedTuple):
    """The part of a diagnostics file that can be replayed."""

    baudrate: int
    framing: str
    echo: bool
    recordings: Sequence[Recording]


class Replayed(Device):
    """It has no state: a request always draws the recorded bytes, after the recorded delay."""

    def __init__(self, recording: Recording) -> None:
        self.protocol, self.address = recording.protocol, recording.address
        self._envelope = ENVELOPES.get(self.protocol)
        super().__init__(self._make_framer())
        self._is_relayed = recording.converter is not None
        self._answers = {a.after + _without_transaction(a.sent): a for a in recording.answers}
        self._dialogue = b""
        # Requests that it left unanswered because the report doesn't hold them.
        self.unrecorded: list[bytes] = []

    def __repr__(self) -> str:
        return f"Replayed({self.address}, {self.protocol!r})"

    def is_addressed(self, request: bytes) -> bool:
        """Accept sound frames for this address. An RKC link has matched that already."""
        if self._envelope is None:
            return self.protocol == "rkc" or _SMDF_COMMAND.fullmatch(request) is not None
        message = self._envelope.open(request)
        return message is not None and message.address == self.address

    def respond(self, request: bytes) -> Reply | None:
        """Look the request up. A NAK draws the last block again."""
        if request != NAK:
            before = self._dialogue if request == ACK else b""
            self._dialogue = before + _without_transaction(request)
        if (answer := self._answers.get(self._dialogue) or self._from_registers(request)) is None:
            if self._dialogue not in self.unrecorded:
                self.unrecorded.append(self._dialogue)
            return None
        if isinstance(link := self.framer, RkcLink) and link.state is not LinkState.NEXT_TEXT:
            link.state = LinkState.VERDICT if STX in answer.received else LinkState.IDLE
        if not answer.received:
            return None
        data = _renumbered(answer, request) if self.protocol == "smdf" else answer.received
        return Reply(data, max(0, answer.delay - self._added_by_line(answer)))

    def _make_framer(self) -> Framer | None:
        if self._envelope is not None:
            return self._envelope.delimiters and DelimitedFramer(*self._envelope.delimiters)
        return (
            RkcLink(lambda: self.address) if self.protocol == "rkc" else DelimitedFramer(STX, ETX)
        )

    def _added_by_line(self, answer: Answer) -> float:
        """Return the part of a recorded delay that the simulated line adds by itself."""
        if self.line is None:
            return 0
        relayed = len(answer.sent + answer.received) if self._is_relayed else 0
        return relayed * self.line.byte_time + (0 if self.framer else self.line.uart.rtu_silence)

    def _from_registers(self, request: bytes) -> Answer | None:
        """Answer a Modbus read from other reads that, between them, held all its registers."""
        if not self.protocol.startswith("modbus") or (envelope := self._envelope) is None:
            return None
        if (wanted := envelope.open(request)) is None or wanted.body[0] not in _REGISTER_READS:
            return None
        function, words, delay = wanted.body[:1], dict[object, bytes](), 0.0
        for answer in self._answers.values():
            asked, reply = envelope.open(answer.sent), envelope.open(answer.received)
            if asked and reply and asked.body[:1] == reply.body[:1] == function:
                held = re.findall(rb"..", reply.body[2:], re.DOTALL)
                words.update(zip(modbus.describe(asked.body).reads, held, strict=False))
                delay = answer.delay
        with suppress(KeyError, modbus.ModbusError):
            data = modbus.counted_words(words[n] for n in modbus.registers_to_read(wanted.body[1:]))
            return Answer(request, envelope.seal(self.address, function + data), delay)
        return None


def read_report(source: str | PathLike[str] | Mapping[str, Any]) -> Report:
    """Read a diagnostics file, or its contents. Raise ValueError if it can't be replayed."""
    content = source if isinstance(source, Mapping) else json.loads(Path(source).read_bytes())
    try:
        # Home Assistant's download puts the integration's part under `data`.
        data = content.get("data", content)
        if (version := data.get("format_version")) != _FORMAT_VERSION:
            raise ValueError(f"format_version is {version}, and only {_FORMAT_VERSION} is replayed")
        recordings = [_recording(each) for each in (*data["instruments"], *data["other_addresses"])]
        # An echo is expected until the first reply tells.
        has_reply = any(answer.received for each in recordings for answer in each.answers)
        echo, settings = data["line"]["echo_expected"] and has_reply, data["settings"]
        report = Report(int(settings["baudrate"]), str(settings["framing"]), echo, recordings)
    except (AttributeError, LookupError, TypeError) as error:
        raise ValueError(f"not a line's diagnostics: {error!r}") from error
    if not recordings:
        raise ValueError("it holds no instrument, and no address that replied")
    return report


def replay(line: Line, report: Report) -> list[Replayed]:
    """Attach a device for each instrument of a report, then for each other address that replied."""
    line.echo = report.echo
    converters: dict[tuple[str, int], Converter] = {}
    devices = []
    for recording in report.recordings:
        side: Line | Converter = line
        if place := recording.converter:
            if place not in converters:
                device_side = Line(line.baudrate, line.framing)
                converters[place] = line.attach(Converter(*place, "passed", device_side))
            side = converters[place]
            side.powered &= not recording.converter_is_silent
        devices.append(side.attach(Replayed(recording)))
    return devices


def _recording(entry: Mapping[str, Any]) -> Recording:
    settings = entry["settings"]
    if (protocol := settings["protocol"]) not in (*ENVELOPES, "rkc", "smdf"):
        raise ValueError(f"no simulated device speaks {protocol}")
    answers = [
        Answer(
            bytes.fromhex(answer["sent"]),
            bytes.fromhex(answer["received"]),
            answer.get("delay_ms", 0) / 1000,
            bytes.fromhex(answer.get("after", "")),
        )
        for answer in entry["answers"]
    ]
    mode = settings.get("converter_mode", "none")
    converter = None if mode == "none" else (mode, int(settings["converter_id"], 16))
    is_silent = entry.get("last_error") == "converter_silent"
    return Recording(protocol, int(settings["address"]), answers, converter, is_silent)


def _without_transaction(request: bytes) -> bytes:
    """Drop an SMDF command's transaction ID and checksum, which differ every time."""
    command = _SMDF_COMMAND.fullmatch(request)
    return command[1] + command[3] if command else request


def _renumbered(answer: Answer, request: bytes) -> bytes:
    """Give an SMDF's reply the request's transaction ID. A checksum that was wrong stays wrong."""
    old, new = answer.sent[7:9], request[7:9]

    def renumber(reply: re.Match[bytes]) -> bytes:
        if reply[2] != old:
            return reply[0]
        checksum = (int(reply[4], 16) - sum(old) + sum(new)) & 0xFF
        return reply[1] + new + reply[3] + b"%02X" % checksum + ETX

    return _SMDF_REPLY.sub(renumber, answer.received)
