"""Every failure that a user can be told about. `key` names its translation."""


class PanelError(Exception):
    """A failure with a translated message."""

    # Whether the instrument may have acted on the request all the same.
    sent = False

    def __init__(self, key: str, /, **placeholders: object) -> None:
        """Keep the placeholders; one that is itself a PanelError is translated in turn."""
        super().__init__(key, *([placeholders] if placeholders else []))
        self.key = key
        self.placeholders = placeholders


class InputError(PanelError):
    """What the user gave can't be used. Nothing was written."""


class RefusalError(PanelError):
    """The instrument answered, and said no."""

    def __init__(self, key: str, code: int, *, retry_after: float | None = None) -> None:
        """With `retry_after`, the request was dropped unread and may be sent again that soon."""
        super().__init__(key, code=f"{code:02X}")
        self.code = code
        self.retry_after = retry_after


class LineError(PanelError):
    """No usable answer came back."""


class PortError(LineError):
    """The port can't be opened, or was lost."""


class NoReplyError(LineError):
    """Nothing came back in time."""

    def __init__(self, key: str = "no_reply", /, **placeholders: object) -> None:
        """Blame the instrument, unless `key` names another party."""
        super().__init__(key, **placeholders)


class GarbledReplyError(LineError):
    """Bytes came back that are not a sound reply."""

    def __init__(self, data: bytes, key: str = "garbled_reply") -> None:
        """Keep the offending bytes."""
        super().__init__(key)
        self.data = data


# What reading stored data of the wrong shape can raise.
DAMAGE = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, PanelError)
