"""Article 15, paragraph 3: beam-column joints."""

from ...authoring import (
    Cond,
    Outcomes,
    OutOfRange,
    Provision,
    Rulebook,
    Value,
    constant,
    mean,
    minimum,
    report,
    total,
)
from ...subjects.rc_joint import JointBeam, JointColumn, RcJoint
from ._comparing import Capacity, sentences
from ._material_rules import add_concrete_rules
from ._materials import concrete_shear
from ._shear import bar_ratio, thick_enough
from ._waivers import unless_waived

rules = Rulebook("rc-2009", RcJoint)
add_concrete_rules(rules)
_DESIGN_SHEAR = ("接合部の設計用せん断力", "Design shear of the joint")


@rules.scope("art15/p3/i1", "art15/p3/i2", "art15/p3/i3")
def is_in_pure_frame(joint: RcJoint, item: Provision) -> Cond:
    return ~(~joint.in_pure_frame).shown()


def _beams(joint: RcJoint) -> list[JointBeam]:
    return [joint.beam, joint.other_beam] if joint.shape.is_("cross", "T") else [joint.beam]


def _columns(joint: RcJoint) -> list[JointColumn]:
    return [joint.column_below] if joint.shape.is_("T", "L") else [joint.column_below, joint.column_above]


def _allowable_shear(joint: RcJoint, item: Provision) -> Capacity:
    equation, depth = item.ref("eq15.10"), joint.column_depth
    if (joint.beam_width > joint.column_width).holds:
        raise OutOfRange(
            "柱より幅の広い梁は、この式の範囲外です。", "The formula does not cover a beam wider than its column."
        )
    spare, cap = joint.column_width - joint.beam_width, item.figure("of_depth") * depth
    factor = item.ref("art15/p3/i2/symbol1").figure(joint.shape.value)
    stress = concrete_shear(joint.concrete, "short") - equation.figure("deduction")

    def with_inset(inset: Value) -> tuple[Value, bool]:
        shares = [item.figure("of_inset") * side for side in (inset, spare - inset)]
        first, second = (minimum(share, cap).named(f"b_a{n}", "mm", item) for n, share in enumerate(shares, 1))
        width = (joint.beam_width + first + second).named(
            "b_j", "mm", item.ref("eq7"), label=("有効幅", "Effective width")
        )
        shear = (factor * stress * width * depth).named(
            "Q_Aj", "kN", equation, label=("許容せん断力", "Allowable shear")
        )
        return shear, any((share > cap).holds for share in shares)

    shear, is_capped = with_inset(joint.beam_inset if joint.beam_inset.is_given else constant(0, "mm"))
    note = sentences(
        ("協力幅は柱せいによる上限で頭打ちです。", "The column's depth caps the side width.") if is_capped else None
    )
    if joint.beam_inset.is_given:
        return Capacity(shear, note)
    flush = (
        "梁の位置が不明なため、柱の片面に揃うものとしています。",
        "With its position unknown, the beam is taken as flush with one side.",
    )
    return Capacity(shear, sentences(note, flush), with_inset(spare / 2)[0], joint.beam_inset.missing)


def _design_shears(joint: RcJoint, item: Provision) -> dict[str, Value]:
    """By the number of each equation whose inputs have been started on."""
    beams, columns, legend = _beams(joint), _columns(joint), item.ref("art15/p2/i3/i1/symbol2")
    arms = [
        (legend.figure("lever") * beam.effective_depth).named(f"j{n}", "mm", legend) for n, beam in enumerate(beams, 1)
    ]
    equation, heights = item.ref("eq15.13"), item.ref("art15/p3/i3/symbol5")
    height = mean((c.height for c in columns), "mm") if len(columns) > 1 else heights.figure("roof") * columns[0].height
    span = mean((beam.span for beam in beams), "mm").named("L_b", "mm", equation)
    clear = height.named("H_c", "mm", heights) * (1 - joint.column_depth / span)
    if (clear <= mean(arms, "mm")).holds:
        raise OutOfRange(
            "ξ が 0 と 1 の間にないため、式が成り立ちません。", "ξ is not between 0 and 1, so the formulas do not hold."
        )
    xi = (mean(arms, "mm") / clear).named("ξ", "", equation)
    shears = {}
    has_column_shears = any(column.design_shear.is_given for column in columns)
    if any(beam.yield_moment.is_given for beam in beams) or not has_column_shears:
        force = total((beam.yield_moment / arm for beam, arm in zip(beams, arms, strict=True)), "kN")
        shears["15.11"] = (force * (1 - xi)).named("Q_Dj", "kN", item.ref("eq15.11"), label=_DESIGN_SHEAR)
    if has_column_shears:
        shear = mean((column.design_shear for column in columns), "kN") * (1 - xi) / xi
        shears["15.12"] = shear.named("Q_Dj'", "kN", item.ref("eq15.12"), label=_DESIGN_SHEAR)
    return shears


@rules.check("art15/p3/i2")
def joint_shear(joint: RcJoint, item: Provision) -> Outcomes:
    capacity, demands = _allowable_shear(joint, item), _design_shears(joint, item)
    is_met, route = capacity.covers_one_of(demands)
    note = sentences(route, capacity.note)
    return unless_waived(is_met, joint.ultimate_shear_checked, note=note, show=list(demands.values()))


@rules.check("art15/p3/i3", advisory=True)
def joint_design_shear(joint: RcJoint, item: Provision) -> Outcomes:
    for number, shear in _design_shears(joint, item).items():
        yield report(shear, about=(f"設計用せん断力（{number} 式）", f"Design shear by eq {number}"))


@rules.check("art15/p3/i4/i1")
def joint_hoop_size(joint: RcJoint, item: Provision) -> Outcomes:
    return unless_waived(thick_enough(joint.hoops, item), joint.special_study)


@rules.check("art15/p3/i4/i2")
def joint_hoop_ratio(joint: RcJoint, item: Provision) -> Outcomes:
    ratio = bar_ratio(joint.hoops, joint.column_width, item).to("%")
    return unless_waived(ratio >= item.figure("ratio"), joint.special_study)


@rules.check("art15/p3/i4/i3")
def joint_hoop_spacing(joint: RcJoint, item: Provision) -> Outcomes:
    most = minimum(item.figure("spacing"), item.figure("of_column") * joint.column_hoop_spacing)
    is_close = joint.hoops.spacing <= most.named("x_max", "mm", item)
    return unless_waived(joint.hoops.present & is_close, joint.special_study)
