/** A schedule while it is being edited: every value as it was typed. */

import type { ReactiveController, ReactiveControllerHost } from "lit";
import { DOMAIN } from "../shared/hass";
import type { Schedule, Step } from "./types";

export type Pace = "time" | "rate" | "hold";

export interface Row {
  setpoint: string;
  pace: Pace;
  time: string;
  rate: string;
  wait: boolean;
  pid_block?: number;
}

export interface Draft {
  name: string;
  unit: string | null;
  rows: Row[];
  start: string;
  wait_band: string;
  repeat: string;
  link: boolean;
  /** The pattern to write to. */
  pattern: number;
  spill: boolean;
  /** Whether it holds typing that was neither saved nor written. */
  unsaved: boolean;
}

/** What the editor is doing, or how that ended. */
export interface Activity {
  tone: "busy" | "info" | "problem";
  text: string;
}

export function toRow(step: Step = {}): Row {
  return {
    setpoint: String(step.setpoint ?? ""),
    pace: step.hold ? "hold" : step.rate === undefined ? "time" : "rate",
    time: step.time?.replace(/^(\d+:\d\d):00$/, "$1") ?? "",
    rate: String(step.rate ?? ""),
    wait: step.wait ?? false,
    pid_block: step.pid_block,
  };
}

export function toDraft(schedule: Schedule, pattern: number): Draft {
  return {
    name: schedule.name ?? "",
    unit: schedule.unit,
    rows: schedule.steps.length ? schedule.steps.map((step) => toRow(step)) : [toRow()],
    start: String(schedule.start ?? ""),
    wait_band: String(schedule.wait_band ?? ""),
    repeat: String(schedule.repeat ?? ""),
    link: schedule.link ?? false,
    pattern,
    spill: false,
    unsaved: false,
  };
}

export function toSchedule({ name, unit, rows, start, wait_band, repeat, link }: Draft): Schedule {
  const steps = rows.map(({ setpoint, pace, wait, pid_block, ...row }) => ({
    setpoint,
    [pace]: pace === "hold" || row[pace],
    wait,
    pid_block,
  }));
  return { name, unit, steps, start, wait_band, repeat, link };
}

interface Work {
  draft?: Draft;
  activity?: Activity;
}

// Home Assistant throws a card away whenever its view is rebuilt, so the work is kept out here.
const workByDevice = new Map<string, Work>();
const editors = new Set<ReactiveControllerHost>();

// A draft also outlasts a reload of the page. The number is the version of `Draft`.
const storageKey = (deviceId: string) => `${DOMAIN}.draft.1.${deviceId}`;

function recall(deviceId: string): Work {
  try {
    const draft = JSON.parse(sessionStorage.getItem(storageKey(deviceId)) ?? "");
    // This throws on what isn't a draft.
    toSchedule(draft);
    return { draft };
  } catch {
    return {};
  }
}

function store(deviceId: string, draft: Draft): void {
  try {
    sessionStorage.setItem(storageKey(deviceId), JSON.stringify(draft));
  } catch {
    // The browser's storage is full or switched off. The draft then lasts as long as the page.
  }
}

/** Gives an editor its controller's draft, and redraws it when that changes. */
export class KeptWork implements ReactiveController {
  constructor(private readonly host: ReactiveControllerHost & { deviceId: string }) {
    host.addController(this);
  }

  hostConnected(): void {
    editors.add(this.host);
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    editors.delete(this.host);
  }

  get value(): Work {
    const { deviceId } = this.host;
    const work = workByDevice.get(deviceId) ?? recall(deviceId);
    workByDevice.set(deviceId, work);
    return work;
  }

  update(change: Work): void {
    workByDevice.set(this.host.deviceId, { ...this.value, ...change });
    if (change.draft) store(this.host.deviceId, change.draft);
    for (const editor of editors) editor.requestUpdate();
  }
}
