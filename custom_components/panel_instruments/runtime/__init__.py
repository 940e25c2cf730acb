"""Instruments at work in Home Assistant: polled, commanded, published and remembered."""
