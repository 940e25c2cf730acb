"""What every page of the dashboard is held to."""

import re
from urllib.parse import urlsplit

from harness.config_dir import HOST
from harness.process import CHECKOUT

PATIENCE_MS = 60_000
PHONE = (390, 844)
AXE = CHECKOUT / "frontend/node_modules/axe-core/axe.min.js"
# Home Assistant gets its logos, and its card picker's pictures, from the internet.
# The tests are cut off from it.
ITS_OWN_PICTURES = re.compile(r"/api/brands/|^https://\w+\.home-assistant\.io/")


def watch_for_errors(page, errors):
    """Collect console errors, uncaught exceptions and requests to other hosts."""

    def on_console(message):
        if message.type == "error" and not ITS_OWN_PICTURES.search(message.location["url"]):
            errors.append(f"{message.text} at {message.location['url']}")

    def on_request(request):
        is_outside = urlsplit(request.url).hostname not in (HOST, None)
        if is_outside and not ITS_OWN_PICTURES.search(request.url):
            errors.append(f"A request left for {request.url}")

    page.on("console", on_console)
    page.on("pageerror", lambda error: errors.append(f"{error.message}\n{error.stack}"))
    page.on("request", on_request)


async def serious_findings(card):
    """Run axe-core on the element that a locator finds."""
    if not await card.page.evaluate("'axe' in window"):
        await card.page.add_script_tag(path=AXE)
    results = await card.evaluate("card => axe.run(card, {resultTypes: ['violations']})")
    assert results["passes"], "axe-core found nothing to check"
    return [
        (violation["id"], node["html"], node["failureSummary"])
        for violation in results["violations"]
        for node in violation["nodes"]
        if node["impact"] in ("serious", "critical")
    ]
