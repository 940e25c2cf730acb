"""The harness's error."""


class HarnessError(Exception):
    """Home Assistant did not start, went away, or refused a request."""
