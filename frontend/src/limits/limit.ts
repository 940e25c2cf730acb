/** Limits and what they can be set on, as the backend sends them. */

import type { Priority } from "../alarms/alarm";
import { formatDuration, formatNumber, fromClock } from "../shared/format";
import { entityName, type Hass } from "../shared/hass";
import { say, type Text, type Values } from "../shared/texts";
import { TEXTS } from "./texts";

/** Its numbers are in the unit that its entity shows. Times are H:MM:SS. */
export interface Limit {
  limit_id: string;
  entity_id: string | null;
  device_id: string;
  name: string;
  /** False if the name is the backend's default. */
  is_named: boolean;
  /** It adjusts one of the instrument's own alarms. */
  own_alarm: boolean;
  above: number | null;
  below: number | null;
  deadband: number;
  unit: string | null;
  state: string | null;
  delay: string;
  repeat_after: string | null;
  priority: Priority;
  unless: string | null;
  problem: "no_reading" | "unit_changed" | "scale_changed" | null;
}

export interface Reading {
  entity_id: string;
  name: string;
  kind: "number" | "state" | "alarm";
  unit: string | null;
  states: string[];
  secondary: boolean;
}

/** Give one of an entity's states in the user's language. */
export function stateName(hass: Hass, entityId: string | null, state: string): string {
  const entity = hass.states[entityId ?? ""];
  return entity ? hass.formatEntityState(entity, state) : state;
}

/** Put what a limit does into short phrases. */
export function describe(hass: Hass, limit: Limit): string[] {
  const { above, below, state, unless } = limit;
  const text = (words: Text, values?: Values) => say(hass.language, words, values);
  const amount = (value: number) => `${formatNumber(hass, value, 6)} ${limit.unit ?? ""}`.trim();
  const [delay, repeat] = [fromClock(limit.delay), fromClock(limit.repeat_after)];
  return [
    above !== null && text(TEXTS.isAbove, { value: amount(above) }),
    below !== null && text(TEXTS.isBelow, { value: amount(below) }),
    state !== null && text(TEXTS.isState, { state: stateName(hass, limit.entity_id, state) }),
    delay > 0 && text(TEXTS.lasts, { time: formatDuration(hass, delay) }),
    unless && text(TEXTS.heldOff, { name: entityName(hass, unless) }),
    limit.priority === "low" && text(TEXTS.isLow),
    repeat > 0 && text(TEXTS.repeats, { time: formatDuration(hass, repeat) }),
  ].filter((phrase): phrase is string => Boolean(phrase));
}
