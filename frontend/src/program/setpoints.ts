/** The setpoints of the running or selected pattern, in the controller's unit. A change asks first. */

import { mdiPencil } from "@mdi/js";
import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { send } from "../shared/backend";
import { define } from "../shared/define";
import { ask } from "../shared/dialog";
import { icon, notice, PanelElement } from "../shared/element";
import { sharedStyles } from "../shared/styles";
import { amount, partStyles } from "./parts";
import { TEXTS } from "./texts";
import type { Setpoint, Status } from "./types";

class Setpoints extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      ul { display: flex; flex-wrap: wrap; gap: 0 24px; font-size: 14px; }
      li { display: flex; align-items: center; gap: 8px; min-height: 36px; }
    `,
  ];

  @property() deviceId!: string;
  @property({ attribute: false }) status!: Status;

  protected override render() {
    const { setpoints, unit, may_control: mayControl } = this.status;
    return html`<ul class="plain">
        ${setpoints.map((setpoint) => {
          const name = this.nameOf(setpoint);
          const label = `${this.say(TEXTS.change)}: ${name}`;
          const change = () => this.attempt(() => this.change(setpoint));
          return html`<li>
            <span class="muted">${name}</span>${amount(this.hass, setpoint.value, unit, 3)}
            ${mayControl ? html`<button class="plain" aria-label=${label} title=${label} @click=${change}>${icon(mdiPencil)}</button>` : nothing}
          </li>`;
        })}
      </ul>
      ${this.failure ? notice("problem", this.failure) : nothing}`;
  }

  private nameOf({ name }: Setpoint): string {
    return this.say(TEXTS.ofPattern, { name, number: this.status.pattern ?? "" });
  }

  private async change(setpoint: Setpoint): Promise<void> {
    const { pattern, step, unit } = this.status;
    const answer = await ask(this, {
      title: this.nameOf(setpoint),
      body: html`<label>${step ? `${this.say(TEXTS.step)} ${step}, ` : ""}${unit}<input
          type="text" name="value" inputmode="decimal" value=${setpoint.value} required /></label>
        <p>${this.say(step ? TEXTS.changesRunning : TEXTS.changesStored)}</p>`,
      action: this.say(TEXTS.change),
      danger: Boolean(step),
    });
    if (!answer) return;
    const fields = { key: setpoint.key, value: answer.get("value"), pattern, step };
    await send(this.hass, { type: "program/set", device_id: this.deviceId, ...fields });
  }
}

define("panel-instruments-setpoints", Setpoints);
