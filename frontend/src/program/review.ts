/** What a write would change and what was rounded, as the body of a question. */

import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { define } from "../shared/define";
import { notice, PanelElement } from "../shared/element";
import { sharedStyles } from "../shared/styles";
import { amount, partStyles } from "./parts";
import { FIELDS, TEXTS } from "./texts";
import type { Change, Review, Value } from "./types";

class Differences extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      .stack { max-height: calc(100dvh - 300px); min-height: 80px; overflow-y: auto; }
      /* A shadow shows at the foot while there is more below. The first layer covers it at the end. */
      .stack {
        background:
          linear-gradient(transparent, var(--card-background-color) 30%) bottom / 100% 48px no-repeat local,
          linear-gradient(transparent, rgb(128 128 128 / 60%)) bottom / 100% 24px no-repeat;
      }
      th { width: 1%; white-space: nowrap; vertical-align: baseline; }
      th, td { padding: 6px 12px 6px 0; }
      td div { display: grid; grid-template-columns: minmax(4em, auto) 1fr; gap: 0 12px; }
      b { font-weight: 500; }
      p + p { margin-top: 6px; }
    `,
  ];

  @property({ attribute: false }) review!: Review;

  protected override render() {
    const { notes, patterns, differences, rounded } = this.review;
    const roundings = rounded.map(({ exact, written, ...place }) => ({
      ...place,
      old: exact,
      new: written,
    }));
    return html`<div class="stack" tabindex="0" role="group" aria-label=${this.say(TEXTS.differences)}>
      ${
        notes.length
          ? notice(
              "info",
              notes.map((note) => html`<p>${note}</p>`),
            )
          : nothing
      }
      ${patterns.map((number) =>
        this.renderTable(
          this.say(TEXTS.patternNumber, { number }),
          differences.filter(({ pattern }) => pattern === number),
        ),
      )}
      ${this.renderTable(this.say(TEXTS.rounded), roundings)}
    </div>`;
  }

  private renderTable(title: string, changes: Change[]) {
    if (!changes.length) return nothing;
    const steps = new Set(changes.map(({ step }) => step));
    return html`<section>
      <h3>${title}</h3>
      <table>
        ${[...steps].map(
          (step) => html`<tr>
            <th scope="row">${step ? `${this.say(TEXTS.step)} ${step}` : this.say(TEXTS.pattern)}</th>
            <td><div>${changes.filter((change) => change.step === step).map((change) => this.renderChange(change))}</div></td>
          </tr>`,
        )}
      </table>
    </section>`;
  }

  private renderChange({ field, old, new: next }: Change) {
    const label = FIELDS[field];
    return html`<span class="muted">${label ? this.say(label) : field}</span>
      <span><span class="muted">${this.shown(field, old)} →</span> <b>${this.shown(field, next)}</b></span>`;
  }

  private shown(field: string, value: Value): string {
    if (typeof value === "boolean") return this.say(value ? TEXTS.on : TEXTS.off);
    if (typeof value === "string") return value === "hold" ? this.say(TEXTS.forEver) : value;
    const isTemperature = field === "setpoint" || field === "wait_band";
    return isTemperature ? amount(this.hass, value, this.review.unit, 3) : String(value);
  }
}

define("panel-instruments-differences", Differences);
