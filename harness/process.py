"""The operating-system process of a Home Assistant."""

import asyncio
from contextlib import suppress
import os
from pathlib import Path
import signal
import subprocess

from .errors import HarnessError

CHECKOUT = Path(__file__).resolve().parent.parent
PYTHON = CHECKOUT / ".venv-ha/bin/python"
LAUNCHER = CHECKOUT / "harness/launcher.py"
SHUTDOWN_SECONDS = 30


class Process:
    """One run of Home Assistant, which starts when this is built."""

    def __init__(self, config_dir: Path, log_path: Path) -> None:
        if not PYTHON.exists():
            raise HarnessError(f"{PYTHON} is missing: run scripts/setup")
        with log_path.open("ab") as log:
            self._child = subprocess.Popen(
                # Isolated, so that the integration can only come from the configuration folder.
                [PYTHON, "-I", LAUNCHER, "--config", config_dir, "--log-no-color"],
                cwd=config_dir,
                # A missing requirement must fail rather than be downloaded.
                env=os.environ | {"UV_OFFLINE": "1"},
                # The launcher exits when this pipe closes.
                stdin=subprocess.PIPE,
                stdout=log,
                stderr=log,
                # Ctrl-C reaches only the parent, which then stops things in order.
                start_new_session=True,
            )

    @property
    def pid(self) -> int:
        """The ID of Home Assistant's own process."""
        return self._child.pid

    @property
    def running(self) -> bool:
        """Whether the process has yet to exit."""
        return self._child.poll() is None

    async def stop(self) -> None:
        """Shut down cleanly, or by force if that takes too long or is interrupted."""
        self._child.terminate()
        try:
            with suppress(subprocess.TimeoutExpired):
                await asyncio.to_thread(self._child.wait, SHUTDOWN_SECONDS)
        finally:
            if self.running:
                with suppress(ProcessLookupError):
                    os.killpg(self.pid, signal.SIGKILL)
            self._child.communicate()
