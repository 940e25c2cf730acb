/** Temperature against the clock, or against the time from a schedule's start. */

import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import uPlot from "uplot";
import { define } from "../shared/define";
import { formatTime } from "../shared/format";
import { PlotElement, type PlotOptions, plotStyles } from "../shared/plot";
import { amount } from "./parts";
import { SPANS, TEXTS } from "./texts";
import type { Corner, Firing, LiveFiring } from "./types";

const LINES = ["original", "planned", "actual"] as const;
const DASHES = { original: [2, 4], planned: [7, 5], actual: [] };
const DAY = 86400;
const SHORTEST_ZOOM = 30;
const SHORTEST_CHART = 120;
export const ELAPSED_TICKS = [1, 5, 15, 30, 60, 300, 600, 900, 1800]
  .concat([1, 2, 3, 4, 6, 12].map((hours) => hours * 3600))
  .concat([1, 2, 5, 10, 20, 50, 100, 1000].map((days) => days * DAY));

type Line = (typeof LINES)[number];
type Table = [number[], (number | null)[]];

/** Make times rise strictly, as uPlot needs: a step of no length has two corners at one time. */
export function table(times: number[], values: (number | null)[]): Table {
  let last = Number.NEGATIVE_INFINITY;
  const rising = times.map((time) => {
    last = Math.max(time, last + 0.001);
    return last;
  });
  return [rising, values];
}

function cornerTable(corners: Corner[], [times, values]: Table = [[], []]): Table {
  return table(
    [...times, ...corners.map(([time]) => time)],
    [...values, ...corners.map(([, value]) => value)],
  );
}

export function elapsed(seconds: number, withSeconds: boolean): string {
  const whole = Math.round(seconds);
  const parts = [Math.floor(whole / 60) % 60, ...(withSeconds ? [whole % 60] : [])];
  return [Math.floor(whole / 3600), ...parts.map((n) => String(n).padStart(2, "0"))].join(":");
}

class Chart extends PlotElement {
  static override styles = [
    plotStyles,
    css`
      #plot { touch-action: manipulation; }
      .zoom { min-height: 24px; margin-inline-start: auto; }
      i.original { color: var(--muted); border-top-style: dotted; }
      i.planned { color: var(--accent); border-top-style: dashed; }
      .lone i { border-top-style: solid; }
      i.actual { color: color-mix(in srgb, #f4511e 85%, var(--primary-text-color)); }
      i.span { width: 12px; height: 12px; border: 0; background: currentColor; opacity: 0.4; }
      i.hold { color: var(--warning-color); }
      i.wait { color: var(--primary-color); }
      i.gap { color: var(--muted); }
      i.alarm { color: var(--error-color); }
      i.edit { color: var(--success-color); }
    `,
  ];

  /** A schedule, in seconds from its start. It is drawn when there is no firing. */
  @property({ attribute: false }) curve: Corner[] = [];
  @property({ attribute: false }) firing?: Firing | LiveFiring | null;
  @property({ attribute: false }) unit: string | null = null;
  /** The row of the data that is under the pointer. */
  @state() private pointed: number | null = null;

  /** The times that are shown, if not all. */
  @state() private zoom?: [number, number];

