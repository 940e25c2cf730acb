/** Times and numbers, as the user's profile wants them. Times are in epoch seconds. */

import type { Hass } from "./hass";
import { COMMON, say } from "./texts";

// A formatter is slow to make, and a long list needs the same few hundreds of times a second.
const formatters = new Map<string, unknown>();

function formatter<F, O>(Kind: new (language: string, options: O) => F, hass: Hass, options: O): F {
  const key = JSON.stringify([Kind.name, hass.locale.language, options]);
  if (!formatters.has(key)) formatters.set(key, new Kind(hass.locale.language, options));
  return formatters.get(key) as F;
}

/** Give the time zone to show times in; undefined is the browser's. */
export function timeZone(hass: Hass): string | undefined {
  return hass.locale.time_zone === "server" ? hass.config.time_zone : undefined;
}

export function formatTime(hass: Hass, time: number, parts: Intl.DateTimeFormatOptions): string {
  const hourCycle = ({ "12": "h12", "24": "h23" } as const)[hass.locale.time_format];
  const options = { timeZone: timeZone(hass), hourCycle, ...parts };
  return formatter(Intl.DateTimeFormat, hass, options).format(time * 1000);
}

export function formatDateTime(hass: Hass, time: number): string {
  return formatTime(hass, time, { dateStyle: "medium", timeStyle: "short" });
}

/** Give a length of time in its two largest units. */
export function formatDuration(hass: Hass, seconds: number): string {
  const s = Math.max(0, Math.floor(seconds));
  const [d, h, m] = [Math.floor(s / 86400), Math.floor(s / 3600) % 24, Math.floor(s / 60) % 60];
  const hours = m ? COMMON.hours : COMMON.wholeHours;
  const text = d ? COMMON.days : h ? hours : m ? COMMON.minutes : COMMON.seconds;
  return say(hass.language, text, { d, h, m, s });
}

export function formatNumber(hass: Hass, value: number, maximumFractionDigits = 1): string {
  return formatter(Intl.NumberFormat, hass, { maximumFractionDigits }).format(value);
}

/** Give the seconds of a length of time that is written H:MM:SS. */
export function fromClock(time: string | null): number {
  return (time ?? "").split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
}

export function fromIso(time: string): number {
  return Date.parse(time) / 1000;
}
