"""Opens a Home Assistant's frontend in the system's Chromium."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
import json
import shutil
from typing import Literal

from playwright.async_api import Browser, Page, async_playwright

from .config_dir import HOST, TIME_ZONE
from .errors import HarnessError
from .instance import HomeAssistant
from .login import USERNAME, log_in

BROWSER_NAMES = ("chromium", "chromium-browser", "google-chrome")
OFFLINE_FLAGS = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    f"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE {HOST}",
)


@asynccontextmanager
async def launch_chromium() -> AsyncIterator[Browser]:
    """Yield a browser that can reach nothing but loopback."""
    executable = next(filter(None, map(shutil.which, BROWSER_NAMES)), None)
    if executable is None:
        raise HarnessError(f"None of {', '.join(BROWSER_NAMES)} is on PATH")
    async with (
        async_playwright() as playwright,
        await playwright.chromium.launch(executable_path=executable, args=OFFLINE_FLAGS) as browser,
    ):
        yield browser


async def new_page(
    browser: Browser,
    url: str,
    *,
    language: str = "en",
    theme: Literal["light", "dark"] = "light",
    size: tuple[int, int] = (1280, 900),
    username: str = USERNAME,
) -> Page:
    """Return a blank page with an empty cache, logged in to the Home Assistant at `url`."""
    tokens = await log_in(url, language, username)
    stored = {
        # Marked as expired, so that the frontend fetches a token of its own at once.
        "hassTokens": tokens | {"hassUrl": url, "clientId": f"{url}/", "expires": 0},
        "selectedLanguage": language,
    }
    return await browser.new_page(
        base_url=url,
        locale=language,
        timezone_id=TIME_ZONE,
        color_scheme=theme,
        # Animations cost time without a GPU, and would be caught halfway in a picture.
        reduced_motion="reduce",
        viewport={"width": size[0], "height": size[1]},
        # The frontend's service worker reloads the page when it takes over.
        service_workers="block",
        storage_state={
            "origins": [
                {
                    "origin": url,
                    "localStorage": [
                        {"name": name, "value": json.dumps(value)} for name, value in stored.items()
                    ],
                }
            ]
        },
    )


async def visit(page: Page, path: str) -> None:
    """Load a path such as `/history`, and wait until the frontend has started."""
    await page.goto(path)
    await page.locator("home-assistant-main").wait_for(state="attached")
    await page.locator("#ha-launch-screen").wait_for(state="detached")


@asynccontextmanager
async def open_frontend(
    home_assistant: HomeAssistant,
    path: str = "/",
    *,
    language: str | None = None,
    theme: Literal["light", "dark"] = "light",
    size: tuple[int, int] = (1280, 900),
) -> AsyncIterator[Page]:
    """Yield a page that is logged in as the owner. `page.goto` takes paths such as `/history`."""
    language = language or home_assistant.language
    async with launch_chromium() as browser:
        page = await new_page(
            browser, home_assistant.url, language=language, theme=theme, size=size
        )
        await visit(page, path)
        yield page
