"""Articles 6 and 12: the allowable stresses and the modular ratio, traced to their tables."""

from functools import lru_cache

from ...authoring import Bars, Choice, Cond, OutOfRange, Value, choose, minimum, provision
from ...subjects._rc_materials import Concrete
from ...tracing.values import Name, unknown
from ._terms import Term

_TERM_WORDS = {"long": ("長期", "Long-term"), "short": ("短期", "Short-term")}


def _label(term: Term, ja: str, en: str) -> tuple[str, str]:
    return f"{_TERM_WORDS[term][0]}{ja}", f"{_TERM_WORDS[term][1]} {en}"


def design_strength(concrete: Concrete) -> Value:
    """Fc, where the standard's formulas hold for it."""
    least = provision("rc-2009/table3.1").figure("normal")
    most = provision("rc-2009/table12.1").figure("upto4")
    if ((concrete.strength >= least) & (concrete.strength <= most)).holds is False:
        raise OutOfRange(
            f"Fc がこの規準の範囲（{least.nominal:g}〜{most.nominal:g} N/mm²）の外にあるため、計算しません。",
            f"Fc is outside the standard's range of {least.nominal:g} to {most.nominal:g} N/mm², so nothing is worked out.",
        )
    return concrete.strength


@lru_cache(256)
def modular_ratio(concrete: Concrete) -> Value:
    table, strength = provision("rc-2009/table12.1"), design_strength(concrete)
    ratio = table.figure("n4")
    for row in (3, 2, 1):
        ratio = choose(strength <= table.figure(f"upto{row}"), table.figure(f"n{row}"), ratio)
    return ratio.named("n", "", provision("rc-2009/art12/i3"), label=("ヤング係数比", "Modular ratio"))


@lru_cache(256)
def concrete_compression(concrete: Concrete, term: Term) -> Value:
    """fc."""
    table = provision("rc-2009/table6.1")
    stress = table.figure("compression") * design_strength(concrete)
    if term == "short":
        stress = table.figure("short_compression") * stress
    return stress.named("f_c", "N/mm2", table, label=_label(term, "許容圧縮応力度", "allowable compression"))


@lru_cache(256)
def concrete_shear(concrete: Concrete, term: Term) -> Value:
    """fs."""
    table, strength = provision("rc-2009/table6.1"), design_strength(concrete)
    figure = table.figure
    stress = minimum(figure("shear") * strength, figure("shear_base") + figure("shear_slope") * strength)
    if term == "short" or concrete.is_lightweight.holds is not False:
        stress = stress.named("f_s0", "N/mm2", table, label=("普通コンクリートの長期値", "Long-term, normal-weight"))
        stress = choose(concrete.is_lightweight, figure("lightweight") * stress, stress)
    if term == "short":
        stress = figure("short_shear") * stress
    return stress.named("f_s", "N/mm2", table, label=_label(term, "許容せん断応力度", "allowable shear stress"))


def _row(grade: Choice) -> str:
    if grade.key == "other":
        raise OutOfRange(
            "表 6.2 にない鉄筋のため、許容応力度が決まりません。",
            "Table 6.2 does not list this grade, so it has no allowable stress here.",
        )
    return grade.value.rstrip("AB")


def _by_grade(grade: Choice, column: str) -> Value:
    """A cell of Table 6.2. For an unknown grade, anything in that column."""
    table = provision("rc-2009/table6.2")
    if grade.key:
        return table.figure(f"{_row(grade)}.{column}")
    listed = [table.figure(name).nominal for name in table.entry.figures if name.partition(".")[2] == column]
    return unknown("N/mm2", Name("f", grade.spec.label), grade.spec.path, min(listed), max(listed))


@lru_cache(256)
def bar_stress(grade: Choice, bars: Bars, term: Term) -> Value:
    """ft, which is also the bars' allowable compression. The thickest bar decides."""
    table = provision("rc-2009/table6.2")
    if grade.key == "mesh" and term == "short":
        raise OutOfRange(
            "溶接金網の短期許容引張応力度は、スラブ筋にしか与えられていません。",
            "Welded mesh has a short-term allowable tension only as slab reinforcement.",
        )
    stress = _by_grade(grade, term)
    if grade.key and table.has(thick := f"{_row(grade)}.{term}.thick"):
        stress = choose(bars.largest_size >= table.figure("thick"), table.figure(thick), stress)
    return stress.named("f_t", "N/mm2", table, label=_label(term, "の鉄筋の許容応力度", "allowable stress of the bars"))


@lru_cache(256)
def shear_bar_stress(grade: Choice, term: Term) -> Value:
    """wft, without the cap that eq 15.3 puts on it."""
    label = _label(term, "のせん断補強用許容応力度", "allowable stress of shear reinforcement")
    return _by_grade(grade, f"{term}.shear").named("wf_t", "N/mm2", provision("rc-2009/table6.2"), label=label)


def bond_stress(concrete: Concrete, term: Term, is_top: Cond, bars: Bars, cover: Value | None) -> Value:
    """fa. With `cover` None, it is the table's own value, before any loss for thin cover."""
    table, strength = provision("rc-2009/table6.3"), design_strength(concrete)
    figure = table.figure

    def deformed(place: str) -> Value:
        cell = f"deformed.{place}"
        return minimum(figure(cell) * strength, figure(f"{cell}.base") + figure(f"{cell}.slope") * strength)

    def round_(place: str) -> Value:
        return minimum(figure(f"round.{place}") * strength, figure(f"round.{place}.cap"))

    stress = choose(
        bars.deformed,
        choose(is_top, deformed("top"), deformed("other")),
        choose(is_top, round_("top"), round_("other")),
    ).named("f_a0", "N/mm2", table, label=("表の長期値", "Long-term value in the table"))
    if term == "short":
        stress = figure("short") * stress
    if cover is not None and bars.deformed.holds is not False:
        share = minimum(cover.to("mm") / (figure("cover") * bars.largest_size), 1)
        share = share.named("k_c", "", table, label=("かぶりによる低減", "Reduction for thin cover"))
        stress = choose(bars.deformed, share * stress, stress)
    return stress.named("f_a", "N/mm2", table, label=_label(term, "許容付着応力度", "allowable bond stress"))
