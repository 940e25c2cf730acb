"""Schedules at work: the library, writing one to a controller, and naming patterns."""
