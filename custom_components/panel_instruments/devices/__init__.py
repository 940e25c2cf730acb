"""One driver for each model."""

from .ae500 import AE500
from .lig2a import LIG2A
from .other_makes import MODBUS_DEVICE, RKC_DEVICE
from .pcb1 import PCB1, PCD33A
from .smdf import SMDF
from .watches import SILENCE_WATCH, Setting

MODELS = {
    model.key: model for model in (LIG2A, AE500, PCB1, PCD33A, SMDF, MODBUS_DEVICE, RKC_DEVICE)
}


def watch_settings_of(model_key: object) -> tuple[Setting, ...]:
    """Give the watch settings of a stored model, which may be one from a later release."""
    model = MODELS.get(str(model_key))
    return (*SILENCE_WATCH, *(model.watches if model else ()))
