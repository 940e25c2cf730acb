import type { Text, Texts } from "../shared/texts";
import type { Command, Outcome, ProgramState, Span } from "./types";

export const TEXTS = {
  cardName: { en: "Panel Instruments program", ja: "Panel Instruments プログラム" },
  cardDescription: {
    en: "Follow, run and edit a controller's firings.",
    ja: "コントローラの焼成を監視・運転・編集します。",
  },
  controller: { en: "Controller", ja: "コントローラ" },
  title: { en: "Title", ja: "タイトル" },
  hideEditor: { en: "Hide the editor", ja: "エディターを表示しない" },
  hideFirings: { en: "Hide past firings", ja: "焼成履歴を表示しない" },
  chooseController: {
    en: "Choose a program controller in this card's settings.",
    ja: "カードの設定でプログラムコントローラを選んでください。",
  },
  silent: { en: "Not answering", ja: "応答なし" },
  unknown: { en: "Unknown", ja: "不明" },

  temperature: { en: "Temperature", ja: "現在温度" },
  setpoint: { en: "Setpoint", ja: "設定温度" },
  rate: { en: "Rate", ja: "速度" },
  step: { en: "Step", ja: "ステップ" },
  left: { en: "{time} left", ja: "残り{time}" },
  finish: { en: "Finishes", ja: "終了予定" },
  pattern: { en: "Pattern", ja: "パターン" },
  patternNumber: { en: "Pattern {number}", ja: "パターン {number}" },
  name: { en: "Name", ja: "名前" },
  unnamed: { en: "Not in the library", ja: "ライブラリに未登録" },
  peak: { en: "Peak", ja: "最高温度" },
  length: { en: "Length", ja: "所要時間" },
  endless: { en: "Until it is stopped", ja: "停止するまで" },
  emptyPattern: { en: "This pattern has no steps.", ja: "このパターンにはステップがありません。" },

  askRun: { en: "Run pattern {number}?", ja: "パターン {number} を運転しますか？" },
  askAdvance: { en: "Skip the rest of step {step}?", ja: "ステップ {step} の残りを飛ばしますか？" },
  advanceBody: {
    en: "The program goes on with the next step at once. This can't be undone.",
    ja: "すぐに次のステップへ進みます。元には戻せません。",
  },
  askStop: { en: "Stop the firing?", ja: "焼成を停止しますか？" },
  stopBody: {
    en: "The controller goes to standby. The firing can't be resumed from here.",
    ja: "コントローラは待機状態になります。この位置から再開することはできません。",
  },

  planned: { en: "Planned", ja: "計画" },
  actual: { en: "Actual", ja: "実測" },
  original: { en: "Plan at the start", ja: "開始時の計画" },
  chart: {
    en: "Temperature over time, from {low} to {high}",
    ja: "温度の推移（{low}～{high}）",
  },

  editor: { en: "Schedule editor", ja: "スケジュールの編集" },
  loadFrom: { en: "Load from", ja: "読み込み元" },
  library: { en: "Library", ja: "ライブラリ" },
  file: { en: "File", ja: "ファイル" },
  clipboard: { en: "Clipboard", ja: "クリップボード" },
  load: { en: "Load", ja: "読み込む" },
  delete: { en: "Delete", ja: "削除" },
  deleteNamed: { en: "Delete {name}", ja: "{name} を削除" },
  askDelete: { en: "Delete from the library?", ja: "ライブラリから削除しますか？" },
  emptyLibrary: {
    en: "The library is empty. Save a schedule to see it here.",
    ja: "ライブラリは空です。スケジュールを保存すると、ここに表示されます。",
  },
  stepCount: { en: "Steps: {count}", ja: "{count} ステップ" },
  pasteTitle: { en: "Paste a schedule", ja: "スケジュールを貼り付け" },
  pasteHere: {
    en: "Rows from a spreadsheet with their headings, or a file's text",
    ja: "表計算ソフトの見出し付きの行、またはファイルの内容",
  },
  askUnit: { en: "Which unit is it in?", ja: "温度の単位はどちらですか？" },
  unitBody: {
    en: "This schedule doesn't say.",
    ja: "このスケジュールには単位が書かれていません。",
  },
  askDiscard: { en: "Replace your edit?", ja: "編集中の内容を置き換えますか？" },
  discardBody: {
    en: "It has not been saved or written.",
    ja: "編集中の内容は、保存も書き込みもされていません。",
  },
  replace: { en: "Replace", ja: "置き換える" },
  unit: { en: "Unit", ja: "単位" },
  target: { en: "Target", ja: "目標" },
  by: { en: "By", ja: "指定" },
  time: { en: "Time", ja: "時間" },
  forEver: { en: "For ever", ja: "無期限" },
  timeOrRate: { en: "Time or rate", ja: "時間・速度" },
  timeExample: { en: "h:mm", ja: "時:分" },
  wait: { en: "Wait", ja: "待ち" },
  waitHelp: {
    en: "Wait: the next step begins only when the temperature has caught up.",
    ja: "待ち：温度が追いつくまで、次のステップへ進みません。",
  },
  worksOutAs: { en: "Equals", ja: "換算" },
  ofStep: { en: "{what}, step {step}", ja: "ステップ {step} の{what}" },
  addStep: { en: "Add a step", ja: "ステップを追加" },
  insertStep: { en: "Insert a step before step {step}", ja: "ステップ {step} の前に挿入" },
  removeStep: { en: "Remove step {step}", ja: "ステップ {step} を削除" },
  arrange: { en: "Insert or remove", ja: "挿入・削除" },
  more: { en: "More settings", ja: "その他の設定" },
  start: { en: "Starts from", ja: "開始温度" },
  waitBand: { en: "Wait band", ja: "ウエイト値" },
  repeat: { en: "Repeats", ja: "繰り返し回数" },
  link: { en: "Go on with the next pattern", ja: "次のパターンへ続ける" },
  pidBlock: { en: "PID block", ja: "PIDブロック" },
  save: { en: "Save to library", ja: "ライブラリに保存" },
  saved: { en: "Saved as “{name}”.", ja: "「{name}」として保存しました。" },
  askOverwrite: {
    en: "Replace the schedule of this name?",
    ja: "同じ名前のスケジュールを置き換えますか？",
  },
  export: { en: "Export", ja: "エクスポート" },
  writeTo: { en: "Write to", ja: "書き込み先" },
  spill: { en: "Use the following patterns too", ja: "後続のパターンも使う" },
  review: { en: "Review and write", ja: "確認して書き込む" },
  comparing: { en: "Reading the controller…", ja: "コントローラを読み取っています…" },
  askWrite: { en: "Write to pattern {number}?", ja: "パターン {number} に書き込みますか？" },
  write: { en: "Write", ja: "書き込む" },
  writing: { en: "Writing to the controller…", ja: "コントローラに書き込んでいます…" },
  written: { en: "Written to pattern {number}.", ja: "パターン {number} に書き込みました。" },
  noDifferences: {
    en: "Pattern {number} already holds this schedule.",
    ja: "パターン {number} は、すでにこのスケジュールと同じです。",
  },
  differences: { en: "Differences", ja: "変更点" },
  rounded: { en: "Rounded to fit the controller", ja: "コントローラに合わせて丸めた値" },
  on: { en: "On", ja: "オン" },
  off: { en: "Off", ja: "オフ" },
  changeRunning: {
    en: "Change the firing that is running",
    ja: "運転中の焼成を変更する",
  },

  pastFirings: { en: "Past firings", ja: "焼成履歴" },
  noFirings: { en: "No firing has been logged yet.", ja: "焼成の記録はまだありません。" },
  showMore: { en: "Show more", ja: "さらに表示" },
  downloadCsv: { en: "Download CSV", ja: "CSVをダウンロード" },
} satisfies Texts;

