import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Redraws an element at an interval, for as long as it is on the page. */
export class Ticker implements ReactiveController {
  /** How many intervals have passed. */
  ticks = 0;
  private timer?: number;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly seconds: number,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.timer = window.setInterval(() => {
      this.ticks += 1;
      this.host.requestUpdate();
    }, this.seconds * 1000);
  }

  hostDisconnected(): void {
    clearInterval(this.timer);
  }
}
