"""What all downloads share: errors as HTTP statuses, and CSV that streams."""

from collections.abc import AsyncIterable, Iterable, Iterator
from contextlib import contextmanager, suppress
from urllib.parse import quote

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized

from ..errors import InputError, PanelError
from ..translate import error_text
from .spreadsheet import BYTE_ORDER_MARK, Cell, encode_rows

type Rows = Iterable[Iterable[Cell]]


@contextmanager
def http_errors(hass: HomeAssistant) -> Iterator[None]:
    """Turn our errors into responses with a translated text."""
    try:
        yield
    except PanelError as error:
        status = web.HTTPBadRequest if isinstance(error, InputError) else web.HTTPServiceUnavailable
        raise status(text=error_text(hass, error)) from error
    except Unauthorized as error:
        # Home Assistant would answer 401, which counts as a failed login and can ban the address.
        raise web.HTTPForbidden from error


async def csv_response(
    request: web.Request, filename: str, pages: AsyncIterable[Rows]
) -> web.StreamResponse:
    """Send a CSV file, holding one page of its rows at a time. The first has the headings."""
    response = web.StreamResponse(
        headers={
            hdrs.CONTENT_TYPE: "text/csv; charset=utf-8",
            hdrs.CONTENT_DISPOSITION: f"attachment; filename*=UTF-8''{quote(filename, safe='')}",
            hdrs.CACHE_CONTROL: "no-store",
        }
    )
    # The user may cancel the download.
    with suppress(ConnectionError):
        try:
            async for rows in pages:
                if not response.prepared:
                    await response.prepare(request)
                    await response.write(BYTE_ORDER_MARK)
                await response.write(encode_rows(rows))
        except PanelError:
            if not (response.prepared and request.transport):
                raise
            # It is too late for a status, and a file that ends early must not look complete.
            request.transport.abort()
    return response
