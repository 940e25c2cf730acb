"""The monthly report: what goes into it, and its printed page."""
