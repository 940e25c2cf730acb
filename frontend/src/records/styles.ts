import { css } from "lit";

export const recordStyles = css`
  .card { height: auto; }
  label { flex: 0 1 190px; min-width: 0; }
  input, select { height: 36px; }
  td { vertical-align: top; overflow-wrap: anywhere; }
  th, td.time, td.kind { white-space: nowrap; }
  td.kind { font-weight: 500; }
  td.instrument { min-width: 9.5em; }
  td.who { min-width: 7em; }
  td.what span { display: inline-block; margin-inline-end: 8px; }
  td.what span + span { color: var(--muted); }
  td.note span { white-space: pre-line; }
  td.note button { min-height: 24px; padding-block: 0; white-space: nowrap; }
  .zone { display: none; }
  .is-raised .kind, .is-not_monitored .kind { color: var(--danger); }
  .more { align-self: center; }
  [aria-busy="true"] { opacity: 0.6; }

  /* On a phone, each record is a few lines of text. */
  @container (max-width: 700px) {
    label { flex: 1 1 40%; }
    thead { display: none; }
    .zone { display: block; }
    tr { display: flex; flex-wrap: wrap; gap: 2px 12px; padding: 8px 0; }
    tr { border-top: 1px solid var(--divider-color); }
    td, td.instrument, td.who { min-width: 0; padding: 0; border: 0; }
    td.blank { display: none; }
    td.time, td.what { flex-basis: 100%; }
    td.time, td.who, td.note { color: var(--muted); }
    td.instrument { font-weight: 500; }
  }
`;
