"""The catalogue and the checks as plain JSON, so that a look-up needs neither pydantic nor YAML."""

import re
from typing import Any

from ...ontology.errors import KonkyoError
from ...ontology.text import Text
from .passages import Json

_KINDS = {"table": "table", "eq": "equation", "fig": "figure", "symbol": "symbol"}


def plain(value: Any) -> Any:
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, Text):
        return value.to_json()
    if isinstance(value, (tuple, list)):
        return [plain(part) for part in value]
    # What is no dict is a model of the catalogue.
    return {key: plain(part) for key, part in (value if isinstance(value, dict) else vars(value)).items()}


def entries_of(work_id: str) -> dict[str, Json]:
    from yaml import YAMLError

    from ...ontology import catalogue

    try:
        return {node_id: plain(entry) for node_id, entry in catalogue.entries(work_id).items()}
    except (ValueError, YAMLError) as error:
        raise KonkyoError(
            f"{work_id} のカタログを読めません: {error}", f"The catalogue of {work_id} cannot be read: {error}"
        ) from error


def work_info(work_id: str) -> Json:
    from ...ontology import catalogue

    return plain(catalogue.work(work_id))


def topic_labels() -> dict[str, Json]:
    from ...ontology import catalogue

    return {key: topic.label.to_json() for key, topic in catalogue.topics().items()}


def described_checks(work_id: str) -> list[Json]:
    from ...checks.index import describe_checks

    return [plain(check._asdict()) for check in describe_checks(work_id)]


def kind_of(node_id: str) -> str:
    """What a node is, where only its id tells."""
    path = node_id.split("/")[1:]
    if not path:
        return "work"
    if numbered := re.match(r"(table|eq|fig|symbol)[\d-]", path[-1]):
        return _KINDS[numbered[1]]
    if any(segment.startswith("example") for segment in path):
        return "example"
    if "commentary" in path:
        return "commentary"
    return "section" if re.match("preface|preamble|purpose|contents|ch|sec|part|note", path[-1]) else "provision"
