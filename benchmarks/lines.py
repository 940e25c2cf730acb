"""The lines that are measured, as both the simulator and Home Assistant are told of them."""

from dataclasses import dataclass

SCAN_INTERVAL = 1
FULL_LINE = 31
# The one declared item of an SMDF, as card, group and item.
SMDF_ITEM = 0, 2, 3
METER_ADDRESS = 99
# A meter's 100 floats, in ten runs of holding registers.
METER_POINTS = [100 * run + 2 * index for run in range(10) for index in range(10)]


@dataclass(frozen=True)
class LineSpec:
    """A line of like instruments. The name must suit an entity ID."""

    name: str
    title: str
    model: str
    protocol: str
    framing: str
    count: int = FULL_LINE
    baudrate: int = 9600
    # The chance that a reading changes in any one second.
    motion: float = 0.5
    answers_short_silences: bool = False
    has_item: bool = False
    # If the line has a meter too, the seconds between its readings.
    meter_interval: int | None = None

    @property
    def addresses(self) -> range:
        """Its instruments' addresses."""
        return range(1) if self.model == "smdf" else range(1, self.count + 1)

    @property
    def has_settings(self) -> bool:
        """Whether its instruments have settings, which take minutes to read after a start."""
        return self.model in ("ae500", "pcb1")

    def subentry_id(self, address: int) -> str:
        """Give what starts the unique IDs of an instrument's entities."""
        return f"{self.name}_{address}"


LIG2A_RTU = LineSpec("lig2a_rtu", "31 LIG-2A, RTU 8E1", "lig2a", "modbus_rtu", "8E1")
LIG2A_HIKARI = LineSpec("lig2a_hikari", "31 LIG-2A, Hikari 7E1", "lig2a", "hikari", "7E1")
AE500 = LineSpec("ae500", "31 AE500, RKC 8N1", "ae500", "rkc", "8N1")
PCB1_LINES = (
    LineSpec("pcb1_shinko", "31 PCB1, Shinko 7E1", "pcb1", "shinko", "7E1"),
    LineSpec("pcb1_ascii", "31 PCB1, Modbus ASCII 7E1", "pcb1", "modbus_ascii", "7E1"),
    LineSpec("pcb1_rtu", "31 PCB1, RTU 8N1", "pcb1", "modbus_rtu", "8N1"),
)
SMDF_STILL = LineSpec("smdf_still", "SMDF, 16 cards, still", "smdf", "smdf", "8N1", motion=0)
SMDF_MOVING = LineSpec("smdf_moving", "SMDF, 16 cards, moving", "smdf", "smdf", "8N1", motion=1)
