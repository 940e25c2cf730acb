"""The soak again, with faults that leave every frame sound, and with commands.

For a long run: SOAK_TRANSACTIONS=100000 scripts/test tests/soak/test_soak_plausible.py -s
"""

import asyncio
from collections import defaultdict, deque
from contextlib import asynccontextmanager
import logging
import os

from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
import pytest

from simulator import ForeignModbus, SecondMaster, faults
from simulator.devices.foreign import ForeignRkc, ForeignShinko
from simulator.envelopes import ENVELOPES
from tests.soak.test_soak import DIRECT, Soak
from tests.support.rig import until

TRANSACTIONS = int(os.environ.get("SOAK_TRANSACTIONS", "5000"))
# An alarm that lasts this long must have been reported, whatever happened meanwhile.
LASTING = 120
# By then, a request that a stall held back has arrived.
SETTLED = 6
SECOND_STEP = 1200
REFUSALS = {"shinko": (1, 4), "smdf": (5, 6, 0x0A), "modbus": (1, 2, 4, 6)}
COMMANDS = {"run": (0x8001, 1), "advance": (0x8003, 1), "stop": (0x8001, 0), "reset": ("reset", 1)}


class PlausibleSoak(Soak):
    def __init__(self, rig, seed):
        super().__init__(rig, seed)
        self.loaded = asyncio.Event()
        self.earlier_transactions = 0
        self.strangers = []
        # For each station's alarm: whether it is on.
        self.alarms = {}
        self.last_events = {}
        # For each instrument, when and why its last polls failed.
        self.outages = defaultdict(lambda: deque(maxlen=12))

    async def set_up(self):
        await super().set_up()
        for station in self.stations:
            # A neighbour's PV within an AE500's own recent range can't be told from its own.
            station.values = station.values[:20]
            self.alarms[station.panel.entity_id("alarm_event")] = station, False
            if station.model == "pcb1":
                station.device.words |= {0x2101: 5999, 0x2103: SECOND_STEP, 0x2104: 5999}
        # No keypad flag tells of those words, so the old ones could be shown for minutes.
        await self.reload()
        await asyncio.sleep(15)
        self.rig.hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self.check_entities)
        async_dispatcher_connect(self.rig.hass, "panel_instruments_observed", self.note_outage)
        self.loaded.set()

    @callback
    def note_outage(self, observation):
        if observation.error:
            cause = round(self.now()), observation.error.key
            self.outages[observation.subject.instrument_id].append(cause)
            self.wrong.note(observation.subject.name, "is offline:", observation.error.key)

    @property
    def transactions(self):
        return self.earlier_transactions + super().transactions

    @property
    def unplayed(self):
        played = "misdirected polls", "runs of refusals", "stall", "swap", "second_master", "unplug"
        done = "reload", "writes done", "alarm events", *(f"{name} done" for name in COMMANDS)
        return [name for name in (*played, *done) if not self.tally[name]]

    @property
    def is_over(self):
        # A short run has few resets, and a fault may meet each of them.
        return self.transactions >= TRANSACTIONS * (4 if self.unplayed else 1)

    @callback
    def check_entities(self, event):
        if event.data["action"] != "update":
            self.wrong.append(f"{event.data['entity_id']}: {event.data['action']}")

    @callback
    def check_state(self, event):
        state = event.data["new_state"]
        if state.domain != "event":
            super().check_state(event)
        elif "alarm" in state.attributes and self.last_events.get(state.entity_id) != state.state:
            # After a reload the entity shows its last event again, which is no new one.
            self.last_events[state.entity_id] = state.state
            self.wrong.note(state.entity_id, "shows", state.state)
            self.check_event(state)

    def check_event(self, state):
        station, is_on = self.alarms[state.entity_id]
        is_raised = state.attributes["event_type"] == "raised"
        is_repeated = is_raised == self.reported.get(state.entity_id, False)
        if state.attributes["alarm"] != station.alarm_key or is_raised != is_on or is_repeated:
            self.wrong.append(f"{station.device} had a false event: {dict(state.attributes)}")
        self.reported[state.entity_id] = is_raised
        self.tally["alarm events"] += 1

    async def alarm(self, station):
        entity_id = station.panel.entity_id("alarm_event")
        for is_on in (True, False):
            station.alarm(is_on)
            self.alarms[entity_id] = station, is_on
            await asyncio.sleep(LASTING)
            self.tally["alarm changes"] += 1
            if self.reported.get(entity_id) != is_on:
                causes = self.outages[station.panel.id]
                self.wrong.append(f"{station.device} missed an alarm's change after {causes}")
        if station.model == "lig2a":
            await self.press(station, "reset")

    async def outcome_of(self, station, act):
        """Give how a write was reported, and what the device got."""
        await self.loaded.wait()
        outcome = "done"
        try:
            await act(station.panel.instrument)
        except HomeAssistantError as error:
            is_unknown = error.translation_key in ("outcome_unknown", "interrupted")
            outcome = "unknown" if is_unknown else "refused"
        await asyncio.sleep(SETTLED)
        written, station.device.writes = station.device.writes, []
        return outcome, written

    def check_writes(self, station, outcome, written, meant):
        if written not in {"done": [[meant]], "refused": [[]], "unknown": [[], [meant]]}[outcome]:
            self.wrong.append(f"{station.device} got {written} for {meant}, reported as {outcome}")

    async def write(self, station):
        await asyncio.sleep(self.random.uniform(1, 10))
        value = self.random.choice([v for v in station.settings if v != station.setting])
        self.becomes(station, station.setting_key, value, perhaps=True)
        outcome, written = await self.outcome_of(
            station, lambda instrument: instrument.write(station.setting_key, value)
        )
        self.tally[f"writes {outcome}"] += 1
        place = {"ae500": "A1", "pcb1": 0x2100, "smdf": ("item", 0, 2, 3)}[station.model]
        self.check_writes(station, outcome, [(p, int(v)) for p, v in written], (place, value))
        self.becomes(station, station.setting_key, station.setting)
        if station.model == "pcb1" and self.random.random() < 0.4:
            await self.fire(station)

    async def fire(self, station):
        self.becomes(station, station.setting_key, SECOND_STEP, perhaps=True)
        for command in ("run", "advance", "stop"):
            await self.press(station, command)
        station.device.stop()
        self.becomes(station, station.setting_key, station.setting)

    async def press(self, station, command):
        outcome, written = await self.outcome_of(station, lambda it: it.press(command))
        self.tally[f"{command} {outcome}"] += 1
        if command == "stop":
            # It is meant to be repeated until it is acknowledged.
            written = list(dict.fromkeys(written))
        if station.protocol == "hikari" and outcome == "done":
            # It gets no reply, so its loss can't be noticed.
            outcome = "unknown"
        self.check_writes(station, outcome, written, COMMANDS[command])

    async def mislead(self, station):
        await asyncio.sleep(self.random.uniform(10, 50))
        if station.device.pending_faults:
            return
        if station.model == "ae500" and self.random.random() < 0.7:
            (other,) = (s for s in self.stations if s.model == "ae500" and s is not station)
            # A misdirected write can't be prevented.
            self.inject(station, faults.Misdirected(other.address), when=is_poll)
            self.tally["misdirected polls"] += 1
        elif station.protocol != "hikari":
            code = self.random.choice(REFUSALS.get(station.protocol, REFUSALS["modbus"]))
            self.inject(station, *[faults.Refuse(code)] * self.random.randint(1, 12))
            self.tally["runs of refusals"] += 1

    async def upset_line(self):
        upsets = [self.stall, self.stall, self.swap, self.second_master, self.unplug, self.reload]
        for upset in self.random.sample(upsets, len(upsets)):
            await asyncio.sleep(self.random.uniform(15, 45))
            self.wrong.note(upset.__name__, "begins")
            await upset()
            self.tally[upset.__name__] += 1

    async def stall(self):
        self.rig.line.stall(
            self.random.uniform(0.2, 5),
            spacing=self.random.choice([0, 0.02, 0.1]),
            requests=self.random.random() < 0.3,
        )

    async def swap(self):
        station = self.random.choice(self.stations[: len(DIRECT)])
        line, stranger = self.rig.line, self.stranger_for(station)
        self.strangers.append(stranger)
        if self.random.random() < 0.5:
            async with self.unloaded():
                line.detach(station.device)
                line.attach(stranger)
        else:
            line.detach(station.device)
            timeouts = station.counters.timeouts
            await asyncio.sleep(3)
            try:
                # It may be offline already, and a swap without a time-out can't be noticed.
                await until(lambda: station.counters.timeouts > timeouts)
                await station.panel.shows("connected", "off")
            except AssertionError:
                self.wrong.append(f"{station.device} was shown as connected after it had gone")
                raise
            line.attach(stranger)
        await asyncio.sleep(self.random.uniform(5, 30))
        line.detach(stranger)
        line.attach(station.device)
        self.check_strangers()

    def check_strangers(self):
        while self.strangers:
            if (stranger := self.strangers.pop()).writes:
                self.wrong.append(f"a stranger got {stranger.writes}")

    def stranger_for(self, station):
        word = self.random.choice([0, 1, 0x8000])
        if station.protocol == "rkc":
            return ForeignRkc(station.address, decimals=0)
        if station.protocol == "shinko":
            return ForeignShinko(station.address, default=word)
        return ForeignModbus(station.address, station.protocol, default=word)

    async def second_master(self):
        station = self.random.choice(self.stations[: len(DIRECT)])
        master = SecondMaster(
            foreign_read(station),
            period=self.random.uniform(1, 3),
            heard=self.random.random() < 0.5,
            polite=self.random.random() < 0.5,
        )
        self.rig.line.attach(master).start()
        await asyncio.sleep(self.random.uniform(5, 25))
        self.rig.line.detach(master)

    async def unplug(self):
        port = self.rig.server.port
        await self.rig.server.close()
        await asyncio.sleep(self.random.uniform(0.5, 15))
        await self.rig.serve(port=port)

    async def reload(self):
        async with self.unloaded():
            await asyncio.sleep(self.random.uniform(0, 2))

    @asynccontextmanager
    async def unloaded(self):
        self.loaded.clear()
        await self.rig.hass.config_entries.async_unload(self.rig.entry.entry_id)
        yield
        await self.rig.hass.config_entries.async_setup(self.rig.entry.entry_id)
        self.earlier_transactions = self.transactions
        for station in self.stations:
            station.counters = station.panel.instrument.counters
        self.loaded.set()

    async def damage_reply(self, station):
        await asyncio.sleep(self.random.uniform(20, 80))
        index = self.random.randrange(40)
        damage = [faults.LoseRequest(), faults.LoseReply(), faults.Flip(index, 1 << index % 8)]
        if not station.device.pending_faults:
            self.inject(station, self.random.choice(damage))
            self.tally["lost or damaged frames"] += 1

    def start(self):
        async def repeat(step, *args):
            while True:
                await step(*args)

        steps = [(self.upset_line,)]
        for station in self.stations:
            own = [self.measure, self.alarm, self.damage_reply, self.mislead]
            steps += [(step, station) for step in own + [self.write] * bool(station.setting_key)]
        return [asyncio.create_task(repeat(*step)) for step in steps]


