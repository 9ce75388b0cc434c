"""Reads a table of member forces, and gives each row to the sections that it names."""

from collections.abc import Iterator, Sequence
from functools import cache

from ....checks import registry
from ....checks.authoring import Subject
from ....checks.inputs.declare import part, quantity, words
from ....checks.inputs.fields import ChoiceSpec
from ....checks.inputs.models import Part, inner_part
from ....checks.project import Case
from ....checks.subjects._rc_sections import MOST_SECTIONS
from ....checks.tracing.values import Value
from ....ontology.errors import KonkyoError
from ....ontology.text import Text
from ..columns import Table, column_warnings, read_table
from ..headings import Headings
from ..leftovers import is_help, may_hold_subjects, stand_in
from ..limits import MOST_ROWS, listed, refusal, too_many
from ..rows import Row, RowReader
from ..sheets import Sheet
from ..survey import GUIDE_SHEET
from .elements import folded
from .members import Described
from .model import ELEMENTS
from .notes import Fields

PLACES = ("position", "face", "direction")
TERMS = ("long_term", "short_term")
_ELEMENT_KEYS = {folded(word): key for key, label in ELEMENTS.items() for word in (*label, f"Stb{key}")}
_WALL_FIELDS = {
    ("long_term", "axial"): "long_term_axial",
    ("long_term", "moment"): "long_term_moment",
    ("short_term", "axial"): "axial",
    ("short_term", "moment"): "moment",
    ("short_term", "shear"): "shear",
}
_UNKNOWN_SHEET = Text(
    "応力の表かもしれませんが、見出しを読めません。見出しをひな形に合わせるか、シートを削除してください。",
    "may hold forces, but its headings are not known: use those of the template, or delete the sheet",
)
_NO_MEMBER = Text(
    "応力の表に、モデルの RC 部材を特定できない行があります。名前を直すか、その行を削除してください。",
    "some of these forces identify no RC member of the model: correct their names, or delete those rows",
)
_WIDEST = (-2_000_000, 2_000_000)  # each kind has a range of its own


class Forces(Part):
    axial: Value = quantity("軸力", "Axial force", "N", "kN", _WIDEST, aliases=("軸方向力",))
    moment: Value = quantity("曲げモーメント", "Moment", "M", "kN.m", _WIDEST, aliases=("曲げ", "モーメント"))
    shear: Value = quantity("せん断力", "Shear", "Q", "kN", _WIDEST, aliases=("せん断",))


class ForceRow(Subject):
    label = Text("部材応力", "Member forces")

    name: str = words("部材", "Member", aliases=("名称", "部材名", "名前"))
    mark: str = words("符号", "Mark")
    storey: str = words("階", "Storey", aliases=("層", "story", "floor"))
    element: str = words("種別", "Element", aliases=("部材種別", "type"))
    id: str = words("ID", "ID", aliases=("部材ID", "member id"))
    position: str = words("位置", "Position")
    face: str = words("引張側", "Face in tension")
    direction: str = words("方向", "Direction")
    long_term: Forces = part("長期", "Long-term forces", Forces, "_L", aliases=("長期応力", "long"))
    short_term: Forces = part("短期", "Short-term forces", Forces, "_S", aliases=("短期応力", "short"))


class _Rows(RowReader):
    def _name_of(self, row: Row) -> str:
        """No other column stands in for it: a name says which member is meant."""
        names = (row.cells[index] for index, column in enumerate(self._table.columns) if column.field == "name")
        return next(names, "").strip()


@cache
def force_headings() -> Headings:
    return Headings("", ForceRow)


@cache
def place_spec(kind: str, name: str) -> ChoiceSpec | None:
    section = inner_part(registry.subject_class(kind).specs.get("sections"))
    spec = section.specs.get(name) if section else None
    return spec if isinstance(spec, ChoiceSpec) else None


def _key(word: str) -> str:
    """A spreadsheet may keep the apostrophe that made a name text."""
    return folded(word).removeprefix("'").replace("〜", "~")


