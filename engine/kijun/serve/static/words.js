// The workbench's own words, in English and Japanese. Those of a method come from its rule files.

const WORDS = {
  methods: ["Methods", "計算法一覧"],
  methodsLead: [
    "Design methods, each with its formulas, limits and sources. Every number leads back to its clause.",
    "各計算法の式・適用範囲・出典を収録しています。すべての数値は根拠となる条項までたどれます。",
  ],
  searchMethods: ["Search by title, source or symbol", "名称・出典・記号で検索"],
  searchRules: ["Search this method", "この計算法の中を検索"],
  nothingFound: ["Nothing matches “{0}”.", "「{0}」に一致するものはありません。"],
  counts: ["Inputs {0} · Rules {1} · Checks {2}", "入力 {0}・式 {1}・検定 {2}"],
  own: ["Your rules", "追加の規則"],
  edition: ["Edition", "版"],
  calculate: ["Calculate", "計算"],
  rules: ["Formulas", "式と出典"],
  skip: ["Skip to the results", "計算結果へ移動"],
  close: ["Close", "閉じる"],
  undo: ["Undo", "元に戻す"],
  offline: [
    "The server doesn't answer. Is “kijun serve” running?",
    "サーバーが応答しません。kijun serve が起動しているか確認してください。",
  ],
  serverFault: [
    "The server failed ({0}). Its terminal has the details.",
    "サーバーでエラーが発生しました（{0}）。詳細は端末に表示されています。",
  ],
  cantOpen: ["This page can't be opened", "このページを開けません"],
  brokenRules: [
    "A rule file has a fault. Nothing is calculated until it is mended and saved.",
    "規則ファイルに誤りがあります。修正して保存するまで計算しません。",
  ],
  reloaded: ["The rules changed, and were read again.", "規則の変更を読み込みました。"],

  caseTitle: ["Name of this case", "ケース名"],
  caseNote: ["Note", "備考"],
  examples: ["Examples", "例題"],
  blank: ["Empty form", "入力を消去"],
  loaded: ["Loaded: {0}", "読み込みました: {0}"],
  open: ["Open case…", "ケースを開く…"],
  download: ["Download", "ダウンロード"],
  report: ["Report, {0}", "計算書（{0}）"],
  pdfIs: ["To print and sign", "印刷・押印用"],
  docxIs: ["To edit, with real equations", "数式を編集できます"],
  htmlIs: ["One file, with links between steps", "式の間をリンクでたどれます"],
  record: ["Record", "計算記録"],
  recordIs: ["To be replayed later, with kijun verify", "kijun verify で再計算・照合できます"],
  caseFile: ["Case file", "ケースファイル"],
  caseFileIs: ["The inputs, to open again", "入力を保存して後で開けます"],
  preparing: ["Preparing {0}…", "{0} を作成しています…"],
  saved: ["Downloaded: {0}", "ダウンロードしました: {0}"],
  cantSave: ["Nothing was downloaded", "ダウンロードできません"],
  cantRead: ["{0} can't be read", "{0} を読み込めません"],
  noTable: [
    "It isn't a case file, and this method takes no borehole log.",
    "ケースファイルではありません。この計算法は柱状図を使用しません。",
  ],

  inputs: ["Inputs", "入力"],
  optionalInputs: ["Defaults and optional inputs", "既定値・任意の入力"],
  readings: ["How the source is read", "出典の解釈"],
  whyDefault: ["Default: {0}. {1}", "既定: {0}。{1}"],
  byRow: ["By row", "行ごと"],
  outputsWanted: ["Results wanted", "求める結果"],
  optional: ["optional", "任意"],
  yes: ["yes", "はい"],
  no: ["no", "いいえ"],
  required: ["A value is needed.", "値を入力してください。"],
  badQuantity: ["", "数値・単位（{0} など）・範囲を確認してください。"],
  badNumber: ["", "数値と範囲を確認してください。"],
  badChoice: ["", "この値は使えません。"],
  row: ["Row {0}", "{0} 行目"],
  addRow: ["Add a row", "行を追加"],
  insertRow: ["Insert a row above row {0}", "{0} 行目の上に行を挿入"],
  deleteRow: ["Delete row {0}", "{0} 行目を削除"],
  rowDeleted: ["Row {0} was deleted.", "{0} 行目を削除しました。"],
  pasted: ["Pasted into {0} rows.", "{0} 行に貼り付けました。"],
  setMany: ["Set several rows…", "複数行をまとめて設定…"],
  rows: ["Rows", "行"],
  column: ["Column", "列"],
  apply: ["Set", "設定"],
  rowsSet: ["Rows {0} to {1} were set.", "{0}〜{1} 行目を設定しました。"],
  noRows: ["No rows yet.", "行がありません。"],
  dropLog: ["Drop a borehole log here", "ボーリングデータをここにドロップ"],
  logFormats: ["Boring exchange XML, AGS4, CSV or Excel", "ボーリング交換用 XML・AGS4・CSV・Excel"],
  chooseFile: ["Choose a file…", "ファイルを選択…"],
  importRows: ["Read CSV or Excel…", "CSV・Excel を読み込む…"],
  dropAnywhere: ["Drop a borehole log or a case file", "ボーリングデータまたはケースファイルをドロップ"],
  reading: ["Reading {0}…", "{0} を読み込んでいます…"],
  fromFile: ["{0} rows from {1}", "{1} から {0} 行"],
  remarks: ["What was assumed in reading it ({0})", "読み込み時の仮定（{0}）"],
  wantedFile: [
    "The case takes this table from {0}. Drop or choose that file.",
    "このケースは {0} を参照しています。そのファイルを指定してください。",
  ],
  addLab: ["Add laboratory results…", "土質試験結果を追加…"],
  wantedLab: [
    "The case also takes laboratory results from {0}. Drop or choose that file.",
    "このケースは土質試験結果 {0} も参照しています。そのファイルを指定してください。",
  ],
  wantedLog: [
    "{0} holds laboratory results. Now drop or choose the log of that hole.",
    "{0} は土質試験結果です。続けて同じ孔のボーリングデータを指定してください。",
  ],
  whichHole: ["{0} has several holes. Which one?", "{0} には複数の孔があります。孔名を指定してください。"],
  readHole: ["Read this hole", "この孔を読み込む"],

  results: ["Results", "計算結果"],
  ok: ["OK", "OK"],
  okMeans: ["Each load that was checked is within its capacity", "検定した荷重はすべて許容値以下"],
  unloaded: ["In range", "適用範囲内"],
  unloadedMeans: ["No load was given, so none was checked", "荷重の入力がないため、検定は行っていません"],
  unloaded_caution: ["In range", "適用範囲内"],
  unloaded_cautionMeans: [
    "With cautions. No load was given, so none was checked",
    "注意事項あり。荷重の入力がないため、検定は行っていません",
  ],
  notChecked: ["Not checked: {0}", "検討していない事項: {0}"],
  summary: ["Summary ({0})", "概要（{0}）"],
  summaryIs: ["One page: results, figure and findings", "結果・図・所見を1ページに"],
  full: ["Every step ({0})", "詳細版（{0}）"],
  fullIs: ["The whole audit trail", "すべての計算過程"],
  caution: ["OK", "OK"],
  cautionMeans: ["The loads that were checked pass, with cautions", "検定を満たします（注意事項あり）"],
  failed: ["NG", "NG"],
  failedMeans: ["A design check fails", "検定を満たしていません"],
  out_of_range: ["Out of range", "適用範囲外"],
  out_of_rangeMeans: ["A limit of the method is broken", "適用範囲外の結果は算定しません"],
  invalid: ["No result", "結果なし"],
  invalidMeans: ["Something needs putting right", "次の点を確認してください"],
  withheld: ["withheld", "算定しない"],
  level_limit: ["Limit", "適用範囲"],
  level_verify: ["Design check", "検定"],
  level_caution: ["Caution", "注意"],
  level_note: ["Note", "注記"],
  met: ["met", "適合"],
  notMet: ["not met", "不適合"],
  clickNumber: ["Click a number for its derivation.", "数値をクリックで算定過程を表示"],
  figure: ["Figure", "図"],
  values: ["Values", "中間値"],
  checks: ["Checks", "検定"],
  plot: ["Plot", "グラフ"],
  size: ["Size", "最小値"],
  enlarge: ["Enlarge", "拡大"],
  noFigure: ["This case gives nothing to draw.", "この入力では図はありません。"],
  noValues: ["The results follow directly from the inputs.", "中間値はありません。"],
  noChecks: ["No check applies.", "該当する検定はありません。"],

  derivation: ["Derivation", "算定過程"],
  followLinks: [
    "Click a symbol, a number or a source to go further down.",
    "記号・数値・出典をクリックすると、その根拠を表示します。",
  ],
  wholeReport: ["Whole report", "計算書全体"],
  notInReport: ["This has no step in the present result.", "この項目は現在の計算には含まれていません。"],
  vary: ["Vary", "変える入力"],
  from: ["From", "下限"],
  step: ["In steps of", "刻み"],
  to: ["To", "上限"],
  noNumbers: ["This method has no number to vary.", "この計算法には変えられる数値がありません。"],
  plotTable: ["As a table", "表で見る"],
  status: ["Status", "判定"],
  sizeLead: [
    "Finds the smallest value for which the results reach their targets, within every limit and with no NG.",
    "適用範囲内で NG がなく、結果が目標値以上となる最小の値を求めます。",
  ],
  find: ["Find the smallest", "最小値を求める"],
  useValue: ["Use this value", "この値を入力する"],
  nearest: ["Nearest", "最も近い値"],
  stoppedBy: ["What stands in the way:", "満たせない条件:"],
  governs: ["Just below it:", "これより小さい値では:"],
  noSolution: ["No value in this range will do", "この範囲に解はありません"],

  overview: ["Whole method", "全体"],
  kind_output: ["Results", "結果"],
  kind_input: ["Inputs", "入力"],
  kind_rule: ["Rules", "式"],
  kind_table: ["Tables", "表"],
  kind_check: ["Limits and checks", "適用範囲・検定"],
  uses: ["Uses", "参照する項目"],
  feeds: ["Feeds", "参照される項目"],
  assumed: ["assumed", "仮定"],
  inferred: ["inferred", "推定"],
  erratum: ["erratum", "正誤"],
  nothing: ["nothing", "なし"],
};

export function stored(storage, key, value) {
  try {
    if (value === undefined) return JSON.parse(window[storage].getItem(`kijun:${key}`));
    window[storage].setItem(`kijun:${key}`, JSON.stringify(value));
  } catch {
    // The browser's storage is full or switched off; the page works without it.
  }
  return null;
}

let current = stored("localStorage", "language") ?? (navigator.language.startsWith("ja") ? "ja" : "en");

export const language = () => current;

export function setLanguage(chosen) {
  current = chosen;
  stored("localStorage", "language", chosen);
}

export const t = (key, ...values) => WORDS[key][current === "ja" ? 1 : 0].replace(/\{(\d)\}/g, (_, n) => values[n]);