def is_poll(request):
    return request.endswith(b"\x05") and b"\x02" not in request


def foreign_read(station):
    """Give a read whose reply has the shape of one that we wait for."""
    if station.protocol == "rkc":
        return b"\x04%02dM1\x05" % station.address
    if station.protocol == "shinko":
        text = bytes([0x20 + station.address]) + b"  9000"
        return b"\x02" + text + b"%02X\x03" % (-sum(text) & 0xFF)
    body = "04 0001 0005" if station.model == "lig2a" else "03 2100 000E"
    return ENVELOPES[station.protocol].seal(station.address, bytes.fromhex(body))


@pytest.mark.timeout(7200)
async def test_soak_with_plausible_faults(rig, caplog):
    caplog.set_level(logging.ERROR)
    soak = PlausibleSoak(rig, seed=f"plausible {os.environ.get('SOAK_SEED', '')}")
    await soak.set_up()
    tasks = soak.start()
    while not soak.is_over and not any(map(asyncio.Task.done, tasks)):  # noqa: ASYNC110
        await asyncio.sleep(1)
    await soak.loaded.wait()
    for task in tasks:
        task.cancel()
    ends = await asyncio.gather(*tasks, return_exceptions=True)
    print("OUT", soak.transactions, "transactions;", dict(sorted(soak.tally.items())))  # noqa: T201
    print(f"checksum of the frames: {soak.wrong.checksum:08X}")  # noqa: T201
    print(*soak.wrong.traces, sep="\n\n")  # noqa: T201
    assert [end for end in ends if not isinstance(end, asyncio.CancelledError)] == []
    soak.check_strangers()
    assert soak.wrong == [], "\n".join(soak.wrong)
    assert soak.unplayed == []
