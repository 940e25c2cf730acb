/** Small things that several parts of the program card draw. */

import { css, html, type TemplateResult } from "lit";
import { formatDuration, formatNumber } from "../shared/format";
import type { Hass } from "../shared/hass";
import { say } from "../shared/texts";
import { TEXTS } from "./texts";
import type { FiringSummary } from "./types";

export const NO_VALUE = "—";

/** Give a number with its unit. */
export function amount(hass: Hass, value: number | null, unit: string | null, digits = 1): string {
  return value === null ? NO_VALUE : `${formatNumber(hass, value, digits)}\u00a0${unit ?? ""}`;
}

/** Give a schedule's length. Without one, a step holds for ever. */
export function length(hass: Hass, seconds: number | null, waits = false): string {
  if (seconds === null) return say(hass.language, TEXTS.endless);
  const time = formatDuration(hass, seconds);
  return waits ? `${time} (${say(hass.language, TEXTS.atTheEarliest)})` : time;
}

/** Draw the fields of a firing's lot and operator. */
export function labelFields(hass: Hass, firing?: FiringSummary): TemplateResult[] {
  return (["lot", "operator"] as const).map(
    (name) => html`<label>${say(hass.language, TEXTS[name])}<input
      type="text" name=${name} maxlength="64" value=${firing?.[name] ?? ""} /></label>`,
  );
}

/** Draw a labelled value, for a `<dl class="facts">`. */
export function fact(label: string, value: unknown, detail?: string): TemplateResult {
  return html`<div>
    <dt>${label}</dt>
    <dd>${value}${detail ? html`<small>${detail}</small>` : ""}</dd>
  </div>`;
}

/** Tell whether the backend refused with the error of one of these keys. */
export function isRefusal(thrown: unknown, ...keys: string[]): boolean {
  return keys.includes((thrown as { translation_key?: string } | undefined)?.translation_key ?? "");
}

export const partStyles = css`
  .stack { display: flex; flex-direction: column; gap: 12px; }
  .facts { display: flex; flex-wrap: wrap; gap: 12px 32px; margin: 0; }
  .facts dt, .facts small { display: block; color: var(--muted); font-size: 13px; }
  .facts dd { margin: 0; font-size: 20px; line-height: 28px; font-variant-numeric: tabular-nums; }
  .facts small { line-height: 18px; }
  label.check { flex-direction: row; align-items: center; gap: 6px; min-height: 36px; font-size: 14px; }
  input[type="checkbox"] { width: 18px; height: 18px; }
  summary { padding: 8px 0; font-weight: 500; cursor: pointer; }
  ul.plain { padding: 0; list-style: none; }
`;
