/** What the dashboard's elements share. */

import { mdiAlert, mdiAlertCircle, mdiInformation } from "@mdi/js";
import { type CSSResultGroup, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { explain } from "./backend";
import type { Hass } from "./hass";
import { sharedStyles } from "./styles";
import { COMMON, say, type Text, type Values } from "./texts";

const NOTICE_ICONS = { info: mdiInformation, warning: mdiAlert, problem: mdiAlertCircle };

/** Draw an icon from `@mdi/js`. It is decoration: put a text beside it. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

/** Draw a message in a tinted box. */
export function notice(tone: keyof typeof NOTICE_ICONS, content: unknown): TemplateResult {
  return html`<div class="notice ${tone}" role=${tone === "problem" ? "alert" : "status"}>
    ${icon(NOTICE_ICONS[tone])}<div class="grow">${content}</div>
  </div>`;
}

/** An element that is drawn once it has `hass`. */
export class PanelElement extends LitElement {
  static override styles: CSSResultGroup = sharedStyles;

  @property({ attribute: false }) hass!: Hass;
  /** Why the last `attempt` failed. */
  @state() protected failure?: string;

  protected override shouldUpdate(): boolean {
    return this.hass !== undefined;
  }

  protected say(text: Text, values?: Values): string {
    return say(this.hass.language, text, values);
  }

  /** Do something that the backend may refuse, and tell whether it worked. */
  protected async attempt(work: () => Promise<unknown>): Promise<boolean> {
    this.failure = undefined;
    try {
      await work();
      return true;
    } catch (thrown) {
      this.failure = await explain(this.hass, thrown);
      return false;
    }
  }

  /** Draw what is wrong: a lost connection, a refused subscription or a failed attempt. */
  protected renderProblem(live?: { error?: string }): unknown {
    const problem = this.hass.connected
      ? (live?.error ?? this.failure)
      : this.say(COMMON.disconnected);
    return problem ? notice("problem", problem) : nothing;
  }
}
