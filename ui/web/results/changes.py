"""Words for the inputs that differ between two runs."""

import re
from typing import Any

from ....checks import registry
from ....checks.inputs.fields import Spec
from ....checks.inputs.models import Part
from ....ontology import catalogue
from ... import wording
from ..forms.guidance import heading
from ..forms.shapes import as_cell, inner_model
from ..session import language, t

_ATTESTED = re.compile(r"attested\.(.+?)(?:\.(confirmed|by|note))?")


def _steps(kind: str, field: str) -> list[tuple[Spec, str]]:
    """The specs along a path such as `storeys[0].walls[2].length`, each with its member's number."""
    model: type[Part] | None = registry.subject_class(kind)
    steps = []
    for name, index in re.findall(r"([^.\[\]]+)(?:\[(\d+)\])?", field):
        if not model or name not in model.specs:
            return []
        steps.append((model.specs[name], index and f" #{int(index) + 1}"))
        model = inner_model(model.specs[name])
    return steps


def input_label(kind: str, field: str) -> str:
    if attested := _ATTESTED.fullmatch(field):
        part = {"by": t("申告者", "Attested by"), "note": t("申告の備考", "Attestation's note")}
        return f"{part.get(attested[2], t('申告', 'Attested as met'))}: {wording.titled(attested[1], language())}"
    others = {"works": t("規準・法令", "Work"), "unread": t("読めなかったセル", "Could not be read")}
    named = " › ".join(heading(spec) + number for spec, number in _steps(kind, field))
    return named or others.get(field.partition("[")[0], field.removeprefix("extra."))


def input_text(kind: str, field: str, value: Any) -> str:
    if value in (None, "", []):
        return t("なし", "none") if value == [] else "–"
    if steps := _steps(kind, field):
        return as_cell(steps[-1][0], value, language())
    if field.startswith("works") and value in catalogue.work_ids():
        return catalogue.work(value).title.of(language())
    return wording.answer(value, language()) if isinstance(value, bool) else str(value)
