"""How results are put into words, alike in the terminal, the app and reports. It works on a run's JSON."""

from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any

from ..checks.tracing.render import digits
from ..ontology import catalogue
from ..ontology.citations import label
from ..ontology.text import Language, Text

Json = Mapping[str, Any]

VERDICTS = {
    "fail": Text("不適合", "Fail"),
    "needs-input": Text("入力不足", "Needs input"),
    "needs-judgement": Text("要判断", "Needs judgement"),
    "incomplete": Text("判定未了", "Incomplete"),
    "pass": Text("適合", "Pass"),
    "not-applicable": Text("適用外", "Not applicable"),
}
MARKS = {"fail": "✗", "needs-input": "?", "needs-judgement": "!", "incomplete": "?", "pass": "✓", "not-applicable": "–"}
STANDINGS = {
    "law": Text("法令", "law"),
    "superseded": Text("旧規準（現在は効力なし）", "superseded, no longer in force"),
    "draft": Text("改定案（刊行版ではない）", "a draft, not the published edition"),
    "historical": Text("歴史的資料（効力なし）", "historical, not in force"),
    "research": Text("研究論文（規準ではない）", "research, not a standard"),
}
DISCLAIMER = Text(
    "この結果は技術者の判断に代わるものではありません。要約・正誤・解釈は言語モデルが作成したものです。原文で確かめてください。",
    "These results do not replace an engineer's judgement. Summaries, errata and readings are model-written: "
    "hold them against the source.",
)
RELATIONS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
_BROKEN = {"<=": ">", ">=": "<", "<": "≥", ">": "≤"}
_PLACES = {
    "storey": Text("{}階", "storey {}"),
    "direction": Text("{}方向", "direction {}"),
    "wall": Text("壁 {}", "wall {}"),
    "walls": Text("壁 {}", "walls {}"),
    "lap": Text("継手・定着 {}", "lap {}"),
    "column": Text("柱 {}", "column {}"),
    "beam": Text("はり {}", "beam {}"),
    "joint": Text("接合部 {}", "joint {}"),
    "opening": Text("開口 {}", "opening {}"),
    "specimen": Text("試験体 {}", "specimen {}"),
    "section": Text("断面 {}", "section {}"),
    "load_case": Text("ケース {}", "case {}"),
}
_SECTIONS = {
    "start": Text("始端", "start"),
    "centre": Text("中央", "centre"),
    "end": Text("終端", "end"),
    "foot": Text("柱脚", "foot"),
    "head": Text("柱頭", "head"),
    "top": Text("上端引張", "top in tension"),
    "bottom": Text("下端引張", "bottom in tension"),
}
_TERMS = {"long": Text("長期", "long-term"), "short": Text("短期", "short-term")}
_LOADS = {
    "given": Text("入力した荷重", "loads as given"),
    "basic": Text("基本荷重", "basic loads"),
    "wind": Text("風・温度を含む荷重", "with wind and temperature"),
    "all": Text("全荷重", "all loads"),
    "erection": Text("吊上げ・組立て時", "during erection"),
}


def verdict(finding: Json, language: Language) -> str:
    """Of a finding, a subject or a run."""
    if finding.get("calculation") and finding["verdict"] == "not-applicable":
        return f"= {Text('計算値', 'Calculated').of(language)}"
    remarks = [
        words.of(language)
        for key, words in (("advisory", Text("（参考）", " (advisory)")), ("attested", Text("（申告）", " (attested)")))
        if finding.get(key)
    ]
    return f"{MARKS[finding['verdict']]} {VERDICTS[finding['verdict']].of(language)}{''.join(remarks)}"


def worst_first(findings: Iterable[Json]) -> list[Json]:
    order = list(VERDICTS)
    return sorted(findings, key=lambda finding: (finding["advisory"], order.index(finding["verdict"])))


def amount(quantity: Json | None, significant: int = 4) -> str:
    if not quantity or quantity["value"] is None:
        return "?"
    number = digits(quantity["value"], max(significant, len(str(int(abs(quantity["value"]))))))
    return f"{'≈' * bool(quantity.get('approximate'))}{number} {quantity['unit']}".strip()


def comparison(finding: Json) -> str:
    """The actual value against the limit, as it is: `23 cm/m2 < 25 cm/m2`. Digits are added until the two differ."""
    actual, limit = finding["actual"], finding["limit"]
    if not finding["relation"] or not (actual or limit):
        return amount(actual) if actual else ""
    significant = next((n for n in range(4, 10) if amount(actual, n) != amount(limit, n)), 4)
    relation = (
        _BROKEN if finding["verdict"] == "fail" and actual and limit and not finding["attested"] else RELATIONS
    )[finding["relation"]]
    return f"{amount(actual, significant)} {relation} {amount(limit, significant)}"


def place(where: Json, language: Language) -> str:
    def part(key: str, value: Any) -> str:
        if key == "term" and value in _TERMS:
            return _TERMS[value].of(language)
        if key in ("position", "face") and all(name in _SECTIONS for name in str(value).split(", ")):
            return Text("と", " and ").of(language).join(_SECTIONS[name].of(language) for name in value.split(", "))
        if key == "loads" and value in _LOADS:
            return _LOADS[value].of(language)
        if key == "storey" and isinstance(value, int) and value < 0:
            return Text(f"地下{-value}階", f"basement {-value}").of(language)
        return (
            _PLACES.get(key, Text("{}", "{}")).of(language).format(str(value).upper() if key == "direction" else value)
        )

    return Text("・", ", ").of(language).join(part(key, value) for key, value in where.items())


def citation(finding: Json, language: Language) -> str:
    own = label(finding["provision"]).of(language)
    if not finding.get("via"):
        return own
    via = label(finding["via"]).of(language)
    return Text(f"{own}（{via}による準用）", f"{own} (via {via})").of(language)


def titled(node_id: str, language: Language) -> str:
    """A citation with its provision's title."""
    if node_id in catalogue.work_ids():
        return catalogue.work(node_id).title.of(language)
    entry = catalogue.find(node_id)
    return f"{label(node_id).of(language)}  {entry.title.of(language) if entry and entry.title else ''}".strip()


def answer(holds: bool | None, language: Language) -> str:
    return {True: Text("はい", "yes"), False: Text("いいえ", "no"), None: Text("不明", "unknown")}[holds].of(language)


def why_lifted(finding: Json, language: Language) -> str:
    """A finding that does not apply, with the conditions that say so."""
    causes = [f"{c['statement'][language]} → {answer(c['holds'], language)}" for c in finding["conditions"]]
    why = finding["note"][language] if finding["note"] else "; ".join(causes)
    return f"{citation(finding, language)} {finding['about'][language]}{why and ': '}{why}"


def standing(run: Json, work: str, language: Language) -> str:
    """A work's title with what a pass under it is worth."""
    title = catalogue.work(work).title.of(language)
    return f"{title} [{STANDINGS[run['standing'][work]].of(language)}, {run['dates'][work]}]"


def also_applies(subject: Json, language: Language) -> str:
    titles = (
        Text("、", ", ").of(language).join(catalogue.work(work).title.of(language) for work in subject["also_applies"])
    )
    return titles and Text(
        f"この対象には現行の {titles} も適用されますが、今回は検定していません。",
        f"Today's law also applies, and was not checked: {titles}.",
    ).of(language)


def moment(stored: str) -> str:
    """A stored time, on the user's clock."""
    return datetime.fromisoformat(stored).astimezone().strftime("%Y-%m-%d %H:%M")
