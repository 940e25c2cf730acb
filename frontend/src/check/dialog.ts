/** The dialog that checks an instrument, and shows the findings as they come. */

import { mdiAlert, mdiCheckCircle, mdiHelpCircle } from "@mdi/js";
import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { download, Live } from "../shared/backend";
import { define } from "../shared/define";
import { icon, notice } from "../shared/element";
import { deviceName, type Hass } from "../shared/hass";
import { openDialog, PageDialog, pageDialogStyles } from "../shared/page-dialog";
import { languageOf, type Text } from "../shared/texts";
import { CHECK_TEXTS as TEXTS } from "./texts";

const DIALOG = "panel-instruments-check";
const ICONS = { agrees: mdiCheckCircle, differs: mdiAlert, not_tested: mdiHelpCircle };

interface Finding {
  check: string;
  result: keyof typeof ICONS;
  /** The name of the point that it is about. */
  about: string;
  text: string;
  expected: string;
  got: string;
  advice: string;
}

interface Progress {
  line_id: string;
  stage: "waiting" | "timing" | "comparing" | "done";
  knocks: [done: number, all: number];
  findings: Finding[];
}

class CheckDialog extends PageDialog {
  static override styles = [
    pageDialogStyles,
    css`
      section { display: flex; flex-direction: column; gap: 4px; }
      progress { width: 100%; accent-color: var(--accent); }
      li { display: flex; gap: 10px; padding: 6px 0; }
      .agrees > .icon { color: var(--good); }
      .differs > .icon { color: var(--caution); }
      .not_tested > .icon { color: var(--muted); }
      .differs .text, summary { font-weight: 500; }
      summary { cursor: pointer; }
      th, td { padding: 6px 0; }
      th { color: inherit; font: inherit; }
      td { padding-inline-start: 12px; text-align: end; }
    `,
  ];

  /** Subscribing begins a check. So it ends with the result, or a reconnection would begin another. */
  @state() private result?: Progress;
  private readonly live = new Live<Progress>(this, () =>
    this.result
      ? undefined
      : {
          type: "check/subscribe",
          device_id: this.deviceId,
          language: languageOf(this.hass.language),
        },
  );

  protected override willUpdate(): void {
    super.willUpdate();
    if (this.live.value?.stage === "done") this.result = this.live.value;
  }

  protected override render() {
    const { hass, result } = this;
    const findings = (result ?? this.live.value)?.findings ?? [];
    const others = findings.filter((finding) => finding.check !== "scale");
    const that = (wanted: Finding["result"]) => others.filter((one) => one.result === wanted);
    const differing = that("differs");
    return html`<dialog aria-labelledby="title" @close=${() => this.remove()}>
      <h2 id="title" tabindex="-1" autofocus>
        ${this.say(TEXTS.title, { name: deviceName(hass, this.deviceId) })}
      </h2>
      <div class="body" tabindex="0" role="group" aria-labelledby="title">
        ${result ? this.renderVerdict(differing.length) : this.renderProgress()}
        <section ?hidden=${!differing.length}>
          <h3>${this.say(TEXTS.differs)}</h3>
          ${this.renderList(differing)}
        </section>
        ${this.renderScales(findings.filter(({ check, got }) => check === "scale" && got))}
        ${this.renderFolded(TEXTS.notTested, that("not_tested"))}
        ${this.renderFolded(TEXTS.agrees, that("agrees"))}
      </div>
      <footer>
        ${this.renderProblem(this.live)}
        <div class="row">
          <button class="plain" ?hidden=${!hass.user?.is_admin} ?disabled=${!result}
            @click=${this.downloadDiagnostics}>${this.say(TEXTS.diagnostics)}</button>
          <button ?disabled=${!result} @click=${this.again}>${this.say(TEXTS.again)}</button>
          <button class="primary" @click=${this.close}>${this.say(TEXTS.close)}</button>
        </div>
      </footer>
    </dialog>`;
  }

  private renderProgress() {
    if (this.live.error) return nothing;
    const { stage = "timing", knocks = [0, 10], findings = [] } = this.live.value ?? {};
    const values = { done: knocks[0], all: knocks[1], count: findings.length };
    return html`<section>
      <p id="stage" role="status">${stage === "done" ? "" : this.say(TEXTS[stage], values)}</p>
      <progress aria-labelledby="stage"></progress>
      <p class="muted">${this.say(TEXTS.onlyReads)}</p>
    </section>`;
  }

  private renderVerdict(count: number) {
    if (!count) return notice("info", this.say(TEXTS.allAgree));
    return notice("warning", this.say(count > 1 ? TEXTS.someDiffer : TEXTS.oneDiffers, { count }));
  }

  private renderScales(scales: Finding[]) {
    return html`<section ?hidden=${!scales.length}>
      <h3 id="scales">${this.say(TEXTS.scales)}</h3>
      <p class="muted">${this.say(TEXTS.scalesHelp)}</p>
      <table aria-labelledby="scales">
        ${scales.map(
          ({ about, got }) => html`<tr><th scope="row">${about}</th><td>${got}</td></tr>`,
        )}
      </table>
    </section>`;
  }

  private renderFolded(title: Text, findings: Finding[]) {
    return html`<details ?hidden=${!findings.length}>
      <summary>${this.say(title, { count: findings.length })}</summary>
      ${this.renderList(findings)}
    </details>`;
  }

  private renderList(findings: Finding[]) {
    const headline = ({ result, text }: Finding) =>
      result === "differs" ? this.say(TEXTS.untrue, { text }) : text;
    const facts = ({ expected, got, result }: Finding) => {
      if (result === "differs" && expected) return this.say(TEXTS.comparison, { expected, got });
      return got && got !== expected ? this.say(TEXTS.got, { got }) : "";
    };
    return html`<ul>${findings.map(
      (finding) => html`<li class=${finding.result}>
        ${icon(ICONS[finding.result])}
        <div class="grow">
          <p class="text">${headline(finding)}</p>
          <p class="muted">${facts(finding)}</p>
          <p>${finding.advice}</p>
        </div>
      </li>`,
    )}</ul>`;
  }

  private again(): void {
    this.result = undefined;
    this.focusTitle();
  }

  private downloadDiagnostics(): void {
    const path = `/api/diagnostics/config_entry/${this.result?.line_id}`;
    this.attempt(() => download(this.hass, path));
  }
}

define(DIALOG, CheckDialog);

/** Check an instrument. */
export function openCheck(hass: Hass, deviceId: string): void {
  openDialog(DIALOG, hass, deviceId);
}
