/** The dialog that shows what a write or a restore would change, and then does it. */

import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { type Command, explain, fieldOf, send } from "../shared/backend";
import { define } from "../shared/define";
import { notice } from "../shared/element";
import { deviceName, type Hass } from "../shared/hass";
import { PageDialog, pageDialogStyles } from "../shared/page-dialog";
import { COMMON, languageOf, type Text } from "../shared/texts";
import { backupTitle, fullName, showValue } from "./names";
import { SETTINGS_TEXTS as TEXTS } from "./texts";
import type { Backup, Change, Review, Value } from "./types";

const DIALOG = "panel-instruments-settings-review";
/** On the window, after a try at writing, with the device's ID as its detail. */
export const WRITTEN = "panel-instruments-settings-written";

interface Task {
  /** The values to write. They are cleared once they have been. */
  edits?: Map<string, Value>;
  /** Or the backups to choose from, and the one to begin with. */
  backups?: Backup[];
  backupId?: string;
  intro?: string;
  mayWrite: boolean;
}

class ReviewDialog extends PageDialog {
  static override styles = [
    pageDialogStyles,
    css`
      progress { width: 100%; accent-color: var(--accent); }
      th, td { padding: 6px 0; overflow-wrap: normal; }
      th { color: inherit; font: inherit; }
      td { padding-inline-start: 12px; text-align: end; }
    `,
  ];

  task!: Task;
  @state() private stage: "comparing" | "compared" | "writing" | "written" = "comparing";
  @state() private review?: Review;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) this.compare();
  }

  protected override render() {
    const { hass, review, stage, task } = this;
    const isBusy = stage === "comparing" || stage === "writing";
    const isBlocked = review?.needs_standby && review.running;
    const canWrite = stage === "compared" && review?.differences.length && !isBlocked;
    const name = deviceName(hass, this.deviceId);
    return html`<dialog aria-labelledby="title" @close=${() => this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(task.edits ? TEXTS.writeTitle : TEXTS.restoreTitle, { name })}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${task.intro ? html`<p>${task.intro}</p>` : nothing}
        ${task.backups ? this.renderChoice(task.backups, isBusy) : nothing}
        ${review ? this.renderReview(review) : nothing}
      </div>
      <footer>
        ${isBusy ? html`<p id="stage" role="status">${this.say(TEXTS[stage])}</p><progress aria-labelledby="stage"></progress>` : nothing}
        ${this.renderProblem()}
        ${stage === "written" ? notice("info", this.say(task.edits ? TEXTS.written : TEXTS.restored)) : nothing}
        ${isBlocked ? notice("warning", this.say(stage === "written" ? TEXTS.isRunning : TEXTS.needsStandby)) : nothing}
        <div class="row">
          <button ?hidden=${stage !== "compared" || Boolean(canWrite)} @click=${this.compare}>${this.say(TEXTS.compareAgain)}</button>
          <button @click=${this.close}>${this.say(canWrite ? COMMON.cancel : TEXTS.close)}</button>
          <button class="danger" ?hidden=${!canWrite || !task.mayWrite} @click=${this.write}>
            ${this.say(task.edits ? TEXTS.write : TEXTS.restore)}
          </button>
        </div>
      </footer>
    </dialog>`;
  }

  private renderChoice(backups: Backup[], isBusy: boolean) {
    const chosen = backups.find((backup) => backup.backup_id === this.task.backupId);
    const choose = (event: Event) => {
      this.task.backupId = (event.target as HTMLSelectElement).value;
      this.compare();
    };
    const other = chosen?.other_controller;
    return html`<label>${this.say(TEXTS.backup)}
        <select ?disabled=${isBusy} @change=${choose}>
          ${backups.map((backup) => html`<option value=${backup.backup_id} ?selected=${backup === chosen}>${backupTitle(this.hass, backup)}</option>`)}
        </select>
      </label>
      ${other ? notice("warning", this.say(TEXTS.otherController, { name: other })) : nothing}
      ${chosen?.controller ? nothing : notice("warning", this.say(TEXTS.unnamed))}`;
  }

  private renderReview({ differences, resets = [], missing = [], rescales_patterns }: Review) {
    const names = missing.map((name) => fullName(this.hass, name)).join(", ");
    const mayStart = differences.some((change) => change.new === "run");
    const backsUp = differences.length && (!this.task.edits || resets.length || rescales_patterns);
    return html`
      ${differences.length ? nothing : notice("info", this.say(TEXTS.same))}
      ${rescales_patterns ? notice("warning", this.say(TEXTS.rescales)) : nothing}
      ${mayStart ? notice("warning", this.say(TEXTS.mayStart)) : nothing}
      ${names ? notice("warning", this.say(TEXTS.leftAlone, { names })) : nothing}
      ${this.renderTable(TEXTS.changes, differences)}
      ${this.renderTable(TEXTS.resets, resets)}
      <p class="muted" ?hidden=${!backsUp || this.stage === "written"}>${this.say(TEXTS.backsUp)}</p>`;
  }

  private renderTable(title: Text, changes: Change[]) {
    const { hass } = this;
    const heading = this.say(title, { count: changes.length });
    const row = (change: Change) => html`<tr>
      <th scope="row">${fullName(hass, change.name)}</th>
      <td>${showValue(hass, change.old, change.unit)}
        ${change.new === undefined ? nothing : html`→ <b>${showValue(hass, change.new, change.unit)}</b>`}</td>
    </tr>`;
    return html`<section ?hidden=${!changes.length}>
      <h3>${heading}</h3>
      <table aria-label=${heading}>${changes.map(row)}</table>
    </section>`;
  }

  private get command(): Command {
    const { edits, backupId } = this.task;
    const common = { device_id: this.deviceId, language: languageOf(this.hass.language) };
    return edits
      ? { type: "settings/write", settings: Object.fromEntries(edits), ...common }
      : { type: "settings/restore", backup_id: backupId, ...common };
  }

  private async compare(): Promise<void> {
    this.stage = "comparing";
    this.review = undefined;
    try {
      this.failure = undefined;
      this.review = await send<Review>(this.hass, this.command);
    } catch (thrown) {
      // A refusal names the setting as the actions do.
      const field = fieldOf(thrown) ?? "";
      const label = this.task.edits?.has(field) ? fullName(this.hass, field) : field;
      this.failure = (await explain(this.hass, thrown)).replace(field, () => label);
    }
    this.stage = "compared";
  }

  private async write(): Promise<void> {
    const command = { ...this.command, fingerprint: this.review?.fingerprint };
    this.stage = "writing";
    // The button is about to go, and would take the focus with it.
    this.renderRoot.querySelector<HTMLElement>("#title")?.focus();
    const worked = await this.attempt(async () => {
      this.review = await send<Review>(this.hass, command);
    });
    if (worked) this.task.edits?.clear();
    else this.review = undefined;
    this.stage = worked ? "written" : "compared";
    window.dispatchEvent(new CustomEvent(WRITTEN, { detail: this.deviceId }));
    // Somebody who closed the dialog meanwhile must still learn of a failure.
    if (!worked && !this.isConnected) this.reopen();
  }

  private reopen(): void {
    document.body.append(this);
    this.dialog.showModal();
  }
}

define(DIALOG, ReviewDialog);

/** The dialog stands outside the dashboard, which is rebuilt when a write changes the entities. */
export function openReview(hass: Hass, deviceId: string, task: Task): void {
  document.body.append(Object.assign(document.createElement(DIALOG), { hass, deviceId, task }));
}
