/** What a write would change and what was rounded, as the body of a question. */

import { html, nothing, type TemplateResult } from "lit";
import { notice } from "../shared/element";
import type { Hass } from "../shared/hass";
import { say, type Text } from "../shared/texts";
import { amount } from "./parts";
import { FIELDS, TEXTS } from "./texts";
import type { Review, Value } from "./types";

export function renderReview(hass: Hass, review: Review): TemplateResult {
  const words = (text: Text) => say(hass.language, text);
  const shown = (field: string, value: Value): string => {
    if (typeof value === "boolean") return words(value ? TEXTS.on : TEXTS.off);
    if (typeof value === "string") return value === "hold" ? words(TEXTS.forEver) : value;
    const isTemperature = field === "setpoint" || field === "wait_band";
    return isTemperature ? amount(hass, value, review.unit, 3) : String(value);
  };
  const row = (step: number | null, field: string, before: Value, after: Value) =>
    html`<tr>
      <td>${step}</td>
      <td>${FIELDS[field] ? words(FIELDS[field]) : field}</td>
      <td class="muted">${shown(field, before)}</td>
      <td><b>${shown(field, after)}</b></td>
    </tr>`;
  const table = (caption: string, before: Text, rows: TemplateResult[]) =>
    rows.length
      ? html`<h3>${caption}</h3>
          <table style="margin-bottom: 16px; white-space: nowrap">
            <tr>${[TEXTS.step, TEXTS.setting, before, TEXTS.after].map((text) => html`<th>${words(text)}</th>`)}</tr>
            ${rows}
          </table>`
      : nothing;
  const differences = review.patterns.map((number) =>
    table(
      say(hass.language, TEXTS.patternNumber, { number }),
      TEXTS.before,
      review.differences
        .filter(({ pattern }) => pattern === number)
        .map((found) => row(found.step, found.field, found.old, found.new)),
    ),
  );
  const rounded = review.rounded.map((one) => row(one.step, one.field, one.exact, one.written));
  return html`
    ${review.notes.map((note) => notice("info", note))}
    <div class="scroll" style="max-height: 45vh" tabindex="0" role="group" aria-label=${words(TEXTS.differences)}>
      ${differences}${table(words(TEXTS.rounded), TEXTS.exact, rounded)}
    </div>
    ${
      review.running
        ? notice(
            "warning",
            html`<label style="flex-direction: row; color: inherit; font: inherit">
              <input type="checkbox" name="overwrite_running" required />${words(TEXTS.changeRunning)}
            </label>`,
          )
        : nothing
    }
  `;
}
