"""The workbook's fixed wording, beside that of reports."""

from __future__ import annotations

from kijun.explain.words import Phrases, phrases
from kijun.text.speech import LANGUAGES

_PHRASES = {
    "front_sheet": ("Summary", "概要"),
    "checks_sheet": ("Checks", "検定"),
    "working_sheet": ("Working", "作業用"),
    "blocks_sheet": ("Working rows", "作業用の行"),
    "unit": ("Unit", "単位"),
    "formula": ("Formula", "式"),
    "kind": ("Kind", "区分"),
    "status": ("Status", "状態"),
    "no.": ("No.", "No."),
    "see": ("see the table", "表を参照"),
    "room": ("{} rows at most", "最大{}行"),
    "unprinted": ("Only {} rows are printed: extend the print area. ", "印刷されるのは{}行目まで。印刷範囲を広げる。"),
    "meant_empty": ("Left empty on purpose", "該当なし（行のない表とする）"),
    "else_not_given": ("If FALSE, no rows means not given", "FALSE: 空の表は未入力として扱う"),
    "result": ("Result", "結果"),
    "legend": (
        "Type only in the yellow cells, in the units shown. A result that is withheld reads #N/A.",
        "黄色のセルにのみ、表示の単位で入力する。算定できない結果は #N/A となる。",
    ),
    "table_legend": (
        "Fill the rows from the top. Type or paste values; don't move cells, or insert or delete rows.",
        "上の行から順に、値を入力または貼り付ける。セルの移動や行の挿入・削除はしない。",
    ),
    "blank_legend": (
        "Nothing is rounded in the calculation. A blank is a value that doesn't apply here.",
        "計算の途中では丸めていない。空欄は、この条件では該当しない値である。",
    ),
    "working_legend": (
        "These cells serve the other sheets. An error value here counts only where it is used.",
        "他のシートの計算に用いるセル。エラー値は、使われた場合にのみ結果に影響する。",
    ),
    "log_cautions": (
        "Cautions from the file; delete each once it is settled",
        "読込時の注意事項（解決したものは削除する）",
    ),
    "finding_count": ("Findings: ", "所見の件数: "),
    # What stops a result
    "verdict_invalid": ("No result", "計算不可"),
    "problem": ("Problem", "入力の誤り"),
    "missing": ("is missing", "未入力"),
    "not_number": ("must be a number, without its unit", "単位を付けずに数値を入力する"),
    "not_whole": ("must be a whole number", "整数を入力する"),
    "not_within": ("must be {}", "{} の値を入力する"),
    "not_option": ("must be one of the list", "リストから選択する"),
    "not_truth": ("must be TRUE or FALSE", "TRUE または FALSE を入力する"),
    "not_beyond": ("must be beyond the row's top", "上端より大きい値を入力する"),
    "unreadable": ("holds an error value", "エラー値が入っている"),
    "in_row": (", row {}: ", "の{}行目: "),
    "moved": (
        "Cells of “{}” were moved, or rows inserted or deleted. Undo that, and type or paste values instead.",
        "「{}」でセルの移動、または行の挿入・削除が行われた。元に戻し、値の入力か貼り付けを行う。",
    ),
    "outgrown": (
        "“{}” needs more rows than this workbook has. Export it again, from a case with all its rows.",
        "「{}」の行数がこのブックの上限を超える。すべての行を含むケースから出力し直す。",
    ),
    "stopped": ("“{}” can't be computed: ", "「{}」を計算できない: "),
    "#NULL!": ("a table doesn't cover the range that is needed", "必要な範囲を表が覆っていない"),
    "#DIV/0!": ("something is divided by zero", "ゼロによる除算がある"),
    "#VALUE!": ("a value that it needs isn't given, or no case applies", "必要な値が未入力か、該当する場合分けがない"),
    "#REF!": ("a cell that it needs was deleted", "必要なセルが削除されている"),
    "#NAME?": ("a name that it needs was deleted", "必要な名前が削除されている"),
    "#NUM!": ("a value is outside a function's range", "関数の定義域を外れている"),
    "unsolved": ("the equation has no single root in its range", "方程式の解が範囲内でただ一つに定まらない"),
    # What a working cell does for its owner
    "number": ("row", "行"),
    "part": ("part", "部分"),
    "parent": ("parent row", "親の行"),
    "source_row": ("source row", "元の行"),
    "term": ("term", "項"),
    "product": ("value × weight", "値×重み"),
    "weight": ("weight", "重み"),
    "found": ("found", "検索結果"),
    "start": ("from", "始点"),
    "end": ("to", "終点"),
    "slack": ("tolerance", "許容差"),
    "offset": ("offset", "行のずれ"),
    "counts": ("counts", "該当"),
    "order": ("order", "順序"),
    "tried": ("value tried", "試行値"),
    "left": ("left side", "左辺"),
    "right": ("right side", "右辺"),
    "gap": ("gap", "差"),
    "crossing": ("sign changes", "符号の変化"),
    "zero": ("is zero", "差がゼロ"),
    "options": ("options", "選択肢"),
    "fails": ("rows that fail", "不適合の行数"),
    "made": ("rows checked", "検定した行数"),
    "refused": ("out of range", "範囲外"),
    "fault": ("has no value", "計算不可"),
    "message": ("message", "メッセージ"),
}


def wording(lang: str) -> Phrases:
    found = Phrases(phrases(lang) | {key: texts[LANGUAGES.index(lang)] for key, texts in _PHRASES.items()})
    found.lang = lang
    return found
