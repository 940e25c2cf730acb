"""A PCB1's driver face to face with the simulator, so that the panel can act between two frames.

The frames are the real ones, but they skip the socket and the line's timing. That makes a run
quick enough to repeat it for every frame boundary.
"""

from custom_components.panel_instruments.devices import MODELS
from custom_components.panel_instruments.devices.model import InstrumentConfig
from custom_components.panel_instruments.devices.pcb1.transfer import Hooks
from custom_components.panel_instruments.errors import (
    GarbledReplyError,
    NoReplyError,
    PanelError,
    RefusalError,
)
from custom_components.panel_instruments.line import Line, LineSettings, Link, Priority
from custom_components.panel_instruments.protocols import Protocol
from custom_components.panel_instruments.protocols.base import ReplyPendingError
from tests.support.kiln import make_kiln, written_item

# Step 2's setpoint, and what the operator types into it.
EDITED, TYPED = 0x2103, 777


def in_step_2(kiln):
    kiln.run()
    kiln.advance()


def held_in_step_2(kiln):
    in_step_2(kiln)
    kiln.hold()


def end_step(kiln):
    if (program := kiln.program).running:
        held, program.held = program.held, False
        program.pass_time(0 if held else program.remaining * program.time_unit, kiln.pv)
        program.held = held


def edit_two_places(kiln):
    """Change an early and a late item, and reset a third, so that a torn read shows."""
    kiln.keypad_set(EDITED, TYPED)
    kiln.keypad_set(0x5100, 9)
    kiln.keypad_set(0x7004, 2)


def select_pattern_2(kiln):
    if not kiln.program.running:
        kiln.keypad_set(0x8000, 2)


STRIKES = {
    "keypad_entered": lambda kiln: setattr(kiln, "at_keypad", True),
    "keypad_edit": edit_two_places,
    "keypad_scale": lambda kiln: kiln.keypad_set(0x7000, 1 - kiln.words[0x7000]),
    "keypad_pattern": select_pattern_2,
    "run": lambda kiln: kiln.run(),
    "stop": lambda kiln: kiln.stop(),
    "step_end": end_step,
    # Both power cuts also swallow the reply to the frame before.
    "power_blip": lambda kiln: (kiln.cut_power(), kiln.restore_power()),
    "power_off": lambda kiln: kiln.cut_power(),
}


class Scene(Link):
    """One kiln and its driver, and the link between them."""

    def __init__(self, model, protocol, words=()):
        config = InstrumentConfig(MODELS[model], Protocol(protocol), 1, name="Kiln")
        line = Line(LineSettings("never opened", 9600, "8N1"))
        super().__init__(line, config.station, Priority.WRITE)
        self.kiln = make_kiln(protocol)
        self.kiln.words.update(words)
        self.driver = config.driver(None)
        self.frames, self.changes, self.saved_marks = [], [], []
        self.hooks = Hooks(self._save_memory, self.changes.append)
        self.strike = self.boundary = self.error = self.result = None
        # What the strike has changed.
        self.typed = {}

    async def play(self, operation, strike=None, boundary=None):
        """Run the operation. The strike comes once `boundary` frames have been carried out."""
        await self.driver.update(self, everything=True)
        self.frames.clear()
        self.kiln.writes.clear()
        self.before = dict(self.kiln.words)
        self.strike, self.boundary = strike, boundary
        if boundary == 0:
            self._strike()
        try:
            self.result = await operation(self)
        except PanelError as error:
            self.error = error

    async def ask(self, request, *, tries=None):
        for _ in range(tries or self._tries):
            if not (reply := self.hear(request.frame)):
                self.counters.timeouts += 1
                error = NoReplyError()
                continue
            try:
                return request.parse(reply)
            except RefusalError:
                self.counters.refusals += 1
                raise
            except GarbledReplyError, ReplyPendingError:
                self.counters.garbled += 1
                error = GarbledReplyError(reply)
        error.sent = True
        raise error

    def hear(self, frame):
        reply = self.kiln.answer(frame) if self.kiln.powered else None
        self.frames.append(frame)
        if len(self.frames) == self.boundary:
            self._strike()
            return None if self.strike.startswith("power") else reply
        return reply

    @property
    def write_frames(self):
        """The numbers, from 0, of the frames that wrote anything but the keypad flag."""
        items = map(written_item, self.frames)
        return [n for n, item in enumerate(items) if item not in (None, 0x8005, 0x70)]

    def struck_just_before(self, frame, within=1):
        return frame - within < self.boundary <= frame

    def _strike(self):
        words = dict(self.kiln.words)
        STRIKES[self.strike](self.kiln)
        self.typed = {item: word for item, word in self.kiln.words.items() if word != words[item]}

    async def _save_memory(self):
        self.saved_marks.append((len(self.frames), self.driver.memory.get("unfinished")))
