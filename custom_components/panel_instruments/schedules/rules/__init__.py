"""What a schedule is, and how it fits into a controller's patterns. Free of Home Assistant."""
