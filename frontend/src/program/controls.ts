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
import { amount, length, partStyles } from "./parts";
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
    await this.work(() => this.call("program/select", { pattern }));
    if (this.choosing === pattern) this.choosing = undefined;
  }

  /** A second press is ignored, but Stop always gets through. */
  private async press(command: Command): Promise<void> {
    if (this.busy && command !== "stop") return;
    await this.work(async () => {
      const shown = await this.confirm(command);
      if (shown) await this.call("program/command", { command, ...shown });
    });
  }

  /** Ask, and give what the user saw, for the backend to compare with the controller. */
  private async confirm(command: Command): Promise<object | undefined> {
    const { pattern, step } = this.status;
    const action = this.say(COMMANDS[command]);
    if (command === "run") {
      const preview = await this.call<Preview>("program/preview", { pattern });
      const title = this.say(TEXTS.askRun, { number: preview.patterns.join(" → ") });
      const answer = await ask(this, { title, body: this.renderPreview(preview), action });
      return answer && { pattern, fingerprint: preview.fingerprint };
    }
    if (command === "advance") {
      const title = this.say(TEXTS.askAdvance, { step: step ?? "" });
      const answer = await ask(this, { title, body: this.say(TEXTS.advanceBody), action });
      return answer && { pattern, step };
    }
    if (command === "stop") {
      const [title, body] = [this.say(TEXTS.askStop), this.say(TEXTS.stopBody)];
      return (await ask(this, { title, body, action, danger: true })) && {};
    }
    return {};
  }

  private renderPreview({ name, peak, unit, seconds }: Preview) {
    if (peak === null) return this.say(TEXTS.emptyPattern);
    const rows = [
      [TEXTS.name, name ?? this.say(TEXTS.unnamed)],
      [TEXTS.peak, amount(this.hass, peak, unit)],
      [TEXTS.length, length(this.hass, seconds)],
    ] as const;
    return html`<table>
      ${rows.map(([label, value]) => html`<tr><th scope="row">${this.say(label)}</th><td>${value}</td></tr>`)}
    </table>`;
  }

  private async work(task: () => Promise<unknown>): Promise<void> {
    this.busy += 1;
    await this.attempt(task);
    this.busy -= 1;
  }

  private call<T>(type: string, fields: object): Promise<T> {
    return send<T>(this.hass, { type, device_id: this.deviceId, ...fields });
  }
}

define("panel-instruments-controls", Controls);
