"""The journal as CSV, and the monthly report."""

from collections.abc import AsyncIterator, Collection
from datetime import timedelta

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from .. import typed_input
from ..api.downloads import Rows, csv_response, http_errors
from ..api.spreadsheet import Cell
from ..const import DOMAIN
from ..runtime.clock import local_time, now
from . import periods
from .actions import FILTERS, make_query, readable_devices
from .names import Names, names_in
from .queries import Query
from .record import Record
from .recording import recording
from .reporting import MonthlyReport

_LISTS = ("device_id", "kind")
_SIGNATURE = "authSig"
# A page is formatted on the event loop, which this many rows hold up for a few milliseconds.
_CSV_PAGE = 250
_HEADINGS = (
    *("kind", "instrument", "name", "reading", "peak", "old", "new", "unit"),
    *("user", "automation", "note", "error", "until", "key", "alarm_id", "device_id"),
)
_REPORT_HEADERS = {
    hdrs.CACHE_CONTROL: "no-store",
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
}


def register(hass: HomeAssistant) -> None:
    """Serve both to users who are logged in, or who bring a signed path."""
    if "http" in hass.config.components:
        hass.http.register_view(JournalView)
        hass.http.register_view(ReportView)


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
            filename = f"journal-{local_time(now(hass)):%Y-%m-%d}.csv"
            return await csv_response(request, filename, pages)


class ReportView(HomeAssistantView):
    """Shows a month of the instruments that the user may read, ready to print."""

    url = f"/api/{DOMAIN}/report"
    name = f"api:{DOMAIN}:report"

    async def get(self, request: web.Request) -> web.Response:
        """Send the page."""
        hass, user = request.app[KEY_HASS], request["hass_user"]
        with http_errors(hass):
            fields = _fields(request, ("month", "device_id", "language"))
            this_month = f"{local_time(now(hass)):%Y-%m}"
            first_day = periods.month(fields.get("month", this_month), "month")
            devices = await readable_devices(hass, user, fields.get("device_id"))
            names = await names_in(hass, fields.get("language"))
            page = await MonthlyReport(hass, user, first_day, names).page(devices)
        return web.Response(
            body=page, content_type="text/html", charset="utf-8", headers=_REPORT_HEADERS
        )


def _fields(request: web.Request, allowed: Collection[str]) -> dict[str, object]:
    """Read the query string. A list may be repeated, or have commas."""
    given: dict[str, object] = {}
    for key in set(request.query) - {_SIGNATURE}:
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
    }
    if record.seconds is not None:
        length = timedelta(seconds=round(record.seconds))
        cells["note"] = names.text("common.journal_excursions").format(
            count=record.excursions, time=length
        )
    return [local_time(record.time), *(cells[heading] for heading in _HEADINGS)]
