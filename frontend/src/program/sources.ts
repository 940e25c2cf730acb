/** Loads a schedule from the library, a file, the clipboard or the controller. Fires `loaded`. */

import {
  mdiBookshelf,
  mdiContentPaste,
  mdiDelete,
  mdiFileUpload,
  mdiMemory,
  mdiPencil,
} from "@mdi/js";
import { css, html, nothing, type PropertyValues } from "lit";
import { property, query, state } from "lit/decorators.js";
import { ref } from "lit/directives/ref.js";
import { explain, perform, send } from "../shared/backend";
import { define } from "../shared/define";
import { ask } from "../shared/dialog";
import { icon, notice, PanelElement } from "../shared/element";
import { DOMAIN } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import type { Text } from "../shared/texts";
import { askColumns } from "./columns";
import { isRefusal, partStyles } from "./parts";
import { TEXTS } from "./texts";
import type { Loaded, Schedule, Status } from "./types";

// More than the backend takes, so that it is the one to refuse, and less than a message can carry.
const MOST_BYTES_SENT = 2_000_000;

// The refusals that the user can answer by naming the columns.
const DOUBTS = ["unreadable", "two_columns", "unclear_column", "running_total"].map(
  (key) => `schedule_${key}`,
);

/** Select the line that a refusal names. */
function markLine(field: HTMLTextAreaElement, thrown: unknown): void {
  const line = Number(
    (thrown as { translation_placeholders?: { line?: string } }).translation_placeholders?.line,
  );
  if (!line) return;
  const end = field.value.split("\n").slice(0, line).join("\n").length;
  field.focus();
  field.setSelectionRange(field.value.lastIndexOf("\n", end - 1) + 1, end);
}

/** Give a file's bytes in base 64. The backend works out their encoding. */
function encoded(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file.slice(0, MOST_BYTES_SENT));
  });
}

class Sources extends PanelElement {
  static override styles = [
    sharedStyles,
    partStyles,
    css`
      .sources button { padding: 0 12px; }
      @container (max-width: 480px) {
        .sources { display: grid; grid-template-columns: 1fr 1fr; }
        #label { grid-column: span 2; font-size: 13px; }
      }
      ul { max-height: 260px; overflow-y: auto; border: 1px solid var(--divider-color); border-radius: 8px; }
      li { display: flex; align-items: center; padding: 4px; }
      li + li { border-top: 1px solid var(--divider-color); }
      li button.grow { justify-content: space-between; gap: 12px; white-space: normal; text-align: start; overflow-wrap: anywhere; }
      li small { flex: none; font-weight: 400; }
    `,
  ];

  @property() deviceId!: string;
  @property({ attribute: false }) status!: Status;
  /** The library, while it is open. */
  @state() private library?: Schedule[];
  @state() private reading = false;
  @query("input[type=file]") private picker!: HTMLInputElement;

  protected override willUpdate(changed: PropertyValues): void {
    const before = changed.get("status") as Status | undefined;
    if (this.library && before && before.library_changed !== this.status.library_changed) {
      this.attempt(async () => {
        const listed = await this.listSchedules();
        this.library &&= listed;
      });
    }
  }

  protected override render() {
    const button = (text: Text, path: string, click: () => unknown, open?: boolean) =>
      html`<button aria-expanded=${open ?? nothing} @click=${() => this.attempt(async () => click())}>
        ${icon(path)}${this.say(text)}
      </button>`;
    return html`<div class="stack">
      <div class="row sources" role="group" aria-labelledby="label">
        <span id="label" class="muted">${this.say(TEXTS.loadFrom)}</span>
        ${button(TEXTS.library, mdiBookshelf, () => this.toggleLibrary(), Boolean(this.library))}
        ${button(TEXTS.file, mdiFileUpload, () => this.picker.click())}
        ${button(TEXTS.clipboard, mdiContentPaste, () => this.fromClipboard())}
        ${button(TEXTS.controller, mdiMemory, () => this.fromController())}
        <input type="file" hidden @change=${() => this.attempt(() => this.fromFile())} />
      </div>
      ${this.renderLibrary()}
      ${this.reading ? notice("info", this.say(TEXTS.comparing)) : nothing}
      ${this.failure ? notice("problem", this.failure) : nothing}
    </div>`;
  }

  private renderLibrary() {
    if (!this.library) return nothing;
    if (!this.library.length) return notice("info", this.say(TEXTS.emptyLibrary));
    return html`<ul class="plain">
      ${this.library.map((schedule) => {
        const name = schedule.name ?? "";
        const remove = this.say(TEXTS.deleteNamed, { name });
        const rename = this.say(TEXTS.renameNamed, { name });
        return html`<li>
          <button class="plain grow" @click=${() => this.deliver({ schedule, notes: [] })}>
            ${name}<small class="muted">${this.say(TEXTS.stepCount, { count: schedule.steps.length })}</small>
          </button>
          ${
            this.status.may_save
              ? html`<button class="plain" aria-label=${rename} title=${rename}
                  @click=${() => this.attempt(() => this.renameSchedule(name))}>${icon(mdiPencil)}</button>
                <button class="plain" aria-label=${remove} title=${remove}
                  @click=${() => this.attempt(() => this.deleteSchedule(name))}>${icon(mdiDelete)}</button>`
              : nothing
          }
        </li>`;
      })}
    </ul>`;
  }

