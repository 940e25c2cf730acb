"""Firing schedules: their formats and units, and how one fits into a controller's patterns."""
