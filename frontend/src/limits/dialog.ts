/** The dialog that lists an instrument's limits and its own alarms. */

import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { Live, perform, send } from "../shared/backend";
import { define } from "../shared/define";
import { ask } from "../shared/dialog";
import { notice } from "../shared/element";
import { DOMAIN, deviceName, type Hass } from "../shared/hass";
import { openDialog, PageDialog } from "../shared/page-dialog";
import { COMMON } from "../shared/texts";
import { Ticker } from "../shared/ticker";
import "./form";
import { describe, type Limit, type Reading } from "./limit";
import { limitStyles } from "./styles";
import { TEXTS } from "./texts";

const DIALOG = "panel-instruments-limits";
// A gateway has dozens, which would bury its limits.
const MOST_UNFOLDED_ALARMS = 8;

class LimitsDialog extends PageDialog {
  static override styles = limitStyles;

  @state() private readings?: Reading[];
  /** Those that can be given a limit, the main ones first. */
  private guardable: Reading[] = [];
  /** Without `only`, the form is for a new limit on any reading. */
  @state() private editing?: { only?: Reading[]; limit?: Limit };
  private readonly list = new Live<{ limits: Limit[] }>(this, () => ({ type: "limits/subscribe" }));
  /** What `readings` was loaded for. It is loaded again when the limits or the entities change. */
  private loadedFor: unknown[] = [];

  constructor() {
    super();
    new Ticker(this, 1);
  }

  protected override willUpdate(): void {
    super.willUpdate();
    const inputs = [this.list.value, this.hass.entities];
    if (!this.list.current || inputs.every((input, n) => input === this.loadedFor[n])) return;
    this.loadedFor = inputs;
    this.attempt(async () => {
      const command = { type: "limits/readings", device_id: this.deviceId };
      const readings = await send<Reading[]>(this.hass, command);
      this.readings = readings.sort((a, b) => Number(a.secondary) - Number(b.secondary));
      this.guardable = this.readings.filter((reading) => reading.kind !== "alarm");
    });
  }

  protected override render() {
    const { hass, editing } = this;
    return html`<dialog aria-labelledby="title" @close=${() => this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(TEXTS.title, { name: deviceName(hass, this.deviceId) })}
      </h2>
      ${
        editing
          ? html`<panel-instruments-limit-form .hass=${hass} .readings=${editing.only ?? this.guardable}
              .limit=${editing.limit} @done=${() => this.edit(undefined)}></panel-instruments-limit-form>`
          : this.renderOverview()
      }
    </dialog>`;
  }

  private renderOverview() {
    const limits = this.list.value?.limits.filter((limit) => limit.device_id === this.deviceId);
    const { readings, guardable } = this;
    return html`<div class="body">
        ${
          limits && readings
            ? [this.renderLimits(limits, guardable), this.renderOwnAlarms(limits, readings)]
            : html`<p role="status">${this.say(COMMON.loading)}</p>`
        }
      </div>
      <footer>
        ${this.renderProblem(this.list)}
        ${readings?.length === 0 ? notice("warning", this.say(TEXTS.noReadings)) : nothing}
        <div class="row">
          <button @click=${this.close}>${this.say(TEXTS.close)}</button>
          <button class="primary" ?disabled=${!guardable.length}
            @click=${() => this.edit({})}>${this.say(TEXTS.add)}</button>
        </div>
      </footer>`;
  }

  private renderLimits(all: Limit[], readings: Reading[]) {
    const limits = all.filter((limit) => !limit.own_alarm);
    const of = ({ entity_id }: Reading) => limits.filter((limit) => limit.entity_id === entity_id);
    const numbers = readings.filter((reading) => reading.kind === "number");
    const charted = numbers.find((reading) => of(reading).length) ?? numbers[0];
    const lines = (charted ? of(charted) : [])
      .filter((limit) => !limit.problem)
      .flatMap(({ above, below }) => [above ?? [], below ?? []].flat());
    const readingOf = (limit: Limit) => readings.find((one) => one.entity_id === limit.entity_id);
    return html`${
      charted
        ? html`<panel-instruments-trend .hass=${this.hass} .entityId=${charted.entity_id}
            .limits=${lines}></panel-instruments-trend>`
        : nothing
    }
      ${
        limits.length
          ? html`<ul>${limits.map((limit) => this.renderRow(readingOf(limit), limit))}</ul>`
          : notice("info", this.say(TEXTS.none))
      }`;
  }

  private renderOwnAlarms(limits: Limit[], readings: Reading[]) {
    const alarms = readings.filter((reading) => reading.kind === "alarm");
    const settingsOf = ({ entity_id }: Reading) =>
      limits.find((limit) => limit.own_alarm && limit.entity_id === entity_id);
    const orphans = limits.filter(
      (limit) => limit.own_alarm && !alarms.some((one) => one.entity_id === limit.entity_id),
    );
    const count = alarms.length + orphans.length;
    return html`<details ?open=${count <= MOST_UNFOLDED_ALARMS} ?hidden=${!count}>
      <summary>${this.say(TEXTS.ownAlarms)}</summary>
      <ul>
        ${alarms.map((alarm) => this.renderRow(alarm, settingsOf(alarm)))}
        ${orphans.map((limit) => this.renderRow(undefined, limit))}
      </ul>
    </details>`;
  }

  /** A limit's reading may have gone, and an instrument's own alarm may have no settings. */
  private renderRow(reading: Reading | undefined, limit: Limit | undefined) {
    const id = limit?.limit_id ?? reading?.entity_id;
    const name = limit?.name ?? reading?.name;
    const facts = [
      reading?.name !== name && reading?.name,
      ...(limit ? describe(this.hass, limit) : []),
    ];
    return html`<li>
      <div class="grow">
        <b id=${id}>${name}</b>
        <p class="muted">${facts.filter(Boolean).join(" · ")}</p>
        ${limit?.problem ? html`<p class="error">${this.say(TEXTS[limit.problem])}</p>` : nothing}
      </div>
      <button class="plain" aria-describedby=${id} ?hidden=${!reading}
        @click=${() => reading && this.edit({ only: [reading], limit })}>${this.say(TEXTS.change)}</button>
      <button class="plain" aria-describedby=${id} ?hidden=${!limit}
        @click=${() => limit && this.delete(limit)}>${this.say(limit?.own_alarm ? TEXTS.reset : TEXTS.delete)}</button>
    </li>`;
  }

  private edit(editing: LimitsDialog["editing"]): void {
    this.editing = editing;
    this.focusTitle();
  }

  private async delete({ limit_id, name, own_alarm }: Limit): Promise<void> {
    const [title, effect, action] = own_alarm
      ? [TEXTS.resetOne, TEXTS.resetEffect, TEXTS.reset]
      : [TEXTS.deleteOne, TEXTS.deleteEffect, TEXTS.delete];
    const body = html`<p><b>${name}</b></p><p>${this.say(effect)}</p>`;
    const question = { title: this.say(title), body, action: this.say(action), danger: true };
    if (!(await ask(this, question))) return;
    await this.attempt(() => perform(this.hass, `${DOMAIN}.delete_limit`, { limit_id }));
    this.focusTitle();
  }
}

define(DIALOG, LimitsDialog);

/** Open the dialog for an instrument. */
export function openLimits(hass: Hass, deviceId: string): void {
  openDialog(DIALOG, hass, deviceId);
}
