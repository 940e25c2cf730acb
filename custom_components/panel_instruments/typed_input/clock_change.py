"""The hour that comes twice as the clocks go back."""

from datetime import datetime


def is_repeated(time: datetime) -> bool:
    """Tell whether the wall clock shows this time twice, so that it needs its offset."""
    return time.replace(fold=0).utcoffset() != time.replace(fold=1).utcoffset()
