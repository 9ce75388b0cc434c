"""Parses a YAML or JSON project file."""

from typing import Any

import yaml

from ..ingest.decoding import decode
from ..ontology.errors import KonkyoError

# Every scalar stays as typed: YAML would read `no` as false and `010` as 8.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load_project_file(name: str, data: bytes) -> Any:
    try:
        return yaml.load(decode(data, name), _Loader)
    except yaml.YAMLError as error:
        raise KonkyoError(f"{name}: YAML として読めません。{error}", f"{name}: is not valid YAML: {error}") from None
