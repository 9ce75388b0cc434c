"""A one-bay ST-Bridge model for tests: two columns, a girder above and one below, and a wall between them."""

from konkyo.workspace import Workspace

PORTAL = """<?xml version="1.0" encoding="UTF-8"?>
<ST_BRIDGE version="2.0.2" xmlns="https://www.building-smart.or.jp/dl">
<StbCommon project_name="門型" app_name="test" strength_concrete="FC18"/>
<StbModel>
<StbNodes>
<StbNode id="1" X="0" Y="0" Z="0"/><StbNode id="2" X="6000" Y="0" Z="0"/>
<StbNode id="3" X="6000" Y="0" Z="3600"/><StbNode id="4" X="0" Y="0" Z="3600"/>
</StbNodes>
<StbStories><StbStory id="1" name="1F" height="0"/><StbStory id="2" name="RF" height="3600"/></StbStories>
<StbMembers>
<StbColumns>
<StbColumn id="1" name="C1" id_node_bottom="1" id_node_top="4" id_section="1" kind_structure="RC"/>
<StbColumn id="2" name="C2" id_node_bottom="2" id_node_top="3" id_section="1" kind_structure="RC"/>
</StbColumns>
<StbGirders>
<StbGirder id="1" name="G1" id_node_start="4" id_node_end="3" id_section="1" kind_structure="RC"/>
<StbGirder id="2" name="G2" id_node_start="1" id_node_end="2" id_section="1" kind_structure="RC"/>
</StbGirders>
<StbWalls><StbWall id="9" name="W1" id_section="1" kind_structure="RC" kind_wall="WALL_SHEAR">
<StbNodeIdOrder>1 2 3 4</StbNodeIdOrder></StbWall></StbWalls>
</StbMembers>
<StbSections>
<StbSecColumn_RC id="1" name="C" strength_concrete="Fc24">
<StbSecFigureColumn_RC><StbSecColumn_RC_Rect width_X="700" width_Y="500"/></StbSecFigureColumn_RC>
<StbSecBarArrangementColumn_RC depth_cover_start_X="40" depth_cover_end_X="50" center_start_Y="65" center_end_Y="65">
<StbSecBarColumn_RC_RectSame D_main="D25" D_band="D13" strength_main="SD345" strength_band="SD295A"
 N_main_X_1st="3" N_main_Y_1st="5" N_main_total="12" pitch_band="100" N_band_direction_X="2" N_band_direction_Y="4"/>
</StbSecBarArrangementColumn_RC></StbSecColumn_RC>
<StbSecBeam_RC id="1" name="G" strength_concrete="FC21">
<StbSecFigureBeam_RC><StbSecBeam_RC_Straight width="400" depth="700"/></StbSecFigureBeam_RC>
<StbSecBarArrangementBeam_RC depth_cover_top="40" depth_cover_bottom="40" depth_cover_left="40" depth_cover_right="40">
<StbSecBarBeam_RC_ThreeTypes pos="START" N_main_top_1st="4" N_main_bottom_1st="3" BARS/>
<StbSecBarBeam_RC_ThreeTypes pos="CENTER" N_main_top_1st="3" N_main_bottom_1st="4" BARS/>
<StbSecBarBeam_RC_ThreeTypes pos="END" N_main_top_1st="5" N_main_bottom_1st="3" BARS/>
</StbSecBarArrangementBeam_RC></StbSecBeam_RC>
<StbSecWall_RC id="1" name="W">
<StbSecFigureWall_RC><StbSecWall_RC_Straight t="180"/></StbSecFigureWall_RC>
<StbSecBarArrangementWall_RC>
<StbSecBarWall_RC_DoubleNet pos="VERTICAL" strength="SD295A" D="D10D13" pitch="200"/>
<StbSecBarWall_RC_DoubleNet pos="HORIZONTAL" strength="SD295A" D="D10" pitch="150"/>
</StbSecBarArrangementWall_RC></StbSecWall_RC>
</StbSections>
</StbModel>
</ST_BRIDGE>
""".replace(
    "BARS",
    'D_main="D22" strength_main="SD345" D_stirrup="D10" strength_stirrup="SD295A" N_stirrup="2" pitch_stirrup="150"',
)


def portal(*changes):
    """Each change is a text of the model and what takes its place."""
    text = PORTAL
    for old, new in changes:
        assert old in text, old
        text = text.replace(old, new)
    return text


def read(*changes, forces=None):
    return Workspace().read("portal.stb", portal(*changes).encode(), forces=forces and ("f.csv", forces.encode()))


def member(project, mark):
    return next(case for case in project.cases if case.typed["extra"]["mark"] == mark)


def section(case, **where):
    """The fields of one section, with those that the member's sections share."""
    (own,) = (one for one in case.typed["sections"] if where.items() <= one.items())
    return {**case.typed, **own}


def findings(project, mark, provision):
    (result,) = Workspace().check(project._replace(cases=[member(project, mark)])).subjects
    return [finding.to_json() for finding in result.findings if finding.provision == f"rc-2009/{provision}"]


def warnings(project):
    return "\n".join(warning.en for warning in project.warnings)
