"""Compares an AE500 with its manual."""

from collections.abc import AsyncIterator
from decimal import Decimal
from functools import partial

from ...line import Link, Turn
from ...protocols import rkc
from ..findings import ANSWERED, REFUSED, Finding, assumed_scale, compare, form_of_reply, outcome
from .dialogue import Dialogue
from .points import IDENTIFIERS, KEYS, MEASUREMENTS, OPTION_OF, PV, is_allowed

_ALARM_SETPOINTS = ("A1", "A2", "A3", "A4")


async def check(link: Link, address: int, unit: str | None) -> AsyncIterator[Finding]:
    """Poll each identifier, then try the chain and the form of the data."""
    dialogue = Dialogue(address)
    values: dict[str, Decimal] = {}
    answers: dict[str, str] = {}
    for identifier in IDENTIFIERS:
        value, got = await outcome(dialogue.poll(link, identifier))
        answers[identifier] = REFUSED if value is None and got == ANSWERED else got
        if value is not None:
            values[identifier] = value
    for identifier, got in answers.items():
        is_fitted = identifier not in OPTION_OF or any(i in values for i in OPTION_OF[identifier])
        if is_fitted:
            yield compare("item", ANSWERED, got, about=identifier)
        elif got != REFUSED:
            yield compare("ae500_unfitted", REFUSED, got, about=identifier)
        if identifier in values and not is_allowed(identifier, values[identifier]):
            yield compare("range", "0-1", str(values[identifier]), about=identifier)
    if measurements := [identifier for identifier in MEASUREMENTS if identifier in values]:
        _, got = await outcome(dialogue.chain(link, measurements))
        yield compare("ae500_chain", ANSWERED, got)
        form, got = await outcome(link.converse(partial(_form_of_data, address, measurements[0])))
        yield compare("ae500_digits", ANSWERED, form or got)
    for identifier in (PV, *_ALARM_SETPOINTS):
        if identifier in values:
            yield assumed_scale(KEYS[identifier], values[identifier], unit)


async def _form_of_data(address: int, identifier: str, turn: Turn) -> str:
    poll = partial(rkc.poll, address, identifier)
    try:
        return await turn.exchange(form_of_reply(poll(any_form=True), poll()))
    finally:
        await turn.send(rkc.END)
