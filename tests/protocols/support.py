"""Reply builders that share no code with the protocols, and ways to judge a parser."""

from functools import cache
import json
from pathlib import Path

from hypothesis import HealthCheck, settings
from pymodbus.framer import FramerRTU
import pytest

from custom_components.panel_instruments import errors
from custom_components.panel_instruments.errors import GarbledReplyError, RefusalError
from custom_components.panel_instruments.protocols.base import ReplyPendingError

PENDING, GARBLED, REFUSED = ReplyPendingError, GarbledReplyError, RefusalError

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=25,
    suppress_health_check=[HealthCheck.too_slow],
)


def outcome(request, data):
    """Give the answer, or the class of our own error. Any other error escapes."""
    try:
        answer = request.parse(data)
    except (PENDING, GARBLED, REFUSED) as error:
        return type(error)
    if isinstance(answer, dict):
        # GW's failures are exceptions, which never compare equal.
        return {key: getattr(value, "code", value) for key, value in answer.items()}
    return answer


def refusal(request, data):
    with pytest.raises(RefusalError) as caught:
        request.parse(data)
    return caught.value


def ask(device, request):
    return request.parse(device.answer(request.frame))


@cache
def english_errors():
    path = Path(errors.__file__).parent / "translations" / "en.json"
    exceptions = json.loads(path.read_text(encoding="utf-8"))["exceptions"]
    return {key: entry["message"] for key, entry in exceptions.items()}


def in_english(error):
    return english_errors()[error.key].format(**error.placeholders)


def hikari_reply(text):
    return b"\x02%s\x03%02X\r" % (text, (sum(text) + 3) % 256)


def rkc_reply(text):
    check = 3
    for byte in text:
        check ^= byte
    return b"\x02%s\x03%c" % (text, check)


def shinko_reply(text, head=b"\x06"):
    return b"%s%s%02X\x03" % (head, text, -sum(text) % 256)


def rtu_reply(message):
    return message + FramerRTU.compute_CRC(message).to_bytes(2)


def ascii_reply(message):
    return b":%s%02X\r\n" % (message.hex().upper().encode(), -sum(message) % 256)


def smdf_reply(data, transaction=b"AB"):
    text = b"RSFF" + transaction + data
    return b"\x02%s%02X\x03" % (text, sum(text) % 256)
