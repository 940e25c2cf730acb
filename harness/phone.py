"""A stand-in for the phone app, which talks to the real `mobile_app` integration."""

from contextlib import AbstractAsyncContextManager
from dataclasses import dataclass
from typing import Self

from .client import Client
from .websocket import Json, Subscription


@dataclass(frozen=True)
class Phone:
    """It takes its pushes on the websocket alone, so nothing goes to a push service."""

    client: Client
    webhook_id: str
    # Its notify entity.
    entity_id: str

    @classmethod
    async def register(cls, client: Client, name: str) -> Self:
        """Register a phone of the client's user. The configuration must have `mobile_app:`."""
        device_id = f"stand-in {name}"
        registration = await client.request(
            "POST",
            "/api/mobile_app/registrations",
            {
                "app_data": {"push_websocket_channel": True},
                "app_id": "stand_in",
                "app_name": "Stand-in",
                "app_version": "1",
                "device_id": device_id,
                "device_name": name,
                "manufacturer": "Stand-in",
                "model": "Phone",
                "os_name": "None",
                "os_version": "1",
                "supports_encryption": False,
            },
        )
        # Its device tracker has the same unique ID.
        entity_id = await client.entity_id(device_id, domain="notify")
        return cls(client, registration["webhook_id"], entity_id)

    def pushes(self) -> AbstractAsyncContextManager[Subscription]:
        """Collect its pushes. A restart of Home Assistant ends that."""
        return self.client.subscribe(
            "mobile_app/push_notification_channel", webhook_id=self.webhook_id
        )

    async def press(self, push: Json, title: str) -> None:
        """Press the button of a push that has this title."""
        (action,) = (b["action"] for b in push["data"]["actions"] if b["title"] == title)
        event = {"event_type": "mobile_app_notification_action", "event_data": {"action": action}}
        await self.client.request(
            "POST", f"/api/webhook/{self.webhook_id}", {"type": "fire_event", "data": event}
        )
