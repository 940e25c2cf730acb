/** A controller's settings, and the backups that are kept of them. */

import { css, html, nothing } from "lit";
import { query, state } from "lit/decorators.js";
import { send } from "../shared/backend";
import { define } from "../shared/define";
import { deviceName } from "../shared/hass";
import { sharedStyles } from "../shared/styles";
import "./form";
import { backupTitle } from "./names";
import { ControllerPart } from "./part";
import { openReview } from "./review";
import { SETTINGS_TEXTS as TEXTS } from "./texts";
import type { Backup, BackupList } from "./types";

const LARGEST_FILE = 400_000;
const PROTOCOLS: Record<string, string> = {
  shinko: "Shinko",
  modbus_ascii: "Modbus ASCII",
  modbus_rtu: "Modbus RTU",
};

class Settings extends ControllerPart {
  static override styles = [
    sharedStyles,
    css`
      :host { display: flex; flex-direction: column; gap: 12px; }
      ul { padding: 0; list-style: none; }
      li { padding: 6px 0; border-top: 1px solid var(--divider-color); }
      li .grow { flex-basis: 240px; overflow-wrap: anywhere; }
      progress { width: 100%; accent-color: var(--accent); }
    `,
  ];

  @state() private list?: BackupList;
  @state() private isBusy = false;
  @query("input") private picker!: HTMLInputElement;

  protected override load(): Promise<unknown> {
    return this.attempt(async () => {
      this.list = await this.request<BackupList>("backups");
    });
  }

  protected override render() {
    const { hass, list, isBusy } = this;
    const own = list?.backups.filter((backup) => backup.own) ?? [];
    const mayWrite = Boolean(list?.may_write);
    return html`
      <panel-instruments-settings-form .hass=${hass} .deviceId=${this.deviceId} .mayWrite=${mayWrite}></panel-instruments-settings-form>
      <h3>${this.say(TEXTS.backups)}</h3>
      <div class="row">
        <button ?disabled=${isBusy} @click=${() => this.add("back_up")}>${this.say(TEXTS.backUp)}</button>
        <button ?hidden=${!hass.user?.is_admin} ?disabled=${isBusy} @click=${() => this.picker.click()}>${this.say(TEXTS.upload)}</button>
        <button ?hidden=${!mayWrite || !list?.backups.length} @click=${this.replaceController}>${this.say(TEXTS.replace)}</button>
        <input type="file" hidden @change=${this.upload} />
      </div>
      <progress ?hidden=${!isBusy} aria-label=${this.say(TEXTS.comparing)}></progress>
      ${this.renderProblem()}
      <p class="muted" ?hidden=${!list || own.length > 0}>${this.say(TEXTS.noBackups)}</p>
      <ul>${own.map((backup, index) => this.renderBackup(backup, index === 0))}</ul>`;
  }

  private renderBackup(backup: Backup, isNewest: boolean) {
    const undoes = isNewest && backup.reason === "before_restore";
    const count = backup.missing.length;
    return html`<li class="row">
      <div class="grow">
        <p>${backupTitle(this.hass, backup)}</p>
        ${count ? html`<p class="muted">${this.say(TEXTS.lacks, { count })}</p>` : nothing}
        ${backup.saved ? nothing : html`<p class="error">${this.say(TEXTS.notSaved)}</p>`}
      </div>
      <div class="row">
        <button class="plain" @click=${() => this.download(backup)}>${this.say(TEXTS.download)}</button>
        <button class="plain" ?hidden=${!this.hass.user?.is_admin} @click=${() => this.compare(backup.backup_id)}>
          ${this.say(undoes ? TEXTS.undo : TEXTS.compare)}
        </button>
      </div>
    </li>`;
  }

  private compare(backupId?: string, intro?: string): void {
    const { backups, may_write: mayWrite = false } = this.list ?? {};
    openReview(this.hass, this.deviceId, { backups, backupId, intro, mayWrite });
  }

  private replaceController(): void {
    if (!this.list) return;
    const { backups, protocol, address } = this.list;
    // What a restore wrote over, such as a spare's factory settings, is not what is wanted.
    const best = backups.find(
      (one) => !one.other_controller && one.own && one.reason !== "before_restore",
    );
    const intro = this.say(TEXTS.replaceHelp, {
      protocol: PROTOCOLS[protocol] ?? protocol,
      address,
    });
    this.compare((best ?? backups.find((one) => one.own) ?? backups[0])?.backup_id, intro);
  }

  /** Have a backup kept, and give its ID. */
  private async add(command: string, fields?: object): Promise<string | undefined> {
    let added: Backup | undefined;
    this.isBusy = true;
    const worked = await this.attempt(async () => {
      added = await this.request<Backup>(command, fields);
    });
    if (worked) await this.load();
    this.isBusy = false;
    return added?.backup_id;
  }

  private async upload(): Promise<void> {
    const file = this.picker.files?.[0];
    if (!file) return;
    if (file.size > LARGEST_FILE) {
      this.failure = this.say(TEXTS.tooLarge);
    } else {
      const bytes = new Uint8Array(await file.arrayBuffer());
      // Windows may have saved it as UTF-16.
      const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
      const added = await this.add("upload", { file: text });
      if (added) this.compare(added);
    }
    this.picker.value = "";
  }

  private download({ backup_id, controller, created }: Backup): void {
    this.attempt(async () => {
      const backup = await send(this.hass, { type: "settings/download", backup_id });
      const file = new Blob([JSON.stringify(backup, null, 2)], { type: "application/json" });
      const name = controller ?? deviceName(this.hass, this.deviceId);
      const link = document.createElement("a");
      link.href = URL.createObjectURL(file);
      link.download = `${`${name} ${created.slice(0, 10)}`.trim()}.json`;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    });
  }
}

define("panel-instruments-settings", Settings);
