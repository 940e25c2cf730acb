"""From the set-up forms to an automation and back to the instrument, in a real process."""

from decimal import Decimal

from harness import run_home_assistant
from harness.panel import PATIENT, add_instrument, add_line

from .log import complaints

INSULATION, LEAKAGE = 0b010, 0b100

# The journal survives a restart, and so catches what fires before a client can connect.
JOURNAL = "input_text.journal"
AUTOMATION = """
input_text:
  journal:
    max: 255
automation:
  - mode: queued
    triggers:
      - trigger: state
        entity_id: event.switchboard_alarm_event
        not_from: unavailable
        not_to: [unavailable, unknown]
    conditions: "{{ trigger.from_state is not none }}"
    actions:
      - action: input_text.set_value
        target:
          entity_id: input_text.journal
        data:
          value: >-
            {% set event = trigger.to_state.attributes %}
            {{ states('input_text.journal') | replace('unknown', '') }}
            {{ event.alarm }}:{{ event.event_type }}
"""


async def journal_after(client, last_entry):
    state = await client.wait_for_state(JOURNAL, lambda state: last_entry in state["state"])
    return state["state"].split()


async def add_switchboard(client, entry_id):
    return await add_instrument(client, entry_id, "Switchboard", model="lig2a", address="1")


async def test_leak_fires_an_automation_and_a_setpoint_arrives(port, monitor, indicator):
    async with run_home_assistant(extra_yaml=AUTOMATION) as home_assistant:
        client = home_assistant.client
        entry_id = await add_line(client, port, scan_interval=1, tuning=PATIENT)
        switchboard = await add_switchboard(client, entry_id)
        oven = await add_instrument(client, entry_id, "Oven", model="ae500", address="3")
        assert await switchboard.entity_id("alarm_event") == "event.switchboard_alarm_event"
        assert (await switchboard.wait_for("io", "137"))["attributes"][
            "unit_of_measurement"
        ] == "mA"
        assert (await oven.wait_for("pv", "23.5"))["attributes"]["unit_of_measurement"] == "°C"

        monitor.io, monitor.contacts = 420, LEAKAGE
        assert await journal_after(client, "leakage_alarm") == ["leakage_alarm:raised"]
        await switchboard.wait_for("leakage_alarm", "on")
        await switchboard.wait_for("any_alarm", "on")

        await oven.wait_for("alarm_setpoint_1", "80.0")
        setpoint = await oven.entity_id("alarm_setpoint_1")
        await client.call_action("number.set_value", {"entity_id": setpoint, "value": -12.3})
        assert indicator.writes == [("A1", Decimal("-12.3"))]
        await oven.wait_for("alarm_setpoint_1", "-12.3")

        await home_assistant.stop()
        assert complaints(home_assistant.log) == []


async def test_restart_raises_only_the_alarm_that_began_meanwhile(port, monitor):
    async with run_home_assistant(extra_yaml=AUTOMATION) as home_assistant:
        client = home_assistant.client
        entry_id = await add_line(client, port, scan_interval=1, tuning=PATIENT)
        switchboard = await add_switchboard(client, entry_id)
        await switchboard.wait_for("leakage_alarm", "off")
        monitor.contacts = LEAKAGE
        await journal_after(client, "leakage_alarm:raised")

        await home_assistant.stop()
        monitor.contacts = LEAKAGE | INSULATION
        await home_assistant.start()
        await journal_after(client, "insulation_alarm:raised")

        # Events keep their order, so a repeated one would come before this one.
        monitor.contacts = INSULATION
        assert await journal_after(client, "leakage_alarm:cleared") == [
            "leakage_alarm:raised",
            "insulation_alarm:raised",
            "leakage_alarm:cleared",
        ]

        await home_assistant.stop()
        assert complaints(home_assistant.log) == []
