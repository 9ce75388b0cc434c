"""Reading ST-Bridge models. Over its ribs a D10 measures 11 mm, a D13 14, a D22 25 and a D25 28."""

import re
from collections import Counter

import pytest
from konkyo.ontology.errors import KonkyoError
from konkyo.workspace import Workspace
from st_bridge_models import PORTAL, findings, member, portal, read, section, warnings

BEAM_FC, COLUMN_BARS = ' strength_concrete="FC21"', 'N_main_total="12"'


def test_a_beam_has_six_sections():
    beam = member(read(), "G1")
    assert beam.subject.name == "G1 RF (0,0)~(6000,0)"
    assert [one["tension_bars"] for one in beam.typed["sections"]] == [f"{n}-D22" for n in (4, 3, 3, 4, 5, 3)]
    end = section(beam, position="end", face="top")
    assert (end["compression_bars"], end["stirrups"], end["concrete"]) == ("3-D22", "2-D10@150", "Fc21")
    assert (end["effective_depth"], end["compression_bar_depth"]) == (700 - 40 - 11 - 12.5, 63.5)
    assert end["clear_spacing"] == (400 - 2 * (40 + 11) - 5 * 25) / 4


def test_a_column_is_bent_both_ways_with_its_deeper_cover():
    column = member(read(), "C1")
    names = ("width", "depth", "face_bars", "hoops", "bar_depth", "total_bars", "length")
    x, y = (tuple(map(section(column, position="head", direction=way).get, names)) for way in "xy")
    assert x == (500, 700, "3-D25", "2-D13@100", 50 + 14 + 14, "12-D25", 3600)
    assert y == (700, 500, "5-D25", "4-D13@100", 65, "12-D25", 3600)


def test_one_weak_section_fails_the_member_and_is_named():
    project = read(('pos="CENTER" N_main_top_1st="3"', 'pos="CENTER" N_main_top_1st="7"'))
    failed = [f["where"] for f in findings(project, "G1", "art13/p5/i4") if f["verdict"] == "fail"]
    assert failed and all(where["position"] == "centre" for where in failed)
    assert [f["where"] for f in findings(project, "G1", "art15/p2/i4/i3")] == [{}]


@pytest.mark.parametrize(("spacing", "depth"), [("", None), ('interval="35"', 616.5), ('center_interval="90"', 606.5)])
def test_a_second_layer_moves_the_centroid_or_leaves_it_unknown(spacing, depth):
    layered = ('pos="START"', 'pos="START" N_main_top_2nd="2"'), ("depth_cover_top=", f"{spacing} depth_cover_top=")
    start = section(member(read(*layered), "G1"), position="start", face="top")
    assert (start["tension_bars"], start["layers"], start.get("effective_depth")) == ("6-D22", 2, depth)


def test_bars_of_a_second_size_count_at_the_weaker_grade_and_a_bare_face_has_none():
    second = 'pos="START" N_2nd_main_top_1st="1" D_2nd_main="D16" strength_2nd_main="SD295A"'
    beam = member(read(('pos="START"', second), ('"4" N_main_bottom_1st="3"', '"4" N_main_bottom_1st="0"')), "G1")
    start = section(beam, position="start", face="top")
    assert (start["tension_bars"], start["compression_bars"], start["bar_grade"]) == ("4-D22+1-D16", "none", "SD295A")


@pytest.mark.parametrize(
    ("shape", "depths", "expected"),
    [
        ("Haunch", {"START": 900, "CENTER": 600}, [900, 600, 600]),
        ("Taper", {"START": 900, "END": 500}, [900, 700, 500]),
    ],
)
def test_haunches_and_tapers(shape, depths, expected):
    figure = "".join(f'<StbSecBeam_RC_{shape} pos="{pos}" width="400" depth="{d}"/>' for pos, d in depths.items())
    beam = member(read(('<StbSecBeam_RC_Straight width="400" depth="700"/>', figure)), "G1")
    assert [one["depth"] for one in beam.typed["sections"][::2]] == expected


