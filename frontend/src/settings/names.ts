/** Puts settings, their values and backups into words. */

import { formatTime } from "../shared/format";
import type { Hass } from "../shared/hass";
import { say } from "../shared/texts";
import { REASONS, SETTINGS_TEXTS as TEXTS } from "./texts";
import type { Backup, Value } from "./types";
import { CHOICES, GROUPS, PARTS, type Wording } from "./wording";

const SETTINGS: Wording = Object.assign({}, PARTS, ...GROUPS.map((group) => group.settings));
const NUMBERED = /^(pid|pattern)_(\d+)_(.+)/;
const SENSOR = /^(\w+?)_(celsius|fahrenheit)(_tenths)?$/;
const DC_INPUT = /^dc_(\d+)_(\d+)_(ma|v)$/;
const SENSORS: Record<string, string> = { pl2: "PL-II", pt100: "Pt100", jpt100: "JPt100" };

/** Give a name's key in a `Wording`. */
export function keyOf(name: string): string {
  return name.replace(/\d+/, "N");
}

function lookUp(hass: Hass, wording: Wording, name: string): { label: string; help: string } {
  const [en = name, ja = name, helpEn = "", helpJa = ""] = wording[keyOf(name)] ?? [];
  const number = { 0: /\d+/.exec(name)?.[0] ?? "" };
  return {
    label: say(hass.language, { en, ja }, number),
    help: say(hass.language, { en: helpEn, ja: helpJa }),
  };
}

/** Give a setting's label within its group, and what it does. */
export function describe(hass: Hass, name: string) {
  return lookUp(hass, SETTINGS, NUMBERED.exec(name)?.[3] ?? name);
}

/** Give a setting's label, with its pattern or PID block. */
export function fullName(hass: Hass, name: string): string {
  const [, kind, number = ""] = NUMBERED.exec(name) ?? [];
  const owner = kind && say(hass.language, kind === "pid" ? TEXTS.pid : TEXTS.pattern, { number });
  return [owner, describe(hass, name).label].filter(Boolean).join(" · ");
}

export function showValue(hass: Hass, value: Value | null, unit: string | null = null): string {
  const text = String(value ?? "?");
  const [, sensor, degrees, tenths] = SENSOR.exec(text) ?? [];
  if (sensor) {
    const step = `${tenths ? "0.1 " : ""}${degrees === "celsius" ? "°C" : "°F"}`;
    return `${SENSORS[sensor] ?? sensor.toUpperCase()}, ${step}`;
  }
  const [, low, high, signal] = DC_INPUT.exec(text) ?? [];
  if (signal) return `DC ${low}–${high} ${signal === "ma" ? "mA" : "V"}`;
  // A value in another unit than the new one comes as a text, with its own.
  if (typeof value === "number") return unit ? `${text}\u00a0${unit}` : text;
  return lookUp(hass, CHOICES, text).label;
}

/** Say when and why a backup was made, and of which controller if that is another. */
export function backupTitle(hass: Hass, backup: Backup): string {
  const seconds = Date.parse(backup.created) / 1000;
  const time = seconds
    ? formatTime(hass, seconds, { dateStyle: "medium", timeStyle: "short" })
    : say(hass.language, TEXTS.undated);
  const reason = say(hass.language, REASONS[backup.reason]);
  return [backup.other_controller, time, reason].filter(Boolean).join(" · ");
}
