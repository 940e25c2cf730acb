"""Runs a real Home Assistant process for the end-to-end tests, the demo and the benchmark."""

from .client import Client
from .errors import HarnessError
from .flows import Flow
from .instance import HomeAssistant, run_home_assistant

__all__ = ["Client", "Flow", "HarnessError", "HomeAssistant", "run_home_assistant"]
