"""Each firing as CSV."""

import asyncio
from collections.abc import AsyncIterator
from itertools import batched

from aiohttp import web
from homeassistant.core import HomeAssistant
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from .. import typed_input
from ..const import DOMAIN
from ..records.firings.firing import Firing
from ..runtime.access import may_read
from ..runtime.firing import CSV_PATH, find, sheet
from ..runtime.firing.wording import Wording
from ..runtime.messages import load_language
from ..runtime.recording.periods import local_time
from .responses import Rows, csv_response, http_errors

_PAGE_SIZE = 200


def register(hass: HomeAssistant) -> None:
    """Serve it to users who are logged in, or who bring a signed path."""
    if "http" in hass.config.components:
        hass.http.register_view(FiringView)


class FiringView(HomeAssistantView):
    """Sends a firing of an instrument that the user may read, also while it runs."""

    url = CSV_PATH
    name = f"api:{DOMAIN}:firing"

    async def get(self, request: web.Request, firing_id: str) -> web.StreamResponse:
        """Send the file."""
        hass, language = request.app[KEY_HASS], request.query.get("language") or None
        with http_errors(hass):
            typed_input.check_size({"language": language})
            wording = Wording(hass, await load_language(hass, language))
            firing = await find(hass, firing_id)
            if firing is None or not may_read(hass, request["hass_user"], firing.device_id):
                raise web.HTTPNotFound(text=wording.text("not_found"))
            filename = f"firing-{local_time(firing.started):%Y-%m-%d-%H%M}.csv"
            return await csv_response(request, filename, _pages(firing, wording))


async def _pages(firing: Firing, wording: Wording) -> AsyncIterator[Rows]:
    for page in batched(sheet.rows(firing, wording), _PAGE_SIZE, strict=False):
        yield page
        # Writing to a fast connection never waits, so this is what lets other tasks run.
        await asyncio.sleep(0)
