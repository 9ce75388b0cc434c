"""Holds one figure of the catalogue against its own phrase or cell."""

import re
from fractions import Fraction
from typing import NamedTuple

from ...ontology.phrases import OMITTED, Found, Printed
from ...ontology.text import Text
from ...ontology.units import UnitError, factor, unit
from .locating import Place, cell_text, erratum_places, figure_readings, own_first
from .passages import Json, struck_out

_PER = re.compile("につき|に付|当た?り|毎")
_HEADER_UNIT = re.compile(r"[(（](?:単位)?([^()（）]{1,30})[)）]")
_HEADER_ROWS = 3


class Outcome(NamedTuple):
    """Besides the audit's statuses, `absent`: the place itself was not found."""

    status: str
    message: Text
    place: Place | None = None


def audit_figure(figure: Json, entry: Json, source: Json) -> Outcome:
    if not (figure["cell"] or figure["quote"] or figure["printed"]):
        return _without_a_place(figure, entry, source)
    if not figure["cell"]:
        readings = figure_readings(figure, source["text"], tuple(struck_out(source)))
        outcome = _judge(figure, entry, source, [own_first(places, source) for places in readings])
    else:
        outcome = _in_cell(figure, entry, source)
    # A reading stands in for a lost number, never for one that is printed differently.
    if figure["reading"] and outcome.status == "absent" and not figure["printed"]:
        return _by_reading(figure, None)
    if outcome.status == "absent" and OMITTED.search(source["text"]):
        return Outcome(
            "no-source", Text("このファイルは式や表を省略しています", "this file leaves out the formula or table")
        )
    return outcome


def _by_reading(figure: Json, place: Place | None) -> Outcome:
    key = figure["reading"]
    return Outcome(
        "corrected", Text(f"本文にない値を解釈 {key} で補っています", f"supplied by the open reading {key}"), place
    )


def _without_a_place(figure: Json, entry: Json, source: Json) -> Outcome:
    if figure["reading"]:
        return _by_reading(figure, None)
    if entry["formula"]:
        # The formula's own audit holds the order of its constants.
        printed = Printed(source["text"], struck_out(source), False)
        for found in printed.numbers() + printed.numbers(join_fractions=False, powers=True):
            if _value(figure) in found.values:
                return _confirmed(Place(source["text"], found))
        return Outcome(
            "mismatch", Text(f"式に {figure['value']} がありません", f"the equation has no {figure['value']}")
        )
    return Outcome("mismatch", Text("quote も cell もありません", "it has neither a quote nor a cell to find it by"))


def _in_cell(figure: Json, entry: Json, source: Json) -> Outcome:
    address, rows = figure["cell"], source.get("rows", [])
    printed = cell_text(rows, address)
    if printed is None or source["deleted"]:
        size = f"{len(rows)}×{len(rows[0]) if rows else 0}"
        return Outcome(
            "absent",
            Text(
                f"原文の表（{size}）に有効なセル {address} がありません",
                f"the printed table ({size}) has no cell {address} in force",
            ),
        )
    outcome = _judge(figure, entry, source, figure_readings(figure, printed))
    erratum = next((erratum for erratum in entry["errata"] if address in erratum["cells"]), None)
    if erratum is None or outcome.status in ("confirmed", "corrected") or not erratum_places(erratum, source):
        return outcome
    mended = _judge(figure, entry, source, figure_readings(figure, erratum["cells"][address]))
    if mended.status not in ("confirmed", "corrected"):
        return mended
    # The erratum states the number, or else moves one that the table prints close by.
    row = int(address[1:].partition("c")[0])
    nearby = [
        erratum["printed"],
        erratum["corrected"] or "",
        *(cell for cells in rows[max(row - 2, 0) : row + 1] for cell in cells),
    ]
    numbers = (
        found
        for text in nearby
        for join in (True, False)
        for found in Printed(text, (), False).numbers(join_fractions=join)
    )
    if figure["printed"] or figure["reading"] or any(_value(figure) in found.values for found in numbers):
        return _corrected(Place(printed, Found(0, len(printed)), address), erratum["cells"][address])
    return outcome


def _judge(figure: Json, entry: Json, source: Json, readings: list[list[Place]]) -> Outcome:
    if not readings:
        return _absent(figure, source)
    if figure["printed"]:
        return _as_printed(figure, entry, source, readings[0])
    agreeing = next((places for places in readings if all(_agrees(figure, place, source) for place in places)), None)
    if agreeing:
        return _confirmed(agreeing[0])
    place, *others = readings[0]
    if others:
        listed = ", ".join(f"「{place.in_context()}」" for place in readings[0][:4])
        return Outcome(
            "mismatch",
            Text(
                f"{_sought(figure)} のはずですが、「{figure['quote']}」は値の異なる {len(others) + 1} 箇所に一致します: {listed}",
                f"sought {_sought(figure)}, but the quote 「{figure['quote']}」 fits {len(others) + 1} places that differ: {listed}",
            ),
            next(place for place in readings[0] if not _agrees(figure, place, source)),
        )
    if _value(figure) in place.found.values and (erratum := _erratum_over(place, entry, source)):
        return _corrected(place, erratum["corrected"] or "?")
    found = f"{place.printed} {place.found.unit or _header_unit(figure, source)}".strip()
    return Outcome(
        "mismatch",
        Text(
            f"{_sought(figure)} のはずですが、原文は {found} です: 「{place.in_context()}」",
            f"sought {_sought(figure)}, found {found}: 「{place.in_context()}」",
        ),
        place,
    )


