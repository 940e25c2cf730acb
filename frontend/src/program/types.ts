/** What the backend's `program/…` commands give. Times are in epoch seconds. */

/** A time and a temperature. */
export type Corner = [number, number];

export type ProgramState = "standby" | "running" | "hold" | "wait" | "ended";
export type Command = "run" | "hold" | "resume" | "advance" | "stop";
export type Outcome = "running" | "finished" | "stopped" | "interrupted" | "unknown";

export interface Span {
  kind: "hold" | "wait" | "gap" | "alarm" | "edit" | "advance" | "interruption";
  start: number;
  end: number | null;
  text: string | null;
}

export interface FiringSummary {
  id: string;
  name: string | null;
  pattern: number;
  unit: string | null;
  started: number;
  duration: number;
  peak: number | null;
  outcome: Outcome;
  lot: string | null;
  operator: string | null;
}

type Column = (number | null)[];

export interface Firing extends FiringSummary {
  plan: Corner[];
  samples: { time: number[]; planned: Column; actual: Column; output: Column };
  spans: Span[];
  /** What took no time. */
  events: Span[];
}

export interface LiveFiring extends Firing {
  ahead: Corner[];
  end: number | null;
  rate: number | null;
  is_last_step: boolean;
  /** Whether a wait may still put off the end. */
  waits: boolean;
}

/** An event of `program/subscribe`. After the first, it holds only what has changed. */
export interface Status {
  online: boolean;
  may_control: boolean;
  may_save: boolean;
  unit: string | null;
  decimals: number;
  state: ProgramState | null;
  pv: number | null;
  setpoint: number | null;
  /** The running pattern, or in standby the selected one. */
  pattern: number | null;
  step: number | null;
  step_remaining: number | null;
  name: string | null;
  /** The pattern's corners, in seconds from its start. */
  curve: Corner[];
  /** What makes sense in this state. */
  commands: Command[];
  patterns: number[];
  selectable: number[];
  /** Those of that pattern, in `unit`. */
  setpoints: Setpoint[];
  /** When the library last changed, if it has since subscribing. */
  library_changed?: number;
  firing: LiveFiring | null;
  /** Words written and words to write, while a schedule is being written. */
  progress: [number, number] | null;
}

export interface Setpoint {
  key: string;
  name: string;
  value: number;
}

/** What Run would start. */
export interface Preview {
  patterns: number[];
  name: string | null;
  unit: string | null;
  peak: number | null;
  seconds: number | null;
  waits: boolean;
  fingerprint: string;
}

type Typed = string | number;

export interface Step {
  setpoint?: Typed;
  time?: string;
  rate?: Typed;
  hold?: boolean;
  wait?: boolean;
  pid_block?: number;
}

/** A schedule in the integration's own format. */
export interface Schedule {
  name?: string | null;
  unit: string | null;
  steps: Step[];
  start?: Typed;
  wait_band?: Typed;
  repeat?: Typed;
  link?: boolean;
}

export interface Loaded {
  schedule: Schedule;
  notes: string[];
  /** The pattern that it was read from. */
  pattern?: number;
}

export interface Problem {
  step: number | null;
  field: string | null;
  message: string;
}

/** The backend's verdict on a draft. */
export interface Checked {
  problems: Problem[];
  /** The draft in its clean form, if all of it could be read. */
  schedule: Schedule | null;
  unit: string | null;
  curve: Corner[];
  peak: number | null;
  seconds: number | null;
  /** For each step, its length in seconds and its rate in the draft's unit. */
  paces: { seconds: number | null; rate: number | null }[];
  patterns: number;
}

export type Value = string | number | boolean;

export interface Change {
  /** Null for a setting of the whole pattern. */
  step: number | null;
  field: string;
  old: Value;
  new: Value;
}

/** What a write would change. */
export interface Review {
  unit: string | null;
  patterns: number[];
  differences: (Change & { pattern: number })[];
  rounded: { step: number; field: string; exact: Value; written: Value }[];
  notes: string[];
  running: boolean;
  fingerprint: string;
}
