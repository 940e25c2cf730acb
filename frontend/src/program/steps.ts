/** The editor's table of steps. It fires `rows-changed` with the new rows. */

import { mdiClose, mdiPlus } from "@mdi/js";
import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { define } from "../shared/define";
import { icon, PanelElement } from "../shared/element";
import { formatDuration } from "../shared/format";
import { sharedStyles } from "../shared/styles";
import type { Text } from "../shared/texts";
import { type Pace, type Row, toRow } from "./draft";
import { amount, partStyles } from "./parts";
import { TEXTS } from "./texts";
import type { Checked } from "./types";

const PACES: Record<Pace, Text> = { time: TEXTS.time, rate: TEXTS.rate, hold: TEXTS.forEver };

class Steps extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      :host { container-type: inline-size; }
      table { table-layout: fixed; }
      th, td { padding: 3px 2px; border: 0; }
      thead th { vertical-align: bottom; }
      input[type="text"], select { width: 100%; padding: 6px; }
      select { padding-inline: 2px; }
      .number { width: 22px; }
      .pace { width: 74px; }
      .wait { width: 34px; text-align: center; }
      .arrange { width: 60px; white-space: nowrap; }
      .arrange button { width: 28px; padding: 0; color: var(--muted); vertical-align: middle; }
      .wait input { margin: 0; vertical-align: middle; }
      .result { display: none; color: var(--muted); font-size: 13px; }
      td.error { padding-top: 0; font-size: 13px; }
      p { font-size: 13px; }
      @container (min-width: 480px) {
        th, td { padding: 3px 4px; }
        .pace { width: 100px; }
        .wait { width: 44px; }
        .arrange { width: 80px; }
        .arrange button { width: 36px; }
        .result { display: table-cell; }
      }
    `,
  ];

  @property({ attribute: false }) rows: Row[] = [];
  @property({ attribute: false }) unit: string | null = null;
  @property({ attribute: false }) checked?: Checked;

  protected override render() {
    return html`<div class="stack">
      <table>
        <thead>
          <tr>
            <th class="number"><span class="unseen">${this.say(TEXTS.step)}</span></th>
            <th>${this.say(TEXTS.target)} ${this.unit}</th>
            <th class="pace">${this.say(TEXTS.by)}</th>
            <th>${this.say(TEXTS.timeOrRate)}</th>
            <th class="result">${this.say(TEXTS.worksOutAs)}</th>
            <th class="wait">${this.say(TEXTS.wait)}</th>
            <th class="arrange"><span class="unseen">${this.say(TEXTS.arrange)}</span></th>
          </tr>
        </thead>
        <tbody>${this.rows.map((row, index) => this.renderRow(row, index))}</tbody>
      </table>
      <div class="row">
        <button id="add" @click=${() => this.insert(this.rows.length)}>
          ${icon(mdiPlus)}${this.say(TEXTS.addStep)}
        </button>
        <p class="muted">${this.say(TEXTS.waitHelp)}</p>
      </div>
    </div>`;
  }

  private renderRow(row: Row, index: number) {
    const step = index + 1;
    const label = (what: Text) => this.say(TEXTS.ofStep, { what: this.say(what), step });
    const problem = this.problemOf(row, step);
    const edit = (change: Partial<Row>) =>
      this.change(this.rows.with(index, { ...row, ...change }));
    const field = (name: "setpoint" | "time" | "rate", what: Text, hint: string) => {
      const isAtFault = problem && (problem.field === "setpoint") === (name === "setpoint");
      return html`<input
        type="text"
        autocomplete="off"
        aria-label=${label(what)}
        aria-invalid=${isAtFault ? "true" : "false"}
        aria-describedby=${isAtFault ? `problem-${step}` : nothing}
        placeholder=${hint}
        .value=${live(row[name])}
        @input=${(event: Event) => edit({ [name]: (event.target as HTMLInputElement).value })}
      />`;
    };
    const perHour = `${this.unit ?? ""}/h`;
    const hint = row.pace === "time" ? this.say(TEXTS.timeExample) : perHour;
    const button = (text: Text, path: string, click: () => void) => {
      const name = this.say(text, { step });
      return html`<button class="plain" aria-label=${name} title=${name} @click=${click}>${icon(path)}</button>`;
    };
    return html`
      <tr class="step">
        <th scope="row">${step}</th>
        <td>${field("setpoint", TEXTS.target, this.unit ?? "")}</td>
        <td>
          <select
            aria-label=${label(TEXTS.by)}
            @change=${(event: Event) => edit({ pace: (event.target as HTMLSelectElement).value as Pace })}
          >
            ${Object.entries(PACES).map(
              ([pace, text]) =>
                html`<option value=${pace} .selected=${live(pace === row.pace)}>${pace === "rate" ? perHour : this.say(text)}</option>`,
            )}
          </select>
        </td>
        <td>${row.pace === "hold" ? nothing : field(row.pace, PACES[row.pace], hint)}</td>
        <td class="result">${this.otherPace(row, index)}</td>
        <td class="wait">
          <input
            type="checkbox"
            aria-label=${label(TEXTS.wait)}
            .checked=${live(row.wait)}
            @change=${() => edit({ wait: !row.wait })}
          />
        </td>
        <td class="arrange">${button(TEXTS.insertStep, mdiPlus, () => this.insert(index))}${button(TEXTS.removeStep, mdiClose, () => this.removeRow(index))}</td>
      </tr>
      ${
        problem
          ? html`<tr><td></td><td class="error" colspan="5" id="problem-${step}">${problem.message}</td></tr>`
          : nothing
      }
    `;
  }

  /** A row that nothing has been typed into yet is not scolded. */
  private problemOf(row: Row, step: number) {
    if (!(row.setpoint || row.time || row.rate)) return undefined;
    return this.checked?.problems.find((problem) => problem.step === step);
  }

  /** Give the rate of a step by time, and the time of a step by rate. */
  private otherPace(row: Row, index: number): string {
    const { seconds = null, rate = null } = this.checked?.paces[index] ?? {};
    if (row.pace === "rate") return seconds === null ? "" : formatDuration(this.hass, seconds);
    return rate ? amount(this.hass, rate, `${this.unit}/h`, 0) : "";
  }

  private async insert(index: number): Promise<void> {
    const pace = this.rows[index - 1]?.pace === "rate" ? "rate" : "time";
    this.change(this.rows.toSpliced(index, 0, { ...toRow(), pace }));
    await this.updateComplete;
    this.renderRoot.querySelectorAll("tr.step")[index]?.querySelector("input")?.focus();
  }

  private removeRow(index: number): void {
    this.change(this.rows.toSpliced(index, 1));
    // The last row's button goes with it, and the focus would be lost.
    if (index === this.rows.length) this.renderRoot.querySelector<HTMLElement>("#add")?.focus();
  }

  private change(rows: Row[]): void {
    this.rows = rows;
    this.dispatchEvent(new CustomEvent("rows-changed", { detail: rows }));
  }
}

define("panel-instruments-steps", Steps);
