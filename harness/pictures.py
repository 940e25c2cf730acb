"""Follows the manual's walkthroughs in Chromium, and saves their pictures in docs/images.

Controls are found by the names that the manual gives them, so a renamed one stops the run.
"""

import asyncio
from decimal import Decimal
from io import BytesIO
import re

from PIL import Image
from playwright.async_api import Locator, Page, expect

from simulator import Line, demo_facility, precise_event_loop, serve_tcp
from simulator.devices.pcb1 import items

from .browser import open_frontend, visit
from .demo import DASHBOARD_PATH, Demo, run_demo
from .instance import run_home_assistant
from .panel import DOMAIN
from .phone import Phone
from .process import CHECKOUT

IMAGES = CHECKOUT / "docs/images"
# Long enough for a scan, and for the demo's firing to reach its fifth step.
PATIENCE_MS = 300_000
# Charts and dialogs give no sign that they have finished drawing.
DRAWING_SECONDS = 2
WIDE, NARROW = (1540, 1000), (800, 1600)
OVERVIEW = f"/{DASHBOARD_PATH}"
INTEGRATION_PAGE = f"/config/integrations/integration/{DOMAIN}"
PHONE_NAME = "My phone"
INSULATION_CONTACT = 0b010
BISQUE = """\
First bisque
Rate (°C/h), Target (°C), Hold (min)
80, 200, 30
120, 600, 0
150, 900, 20
"""


async def save(name: str, *parts: Locator, height: float | None = None) -> None:
    """Save the rectangle round some parts of a page, or only its top."""
    page = parts[0].page
    await parts[0].scroll_into_view_if_needed()
    await page.mouse.move(0, 0)
    await asyncio.sleep(DRAWING_SECONDS)
    boxes = [box for part in parts if (box := await part.bounding_box())]
    left, top = min(box["x"] for box in boxes), min(box["y"] for box in boxes)
    right = max(box["x"] + box["width"] for box in boxes)
    bottom = max(box["y"] + box["height"] for box in boxes)
    shot = await page.screenshot(
        clip={"x": left, "y": top, "width": right - left, "height": height or bottom - top}
    )
    # With a palette, the file is a third of the size.
    picture = Image.open(BytesIO(shot)).convert("RGB")
    picture = picture.quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=1)
    picture.save(IMAGES / f"{name}.png", optimize=True)
    print(f"{name}.png", flush=True)


async def press(within: Page | Locator, name: str) -> None:
    """Click the button of exactly this name."""
    await within.get_by_role("button", name=name, exact=True).click()


async def go(page: Page, path: str, size: tuple[int, int] = NARROW) -> None:
    """Open a path in a window of this size."""
    await page.set_viewport_size({"width": size[0], "height": size[1]})
    await visit(page, path)


def form(page: Page) -> Locator:
    """Give the open dialog of a form."""
    return page.locator("dialog-data-entry-flow dialog")


async def add_instruments(page: Page, port: str) -> None:
    """Follow docs/start/set-up.md as far as the scan's result."""
    await go(page, "/config/integrations")
    await press(page, "Add integration")
    chooser = page.locator("dialog-add-integration")
    await chooser.get_by_role("textbox").fill("Panel Instruments")
    await chooser.get_by_role("button", name="Panel Instruments").click()
    dialog = page.locator("dialog-data-entry-flow")
    await dialog.get_by_role("button", name="Port").click()
    await dialog.get_by_role("option", name="Enter manually").click()
    await dialog.get_by_role("textbox", name="Port").fill(port)
    await press(dialog, "Submit")
    await dialog.get_by_role("button", name="Scan the line").click()
    await expect(dialog.get_by_role("switch", name="Thorough scan")).to_be_visible()
    await press(dialog, "Start")
    await expect(dialog.get_by_role("checkbox", name="AE500")).to_be_checked()
    await save("scan", form(page))
    await press(dialog, "Add")
    await dialog.get_by_role("button", name=re.compile("Finish|Close")).last.click()
    # A closing dialog steps back in history, which would undo the next page's load.
    await page.wait_for_function("!history.state?.dialog")


