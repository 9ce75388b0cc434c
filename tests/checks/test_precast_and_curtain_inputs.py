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
        (curtain(thickness=10, cover=5), "half the thickness"),
        (curtain(bar_joints=[{"bar": "none"}]), "needs a bar"),
        ({"kind": "precast-floor", "deflection": 5, "second_moment": 3000}, "either this or second_moment"),
        ({"kind": "precast-floor", "allowable_moment": 400, "steel_stress": 1600}, "either this or steel_stress"),
        ({"kind": "precast-floor", "connected": True, "merely_seated": True}, "contradicts merely_seated"),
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
        (frame_with(bracing="crossed", opposed_length=200), "only for the bracing"),
        (frame_with(bracing="panel", acts_both_ways=False), "must act both ways"),
        (frame_with(bracing="opposed-pair", acts_both_ways=True), "one by one"),
        (frame_with(bracing="single", acts_both_ways=True, brace_bar="16φ"), "cannot act in compression"),
    ],
)
def test_contradictory_input_is_refused(subject, message):
    with pytest.raises(KonkyoError, match=message):
        read_case(subject)
