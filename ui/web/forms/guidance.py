"""What a form says about a field: its unit, how to write it, and the clauses that need it."""

from collections.abc import Sequence
from functools import cache

from ....checks import registry
from ....checks.index import describe_checks
from ....checks.inputs.fields import BarsSpec, QuantitySpec, Spec
from ....checks.inputs.models import ItemsSpec
from ....checks.tracing.render import digits
from ....ontology.citations import label
from ....ontology.ids import natural_key
from ...markup import with_powers
from ..routes import url
from ..session import language, plain, t
from .draft import FieldPath

_MOST_CITED = 8


@cache
def clauses_by_field(kind: str, work: str) -> dict[str, list[str]]:
    """By dotted path. A group or a list is needed by all that need one of its fields."""
    found: dict[str, set[str]] = {}
    for check in describe_checks(work):
        for steps in (path.split(".") for path in check.inputs if check.kind == kind):
            for length in range(len(steps)):
                found.setdefault(".".join(steps[: length + 1]), set()).add(check.provision)
    return {path: sorted(clauses, key=natural_key) for path, clauses in found.items()}


@cache
def works_in_order(kind: str) -> tuple[str, ...]:
    """Those with rules for the kind, its defaults first."""
    usual = registry.subject_class(kind).read({}).default_works()
    return tuple(sorted(registry.works_for(kind), key=lambda work: work not in usual))


def _member(spec: Spec) -> Spec:
    return spec.member if isinstance(spec, ItemsSpec) and isinstance(spec.member, Spec) else spec


def heading(spec: Spec) -> str:
    unit = member.unit if isinstance(member := _member(spec), QuantitySpec) else ""
    return spec.label.of(language()) + (unit and f" ({with_powers(unit)})")


def _how_to_write(spec: Spec) -> str:
    if _member(spec) is not spec:
        return t("値を ; で区切って並べます。", "Separate the values with ;")
    if isinstance(spec, BarsSpec):
        return t("例: D10、9φ、4-D25、2-D13@200。なければ「なし」。", "Like D10, 9φ, 4-D25 or 2-D13@200; or none.")
    if not isinstance(spec, QuantitySpec):
        return ""
    low, high = map(digits, spec.plausible)
    span = t(f"入力できる範囲: {low}〜{high}", f"Accepted: {low} to {high}")
    return f"{span} {with_powers(spec.unit)}".strip()


def help_text(spec: Spec, kind: str, path: FieldPath, works: Sequence[str], choices: str = "") -> str | None:
    """Markdown. The clauses are those of `works`, or else of any work that uses the field."""
    dotted = ".".join(step for step in path if isinstance(step, str))
    own, others = (
        list(dict.fromkeys(clause for work in some for clause in clauses_by_field(kind, work).get(dotted, ())))
        for some in (works, works_in_order(kind))
    )
    clauses = own or others
    links = [f"[{plain(label(c).of(language()))}]({url('read', id=c)})" for c in clauses[:_MOST_CITED]]
    cited = t("、", ", ").join([*links, *["…"] * (len(clauses) > _MOST_CITED)])
    said = (spec.help.of(language()) if spec.help else "", choices or _how_to_write(spec))
    paragraphs = [*map(plain, said), cited and f"**{t('この値を使う条項', 'Needed by')}:** {cited}"]
    return "\n\n".join(filter(None, paragraphs)) or None
