"""What a PCB1 does, whichever protocol asks: its readings, settings and commands."""

from collections.abc import Iterable

from simulator.clock import Stopwatch, now

from . import events, items, settings
from .items import Refusal, RefusedError
from .kiln import AMBIENT, Kiln, QuickKiln
from .program import Program

_STOP_AFTER_POWER_CUT, _HOLD_AFTER_POWER_CUT = 0, 2
_INPUT_SELECTS_PATTERN, _INPUT_RUNS = 1, 3
_FULL_OUTPUT = 1000
_HEATER_CURRENT = 180
_COMMAND_VALUES = {
    items.AUTO_TUNE: (0, 1),
    items.RUN: (0, 1),
    items.HOLD: (1,),
    items.ADVANCE: (1,),
    items.WIRE_OUTPUTS: tuple(range(8)),
    items.CLEAR_KEYPAD_FLAG: (1,),
}

READABLE = frozenset({*settings.SETTINGS, items.AUTO_TUNE, *items.READINGS})
WRITABLE = frozenset({*settings.SETTINGS, *_COMMAND_VALUES})


def _bits(flags: Iterable[object]) -> int:
    return sum(bool(flag) << bit for bit, flag in enumerate(flags))


class Controller:
    """All values are raw words. The program catches up with the clock whenever it is looked at."""

    def __init__(self, *, follow: bool = False, kiln: Kiln | None = None) -> None:
        self.words = settings.factory_words()
        self.kiln = kiln or (QuickKiln() if follow else None)
        self.output_1 = self.output_2 = 0
        self.heater_current_1 = self.heater_current_2 = 0
        self.overscale = self.underscale = False
        self.loop_break = self.heater_burnout = False
        self.errors_1 = self.errors_2 = 0
        self.input_pattern = 1
        self.closed_inputs: set[int] = set()
        self.wire_outputs = 0
        self.forced_events: dict[int, bool] = {}
        self.forced_readings: dict[int, int] = {}
        self.at_keypad = False
        self.keypad_flag = False
        self.advances = 0
        self.memory_writes = 0
        # What a real unit might do where the manual is silent, or is wrong.
        self.mirrors_pattern = False
        self.standby_step = 0
        self.run_bit_in_hold = True
        self.status_lag = 0.0
        # For each recent command: until when the status words from before it are still shown.
        self._old_statuses: list[tuple[float, dict[int, int]]] = []
        self._has_power = True
        self._pv = float(AMBIENT)
        self._program = Program(self.words)
        self._events = [events.Event(number, self.words, self._program) for number in items.EVENTS]
        self._stopwatch = Stopwatch()

    @property
    def follow(self) -> bool:
        """Whether the PV moves by itself."""
        return self.kiln is not None

    @follow.setter
    def follow(self, follow: bool) -> None:
        self.kiln = (self.kiln or QuickKiln()) if follow else None

    @property
    def program(self) -> Program:
        """The program's present state."""
        self._catch_up()
        return self._program

    @property
    def pv(self) -> int:
        """The measured value."""
        self._catch_up()
        return round(self._pv)

    @pv.setter
    def pv(self, word: int) -> None:
        self._catch_up()
        self._pv = items.signed(word)
        self._pass_time(0)

    @property
    def _selected_pattern(self) -> int:
        return self.words[items.PATTERN] if self.input_pattern == 1 else self.input_pattern

    def run(self) -> None:
        """Start the selected pattern, or release a hold."""
        if self.program.running:
            self._program.held = False
            return
        self._program.start(self._selected_pattern, self._pv)
        self._pass_time(0)

    def stop(self) -> None:
        """Go to standby."""
        self.program.stop()

    def hold(self) -> None:
        """Stop the program's clock."""
        self._running_program().held = True

    def advance(self) -> None:
        """Skip to the next step."""
        self._running_program().next_step()
        self.advances += 1

    def lose_element(self) -> None:
        """Burn out one of the kiln's elements, from this moment on."""
        if self.kiln is None or isinstance(self.kiln, QuickKiln):
            raise ValueError("only a controller that was given a Kiln has elements")
        self._catch_up()
        self.kiln.lose_element()

    def cut_power(self) -> None:
        """Stop the program's clock and the heat, and forget what isn't stored."""
        self.program.auto_tuning = False
        self._has_power = self.at_keypad = self.keypad_flag = False
        self.wire_outputs = 0

    def restore_power(self) -> None:
        """Stop, continue or hold a program that was running, as 7019H says."""
        program = self.program
        self._has_power = True
        if not program.running or self.words[items.AFTER_POWER_CUT] == _STOP_AFTER_POWER_CUT:
            program.stop()
        elif self.words[items.AFTER_POWER_CUT] == _HOLD_AFTER_POWER_CUT:
            program.held = True

    def finish_auto_tune(
        self, band: int = 24, integral: int = 120, derivative: int = 30, arw: int = 40
    ) -> None:
        """End auto-tuning, leaving its results in the PID block in use."""
        self.program.auto_tuning = False
        first = items.proportional_band(self._program.pid_block)
        self.words.update(enumerate((band, integral, derivative, arw), first))

    def keypad_set(self, item: int, value: int) -> None:
        """Change a setting as an operator would: with its resets, and raising the flag."""
        self._catch_up()
        self._store(item, items.signed(value))
        self.keypad_flag = True

    def read(self, item: int) -> int:
        """Return one of the `READABLE` items."""
        if item in self.words:
            return self.words[item]
        if item == items.AUTO_TUNE:
            return int(self.program.auto_tuning)
        return self.readings()[item]

    def readings(self) -> dict[int, int]:
        """Return 9000H to 900DH."""
        self._old_statuses = [old for old in self._old_statuses if now() < old[0]]
        lagging = self._old_statuses[0][1] if self._old_statuses else {}
        return self._present_readings() | lagging | self.forced_readings

    def _present_readings(self) -> dict[int, int]:
        program = self.program
        status = (self.output_1 > 0, self.output_2 > 0, *map(self._is_on, self._events), False)
        alarms = (self.loop_break, self.overscale, self.underscale, self.heater_burnout)
        run_bit = program.running and (self.run_bit_in_hold or not program.held)
        run_state = (run_bit, program.held, program.waiting, program.ended)
        words = (
            round(self._pv),
            self.output_1,
            self.output_2,
            round(program.setpoint),
            program.remaining,
            (program.step or self.standby_step) << 4 | program.pattern,
            program.repeats_done,
            self._selected_pattern if self.mirrors_pattern else self.input_pattern,
            self.heater_current_1,
            self.heater_current_2,
            _bits((*status, *alarms)) | self.keypad_flag << 15,
            _bits((True, program.auto_tuning, *run_state)),
            self.errors_1,
            self.errors_2,
        )
        return dict(zip(items.READINGS, words, strict=True))

    def write(self, item: int, value: int) -> None:
        """Write one of the `WRITABLE` items as if by wire, or raise `RefusedError`."""
        self._catch_up()
        if self.at_keypad:
            raise RefusedError(Refusal.AT_KEYPAD)
        if item in _COMMAND_VALUES:
            before = self._present_readings()
            self._command(item, value)
            if self.status_lag:
                status = {word: before[word] for word in (items.STATUS, items.RUN_STATE)}
                self._old_statuses.append((now() + self.status_lag, status))
        elif not settings.is_acceptable(self.words, item, value):
            raise RefusedError(Refusal.OUT_OF_RANGE)
        elif item != items.PATTERN or (self.input_pattern == 1 and not self._program.running):
            self.memory_writes += self._store(item, value)

    def _store(self, item: int, value: int) -> bool:
        changed = settings.store(self.words, item, value)
        for event in self._events:
            if changed and item == items.event_function(event.number):
                event.reset()
        if changed and item in items.DIGITAL_INPUTS:
            self._reassign_input(items.DIGITAL_INPUTS.index(item) + 1)
        return changed

    def _reassign_input(self, number: int) -> None:
        """Let a contact that is already closed act on its new function at once."""
        functions = {n: self.words[item] for n, item in enumerate(items.DIGITAL_INPUTS, 1)}
        if _INPUT_SELECTS_PATTERN not in functions.values():
            self.input_pattern = 1
        elif self.closed_inputs:
            selecting = [n for n in functions if functions[n] == _INPUT_SELECTS_PATTERN]
            self.input_pattern = 1 + _bits(n in self.closed_inputs for n in selecting)
        if functions[number] == _INPUT_RUNS and number in self.closed_inputs:
            self.run()

    def _command(self, item: int, value: int) -> None:
        if value not in _COMMAND_VALUES[item]:
            raise RefusedError(Refusal.OUT_OF_RANGE)
        if item == items.AUTO_TUNE:
            program = self._running_program()
            on_off_control = not self.words[items.proportional_band(program.pid_block)]
            if value and (program.auto_tuning or on_off_control):
                raise RefusedError(Refusal.WRONG_STATE)
            program.auto_tuning = bool(value)
        elif item == items.WIRE_OUTPUTS:
            self.wire_outputs = value
        elif item == items.CLEAR_KEYPAD_FLAG:
            self.keypad_flag = False
        elif item == items.HOLD:
            self.hold()
        elif item == items.ADVANCE:
            self.advance()
        elif value:
            self.run()
        else:
            self.stop()

    def _running_program(self) -> Program:
        if not self.program.running:
            raise RefusedError(Refusal.WRONG_STATE)
        return self._program

    def _is_on(self, event: events.Event) -> bool:
        by_function = {
            events.HEATER_BURNOUT: self.heater_burnout,
            events.LOOP_BREAK: self.loop_break,
            events.TIME_SIGNAL: event.time_signal,
            events.AUTO_TUNING: self._program.auto_tuning,
            events.PATTERN_END: self._program.ended,
            events.BY_WIRE: bool(self.wire_outputs >> event.number - 1 & 1),
            events.RUNNING: self._program.running,
        }.get(event.function, event.alarm)
        return self.forced_events.get(event.number, by_function)

    def _catch_up(self) -> None:
        seconds = self._stopwatch.lap()
        while self.kiln and seconds > self.kiln.tick:
            self._pass_time(self.kiln.tick)
            seconds -= self.kiln.tick
        self._pass_time(seconds)

    def _pass_time(self, seconds: float) -> None:
        if self._has_power:
            self._program.pass_time(seconds, self._pv)
        if self.kiln:
            self._move_kiln(self.kiln, seconds)
        for event in self._events:
            event.update(self._pv)

    def _move_kiln(self, kiln: Kiln, seconds: float) -> None:
        is_heating = self._has_power and self._program.running
        setpoint = self._program.setpoint if is_heating else None
        self._pv, output = kiln.move(self.words, self._pv, setpoint, seconds)
        self.output_1 = round(_FULL_OUTPUT * output)
        self.heater_current_1 = round(_HEATER_CURRENT * kiln.power) if self.output_1 else 0
