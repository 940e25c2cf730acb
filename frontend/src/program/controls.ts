/** The choice of pattern, and Run, Hold, Resume, Advance and Stop. */

import { mdiPause, mdiPlay, mdiSkipNext, mdiStop } from "@mdi/js";
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { send } from "../shared/backend";
import { define } from "../shared/define";
import { ask } from "../shared/dialog";
import { icon, notice, PanelElement } from "../shared/element";
import { sharedStyles } from "../shared/styles";
import { amount, labelFields, length, partStyles } from "./parts";
import { COMMANDS, TEXTS } from "./texts";
import type { Command, Preview, Status } from "./types";

const ICONS = {
  run: mdiPlay,
  hold: mdiPause,
  resume: mdiPlay,
  advance: mdiSkipNext,
  stop: mdiStop,
};
const STYLES: Partial<Record<Command, string>> = {
  run: "primary",
  resume: "primary",
  stop: "danger",
};

class Controls extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      @container (max-width: 480px) {
        :host { width: 100%; }
        .row > * { flex: 1 1 auto; }
        button { gap: 4px; padding: 0 8px; }
      }
    `,
  ];

  @property() deviceId!: string;
  @property({ attribute: false }) status!: Status;
  /** How many commands are under way. */
  @state() private busy = 0;
  /** The pattern that was chosen, until the controller has answered. */
  @state() private choosing?: number;
  /** Gives the pattern once the controller has taken it. */
  private choice?: Promise<number | undefined>;

  protected override render() {
    const { commands, selectable, pattern } = this.status;
    const shown = this.choosing ?? pattern;
    return html`<div class="stack">
      <div class="row" aria-busy=${this.busy > 0}>
        ${
          commands.includes("run")
            ? html`<select aria-label=${this.say(TEXTS.pattern)} @change=${this.choose}>
                ${selectable.map(
                  (number) => html`<option value=${number} .selected=${live(number === shown)}>
                    ${this.say(TEXTS.patternNumber, { number })}
                  </option>`,
                )}
              </select>`
            : nothing
        }
        ${commands.map(
          (
            command,
          ) => html`<button class=${STYLES[command] ?? ""} @click=${() => this.press(command)}>
            ${icon(ICONS[command])}${this.say(COMMANDS[command])}
          </button>`,
        )}
      </div>
      ${this.failure ? notice("problem", this.failure) : nothing}
    </div>`;
  }

  private async choose(event: Event): Promise<void> {
    const pattern = Number((event.target as HTMLSelectElement).value);
    this.choosing = pattern;
    const selected = this.work(() => this.call("program/select", { pattern }));
    this.choice = selected.then((isDone) => (isDone ? pattern : undefined));
    await selected;
    if (this.choosing === pattern) this.choosing = this.choice = undefined;
  }

  /** A second press is ignored, but Stop always gets through. */
  private async press(command: Command): Promise<void> {
    // Run straight after a choice of pattern waits for that choice.
    const chosen = command === "run" && this.choice ? await this.choice : this.status.pattern;
    if (chosen === undefined || (this.busy && command !== "stop")) return;
    await this.work(async () => {
      const shown = await this.confirm(command, chosen);
      if (shown) await this.call("program/command", { command, ...shown });
    });
  }

  /** Ask, and give what the user saw, for the backend to compare with the controller. */
  private async confirm(command: Command, pattern: number | null): Promise<object | undefined> {
    const { step } = this.status;
    const action = this.say(COMMANDS[command]);
    if (command === "run") {
      const preview = await this.call<Preview>("program/preview", { pattern });
      const title = this.say(TEXTS.askRun, { number: preview.patterns.join(" → ") });
      const body = html`${this.renderPreview(preview)}${labelFields(this.hass)}
        <label>${this.say(TEXTS.note)}<input type="text" name="note" maxlength="500" /></label>`;
      const answer = await ask(this, { title, body, action, focusCancel: true });
      return answer && { ...Object.fromEntries(answer), pattern, fingerprint: preview.fingerprint };
    }
    if (command === "advance") {
      const title = this.say(TEXTS.askAdvance, { step: step ?? "" });
      const ends = this.status.firing?.is_last_step;
      const body = this.say(ends ? TEXTS.advanceEnds : TEXTS.advanceBody);
      const answer = await ask(this, { title, body, action, danger: ends });
      return answer && { pattern, step };
    }
    if (command === "stop") {
      const [title, body] = [this.say(TEXTS.askStop), this.say(TEXTS.stopBody)];
      return (await ask(this, { title, body, action, danger: true })) && {};
    }
    return {};
  }

  private renderPreview({ name, peak, unit, seconds, waits }: Preview) {
    if (peak === null) return this.say(TEXTS.emptyPattern);
    const rows = [
      [TEXTS.name, name ?? this.say(TEXTS.unnamed)],
      [TEXTS.peak, amount(this.hass, peak, unit)],
      [TEXTS.length, length(this.hass, seconds, waits)],
    ] as const;
    return html`<table>
      ${rows.map(([label, value]) => html`<tr><th scope="row">${this.say(label)}</th><td>${value}</td></tr>`)}
    </table>`;
  }

  private async work(task: () => Promise<unknown>): Promise<boolean> {
    this.busy += 1;
    const isDone = await this.attempt(task);
    this.busy -= 1;
    return isDone;
  }

  private call<T>(type: string, fields: object): Promise<T> {
    return send<T>(this.hass, { type, device_id: this.deviceId, ...fields });
  }
}

define("panel-instruments-controls", Controls);
