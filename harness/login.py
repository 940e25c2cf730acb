"""Creates the owner and gets an access token."""

from typing import Any

import aiohttp

from .errors import HarnessError

USERNAME = "owner"
PASSWORD = "panel-instruments"


async def log_in(url: str, language: str, username: str = USERNAME) -> dict[str, Any]:
    """Return a user's tokens, creating the owner at the first start."""
    client = {"client_id": f"{url}/"}
    credentials = client | {"username": username, "password": PASSWORD}
    async with aiohttp.ClientSession(url) as session:

        async def post(path: str, **body: Any) -> Any:
            async with session.post(path, **body) as response:
                if not response.ok:
                    raise HarnessError(f"{path}: {response.status} {await response.text()}")
                return await response.json()

        # The onboarding API is absent from a Home Assistant that started already onboarded.
        async with session.get("/api/onboarding") as response:
            needs_owner = response.ok and not all(step["done"] for step in await response.json())

        if needs_owner:
            owner = credentials | {"name": "Owner", "language": language}
            code = (await post("/api/onboarding/users", json=owner))["auth_code"]
        else:
            start = client | {"handler": ["homeassistant", None], "redirect_uri": f"{url}/"}
            flow = await post("/auth/login_flow", json=start)
            code = (await post(f"/auth/login_flow/{flow['flow_id']}", json=credentials))["result"]

        grant = client | {"grant_type": "authorization_code", "code": code}
        tokens: dict[str, Any] = await post("/auth/token", data=grant)
        return tokens
