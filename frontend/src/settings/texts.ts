import type { Texts } from "../shared/texts";

export const SETTINGS_TEXTS = {
  title: { en: "Settings and backups", ja: "設定とバックアップ" },
  hide: { en: "Hide settings and backups", ja: "設定とバックアップを隠す" },
  settings: { en: "Settings", ja: "設定" },
  pid: { en: "PID block {number}", ja: "PIDブロック{number}" },
  pattern: { en: "Pattern {number}", ja: "パターン{number}" },
  pids: { en: "PID blocks", ja: "PIDブロック" },
  patterns: { en: "Patterns", ja: "パターン" },
  assumed: { en: "scale assumed", ja: "単位は推定" },
  assumedHelp: {
    en: "Where the scale is assumed, compare the value with the controller's display before you first change it.",
    ja: "「単位は推定」の設定は、初めて変更する前に本体の表示と見比べてください。",
  },
  missing: { en: "Not given by this controller", ja: "このコントローラからは読めません" },
  was: { en: "Now: {value}", ja: "現在値: {value}" },
  readAgain: { en: "Read again", ja: "再読み込み" },
  discard: { en: "Discard", ja: "破棄" },
  review: { en: "Review changes ({count})", ja: "変更を確認 ({count})" },
  writeTitle: { en: "Change the settings of {name}", ja: "{name}の設定を変更" },
  write: { en: "Write", ja: "書き込む" },
  written: {
    en: "Written, and read back from the controller.",
    ja: "書き込み、コントローラから読み戻して確認しました。",
  },
  comparing: { en: "Reading the controller…", ja: "コントローラを読み取り中…" },
  writing: {
    en: "Writing… It goes on if you close this.",
    ja: "書き込み中… 閉じても書き込みは続きます。",
  },
  same: {
    en: "The controller already holds these values.",
    ja: "コントローラはすでにこの値になっています。",
  },
  changes: { en: "Changes ({count})", ja: "変更 ({count})" },
  resets: { en: "These go back to their factory values", ja: "次の設定は工場出荷時の値に戻ります" },
  rescales: {
    en: "Stored patterns are not converted: their temperatures or times will mean something else. Check them before the next firing.",
    ja: "保存済みのパターンは換算されず、温度や時間の意味が変わります。次の焼成の前に確認してください。",
  },
  backsUp: {
    en: "The present settings are backed up first.",
    ja: "先に現在の設定をバックアップします。",
  },
  needsStandby: {
    en: "A program is under way. This can only be written in standby.",
    ja: "プログラムを運転中です。この書き込みは待機中にのみ行えます。",
  },
  mayStart: {
    en: "A digital input that is set to Run starts the program at once if its contact is closed.",
    ja: "「運転」に設定したイベント入力の接点が閉じていると、すぐに運転が始まります。",
  },
  isRunning: { en: "A program is running now.", ja: "現在、プログラムを運転中です。" },
  leftAlone: {
    en: "Left as they are, since the controller or the backup lacks them: {names}",
    ja: "コントローラまたはバックアップにないため、変更しません: {names}",
  },
  compareAgain: { en: "Compare again", ja: "もう一度比較" },
  close: { en: "Close", ja: "閉じる" },
  backups: { en: "Backups", ja: "バックアップ" },
  backup: { en: "Backup", ja: "バックアップ" },
  noBackups: { en: "There is no backup yet.", ja: "バックアップはまだありません。" },
  backUp: { en: "Back up now", ja: "今すぐバックアップ" },
  upload: { en: "Upload", ja: "アップロード" },
  download: { en: "Download", ja: "ダウンロード" },
  compare: { en: "Compare or restore", ja: "比較・復元" },
  undo: { en: "Undo the restore", ja: "復元を元に戻す" },
  replace: { en: "Replace the controller", ja: "コントローラを交換" },
  restoreTitle: { en: "Restore {name}", ja: "{name}を復元" },
  restore: { en: "Restore", ja: "復元する" },
  restored: {
    en: "Restored, and read back from the controller.",
    ja: "復元し、コントローラから読み戻して確認しました。",
  },
  replaceHelp: {
    en: "Wire the new controller in the old one's place. At its keypad, set {protocol}, instrument number {address}, and the line's speed and framing. Its entities and history carry on.",
    ja: "新しいコントローラを元の位置に配線し、本体のキーで{protocol}、機器番号{address}、回線の通信速度とデータ形式を設定してください。エンティティと履歴は引き継がれます。",
  },
  otherController: {
    en: "This backup is of another controller, “{name}”. Its sensor and tuning may not suit this one.",
    ja: "これは別のコントローラ「{name}」のバックアップです。センサや制御の設定が合わない可能性があります。",
  },
  unnamed: {
    en: "This backup doesn't say which controller it is of.",
    ja: "このバックアップには、どのコントローラのものかの記録がありません。",
  },
  notSaved: {
    en: "Not on the disk yet, so a restart would lose it. Download it.",
    ja: "まだディスクに保存できていないため、再起動すると失われます。ダウンロードしてください。",
  },
  lacks: { en: "Settings that it lacks: {count}", ja: "含まれない設定: {count}件" },
  undated: { en: "No date", ja: "日付なし" },
  tooLarge: {
    en: "That file is too large to be a backup.",
    ja: "ファイルが大きすぎます。バックアップではありません。",
  },
} satisfies Texts;

export const REASONS = {
  first: { en: "First backup", ja: "最初のバックアップ" },
  requested: { en: "On request", ja: "手動" },
  uploaded: { en: "Uploaded", ja: "アップロード" },
  before_restore: { en: "Before a restore", ja: "復元の前" },
  before_change: { en: "Before a change", ja: "変更の前" },
} satisfies Texts;
