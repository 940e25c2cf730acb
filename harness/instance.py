"""A Home Assistant from its first start to its last stop."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from pathlib import Path
import socket
from tempfile import TemporaryDirectory

import aiohttp

from .client import Client
from .config_dir import HOST, write_config_dir
from .errors import HarnessError
from .login import PASSWORD, USERNAME, log_in
from .process import CHECKOUT, Process
from .waiting import POLL_SECONDS

INTEGRATION = CHECKOUT / "custom_components/panel_instruments"
START_SECONDS = 180
TOKEN_LIFESPAN_DAYS = 365


class HomeAssistant:
    """A configuration folder, the process that runs on it, and a client logged in as its owner."""

    username = USERNAME
    password = PASSWORD

    def __init__(self, config_dir: Path, url: str, language: str, client: Client) -> None:
        self.config_dir = config_dir
        self.url = url
        self.language = language
        self.client = client
        self.log_path = config_dir / "output.log"
        self._process: Process | None = None
        self._token: str | None = None

    @property
    def pid(self) -> int:
        """The ID of the running process, which a restart changes."""
        if self._process is None:
            raise HarnessError("Home Assistant is not running")
        return self._process.pid

    @property
    def log(self) -> str:
        """All that Home Assistant has logged or printed on this folder, across restarts."""
        return self.log_path.read_text(encoding="utf-8", errors="replace")

    async def start(self) -> None:
        """Start the process, and return once every integration is set up."""
        if self._process is not None:
            raise HarnessError("Home Assistant is already running")
        self._process = Process(self.config_dir, self.log_path)
        try:
            async with asyncio.timeout(START_SECONDS):
                await self._wait_for_frontend(self._process)
                await self._connect()
                while True:
                    if (await self.client.command("get_config"))["state"] == "RUNNING":
                        return
                    await asyncio.sleep(POLL_SECONDS)
        except (HarnessError, TimeoutError, aiohttp.ClientError) as error:
            await self.stop()
            raise HarnessError(f"Home Assistant did not start: {error!r}\n{self.log}") from error

    async def stop(self) -> None:
        """Stop the process if it runs. The configuration folder stays."""
        process, self._process = self._process, None
        try:
            await self.client.disconnect()
        finally:
            if process is not None:
                await process.stop()

    async def restart(self) -> None:
        """Stop and start on the same folder and port. Subscriptions don't carry over."""
        await self.stop()
        await self.start()

    async def _wait_for_frontend(self, process: Process) -> None:
        # The port opens before the login API exists; the frontend is set up after both.
        while process.running:
            with suppress(HarnessError, aiohttp.ClientError):
                await self.client.request("GET", "/manifest.json")
                return
            await asyncio.sleep(POLL_SECONDS)
        raise HarnessError("The process exited")

    async def _connect(self) -> None:
        if self._token is None:
            tokens = await log_in(self.url, self.language)
            await self.client.connect(tokens["access_token"])
            # A login's own token lasts half an hour, less than a demo or a soak may run.
            self._token = await self.client.command(
                "auth/long_lived_access_token",
                client_name=f"Harness {self.pid} at {self.url}",
                lifespan=TOKEN_LIFESPAN_DAYS,
            )
        await self.client.connect(self._token)


@asynccontextmanager
async def run_home_assistant(
    *,
    integration: Path | None = INTEGRATION,
    extra_yaml: str = "",
    language: str = "en",
    port: int = 0,
    config_dir: Path | None = None,
) -> AsyncIterator[HomeAssistant]:
    """Run an onboarded Home Assistant on loopback, with a copy of the integration installed.

    Port 0 picks a free one. Without `config_dir`, a temporary folder is used and then removed.
    """
    port = available_port(port)
    url = f"http://{HOST}:{port}"
    async with AsyncExitStack() as stack:
        if config_dir is None:
            config_dir = Path(stack.enter_context(TemporaryDirectory(prefix="home-assistant-")))
        folder = await asyncio.to_thread(config_dir.resolve)
        write_config_dir(
            folder, integration=integration, extra_yaml=extra_yaml, language=language, port=port
        )
        session = await stack.enter_async_context(aiohttp.ClientSession(url))
        home_assistant = HomeAssistant(folder, url, language, Client(session))
        stack.push_async_callback(home_assistant.stop)
        await home_assistant.start()
        yield home_assistant


def available_port(wanted: int) -> int:
    """Return the wanted port if it is free; for 0, any free one."""
    # Were the port taken, the harness would be talking to somebody else's server.
    try:
        with socket.create_server((HOST, wanted)) as probe:
            return int(probe.getsockname()[1])
    except (OSError, OverflowError) as error:
        raise HarnessError(f"Cannot listen on port {wanted}: {error}") from error