async def choose_phone(page: Page, phone: Phone) -> None:
    """Make an automation from the shipped blueprint, and send the test from the dashboard."""
    await go(page, "/config/blueprint/dashboard")
    await page.get_by_text("Panel Instruments: alarms to your phone").click()
    editor = page.locator("blueprint-automation-editor")
    await editor.get_by_text("Select an entity").first.click()
    await page.get_by_text(PHONE_NAME).first.click()
    await save("blueprint", editor.locator("ha-card").first)
    await press(page, "Save")
    await page.wait_for_url(re.compile(r"/edit/\d"))
    await go(page, "/panel-instruments")
    async with phone.pushes() as pushes:
        await press(page, "Send a test")
        await press(page, "Send")
        await pushes.next()


async def add_dashboard(page: Page) -> None:
    """Add the dashboard as a new owner does."""
    await go(page, "/config/lovelace/dashboards")
    await press(page, "Add dashboard")
    await page.locator("ha-dialog-new-dashboard").get_by_text("Panel Instruments").first.click()
    await press(page, "Create")
    await page.wait_for_function("!history.state?.dialog")


async def set_up() -> None:
    """Start with an empty Home Assistant, a phone, and the demo's instruments on a line."""
    line = Line(9600, "8N1")
    facility = demo_facility(line)
    line.detach(facility.converter)
    line.detach(facility.meter)
    server = await serve_tcp(line)
    async with (
        run_home_assistant(extra_yaml="mobile_app:") as home_assistant,
        open_frontend(home_assistant) as page,
    ):
        page.set_default_timeout(PATIENCE_MS)
        phone = await Phone.register(home_assistant.client, PHONE_NAME)
        await add_instruments(page, server.url)
        await add_dashboard(page)
        await choose_phone(page, phone)
    await server.close()


async def acknowledge(page: Page, note: str, picture: str | None = None) -> None:
    """Answer the only alarm on the list."""
    card = page.locator("panel-instruments-alarms")
    await card.get_by_role("listitem").get_by_role("button", name="Acknowledge").click()
    await card.get_by_label("Note").fill(note)
    if picture:
        await save(picture, card.get_by_role("dialog"))
    await press(card.get_by_role("dialog"), "Acknowledge")
    await expect(card).to_contain_text("Acknowledged, still on")


async def start_limit(page: Page, instrument: str, preset: str) -> Locator:
    """Fill in a new limit from a preset, and give the dialog."""
    await press(page.locator("panel-instruments-group").filter(has_text=instrument), "Limits")
    dialog = page.locator("panel-instruments-limits").get_by_role("dialog")
    await press(dialog, "Add a limit")
    await press(dialog, preset)
    return dialog


async def cold_store(page: Page, demo: Demo) -> None:
    """Follow docs/start/cold-store.md, from a store that has no limit yet."""
    client, values = demo.home_assistant.client, demo.facility.cold_store.values
    store = {"device_id": await demo.instruments["cold_store"].device_id()}
    listed = await client.call_action(f"{DOMAIN}.list_limits", store, return_response=True)
    (limit,) = listed["limits"]
    await client.call_action(f"{DOMAIN}.delete_limit", {"limit_id": limit["limit_id"]})
    await go(page, OVERVIEW, (500, 3000))
    group = page.locator("panel-instruments-group").filter(has_text="Cold store")
    await expect(group).to_contain_text("Alarm 1 setpoint")
    await save("cold-store", group)
    await group.locator(".plus").first.click()
    await demo.instruments["cold_store"].wait_for("alarm_setpoint_1", "-14.9")

    await go(page, OVERVIEW)
    dialog = await start_limit(page, "Cold store", "Freezer")
    await dialog.get_by_label("Unless this is on").select_option(label="Defrost")
    await save("limit", dialog)
    await press(dialog, "Save")
    row = dialog.get_by_role("listitem").filter(has_text="Too warm")
    await expect(row).to_contain_text("for 45 min")
    await save("limits", dialog)
    await press(row, "Change")
    await dialog.get_by_label("Delay").fill("")
    await press(dialog, "Save")
    await press(dialog, "Close")

    card = page.locator("panel-instruments-alarms")
    values.update(M1=Decimal("-14.2"))
    await expect(card).to_contain_text("Cold store: Too warm")
    values.update(M1=Decimal("-13.6"))
    await expect(card).to_contain_text("now -13.6")
    await save("cold-store-alarm", card)
    await acknowledge(page, "The door was left open. Shut it.", "acknowledge")
    values.update(M1=Decimal("-19.6"))
    await expect(card).to_contain_text("No alarms")

    await page.get_by_role("tab", name="Records").click()
    await page.get_by_role("combobox", name="Month").select_option(index=0)
    async with page.expect_popup() as popup:
        await press(page, "Open report")
    report = await popup.value
    section = report.locator("section").filter(has=report.get_by_role("heading", name="Cold store"))
    await section.evaluate("section => section.scrollIntoView()")
    await save("report", section, height=480)
    await report.close()


