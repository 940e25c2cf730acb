"""Each firing as a sheet to print, and as CSV: its schedule, and then its samples and events."""

import asyncio
from collections.abc import AsyncIterator, Iterator
from heapq import merge
from itertools import batched, chain
from operator import itemgetter

from aiohttp import web
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from .. import typed_input
from ..actions.access import may_read
from ..api.downloads import PageView, Rows, csv_response, http_errors
from ..api.spreadsheet import Cell
from ..const import DOMAIN
from ..devices.pcb1.firing_plan import Pattern
from ..errors import InputError
from ..records.notes import notes_on_firing
from ..runtime.clock import local_time, now
from ..translate import load_language
from ..typed_input.times import clock
from .firing import Firing, Span, SpanKind
from .manager import firing_manager
from .rules.stall import degree
from .sheet import Sheet
from .wording import Wording, quantity

# A time, and the cells that follow those of the time.
type _Line = tuple[float, list[Cell]]

_HEADINGS = ("time", "minutes", "pattern", "step", "state", "planned", "actual", "output", "event")
CSV_PATH = f"/api/{DOMAIN}/firings/{{firing_id}}.csv"
SHEET_PATH = f"/api/{DOMAIN}/firings/{{firing_id}}.html"
_PAGE_SIZE = 200
# A soak's band in °C, unless the request gives one, and the widest.
_BAND, _WIDEST_BAND = 5, 1000


def register(hass: HomeAssistant) -> None:
    """Serve it to users who are logged in, or who bring a signed path."""
    if "http" in hass.config.components:
        hass.http.register_view(FiringView)
        hass.http.register_view(SheetView)


class FiringView(HomeAssistantView):
    """Sends a firing of an instrument that the user may read, also while it runs."""

    url = CSV_PATH
    name = f"api:{DOMAIN}:firing"

    async def get(self, request: web.Request, firing_id: str) -> web.StreamResponse:
        """Send the file."""
        hass = request.app[KEY_HASS]
        with http_errors(hass):
            firing, language = await _requested(request, firing_id)
            wording = Wording(hass, language)
            filename = f"firing-{local_time(firing.started):%Y-%m-%d-%H%M}.csv"
            return await csv_response(request, filename, _pages(firing, wording))


class SheetView(PageView):
    """Shows the sheet of a firing of an instrument that the user may read."""

    url = SHEET_PATH
    name = f"api:{DOMAIN}:firing_sheet"

    async def page(self, request: web.Request) -> bytes:
        """Give the sheet."""
        hass = request.app[KEY_HASS]
        firing, language = await _requested(request, request.match_info["firing_id"])
        band = _BAND * degree(firing.unit)
        if given := request.query.get("band"):
            band = float(typed_input.in_unit(given, "band", firing.unit))
        if not 0 <= band <= _WIDEST_BAND:
            raise InputError("out_of_range", field="band", value=given, min=0, max=_WIDEST_BAND)
        notes, site = await notes_on_firing(hass, str(firing.id)), hass.config.location_name
        sheet = Sheet(firing, notes, band, site, now(hass), language, Wording(hass, language))
        return await hass.async_add_executor_job(sheet.render)


async def _requested(request: web.Request, firing_id: str) -> tuple[Firing, str]:
    """Give the firing, and the language to put it in."""
    hass = request.app[KEY_HASS]
    typed_input.check_size(dict(request.query))
    language = await load_language(hass, request.query.get("language") or None)
    firing = await firing_manager(hass).find(firing_id)
    if firing is None or not may_read(hass, request["hass_user"], firing.device_id):
        raise web.HTTPNotFound(text=Wording(hass, language).text("not_found"))
    return firing, language


async def _pages(firing: Firing, wording: Wording) -> AsyncIterator[Rows]:
    for page in batched(_rows(firing, wording), _PAGE_SIZE, strict=False):
        yield page
        # Writing to a fast connection never waits, so this is what lets other tasks run.
        await asyncio.sleep(0)


def _rows(firing: Firing, wording: Wording) -> Iterator[list[Cell]]:
    """Give the headings, the schedule, and then samples and events in the order of time."""
    unit = f" ({firing.unit})" if firing.unit else ""
    yield [wording.text(f"column_{heading}", unit=unit) for heading in _HEADINGS]
    for time, cells in chain(_opening(firing, wording), _course(firing, wording)):
        yield [local_time(time), round((time - int(firing.started)) / 60, 1), *cells]


def _event(time: float, text: str) -> _Line:
    return int(time), [*[None] * 6, text]


def _opening(firing: Firing, wording: Wording) -> Iterator[_Line]:
    key = "event_started" if firing.start_seen else "event_found"
    start = wording.text(key, instrument=firing.instrument, program=wording.program(firing))
    yield _event(firing.started, start)
    for pattern in firing.schedule:
        yield from (_event(firing.started, text) for text in _schedule(firing, pattern, wording))


def _course(firing: Firing, wording: Wording) -> Iterator[_Line]:
    samples: Iterator[_Line] = (
        (time, [pattern, step, state and wording.program_state(state), planned, pv, output, None])
        for time, planned, pv, output, pattern, step, state in firing.samples
    )
    events = [event for span in firing.spans for event in _span_events(firing, span, wording)]
    if firing.ended is not None:
        events.append(_event(firing.ended, wording.text(f"outcome_{firing.outcome}")))
    events.sort(key=itemgetter(0))
    return merge(samples, events, key=itemgetter(0))


def _span_events(firing: Firing, span: Span, wording: Wording) -> Iterator[_Line]:
    if span.kind is SpanKind.EDIT:
        for text in _schedule(firing, span.pattern, wording) if span.pattern else ():
            yield _event(span.start, wording.text("event_edit", text=text))
        return
    yield _event(span.start, wording.text(f"event_{span.kind}", text=span.text))
    if span.kind.is_moment:
        return
    # What lasted to the end was cut off by it; an alarm, say, has not cleared.
    if span.end is not None and (span.kind is SpanKind.GAP or span.end != firing.ended):
        yield _event(span.end, wording.text(f"event_{span.kind}_over", text=span.text))


def _schedule(firing: Firing, pattern: Pattern, wording: Wording) -> Iterator[str]:
    """Describe a pattern, a step to a line. Steps at its end that do nothing are left out."""
    used = [n for n, step in enumerate(pattern.steps, 1) if step.seconds != 0 or step.wait]
    for number, step in enumerate(pattern.steps[: max(used, default=0)], 1):
        text = wording.text(
            "step_for_ever" if step.seconds is None else "step",
            pattern=pattern.number,
            step=number,
            setpoint=quantity(step.setpoint, firing.unit),
            time=clock(step.seconds or 0),
        )
        band = quantity(pattern.wait_band, firing.unit)
        yield wording.text("step_wait", text=text, band=band) if step.wait else text
    if pattern.repeat:
        yield wording.text("repeat", pattern=pattern.number, count=pattern.repeat)
    if pattern.link:
        yield wording.text("link", pattern=pattern.number)
