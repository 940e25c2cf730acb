"""The command line: serve a line with chosen devices, a replayed report, or the demo facility."""

import argparse
import asyncio
from collections.abc import Sequence
import signal
import sys

from .clock import precise_event_loop
from .device import Device
from .devices.ae500 import Ae500
from .devices.lig2a import Lig2a
from .devices.pcb1.station import Pcb1
from .devices.smdf.gateway import Smdf
from .facility import demo_cards, demo_facility
from .line import Line
from .replay import Report, read_report, replay
from .servers.adapter import AdapterServer, serve_port
from .servers.pty import PtyServer, serve_pty
from .servers.tcp import TcpServer, serve_tcp


def parse_device(description: str) -> Device:
    """Build a device from `model:protocol:address`."""
    try:
        match description.lower().split(":"):
            case ["lig2a", protocol, address]:
                return Lig2a(int(address), protocol)
            case ["pcb1" | "pcd33a", protocol, address]:
                return Pcb1(int(address), protocol, follow=True)
            case ["ae500", "rkc", address]:
                return Ae500(int(address))
            case ["smdf", "smdf", "0" | "00"]:
                return Smdf(demo_cards())
    except ValueError as error:
        raise argparse.ArgumentTypeError(f"{description}: {error}") from error
    raise argparse.ArgumentTypeError(
        f"{description}: expected lig2a:PROTOCOL:ADDRESS, pcb1:PROTOCOL:ADDRESS, "
        "ae500:rkc:ADDRESS or smdf:smdf:0"
    )


def _parse_report(path: str) -> Report:
    try:
        return read_report(path)
    except (OSError, ValueError) as error:
        raise argparse.ArgumentTypeError(f"{path}: {error}") from error


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m simulator",
        description="Serve simulated instruments, on a pseudo-terminal unless told otherwise.",
    )
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--tcp", type=int, metavar="PORT", help="loopback port; 0 takes a free one")
    where.add_argument("--port", metavar="DEVICE", help="serial adapter")
    where.add_argument("--link", metavar="PATH", help="symlink to the pseudo-terminal")
    parser.add_argument("--baudrate", type=int, help="default: the replayed line's, or 9600")
    parser.add_argument("--framing", type=str.upper, help="default: the replayed line's, or 8N1")
    parser.add_argument(
        "--device",
        type=parse_device,
        action="append",
        default=[],
        metavar="MODEL:PROTOCOL:ADDRESS",
        help="such as lig2a:hikari:1; repeatable; without any, the demo facility",
    )
    parser.add_argument(
        "--replay",
        type=_parse_report,
        metavar="FILE",
        help="a diagnostics file, whose devices answer as they did",
    )
    return parser


async def _open(line: Line, options: argparse.Namespace) -> AdapterServer | PtyServer | TcpServer:
    if options.tcp is not None:
        return await serve_tcp(line, options.tcp)
    if options.port is not None:
        return await serve_port(line, options.port)
    return await serve_pty(line, options.link)


async def _serve(options: argparse.Namespace) -> None:
    usual = options.replay or Line()
    baudrate = usual.baudrate if options.baudrate is None else options.baudrate
    line = Line(baudrate, options.framing or usual.framing)
    replayed = replay(line, options.replay) if options.replay else []
    for device in options.device:
        line.attach(device)
    server = await _open(line, options)
    work = asyncio.create_task(
        asyncio.Event().wait() if line.devices else demo_facility(line).run()
    )
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, work.cancel)
    print(server.url, flush=True)
    await asyncio.wait([work])
    await server.close()
    for device in replayed:
        for request in device.unrecorded:
            print(f"{device} has no record of {request.hex(' ').upper()}", file=sys.stderr)
    if not work.cancelled():
        work.result()


def main(arguments: Sequence[str] | None = None) -> None:
    """Print the port's URL, then serve until SIGINT or SIGTERM."""
    parser = _parser()
    options = parser.parse_args(arguments)
    try:
        asyncio.run(_serve(options), loop_factory=precise_event_loop)
    except (ModuleNotFoundError, OSError, OverflowError, ValueError) as error:
        parser.exit(1, f"Can't serve the line: {error}\n")
