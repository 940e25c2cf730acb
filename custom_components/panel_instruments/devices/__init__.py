"""One driver for each model."""

from .ae500 import AE500
from .lig2a import LIG2A
from .pcb1 import PCB1, PCD33A
from .smdf import SMDF

MODELS = {model.key: model for model in (LIG2A, AE500, PCB1, PCD33A, SMDF)}
