import pytest
from konkyo.checks.project import read_case
from konkyo.ontology.errors import KonkyoError


def frame_with(**wall):
    return {"kind": "precast-frame", "storeys": [{"walls": [wall]}]}


def curtain(**fields):
    return {"kind": "curtain-wall", **fields}


@pytest.mark.parametrize(
    ("subject", "message"),
    [
        (curtain(bottom_height=6, top_height=3), "top_height: is not above"),
        (curtain(bottom_height=3, top_height=6, splice_height=7), "splice_height: is outside"),
        (curtain(bottom_height=3, top_height=6, splice_height=2), "splice_height: is outside"),
        (curtain(cantilever_length=1, tip_length=1.1), "tip_length: exceeds"),
        (curtain(uniform_bars=True, tip_bar="9φ"), "uniform_bars: contradicts"),
        (curtain(support="cantilever", has_edges=False), "has a free edge"),
        (curtain(main_splice="lapped", bar_joints=[]), "does not list the lap"),
        (curtain(thickness=10, cover="5 cm"), "half the thickness"),
        (curtain(main_splice="lapped", main_bar="13φ", bar_joints=[{"bar": "9φ"}]), "does not list the lap"),
        (curtain(main_splice="none", splice_height=10), "only for a main_splice"),
        (curtain(main_splice="welded", splice_height=10), "only for a main_splice"),
        (curtain(has_edges=False, edge_bar="6φ"), "has_edges: contradicts"),
        (curtain(has_edges=False, bar_joints=[{"place": "opening-anchorage"}]), "has_edges: contradicts"),
        (curtain(tied_with_bars=False, main_anchorage=5), "contradicts main_anchorage"),
        (curtain(support="spanning", span=3, length=6, bottom_height=0, top_height=15), "taller than either"),
        (curtain(support="cantilever", cantilever_length=1, length=2, bottom_height=0, top_height=3), "taller than"),
        (curtain(bar_joints=[{"bar": "none"}]), "needs a bar"),
        ({"kind": "precast-floor", "deflection": 5, "second_moment": 3000}, "either this or second_moment"),
        ({"kind": "precast-floor", "allowable_moment": 400, "steel_stress": 1600}, "either this or steel_stress"),
        ({"kind": "precast-floor", "span": 11, "panel_length": 5, "panel_width": 10}, "longer than either side"),
        ({"kind": "precast-floor", "formwork_only": True, "carries_lateral_force": True}, "contradicts carries"),
        ({"kind": "precast-frame", "long_term": {"concrete_compression": 12}}, "too small for kg/cm2"),
        ({"kind": "precast-frame", "storeys": [{"level": 1}, {"level": 1}]}, "stands twice"),
        ({"kind": "precast-frame", "storey_count": 2, "storeys": [{"level": 3}]}, "less than the storeys"),
        ({"kind": "precast-frame", "storeys": [{"columns": []}]}, "at least one column"),
        ({"kind": "precast-frame", "beams": []}, "at least one beam"),
        ({"kind": "precast-frame", "assembled_floor": False, "floor": {"cover": 1}}, "contradicts the assembled"),
        ({**frame_with(length=200), "moment_frame": True}, "contradicts the braced"),
        (frame_with(brace_bar="16φ", brace_area=6), "only one of"),
        (frame_with(brace_bar="2-13φ"), "one bar of one diagonal"),
        (frame_with(brace_angle="50x6"), "cannot be read as an angle"),
        (frame_with(brace_angle="6x50x50"), "cannot be read as an angle"),
        (frame_with(brace_angle="50x50x0"), "cannot be read as an angle"),
        (frame_with(brace_area=64), "not plausible"),
        (frame_with(shear=45), "not plausible"),
        (frame_with(bracing="crossed", opposed_length=200), "only for the bracing"),
        (frame_with(bracing="panel", acts_both_ways=False), "must act both ways"),
        (frame_with(bracing="opposed-pair", acts_both_ways=True), "one by one"),
        (frame_with(bracing="single", acts_both_ways=True, brace_bar="16φ"), "cannot act in compression"),
    ],
)
def test_contradictory_input_is_refused(subject, message):
    with pytest.raises(KonkyoError, match=message):
        read_case(subject)


def frame(**fields):
    return {"kind": "precast-frame", **fields}


def floor(**fields):
    return {"kind": "precast-floor", **fields}


@pytest.mark.parametrize(
    ("subject", "number", "unit"),
    [
        (lambda typed: curtain(thickness=typed), 60, "mm"),
        (lambda typed: curtain(main_anchorage=typed), 150, "mm"),
        (lambda typed: curtain(bar_joints=[{"length": typed}]), 200, "mm"),
        (lambda typed: curtain(cover=typed), 5, "mm"),
        (lambda typed: frame_with(length=typed), 1800, "mm"),
        (lambda typed: frame_with(opposed_length=typed), 850, "mm"),
        (lambda typed: frame_with(brace_run=typed), 850, "mm"),
        (lambda typed: frame(storeys=[{"columns": [{"size": typed}]}]), 90, "mm"),
        (lambda typed: frame(storeys=[{"columns": [{"protection": typed}]}]), 15, "mm"),
        (lambda typed: frame(beams=[{"width": typed}]), 75, "mm"),
        (lambda typed: frame(beams=[{"protection": typed}]), 15, "mm"),
        (lambda typed: frame(footing_width=typed), 120, "mm"),
        (lambda typed: frame(footing_depth=typed), 250, "mm"),
        (lambda typed: frame(frame_cover=typed), 10, "mm"),
        (lambda typed: frame(buried_cover=typed), 15, "mm"),
        (lambda typed: frame(footing_cover=typed), 25, "mm"),
        (lambda typed: floor(shell_thickness=typed), 18, "mm"),
        (lambda typed: floor(cover=typed), 8, "mm"),
        (lambda typed: floor(bearing=typed), 15, "mm"),
        (lambda typed: floor(lever_arm=typed), 60, "mm"),
        (lambda typed: floor(flange_width=typed), 150, "mm"),
        (lambda typed: floor(allowable_moment=typed), 29_700, "kg.cm"),
        (lambda typed: floor(allowable_shear=typed), 4000, "N"),
    ],
)
def test_a_bare_number_that_would_pass_in_the_wrong_unit_needs_its_unit(subject, number, unit):
    read_case(subject(f"{number} {unit}"))
    with pytest.raises(KonkyoError, match=f"{number} could be {unit} or"):
        read_case(subject(number))
