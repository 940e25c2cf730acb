"""An installation of each release is upgraded in place.

The samples stand for what users have stored, so they never change. Each was written by its test,
with SAVE_SAMPLE=1.
"""

import asyncio
from decimal import Decimal
import json
import os

import pytest

from harness import run_home_assistant
from harness.panel import DOMAIN
from simulator import serve_tcp
from tests.e2e.log import complaints

from . import first_release, second_release
from .first_release import INSULATION, LEAKAGE, entities, notifications


@pytest.fixture
async def port(line):
    server = await serve_tcp(line)
    yield server.url
    await server.close()


@pytest.fixture
def facility(line):
    return first_release.Facility(line)


@pytest.fixture(params=["from_history", "from_sample"])
async def folder(request, facility, port, tmp_path):
    folder = tmp_path / "config"
    if request.param == "from_sample":
        first_release.restore_sample(folder, port)
        return folder
    if not first_release.is_in_history():
        pytest.skip("this clone lacks the first release's commit")
    await first_release.set_up(folder, port, tmp_path / "source")
    if os.environ.get("SAVE_SAMPLE"):
        first_release.save_sample(folder)
        first_release.save_history(folder)
    return folder


async def told(client, count):
    async with asyncio.timeout(30):
        while len(messages := await notifications(client)) < count:  # noqa: ASYNC110
            await asyncio.sleep(0.1)
    return messages


async def test_upgrade_in_place(facility, folder):
    before = json.loads((folder / first_release.NOTES).read_bytes())
    facility.board.io = 421
    async with run_home_assistant(
        config_dir=folder, extra_yaml=first_release.KEEP_HISTORY
    ) as home_assistant:
        client = home_assistant.client
        await client.wait_for_state("sensor.board_io", "421")
        for name in ("store", "kiln", "gateway"):
            await client.wait_for_state(f"binary_sensor.{name}_connected", "on")
        assert before["entities"].items() <= (await entities(client)).items()
        assert len(before["entities"]) > 90
        history = await client.command(
            "history/history_during_period",
            start_time="2026-01-01T00:00:00Z",
            entity_ids=["sensor.board_io"],
        )
        assert "420" in [state["s"] for state in history["sensor.board_io"]]

        # Messages keep their order, so a repeated leakage alarm would come before this one.
        facility.board.contacts = LEAKAGE | INSULATION
        assert "Insulation" in (await told(client, 1))[0]
        facility.board.igr = 60
        assert "50 mA or more" in (await told(client, 2))[1]
        facility.store.values["AA"] = Decimal(1)
        assert "Alarm 1" in (await told(client, 3))[2]
        facility.kiln.run()
        await client.wait_for_state("sensor.kiln_program_state", "running")
        facility.kiln.stop()
        assert (await told(client, 4))[3:] == ["Kiln: the program was stopped"]

        facility.kiln.keypad_set(0x2100, 650)
        kiln = await client.command(
            "config/entity_registry/get", entity_id="sensor.kiln_program_state"
        )
        restore = {"device_id": kiln["device_id"], "backup": before["backup"]}
        await client.call_action(f"{DOMAIN}.restore_settings", restore)
        assert facility.kiln.words[0x2100] == 500

        await home_assistant.stop()
        assert complaints(home_assistant.log) == []


async def test_the_second_release_opens_whole(facility, port, tmp_path):
    if os.environ.get("SAVE_SAMPLE"):
        await second_release.make_sample(facility, tmp_path / "old", port, tmp_path / "source")
    second_release.restore_sample(folder := tmp_path / "config", port)
    before = json.loads((folder / first_release.NOTES).read_bytes())
    async with run_home_assistant(
        config_dir=folder, extra_yaml=first_release.KEEP_HISTORY
    ) as home_assistant:
        client = home_assistant.client
        for name in ("board", "store", "kiln", "gateway"):
            await client.wait_for_state(f"binary_sensor.{name}_connected", "on")
        assert before["entities"].items() <= (await entities(client)).items()
        after = await second_release.holdings(client)
        # What is still on after a long downtime is raised again. Its old answer is in the journal.
        for alarm in filter(lambda row: row["active"], before["alarms"]):
            for key in ("state", "count", "changed_at", "user", "note"):
                del alarm[key]
        for store, rows in after.items():
            assert before[store]
            for row in before[store]:
                assert any(row.items() <= later.items() for later in rows), (row, rows)
        assert len(after["alarms"]) == len(before["alarms"])
        assert not any(record["error"] for record in after["records"])

        (firing,), (leak,) = after["firings"], [a for a in after["alarms"] if a["active"]]
        await second_release.ask(client, "add_note", alarm_id=leak["id"], text="Mended")
        label = {"firing_id": firing["id"], "lot": "A-1"}
        await client.call_action(f"{DOMAIN}.label_firing", label)
        found = await second_release.ask(client, "list_firings", search="a-1")
        assert [each["id"] for each in found["firings"]] == [firing["id"]]

        facility.kiln.keypad_set(0x2100, 650)
        restore = {"device_id": firing["device_id"], "backup": before["backup"]}
        await client.call_action(f"{DOMAIN}.restore_settings", restore)
        assert facility.kiln.words[0x2100] == 500

        await home_assistant.stop()
        assert complaints(home_assistant.log) == []
