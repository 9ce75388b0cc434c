"""YAML in which each scalar stays as it was typed: `no` is not false, `010` not 8, `1:30` not 90, and no date is made.

The tree is built from the parser's events, so that depth and aliases are refused before they cost anything.
"""

from typing import Any

import yaml

from ...ontology.errors import KonkyoError
from .limits import MOST_DEPTH, MOST_VALUES, refusal, too_deep, too_many

Path = tuple[str | int, ...]
Lines = dict[Path, int]

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_NULLS = ("", "~", "null", "Null", "NULL")
_TAGS = {None, "!", *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq"))}


def dump_yaml(value: Any) -> str:
    return yaml.dump(value, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=120)


def load_yaml(name: str, text: str, lines: Lines | None = None) -> Any:
    """Fills `lines`, where it is given, with the line of each key and list member."""
    try:
        return _Builder(name, text, lines).document()
    except yaml.MarkedYAMLError as error:
        if "nesting depth" in (error.problem or ""):
            raise too_deep(name) from None
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        ja, en = _hint(text.split("\n")[max(line - 2, 0) : line])  # a fault often shows only on the next line
        cause = ", ".join(filter(None, (error.context, error.problem)))
        raise refusal(
            name, f"{line} 行目: YAML として読めません（{cause}）。{ja}", f"line {line}: is not valid YAML: {cause}{en}"
        ) from None
    except (yaml.YAMLError, UnicodeError) as error:
        cause = str(error).partition("\n")[0]
        raise refusal(name, f"YAML に書けない文字があります（{cause}）。", f"is not valid YAML: {cause}") from None


def _hint(lines: list[str]) -> tuple[str, str]:
    line = "".join(lines)
    if "\t" in line:
        return "字下げにはタブでなく空白を使ってください。", ". Indent with spaces, not tabs."
    if "\xa0" in line:
        return "ノーブレークスペースを普通の空白にしてください。", ". Replace the no-break space with a plain one."
    if "\u3000" in line or "：" in line:
        return "全角の空白やコロンは半角にしてください。", ". Make full-width spaces and colons half-width."
    return "", ""


class _Builder:
    def __init__(self, name: str, text: str, lines: Lines | None) -> None:
        self._name = name
        self._lines = lines
        self._next = _Parser(text).get_event
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0

    def document(self) -> Any:
        found = None
        while not isinstance(event := self._next(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent) and (value := self._node(event, ())) is not None:
                if found is not None:
                    raise self._fault(
                        event, "1つのファイルに書けるプロジェクトは1つです。", "a second document starts here"
                    )
                found = value
        return found

    def _fault(self, event: Any, ja: str, en: str) -> KonkyoError:
        line = event.start_mark.line + 1
        return refusal(self._name, f"{line} 行目: {ja}", f"line {line}: {en}")

    def _node(self, event: Any, path: Path) -> Any:
        before = self._count
        if len(path) > MOST_DEPTH:
            raise too_deep(self._name)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._fault(event, f"*{event.anchor} は定義されていません。", f"*{event.anchor} is not defined")
            value, size = self._anchors[event.anchor or ""]
            self._add(size)
            return value
        if event.tag not in _TAGS:
            raise self._fault(event, f"タグ {event.tag} は使えません。", f"the tag {event.tag} is not allowed")
        if isinstance(event, yaml.ScalarEvent):
            # A long text counts for more, or its aliases could fill the memory of whatever writes it out.
            self._add(1 + len(event.value) // 64)
            value = None if event.value in _NULLS and not event.style and not event.tag else event.value
        else:
            self._add(1)
            value = self._list(path) if isinstance(event, yaml.SequenceStartEvent) else self._mapping(path)
        if event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value

    def _add(self, size: int) -> None:
        self._count += size
        if self._count > MOST_VALUES:
            raise too_many(self._name, MOST_VALUES, "別名を展開した値の数", "values once its aliases are expanded")

    def _member(self, event: Any, path: Path, start: Any) -> Any:
        if self._lines is not None:
            self._lines[path] = start.start_mark.line + 1
        return self._node(event, path)

    def _list(self, path: Path) -> list[Any]:
        members: list[Any] = []
        while not isinstance(event := self._next(), yaml.SequenceEndEvent):
            members.append(self._member(event, (*path, len(members)), event))
        return members

    def _mapping(self, path: Path) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := self._next(), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._fault(event, "項目名は文字で書いてください。", "a key must be plain text")
            key = event.value
            if key in own:
                raise self._fault(event, f"「{key[:80]}」が2回書かれています。", f"'{key[:80]}' is written twice")
            value = self._member(self._next(), (*path, key), event)
            if key != "<<" or event.style:
                own[key] = value
                continue
            for shared in value if isinstance(value, list) else [value]:
                if not isinstance(shared, dict):
                    raise self._fault(event, "<< には項目の組を指定してください。", "<< takes a mapping")
                for inherited, member in shared.items():
                    merged.setdefault(inherited, member)
        return merged | own if merged else own
