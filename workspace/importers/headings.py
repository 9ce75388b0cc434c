"""The headings under which a table gives a kind's fields, derived from the fields' declarations."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from ...checks import registry
from ...checks.inputs.fields import FlagSpec, ParsedSpec, QuantitySpec, Spec
from ...checks.inputs.models import ItemsSpec, Part, PartSpec, Subject, single_value
from ...checks.inputs.quantities import read_unit
from ...ontology import catalogue, units
from ...ontology.errors import KonkyoError
from ...ontology.text import Text

_LONGEST = 200
_BRACKETS = re.compile(r"[(\[【〔<]([^()\[\]【】〔〕<>]*)[)\]】〕>]")
_UNIT_PREFIX = re.compile(r"^(?:単位|units?|in )[ :は]*", re.IGNORECASE)
_UNIT_END = re.compile("[A-Za-z%°ァ-ヶ米日間分]")
_NUMBERING = re.compile(
    r"^\s*(?:[①-⑳]|[(（]\d{1,2}[)）]|[問QＱ]?\d{1,2}[.．)）](?!\d)|[問QＱ]\d{1,2}\s)|[(（](?:必須|任意)[)）]"
)
_NOISE = re.compile(r"[\s\u200b\ufeffの_\-−―.,、・·:/()\[\]【】〔〕<>?]|[※*]\d?")
_SAME_WORDS = {
    "控え": "控",
    "剪断": "せん断",
    "厚み": "厚さ",
    "へい": "塀",
    "ピッチ": "間隔",
    "タテ": "縦",
    "ヨコ": "横",
}
_SAME_WORD = re.compile("|".join(_SAME_WORDS))
_PROVISION = re.compile(r"[a-z][a-z0-9-]*(?:/[a-z0-9.-]+)+")
_BOTH_ANSWERS = ("有無", "ありなし", "有り無し", "○×", "〇×", "yesno", "yn", "truefalse")
# Under a heading such as 基礎, these are the footing's, not the subject's.
_ANYTHINGS = {"高さ", "長さ", "厚さ", "幅", "せい", "構造", "height", "length", "thickness", "width", "depth"}
OTHER_THINGS = ("擁壁", "フェンス", "門", "笠木", "土留", "retaining")
# Under one of these stand limits, plans or judgements, and not what was found on site.
_NOT_FOUND = re.compile(
    r"(?:基準値?|規定値?|[上下]限値?|制限値?|改修後|改修案|計画値?|適否|適合|判定|limits?|required|proposed)$"
)
# Where a row has no name, the first of these columns stands in for it.
NAME_LIKE = (
    "塀名称",
    "塀名",
    "箇所",
    "箇所名",
    "場所",
    "位置",
    "部材名",
    "施設名",
    "学校名",
    "id",
    "管理番号",
    "番号",
    "no",
)
_ITSELF = {"壁", "壁体", "本体", "断面", "寸法", "wall", "section", "member"}


class Field(NamedTuple):
    """What one cell can fill."""

    path: str  # dotted; an attestation's is its provision's id
    label: Text
    spec: Spec
    is_primary: bool = False
    is_attestation: bool = False

    @property
    def member(self) -> Spec:
        """What reads one value, where a cell holds a list."""
        return single_value(self.spec)

    @property
    def unit(self) -> str | None:
        """Of a bare number, for a quantity."""
        return self.member.unit if isinstance(self.member, QuantitySpec) else None

    def takes(self, unit: units.Unit) -> bool:
        return self.unit is not None and units.unit(self.unit).dimension == unit.dimension


class Match(NamedTuple):
    field: Field
    unit: units.Unit | None = None
    passed_over: str = ""  # a heading above that might have changed the meaning


def flat_kinds() -> tuple[str, ...]:
    """The kinds of which a row can describe one: those that do not rest on a list, as a building does on its storeys."""
    return tuple(kind for kind in registry.kinds() if is_flat(kind))


def is_flat(kind: str) -> bool:
    return not any(spec.primary and _is_table(spec) for spec in registry.subject_class(kind).specs.values())


def require_flat(kind: str) -> None:
    if not is_flat(kind):
        raise KonkyoError(
            f"{kind} は1行では書けないため、表にできません。YAML か JSON のプロジェクトで書いてください。",
            f"a {kind} does not fit in one row of a table: describe it in a YAML or JSON project",
        )


def _is_table(spec: Spec) -> bool:
    return isinstance(spec, ItemsSpec) and not isinstance(spec.member, Spec)


def attestation(node_id: str) -> Field | None:
    if not (entry := catalogue.find(node_id)):
        return None
    label = entry.title or entry.summary
    return Field(node_id, label, FlagSpec(label=label, help=entry.summary, path=node_id), is_attestation=True)


def folded(heading: str) -> str:
    text = unicodedata.normalize("NFKC", _NUMBERING.sub("", heading[:_LONGEST])).lower()
    return _NOISE.sub("", _SAME_WORD.sub(lambda word: _SAME_WORDS[word[0]], text))


@lru_cache(4096)
def unit_in(text: str) -> units.Unit | None:
    """The unit that is the whole of this text: `cm`, `(m)`, `単位：mm`."""
    bare = _UNIT_PREFIX.sub("", unicodedata.normalize("NFKC", text[:_LONGEST]).strip(" \n()[]【】〔〕<>"))
    try:
        unit = read_unit(bare)
    except KonkyoError:
        return None
    return unit if unit.name else None


def _without_unit(heading: str) -> tuple[str, units.Unit | None]:
    text = unicodedata.normalize("NFKC", _NUMBERING.sub("", heading[:_LONGEST]))
    for brackets in reversed(list(_BRACKETS.finditer(text))):
        if unit := unit_in(brackets[1]):
            return text[: brackets.start()] + text[brackets.end() :], unit
    return text, None


def _spellings(name: str, spec: Spec, is_inside: bool) -> Iterator[tuple[int, str]]:
    """Each with its rank: where two fields share a spelling, the lower rank has it."""
    words = (name, *spec.label, *spec.aliases)
    yield from ((min(rank, 3), word) for rank, word in enumerate(words))
    yield from ((4, word) for word in (spec.label.ja + name, spec.label.ja + spec.label.en, name + spec.label.ja))
    if isinstance(spec, QuantitySpec):
        yield from ((4, word + spec.symbol) for word in words)
        if is_inside:
            yield 4, spec.symbol
    elif isinstance(spec, FlagSpec):
        yield from ((4, word + answers) for word in words for answers in _BOTH_ANSWERS)
    elif isinstance(spec, PartSpec):
        yield 4, spec.label.en.rpartition(" ")[0] or name


def _fields(model: type[Part], is_inside: bool = False) -> Iterator[tuple[Field, list[tuple[int, str]]]]:
    for name, spec in model.specs.items():
        own = list({folded(word): rank for rank, word in reversed(list(_spellings(name, spec, is_inside)))}.items())
        if isinstance(spec, PartSpec):
            for inner, spellings in _fields(spec.part, True):
                label = Text(f"{spec.label.ja} {inner.label.ja}", f"{spec.label.en}: {inner.label.en}")
                both = [(max(r, s), a + b) for a, r in own for s, b in spellings]
                both += [(5, b + a) for a, _ in own for _, b in spellings]
                if spec.suffix and isinstance(inner.spec, QuantitySpec):
                    both.append((5, folded(inner.spec.symbol + spec.suffix)))
                yield Field(f"{name}.{inner.path}", label, inner.spec, spec.primary and inner.is_primary), both
        elif not _is_table(spec):
            yield Field(name, spec.label, spec, spec.primary), [(rank, word) for word, rank in own]


class Headings:
    def __init__(self, kind: str, model: type[Subject] | None = None) -> None:
        """`model` describes the rows of a table that is of no kind."""
        self.kind = kind
        self.model = model or registry.subject_class(kind)
        self.fields: dict[str, Field] = {}
        claims: dict[str, list[tuple[int, str]]] = {}
        for field, spellings in _fields(self.model):
            self.fields[field.path] = field
            for rank, word in spellings:
                claims.setdefault(word, []).append((rank, field.path))
        self.by_spelling: dict[str, Field] = {}
        for word, claimants in claims.items():
            first = min(claimants)
            if word and all(rank > first[0] or path == first[1] for rank, path in claimants):
                self.by_spelling[word] = self.fields[first[1]]
        self._own_names = _ITSELF | {folded(word) for word in (kind, *self.model.label)}
        self.match = lru_cache(4096)(self._match)

    def match_stacked(self, labels: Sequence[str]) -> Match | None:
        """`labels` are a column's headings, from the top down."""
        for start in range(len(labels)):
            if not (found := self.match(" ".join(labels[start:]))):
                continue
            above = [_without_unit(label) for label in labels[:start]]
            unit = found.unit or next((u for _, u in reversed(above) if u and found.field.takes(u)), None)
            is_anythings = any(folded(labels[start]).startswith(word) for word in _ANYTHINGS)
            others = [name for name, _ in above if is_anythings and not self._is_itself(folded(name))]
            is_not_found = found.field.path != "name" and any(_NOT_FOUND.search(folded(name)) for name, _ in above)
            if is_not_found or any(self._is_another_thing(folded(name)) for name in others):
                return None
            return Match(found.field, unit, " ".join(others))
        return None

    def unit_of(self, heading: str, field: Field) -> units.Unit | None:
        """The unit in a heading that is otherwise not understood, if it suits the field."""
        text, unit = _without_unit(heading)
        if not unit and (tail := re.search(r"(?<![A-Za-z])[A-Za-z][A-Za-z0-9./·・]*$", text.strip())):
            unit = unit_in(tail[0])
        return unit if unit and field.takes(unit) else None

    def _is_itself(self, word: str) -> bool:
        return not word or word.endswith(tuple(self._own_names - {"壁", "wall"})) or word in self._own_names

    def _is_another_thing(self, word: str) -> bool:
        return word.startswith(OTHER_THINGS) or any(known.startswith(word[:6]) for known in self.by_spelling)

    def _match(self, heading: str) -> Match | None:
        if (node_id := _PROVISION.search(heading[-_LONGEST:])) and (field := attestation(node_id[0])):
            return Match(field)
        text, unit = _without_unit(heading)
        whole = self.by_spelling.get(folded(heading))
        named = self.by_spelling.get(folded(text)) if unit else None
        if unit and named and named.takes(unit):
            # 軸力(N) may name the symbol or the unit. A small letter, as in (m), is the unit.
            is_symbol_too = whole is named and named.unit != unit.name and not re.search(r"\([a-z]\)", heading)
            return None if is_symbol_too else Match(named, unit)
        if whole:
            return Match(whole)
        if named and (named.unit is not None or isinstance(named.spec, ParsedSpec) or named.spec.type == "bars"):
            return Match(named, None if named.spec.type == "bars" else unit)  # its cells say so if the unit is wrong
        return None if unit or not _UNIT_END.search(text[-2:]) else self._with_trailing_unit(text.strip())

    def _with_trailing_unit(self, text: str) -> Match | None:
        """`高さm`, `height_cm`, `高さ 単位:mm`."""
        for cut in range(max(1, len(text) - 14), len(text)):
            field = self.by_spelling.get(folded(text[:cut]))
            if field and (unit := unit_in(text[cut:].lstrip("_/:, "))) and field.takes(unit):
                return Match(field, unit)
        return None


@cache
def headings(kind: str) -> Headings:
    return Headings(kind)