def _row_name(row: Case) -> Text:
    sheet, number = row.typed["source_row"]["sheet"], row.typed["source_row"]["number"]
    return Text(f"{sheet} {number} 行目".strip(), f"{sheet} row {number}".strip())


def add_forces(members: Sequence[Described], name: str, sheets: Sequence[Sheet], lost: list[Case]) -> Iterator[Text]:
    """Yields the warnings. Forces that reach no member may be one's worst load case: `lost` gets subjects for them."""
    tables = [read_table(sheet, force_headings()) for sheet in sheets if sheet.rows and sheet.name not in GUIDE_SHEET]
    usable = [table for table in tables if _is_of_forces(table)]
    if not usable:
        raise refusal(
            name,
            "部材（または符号、ID）と応力（長期 M、短期 Q など）の見出しが見つかりません。"
            "konkyo template MODEL.stb forces.xlsx でひな形を作れます。",
            "has no headings for the member (or mark, or id) and its forces (long-term moment, say). "
            "`konkyo template MODEL.stb forces.xlsx` writes a blank table.",
        )
    if others := listed([table.sheet.name for table in tables if not _is_of_forces(table)]):
        yield Text(f"{name}: 応力の見出しがないシートは読んでいません: {others}", f"{name}: sheets not read: {others}")
    model = registry.subject_class(members[0].kind)
    for sheet in (table.sheet for table in tables if not _is_of_forces(table)):
        if not is_help(sheet) and may_hold_subjects(sheet):
            lost.append(stand_in(model, sheet.name, [number for number, _ in sheet.rows], _UNKNOWN_SHEET))
    finder, rows_of, strays, count = _Finder(members), {}, [], 0
    for table in usable:
        reader, before = _Rows(name, table), len(strays)
        for row in reader.cases():
            if not row.unread and not any(term in row.typed for term in TERMS):
                continue
            if not (meant := finder.find(row)):
                strays.append(row)
            if (count := count + len(meant)) > MOST_ROWS:
                raise too_many(name, MOST_ROWS, "部材ごとに数えた行数", "rows, counted for each member")
            for member in meant:
                rows_of.setdefault(member, []).append(row)
        if numbers := [row.typed["source_row"]["number"] for row in strays[before:]]:
            lost.append(stand_in(model, table.sheet.name, numbers, _NO_MEMBER))
        if unused := listed([column.heading for column in reader.used if not column.field]):
            yield Text(f"{name}: 次の列は読んでいません: {unused}", f"{name}: these columns were not read: {unused}")
        yield from (Text(f"{name}: {w.ja}", f"{name}: {w.en}") for w in column_warnings(table, (), reader.without_unit))
    for member, rows in rows_of.items():
        _apply(member, rows)
    yield from _unmatched(name, strays, [member.name for member in members if member not in rows_of])


def _is_of_forces(table: Table) -> bool:
    fields = table.header.fields
    return bool(fields & {"name", "mark", "id"}) and any(field.startswith(TERMS) for field in fields)


def _unmatched(name: str, strays: Sequence[Case], bare: Sequence[str]) -> Iterator[Text]:
    if strays:
        said = [" ".join(filter(None, map(row.typed.get, ("name", "mark", "element", "id")))) for row in strays]
        ja, en = (
            listed([f"{_row_name(row).of(language)} ({words[:60]})" for row, words in zip(strays, said, strict=True)])
            for language in ("ja", "en")
        )
        yield Text(
            f"{name}: モデルの RC 部材を特定できない行が {len(strays)} 行あり、検定していません: {ja}",
            f"{name}: rows that identify no RC member of the model, and were not checked ({len(strays)}): {en}",
        )
    if bare:
        yield Text(
            f"{name}: 応力のない部材が {len(bare)} 件あります: {listed(bare)}",
            f"{name}: members with no forces ({len(bare)}): {listed(bare)}",
        )


