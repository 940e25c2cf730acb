"""Checks and traffic as JSON. Errors appear by their keys, since a message may name a host."""

from datetime import UTC, datetime
from typing import Any

from ..line.traffic import Exchange, Transcript
from ..line.wire import TracedFrame
from ..runtime.stored import dump_instrument
from .examination import Examination


def dump_frame(frame: TracedFrame) -> dict[str, str]:
    """Give bytes that were sent or received."""
    return {"at": _time(frame.at), frame.direction: _hex(frame.data)}


def dump_exchange(exchange: Exchange) -> dict[str, Any]:
    """Give a request and its reply."""
    optional = {"after": _hex(exchange.after), "error": exchange.error}
    return {
        "at": _time(exchange.at),
        "sent": _hex(exchange.sent),
        "received": _hex(exchange.received),
        "delay_ms": round(1000 * exchange.delay, 1),
    } | {key: value for key, value in optional.items() if value}


def dump_transcript(transcript: Transcript) -> dict[str, Any]:
    """Give an address's last failures, and its latest answer to each request."""
    return {
        "failures": [
            dump_exchange(failure.exchange)
            | {
                "times": failure.times,
                "last_at": _time(failure.last_at),
                "frames": list(map(dump_frame, failure.frames)),
            }
            for _, failure in transcript.failures
        ],
        "answers": list(map(dump_exchange, transcript.answers.values())),
    }


def dump_check(examination: Examination) -> dict[str, Any]:
    """Give a check, with the settings that the instrument had then."""
    return {
        "at": _time(examination.started_at),
        "settings": dump_instrument(examination.config),
        "stage": examination.stage,
        "delays_ms": list(examination.delays_ms),
        "latency_ms": examination.latency_ms,
        "findings": [finding._asdict() for finding in examination.findings],
    }


def _time(timestamp: float) -> str:
    return datetime.fromtimestamp(timestamp, UTC).isoformat(timespec="milliseconds")


def _hex(data: bytes) -> str:
    return data.hex(" ").upper()
