"""Article 17: anchorage, through bars and standard hooks."""

from ...authoring import (
    Cond,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    Value,
    choose,
    judgement,
    maximum,
    minimum,
    not_applicable,
    provision,
    report,
    require,
)
from ...subjects.rc_anchorage import RcAnchorage
from ._material_rules import add_concrete_rules, standard_bars
from ._materials import bar_stress, design_strength
from ._mesh import mesh_overlap
from ._splitting import anchorage_strength
from ._waivers import unless_waived

rules = Rulebook("rc-2009", RcAnchorage)
add_concrete_rules(rules)

_MAY_BE_EASED = (
    "短期許容応力度による値です。非耐震部材は、bar_stress を入力すると短くできることがあります。",
    "This is at the short-term allowable stress. A non-seismic member may need less if bar_stress is given.",
)


def _is_pulled(anchor: RcAnchorage) -> Cond:
    return ~anchor.end.is_("through") & anchor.force.is_("tension")


def _factor(anchor: RcAnchorage) -> Value:
    figure = provision("rc-2009/table17.1").figure
    is_seismic = anchor.member.is_("seismic")
    unloaded = choose(anchor.member.is_("cantilever"), figure("hooked.cantilever"), figure("hooked.other"))
    return choose(
        anchor.end.is_("straight"),
        choose(is_seismic, figure("straight.seismic"), figure("straight.other")),
        choose(is_seismic, figure("hooked.seismic"), unloaded),
    )


def _required_length(anchor: RcAnchorage) -> Value:
    equation = provision("rc-2009/eq17.2")
    on_stress, on_core = provision("rc-2009/art17/p1/i3/symbol2"), provision("rc-2009/art17/p1/i3/symbol4")
    allowable = bar_stress(anchor.bar_grade, anchor.bar, "short")
    stress = allowable
    if anchor.bar_stress.is_given:
        eased = minimum(allowable, on_stress.figure("factor") * anchor.bar_stress)
        stress = choose(anchor.member.is_("seismic"), allowable, eased)
    stress = stress.named("σ_t", "N/mm2", on_stress, label=("検討に使う応力度", "Stress used in the check"))
    core = choose(anchor.confined, on_core.figure("confined"), on_core.figure("unconfined"))
    pull = core * _factor(anchor) * stress * anchor.bar.largest_size
    length = pull / (equation.figure("divisor") * anchorage_strength(anchor.concrete))
    return length.named("l_ab", "mm", equation, label=("必要定着長さ", "Required anchorage length"))


@rules.check("art4")
def anchored_bars(anchor: RcAnchorage, item: Provision) -> Outcomes:
    return standard_bars(anchor.bar, anchor.bar_grade, item)


@rules.scope("art17/p1/i1", "art17/p1/i1", "art17/p1/i3", "art17/p1/i4", "art17/p2")
def is_a_bar(anchor: RcAnchorage, item: Provision) -> Cond:
    return ~anchor.bar_grade.is_("mesh")


@rules.scope("art17/p1/i1", "art17/p1/i3", "art17/p1/i4", "art17/p2")
def is_deformed(anchor: RcAnchorage, item: Provision) -> Cond:
    return anchor.bar.deformed


@rules.scope("art17/p1/i5", "art17/p1/i5/i1", "art17/p1/i5/i2", "art17/p1/i5/i3", "art17/p1/i5/i5")
def is_a_deformed_bar(anchor: RcAnchorage, item: Provision) -> Cond:
    return ~anchor.bar_grade.is_("mesh") & anchor.bar.deformed


@rules.check("art17/p1/i1")
def length(anchor: RcAnchorage, item: Provision) -> Outcomes:
    if not anchor.bar.deformed:
        note = ("17条は異形鉄筋だけが対象で、丸鋼の定着は定めていません。", "Article 17 has no rule for round bars.")
        return judgement(note=note, show=[anchor.bar.deformed])
    outcome = require(anchor.length >= _required_length(anchor), _is_pulled(anchor))
    if outcome.verdict == "fail" and anchor.member.key != "seismic" and not anchor.bar_stress.is_given:
        return outcome._replace(note=_MAY_BE_EASED)
    return outcome


@rules.check("art17/p1/i3", advisory=True)
def required_length(anchor: RcAnchorage, item: Provision) -> Outcomes:
    is_pulled = _is_pulled(anchor)
    return not_applicable(show=[is_pulled]) if is_pulled.holds is False else report(_required_length(anchor))


@rules.check("art17/p1/i4")
def through_bar(anchor: RcAnchorage, item: Provision) -> Outcomes:
    applies = anchor.end.is_("through") & anchor.in_pure_frame
    if applies.holds is False:
        return not_applicable(show=[applies])
    equation, size = item.ref("eq17.3"), anchor.bar.largest_size
    figure = equation.figure
    grip = figure("base") + figure("slope") * design_strength(anchor.concrete).number("N/mm2")
    stress = bar_stress(anchor.bar_grade, anchor.bar, "short").number("N/mm2")
    most = (figure("factor") * grip / stress).named("k_max", "", equation)
    least_depth = (size / most).named("D_min", "mm", equation, label=("必要なせい", "Depth needed"))
    ratio = (size / anchor.support_depth).named("k", "", equation, label=("径とせいの比", "Size over depth"))
    return unless_waived(ratio <= most, ~anchor.may_yield, applies, show=[least_depth])


