"""Reads and writes the items of NestBus cards."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any, NamedTuple

from homeassistant.core import HomeAssistant, ServiceCall

from .. import typed_input
from ..devices.smdf import SmdfDriver
from ..errors import InputError, LineError, PanelError
from ..line import Link, Priority
from ..protocols import smdf
from ..protocols.nestbus import CARDS
from ..runtime.messages import error_text
from .targets import find_instrument

MOST_ITEMS = 500
_ADDRESS_FIELDS = {"card": CARDS, "group": range(256), "item": range(256)}
_NAMED_IN_ERRORS = 10


class _Entry(NamedTuple):
    card: int
    item: smdf.Item
    text: bytes
    is_number: bool

    @property
    def address(self) -> dict[str, int]:
        return {"card": self.card, **self.item._asdict()}


async def read_items(call: ServiceCall) -> Mapping[str, Any]:
    """Give each item's text, or its error."""
    names = ("device_id", "items", "with_names")
    fields = typed_input.record(call.data, call.service, names, ["items"])
    named = typed_input.boolean(fields.get("with_names", False), "with_names")
    entries = _parse(fields["items"], with_values=False)
    instrument, driver = find_instrument(call, SmdfDriver)

    async def read(link: Link) -> list[dict[str, Any]]:
        by_card: dict[int, list[smdf.Item]] = {}
        for entry in dict.fromkeys(entries):
            by_card.setdefault(entry.card, []).append(entry.item)
        outcomes = {
            card: await driver.gateway.read_items(link, card, items, named=named)
            for card, items in by_card.items()
        }
        return [
            entry.address | _read_result(call.hass, outcomes[entry.card][entry.item], named=named)
            for entry in entries
        ]

    return {"items": await instrument.perform(read, Priority.BULK, writes=False)}


async def write_items(call: ServiceCall) -> Mapping[str, Any]:
    """Write items in the order given. Without a response to tell of failures, they are raised."""
    fields = typed_input.record(call.data, call.service, ("device_id", "items"), ["items"])
    entries = _parse(fields["items"], with_values=True)
    instrument, driver = find_instrument(call, SmdfDriver)

    async def write(link: Link) -> list[bool | PanelError]:
        results: list[bool | PanelError] = []
        for card, entries_of_card in groupby(entries, lambda entry: entry.card):
            run = list(entries_of_card)
            # Going on would write to a gateway that has dropped out, whenever it comes back.
            if lost := next(filter(_is_lost, results), None):
                results += [PanelError("not_sent", reason=lost)] * len(run)
                continue
            texts = {entry.item: entry.text for entry in run}
            numbers = {entry.item for entry in run if entry.is_number}
            outcomes = await driver.gateway.write_items(link, card, texts, numbers)
            results += [outcomes[item] for item in texts]
        driver.stored_writes += any(result is True for result in results)
        return results

    outcomes = await instrument.perform(
        lambda link: instrument.commands.in_turn(lambda: write(link))
    )
    results = list(zip(entries, outcomes, strict=True))
    instrument.refresh()
    failed = [(entry, result) for entry, result in results if isinstance(result, PanelError)]
    if failed and not call.return_response:
        places = [f"{e.card}/{e.item.group}/{e.item.item}" for e, _ in failed[:_NAMED_IN_ERRORS]]
        raise PanelError(
            "items_failed", count=len(failed), items=", ".join(places), reason=failed[0][1]
        )
    return {
        "items": [
            entry.address
            | (
                _failure(call.hass, result)
                if isinstance(result, PanelError)
                else {"written": result}
            )
            for entry, result in results
        ],
        "failed": len(failed),
    }


def _is_lost(result: bool | PanelError) -> bool:
    if isinstance(result, PanelError) and isinstance(
        why := result.placeholders.get("reason"), PanelError
    ):
        return _is_lost(why)
    return isinstance(result, LineError)


def _parse(items: object, *, with_values: bool) -> list[_Entry]:
    names = [*_ADDRESS_FIELDS, "value"] if with_values else list(_ADDRESS_FIELDS)
    entries: list[_Entry] = []
    for position, given in enumerate(typed_input.sequence(items, "items", MOST_ITEMS), 1):
        field = f"items #{position}"
        fields = typed_input.record(given, field, names, names)
        card, group, item = (
            typed_input.whole_number(fields[name], f"{field} {name}", allowed)
            for name, allowed in _ADDRESS_FIELDS.items()
        )
        text = _encode(fields["value"], f"{field} value") if with_values else b""
        entry = _Entry(card, smdf.Item(group, item), text, not isinstance(fields.get("value"), str))
        if with_values and any(other[:2] == entry[:2] for other in entries):
            raise InputError("item_repeated", field=field)
        entries.append(entry)
    return entries


def _encode(value: object, field: str) -> bytes:
    if not isinstance(value, str):
        return smdf.encode_text(f"{typed_input.decimal_number(value, field):f}", field)
    # Full-width digits make a number too, but any other text goes as it was typed.
    number = typed_input.clean(value)
    is_number = value.replace("\u3000", " ").isprintable() and typed_input.is_number(number)
    return smdf.encode_text(number if is_number else value, field)


def _read_result(
    hass: HomeAssistant, outcome: bytes | PanelError, *, named: bool
) -> dict[str, Any]:
    if isinstance(outcome, PanelError):
        return _failure(hass, outcome)
    if not named:
        return {"value": smdf.decode_text(outcome)}
    name, text = outcome[: smdf.NAME_SIZE], outcome[smdf.NAME_SIZE :]
    return {"name": smdf.decode_text(name).removesuffix(":"), "value": smdf.decode_text(text)}


def _failure(hass: HomeAssistant, error: PanelError) -> dict[str, Any]:
    return {"error": error.key, "message": error_text(hass, error)}
