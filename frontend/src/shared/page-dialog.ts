/** A dialog about one instrument, with a `#title`, a `.body` and a `footer`. */

import { css } from "lit";
import { query } from "lit/decorators.js";
import { dialogStyles } from "./dialog";
import { PanelElement } from "./element";
import type { Hass } from "./hass";
import { sharedStyles } from "./styles";

export const pageDialogStyles = [
  sharedStyles,
  dialogStyles,
  css`
    /* The title and the buttons stay in view while the rest scrolls. */
    dialog { width: min(560px, 100vw - 16px); max-width: none; max-height: calc(100dvh - 16px); padding: 0; }
    dialog { font-size: 14px; line-height: 1.45; }
    dialog[open], .body, footer { display: flex; flex-direction: column; }
    h2 { padding: 20px 20px 8px; }
    .body { gap: 12px; padding: 4px 20px 16px; overflow-y: auto; }
    footer { gap: 8px; padding: 12px 20px; border-top: 1px solid var(--divider-color); }
    footer .row { justify-content: end; }
    ul { padding: 0; list-style: none; }
  `,
];

/** It stands outside the dashboard, whose cards are thrown away when an entity or a name changes. */
export class PageDialog extends PanelElement {
  deviceId!: string;
  @query("dialog") protected dialog!: HTMLDialogElement;
  protected readonly close = () => this.dialog.close();

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("popstate", this.close);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("popstate", this.close);
  }

  protected override willUpdate(): void {
    // Outside the dashboard, nothing hands `hass` down.
    this.hass =
      document.querySelector<Element & { hass: Hass }>("home-assistant")?.hass ?? this.hass;
  }

  protected override firstUpdated(): void {
    this.dialog.showModal();
  }

  /** Call this when the button that has the focus is about to go. */
  protected focusTitle(): void {
    this.renderRoot.querySelector<HTMLElement>("#title")?.focus();
  }
}

/** Open the dialog of this element's name. */
export function openDialog(name: string, hass: Hass, deviceId: string): void {
  document.body.append(Object.assign(document.createElement(name), { hass, deviceId }));
}
