/** The form that adds or changes one limit, or adjusts one of an instrument's own alarms. */

import { html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Instrument } from "../overview/instrument";
import { explain, fieldOf, perform, send } from "../shared/backend";
import { define } from "../shared/define";
import { notice, PanelElement } from "../shared/element";
import { formatDuration } from "../shared/format";
import { DOMAIN, entityName, unitOf } from "../shared/hass";
import { COMMON, languageOf, type Text } from "../shared/texts";
import { counterparts, switches } from "./choices";
import { bareNumber, type Draft, FIELDS, type Field, presetsFor, toDraft, toFields } from "./draft";
import { type Limit, type Reading, stateName } from "./limit";
import { limitStyles } from "./styles";
import { TEXTS } from "./texts";
import "./trend";

const REPEAT_HOURS = [1, 4, 8, 24];
const KEYS = new RegExp(` ?\\b(${FIELDS.number.join("|")}|state)\\b ?`, "g");

type Option = [value: string, name: string];

/** It fires `done` when it has saved or is cancelled. */
class LimitForm extends PanelElement {
  static override styles = limitStyles;

  /** What it may be set on. The first is chosen to begin with. */
  @property({ attribute: false }) readings: Reading[] = [];
  /** The one to change. */
  @property({ attribute: false }) limit?: Limit;

