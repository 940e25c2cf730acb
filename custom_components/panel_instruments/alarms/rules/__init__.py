"""The rules for alarms. They are given the time, and know nothing of Home Assistant."""
