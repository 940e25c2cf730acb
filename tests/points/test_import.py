"""Points come from tables, lists and `modbus` configurations as people have them."""

import asyncio

import pytest

from custom_components.panel_instruments.devices import MODELS
from custom_components.panel_instruments.devices.model import InstrumentConfig
from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.points.importing import read_points
from custom_components.panel_instruments.points.table import write_table
from custom_components.panel_instruments.protocols import Protocol
from simulator import Lig2a, Meter
from tests.support.rig import fails

METER = InstrumentConfig(MODELS["modbus_device"], Protocol.MODBUS_RTU, 7)
PACKAGE = """
# The switchboard
template: [{sensor: [{name: x, state: "{{ 1 }}"}]}]
modbus:
  - name: board
    type: serial
    port: !secret port
    sensors:
      - &volts
        name: Voltage
        slave: 7
        address: 30001  # not input register 0
        scale: 0.1
        unit_of_measurement: V
        lazy_error_count: 2
      - <<: *volts
        name: Current
        slave: !secret meter
        address: 0x10
        scan_interval: !secret rate
      - {<<: *volts, name: Neighbour, slave: 8}
      - {name: First, address: 1}
      - {<<: *volts, name: Hidden, scale: !secret ratio}
    binary_sensors: !include flags.yaml
    switches:
      - {name: Relay, address: 1}
  - {name: solar, type: tcp, host: inverter.invalid, port: 502, sensors: [{<<: *volts, name: Sun}]}
"""


def read(source, numbering=None):
    return read_points(source, METER, numbering)


def refusal(source, numbering=None):
    """Give the error's key and its row."""
    with pytest.raises(InputError) as caught:
        read(source, numbering)
    details = caught.value.placeholders
    return details["reason"].key if "row" in details else caught.value.key, details.get("row")


def test_a_package_gives_this_instruments_sensors_and_lists_the_rest():
    imported = read(PACKAGE)
    assert [(p.name, p.place, p.precision) for p in imported.points] == [
        ("Voltage", "holding 30001", 0),
        ("Current", "holding 16", 0),
    ]
    assert {name: reason.key for name, reason in imported.skipped} == {
        "template": "skipped_not_modbus",
        "!include flags.yaml": "skipped_elsewhere",
        "Relay": "skipped_writes",
        "Neighbour": "skipped_other_address",
        "First": "skipped_other_address",
        "Sun": "skipped_other_hub",
        "Current: scan_interval": "skipped_elsewhere",
        "Hidden": "skipped_elsewhere",
    }


@pytest.mark.parametrize(
    "source",
    [
        "homeassistant:\n packages:\n  a:\n   modbus b:\n    sensors: {name: V, address: 4}",
        "  - name: hub\r\n    sensors:\r\n    - name: V\r\n      address: 4\r\n      slave: 3",
        "```yaml\n# name, address\n- name: V\n  address: '4'\n```",
        '[{"name": "V", "address": 4}]',
        [{"Name": "V", "Address": "40005"}],
        "Meter: table of addresses;;\n;;\nNAME;Address;Notes\n\nV;0004H;x\n;;\n",
        "sep=,\nname,address\nV,４\n".encode("utf-8-sig"),
        "名称\tアドレス\r\nV\t40005\r\n".encode("cp932"),
        "Name\tRegister (hex)\nV\t0x04\n".encode("utf-16"),
        "| name | address | unit |\n|---|---|---|\n| V | 400005 | - |",
    ],
)
def test_shapes_and_encodings(source):
    assert [(point.name, point.place) for point in read(source).points] == [("V", "holding 4")]


