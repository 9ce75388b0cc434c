"""What axial and eccentric members share: the effective length, and clause 20 on bars and ties."""

from collections.abc import Iterator

from ...authoring import (
    Cond,
    Outcome,
    Outcomes,
    Provision,
    Rulebook,
    Value,
    choose,
    judgement,
    maximum,
    minimum,
    require,
)
from ...subjects.ussr_column import UssrColumn
from ...subjects.ussr_eccentric import UssrEccentric
from ._elsewhere import list_column_splices
from ._general import add_member_rules, has_stirrup_cover, main_cover
from ._tables import by_choice, entry, not_yet

Column = UssrColumn | UssrEccentric
_ENDS = {"fixed-pinned": "art19/i1", "pinned": "art19/i2", "cantilever": "art19/i3"}


def effective_length(column: Column) -> Value:
    rule, unit = entry("art19"), column.shown("cm")
    if column.effective_length.is_given or column.ends.key == "elastic":
        return column.effective_length.named("l_0", unit, entry("art19/i4"))
    if column.ends.key is None:
        return not_yet("l_0", unit, (*column.length.missing, "ends"))
    factors = {key: entry(name).figure("factor") for key, name in _ENDS.items()}
    factors |= {key: rule.figure(key) for key in rule.entry.figures}
    return (by_choice(column.ends, factors) * column.length).named("l_0", unit, rule)


def _steel_ratio(column: Column) -> Value:
    return (column.total_steel / column.gross_area).named("μ", "%", entry("art20/p1"))


def _is_closely_tied(column: Column) -> Cond:
    spacing = entry("art20/p8").figure("diameters") * column.thinnest_bar
    return column.ties_welded & (column.tie_spacing <= spacing)


def steel_ratio(column: Column, item: Provision) -> Iterator[Outcome]:
    rule, ratio = entry("art20/p1"), _steel_ratio(column)
    yield require(ratio >= rule.figure("least"), about=("主筋比の下限", "Least steel ratio"))
    is_usual = ratio <= rule.figure("most")
    yield require(
        is_usual if is_usual.holds else is_usual | _is_closely_tied(column),
        about=("主筋比の上限", "Greatest steel ratio"),
        readings=[] if is_usual.holds else [rule.reading("above")],
    )


def bar_size(column: Column, item: Provision) -> Outcomes:
    yield require(column.thinnest_bar >= item.figure("least"), about=("最も細い主筋", "Thinnest main bar"))
    most = choose(column.very_heavy, item.figure("heavy"), item.figure("most"))
    yield require(column.thickest_bar <= most, about=("最も太い主筋", "Thickest main bar"))


def bar_gap(column: Column, item: Provision) -> Outcomes:
    precast = entry("art49")
    flat = maximum(column.thickest_bar, entry("art31").figure("top_gap"))
    flat = flat.named("s_min", column.shown("cm"), precast, reading=precast.reading("cast-flat"))
    least = choose(column.is_precast & column.cast_flat, flat, item.figure("gap"))
    return require(column.bar_gap >= least, readings=[item.reading("clear")])


def tie_size(column: Column, item: Provision) -> Outcomes:
    least = maximum(item.figure("share") * column.thickest_bar, item.figure("least"))
    return column.ties.smallest >= least.named("d_min", "mm", item)


def tie_spacing(column: Column, item: Provision) -> Outcomes:
    by_bars = entry("art20/p5/i1").figure("diameters") * column.thinnest_bar
    most = minimum(column.least_side, by_bars, entry("art20/p5/i3").figure("spacing"))
    return column.tie_spacing <= most.named("s_max", source=item)


def ties_at_splices(column: Column, item: Provision) -> Outcomes:
    return require(column.splice_tie_spacing <= item.figure("diameters") * column.thinnest_bar, column.spliced)


def ties_with_much_steel(column: Column, item: Provision) -> Outcomes:
    return require(_is_closely_tied(column), _steel_ratio(column) > item.figure("ratio"))


def cover(column: Column, item: Provision) -> Outcomes:
    yield main_cover(column, item.figure("member_cover"))
    about = ("帯筋・らせん筋のかぶり", "Cover to the ties")
    yield require(has_stirrup_cover(column, column.tie_cover), about=about, readings=[item.reading("ties")])


def bars_at_bends(column: Column, item: Provision) -> Outcomes:
    return judgement()


def add_column_rules(rules: Rulebook) -> None:
    add_member_rules(rules)
    list_column_splices(rules)
    rules.check("art15")(cover)


def add_tie_rules(rules: Rulebook, via: str = "") -> None:
    """Paragraphs 2 to 8 of clause 20."""
    rules.check("art20/p2", via=via)(bar_size)
    rules.check("art20/p3", via=via)(bar_gap)
    rules.check("art20/p4", via=via)(tie_size)
    rules.check("art20/p5", via=via)(tie_spacing)
    rules.check("art20/p6", via=via)(ties_at_splices)
    rules.check("art20/p7", via=via)(bars_at_bends)
    rules.check("art20/p8", via=via)(ties_with_much_steel)
