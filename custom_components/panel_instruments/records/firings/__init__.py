"""The firing log: what a firing holds, how it is recorded and stored, and its JSON."""
