"""What a failure would need in order to pass."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from ....ontology.text import Language, Text
from ...markup import with_powers
from ...wording import Json

_NEEDS = {
    ">=": Text("適合には {} 以上が必要です。", "To pass, it must be {} or more."),
    "<=": Text("適合には {} 以下にする必要があります。", "To pass, it must be {} or less."),
    ">": Text("適合には {} を超える必要があります。", "To pass, it must be more than {}."),
    "<": Text("適合には {} 未満にする必要があります。", "To pass, it must be less than {}."),
}


def remedy(finding: Json, language: Language) -> str:
    if finding["verdict"] != "fail" or finding["attested"]:
        return ""
    limit, relation = finding["limit"], finding["relation"]
    if not limit or relation not in _NEEDS:
        unmet = (c["statement"][language] for c in finding["conditions"] if c["holds"] is False and not c["source"])
        statement = [*unmet][-1:]
        return "".join(Text(f"適合の条件: {s}", f"To pass, this must hold: {s}").of(language) for s in statement)
    number = _rounded(limit["value"], ROUND_CEILING if relation[0] == ">" else ROUND_FLOOR)
    words = _NEEDS[relation].of(language).format(with_powers(f"{number} {limit['unit']}".strip()))
    if limit.get("bound") or limit.get("approximate"):
        words += Text(
            "不明な入力や概数によっては、さらに厳しくなります。",
            " Unknown or approximate inputs may make this stricter.",
        ).of(language)
    return words


def _rounded(value: float, rounding: str) -> str:
    """To four figures, toward the side that passes."""
    exact = Decimal(f"{value:.12g}")
    return f"{exact.quantize(Decimal(1).scaleb(min(exact.adjusted() - 3, 0)), rounding).normalize():f}"
