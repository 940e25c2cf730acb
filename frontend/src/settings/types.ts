/** What the `settings/…` commands give. */

import type { REASONS } from "./texts";

export type Value = string | number | boolean;

export interface Setting {
  name: string;
  /** Null if the controller doesn't give it. */
  value: Value | null;
  unit: string | null;
  choices: string[] | null;
  assumed: boolean;
  /** Whether only the keypad can change it. */
  fixed: boolean;
}

export interface Change {
  name: string;
  old: Value | null;
  new?: Value;
  unit: string | null;
}

export interface Review {
  differences: Change[];
  resets?: Change[];
  rescales_patterns?: boolean;
  missing?: string[];
  needs_standby: boolean;
  running: boolean;
  fingerprint: string;
}

export interface Backup {
  backup_id: string;
  created: string;
  reason: keyof typeof REASONS;
  controller: string | null;
  other_controller: string | null;
  /** Whether it is kept for this controller. */
  own: boolean;
  missing: string[];
  saved: boolean;
}

export interface BackupList {
  may_write: boolean;
  protocol: string;
  address: number;
  backups: Backup[];
}
