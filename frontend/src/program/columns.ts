/** Lets the user say what each column of a table is, where its headings don't. */

import { html } from "lit";
import { ask } from "../shared/dialog";
import type { PanelElement } from "../shared/element";
import { say, type Text } from "../shared/texts";
import { TEXTS } from "./texts";

// Each choice is a heading that the backend reads without doubt, in either language.
const HEADINGS: Text[] = [
  { en: "Rate (per hour)", ja: "速度（毎時）" },
  { en: "Rate (per minute)", ja: "速度（毎分）" },
  { en: "Target", ja: "目標温度" },
  { en: "Start temperature", ja: "開始温度" },
  ...[
    { en: "Ramp time", ja: "昇温時間" },
    { en: "Hold", ja: "保持時間" },
    { en: "Total time", ja: "累計時間" },
  ].flatMap(({ en, ja }) => [
    { en: `${en} (min)`, ja: `${ja}（分）` },
    { en: `${en} (hours)`, ja: `${ja}（時間）` },
    { en: `${en} (hh.mm)`, ja: `${ja}（時.分）` },
  ]),
];
const ROWS_SHOWN = 6;

const quoted = (cells: string[]) =>
  cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join("\t");

/** Give the table again, under the headings that the user chose. */
export async function askColumns(
  host: PanelElement,
  rows: string[][],
  doubt: string,
): Promise<string | undefined> {
  const text = (what: Text, values?: Record<string, number>) =>
    say(host.hass.language, what, values);
  const places = [...Array(Math.max(...rows.map((cells) => cells.length))).keys()];
  // The steps begin at the first row that has two cells of numbers.
  const first = Math.max(
    0,
    rows.findIndex((cells) => cells.filter((cell) => /^\W?\p{N}/u.test(cell)).length > 1),
  );
  const headings = rows[first - 1]?.length === places.length ? rows[first - 1] : undefined;
  const steps = rows.slice(first);
  const answer = await ask(host, {
    title: text(TEXTS.askColumns),
    body: html`<p>${doubt}</p>
      <table>${places.map(
        (place) => html`<tr>
          <td><div>${headings?.[place]}</div><span class="muted">${steps
            .slice(0, ROWS_SHOWN)
            .map((cells) => cells[place] || "–")
            .join(" | ")}</span></td>
          <td><select name="heading" aria-label=${text(TEXTS.column, { number: place + 1 })}>
            <option value="">${text(TEXTS.unused)}</option>
            ${HEADINGS.map((heading) => html`<option>${text(heading)}</option>`)}
          </select></td>
        </tr>`,
      )}</table>`,
    action: text(TEXTS.load),
  });
  if (!answer) return undefined;
  const chosen = answer.getAll("heading").map(String);
  // A unit that the old heading named still holds.
  const named = chosen.map((heading, place) => {
    const unit = /°\s?[CF]|[℃℉]/i.exec(headings?.[place] ?? "")?.[0];
    return heading && unit ? `${heading} ${unit}` : heading;
  });
  const above = rows.slice(0, headings ? first - 1 : first);
  return [...above, named, ...steps].map(quoted).join("\n");
}
