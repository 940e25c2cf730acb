/** Asks before something is done. */

import { css, html, LitElement } from "lit";
import { define } from "./define";
import type { Hass } from "./hass";
import { sharedStyles } from "./styles";
import { COMMON, say } from "./texts";

export interface Question {
  title: string;
  /** A text or a template. The values of its named fields are the answer. */
  body: unknown;
  /** The label of the button that goes ahead. */
  action: string;
  danger?: boolean;
  /** Otherwise a field of the body takes the focus, and there Enter goes ahead. */
  focusCancel?: boolean;
}

export const dialogStyles = css`
  :host { display: contents; }
  dialog {
    width: min(440px, 100vw - 32px);
    padding: 24px;
    border: 1px solid var(--divider-color);
    border-radius: 24px;
    background: var(--card-background-color);
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog::backdrop { background: rgb(0 0 0 / 50%); }
`;

const openDialogs = new Set<HTMLElement>();

/** Tell whether a question is waiting for its answer. */
export const isAsking = () => openDialogs.size > 0;

class QuestionDialog extends LitElement {
  static override styles = [
    sharedStyles,
    dialogStyles,
    css`
      form, #body { display: flex; flex-direction: column; gap: 16px; }
      .row { justify-content: end; }
    `,
  ];

  question!: Question;
  cancel!: string;
  answer!: (fields: FormData | undefined) => void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    openDialogs.delete(this);
    this.answer(undefined);
  }

  protected override firstUpdated(): void {
    openDialogs.add(this);
    this.dialog?.showModal();
  }

  protected override render() {
    const { title, body, action, danger, focusCancel } = this.question;
    // Cancel comes first and so takes the focus: a stray Enter starts nothing.
    return html`<dialog aria-labelledby="title" aria-describedby="body" @close=${() => this.remove()}>
      <form method="dialog" @submit=${this.submit}>
        <h2 id="title">${title}</h2>
        <div id="body">${body}</div>
        <div class="row">
          <button type="button" ?autofocus=${focusCancel} @click=${() => this.dialog?.close()}>${this.cancel}</button>
          <button class=${danger ? "danger" : "primary"}>${action}</button>
        </div>
      </form>
    </dialog>`;
  }

  private get dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector("dialog");
  }

  private submit(event: SubmitEvent): void {
    this.answer(new FormData(event.target as HTMLFormElement));
  }
}

define("panel-instruments-dialog", QuestionDialog);

/** Show a question over the page. Give its fields, or undefined if the user declines. */
export function ask(
  host: LitElement & { hass: Hass },
  question: Question,
): Promise<FormData | undefined> {
  const cancel = say(host.hass.language, COMMON.cancel);
  return new Promise((answer) => {
    const dialog = document.createElement("panel-instruments-dialog") as QuestionDialog;
    host.renderRoot.append(Object.assign(dialog, { question, cancel, answer }));
  });
}