@pytest.mark.parametrize(
    ("row", "numbering", "place"),
    [
        ("30001,", None, "input 0"),
        ("30775,holding", None, "holding 30775"),
        ("40013,holding", "prefixed", "holding 12"),
        ("40013,holding", "from_0", "holding 40013"),
        ("10002,", "prefixed", "discrete_input 1"),
        ("13,04", "from_1", "input 12"),
        ("000DH,", "from_1", "holding 12"),
        ("0012,", "hex", "holding 18"),
        ("000C,", None, "holding 12"),
    ],
)
def test_addresses(row, numbering, place):
    assert read(f"address,function\n{row}", numbering).points[0].place == place


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("address,table\n1,\n40013,holding", ("address_ambiguous", 3)),
        ("name,address\nV,0012", ("address_ambiguous", 2)),
        ("name,address\nV,10001", ("address_ambiguous", 2)),
        ("name,address\nV,70000", ("not_an_address", 2)),
        ("address,type\n65535,float", ("not_an_address", 2)),
        ("name,address\n\nV,", ("missing_field", 3)),
        ("address,scale\n1,0,1", ("row_too_long", 2)),
        ("address;scale\n1;1,000", ("number_with_comma", 2)),
        ("address;scale\n1;0", ("scale_is_zero", 2)),
        ("address,type,alarm\n1,float,yes", ("field_does_not_fit", 2)),
        ("address,device class,unit\n1,voltage,kWh", ("not_an_option", 2)),
        ("- name: V\n  address: 1\n- name: A\n  address: 2\n  sacle: 3", ("unknown_field", 3)),
        ("- {address: 1, virtual_count: 999}\n- {address: 1}", ("too_many_points", 2)),
        ("- {address: 1, slave: 1}\n- {address: 1, slave: 2}", ("no_points_at_address", None)),
        ("- sensors: [{address: 1}]\n- sensors: [{address: 1}]", ("several_hubs", None)),
        ("modbus: !include modbus.yaml", ("no_points", None)),
        ("- address: [1", ("bad_syntax", None)),
        ("- address: !!python/name:len", ("bad_syntax", None)),
        ("- address: 2026-13-45", ("points_unreadable", None)),
        ("a: &a [*a]", ("too_many_values", None)),
        (
            "a0: &a0 {x: 1}\n"
            + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(40)),
            ("too_many_values", None),
        ),
        ("[" * 5000, ("nested_too_deeply", None)),
        (b"PK\x03\x04\x00\x00" + bytes(range(256)), ("points_unreadable", None)),
        ("name,address", ("points_unreadable", None)),
        (" " * 2**20 + "x", ("file_too_large", None)),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refusals_name_the_row(source, expected):
    assert refusal(source) == expected


def test_the_export_reads_back_whole_and_holds_no_formula():
    table = "name;address;type;scale;unit;swap;count;alarm\n=1+1;1;f32;0,001;kW;CDAB;;\n"
    table += '"a;@b";9;text;;;;4;\nTrip;00001;;;;;;yes'
    points = read(table, "from_0").points + read(PACKAGE).points[1:]
    points += read([{"address": 1, "unit": "kWh", "state_class": "measurement"}]).points
    assert (points[0].scale, points[0].precision, points[0].swap) == (0.001, 3, "word")
    assert "\n'=1+1," in (exported := write_table(points))
    assert read(exported).points == points


async def test_importing_again_keeps_entities_and_a_bad_row_changes_nothing(rig):
    rig.attach(Meter(7, holding=dict(enumerate(range(100, 110)))))
    panel = await rig.add("modbus_device", "modbus_rtu", 7)
    await panel.call("set_points", points="name,address\nA,1\nB,2\nC,5\nD,6")
    await panel.shows("holding_6", "106")
    before = {p["name"]: p["entity_id"] for p in (await panel.call("list_points"))["points"]}
    edited = "name,address\nA,2\nB,3\nSea,5\nE,1"
    with fails("point_row") as caught:
        await panel.call("set_points", points=edited + "\nF,x", replace=True)
    assert "Row 6 (F)" in str(caught.value)
    dry = await panel.call("set_points", points=edited, replace=True, dry_run=True)
    await asyncio.sleep(2)
    assert panel.state("holding_1") == "101"
    assert dry == await panel.call("set_points", points=edited, replace=True)
    assert (dry["added"], dry["changed"], dry["removed"]) == (["E"], ["A", "B", "Sea"], ["D"])
    await asyncio.sleep(2)
    states = [rig.hass.states.get(entity_id) for entity_id in before.values()]
    assert [state and state.state for state in states] == ["102", "103", "105", None]
    for source in (await panel.call("list_points")).values():
        again = await panel.call("set_points", points=source, replace=True)
        assert again["added"] == again["changed"] == again["removed"] == []
    await panel.call("set_points", points=[], replace=True)
    await asyncio.sleep(2)
    assert panel.keys == {"connected", "any_alarm", "alarm_event", "error_rate"}


async def test_only_another_make_takes_points(rig):
    rig.attach(Lig2a(1, "modbus_rtu"))
    with fails("not_supported"):
        await (await rig.add("lig2a", "modbus_rtu", 1)).call("set_points", points=[])
