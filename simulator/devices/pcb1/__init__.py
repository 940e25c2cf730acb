"""Shinko PCB1 programmable controller."""
