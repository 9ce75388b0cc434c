"""HTML that reports and the app share. Everything put into it is escaped."""

import re
from functools import cache, partial
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from ..ontology.citations import label
from ..ontology.text import Language, Text
from . import field_names, wording

TEMPLATES = Path(__file__).with_name("templates")
_SUBSCRIPT = re.compile(r"_((?:[^\W_]|[,.](?=\w))+)")
_POWER = re.compile(r"\^(\d+(?:\.\d+)?|[^\W\d]\w*|\([^()]*\))")
_UNIT_POWER = re.compile(r"(?:(?<=\bm)|(?<=\b[cm]m))([234])\b")


def typeset(formula: str) -> Markup:
    """A formula of the trace with its subscripts, powers and roots."""
    html = _POWER.sub(r"<sup>\1</sup>", str(escape(formula)).replace("sqrt(", "√("))
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", html))


def with_powers(amount: str) -> str:
    """`23 cm/m2` as `23 cm/m²`. Not for users' own words."""
    return _UNIT_POWER.sub(lambda power: "²³⁴"[int(power[1]) - 2], amount).replace("N.m", "N·m")


@cache
def environment(language: Language) -> Environment:
    """Templates get `t(ja, en)`, and the wording of results as filters."""
    made = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    worded = (wording.verdict, wording.place, wording.citation, wording.standing, wording.also_applies)
    worded += (wording.titled, wording.answer, wording.why_lifted)
    named = (field_names.kind_label, field_names.field_label, field_names.shown_inputs)
    made.filters |= {function.__name__: partial(function, language=language) for function in (*worded, *named)}
    made.filters |= {
        "typeset": typeset,
        "amount": lambda quantity: with_powers(wording.amount(quantity)),
        "comparison": lambda finding: with_powers(wording.comparison(finding)),
        "label": lambda node_id: label(node_id).of(language),
        "worst_first": wording.worst_first,
    }
    made.globals |= {
        "language": language,
        "disclaimer": wording.DISCLAIMER.of(language),
        "t": lambda ja, en: Text(ja, en).of(language),
    }  # pyright: ignore[reportAttributeAccessIssue]
    return made
