/** Has the backend check a draft as it is typed. */

import type { ReactiveController, ReactiveControllerHost } from "lit";
import { type Command, explain, send } from "../shared/backend";
import type { Hass } from "../shared/hass";
import type { Checked } from "./types";

const PAUSE_MS = 150;

export class Checker implements ReactiveController {
  /** The verdict on the latest draft that has one. */
  value?: Checked;
  /** The latest verdict that has a curve, so that a half-typed value doesn't blank the chart. */
  drawable?: Checked;
  error?: string;

  private asked?: string;
  private timer?: number;

  /** `occasion` is whatever else makes it worth asking again when it changes. */
  constructor(
    private readonly host: ReactiveControllerHost & { hass: Hass },
    private readonly command: () => Command,
    private readonly occasion: () => unknown,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    const command = this.command();
    const asked = JSON.stringify([command, this.occasion()]);
    if (asked === this.asked) return;
    this.asked = asked;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.check(command, asked), PAUSE_MS);
  }

  private async check(command: Command, asked: string): Promise<void> {
    const { hass } = this.host;
    const answer = await send<Checked>(hass, command).catch((thrown) => explain(hass, thrown));
    if (asked !== this.asked) return;
    if (typeof answer === "string") {
      this.error = answer;
    } else {
      this.error = undefined;
      this.value = answer;
      if (answer.curve.length) this.drawable = answer;
    }
    this.host.requestUpdate();
  }
}
