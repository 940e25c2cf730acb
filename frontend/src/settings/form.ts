/** Every setting of a controller, in groups. Nothing is written from here: edits go to a review. */

import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { define } from "../shared/define";
import { sharedStyles } from "../shared/styles";
import { COMMON, type Text } from "../shared/texts";
import { describe, keyOf, showValue } from "./names";
import { ControllerPart } from "./part";
import { openReview } from "./review";
import { SETTINGS_TEXTS as TEXTS } from "./texts";
import type { Setting, Value } from "./types";
import { GROUPS, type Wording } from "./wording";

const NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
type Numbered = "pid" | "pattern";

// By device. They stay when the section is closed, or Home Assistant rebuilds the card.
const allEdits = new Map<string, Map<string, Value>>();

class SettingsForm extends ControllerPart {
  static override styles = [
    sharedStyles,
    css`
      :host { display: flex; flex-direction: column; gap: 8px; }
      details { border-bottom: 1px solid var(--divider-color); }
      summary { padding: 8px 0 14px; cursor: pointer; }
      .setting { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 16px; padding: 8px; border-radius: 8px; }
      .setting.edited { background: color-mix(in srgb, var(--primary-color) 10%, transparent); }
      .about { flex: 1 1 220px; }
      .about label { display: inline; color: inherit; font-size: 14px; font-weight: 500; }
      .about p, .assumed { font-size: 13px; }
      .assumed { margin-inline-start: 6px; color: var(--caution); white-space: nowrap; }
      .value { display: flex; flex: 0 1 240px; align-items: center; gap: 6px; min-width: 0; }
      .value input { width: 120px; }
      .value select { width: 100%; }
      .pending { position: sticky; bottom: 0; justify-content: end; padding: 8px 0; background: var(--surface); }
    `,
  ];

  @property({ attribute: false }) mayWrite = false;
  /** What has been read, by group: `general`, `pid_1`, `pattern_1` and so on. */
  @state() private read: Record<string, Setting[]> = {};
  /** The PID block and the pattern that are shown. Each is read only once it is. */
  @state() private shown: Partial<Record<Numbered, string>> = {};

  private get edits(): Map<string, Value> {
    const edits = allEdits.get(this.deviceId) ?? new Map();
    allEdits.set(this.deviceId, edits);
    return edits;
  }

  protected override load(): void {
    this.read = {};
    for (const group of ["general", ...Object.values(this.shown)]) this.readGroup(group);
  }

  private readGroup(group: string): void {
    this.attempt(async () => {
      const settings = await this.request<Setting[]>("read", { group });
      this.read = { ...this.read, [group]: settings };
    });
  }

  protected override render() {
    const { edits } = this;
    const review = () => openReview(this.hass, this.deviceId, { edits, mayWrite: this.mayWrite });
    const discard = () => {
      edits.clear();
      this.requestUpdate();
    };
    return html`<div class="row">
        <h3 class="grow">${this.say(TEXTS.settings)}</h3>
        <button class="plain" @click=${this.load}>${this.say(TEXTS.readAgain)}</button>
      </div>
      <p class="muted">${this.say(TEXTS.assumedHelp)}</p>
      ${this.renderProblem()}
      ${GROUPS.map(({ title, settings }) => this.renderGroup(title, settings))}
      ${this.renderNumbered("pid", TEXTS.pids)}
      ${this.renderNumbered("pattern", TEXTS.patterns)}
      <div class="row pending" ?hidden=${!edits.size}>
        <button @click=${discard}>${this.say(TEXTS.discard)}</button>
        <button class="primary" @click=${review}>${this.say(TEXTS.review, { count: edits.size })}</button>
      </div>`;
  }

  private renderGroup(title: Text, wording: Wording) {
    const keys = Object.keys(wording);
    const place = ({ name }: Setting) => keys.indexOf(keyOf(name));
    // All of output 1 or event 1 comes before output 2 or event 2, and the rest last.
    const number = ({ name }: Setting) => Number(/\d/.exec(name)?.[0] ?? 9);
    const settings = this.read.general
      ?.filter((setting) => place(setting) >= 0)
      .sort((a, b) => number(a) - number(b) || place(a) - place(b));
    return html`<details ?hidden=${settings?.length === 0}>
      <summary>${this.say(title)}</summary>${this.renderSettings(settings)}
    </details>`;
  }

  private renderNumbered(kind: Numbered, title: Text) {
    const group = this.shown[kind];
    const show = (wanted: string) => {
      this.shown = { ...this.shown, [kind]: wanted };
      this.readGroup(wanted);
    };
    return html`<details @toggle=${() => group ?? show(`${kind}_1`)}>
      <summary>${this.say(title)}</summary>
      <select aria-label=${this.say(title)} @change=${(event: Event) => show((event.target as HTMLSelectElement).value)}>
        ${NUMBERS.map((number) => html`<option value="${kind}_${number}">${this.say(TEXTS[kind], { number })}</option>`)}
      </select>
      ${this.renderSettings(this.read[group ?? ""])}
    </details>`;
  }

  private renderSettings(settings?: Setting[]) {
    if (settings) return settings.map((setting) => this.renderSetting(setting));
    return this.failure ? nothing : html`<p class="muted">${this.say(COMMON.loading)}</p>`;
  }

  private renderSetting(setting: Setting) {
    const { name, value, unit } = setting;
    const { label, help } = describe(this.hass, name);
    const isEdited = this.edits.has(name);
    return html`<div class="setting ${isEdited ? "edited" : ""}">
      <div class="about">
        <label for=${name}>${label}</label>
        ${setting.assumed ? html`<span class="assumed">${this.say(TEXTS.assumed)}</span>` : nothing}
        <p class="muted" id="${name}-help">${help}</p>
        <p ?hidden=${!isEdited}>${this.say(TEXTS.was, { value: showValue(this.hass, value, unit) })}</p>
      </div>
      <div class="value">${value === null ? this.say(TEXTS.missing) : this.renderField(setting, value)}</div>
    </div>`;
  }

  private renderField({ name, unit, choices, fixed }: Setting, held: Value) {
    if (fixed || !this.mayWrite) {
      return html`<output id=${name}>${showValue(this.hass, held, unit)}</output>`;
    }
    const shown = String(this.edits.get(name) ?? held);
    const edit = (event: Event) => {
      const { value } = event.target as HTMLInputElement;
      if (value === String(held)) this.edits.delete(name);
      else this.edits.set(name, value);
      this.requestUpdate();
    };
    const options = typeof held === "boolean" ? ["false", "true"] : choices;
    if (!options) {
      // No `inputmode`: a phone's number pad may have no minus sign or colon.
      return html`<input id=${name} aria-describedby="${name}-help" autocomplete="off" .value=${live(shown)} @input=${edit} />${unit}`;
    }
    // The controller may hold a code that its manual doesn't list.
    const all = [...new Set([...options, String(held)])];
    return html`<select id=${name} aria-describedby="${name}-help" @change=${edit}>
      ${all.map((option) => html`<option value=${option} .selected=${live(option === shown)}>${showValue(this.hass, option)}</option>`)}
    </select>`;
  }
}

define("panel-instruments-settings-form", SettingsForm);
