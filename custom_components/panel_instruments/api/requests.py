"""What the cards' websocket commands share: input limits, rights, and translated refusals."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
import hashlib
from typing import Any

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_HOME_ASSISTANT_ERROR, ERR_UNAUTHORIZED
from homeassistant.components.websocket_api.decorators import async_response
from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers.json import json_bytes
import voluptuous as vol

from .. import typed_input
from ..actions import access
from ..const import DOMAIN
from ..devices.driver import Driver
from ..errors import InputError, PanelError
from ..runtime.instrument import Instrument, instruments
from ..translate import error_text, load_language, placeholders


@dataclass(frozen=True, slots=True)
class Request:
    """One command from one user."""

    hass: HomeAssistant
    connection: ActiveConnection
    id: int
    context: Context
    # The user's, which may differ from Home Assistant's.
    language: str
    fields: Mapping[str, Any]

    def to_read(self, kind: type[Driver]) -> Instrument:
        """Give the instrument that `device_id` names, if the user may see it."""
        device_id = typed_input.clean(self.fields.get("device_id"))
        if not access.may_read(self.hass, self.connection.user, device_id):
            raise Unauthorized(context=self.context)
        for instrument in instruments(self.hass).values():
            if instrument.subject.device_id == device_id:
                if not isinstance(instrument.driver, kind):
                    raise InputError("not_supported", model=instrument.config.model.title)
                return instrument
        raise InputError("unknown_device")

    def to_control(self, kind: type[Driver]) -> Instrument:
        """Give the instrument, if the user may operate it and it isn't read-only."""
        instrument = self.to_read(kind)
        if not access.may_control(self.hass, self.connection.user, instrument.subject.device_id):
            raise Unauthorized(context=self.context)
        if instrument.config.read_only:
            raise InputError("read_only", name=instrument.config.name)
        return instrument

    def number(self, name: str, allowed: range) -> int:
        """Read a whole number."""
        return typed_input.whole_number(self.fields.get(name), name, allowed)

    def switch(self, name: str) -> bool:
        """Read a field that is off unless given."""
        return typed_input.boolean(self.fields.get(name, False), name)


def register_command(
    hass: HomeAssistant, name: str, handler: Callable[[Request], Awaitable[object]], *fields: str
) -> None:
    """Add `panel_instruments/<name>`. The handler's value is its result."""

    async def handle(
        hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
    ) -> None:
        language = await load_language(hass, message.get("language"))
        given = {key: value for key, value in message.items() if key not in ("id", "type")}
        try:
            typed_input.check_size({key: value for key, value in given.items() if key != "file"})
            known = typed_input.record(given, name.rpartition("/")[2], ("language", *fields))
            context = connection.context(message)
            result = await handler(
                Request(hass, connection, message["id"], context, language, known)
            )
        except (PanelError, HomeAssistantError) as error:
            _refuse(hass, connection, message["id"], error, language)
        else:
            connection.send_result(message["id"], result)

    command = f"{DOMAIN}/{name}"
    # The fields are checked above, since a schema's errors aren't translated.
    schema = vol.Schema({"id": int, "type": command}, extra=vol.ALLOW_EXTRA)
    async_register_command(hass, command, async_response(handle), schema)


def fingerprint(shown: object) -> str:
    """Give a short stand-in for what a user was shown, to compare when they say yes."""
    return hashlib.sha256(json_bytes(shown)).hexdigest()[:16]


def _refuse(
    hass: HomeAssistant,
    connection: ActiveConnection,
    message_id: int,
    error: PanelError | HomeAssistantError,
    language: str,
) -> None:
    """Answer with an error. Left to Home Assistant, each typing mistake would be logged."""
    ours = error if isinstance(error, PanelError) else error.__cause__
    if isinstance(ours, PanelError):
        connection.send_error(
            message_id,
            ERR_HOME_ASSISTANT_ERROR,
            error_text(hass, ours, language),
            translation_domain=DOMAIN,
            translation_key=ours.key,
            translation_placeholders=placeholders(hass, ours, language),
        )
    else:
        code = ERR_UNAUTHORIZED if isinstance(error, Unauthorized) else ERR_HOME_ASSISTANT_ERROR
        connection.send_error(message_id, code, str(error))
