"""Clauses that bind a member but are worked out on another kind of subject. The member's result still lists them."""

from typing import Any

from ...authoring import Cond, Outcomes, Provision, Rulebook, judgement
from ...subjects._ussr import Concrete, Ties


def as_a_detail(subject: Any, item: Provision) -> Outcomes:
    return judgement(
        note=(
            "該当する箇所を ussr-detail として検定し、その結果（該当なしを含む）をここで申告してください。",
            "Check each such place as a ussr-detail, then attest here that all are met, or that there are none.",
        )
    )


def is_spliced(column: Ties, item: Provision) -> Cond:
    return column.spliced


def is_lightweight(concrete: Concrete, item: Provision) -> Cond:
    return concrete.is_lightweight


def list_details(rules: Rulebook, *clauses: str) -> None:
    rules.scope("ch6/sec3", "art58", "art59")(is_lightweight)
    for clause in clauses:
        rules.check(clause)(as_a_detail)


def list_column_splices(rules: Rulebook) -> None:
    rules.scope("art13")(is_spliced)
    rules.check("art13")(as_a_detail)