def test_outer_and_inner_ends_follow_the_member():
    project = read(('name="G"', 'name="G" isOutin="true"'), ('"G1"', '"G1" section_io_start="IN" section_io_end="OUT"'))
    assert [one["tension_bars"] for one in member(project, "G1").typed["sections"][::2]] == ["5-D22", "3-D22", "4-D22"]
    unstated = member(project, "G2")
    assert unstated.unread and "tension_bars" not in section(unstated, position="end", face="top")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ([('"G1"', '"G1" strength_concrete="ＦＣ３０"')], "Fc30"),
        ([(BEAM_FC, ' strength_concrete="FC0"'), ('"RF"', '"RF" strength_concrete="Fc27"')], "Fc27"),
        ([(BEAM_FC, ""), ('"RF"', '"RF" strength_concrete="FC0"'), ('"1F"', '"1F" strength_concrete="FC36"')], "Fc18"),
        ([(BEAM_FC, ""), ("FC18", "FC0")], None),
        ([(BEAM_FC, ' strength_concrete="FC210"')], None),
        ([(BEAM_FC, ""), ('name="RF" height="3600"', 'name="RF" height="4000" strength_concrete="FC15"')], None),
        ([(BEAM_FC, ' strength_concrete="LC21"')], "LC21"),
    ],
)
def test_concrete_comes_from_the_nearest_level_that_sets_it(changes, expected):
    assert member(read(*changes), "G1").typed.get("concrete") == expected


def test_cover_of_zero_and_a_size_for_a_grade_are_unknown():
    project = read(('depth_cover_top="40"', 'depth_cover_top="0"'), ('strength_main="SD345"', 'strength_main="D22"'))
    top, bottom = (section(member(project, "G1"), position="start", face=face) for face in ("top", "bottom"))
    assert "effective_depth" not in top and "bar_grade" not in top and bottom["effective_depth"] == 636.5
    assert "'D22' is no grade" in warnings(project)


def test_the_projects_own_lists_fill_what_a_section_leaves_out():
    lists = (
        '"FC18"><StbReinforcementStrength D="D22" strength="SD390"/>'
        '<StbBeam_RC_RebarPositionApply set_default="true" center_top_bottom="80"/></StbCommon>'
    )
    beam = member(read(('"FC18"/>', lists), ('depth_cover_top="40"', ""), (' strength_main="SD345"', "")), "G1")
    top = section(beam, position="start", face="top")
    assert (top["bar_grade"], top["effective_depth"]) == ("SD390", 620)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        (('_Rect width_X="700" width_Y="500"', '_Circle D="700"'), "circular"),
        ((COLUMN_BARS, 'N_main_total="16" N_main_X_2nd="2"'), "second layer"),
        (("</StbSecBarArrangementColumn_RC>", '<StbSecBarColumnXReinforced N_main_X="2"/></StbSecBarArrangementColumn_RC>'), "diagonal"),
        (('<StbSecColumn_RC id="1"', '<StbSecColumn_RC id="7"'), "not in the model"),
        (('width_X="700"', 'width_X="0.7"'), "not plausible"),
    ],
)  # fmt: skip
def test_what_cannot_be_represented_is_undecided_with_its_reason(change, reason):
    project = read(change, forces="mark,direction,NL,ML,QL,NS,MS,QS\nC1,x,100,1,1,100,1,1")
    assert any(reason in cause.en for cause in member(project, "C1").unread)
    assert {finding["verdict"] for finding in findings(project, "C1", "art14/p2")} == {"needs-input"}


def test_a_total_that_contradicts_the_faces_is_unknown():
    column = member(read((COLUMN_BARS, 'N_main_total="20"')), "C1")
    assert "total_bars" not in column.typed and column.unread


def test_a_column_cut_at_a_free_node_keeps_its_whole_length():
    upper = '<StbColumn id="3" name="C3" id_node_bottom="5" id_node_top="4" id_section="1" kind_structure="RC"/>'
    project = read(
        ("</StbNodes>", '<StbNode id="5" X="0" Y="0" Z="1000"/></StbNodes>'),
        ('id_node_top="4"', 'id_node_top="5"'),
        ("</StbColumns>", f"{upper}</StbColumns>"),
    )
    assert [member(project, mark).typed["length"] for mark in ("C1", "C3", "W1")] == [3600, 3600, 5300]


def test_a_wall_takes_its_frame_and_openings_from_the_model():
    hole = '<StbOpens><StbOpen id="1" position_X="2000" position_Y="900" length_X="1000" length_Y="800"/></StbOpens>'
    wall = member(
        read(("</StbWall>", '<StbOpenId id="1"/></StbWall>'), ("</StbMembers>", f"{hole}</StbMembers>")), "W1"
    ).typed
    assert (wall["form"], wall["length"], wall["height"], wall["concrete"]) == ("framed", 5300, 2900, "Fc18")
    assert (wall["vertical_bars"], wall["horizontal_bars"], wall["layers"]) == ("D10+D13@200", "D10@150", "double")
    assert [(column["depth"], column["face_bars"]) for column in wall["columns"]] == [(700, "3-D25")] * 2
    assert wall["openings"] == [{"width": 1000, "height": 800, "left": 1650, "bottom": 900}]
    turned = member(read(('"C1"', '"C1" rotate="90" offset_bottom_X="100" offset_top_X="100"')), "W1").typed
    assert turned["length"] == 6000 - 100 - 250 - 350