export const STATES: Record<ProgramState, Text> = {
  standby: { en: "Standby", ja: "待機中" },
  running: { en: "Running", ja: "運転中" },
  hold: { en: "On hold", ja: "ホールド中" },
  wait: { en: "Waiting", ja: "ウエイト中" },
  ended: { en: "Ended", ja: "終了" },
};

export const COMMANDS: Record<Command, Text> = {
  run: { en: "Run", ja: "運転" },
  hold: { en: "Hold", ja: "ホールド" },
  resume: { en: "Resume", ja: "再開" },
  advance: { en: "Advance", ja: "アドバンス" },
  stop: { en: "Stop", ja: "停止" },
};

export const OUTCOMES: Record<Outcome, Text> = {
  running: STATES.running,
  finished: { en: "Finished", ja: "完了" },
  stopped: { en: "Stopped", ja: "停止" },
  interrupted: { en: "Interrupted", ja: "中断" },
  unknown: { en: "End not seen", ja: "終了未確認" },
};

export const SPANS: Record<Span["kind"], Text> = {
  hold: STATES.hold,
  wait: STATES.wait,
  gap: { en: "Not monitored", ja: "監視なし" },
  alarm: { en: "Alarm", ja: "警報" },
  edit: { en: "Pattern changed", ja: "パターン変更" },
};

/** The backend's names of a pattern's fields. */
export const FIELDS: Texts = {
  setpoint: TEXTS.target,
  time: TEXTS.time,
  wait: TEXTS.wait,
  pid_block: TEXTS.pidBlock,
  wait_band: TEXTS.waitBand,
  repeat: TEXTS.repeat,
  link: TEXTS.link,
};
