"""Limits: the owner's own alarms on any reading or flag."""
