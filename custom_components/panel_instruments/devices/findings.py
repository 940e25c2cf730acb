"""How a unit compares with what its driver assumes, and what it lacks."""

from collections.abc import Awaitable
from enum import StrEnum
from typing import Any, NamedTuple

from ..errors import GarbledReplyError, NoReplyError, RefusalError
from ..protocols.base import Request

# The ways in which a request can end. A refusal's code may follow, as in "refused 02".
ANSWERS = ANSWERED, REFUSED, NO_REPLY, GARBLED = ("answered", "refused", "no_reply", "garbled")


class Result(StrEnum):
    """A check's verdict."""

    AGREES = "agrees"
    DIFFERS = "differs"
    NOT_TESTED = "not_tested"


class Finding(NamedTuple):
    """One assumption, put to the test.

    Its texts are `common.check_<check>` and `common.check_<check>_advice`. `expected` and `got`
    are in no language: numbers, names from the manual, or one of ANSWERS.
    """

    check: str
    result: Result
    expected: str = ""
    got: str = ""
    # Where a check is made several times: a point's key, or an item as the manual writes it.
    about: str = ""


class Missing(NamedTuple):
    """Something that the manual promises and this unit doesn't give."""

    # As the manual writes it, such as B1 or 6006H.
    item: str
    # The keys of the points that are lost with it.
    points: tuple[str, ...] = ()
    # A lost function that is no point. Its text is `common.missing_<function>`.
    function: str | None = None


def compare(
    check: str, expected: str, got: str, *, agrees: bool | None = None, about: str = ""
) -> Finding:
    """Make a finding. Unless `agrees` is given, it agrees if the two texts are equal."""
    is_same = got == expected if agrees is None else agrees
    return Finding(check, Result.AGREES if is_same else Result.DIFFERS, expected, got, about)


def assumed_scale(key: str, value: object, unit: str | None = None) -> Finding:
    """List a point's value, which only the owner can compare with the unit's display."""
    got = "" if value is None else f"{value} {unit or ''}".strip()
    return Finding("scale", Result.NOT_TESTED, got=got, about=key)


async def outcome[T](read: Awaitable[T]) -> tuple[T | None, str]:
    """Give a read's answer, if any, and how it ended. Trouble with the port is still raised."""
    try:
        return await read, ANSWERED
    except RefusalError as refusal:
        return None, refused(refusal)
    except NoReplyError as error:
        if error.key != NO_REPLY:
            raise
        return None, NO_REPLY
    except GarbledReplyError:
        return None, GARBLED


def form_of_reply(lenient: Request[Any], strict: Request[Any]) -> Request[str]:
    """Give a request that tells whether its reply also satisfies the `strict` parser.

    Sending `strict` itself would make an odd reply look like another master's traffic.
    """

    def parse(data: bytes) -> str:
        lenient.parse(data)
        return ANSWERED if strict.is_answered_by(data) else GARBLED

    return Request(lenient.frame, parse, lenient.reply_size)


def refused(refusal: RefusalError) -> str:
    """Give a refusal as a finding quotes it."""
    return GARBLED if refusal.key == "garbled_reply" else f"{REFUSED} {refusal.code:02X}"
