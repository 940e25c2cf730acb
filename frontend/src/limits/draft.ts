/** A limit as it is being typed, and the presets that fill one in. */

import { fromClock } from "../shared/format";
import { type Hass, unitOf } from "../shared/hass";
import { say, type Text } from "../shared/texts";
import type { Limit, Reading } from "./limit";
import { TEXTS } from "./texts";

const OWN_ALARM_FIELDS = ["name", "delay", "priority", "unless"] as const;
/** The fields of `set_limit` that each kind of reading takes. */
export const FIELDS = {
  alarm: OWN_ALARM_FIELDS,
  state: [...OWN_ALARM_FIELDS, "repeat_after", "state"],
  number: [...OWN_ALARM_FIELDS, "repeat_after", "above", "below", "deadband"],
} as const;

export type Field = (typeof FIELDS)[Reading["kind"]][number];
/** `delay` is in minutes unless it names a unit, and `repeat_after` in seconds. */
export type Draft = Record<Field, string>;

const FOUR_HOURS = String(4 * 3600);
const BLANK: Draft = {
  name: "",
  above: "",
  below: "",
  deadband: "",
  state: "",
  delay: "",
  priority: "high",
  unless: "",
  repeat_after: FOUR_HOURS,
};

interface Preset {
  label: Text;
  name: Text;
  /** For each unit that it suits, the factor and the offset that lead there from the first. */
  units: Record<string, [number, number]>;
  above: number;
  below?: number;
  deadband: number;
  rest: Partial<Draft>;
}

const TEMPERATURES: Preset["units"] = { "°C": [1, 0], "°F": [1.8, 32], K: [1, 273.15] };
const PRESETS: Preset[] = [
  {
    label: TEXTS.chiller,
    name: TEXTS.chillerName,
    units: TEMPERATURES,
    above: 8,
    below: 0,
    deadband: 1,
    rest: { delay: "30" },
  },
  {
    label: TEXTS.freezer,
    name: TEXTS.freezerName,
    units: TEMPERATURES,
    above: -15,
    deadband: 1,
    rest: { delay: "45" },
  },
  {
    label: TEXTS.leakCaution,
    name: TEXTS.leakCaution,
    units: { mA: [1, 0], A: [0.001, 0] },
    above: 15,
    deadband: 2,
    rest: { delay: "5", priority: "low", repeat_after: "" },
  },
];

/** Give the presets that suit a unit, with their numbers in that unit. */
export function presetsFor(language: string, unit: string | null) {
  return PRESETS.flatMap(({ label, name, units, above, below, deadband, rest }) => {
    const [factor, offset] = units[unit ?? ""] ?? [];
    if (!factor) return [];
    // Rounding drops the binary noise.
    const scaled = (value?: number, shift = offset ?? 0) =>
      value === undefined ? "" : String(Number((value * factor + shift).toFixed(6)));
    const numbers = { above: scaled(above), below: scaled(below), deadband: scaled(deadband, 0) };
    return { label, draft: { ...BLANK, name: say(language, name), ...numbers, ...rest } };
  });
}

export function toDraft(limit: Limit | undefined): Draft {
  if (!limit) return BLANK;
  const delay = fromClock(limit.delay);
  return {
    name: limit.is_named ? limit.name : "",
    above: String(limit.above ?? ""),
    below: String(limit.below ?? ""),
    deadband: String(limit.deadband || ""),
    state: limit.state ?? "",
    delay: delay % 60 ? `${delay} s` : String(delay / 60 || ""),
    priority: limit.priority,
    unless: limit.unless ?? "",
    repeat_after: String(fromClock(limit.repeat_after) || ""),
  };
}

/** Give the number that is typed, if it is one with no unit. The backend reads everything else. */
export function bareNumber(typed: string): number | undefined {
  const plain = typed.normalize("NFKC").replace(/[−ー]/, "-").trim();
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : undefined;
}

/** Give the fields of `set_limit`. Null clears one. */
export function toFields(hass: Hass, draft: Draft, reading: Reading, entityIds: string[]) {
  // A bare number would be taken in each entity's own unit, which may not be the one on the form.
  const differs = entityIds.some((id) => unitOf(hass, id) !== reading.unit);
  const unit = differs ? reading.unit : null;
  const units: Partial<Record<Field, string | null>> = {
    above: unit,
    below: unit,
    deadband: unit,
    delay: "min",
    repeat_after: "s",
  };
  const value = (field: Field) => {
    const typed = draft[field].trim();
    return units[field] && bareNumber(typed) !== undefined ? `${typed} ${units[field]}` : typed;
  };
  return Object.fromEntries(FIELDS[reading.kind].map((field) => [field, value(field) || null]));
}