async def switchboard(page: Page, demo: Demo) -> None:
    """Follow docs/start/switchboard.md."""
    await go(page, INTEGRATION_PAGE, (800, 2600))
    row = page.locator("ha-config-sub-entry-row").filter(has_text="Workshop panel")
    await row.get_by_role("button", name="Reconfigure instrument").click()
    dialog = page.locator("dialog-data-entry-flow")
    watches = dialog.locator("ha-form-expandable").filter(has_text="Watches")
    await watches.get_by_text("Watches", exact=True).click()
    await save("watches", watches)
    await press(dialog, "Submit")
    await expect(dialog).to_contain_text("Measuring mode")
    await press(dialog, "Submit")
    await dialog.get_by_role("button", name=re.compile("Finish|Close")).last.click()
    await page.wait_for_function("!history.state?.dialog")

    await go(page, OVERVIEW)
    dialog = await start_limit(page, "Main panel", "Leak caution")
    await dialog.get_by_role("checkbox", name="Workshop panel").check()
    await save("leak-caution", dialog)
    await press(dialog, "Save on 2")
    await press(dialog, "Close")

    monitor = demo.facility.workshop_board
    await go(page, OVERVIEW, WIDE)
    card = page.locator("panel-instruments-alarms")
    monitor.igr, monitor.io, monitor.contacts = 72, 214, INSULATION_CONTACT
    await expect(card).to_contain_text("Workshop panel: Insulation alarm")
    await save("dashboard", page.locator("hui-root"), height=WIDE[1])
    await go(page, OVERVIEW)
    await save("leak", card, page.locator("panel-instruments-board"))
    await acknowledge(page, "A wet socket by the sink. Switched it off.")
    await page.locator("panel-instruments-board").get_by_text("Workshop panel").click()
    await expect(page.locator("ha-more-info-history")).to_be_visible()

    monitor.igr, monitor.io = 11, 150
    await go(page, OVERVIEW)
    group = page.locator("panel-instruments-group").filter(has_text="Workshop panel")
    await group.get_by_role("link", name="Details").click()
    for name in ("Reset", "Clear maxima"):
        await press(page.locator("hui-button-entity-row").filter(has_text=name), "Press")
    await go(page, OVERVIEW)
    await expect(card).to_contain_text("No alarms")

    await go(page, f"{OVERVIEW}/records", (1300, 1000))
    journal = page.locator("panel-instruments-journal")
    await journal.get_by_label("Instrument").select_option(label="Workshop panel")
    await save("journal", journal, height=420)


