"""The rules that supervise a firing: its finish time, its watches, and how it ended."""
