"""The rules for alarms. They are given the time, and know nothing of Home Assistant."""

from .changes import CLEARED, RAISED, AlarmChange, Alarms

__all__ = ["CLEARED", "RAISED", "AlarmChange", "Alarms"]
