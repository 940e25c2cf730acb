"""Runs a real Home Assistant on loopback, with a simulated facility already set up."""

import argparse
import asyncio
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from dataclasses import dataclass
from pathlib import Path
import signal
import sys

from simulator import Facility, Line, demo_facility, precise_event_loop, serve_tcp
from simulator.devices.pcb1 import items

from .demo_history import make_up_history
from .demo_setup import (
    guard_cold_store,
    install_blueprints,
    place_in_areas,
    set_up_facility,
    show_messages,
    signal_defrosts,
)
from .demo_words import WORDS
from .errors import HarnessError
from .instance import INTEGRATION, HomeAssistant, available_port, run_home_assistant
from .panel import Instrument

USUAL_PORT = 8123
DASHBOARD_PATH = "panel-demo"
STRATEGY = "custom:panel-instruments"

WELCOME = """
The demo is ready.

  Address   {home_assistant.url}
  Username  {home_assistant.username}
  Password  {home_assistant.password}
  Log       {home_assistant.log_path}

The workshop's panel leaks every two minutes, and the kiln follows its program.
The cold store's limit passes its defrosts, but not a door that is left open.
The past month's statistics, journal and firings are made up.
Ctrl-C stops the demo and discards its data."""


@dataclass(frozen=True)
class Demo:
    """Both ends of the demo's line."""

    home_assistant: HomeAssistant
    facility: Facility
    instruments: dict[str, Instrument]


@asynccontextmanager
async def run_demo(
    *, language: str = "en", port: int = 0, integration: Path = INTEGRATION, calm: bool = False
) -> AsyncIterator[Demo]:
    """Yield the demo once every instrument is connected and the dashboard is saved.

    In a `calm` demo only the kiln moves, and no alarm comes by itself.
    """
    words = WORDS[language]
    async with AsyncExitStack() as stack:
        line = Line(9600, "8N1")
        facility = demo_facility(line)
        # The kiln fires once, from when all is set up, so that the whole firing is on its chart.
        facility.kiln.stop()
        facility.kiln.words[items.repeat(1)] = 0
        server = await serve_tcp(line)
        stack.push_async_callback(server.close)
        if not calm:
            stack.callback(asyncio.create_task(facility.run()).cancel)

        home_assistant = await stack.enter_async_context(
            run_home_assistant(integration=integration, language=language, port=port)
        )
        install_blueprints(home_assistant.config_dir)
        client = home_assistant.client
        instruments = await set_up_facility(client, server.url, words)
        await place_in_areas(client, instruments, words)
        await show_messages(client, words)
        defrost = await guard_cold_store(client, instruments["cold_store"], words)
        stack.callback(asyncio.create_task(signal_defrosts(client, facility, defrost)).cancel)
        await make_up_history(home_assistant, instruments, words)
        dashboard = {"strategy": {"type": STRATEGY, "note": words["note"]}}
        await client.save_dashboard(DASHBOARD_PATH, words["title"], dashboard, default=True)
        facility.kiln.run()
        await instruments["kiln"].wait_for("program_state", "running")
        yield Demo(home_assistant, facility, instruments)


def _default_port() -> int:
    try:
        return available_port(USUAL_PORT)
    except HarnessError:
        return 0


async def _serve(language: str, port: int) -> None:
    print("Starting Home Assistant and setting up the instruments...", flush=True)
    async with run_demo(language=language, port=port) as demo:
        print(WELCOME.format(home_assistant=demo.home_assistant), flush=True)
        await asyncio.Event().wait()


async def _serve_until_signalled(language: str, port: int) -> None:
    serving = asyncio.create_task(_serve(language, port))
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(number, serving.cancel)
    await asyncio.wait([serving])
    if not serving.cancelled():
        serving.result()


def main() -> None:
    """Print where to log in, then serve until a signal comes."""
    parser = argparse.ArgumentParser(prog="scripts/demo", description=__doc__)
    parser.add_argument(
        "--port", type=int, help=f"default: {USUAL_PORT} if it is free, or else any free port"
    )
    parser.add_argument("--language", choices=WORDS, default="en", help="default: %(default)s")
    options = parser.parse_args()
    port = _default_port() if options.port is None else options.port
    try:
        asyncio.run(_serve_until_signalled(options.language, port), loop_factory=precise_event_loop)
    except (HarnessError, TimeoutError) as error:
        sys.exit(f"The demo could not start: {error}")


if __name__ == "__main__":
    main()
