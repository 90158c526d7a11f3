"""The fixed wording of reports, in each language."""

from __future__ import annotations

import re
from collections.abc import Mapping

from kijun.language.errors import InputError, Problem
from kijun.text.speech import LANGUAGES

_PHRASES = {
    # Within formulas
    "and": ("and", "かつ"),
    "or": ("or", "または"),
    "not": ("not", "でない"),
    "yes": ("yes", "はい"),
    "no": ("no", "いいえ"),
    "ticked": ("yes", "○"),
    "unticked": ("no", "×"),
    "given": ("given", "入力あり"),
    "not_given": ("not given", "入力なし"),
    "where": ("where", "条件"),
    "weighted_by": ("weighted by", "重み"),
    "else": ("else", "なければ"),
    "previous": ("previous", "前の行"),
    "next": ("next", "次の行"),
    "mean": ("mean", "平均"),
    "min": ("min", "min"),
    "max": ("max", "max"),
    "first": ("first", "最初"),
    "last": ("last", "最後"),
    "any": ("any", "いずれか"),
    "all": ("all", "すべて"),
    "argmin": ("argmin", "最小の行"),
    "argmax": ("argmax", "最大の行"),
    "by_size": ("by", "比較する値"),
    "this": ("this row", "当該行"),
    "count": ("count", "行数"),
    # Headings
    "summary": ("Summary of the calculation", "計算結果の概要"),
    "standard": ("Calculation report", "計算書"),
    "full": ("Calculation report, with every step", "計算書（詳細版）"),
    "bounds": ("Caps and floors that took effect", "上限・下限の適用"),
    "results": ("Results", "計算結果"),
    "findings": ("Findings", "所見"),
    "inputs": ("Inputs", "入力値"),
    "outputs": ("Outputs", "出力"),
    "assumptions": ("Assumptions and readings", "仮定と解釈"),
    "steps": ("Steps", "計算過程"),
    "rules": ("Rules", "規則"),
    "tables": ("Tables", "計算表"),
    "checks": ("Checks", "検定と適用範囲"),
    "sensitivity": ("Sensitivity", "感度"),
    "sources": ("Sources and errata", "出典と正誤"),
    "rules_used": ("Rules used", "使用した規則"),
    "expanded": ("In terms of the inputs", "入力値による表現"),
    "range": ("Range of validity and checks", "適用範囲と検定"),
    "uses": ("Depends on", "参照する量"),
    "used_by": ("Used by", "この量を使う規則"),
    "more": ("More", "詳細"),
    # Projects
    "schedule": ("Schedule", "一覧表"),
    "shared_inputs": ("Shared inputs", "共通の入力値"),
    "other_readings": ("Other readings", "他の解釈"),
    "shared_table": ("Table S{}", "共通表{}"),
    "given_in": ("as given in {}, with the shared inputs.", "入力値は「共通の入力値」の{}による。"),
    "see_shared": (
        "The assumptions, readings and sources of this case follow the schedule.",
        "このケースの仮定、解釈、出典は一覧表の後に示す。",
    ),
    "all_cases": ("All cases", "全ケース"),
    "all_but": ("All cases but {}", "{} 以外の全ケース"),
    "only_for": ("For some cases: {}", "一部のケースのみ: {}"),
    "used_for": ("Used for: {}", "適用するケース: {}"),
    "some_rows": ("{} rows", "{}行"),
    "governing": ("Governing check", "支配的な検定"),
    "brief_ok": ("OK", "OK"),
    "brief_caution": ("OK, with cautions", "OK（注意あり）"),
    "brief_unloaded": ("No load given", "荷重入力なし"),
    "brief_unloaded_caution": ("No load given; cautions", "荷重入力なし（注意あり）"),
    "brief_uncompared": ("No capacity checked", "検定なし"),
    "brief_uncompared_caution": ("No capacity checked; cautions", "検定なし（注意あり）"),
    "brief_failed": ("NG", "NG"),
    "brief_out_of_range": ("Out of range", "適用範囲外"),
    # Columns
    "quantity": ("Quantity", "項目"),
    "symbol": ("Symbol", "記号"),
    "name": ("Name", "名前"),
    "value": ("Value", "値"),
    "source": ("Source", "出典"),
    "step": ("Step", "式"),
    "remark": ("Remark", "備考"),
    "check": ("Check", "検定項目"),
    "condition": ("Condition", "条件"),
    "margin": ("Margin", "余裕"),
    "outcome": ("Result", "判定"),
    "row": ("Row", "行"),
    "extent": ("Range", "区間"),
    "total": ("Total", "合計"),
    "subtotal": ("Subtotal", "小計"),
    "reading": ("Reading", "解釈"),
    "derivative": ("Derivative", "微分係数"),
    "elasticity": ("Elasticity", "弾性値"),
    # Standing
    "verdict": ("Verdict", "判定"),
    "ok": ("OK", "OK"),
    "verdict_ok": ("OK", "OK"),
    "verdict_caution": ("OK, with cautions", "OK（注意事項あり）"),
    "verdict_unloaded": (
        "Within the method's range; no load was given, so none was checked",
        "適用範囲内。荷重の入力がないため、検定は行っていない",
    ),
    "verdict_unloaded_caution": (
        "Within the method's range, with cautions; no load was given, so none was checked",
        "適用範囲内（注意事項あり）。荷重の入力がないため、検定は行っていない",
    ),
    "verdict_uncompared": (
        "Within the method's range; no load was checked against a capacity",
        "適用範囲内。許容値に対する検定は行っていない",
    ),
    "verdict_uncompared_caution": (
        "Within the method's range, with cautions; no load was checked against a capacity",
        "適用範囲内（注意事項あり）。許容値に対する検定は行っていない",
    ),
    "not_checked": ("Not checked: ", "検討していない事項: "),
    "met": ("met", "適合"),
    "demand": ("Demand", "作用値"),
    "capacity": ("Capacity", "許容値"),
    "ratio": ("Ratio", "検定比"),
    "not_seen": ("original not seen", "原典未確認"),
    "via": ("The original of {} wasn't seen; it is known through: {}.", "{}の原典は参照しておらず、{}による。"),
    "work": ("work {}", "文献{}"),
    "verdict_failed": ("NG (a design check fails)", "NG（検定を満たさない）"),
    "verdict_out_of_range": ("Out of range: the method doesn't apply", "適用範囲外"),
    "withheld": ("withheld", "算定不可"),
    "limit": ("Limit", "適用範囲"),
    "verify": ("Design check", "検定"),
    "caution": ("Caution", "注意"),
    "error": ("Input check", "入力の整合"),
    "limit_fails": ("Out of range", "範囲外"),
    "verify_fails": ("NG", "NG"),
    "caution_fails": ("Caution", "注意"),
    "error_fails": ("Error", "エラー"),
    "assumed": ("assumed", "仮定"),
    "inferred": ("inferred", "推定"),
    "replaced": ("replaced", "置換"),
    # Steps
    "table": ("Table {}", "表{}"),
    "since": ("since ", "条件: "),
    "if": ("if ", "条件: "),
    "otherwise": ("otherwise", "上記以外"),
    "other_rows": ("in the other rows", "その他の行"),
    "no_value": ("no value", "値なし"),
    "capped": (", capped at ", " → 上限 "),
    "raised": (", raised to the floor of ", " → 下限 "),
    "within_cap": ("cap ", "上限 "),
    "within_floor": ("floor ", "下限 "),
    "empirical": ("Empirical: the result is in {}", "経験式: 結果の単位は {}"),
    "read_in": (" is read in {}", " の単位は {}"),
    "pure": ("no unit", "なし"),
    "each": ("each row of ", "各行: "),
    "example": ("e.g. {}", "例 {}"),
    "left_out": ("Left out", "除外"),
    "and_more": ("and {} more", "ほか{}件"),
    "no_rows": ("no rows", "該当なし"),
    "every_row": ("applies to every row", "全行に適用"),
    "solves": (" solves ", " は次式の解: "),
    "at_root": (", at which ", "、このとき "),
    "governs": ("Governs", "決定する行"),
    "data_rows": ("{} rows of data", "{}行のデータ"),
    "one_row": ("one row", "1行"),
    "term_of": ("term of {}", "{}の項"),
    "grounds": ("Grounds", "根拠"),
    "basis": ("Basis", "区分"),
    "cut_from": ("cut from ", "切り出し元: "),
    "only_if": ("only if ", "条件: "),
    "why": ("Why", "根拠"),
    "note": ("Note", "注"),
    "erratum": ("Erratum", "正誤"),
    "reason": ("Reason", "理由"),
    "remedy": ("Remedy", "対処"),
    "guards": ("Bears on", "対象"),
    "written_at": ("Written at", "記述箇所"),
    "calls": ("By the method {}", "{} による"),
    "default": ("default", "既定値"),
    "default_is": ("The default is “{}”. ", "既定は「{}」。"),
    "optional": ("optional", "省略可"),
    "whole": ("whole number", "整数"),
    "text": ("text", "文字列"),
    "in_which": ("where", "ここに、"),
    "nothing": ("None.", "なし。"),
    "nearest": ("nearest of {}", "{}行中で最小の余裕"),
    "rows_fail": ("{} of {} fail", "{1}行中{0}行が不適合"),
    "rows_hold": ("all {} rows", "全{}行"),
    "inputs_agree": ("The inputs pass these checks: ", "入力値は次の整合条件を満たす: "),
    "edition": ("edition {}", "{}版"),
    "method": ("Method", "算定法"),
    "fingerprint": ("Fingerprint of the rules", "規則のフィンガープリント"),
    "hash": ("rules", "規則"),
    "project": ("Project", "件名"),
    "job": ("Job", "業務番号"),
    "case": ("Case", "ケース"),
    "by": ("Prepared by", "作成者"),
    "checked": ("Checked by", "照査者"),
    "page": ("page {}/{}", "{}/{} ページ"),
    "date": ("Date", "日付"),
    "engine": ("Engine", "計算エンジン"),
    "rule_files": ("Rule files", "規則ファイル"),
    "file": ("Read from {}", "読込ファイル: {}"),
    "numeric": ("numeric limit", "数値的な極限"),
    "below_above": ("from below / from above", "左側 / 右側"),
    "undefined": ("undefined", "定義されない"),
    "no_effect": ("No effect here: ", "この条件では影響なし: "),
    "no_change": ("Another reading changes nothing here.", "他の解釈でも結果は変わらない。"),
    "other_reading": ("Under another reading", "他の解釈による値"),
    "other_ok": ("no finding", "所見なし"),
    "other_caution": ("Caution", "注意"),
    "other_failed": ("NG", "NG"),
    "other_out_of_range": ("Out of range", "範囲外"),
    "other_invalid": ("no result", "計算不可"),
    "same": ("the same", "同じ"),
    "changed": ("changed", "変化あり"),
    "comma": ("; ", "、"),
    "stop": (". ", "。"),
    "calculation": ("Calculation", "計算"),
    "compared": ("Values for the design checks", "検定に用いる値"),
    "other_results": ("Other results", "その他の計算結果"),
    "not_counted": ("not counted", "算入しない"),
    "lacks": ("no {}", "{} なし"),
    "some_cap": ("capped", "上限適用"),
    "some_floor": ("raised", "下限適用"),
    "cap_bit": ("{} is capped at {}", "{} を上限 {} とした"),
    "cap_bit_rows": ("up to {} is capped at {}", "最大 {} を上限 {} とした"),
    "floor_bit": ("{} is raised to {}", "{} を下限 {} とした"),
    "floor_bit_rows": ("as little as {} is raised to {}", "最小 {} を下限 {} とした"),
    "listed_note": ("in brackets, how far down a value holds", "括弧内はその値の下端"),
    "not_raised": ("Other cautions that were looked for, and don't arise: {}.", "その他の注意事項{}件は該当しない。"),
    "replaced_points": ("Replaced by an overlay", "置き換えた規則"),
    "assumed_points": ("Assumed, since the sources don't say", "出典に記載がなく、仮定した事項"),
    "inferred_points": ("Inferred from the sources", "出典から推定した事項"),
    "unprinted_brief": (
        "Points that are assumed or inferred: {}. The standard report lists them.",
        "仮定・推定した事項が{}件ある（標準版の計算書を参照）。",
    ),
    "steps_note": (
        "A number such as (12) is a step of the full report. Nothing is rounded in the calculation.",
        "(12) などの番号は詳細版の計算書の式番号。計算の途中では丸めていない。",
    ),
    "merged_note": ("all merged rows show means by thickness", "まとめた行は層厚による加重平均（以下同じ）"),
    "depth_note": (
        "Only the steps to a depth of {} below the results are shown.",
        "計算結果から{}段階までの式のみを示す。",
    ),
    "basis_note": (
        "These points are not printed in the sources.",
        "次の事項は出典に記載がない。",
    ),
    "rounding_note": (
        "Nothing is rounded in the calculation. Each line shows enough digits to give its result on a calculator.",
        "計算の途中では丸めていない。各行には、電卓で結果を再現できる桁数を示す。",
    ),
    "tables_note": (
        "A raised letter is the case that applied; a → b is a value and the cap or floor that replaced it. "
        "A blank was not given, or not needed. Totals are of the unrounded values.",
        "英字は適用した場合分け、a → b は上限・下限の適用前後の値を示す。空欄は入力なし、または計算に不要。"
        "合計は丸める前の値による。",
    ),
    "sensitivity_note": (
        "The elasticity is the change of the output, in %, for a change of 1 % in the parameter.",
        "弾性値は、パラメータが 1 % 変化したときの出力の変化率 (%)。",
    ),
}

