"""Every model in every protocol behind one face, for tests that must hold for all of them."""

from decimal import Decimal

from simulator import Ae500, Card, Item, Lig2a, Loop, Pcb1, Smdf

KINDS = [
    "lig2a:hikari",
    "lig2a:modbus_rtu",
    "ae500:rkc",
    "pcb1:shinko",
    "pcb1:modbus_ascii",
    "pcb1:modbus_rtu",
    "smdf:smdf",
]
WRITABLE = KINDS[2:]
# Several of these can share a line.
ADDRESSED = KINDS[:-1]
_ITEM = {"kind": "item", "card": 0, "group": 2, "number": 3, "decimals": 0}
# The keys of a measurement, an alarm and a setting.
_KEYS = {
    "lig2a": ("igr", "leakage_alarm", None),
    "ae500": ("pv", "alarm_1", "alarm_setpoint_1"),
    "pcb1": ("pv", "loop_break_alarm", "step_setpoint"),
    "smdf": ("card_0_loop_1_pv", "card_0_loop_1_deviation_alarm", "card_0_group_2_item_3"),
}


class Station:
    """A simulated device, and its instrument in Home Assistant once it is added."""

    def __init__(self, kind, address=1, value=10):
        self.model, self.protocol = kind.split(":")
        self.address = 0 if self.model == "smdf" else address
        self.key, self.alarm_key, self.setting_key = _KEYS[self.model]
        self.options = {}
        if self.model == "smdf":
            card = Card(loops={1: Loop()}, items={(2, 3): Item("SP", "0", limits=(0, 999))})
            self.device = Smdf({0: card})
            self.options = {"points": [_ITEM | {"minimum": "0", "maximum": "999"}]}
        elif self.model == "ae500":
            self.device = Ae500(address, decimals=0, alarms=(1,))
        else:
            self.device = {"lig2a": Lig2a, "pcb1": Pcb1}[self.model](address, self.protocol)
        self.measure(value)

    def measure(self, value):
        """Set the measurement: a whole number up to 300."""
        self.value = value
        if self.model == "lig2a":
            self.device.igr = value
        elif self.model == "ae500":
            self.device.values["M1"] = Decimal(value)
        elif self.model == "pcb1":
            self.device.pv = value
        else:
            self.device.cards[0].loops[1].pv = value * 100

    def alarm(self, on):
        if self.model == "lig2a":
            self.device.contacts = 4 * on
        elif self.model == "ae500":
            self.device.values["AA"] = Decimal(on)
        elif self.model == "pcb1":
            self.device.loop_break = on
        else:
            self.device.cards[0].loops[1].status = 4 * on

    @property
    def setting(self):
        if self.model == "ae500":
            return int(self.device.values["A1"])
        if self.model == "pcb1":
            return self.device.words[0x2100]
        return int(self.device.cards[0].items[2, 3].text)

    async def add(self, rig, *, attach=True, wait=True, **data):
        if attach:
            rig.attach(self.device)
        self.panel = await rig.add(
            self.model, self.protocol, self.address, options=self.options, wait=wait, **data
        )
        self.counters = self.panel.instrument.counters
        if wait and self.setting_key:
            await self.panel.shows(self.setting_key, self._setting_text())
        return self

    async def follows(self, value, timeout=60):
        """Change the measurement, and tell how long it took to show."""
        self.measure(value)
        return await self.panel.shows(self.key, self.text(value), timeout)

    def text(self, value):
        return f"{value}.00" if self.model == "smdf" else str(value)

    def _setting_text(self):
        is_number = self.panel.instrument.config.read_only is False
        return str(float(self.setting) if is_number else self.setting)


def framing_for(kind):
    return "7E1" if "hikari" in kind else "8N1"


async def add_stations(rig, kind, count=1):
    """Add stations at addresses 1, 2, … that measure 10, 20, …"""
    rig.use(framing_for(kind))
    return [await Station(kind, n, 10 * n).add(rig) for n in range(1, count + 1)]