  @state() private reading!: Reading;
  @state() private draft!: Draft;
  /** The other instruments' entities that get the same limit. */
  @state() private others: string[] = [];
  @state() private controllable: string[] = [];
  @state() private refusal?: { field?: string; text: string };
  @state() private busy = false;

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.hasUpdated) {
      if (changed.has("readings")) this.followReading();
      return;
    }
    this.draft = toDraft(this.limit);
    this.choose(this.readings[0] as Reading);
    if (this.limit) return;
    this.attempt(async () => {
      const instruments = await send<Instrument[]>(this.hass, { type: "instruments" });
      this.controllable = instruments.flatMap((one) => (one.may_control ? one.device_id : []));
    });
  }

  /** Follow a new name or entity ID. What is typed stays in the unit that it was typed in. */
  private followReading(): void {
    const { entity_id, name, unit } = this.reading;
    const found =
      this.readings.find((one) => one.entity_id === entity_id) ??
      this.readings.find((one) => one.name === name);
    if (found) this.reading = { ...found, unit };
  }

  private choose(reading: Reading): void {
    const { states } = reading;
    const usual = states.includes("on") ? "on" : (states[0] ?? "");
    this.reading = reading;
    this.others = [];
    this.edit({ state: states.includes(this.draft.state) ? this.draft.state : usual });
  }

  private edit(change: Partial<Draft>): void {
    this.draft = { ...this.draft, ...change };
    this.refusal = undefined;
  }

  protected override render() {
    const { reading, refusal } = this;
    const isAtField = FIELDS[reading.kind].some((field) => field === refusal?.field);
    const priorities: Option[] = [
      ["high", this.say(TEXTS.high)],
      ["low", this.say(TEXTS.low)],
    ];
    const priorityHelp = this.draft.priority === "low" ? TEXTS.lowHelp : TEXTS.highHelp;
    return html`<form @submit=${this.save}>
      <div class="body">
        ${this.renderReading()} ${this.renderPresets()}
        ${this.renderText("name", TEXTS.name, TEXTS.nameHelp)}
        ${this.renderCondition()}
        <div class="pair">
          ${this.renderText("delay", TEXTS.delay, TEXTS.delayHelp)}
          ${reading.kind === "number" ? this.renderText("deadband", TEXTS.deadband, TEXTS.deadbandHelp) : nothing}
        </div>
        ${this.renderChoice("unless", TEXTS.unless, () => this.unlessOptions(), TEXTS.unlessHelp)}
        <div class="pair">
          ${this.renderChoice("priority", TEXTS.priority, () => priorities, priorityHelp)}
          ${reading.kind === "alarm" ? nothing : this.renderChoice("repeat_after", TEXTS.repeat_after, () => this.repeatOptions(), TEXTS.repeatHelp)}
        </div>
        ${this.renderOthers()}
      </div>
      <footer>
        ${refusal && !isAtField ? notice("problem", refusal.text) : this.renderProblem()}
        <div class="row">
          <button type="button" @click=${this.finish}>${this.say(COMMON.cancel)}</button>
          <button class="primary" aria-busy=${this.busy}>
            ${this.say(this.others.length ? TEXTS.saveMany : TEXTS.save, { count: this.others.length + 1 })}
          </button>
        </div>
      </footer>
    </form>`;
  }

  private renderReading() {
    const { reading } = this;
    if (reading.kind === "alarm")
      return html`<p>${this.say(TEXTS.ownHelp, { name: reading.name })}</p>`;
    const isChosen = (one: Reading) => one.entity_id === reading.entity_id;
    const readings = this.readings.some(isChosen) ? this.readings : [reading, ...this.readings];
    const choose = (event: Event) =>
      this.choose(readings[(event.target as HTMLSelectElement).selectedIndex] as Reading);
    return html`<label>${this.say(TEXTS.reading)}
      <select ?disabled=${readings.length < 2} @change=${choose}>
        ${readings.map((one) => html`<option .selected=${live(isChosen(one))}>${one.name}</option>`)}
      </select>
    </label>`;
  }

  private renderPresets() {
    const presets = this.limit ? [] : presetsFor(this.hass.language, this.reading.unit);
    return html`<div class="row" role="group" aria-labelledby="presets" ?hidden=${!presets.length}>
      <span id="presets" class="muted">${this.say(TEXTS.presets)}</span>
      ${presets.map(({ label, draft }) => {
        const fill = () => this.edit({ ...draft, unless: this.draft.unless });
        return html`<button type="button" @click=${fill}>${this.say(label)}</button>`;
      })}
    </div>`;
  }

  private renderCondition() {
    const { kind, entity_id, states, unit } = this.reading;
    if (kind === "alarm") return nothing;
    if (kind === "state") {
      const options = () =>
        states.map((one): Option => [one, stateName(this.hass, entity_id, one)]);
      return this.renderChoice("state", TEXTS.state, options);
    }
    const typed = unit === unitOf(this.hass, entity_id) ? [this.draft.above, this.draft.below] : [];
    const limits = typed.flatMap((text) => bareNumber(text) ?? []);
    return html`<div class="pair">
        ${this.renderText("above", TEXTS.above)} ${this.renderText("below", TEXTS.below)}
      </div>
      <panel-instruments-trend .hass=${this.hass} .entityId=${entity_id} .limits=${limits}>
      </panel-instruments-trend>`;
  }

  /** Draw a field with its label, and its help or what is wrong with it. */
  private renderField(field: Field, label: Text, control: unknown, help?: Text) {
    const error = this.refusal?.field === field && this.refusal.text;
    const unit = ["above", "below", "deadband"].includes(field) && this.reading.unit;
    return html`<div class="field">
      <label for=${field}>${this.say(label)}${unit ? ` (${unit})` : ""}</label>
      ${control}
      <small id="${field}-note" class=${error ? "error" : "muted"}>${error || (help && this.say(help))}</small>
    </div>`;
  }

  // A number is typed as text too: a phone's numeric keypad may have no minus sign.
  private renderText(field: Field, label: Text, help?: Text) {
    const control = html`<input id=${field} autocomplete="off" .value=${live(this.draft[field])}
      aria-describedby="${field}-note" aria-invalid=${this.refusal?.field === field} @input=${this.keep}>`;
    return this.renderField(field, label, control, help);
  }

  private renderChoice(field: Field, label: Text, options: () => Option[], help?: Text) {
    const chosen = this.draft[field];
    const renderOptions = () =>
      options().map(
        ([value, name]) =>
          html`<option value=${value} .selected=${live(value === chosen)}>${name}</option>`,
      );
    const control = html`<select id=${field} aria-describedby="${field}-note"
      aria-invalid=${this.refusal?.field === field} @change=${this.keep}>
      ${guard([chosen, this.reading, this.hass.entities], renderOptions)}
    </select>`;
    return this.renderField(field, label, control, help);
  }

  private keep(event: Event): void {
    const { id, value } = event.target as HTMLInputElement;
    this.edit({ [id]: value });
  }

  private unlessOptions(): Option[] {
    const { hass } = this;
    const offered = switches(hass).filter((id) => id !== this.reading.entity_id);
    // The one that is chosen stays on offer, even if its entity has gone.
    const entityIds = [...new Set([...offered, this.draft.unless])].filter(Boolean);
    const named = entityIds.map((id): Option => [id, entityName(hass, id)]);
    return [["", this.say(TEXTS.nothing)], ...named];
  }

  private repeatOptions(): Option[] {
    const stored = Number(toDraft(this.limit).repeat_after);
    const times = new Set([0, stored, ...REPEAT_HOURS.map((hours) => hours * 3600)]);
    return [...times]
      .sort((a, b) => a - b)
      .map((time) =>
        time ? [String(time), formatDuration(this.hass, time)] : ["", this.say(TEXTS.never)],
      );
  }

  private renderOthers() {
    const { hass, others } = this;
    const offered = counterparts(hass, this.reading, this.controllable);
    const box = (name: string, entityIds: string[]) => {
      const isTicked = entityIds.every((id) => others.includes(id));
      const toggle = () => {
        const rest = others.filter((id) => !entityIds.includes(id));
        this.others = isTicked ? rest : [...rest, ...entityIds];
      };
      return html`<label class="tick">
        <input type="checkbox" .checked=${live(isTicked)} @change=${toggle}>${name}
      </label>`;
    };
    return html`<fieldset ?hidden=${!offered.length}>
      <legend>${this.say(TEXTS.others)}</legend>
      ${offered.length > 1 ? box(this.say(TEXTS.all, { count: offered.length }), offered) : nothing}
      ${offered.map((id) => box(entityName(hass, id), [id]))}
    </fieldset>`;
  }

  private async save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.busy) return;
    const { hass, reading, limit } = this;
    const entityIds = [reading.entity_id, ...this.others];
    const target = limit ? { limit_id: limit.limit_id } : { entity_id: entityIds };
    const fields = toFields(hass, this.draft, reading, entityIds);
    this.busy = true;
    try {
      await perform(hass, `${DOMAIN}.set_limit`, { ...target, ...fields });
      this.finish();
    } catch (thrown) {
      const text = this.withLabels(await explain(this.hass, thrown));
      this.refusal = { field: fieldOf(thrown), text };
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
    } finally {
      this.busy = false;
    }
  }

  /** A refusal names fields by their keys, which are English words. */
  private withLabels(text: string): string {
    if (languageOf(this.hass.language) === "en") return text;
    return text.replace(KEYS, (_match, key: Field) => this.say(TEXTS[key]));
  }

  private finish(): void {
    this.dispatchEvent(new Event("done"));
  }
}

define("panel-instruments-limit-form", LimitForm);