  private async toggleLibrary(): Promise<void> {
    this.library = this.library ? undefined : await this.listSchedules();
  }

  private async listSchedules(): Promise<Schedule[]> {
    const action = `${DOMAIN}.list_schedules`;
    return (await perform<{ schedules: Schedule[] }>(this.hass, action, {}, true)).schedules;
  }

  private async deleteSchedule(name: string): Promise<void> {
    const [title, action] = [this.say(TEXTS.askDelete), this.say(TEXTS.delete)];
    if (!(await ask(this, { title, body: name, action, danger: true }))) return;
    await perform(this.hass, `${DOMAIN}.delete_schedule`, { name });
  }

  private async renameSchedule(name: string): Promise<void> {
    const answer = await ask(this, {
      title: this.say(TEXTS.renameNamed, { name }),
      body: html`<label>${this.say(TEXTS.name)}<input type="text" name="name" maxlength="64" value=${name} required /></label>`,
      action: this.say(TEXTS.rename),
    });
    if (!answer) return;
    await perform(this.hass, `${DOMAIN}.rename_schedule`, { name, new_name: answer.get("name") });
  }

  private async fromFile(): Promise<void> {
    const file = this.picker.files?.[0];
    // Otherwise the same file could not be chosen twice in a row.
    this.picker.value = "";
    if (file) await this.read(file, file.name.replace(/\.\w+$/, ""));
  }

  /** Browsers let only secure pages read the clipboard, so the user pastes into a field. */
  private async fromClipboard(text = "", refusal?: unknown): Promise<void> {
    const reason = refusal ? notice("problem", await explain(this.hass, refusal)) : nothing;
    // The dialog takes the focus as it opens, so the line is marked after that.
    const mark = (field?: Element) => field && refusal && setTimeout(markLine, 0, field, refusal);
    const answer = await ask(this, {
      title: this.say(TEXTS.pasteTitle),
      body: html`${reason}<label>${this.say(TEXTS.pasteHere)}<textarea
        name="text" rows="8" wrap="off" required .value=${text} ${ref(mark)}></textarea></label>`,
      action: this.say(TEXTS.load),
    });
    if (!answer) return;
    const pasted = String(answer.get("text"));
    await this.read(new Blob([pasted])).catch((thrown) => this.fromClipboard(pasted, thrown));
  }

  /** Load a file, and ask about what it leaves open. */
  private async read(file: Blob, fileName?: string, unit?: unknown): Promise<void> {
    const fields = { language: this.hass.language, file: await encoded(file) };
    try {
      const loaded = await send<Loaded>(this.hass, { type: "program/import", ...fields, unit });
      loaded.schedule.name ??= fileName;
      this.deliver(loaded);
    } catch (thrown) {
      if (isRefusal(thrown, "schedule_needs_unit")) {
        const chosen = await this.askUnit();
        if (chosen) await this.read(file, fileName, chosen);
      } else if (isRefusal(thrown, ...DOUBTS)) {
        const rows = await send<string[][]>(this.hass, { type: "program/cells", ...fields });
        const doubt = isRefusal(thrown, "schedule_unreadable")
          ? ""
          : await explain(this.hass, thrown);
        const named = await askColumns(this, rows, doubt);
        if (!named) throw thrown;
        await this.read(new Blob([named]), fileName, unit);
      } else {
        throw thrown;
      }
    }
  }

  private async askUnit() {
    const answer = await ask(this, {
      title: this.say(TEXTS.askUnit),
      body: html`<p>${this.say(TEXTS.unitBody)}</p>
        <div class="row" role="radiogroup" aria-label=${this.say(TEXTS.unit)}>
          ${["°C", "°F"].map(
            (unit) =>
              html`<label class="grow" style="flex-direction: row; font-size: 16px"><input type="radio" name="unit" value=${unit} required />${unit}</label>`,
          )}
        </div>`,
      action: this.say(TEXTS.load),
    });
    return answer?.get("unit");
  }

  private async fromController(): Promise<void> {
    const answer = await ask(this, {
      title: `${this.say(TEXTS.loadFrom)}: ${this.say(TEXTS.controller)}`,
      body: html`<label>${this.say(TEXTS.pattern)}<select name="pattern">
        ${this.status.patterns.map(
          (number) => html`<option ?selected=${number === this.status.pattern}>${number}</option>`,
        )}
      </select></label>`,
      action: this.say(TEXTS.load),
    });
    if (!answer) return;
    const pattern = Number(answer.get("pattern"));
    this.reading = true;
    try {
      const command = {
        type: "program/load",
        device_id: this.deviceId,
        pattern,
        language: this.hass.language,
      };
      this.deliver({ ...(await send<Loaded>(this.hass, command)), pattern });
    } finally {
      this.reading = false;
    }
  }

  private deliver(loaded: Loaded): void {
    if (this.library) this.renderRoot.querySelector("button")?.focus();
    this.library = undefined;
    this.dispatchEvent(new CustomEvent("loaded", { detail: loaded }));
  }
}

define("panel-instruments-sources", Sources);
