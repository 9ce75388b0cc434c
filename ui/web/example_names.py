"""A shipped example with its names in the visitor's language."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from ...ontology.text import Language
from ...workspace.examples import Example


@cache
def _japanese() -> dict[str, str]:
    return yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text("utf-8"))


def _name(written: str, language: Language) -> str:
    """Some are written in both, as `日本語 / English`, where only the Japanese has the member's mark."""
    return _japanese().get(written, written.partition(" / ")[0]) if language == "ja" else written


def named(example: Example, language: Language) -> dict[str, Any]:
    typed = example.load()
    subjects = [one | {"name": _name(one["name"], language)} if "name" in one else one for one in typed["subjects"]]
    return typed | {
        "name": example.title.ja if language == "ja" else typed["name"],
        "subjects": subjects,
    }