async def kiln(page: Page, demo: Demo) -> None:
    """Follow docs/start/kiln.md. The running firing is the demo's, which takes minutes."""
    await go(page, OVERVIEW, (900, 1800))
    await page.get_by_role("tab", name="Kiln").click()
    card = page.locator("panel-instruments-program")
    dialog = card.get_by_role("dialog")
    await expect(card.locator(".now")).to_contain_text(re.compile(r"Step\s*[5-8]"))
    await save("program", card)
    await press(card, "Stop")
    await press(dialog, "Stop")
    await demo.instruments["kiln"].wait_for("program_state", "standby")
    # The demo counts seconds. A real firing needs minutes.
    demo.facility.kiln.keypad_set(items.TIME_UNIT, 0)

    await card.get_by_text("Schedule editor").click()
    await press(card, "Clipboard")
    await dialog.get_by_role("textbox").fill(BISQUE)
    await press(dialog, "Load")
    await expect(card.locator(".preview")).to_contain_text("900")
    await press(card, "Save to library")
    await card.get_by_label("Write to").select_option("4")
    await save("schedule", card.locator("panel-instruments-editor"))
    await press(card, "Review and write")
    await save("review", dialog)
    await press(dialog, "Write")
    await expect(card).to_contain_text("Written to pattern 4.")
    await card.get_by_text("Schedule editor").click()

    await card.get_by_label("Pattern", exact=True).select_option("4")
    await expect(card.locator("header")).to_contain_text("First bisque")
    await expect(card.locator("panel-instruments-controls [aria-busy=false]")).to_be_visible()
    await press(card, "Run")
    await save("run", dialog)
    await press(dialog, "Run")
    await expect(card.locator("header")).to_contain_text("Running")

    await card.get_by_text("Past firings").click()
    log = card.locator("panel-instruments-past-firings")
    firing = log.locator("details").filter(has_text="Bisque").filter(has_text="Finished").first
    await firing.locator("summary").click()
    await expect(firing.get_by_role("button", name="Download CSV")).to_be_visible()
    await save("past-firing", firing)


async def check(page: Page, demo: Demo) -> None:
    """Follow docs/fix/check.md, with a monitor whose replies only just come in time."""
    monitor = demo.facility.main_board
    monitor.reply_delay = 0.85
    await go(page, OVERVIEW)
    group = page.locator("panel-instruments-group").filter(has_text="Main panel")
    await press(group, "Check this instrument")
    dialog = page.locator("panel-instruments-check").get_by_role("dialog")
    await expect(dialog).to_contain_text("One thing differs")
    await save("check", dialog)
    await press(dialog, "Close")
    monitor.reply_delay = 0


async def settings(page: Page, demo: Demo) -> None:
    """Follow docs/use/backups.md as far as the review."""
    await go(page, f"{OVERVIEW}/controller-{await demo.instruments['kiln'].device_id()}")
    await page.get_by_text("Settings and backups").click()
    screen = page.locator("panel-instruments-settings")
    await screen.get_by_text("Programs", exact=True).click()
    await screen.get_by_label("After a power cut").select_option(label="Hold")
    await screen.get_by_text("Alarms and events").click()
    await screen.get_by_label("Event 3 function").select_option(label="While running")
    await press(screen, "Review changes (2)")
    dialog = page.locator("panel-instruments-settings-review").get_by_role("dialog")
    await expect(dialog).to_contain_text("factory values")
    await save("settings", dialog)
    await page.keyboard.press("Escape")


async def other_make(page: Page, demo: Demo) -> None:
    """Follow docs/devices/other-makes.md as far as the choice of a reading."""
    demo.facility.meter.show_float(8, 49.98)
    await go(page, INTEGRATION_PAGE, (800, 2600))
    row = page.locator("ha-config-sub-entry-row").filter(has_text="Power meter")
    await row.get_by_role("button", name="Reconfigure instrument").click()
    dialog = page.locator("dialog-data-entry-flow")
    await dialog.get_by_role("button", name="Add a point").click()
    await dialog.get_by_role("textbox", name="Address").fill("30009")
    await press(dialog, "Type")
    await dialog.get_by_text("32-bit float").click()
    await dialog.get_by_role("textbox", name="Unit").fill("Hz")
    await press(dialog, "Read")
    await expect(dialog.get_by_role("radio", name="49.98 Hz")).to_be_checked()
    await save("point", form(page))
    await press(dialog, "Close")
    await page.wait_for_function("!history.state?.dialog")


async def take_all() -> None:
    """Replace every picture."""
    expect.set_options(timeout=PATIENCE_MS)
    await set_up()
    async with run_demo(calm=True) as demo, open_frontend(demo.home_assistant) as page:
        page.set_default_timeout(PATIENCE_MS)
        for walkthrough in (check, settings, other_make, cold_store, switchboard, kiln):
            await walkthrough(page, demo)


if __name__ == "__main__":
    asyncio.run(take_all(), loop_factory=precise_event_loop)
