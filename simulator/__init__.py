"""Simulated panel instruments on a wire-timed serial line. See docs/maintain/simulator.md."""

from . import faults, quirks
from .clock import precise_event_loop
from .device import Device
from .devices.ae500 import Ae500
from .devices.converter import Converter
from .devices.foreign import ForeignModbus, ForeignRkc, ForeignShinko
from .devices.lig2a import Lig2a
from .devices.meter import Meter
from .devices.pcb1.kiln import Kiln
from .devices.pcb1.station import Pcb1
from .devices.smdf.cards import (
    AnalogTerminal,
    Card,
    DigitalTerminal,
    Item,
    Loop,
    SequenceCommand,
    full_bus,
)
from .devices.smdf.gateway import Smdf
from .facility import Facility, demo_facility
from .host import HostPort
from .line import Line
from .replay import Replayed, read_report, replay
from .second_master import SecondMaster
from .servers.adapter import AdapterServer, serve_port
from .servers.modbus_tcp import ModbusTcpServer, serve_modbus_tcp
from .servers.pty import PtyServer, serve_pty
from .servers.rfc2217 import Rfc2217Server, serve_rfc2217
from .servers.tcp import TcpServer, serve_tcp
from .servers.telnet import TelnetServer, serve_telnet
from .wire import HOST, NOISE, Record

__all__ = [
    "HOST",
    "NOISE",
    "AdapterServer",
    "Ae500",
    "AnalogTerminal",
    "Card",
    "Converter",
    "Device",
    "DigitalTerminal",
    "Facility",
    "ForeignModbus",
    "ForeignRkc",
    "ForeignShinko",
    "HostPort",
    "Item",
    "Kiln",
    "Lig2a",
    "Line",
    "Loop",
    "Meter",
    "ModbusTcpServer",
    "Pcb1",
    "PtyServer",
    "Record",
    "Replayed",
    "Rfc2217Server",
    "SecondMaster",
    "SequenceCommand",
    "Smdf",
    "TcpServer",
    "TelnetServer",
    "demo_facility",
    "faults",
    "full_bus",
    "precise_event_loop",
    "quirks",
    "read_report",
    "replay",
    "serve_modbus_tcp",
    "serve_port",
    "serve_pty",
    "serve_rfc2217",
    "serve_tcp",
    "serve_telnet",
]
