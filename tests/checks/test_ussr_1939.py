"""What the data-driven cases cannot say: refusals, the branch that governed, units and drawings."""

import pytest
from cases import all_cases
from konkyo.ontology.errors import KonkyoError
from running import check, findings


def case(name, **changes):
    subject = next(c.subject for c in all_cases() if c.id.startswith("ussr-1939/") and f": {name}" in c.id)
    return {**subject, **changes}


@pytest.mark.parametrize(
    ("name", "changes", "field"),
    [
        ("20a", {"main_bars": "4-20φ"}, "steel_area"),
        ("20a", {"ends": "cantilever"}, "effective_length"),
        ("20a", {"loads": "erection"}, "loads"),
        ("20a", {"basic_axial": 10}, "basic_axial"),
        ("20a", {"spiral": "8φ"}, "spiral"),
        ("20a", {"axial": 100000}, "axial"),
        ("21a", {"core_diameter": 46}, "core_diameter"),
        ("21a", {"spiral": "none"}, "spiral"),
        ("22a", {"effective_depth": 50}, "effective_depth"),
        ("22a", {"stirrups": "none", "has_bent_bars": False, "web_steel_share": 80}, "web_steel_share"),
        ("23b", {"flange_width": 24}, "flange_width"),
        ("24a", {"tension_bar_depth": 20, "depth": 40}, "tension_bar_depth"),
        ("a strip", {"short_span": 7}, "short_span"),
        ("a strip", {"main_bar": "2-8φ"}, "main_bar"),
    ],
)
def test_contradictory_input_is_refused(name, changes, field):
    with pytest.raises(KonkyoError, match=rf"\.{field}:"):
        check(case(name, **changes))


@pytest.mark.parametrize(
    ("name", "provision", "symbol", "governs"),
    [
        ("21a", "art21", "N_s", "N_2"),
        ("21b", "art21", "N_s", "N_cap"),
        ("21c", "art21", "N_s", "N_1"),
        ("22c", "art27", "α'", "α'_0"),
        ("22d", "art27", "α'", "α'_max"),
        ("24b", "art40/i1", "α'", "0"),
    ],
)
def test_the_trace_names_what_governed(name, provision, symbol, governs):
    steps = findings(check(case(name)), f"ussr-1939/{provision}")[0]["steps"]
    assert [step["governs"] for step in steps if step["symbol"] == symbol] == [governs]


@pytest.mark.parametrize("name", ["20b", "20d", "21b", "22d", "23c", "24c", "a strip", "fillers count"])
def test_si_changes_the_units_and_no_verdict(name):
    old, new = (check(case(name, result_units=system))["findings"] for system in ("kg-cm", "si"))
    assert [f["verdict"] for f in new] == [f["verdict"] for f in old]
    assert [f["ratio"] or 0 for f in new] == pytest.approx([f["ratio"] or 0 for f in old])
    shown = {f[side]["unit"] for f in new for side in ("actual", "limit") if f[side]}
    assert shown <= {"", "%", "degC", "m", "mm", "mm2", "mm2/m", "kN", "kN.m", "N/mm2"}


def test_the_drawings_show_the_compression_zone_and_the_load():
    (beam,) = check(case("22a"))["drawings"]
    assert "93 mm" in beam["svg"]  # 0.2024 × 460
    section, diagram = check(case("24a"))["drawings"]
    assert "194 mm" in section["svg"]  # 0.3461 × 560
    assert "N = 40, M = 18" in diagram["svg"]
    assert "Fails" not in diagram["svg"]
    assert "Fails" in check(case("24b"))["drawings"][1]["svg"]
