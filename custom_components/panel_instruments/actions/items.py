"""Reads and writes the items of NestBus cards."""

from collections.abc import Mapping, Sequence
from itertools import chain, groupby, repeat
from typing import Any, NamedTuple

from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers.dispatcher import async_dispatcher_send

from .. import typed_input
from ..devices.smdf import SmdfDriver
from ..devices.smdf.declared import DeclaredKind, DeclaredPoint
from ..devices.smdf.gateway import Written
from ..errors import InputError, LineError, PanelError
from ..line import Link, Priority
from ..protocols import smdf
from ..protocols.nestbus import CARDS
from ..runtime.signals import OPERATED, OPERATING, Operation, Subject
from ..translate import error_text
from .calls import find_instrument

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
    written: list[Written] = []

    async def write(link: Link) -> None:
        for entry in entries:
            async_dispatcher_send(call.hass, OPERATING, _operation(call, instrument.subject, entry))
        try:
            for card, run in groupby(entries, lambda entry: entry.card):
                lost = next(filter(_is_lost, (each.result for each in written)), None)
                written.extend(await _write_card(driver, link, card, list(run), lost))
        finally:
            driver.stored_writes += any(each.result is True for each in written)
            _signal_writes(call, instrument.subject, entries, written)

    await instrument.perform(lambda link: instrument.commands.in_turn(lambda: write(link)))
    results = [(entry, each.result) for entry, each in zip(entries, written, strict=True)]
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


async def _write_card(
    driver: SmdfDriver, link: Link, card: int, entries: Sequence[_Entry], lost: object
) -> list[Written]:
    # Going on would write to a gateway that has dropped out, whenever it comes back.
    if lost:
        return [Written(PanelError("not_sent", reason=lost))] * len(entries)
    try:
        await driver.require_same_card(link, card)
    except PanelError as error:
        return [Written(error)] * len(entries)
    texts = {entry.item: entry.text for entry in entries}
    numbers = {entry.item for entry in entries if entry.is_number}
    outcomes = await driver.gateway.write_items(link, card, texts, numbers)
    return [outcomes[item] for item in texts]


def _operation(call: ServiceCall, subject: Subject, entry: _Entry) -> Operation:
    key = DeclaredPoint(DeclaredKind.ITEM, entry.card, *entry.item).key
    return Operation(subject, "setting", key, call.context)


def _signal_writes(
    call: ServiceCall, subject: Subject, entries: Sequence[_Entry], written: Sequence[Written]
) -> None:
    """Signal the write of each item, also of those that a shutdown cut off."""
    cut_off = Written(PanelError("interrupted", name=subject.name))
    for entry, (result, old) in zip(entries, chain(written, repeat(cut_off)), strict=False):
        operation = _operation(call, subject, entry)._replace(
            old=None if old is None else smdf.decode_text(old),
            new=smdf.decode_text(entry.text),
            error=result if isinstance(result, PanelError) else None,
        )
        async_dispatcher_send(call.hass, OPERATED, operation)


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
