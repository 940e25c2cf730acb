"""One demo and one Chromium for all of the dashboard's tests, since both are slow to start."""

from playwright.async_api import expect
import pytest_asyncio

from harness.browser import launch_chromium, new_page, visit
from harness.demo import DASHBOARD_PATH, run_demo

from ..log import complaints
from .checks import PATIENCE_MS, watch_for_errors

# The tests switch this monitor off on purpose.
SWITCHED_OFF = "Panel 12 is unavailable"


@pytest_asyncio.fixture(scope="package", loop_scope="session")
async def demo():
    async with run_demo(calm=True) as demo:
        yield demo
        unexpected = [c for c in complaints(demo.home_assistant.log) if SWITCHED_OFF not in c]
        assert unexpected == []


@pytest_asyncio.fixture(scope="package", loop_scope="session")
async def chromium():
    expect.set_options(timeout=PATIENCE_MS)
    async with launch_chromium() as browser:
        yield browser
    expect.set_options(timeout=None)


@pytest_asyncio.fixture(loop_scope="session")
async def open_page(demo, chromium):
    """Give a function that opens a path with an empty cache. A console error fails the test."""
    pages, errors = [], []

    async def open_page(path=f"/{DASHBOARD_PATH}", **options):
        page = await new_page(chromium, demo.home_assistant.url, **options)
        pages.append(page)
        page.set_default_timeout(PATIENCE_MS)
        watch_for_errors(page, errors)
        await visit(page, path)
        return page

    yield open_page
    for page in pages:
        await page.close()
    assert errors == []
