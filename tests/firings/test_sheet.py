"""A firing's lot, operator and notes, and its sheet."""

import asyncio
from contextlib import closing
from decimal import Decimal
from http import HTTPStatus
import sqlite3

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest
from pytest_homeassistant_custom_component.common import MockUser

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.devices.pcb1.firing_plan import Pattern, Step
from custom_components.panel_instruments.firings import storage
from custom_components.panel_instruments.firings.firing import Firing, Sample, Span, SpanKind
from custom_components.panel_instruments.firings.log import FiringLog
from custom_components.panel_instruments.firings.manager import firing_manager
from custom_components.panel_instruments.firings.rules.ending import Outcome
from custom_components.panel_instruments.firings.soaks import Soak, soaks
from custom_components.panel_instruments.runtime import clock
from custom_components.panel_instruments.storage.database import Database
from tests.support.card import Card, Refused
from tests.support.firings import (
    MINUTE,
    add_controller,
    firings,
    last_firing,
    live,
    program,
    start,
    wait_for,
)
from tests.support.records import add_operator
from tests.support.rig import fails


def soaked(started=0, device_id="device"):
    """Give a ramp, a wait, and an hour's soak with a dip of 5 minutes and a gap of 10."""
    steps = (Step(Decimal(800), 600, wait=True), Step(Decimal(800), 3600), Step(Decimal(100), 600))
    rows = [(t, 200 + t, 150 + t, 100, 1, 1, "running") for t in range(0, 600, 30)]
    rows += [(t, 800, 770, 100, 1, 1, "wait") for t in range(600, 900, 30)]
    rows += [
        (t, 800, 780 if 1500 <= t < 1800 else 803, 50, 1, 2, "running")
        for t in range(900, 4500, 30)
        if not 3000 <= t < 3600
    ]
    rows += [(t, 5300 - t, 790, 0, 1, 3, "running") for t in range(4500, 5100, 30)]
    return Firing(
        instrument_id="kiln",
        device_id=device_id,
        instrument="Kiln",
        pattern=1,
        unit="°C",
        started=started,
        ended=started + 5100,
        outcome=Outcome.FINISHED,
        peak=803,
        schedule=[Pattern(1, steps)],
        samples=[Sample(started + time, *rest) for time, *rest in rows],
        spans=[Span(SpanKind.GAP, started + 3000, started + 3600)],
    )


@pytest.mark.parametrize(("band", "minutes"), [(2, 0), (5, 45), (20, 50)])
def test_a_gap_is_never_in_band_and_a_wait_is_no_soak(band, minutes):
    assert list(soaks(soaked(), band, 9999)) == [
        Soak(1, 2, 800, 900, 60 * MINUTE, 780, 803, minutes * MINUTE, 10 * MINUTE)
    ]


async def label(hass, context=None, **data):
    await hass.services.async_call(DOMAIN, "label_firing", data, True, context)


async def test_labels_are_given_at_run_changed_later_and_searched(rig):
    kiln, panel = await add_controller(rig, program(1, (500, 10)))
    hass, card = rig.hass, Card(panel, add_operator(rig.hass))
    run = {"command": "run", "pattern": 1}
    run["fingerprint"] = (await card.send("preview", pattern=1))["fingerprint"]
    with pytest.raises(Refused, match="text_too_long"):
        await card.send("command", **run, lot="x" * 65)
    assert not kiln.program.running

    await card.send("command", **run, lot="ＡＢ-17 100%", operator="Day shift", note="Top shelf")
    await asyncio.sleep(MINUTE)
    await panel.press("stop")
    await wait_for(lambda: live(panel) is None)
    await start(kiln, panel)
    newer, older = await firings(hass)
    assert (older["lot"], older["operator"], newer["lot"]) == ("ＡＢ-17 100%", "Day shift", None)
    for text in ("ab-17", "SHIFT", "top shelf", "%"):
        assert [found["id"] for found in await firings(hass, search=text)] == [older["id"]]
    assert await card.send("firings", search="_") == []

    await label(hass, firing_id=older["id"], operator="")
    await label(hass, firing_id=newer["id"], lot=18)
    await asyncio.sleep(MINUTE)
    assert [(f["lot"], f["operator"]) for f in await firings(hass)] == [
        ("18", None),
        ("ＡＢ-17 100%", None),
    ]
    reader = MockUser().add_to_hass(hass)
    reader.mock_policy({"entities": {"all": {"read": True}}})
    with pytest.raises(Unauthorized):
        await label(hass, Context(reader.id), firing_id=newer["id"], lot="19")
    with fails("unknown_firing"):
        await label(hass, firing_id="1", lot="19")


async def test_advances_and_an_interruption_are_logged(rig):
    kiln, panel = await add_controller(rig, program(1, (100, 30), (200, 30), (300, 30), (400, 30)))
    await start(kiln, panel)
    await panel.press("advance")
    await asyncio.sleep(MINUTE)
    kiln.advance()
    await asyncio.sleep(MINUTE)
    kiln.stop()
    await wait_for(lambda: live(panel) is None)
    firing = await last_firing(rig.hass)
    assert [event["kind"] for event in firing["events"]] == ["advance", "advance", "interruption"]
    assert firing["alarms"] == 1


async def test_a_log_of_version_1_opens_whole_and_takes_labels(tmp_path):
    path, firing = tmp_path / storage.FILE_NAME, soaked()
    old = Database(path, storage.SCHEMA[:1])
    FiringLog(old).add(firing)
    await old.close()
    with closing(sqlite3.connect(path)) as file:
        assert file.execute("PRAGMA user_version").fetchone() == (1,)
    log = FiringLog(database := Database(path, storage.SCHEMA))
    assert await log.get(firing.id) == firing
    await log.label(firing.id, {"lot": "7"})
    assert (await log.get(firing.id)).lot == "7"
    await database.close()


@pytest.mark.real_time
async def test_the_sheet_has_its_figures_and_keeps_text_as_text(rig, hass, hass_client):
    _, panel = await add_controller(rig, {})
    firing = soaked(int(clock.now(hass)) - 9000, panel.device.id)
    firing_manager(hass).log.add(firing)
    await label(hass, firing_id=str(firing.id), lot="<b>7</b>")
    note = {"firing_id": str(firing.id), "text": "<script>cracked</script>"}
    await hass.services.async_call(DOMAIN, "add_note", note, True)
    client, path = await hass_client(), (await firings(hass))[0]["sheet"]

    page = await (await client.get(path)).text()
    for text in ("&lt;b&gt;7", "&lt;script&gt;cracked", "Within ±5 °C", "780 °C", "45 min"):
        assert text in page
    assert "<script>cracked" not in page
    assert "50 分" in await (await client.get(f"{path}?band=20&language=ja")).text()
    assert (await client.get(f"{path}?band=-1")).status == HTTPStatus.BAD_REQUEST
    assert (await client.get(path.replace(str(firing.id), "1"))).status == HTTPStatus.NOT_FOUND
    days = (f"{clock.local_time(time):%Y-%m-%d}" for time in (firing.started, firing.ended))
    report = await client.get("/api/{}/report?start={}&end={}".format(DOMAIN, *days))
    assert "&lt;b&gt;7" in await report.text()
