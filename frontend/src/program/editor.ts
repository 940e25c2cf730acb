/** Edits a schedule, saves it to the library, and writes it to the controller. */

import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { explain, perform, send } from "../shared/backend";
import { define } from "../shared/define";
import { ask } from "../shared/dialog";
import { notice, PanelElement } from "../shared/element";
import { DOMAIN } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import type { Text } from "../shared/texts";
import "./chart";
import { Checker } from "./checker";
import { type Activity, type Draft, KeptWork, type Row, toDraft, toSchedule } from "./draft";
import { amount, fact, isRefusal, length, partStyles } from "./parts";
import "./review";
import "./sources";
import "./steps";
import { TEXTS } from "./texts";
import type { Loaded, Review, Schedule, Status } from "./types";

const DOUBLE_CLICK_MS = 1000;
const MORE_FIELDS = { start: TEXTS.start, wait_band: TEXTS.waitBand, repeat: TEXTS.repeat };

class Editor extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      :host { container-type: inline-size; }
      .panes { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px 32px; align-items: start; }
      .more label:not(.check) { width: 104px; }
      .write { margin-inline-start: auto; }
      panel-instruments-chart { --chart-height: 200px; }
      progress { display: block; width: 100%; margin-top: 4px; accent-color: var(--accent); }
      @container (max-width: 480px) {
        .write, .write .check { width: 100%; }
        button { flex: 1; }
      }
      @container (min-width: 860px) {
        .panes { grid-template-columns: minmax(0, 6fr) minmax(0, 5fr); }
        .preview { position: sticky; top: 72px; }
        panel-instruments-chart { --chart-height: 260px; }
      }
    `,
  ];

  @property() deviceId!: string;
  @property({ attribute: false }) status!: Status;

  private saved?: Draft;
  private readonly kept = new KeptWork(this);
  private readonly checker = new Checker(
    this,
    () => this.command("program/check"),
    () => [this.hass.connected, this.status.online, this.status.unit],
  );

  private get draft(): Draft {
    const { unit, pattern } = this.status;
    return this.kept.value.draft ?? toDraft({ unit: unit ?? "°C", steps: [] }, pattern ?? 1);
  }

  protected override render() {
    const { draft, hass, status } = this;
    const checked = this.checker.value;
    const general = checked?.problems.filter(({ step, field }) => !step && !field) ?? [];
    return html`<div class="stack">
      <panel-instruments-sources .hass=${hass} .deviceId=${this.deviceId} .status=${status}
        @loaded=${(event: CustomEvent<Loaded>) => this.load(event.detail)}></panel-instruments-sources>
      <div class="panes">
        <div class="stack">
          <div class="row fields">
            ${this.renderField("name", TEXTS.name)}
            ${this.renderChoice(TEXTS.unit, new Set(["°C", "°F", draft.unit, status.unit]), draft.unit, (unit) => this.run(() => this.convert(unit)))}
          </div>
          <panel-instruments-steps .hass=${hass} .rows=${draft.rows} .unit=${draft.unit} .checked=${checked}
            @rows-changed=${(event: CustomEvent<Row[]>) => this.edit({ rows: event.detail })}></panel-instruments-steps>
          ${this.renderMore()}
        </div>
        ${this.renderPreview()}
      </div>
      ${general.map(({ message }) => notice("warning", message))}
      ${this.checker.error && hass.connected ? notice("problem", this.checker.error) : nothing}
      ${this.renderActions()} ${this.renderActivity()}
    </div>`;
  }

  private renderPreview() {
    const drawn = this.checker.drawable;
    if (!drawn) return nothing;
    return html`<div class="stack preview">
      <dl class="facts">
        ${fact(this.say(TEXTS.peak), amount(this.hass, drawn.peak, drawn.unit))}
        ${fact(
          this.say(TEXTS.length),
          length(
            this.hass,
            drawn.seconds,
            drawn.schedule?.steps.some((step) => step.wait),
          ),
        )}
      </dl>
      <panel-instruments-chart .hass=${this.hass} .curve=${drawn.curve} .unit=${drawn.unit}></panel-instruments-chart>
    </div>`;
  }

  private renderMore() {
    const problem = this.checker.value?.problems.find(({ step, field }) => !step && field);
    return html`<details ?open=${Boolean(problem) || this.draft.link || this.isMoreOpen}>
      <summary class="muted">${this.say(TEXTS.more)}</summary>
      <div class="row fields more">
        ${Object.entries(MORE_FIELDS).map(([name, text]) =>
          this.renderField(name as keyof typeof MORE_FIELDS, text, problem?.field === name),
        )}
        ${this.renderSwitch("link", TEXTS.link)}
      </div>
      <p id="problem" class="error">${problem?.message}</p>
    </details>`;
  }

  private get isMoreOpen(): boolean {
    return this.renderRoot.querySelector("details")?.open ?? false;
  }

  private renderActions() {
    const { draft, status } = this;
    const checked = this.checker.value;
    const spills = draft.spill || (checked?.patterns ?? 1) > 1;
    return html`<div class="row fields">
      ${status.may_save ? html`<button @click=${() => this.run(() => this.save())}>${this.say(TEXTS.save)}</button>` : nothing}
      <button ?disabled=${!checked?.schedule} @click=${this.exportFile}>${this.say(TEXTS.export)}</button>
      <div class="row fields write">
        ${spills ? this.renderSwitch("spill", TEXTS.spill) : nothing}
        ${this.renderChoice(
          TEXTS.writeTo,
          status.patterns,
          draft.pattern,
          (pattern) => this.kept.update({ draft: { ...draft, pattern: Number(pattern) } }),
          (number) => this.say(TEXTS.patternNumber, { number }),
        )}
        <button class="primary" @click=${() => this.run(() => this.write())}>${this.say(TEXTS.review)}</button>
      </div>
    </div>`;
  }

  private renderReview(review: Review) {
    const consent = html`<label style="flex-direction: row; color: inherit; font: inherit">
      <input type="checkbox" name="overwrite_running" required />${this.say(TEXTS.changeRunning)}
    </label>`;
    return html`<panel-instruments-differences .hass=${this.hass} .review=${review}></panel-instruments-differences>
      ${review.running ? notice("warning", consent) : nothing}`;
  }

  private renderActivity() {
    const { activity } = this.kept.value;
    if (!activity) return nothing;
    const { tone, text } = activity;
    if (tone !== "busy") return notice(tone, text);
    const [done, total] = this.status.progress ?? [];
    const bar = html`<progress aria-label=${text} value=${done ?? nothing} max=${total || 1}></progress>`;
    return notice("info", html`${text}${bar}`);
  }

  private renderField(name: "name" | keyof typeof MORE_FIELDS, text: Text, isAtFault = false) {
    return html`<label class=${name === "name" ? "grow" : ""}>${this.say(text)}<input
      type="text"
      autocomplete="off"
      aria-invalid=${isAtFault}
      aria-describedby=${isAtFault ? "problem" : nothing}
      .value=${live(this.draft[name])}
      @input=${(event: Event) => this.edit({ [name]: (event.target as HTMLInputElement).value })}
    /></label>`;
  }

  private renderSwitch(name: "link" | "spill", text: Text) {
    const on = this.draft[name];
    return html`<label class="check">
      <input type="checkbox" .checked=${live(on)} @change=${() => this.edit({ [name]: !on })} />${this.say(text)}
    </label>`;
  }

  private renderChoice<T extends string | number>(
    text: Text,
    options: Iterable<T | null>,
    chosen: T | null,
    choose: (value: string) => void,
    label: (option: T) => string = String,
  ) {
    return html`<label>${this.say(text)}<select
      aria-label=${this.say(text)}
      @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
    >
      ${[...options].map((option) =>
        option === null
          ? nothing
          : html`<option value=${option} .selected=${live(option === chosen)}>${label(option)}</option>`,
      )}
    </select></label>`;
  }

  private get isBusy(): boolean {
    return this.kept.value.activity?.tone === "busy";
  }

  private edit(change: Partial<Draft>): void {
    const activity = this.isBusy ? this.kept.value.activity : undefined;
    this.kept.update({ draft: { ...this.draft, ...change, unsaved: true }, activity });
  }

  private async load({ schedule, notes, pattern }: Loaded): Promise<void> {
    const [title, body] = [this.say(TEXTS.askDiscard), this.say(TEXTS.discardBody)];
    const action = this.say(TEXTS.replace);
    if (this.draft.unsaved && !(await ask(this, { title, body, action, danger: true }))) return;
    this.checker.drawable = undefined;
    this.kept.update({ draft: toDraft(schedule, pattern ?? this.draft.pattern) });
    if (!this.isBusy) this.report("info", notes.join(" "));
  }

  private async convert(unit: string): Promise<undefined> {
    const { draft } = this;
    // Another unit, such as a DC input's, can only be named, not converted.
    if (![unit, draft.unit].every((each) => each === "°C" || each === "°F")) {
      this.edit({ unit });
      return;
    }
    const command = {
      type: "program/convert",
      schedule: toSchedule(draft),
      unit,
      language: this.hass.language,
    };
    const { rows, start, wait_band } = toDraft(await send<Schedule>(this.hass, command), 0);
    if (draft === this.draft) this.edit({ unit, rows, start, wait_band });
  }

  private report(tone: Activity["tone"], text?: string): void {
    this.kept.update({ activity: text ? { tone, text } : undefined });
  }

  /** Do one thing at a time, and say how it went. The draft stays, whatever happens. */
  private async run(task: () => Promise<string | undefined>): Promise<void> {
    if (this.isBusy) return;
    try {
      this.report("info", await task());
    } catch (thrown) {
      this.report("problem", await explain(this.hass, thrown));
    }
  }

  /** Note that a draft is safe, unless it has been typed into since. */
  private markSafe(draft: Draft): void {
    if (draft === this.draft) this.kept.update({ draft: { ...draft, unsaved: false } });
  }

  private async save(): Promise<string | undefined> {
    const { draft } = this;
    if (draft === this.saved) return this.say(TEXTS.saved, { name: draft.name });
    const store = (overwrite: boolean) =>
      perform(this.hass, `${DOMAIN}.save_schedule`, {
        name: draft.name,
        schedule: toSchedule(draft),
        overwrite,
      });
    this.report("busy", this.say(TEXTS.saving));
    try {
      await store(false);
    } catch (thrown) {
      if (!isRefusal(thrown, "schedule_exists")) throw thrown;
      const [title, action] = [this.say(TEXTS.askOverwrite), this.say(TEXTS.replace)];
      if (!(await ask(this, { title, body: draft.name, action, danger: true }))) return undefined;
      await store(true);
    }
    const isUntouched = draft === this.draft;
    this.markSafe(draft);
    // The second click of a double click may come after the answer to the first.
    this.saved = isUntouched ? this.draft : undefined;
    setTimeout(() => {
      this.saved = undefined;
    }, DOUBLE_CLICK_MS);
    return this.say(TEXTS.saved, { name: draft.name });
  }

  private async write(): Promise<string | undefined> {
    const { draft, hass } = this;
    const command = this.command("program/review");
    this.report("busy", this.say(TEXTS.comparing));
    const review = await send<Review>(hass, command);
    const number = review.patterns.join(", ");
    const write = (overwrite_running: boolean) =>
      send(hass, {
        ...command,
        type: "program/write",
        fingerprint: review.fingerprint,
        overwrite_running,
      });
    if (!review.differences.length) {
      // This changes nothing, but lifts the ban on running a pattern whose write was cut short.
      await write(false);
      return this.say(TEXTS.noDifferences, { number });
    }
    this.report("info");
    const answer = await ask(this, {
      title: this.say(TEXTS.askWrite, { number }),
      body: this.renderReview(review),
      action: this.say(TEXTS.write),
      danger: review.running,
    });
    if (!answer) return undefined;
    this.report("busy", this.say(TEXTS.writing));
    await write(answer.has("overwrite_running"));
    this.markSafe(draft);
    return this.say(TEXTS.written, { number });
  }

  private exportFile(): void {
    const text = JSON.stringify(this.checker.value?.schedule, null, 2);
    const link = document.createElement("a");
    link.href = `data:application/json;charset=utf-8,${encodeURIComponent(text)}`;
    link.download = `${this.draft.name || "schedule"}.json`;
    link.click();
  }

  private command(type: string) {
    const { pattern, spill } = this.draft;
    const { language } = this.hass;
    return {
      type,
      device_id: this.deviceId,
      schedule: toSchedule(this.draft),
      pattern,
      spill,
      language,
    };
  }
}

define("panel-instruments-editor", Editor);
