/** Styles for plain HTML that match Home Assistant's theme. Its own elements are internal. */

import { css } from "lit";

export const sharedStyles = css`
  :host {
    display: block;
    color: var(--primary-text-color);
    /* The theme's colours are too light for text, so they are mixed with its text colour. */
    --accent: color-mix(in srgb, var(--primary-color) 62%, var(--primary-text-color));
    --danger: color-mix(in srgb, var(--error-color) 70%, var(--primary-text-color));
    --caution: color-mix(in srgb, var(--warning-color) 45%, var(--primary-text-color));
    --good: color-mix(in srgb, var(--success-color) 62%, var(--primary-text-color));
    --muted: color-mix(in srgb, var(--secondary-text-color) 80%, var(--primary-text-color));
    --surface: var(--ha-card-background, var(--card-background-color));
    --outline: color-mix(in srgb, var(--primary-text-color) 40%, transparent);
  }
  * { box-sizing: border-box; }
  [hidden] { display: none !important; }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
  [tabindex="-1"]:focus-visible { outline: none; }

  .card {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    gap: 12px;
    height: 100%;
    padding: 16px;
    background: var(--surface);
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--divider-color));
    border-radius: var(--ha-card-border-radius, 12px);
    box-shadow: var(--ha-card-box-shadow, none);
  }
  h2, h3, p, ul { margin: 0; }
  h2 { font-size: 18px; font-weight: 500; line-height: 24px; overflow-wrap: anywhere; }
  h3 { font-size: 15px; font-weight: 500; }
  a { color: var(--accent); }
  svg.icon { flex: none; width: 20px; height: 20px; fill: currentColor; }
  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .row.fields { align-items: end; gap: 12px; }
  .grow { flex: 1; min-width: 0; }
  .muted { color: var(--muted); }
  .error { color: var(--danger); }
  .scroll { position: relative; overflow-x: auto; }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .notice {
    --tone: var(--primary-color);
    display: flex;
    gap: 10px;
    padding: 10px 12px;
    border-radius: 8px;
    background: color-mix(in srgb, var(--tone) 12%, var(--surface));
    overflow-wrap: anywhere;
  }
  .notice > .icon { color: var(--tone); }
  .notice.warning { --tone: var(--warning-color); }
  .notice.problem { --tone: var(--error-color); }

  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 36px;
    padding: 0 16px;
    border: 1px solid var(--outline);
    border-radius: 18px;
    background: none;
    color: var(--accent);
    font: inherit;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover { background: color-mix(in srgb, currentColor 8%, transparent); }
  button.primary, button.danger { border-color: transparent; color: var(--surface); }
  button.primary { background: var(--accent); }
  button.danger { background: var(--danger); }
  button.plain { padding: 0 8px; border-color: transparent; }
  button:disabled { opacity: 0.45; cursor: default; }
  @media (pointer: coarse) { button { min-height: 44px; border-radius: 22px; } }

  label { display: flex; flex-direction: column; gap: 4px; color: var(--muted); font-size: 13px; }
  input, select, textarea {
    min-width: 0;
    max-width: 100%;
    min-height: 36px;
    padding: 6px 10px;
    border: 1px solid var(--outline);
    border-radius: 8px;
    background: var(--surface);
    color: var(--primary-text-color);
    font: inherit;
    font-size: 14px;
  }
  input[type="checkbox"], input[type="radio"] { min-height: 0; accent-color: var(--accent); }
  [aria-invalid="true"] { border-color: var(--danger); box-shadow: 0 0 0 1px var(--danger); }

  table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 8px; border-bottom: 1px solid var(--divider-color); text-align: start; }
  th { color: var(--muted); font-size: 13px; font-weight: 500; }
`;
