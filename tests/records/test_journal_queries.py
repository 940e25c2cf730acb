"""What `read_journal` takes, and whom it shows what."""

from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
import pytest

from custom_components.panel_instruments.records import periods
from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.records.recording import recording
from custom_components.panel_instruments.runtime.clock import local_time, now
from tests.support.alarming import add_monitor, add_user
from tests.support.records import journal, read_journal, seconds
from tests.support.rig import fails
from tests.support.stations import Station


async def test_users_read_only_their_instruments(rig, hass):
    (_, mine), (_, other) = await add_monitor(rig), await add_monitor(rig, 2, "Other")
    await mine.press("reset")
    await other.press("reset")
    both = {"device_id": f"{mine.device.id}, {other.device.id}", "kind": "command、setting"}
    assert await journal(hass, "instrument", **both) == [("Board",), ("Other",)]
    user = add_user(hass, "Tenant", read=[mine])
    line = mine.device.via_device_id
    assert len(await journal(hass, "instrument", device_id=line)) == 2
    for chosen in ({}, {"device_id": line}, {"device_id": [mine.device.id]}):
        assert await journal(hass, "instrument", user=user, **chosen) == [("Board",)]
    with pytest.raises(Unauthorized):
        await read_journal(hass, user, device_id=other.device.id)
    hass.config_entries.async_remove_subentry(rig.entry, mine.id)
    await hass.async_block_till_done()
    assert await journal(hass, "instrument", user=user) == []


async def test_a_card_stands_for_its_gateway(rig, hass):
    station = await Station("smdf:smdf").add(rig)
    await station.panel.set(station.setting_key, 5)
    (card,) = dr.async_entries_for_parent_device(dr.async_get(hass), station.panel.device.id)
    assert await journal(hass, "old", "new", device_id=card.id) == [("0", "5")]


async def test_a_response_is_bounded_and_can_be_continued(rig, hass):
    await rig.start()
    for number in range(1003):
        recording(hass).journal.add(Record(now(hass) - 9, "command", "device", str(number)))
    recording(hass).journal.add(Record(now(hass) - 32 * 86400, "command", "device", "old"))
    first = await read_journal(hass)
    rest = await read_journal(hass, after=first["next"])
    assert (len(first["records"]), rest["next"]) == (1000, None)
    assert [record["instrument"] for record in rest["records"]] == ["1000", "1001", "1002"]
    assert await journal(hass, "instrument", newest_first="はい", limit="１") == [("1002",)]


async def test_bad_fields_are_named(rig, hass):
    await rig.start()
    for key, fields in (
        ("not_a_date", {"start": "2026-02-30"}),
        ("not_a_date", {"start": "2026-12-01 09:30:61"}),
        ("not_a_date", {"end": 20261201}),
        ("not_a_date", {"end": ["2026-12-01"]}),
        ("end_before_start", {"start": "2026-12-03", "end": "2026-12-01"}),
        ("out_of_range", {"limit": 1001}),
        ("not_an_option", {"kind": "exploded"}),
        ("not_a_position", {"after": "nan_1"}),
        ("device_not_on_record", {"device_id": "' OR 1 --"}),
        ("unknown_field", {"month": "2026-12"}),
    ):
        with fails(key):
            await read_journal(hass, **fields)


async def test_dates_are_read_as_people_type_them_in_the_local_zone(hass):
    await hass.config.async_set_time_zone("Asia/Tokyo")
    for text in (
        *("2026-12-01 09:30", "2026/12/1 9:30:00", "２０２６－１２－０１　９：３０"),
        *("2026年12月1日9時30分", "2026-12-01T00:30:00.000Z", "2026-12-01t09:30+09:00"),
        *("2026-12-01T09:30:00 09:00", "2026-11-30 19:30 -0500"),
        local_time(seconds("2026-12-01T00:30Z")),
    ):
        assert periods.moment(text, "end", end_of_day=True) == seconds("2026-12-01T00:30Z"), text
    assert periods.moment("0001-01-01", "start") == 0
    assert periods.moment("9999-12-31", "end", end_of_day=True) > seconds("8999-01-01T00:00Z")
    assert periods.moment("2026.12.1", "start") == seconds("2026-11-30T15:00Z")
    assert periods.moment("2026-12-31", "end", end_of_day=True) == seconds("2026-12-31T15:00Z")
