/** Temperature against the clock, or against the time from a schedule's start. */

import { css, html, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property, query, state } from "lit/decorators.js";
import uPlot from "uplot";
import sheet from "uplot/dist/uPlot.min.css";
import { define } from "../shared/define";
import { PanelElement } from "../shared/element";
import { formatNumber, formatTime, timeZone } from "../shared/format";
import { sharedStyles } from "../shared/styles";
import { amount } from "./parts";
import { SPANS, TEXTS } from "./texts";
import type { Corner, Firing, LiveFiring } from "./types";

const LINES = ["original", "planned", "actual"] as const;
const DASHES = { original: [2, 4], planned: [7, 5], actual: [] };
const DAY = 86400;
const ELAPSED_TICKS = [1, 5, 15, 30, 60, 300, 600, 900, 1800]
  .concat([1, 2, 3, 4, 6, 12].map((hours) => hours * 3600))
  .concat([1, 2, 5, 10, 20, 50, 100, 1000].map((days) => days * DAY));

type Line = (typeof LINES)[number];
type Table = [number[], (number | null)[]];

/** Make times rise strictly, as uPlot needs: a step of no length has two corners at one time. */
function table(times: number[], values: (number | null)[]): Table {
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

function elapsed(seconds: number, withSeconds: boolean): string {
  const whole = Math.round(seconds);
  const parts = [Math.floor(whole / 60) % 60, ...(withSeconds ? [whole % 60] : [])];
  return [Math.floor(whole / 3600), ...parts.map((n) => String(n).padStart(2, "0"))].join(":");
}

class Chart extends PanelElement {
  static override styles = [
    sharedStyles,
    unsafeCSS(sheet),
    css`
      #plot { position: relative; height: var(--chart-height, 260px); color: var(--muted); }
      /* Out of the flow, so that the canvas never keeps the card from getting narrower. */
      .uplot { position: absolute; font-family: inherit; }
      .legend { gap: 2px 16px; min-height: 20px; font-size: 13px; font-variant-numeric: tabular-nums; }
      .legend span { display: inline-flex; align-items: center; gap: 6px; }
      i { width: 18px; border-top: 2px solid; }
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
  @query("#plot") private box!: HTMLElement;

  private plot?: uPlot;
  private look = "";
  private data: uPlot.AlignedData = [[]];
  private lines: Line[] = [];
  private readonly resizing = new ResizeObserver(() => this.plot?.setSize(this.size));

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
    this.plot?.destroy();
    this.plot = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && !changed.has("firing") && !changed.has("curve")) return;
    const tables = this.tables();
    this.lines = LINES.filter((line) => tables[line]);
    this.data = uPlot.join(this.lines.map((line) => tables[line] as Table));
  }

  protected override updated(): void {
    const { themes, locale } = this.hass;
    const look = JSON.stringify([themes.darkMode, locale, this.lines, this.unit]);
    if (!this.isConnected) return;
    if (!this.plot || look !== this.look) {
      this.look = look;
      this.plot?.destroy();
      this.plot = new uPlot(this.options(), this.data, this.box);
    } else if (this.plot.data !== this.data) {
      this.plot.setData(this.data);
    }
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
      </div>
    `;
  }

  private get size() {
    return { width: Math.max(this.box.clientWidth, 100), height: this.box.clientHeight || 200 };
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

  /** A canvas knows no CSS variables, so the colours are read off the legend. */
  private colour(selector: string): string {
    return getComputedStyle(this.renderRoot.querySelector(selector) ?? this).color;
  }

  private timeLabel(time: number, spacing: number): string {
    if (!this.firing) return elapsed(time, spacing < 60);
    if (spacing >= DAY) return formatTime(this.hass, time, { month: "numeric", day: "numeric" });
    return formatTime(this.hass, time, { timeStyle: spacing < 60 ? "medium" : "short" });
  }

  private options(): uPlot.Options {
    const zone = timeZone(this.hass);
    const rule = { stroke: "rgb(128 128 128 / 20%)", width: 1 };
    const axis: uPlot.Axis = {
      stroke: () => this.colour("#plot"),
      font: `12px ${getComputedStyle(this).fontFamily}`,
      grid: rule,
      ticks: { show: false },
    };
    return {
      ...this.size,
      padding: [10, 24, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
      scales: { x: { time: Boolean(this.firing) } },
      ...(zone && { tzDate: (time: number) => uPlot.tzDate(new Date(time * 1000), zone) }),
      axes: [
        {
          ...axis,
          size: 28,
          space: this.firing ? 76 : 56,
          ...(!this.firing && { incrs: ELAPSED_TICKS }),
          values: (_plot, ticks, _axis, _space, spacing) =>
            ticks.map((time) => this.timeLabel(time, spacing)),
        },
        {
          ...axis,
          size: 62,
          values: (_plot, ticks) =>
            ticks.map((value) => `${formatNumber(this.hass, value, 2)} ${this.unit ?? ""}`),
        },
      ],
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
