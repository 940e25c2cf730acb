/** Notes: the dialog that adds one, and the list of those on an alarm or a firing. */

import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { perform, send } from "../shared/backend";
import { define } from "../shared/define";
import { ask } from "../shared/dialog";
import { PanelElement } from "../shared/element";
import { formatDateTime, fromIso } from "../shared/format";
import { DOMAIN } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import { languageOf, say, type Text } from "../shared/texts";
import { TEXTS, TOPICS } from "./texts";

const LONGEST_NOTE = 2000;

export interface Note {
  note_id: string;
  corrects: string | null;
  topic: keyof typeof TOPICS;
  note: string;
  written: string;
  user: string | null;
  automation: string | null;
}

interface Request {
  /** The fields of `add_note` that say what it is about. */
  target: { alarm_id?: string; firing_id?: string; device_id?: string; corrects?: string };
  /** Shown above the fields. It may hold further fields of the action. */
  about?: unknown;
  topic?: string;
}

/** Texts that are typed but not saved, by their targets. They outlast a refusal. */
const drafts = new Map<string, string>();

/** Ask for a note and add it. Tell whether one was added, and throw if it was refused. */
export async function addNote(host: PanelElement, request: Request): Promise<boolean> {
  const { target, about, topic = target.alarm_id ? "corrective_action" : "other" } = request;
  const word = (text: Text) => say(host.hass.language, text);
  const key = JSON.stringify(target);
  const keep = (event: Event) => drafts.set(key, (event.target as HTMLTextAreaElement).value);
  const fields = await ask(host, {
    title: word(target.corrects ? TEXTS.correctNote : TEXTS.addNote),
    body: html`${about}
      ${
        target.alarm_id
          ? html`<panel-instruments-notes .hass=${host.hass} .alarmId=${target.alarm_id}
              read-only></panel-instruments-notes>`
          : nothing
      }
      <label>${word(TEXTS.topic)}
        <select name="topic">
          ${Object.entries(TOPICS).map(
            ([value, name]) =>
              html`<option value=${value} ?selected=${value === topic}>${word(name)}</option>`,
          )}
        </select>
      </label>
      <label>${word(TEXTS.text)}
        <textarea name="text" rows="4" required maxlength=${LONGEST_NOTE}
          .value=${drafts.get(key) ?? ""} @input=${keep}></textarea>
      </label>
      <p class="muted">${word(TEXTS.noteStays)}</p>`,
    action: word(TEXTS.save),
  });
  if (!fields) return false;
  await perform(host.hass, `${DOMAIN}.add_note`, { ...target, ...Object.fromEntries(fields) });
  drafts.delete(key);
  return true;
}

export function correctNote(host: PanelElement, note: Note): Promise<boolean> {
  const about = html`<p>${note.note}</p>`;
  return addNote(host, { target: { corrects: note.note_id }, about, topic: note.topic });
}

class NoteList extends PanelElement {
  static override styles = [
    sharedStyles,
    css`
      :host { display: flex; flex-direction: column; align-items: start; gap: 8px; }
      .text { white-space: pre-line; overflow-wrap: anywhere; }
      .corrected { text-decoration: line-through; }
    `,
  ];

  @property({ attribute: false }) alarmId?: string;
  @property({ attribute: false }) firingId?: string;
  @property({ type: Boolean, attribute: "read-only" }) readOnly = false;
  @state() private notes: Note[] = [];

  private get target() {
    return { alarm_id: this.alarmId, firing_id: this.firingId };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && !changed.has("alarmId") && !changed.has("firingId")) return;
    this.notes = [];
    this.attempt(() => this.load());
  }

  private async load(): Promise<void> {
    const { target, hass } = this;
    const command = { type: "notes", ...target, language: languageOf(hass.language) };
    const notes = await send<Note[]>(hass, command);
    if (JSON.stringify(target) === JSON.stringify(this.target)) this.notes = notes;
  }

  private write(add: () => Promise<boolean>): void {
    this.attempt(async () => (await add()) && this.load());
  }

  protected override render() {
    const add = () => this.write(() => addNote(this, { target: this.target }));
    return html`${this.notes.map((note) => this.renderNote(note))} ${this.renderProblem()}
      ${this.readOnly ? nothing : html`<button @click=${add}>${this.say(TEXTS.addNote)}</button>`}`;
  }

  private renderNote(note: Note) {
    const isCorrected = this.notes.some((other) => other.corrects === note.note_id);
    const facts = [
      formatDateTime(this.hass, fromIso(note.written)),
      note.user ?? note.automation,
      this.say(TOPICS[note.topic] ?? TOPICS.other),
      note.corrects && this.say(TEXTS.correction),
    ];
    const correct = () => this.write(() => correctNote(this, note));
    return html`<div>
      <div class="row muted">
        ${facts.filter(Boolean).join(" · ")}
        ${
          this.readOnly || isCorrected
            ? nothing
            : html`<button class="plain" @click=${correct}>${this.say(TEXTS.correct)}</button>`
        }
      </div>
      <p class="text ${isCorrected ? "corrected" : ""}">${note.note}</p>
    </div>`;
  }
}

define("panel-instruments-notes", NoteList);
