# Home Assistant swaps voluptuous for probatio at import, and its signatures name probatio's types.
from probatio import *  # noqa: F403
