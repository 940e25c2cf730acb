"""What all downloads share: errors as HTTP statuses, printable pages, and CSV that streams."""

from collections.abc import AsyncIterable, Iterable, Iterator
from contextlib import contextmanager, suppress
from html import escape
from http import HTTPStatus
import re
from urllib.parse import quote

from aiohttp import hdrs, web
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.http import KEY_AUTHENTICATED, KEY_HASS, HomeAssistantView

from ..errors import InputError, PanelError
from ..translate import error_text, load_language, lookup
from .spreadsheet import BYTE_ORDER_MARK, Cell, encode_rows

type Rows = Iterable[Iterable[Cell]]

# In a page's address: its signature, and the path of the dashboard that opened it.
SIGNATURE, BACK = "authSig", "back"
_LOCAL_PATH = re.compile(r"(/[\w-]+)+")
_PAGE_HEADERS = {
    hdrs.CACHE_CONTROL: "no-store",
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
}


class PageView(HomeAssistantView):
    """A page to print, for a user who is logged in or who brings a signed path."""

    # `get` checks it. Home Assistant would count the reload of an old tab as a failed login.
    requires_auth = False

    async def get(self, request: web.Request, **_parts: str) -> web.Response:
        """Send the page, or the way back to it if its signature has run out."""
        hass, status = request.app[KEY_HASS], HTTPStatus.OK
        if request.get(KEY_AUTHENTICATED):
            with http_errors(hass):
                body = await self.page(request)
        elif SIGNATURE in request.query:
            body, status = await _way_back(hass, request), HTTPStatus.FORBIDDEN
        else:
            raise web.HTTPUnauthorized
        return web.Response(
            body=body,
            status=status,
            content_type="text/html",
            charset="utf-8",
            headers=_PAGE_HEADERS,
        )

    async def page(self, request: web.Request) -> bytes:
        """Give the HTML. The parts of its path are in `request.match_info`."""
        raise NotImplementedError


async def _way_back(hass: HomeAssistant, request: web.Request) -> bytes:
    language = await load_language(hass, request.query.get("language"))
    back = request.query.get(BACK, "")
    text, link = (
        escape(lookup(hass, f"common.page_{key}", language) or "") for key in ("expired", "back")
    )
    return (
        f'<!doctype html><html lang="{language}">'
        '<meta name="viewport" content="width=device-width">'
        f'<title>{link}</title><body style="font-family: sans-serif; margin: 2em"><p>{text}</p>'
        f'<p><a href="{back if _LOCAL_PATH.fullmatch(back) else "/"}">{link}</a></p></html>'
    ).encode()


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
