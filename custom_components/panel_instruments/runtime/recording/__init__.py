"""Keeps the journal: follows what happens to every instrument, and writes it down."""

from .databases import freeze_databases, open_database, thaw_databases
from .listener import recording, set_up

__all__ = ["freeze_databases", "open_database", "recording", "set_up", "thaw_databases"]
