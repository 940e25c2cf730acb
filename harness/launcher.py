"""Starts Home Assistant cut off from the internet and tied to its parent's life.

This runs as a script in .venv-ha, so it imports nothing from the harness.
"""

import os
import signal
import socket
import sys
import threading
import time
from typing import Any, override

from aiohttp.abc import ResolveResult
from aiohttp.resolver import ThreadedResolver
from homeassistant import __main__ as hass_main, bootstrap
from homeassistant.core import HomeAssistant
from homeassistant.helpers import aiohttp_client

# Home Assistant loads these whatever its configuration says.
ONLINE_DOMAINS = {"analytics", "marketplace"}
ORPHAN_GRACE_SECONDS = 10


class LoopbackResolver(ThreadedResolver):
    """Replaces a resolver that joins mDNS, and keeps logos and map tiles from being fetched."""

    @override
    async def resolve(
        self, host: str, port: int = 0, family: socket.AddressFamily = socket.AF_INET
    ) -> list[ResolveResult]:
        """Resolve localhost and nothing else."""
        if host != "localhost":
            raise OSError(f"This Home Assistant is offline and does not look up {host}")
        return await super().resolve(host, port, family)

    async def real_close(self) -> None:
        """Close under the name that Home Assistant calls at shutdown."""
        await self.close()


def stay_offline() -> None:
    """Patch what no setting can turn off."""
    set_up = bootstrap.async_from_config_dict

    async def set_up_or_exit(config: dict[str, Any], hass: HomeAssistant) -> HomeAssistant | None:
        # Recovery mode loads the cloud, and may listen on every interface.
        if hass.config.recovery_mode:
            print("Start-up failed; exiting instead of entering recovery mode", flush=True)
            os._exit(1)
        return await set_up(config, hass)

    replace(bootstrap, "async_from_config_dict", set_up_or_exit)
    replace(bootstrap, "DEFAULT_INTEGRATIONS", bootstrap.DEFAULT_INTEGRATIONS - ONLINE_DOMAINS)
    replace(aiohttp_client, "_async_make_resolver", lambda _hass: LoopbackResolver())


def replace(module: object, name: str, replacement: object) -> None:
    """Swap an attribute, and fail if a new release has renamed it."""
    if not hasattr(module, name):
        sys.exit(f"{module} no longer has {name}")
    setattr(module, name, replacement)


def exit_with_parent() -> None:
    """Shut down when standard input closes, as it does however the parent ends."""
    while os.read(sys.stdin.fileno(), 1):
        pass
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(ORPHAN_GRACE_SECONDS)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=exit_with_parent, daemon=True).start()
    stay_offline()
    sys.exit(hass_main.main())
