"""Measures a real Home Assistant against the wire-timed simulator."""