@rules.check("art17/p1/i5/i1")
def least_length(anchor: RcAnchorage, item: Provision) -> Outcomes:
    if anchor.end.key == "mechanical":
        return not_applicable(show=[anchor.end.is_("mechanical")], readings=[item.reading("mechanical")])
    hooked = maximum(item.figure("diameters") * anchor.bar.largest_size, item.figure("hooked"))
    least = choose(anchor.end.is_("straight"), item.figure("straight"), hooked).named("l_min", "mm", item)
    applies = anchor.end.is_("straight", "hook") & anchor.force.is_("tension")
    return unless_waived(anchor.length >= least, anchor.special_measures, applies)


@rules.check("art17/p1/i5/i2")
def frame_bar(anchor: RcAnchorage, item: Provision) -> Outcomes:
    applies = anchor.end.is_("hook") & anchor.is_frame_bar
    proviso = anchor.support_is_ample | anchor.special_measures
    reach = (item.figure("reach") * anchor.support_depth).named("l_min", "mm", item)
    yield unless_waived(anchor.length >= reach, proviso, applies, about=("のみ込み長さ", "Reach into the support"))
    yield unless_waived(anchor.bent_toward_panel, proviso, applies, about=("折り曲げる向き", "Direction of the bend"))


@rules.check("art17/p1/i5/i3")
def mechanical_anchor(anchor: RcAnchorage, item: Provision) -> Outcomes:
    applies = anchor.end.is_("mechanical")
    yield require(anchor.confined, applies)
    if applies.holds:
        yield judgement(applies, about=("定着具が信頼できるものであること", "The anchor is a reliable one"))


@rules.check("art17/p1/i5/i5")
def compression_bar(anchor: RcAnchorage, item: Provision) -> Outcomes:
    least = (item.figure("diameters") * anchor.bar.largest_size).named("l_min", "mm", item)
    return require(anchor.length >= least, ~anchor.end.is_("through") & anchor.force.is_("compression"))


@rules.check("art17/p1/i5/i6")
def mesh(anchor: RcAnchorage, item: Provision) -> Outcomes:
    return require(anchor.length >= mesh_overlap(anchor.cross_wire_spacing, item), anchor.bar_grade.is_("mesh"))


@rules.scope("art17/p2")
def is_hooked(anchor: RcAnchorage, item: Provision) -> Cond:
    return anchor.end.is_("hook")


@rules.check("art17/p2", about=("フックの余長", "Tail of the hook"))
def hook_tail(anchor: RcAnchorage, item: Provision) -> Outcomes:
    angle, figure = anchor.hook_angle, item.figure
    diameters = choose(
        angle.is_("90"), figure("tail.90"), choose(angle.is_("135"), figure("tail.135"), figure("tail.180"))
    )
    return anchor.hook_tail >= (diameters * anchor.bar.largest_size).named("l_t,min", "mm", item)


@rules.check("art17/p2", about=("フックの内法直径", "Inside diameter of the hook"))
def hook_bend(anchor: RcAnchorage, item: Provision) -> Outcomes:
    table, size, grade = item.ref("table17.2"), anchor.bar.largest_size, anchor.bar_grade.value
    row = "mild" if grade in ("SD295A", "SD295B", "SD345") else grade
    is_unlisted = not table.has(f"{row}.largest") or size > table.figure(f"{row}.largest")
    if is_unlisted or (row == "SD490" and not anchor.hook_angle.is_("90")):
        raise OutOfRange(
            "この鋼種・径・角度の組合せは表 17.2 にありません。", "Table 17.2 does not list this grade, size and angle."
        )
    if row == "mild":
        diameters = choose(size <= table.figure("small"), table.figure("mild.small"), table.figure("mild.large"))
    else:
        diameters = table.figure(row)
    least = (diameters * size).named("D_b,min", "mm", table, reading=item.reading("size-number"))
    return require(anchor.bend_diameter >= least, readings=[table.reading("sd490")] if row == "SD490" else [])


@rules.check("art17/p2", about=("フックの側面かぶり厚さ", "Side cover of the hook"))
def hook_side_cover(anchor: RcAnchorage, item: Provision) -> Outcomes:
    table, size = item.ref("table17.3"), anchor.bar.largest_size
    short, long = (
        maximum(table.figure(f"{row}.diameters") * size, table.figure(f"{row}.cover")) for row in ("short", "long")
    )
    return anchor.side_cover >= choose(anchor.member.is_("other"), short, long).named("c_min", "mm", table)