  private lines: Line[] = [];

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && !changed.has("firing") && !changed.has("curve")) return;
    if (changed.has("firing") && (changed.get("firing") as Firing | null)?.id !== this.firing?.id)
      this.zoom = undefined;
    const tables = this.tables();
    this.lines = LINES.filter((line) => tables[line]);
    this.data = uPlot.join(this.lines.map((line) => tables[line] as Table));
  }

  protected override render() {
    const [times, ...columns] = this.data as [number[], ...(number | null | undefined)[][]];
    const values = columns.flat().filter((value) => typeof value === "number");
    const [low, high] = [Math.min, Math.max].map((pick) =>
      amount(this.hass, values.length ? pick(...values) : null, this.unit),
    ) as [string, string];
    const time = times[this.pointed ?? -1];
    const kinds = new Set(this.firing?.spans.map((span) => span.kind));
    return html`
      <div id="plot" role="img" aria-label=${this.say(TEXTS.chart, { low, high })}></div>
      <div class="row legend ${this.firing ? "" : "lone"}">
        ${this.lines.map((line, index) => {
          const value = columns[index]?.[this.pointed ?? -1];
          return html`<span>
            <i class=${line}></i>${this.say(TEXTS[line])}
            ${typeof value === "number" ? html`<b>${amount(this.hass, value, this.unit)}</b>` : nothing}
          </span>`;
        })}
        ${[...kinds].map((kind) => html`<span><i class="span ${kind}"></i>${this.say(SPANS[kind])}</span>`)}
        ${time === undefined ? nothing : html`<span class="muted">${this.timeLabel(time, 1)}</span>`}
        ${this.firing ? this.renderZoom() : nothing}
      </div>
    `;
  }

  /** Left to itself, uPlot spreads a firing's first sample over years. */
  private get wholeTime(): [number, number] {
    const times = this.data[0];
    const first = times[0] ?? this.firing?.started ?? 0;
    return [first, Math.max(times[times.length - 1] ?? first, first + SHORTEST_CHART)];
  }

  private renderZoom() {
    if (!this.zoom) return html`<span class="muted zoom">${this.say(TEXTS.zoomHint)}</span>`;
    return html`<button class="plain zoom" @click=${() => {
      this.zoom = undefined;
    }}>${this.say(TEXTS.zoomOut)}</button>`;
  }

  /** Show the times between two places, which are in pixels from the plot's left edge. */
  private zoomTo(plot: uPlot, left: number, right: number): void {
    const places = [Math.max(left, 0), Math.min(right, plot.over.clientWidth)];
    const [from, to] = places.map((place) => plot.posToVal(place, "x")) as [number, number];
    if (this.firing && to - from >= SHORTEST_ZOOM) this.zoom = [from, to];
  }

  /** The plan of a running firing is its setpoint so far, and then what is still ahead. */
  private tables(): Partial<Record<Line, Table>> {
    const { firing } = this;
    if (!firing) return { planned: cornerTable(this.curve) };
    const { time, planned, actual } = firing.samples;
    const isLive = "ahead" in firing;
    return {
      original: isLive ? undefined : cornerTable(firing.plan),
      planned: cornerTable(isLive ? firing.ahead : [], [time, planned]),
      actual: table(time, actual),
    };
  }

  private timeLabel(time: number, spacing: number): string {
    if (!this.firing) return elapsed(time, spacing < 60);
    if (spacing >= DAY) return formatTime(this.hass, time, { month: "numeric", day: "numeric" });
    return formatTime(this.hass, time, { timeStyle: spacing < 60 ? "medium" : "short" });
  }

  protected override optionInputs() {
    return [this.lines, this.unit, this.zoom];
  }

  protected override options(): PlotOptions {
    const time: uPlot.Axis = {
      space: this.firing ? 76 : 56,
      ...(!this.firing && { incrs: ELAPSED_TICKS }),
      values: (_plot, ticks, _axis, _space, spacing) =>
        ticks.map((tick) => this.timeLabel(tick, spacing)),
    };
    return {
      cursor: {
        y: false,
        drag: { x: Boolean(this.firing), y: false, setScale: false, dist: 8 },
        points: { show: false },
      },
      scales: {
        x: {
          time: Boolean(this.firing),
          ...(this.firing && { range: () => this.zoom ?? this.wholeTime }),
        },
      },
      axes: this.axes(time, this.unit),
      series: [
        {},
        ...this.lines.map((line) => ({
          stroke: () => this.colour(`i.${line}`),
          width: line === "original" ? 1.5 : 2,
          dash: this.firing ? DASHES[line].map((length) => length * devicePixelRatio) : [],
          points: { show: false },
        })),
      ],
      hooks: {
        drawAxes: [(plot) => this.shadeSpans(plot)],
        setSelect: [
          (plot) => this.zoomTo(plot, plot.select.left, plot.select.left + plot.select.width),
        ],
        ready: [
          (plot) =>
            plot.over.addEventListener("dblclick", ({ offsetX }) => {
              const reach = plot.over.clientWidth / 6;
              this.zoomTo(plot, offsetX - reach, offsetX + reach);
            }),
        ],
        setCursor: [
          (plot) => {
            this.pointed = plot.cursor.idx ?? null;
          },
        ],
      },
    };
  }

  private shadeSpans(plot: uPlot): void {
    const { ctx, bbox } = plot;
    const x = (time: number) =>
      Math.min(Math.max(plot.valToPos(time, "x", true), bbox.left), bbox.left + bbox.width);
    ctx.save();
    ctx.globalAlpha = 0.2;
    for (const { kind, start, end } of this.firing?.spans ?? []) {
      const until = end ?? this.firing?.samples.time.at(-1) ?? start;
      ctx.fillStyle = this.colour(`i.${kind}`);
      ctx.fillRect(x(start), bbox.top, Math.max(x(until) - x(start), 3), bbox.height);
    }
    ctx.restore();
  }
}

define("panel-instruments-chart", Chart);