_CLAUSE_WORDS = {
    "Figures": "図", "Figure": "図", "Fig.": "図", "Tables": "表", "Table": "表", "notes": "注", "note": "注",
    "Note": "注", "Eqs": "式", "Eq.": "式", "Eq": "式", "Equation": "式", "Expression": "式", "Formula": "式",
    "Annex": "附属書", "Appendix": "付録", "Clause": "箇条", "clause": "箇条", "Section": "§", "section": "§",
    "Chapter": "章", "Article": "条", "Part": "編", "part": "編", "page": "頁", "item": "項", "Example": "例",
    "Commentary": "解説", "and": "、", "to": "〜",
}  # fmt: skip


def clause_in_japanese(clause: str, own: Mapping[str, str]) -> str:
    """A citation is written once, in English. Its stock words, and those that its source lists, are replaced."""
    known = {**_CLAUSE_WORDS, **own}
    clause = re.sub(r"\b(notes?) to (.+)", r"\2 \1", clause)
    words = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    clause = re.sub(rf"(?<![A-Za-z])({words})(?![A-Za-z]) ?", lambda found: known[found[1]], clause)
    return re.sub(" (?=[、〜])", "", clause)


class Phrases(dict[str, str]):
    lang: str


def _in_language(lang: str) -> Phrases:
    found = Phrases({key: texts[LANGUAGES.index(lang)] for key, texts in _PHRASES.items()})
    found.lang = lang
    return found


_BY_LANGUAGE = {lang: _in_language(lang) for lang in LANGUAGES}


def phrases(lang: str) -> Phrases:
    if lang not in _BY_LANGUAGE:
        raise InputError(Problem(f"there are no reports in the language {lang!r}", hint="use en or ja"))
    return _BY_LANGUAGE[lang]
