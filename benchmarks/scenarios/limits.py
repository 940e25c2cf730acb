"""What limits cost on ten full lines, and how a very long alarm list holds up the event loop."""

import asyncio
from collections.abc import AsyncIterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import replace
from statistics import median

import aiohttp

from benchmarks.installation import install, read_probe
from benchmarks.lines import LIG2A_RTU
from benchmarks.report import Row
from benchmarks.simulation import simulate
from benchmarks.watching import wait_for_contact
from harness import Client, HomeAssistant
from harness.websocket import Subscription

_DOMAIN = "panel_instruments"
_SPECS = [replace(LIG2A_RTU, name=f"line_{number}") for number in range(10)]
_INSTRUMENTS = [spec.subentry_id(address) for spec in _SPECS for address in spec.addresses]
_LIMITS, _MOST_ADDED_CPU = 1000, 0.1
_ALARMS_EACH, _CARDS, _LONGEST_STALL = 10, 30, 0.05
_SETTLING_TIME = 4
_PATIENCE = 120
# Messages are worked out only while somebody listens for them.
_LISTENER = f"""
automation limits:
  - triggers: [{{trigger: {_DOMAIN}.message}}]
    mode: parallel
    actions: []
"""


async def measure_cpu(quick: bool) -> list[Row]:
    """Sample in turns with and without limits, since a shared machine's speed drifts."""
    rounds, seconds = (2, 5) if quick else (5, 10)
    readings = [f"sensor.{name}_{key}" for key in ("igr", "io") for name in _INSTRUMENTS]
    without, with_limits = [], []
    async with _ten_lines() as home_assistant:
        client = home_assistant.client
        for _ in range(rounds):
            without.append(await _cpu(home_assistant, seconds))
            limit_ids = await _set_limits(client, readings, above=500)
            limit_ids += await _set_limits(client, readings[: _LIMITS - len(readings)], above=900)
            with_limits.append(await _cpu(home_assistant, seconds))
            await client.call_action(f"{_DOMAIN}.delete_limit", {"limit_id": limit_ids})
    added = median(after / before - 1 for before, after in zip(without, with_limits, strict=True))
    return [
        Row(
            f"10 lines of 31: CPU that {_LIMITS:,} limits add",
            f"{added:+.1%} (of a core: {median(without):.1%} without, "
            f"{median(with_limits):.1%} with)",
            f"≤ {_MOST_ADDED_CPU:.0%}",
            added <= _MOST_ADDED_CPU,
        )
    ]


async def measure_list(quick: bool) -> list[Row]:
    """Acknowledge alarms one at a time, and then a thousand at once, while the cards look on."""
    async with _ten_lines() as home_assistant, AsyncExitStack() as stack:
        client = home_assistant.client
        # These have no peak, so the list changes only when it is told to.
        flags = [f"binary_sensor.{name}_connected" for name in _INSTRUMENTS]
        for number in range(_ALARMS_EACH):
            await _set_limits(client, flags, name=f"Limit {number}", state="on")
        listed = await client.call_action(f"{_DOMAIN}.list_alarms", return_response=True)
        ids = [alarm["id"] for alarm in listed["alarms"]]
        token = await client.command(
            "auth/long_lived_access_token", client_name="Cards", lifespan=1
        )
        cards = [await _open_card(stack, home_assistant.url, token) for _ in range(_CARDS)]
        await asyncio.sleep(_SETTLING_TIME)
        singles = [
            await _acknowledge(home_assistant, cards, [alarm_id])
            for alarm_id in ids[: 3 if quick else 20]
        ]
        thousand = await _acknowledge(home_assistant, cards, ids[-1000:])
    title = f"{len(ids):,} alarms, {_CARDS} open cards: longest stall"
    return [
        _stall_row(f"{title} in {len(singles)} changes", singles),
        _stall_row(f"{title} as 1,000 are acknowledged at once", [thousand]),
    ]


@asynccontextmanager
async def _ten_lines() -> AsyncIterator[HomeAssistant]:
    async with (
        simulate(_SPECS) as simulation,
        install(_SPECS, simulation.ports, _LISTENER) as home_assistant,
    ):
        for spec in _SPECS:
            await wait_for_contact(home_assistant.client, spec)
        # Only the very first start has to fill and save the registries.
        await home_assistant.restart()
        await wait_for_contact(home_assistant.client, _SPECS[-1])
        yield home_assistant


async def _set_limits(client: Client, entity_ids: Sequence[str], **limit: object) -> list[str]:
    fields = {"entity_id": entity_ids, **limit}
    response = await client.call_action(f"{_DOMAIN}.set_limit", fields, return_response=True)
    return [limit["limit_id"] for limit in response["limits"]]


async def _cpu(home_assistant: HomeAssistant, seconds: float) -> float:
    await asyncio.sleep(_SETTLING_TIME)
    before = await read_probe(home_assistant)
    await asyncio.sleep(seconds)
    after = await read_probe(home_assistant)
    return (after["process_cpu"] - before["process_cpu"]) / (after["now"] - before["now"])


async def _open_card(stack: AsyncExitStack, url: str, token: str) -> Subscription:
    client = Client(await stack.enter_async_context(aiohttp.ClientSession(url)))
    await client.connect(token)
    stack.push_async_callback(client.disconnect)
    card = await stack.enter_async_context(client.subscribe(f"{_DOMAIN}/alarms/subscribe"))
    await card.next(_PATIENCE)
    return card


async def _acknowledge(
    home_assistant: HomeAssistant, cards: Sequence[Subscription], alarm_ids: Sequence[str]
) -> dict[str, float]:
    """Give the probe's figures from the call until every card shows its result."""
    await read_probe(home_assistant)
    await home_assistant.client.call_action(f"{_DOMAIN}.acknowledge", {"alarm_ids": alarm_ids})
    for card in cards:
        acknowledged: set[str] = set()
        while not acknowledged.issuperset(alarm_ids):
            alarms = (await card.next(_PATIENCE))["alarms"]
            acknowledged = {alarm["id"] for alarm in alarms if alarm["state"] == "acknowledged"}
    # The list is saved once more, half a second after the change.
    await asyncio.sleep(1)
    return await read_probe(home_assistant)


def _stall_row(title: str, probes: Sequence[dict[str, float]]) -> Row:
    stall = max(probe["longest_stall"] for probe in probes)
    other = max(probe["longest_other_stall"] for probe in probes)
    return Row(
        title,
        f"{stall * 1000:.1f} ms ({other * 1000:.1f} ms without garbage collection)",
        f"< {_LONGEST_STALL * 1000:.0f} ms, but for garbage collections",
        other < _LONGEST_STALL,
    )