class _Finder:
    """A row means the members that agree with each of its names. A mark alone means all that bear it."""

    def __init__(self, members: Sequence[Described]) -> None:
        self._index: dict[tuple[str, str], set[Described]] = {}
        for member in members:
            keys = [(field, member.extra[field]) for field in ("mark", "storey", "element", "id")]
            for field, word in (*keys, ("name", member.name), ("name", member.extra["mark"])):
                self._index.setdefault((field, _key(word)), set()).add(member)

    def find(self, row: Case) -> set[Described]:
        said = {f: _key(word) for f in ("name", "mark", "storey", "element", "id") if (word := row.typed.get(f))}
        if "id" in said:
            said["id"] = said["id"].removesuffix(".0")  # as some programs write a whole number
        if "element" in said:
            said["element"] = _key(_ELEMENT_KEYS.get(said["element"], ""))
        if not said.keys() & {"name", "mark", "id"}:
            return set()
        found = set.intersection(*sorted((self._index.get(key, set()) for key in said.items()), key=len))
        # Ids are unique only among elements of one sort.
        return set() if "id" in said and len(found) > 1 else found


def _refuse(member: Described, row: Case, ja: str, en: str) -> None:
    place = _row_name(row)
    member.notes.limit(f"応力の表 {place.ja}: {ja}", f"forces, {place.en}: {en}")


def _apply(member: Described, rows: Sequence[Case]) -> None:
    for cause in (cause for row in rows[:MOST_SECTIONS] for cause in row.unread):
        member.notes.limit(f"応力の表 {cause.ja}", f"forces, {cause.en}")
    if member.kind == "rc-wall":
        given = ((field, rows[0].typed.get(term, {}).get(force)) for (term, force), field in _WALL_FIELDS.items())
        member.fields |= {field: value for field, value in given if value is not None}
        if rows[1:]:
            _refuse(member, rows[1], "壁の応力は最初の 1 行だけを検定しました", "only a wall's first row was checked")
        return
    loads: list[list[Case]] = [[] for _ in member.sections]
    for row in rows:
        indexes = _sections_meant(member, row)
        if sum(max(len(cases) + (index in indexes), 1) for index, cases in enumerate(loads)) > MOST_SECTIONS:
            _refuse(
                member,
                row,
                "1 部材の行が多すぎ、ここから先は読んでいません",
                "too many rows for one member from here on",
            )
            break
        for index in indexes:
            loads[index].append(row)
    if member.kind == "rc-beam" and (pushed := next(filter(_has_axial_force, rows), None)):
        _refuse(member, pushed, "梁の軸力は検定していません", "axial force in a beam is not checked")
    loaded = []
    for section, cases in zip(member.sections, loads, strict=True):
        numbered = enumerate(cases, 1 if cases[1:] else 0)
        loaded += [section | _load(member, row, number) for number, row in numbered] or [section]
    member.sections = loaded


def _sections_meant(member: Described, row: Case) -> set[int]:
    """A place that is left blank means each of them."""
    wanted = {}
    for name in PLACES:
        if (word := row.typed.get(name)) and (spec := place_spec(member.kind, name)):
            try:
                wanted[name] = spec.read(word).key
            except KonkyoError as error:
                _refuse(member, row, *error.message)
                return set()
    found = {i for i, one in enumerate(member.sections) if all(key in (None, one[n]) for n, key in wanted.items())}
    if not found:
        _refuse(member, row, "この部材にその断面はありません", "the member has no such section")
    return found


def _load(member: Described, row: Case, number: int) -> Fields:
    forces = ("moment", "shear") if member.kind == "rc-beam" else ("axial", "moment", "shear")
    terms = {term: {k: v for k, v in row.typed.get(term, {}).items() if k in forces} for term in TERMS}
    return ({"load_case": str(number)} if number else {}) | {term: given for term, given in terms.items() if given}


def _has_axial_force(row: Case) -> bool:
    return any((abs(getattr(row.subject, term).axial) > 0).holds for term in TERMS)
