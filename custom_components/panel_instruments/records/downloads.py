"""The journal as CSV, and the report as a page and as CSV."""

import asyncio
from collections.abc import AsyncIterator, Collection
from datetime import timedelta
from decimal import Decimal
from itertools import batched
import re

from aiohttp import web
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from .. import typed_input
from ..api.downloads import BACK, SIGNATURE, PageView, Rows, csv_response, http_errors
from ..api.spreadsheet import Cell
from ..const import DOMAIN
from ..runtime.clock import local_time, now
from . import periods
from .actions import FILTERS, make_query, readable_devices
from .names import Names, names_in
from .queries import Query
from .record import END_OF_TIME, Record, RecordKind
from .recording import recording
from .report.content import Report
from .report.page import render
from .report.table import csv_rows
from .reporting import Reporter

_LISTS = ("device_id", "kind")
# A page is formatted on the event loop, which this many rows hold up for a few milliseconds.
_CSV_PAGE = 250
_HEADINGS = (
    *("kind", "instrument", "name", "reading", "peak", "old", "new", "unit"),
    *("user", "automation", "note", "error", "until", "key", "alarm_id", "device_id"),
    *("value", "topic", "written", "note_id", "corrects", "firing_id"),
)
_NUMBER_IN_READING = re.compile(r"-?[0-9]+(\.[0-9]+)?(?=[ ,、]|$)")


def register(hass: HomeAssistant) -> None:
    """Serve them to users who are logged in, or who bring a signed path."""
    if "http" in hass.config.components:
        hass.http.register_view(JournalView)
        hass.http.register_view(ReportView)
        hass.http.register_view(ReportCsvView)


class JournalView(HomeAssistantView):
    """Streams the records that the user may read."""

    url = f"/api/{DOMAIN}/journal.csv"
    name = f"api:{DOMAIN}:journal"

    async def get(self, request: web.Request) -> web.StreamResponse:
        """Send the file."""
        hass = request.app[KEY_HASS]
        with http_errors(hass):
            fields = _fields(request, FILTERS)
            query = await make_query(hass, request["hass_user"], fields)
            pages = _pages(hass, query, await names_in(hass, fields.get("language")))
            last = query.end - 1 if query.end < END_OF_TIME else now(hass)
            times = [query.start, last] if 0 < query.start < END_OF_TIME else [max(last, 0)]
            days = dict.fromkeys(f"{local_time(time):%Y-%m-%d}" for time in times)
            return await csv_response(request, f"journal-{'_'.join(days)}.csv", pages)


class ReportView(PageView):
    """Shows a period of the instruments that the user may read, ready to print."""

    url = f"/api/{DOMAIN}/report"
    name = f"api:{DOMAIN}:report"

    async def page(self, request: web.Request) -> bytes:
        """Give the report."""
        return await request.app[KEY_HASS].async_add_executor_job(render, await _gather(request))


class ReportCsvView(HomeAssistantView):
    """Gives the report's figures."""

    url = f"/api/{DOMAIN}/report.csv"
    name = f"api:{DOMAIN}:report_csv"

    async def get(self, request: web.Request) -> web.StreamResponse:
        """Send the file."""
        hass = request.app[KEY_HASS]
        with http_errors(hass):
            report = await _gather(request)
        rows = await hass.async_add_executor_job(csv_rows, report)

        async def pages() -> AsyncIterator[Rows]:
            for page in batched(rows, _CSV_PAGE, strict=False):
                yield page
                await asyncio.sleep(0)

        filename = f"report-{report.period.first}_{report.period.last}.csv"
        return await csv_response(request, filename, pages())


async def _gather(request: web.Request) -> Report:
    hass, user = request.app[KEY_HASS], request["hass_user"]
    fields = _fields(request, ("month", "start", "end", "device_id", "language"))
    period = periods.period(fields, local_time(now(hass)).date())
    devices = await readable_devices(hass, user, fields.get("device_id"))
    names = await names_in(hass, fields.get("language"))
    return await Reporter(hass, user, period, names).gather(devices)


def _fields(request: web.Request, allowed: Collection[str]) -> dict[str, object]:
    """Read the query string. A list may be repeated, or have commas."""
    given: dict[str, object] = {}
    for key in set(request.query) - {SIGNATURE, BACK}:
        joined = ",".join(filter(None, request.query.getall(key)))
        given[key] = joined.split(",") if joined and key.lower() in _LISTS else joined
    typed_input.check_size(given)
    return typed_input.record(given, request.path, allowed)


async def _pages(hass: HomeAssistant, query: Query, names: Names) -> AsyncIterator[Rows]:
    # The headings go with the first page, so that an unreadable journal gets an error status.
    time = names.text("common.journal_time").format(zone=hass.config.time_zone)
    rows: list[list[Cell]] = [[time, *(names.text(f"common.journal_{h}") for h in _HEADINGS)]]
    async for records in recording(hass).journal.pages(query, _CSV_PAGE):
        yield [*rows, *(_row(record, names) for record in records)]
        rows = []


def _row(record: Record, names: Names) -> list[Cell]:
    cells: dict[str, Cell] = record._asdict() | {
        "kind": names.kind(record),
        "name": names.subject(record),
        "until": None if record.until is None else local_time(record.until),
        "written": None if record.written is None else local_time(record.written),
        "user": names.who(record),
        "value": None,
        "topic": None,
    }
    if number := _NUMBER_IN_READING.match(record.reading or ""):
        cells["value"] = Decimal(number[0])
    if record.kind == RecordKind.NOTE:
        cells["topic"] = names.text(f"selector.topic.options.{record.key}")
    if record.seconds is not None:
        length = timedelta(seconds=round(record.seconds))
        wording = "held_off" if record.circumstance else "excursions"
        cells["note"] = names.text(f"common.journal_{wording}").format(
            count=record.excursions, time=length
        )
    return [local_time(record.time), *(cells[heading] for heading in _HEADINGS)]