@pytest.mark.parametrize("change", [('"W1"', '"W1" slit_left="25"'), ("1 2 3 4", "1 2 3"), ("1 2 3 4", "1 2 3 8")])
def test_a_wall_that_is_not_plainly_framed_has_no_form(change):
    wall = member(read(change), "W1").typed
    assert "form" not in wall and "length" not in wall and wall["thickness"] == 180


@pytest.mark.parametrize("declared", ["UTF-8", "Shift_JIS", "UTF-16"])
@pytest.mark.parametrize("real", ["utf-8-sig", "cp932", "utf-16"])
def test_the_declared_encoding_counts_for_nothing(declared, real):
    project = Workspace().read("model.xml", portal(("UTF-8", declared)).replace("\n", "\r\n").encode(real))
    assert (project.name, len(project.cases)) == ("門型", 5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (portal(("<ST_BRIDGE ", '<!DOCTYPE a [<!ENTITY b "c">]><ST_BRIDGE ')), "DOCTYPE"),
        (portal(("<StbModel>", "<a>" * 200_000)), "nested more than 40"),
        (portal(("<StbModel>", "<StbModel>" + "<a/>" * 500_001)), "500,000 elements"),
        (PORTAL[: PORTAL.index("<StbStories")], "line 9: the XML is broken"),
        (portal(("2.0.2", "2.1.0")), "version '2.1.0'"),
        (portal(('<StbNode id="2"', '<StbNode id="1"')), "more than one StbNode"),
        (portal(('"RC"', '"SRC"')), r"no RC beams.*SRC column × 2 \(C1, C2\)"),
    ],
    ids=["entities", "depth", "elements", "cut", "version", "ids", "no-rc"],
)
def test_refusals(text, message):
    with pytest.raises(KonkyoError, match=f"^m.stb: .*{message}"):
        Workspace().read("m.stb", text.encode())


@pytest.mark.parametrize("junk", ["", "0", "-1", "1e400", "x", "5000"])
def test_no_attribute_can_crash_the_reader_or_drop_a_member(junk):
    for name in sorted(set(re.findall(r" (\w+)=", PORTAL)) - {"version", "encoding", "id", "kind_structure", "xmlns"}):
        text = re.sub(f' {name}="[^"]*"', f' {name}="{junk}"', PORTAL)
        assert len(Workspace().read("m.stb", text.encode()).cases) == 5, name


def test_a_model_reads_back_as_a_project_with_the_same_findings():
    project = read(forces="mark,ML,QL,MS,QS\nG1,50,40,120,90")
    direct, again = ([s.to_json(False) for s in Workspace().check(p).subjects] for p in (project, project.to_json()))
    assert direct == again


@pytest.mark.parametrize(
    ("file", "counts", "unchecked"),
    [
        ("v1.3-rc-frame", {"column": 72, "girder": 152, "beam": 60, "wall": 6}, ["(120)", "RC slab × 120"]),
        ("v2.0.1-rc-frame", {"column": 17, "girder": 34, "beam": 11, "wall": 6}, ["(44)", "footing × 9"]),
        ("v2.0.2-steel-shift-jis", {"girder": 17, "beam": 8}, ["(228)", "S column × 40", "S girder × 58"]),
    ],
)
def test_real_models(shared, file, counts, unchecked):
    project = Workspace().read(shared / "outside" / "st-bridge" / f"{file}.stb")
    assert Counter(case.typed["extra"]["element"] for case in project.cases) == counts
    assert len({case.subject.name for case in project.cases}) == sum(counts.values())
    assert all(words in project.warnings[0].en for words in unchecked)


def test_values_of_the_real_models(shared):
    old, new = (Workspace().read(shared / "outside" / "st-bridge" / f"v{v}-rc-frame.stb") for v in ("1.3", "2.0.1"))
    start = section(member(old, "FG6"), position="start", face="top")
    assert (start["tension_bars"], start["compression_bars"], start["depth"]) == ("4-28φ", "3-28φ", 1200)
    assert "effective_depth" not in start and "stirrups" not in start
    assert {case.typed["concrete"] for case in old.cases} == {"Fc21"}
    assert {finding["verdict"] for finding in findings(old, "FG6", "art13/p5/i3")} == {"fail"}
    column = member(new, "1C1")
    assert column.subject.name == "1C1 1FL X1/Y1"
    assert [column.typed[name] for name in ("total_bars", "hoop_grade", "length")] == ["16-D29", "other", 5000]
    assert member(new, "1FG1").typed["effective_depth"] == 1500 - 50 - 14 - 14