def _absent(figure: Json, source: Json) -> Outcome:
    words = figure["quote"].replace("{}", figure["printed"] or "{}") or figure["printed"] or f"{figure['lead']}{{}}"
    text = cell_text(source.get("rows", []), figure["cell"])
    if text is None:
        printed = Printed(source["text"], struck_out(source))
        places = [Place(source["text"], found) for found in printed.numbers() if _value(figure) in found.values]
        text = "」「".join(place.in_context() for place in places[:3]) or " ".join(source["text"].split())[:120]
    return Outcome(
        "absent",
        Text(
            f"{_sought(figure)} を「{words}」に探しましたが、見つかりません。原文: 「{text}」",
            f"sought {_sought(figure)} at 「{words}」, which is not in the text in force. It has: 「{text}」",
        ),
    )


def _as_printed(figure: Json, entry: Json, source: Json, places: list[Place]) -> Outcome:
    """`printed` is a word, or a number that an erratum or a reading replaces."""
    place = places[0]
    if figure["reading"]:
        return _by_reading(figure, place)
    for candidate in places:
        if _erratum_over(candidate, entry, source):
            return _corrected(candidate, _sought(figure))
    numbers = Printed(figure["printed"]).numbers()
    is_number = len(numbers) == 1 and not figure["printed"][: numbers[0].start].strip()
    is_number = is_number and not figure["printed"][max(numbers[0].end, numbers[0].unit_end) :].strip()
    if not is_number or _agrees(figure, Place(figure["printed"], numbers[0]), {}):
        return _confirmed(place)
    return Outcome(
        "mismatch",
        Text(
            f"原文は {figure['printed']} で、{_sought(figure)} に改める正誤も解釈もありません",
            f"the text prints {figure['printed']}, and no erratum or reading makes that {_sought(figure)}",
        ),
        place,
    )


def _erratum_over(place: Place, entry: Json, source: Json) -> Json | None:
    start, end = place.found.start, max(place.found.end, place.found.unit_end)
    for erratum in (erratum for erratum in entry["errata"] if not erratum["in_reprint"]):
        if place.cell in erratum["cells"] and erratum_places(erratum, source):
            return erratum
        text = {"text": place.text, "marks": [], "parts": []} if place.cell else source
        if any(other.found.start < end and start < other.found.end for other in erratum_places(erratum, text)):
            return erratum
    return None


def _agrees(figure: Json, place: Place, source: Json) -> bool:
    value, ours, found = _value(figure), figure["unit"], place.found
    before = place.text[: found.start].rstrip(" ${")
    if found.unit == ours:
        return value in found.values
    if not found.unit:
        is_bar = before.endswith(("D", "φ")) or place.text[found.end :].lstrip().startswith("φ")
        scale = None if is_bar else _scale(ours, _header_unit(figure, source))
        return value * (scale or 1) in found.values
    if scale := _scale(ours, found.unit):
        return value * scale in found.values
    # In h/20 cm the unit is the expression's; 一平方ミリメートルにつき十八ニュートン names half of its unit first.
    is_factor = not ours and before.endswith(("/", "×", "／"))
    # In 0.3 N the letter may be an axial force.
    is_factor = is_factor or (not ours and found.unit == "N")
    is_rate = ours.startswith(f"{found.unit}/") and bool(_PER.search(place.text))
    return (is_factor or is_rate) and value in found.values


def _header_unit(figure: Json, source: Json) -> str:
    if not figure["cell"]:
        return ""
    row, _, column = figure["cell"][1:].partition("c")
    for above in range(min(int(row) - 1, _HEADER_ROWS), 0, -1):
        for written in _HEADER_UNIT.findall(cell_text(source.get("rows", []), f"r{above}c{column}") or ""):
            if name := Printed(f"1 {written}").numbers()[0].unit:
                return name
    return ""


def _scale(ours: str, printed: str) -> Fraction | None:
    try:
        return factor(unit(ours), unit(printed)) if printed else None
    except UnitError:
        return None


def _value(figure: Json) -> Fraction:
    above, _, below = figure["value"].partition("/")
    return Fraction(above) / Fraction(below or 1)


def _sought(figure: Json) -> str:
    return f"{figure['value']} {figure['unit']}".strip()


def _confirmed(place: Place) -> Outcome:
    return Outcome("confirmed", Text(f"原文: 「{place.in_context()}」", f"printed: 「{place.in_context()}」"), place)


def _corrected(place: Place, corrected: str) -> Outcome:
    return Outcome(
        "corrected",
        Text(
            f"原文の「{place.in_context()}」を正誤で {corrected} に改めています",
            f"an erratum makes 「{place.in_context()}」 {corrected}",
        ),
        place,
    )
