"""A wall's panel and bars, with the columns and beams that its nodes show to stand round it."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from ....checks.inputs.bars import read_bars
from ....ontology.errors import KonkyoError
from .bars import bar_size
from .beams import BeamReader
from .columns import ColumnReader
from .elements import Element, folded
from .materials import Materials
from .model import NEAR, Member, Model
from .notes import Fields, Notes, ReadOnce, known

_LAYERS = {"Single": "single", "Zigzag": "staggered", "DoubleNet": "double", "InsideAndOutside": "double"}
_BARS = {f"StbSecBarWall_RC_{name}": layers for name, layers in _LAYERS.items()}
_COLUMN_FIELDS = ("width", "depth", "bar_depth", "bar_grade", "hoops", "hoop_grade")
_BEAM_FIELDS = ("width", "depth", "bar_grade", "stirrups", "stirrup_grade")
_MOST_OPENINGS = 100


class Outline(NamedTuple):
    """An upright rectangle. Its nodes run from the foot's left end to its right, and back along the head."""

    nodes: tuple[str, str, str, str]
    span: float
    rise: float
    bearing: float


class WallReader:
    def __init__(self, model: Model, materials: Materials, beams: BeamReader, columns: ColumnReader) -> None:
        self._model, self._materials, self._beams, self._columns = model, materials, beams, columns
        self._read = ReadOnce(self._panel)

    def fields(self, wall: Member, notes: Notes) -> Fields:
        panel = self._read(wall.section, notes) if wall.section else {}
        if wall.source.word("kind_wall") != "WALL_SHEAR":
            notes.gap(
                "耐震壁の指定がない壁も、耐力に数える壁として検定しました",
                "a wall that is not marked as a shear wall was checked as a structural one all the same",
            )
        listed = islice(wall.source.find_all("StbOpen", "StbOpenId"), _MOST_OPENINGS + 1)
        holes = [one if one.tag == "StbOpen" else self._model.openings.get(one["id"], Element()) for one in listed]
        outline = self._outline(wall)
        frame, corner = self._frame(wall, outline) if outline else ({}, None)
        if "form" not in frame:
            notes.gap(
                "RC 柱に挟まれたスリットのない長方形の壁でないため、形式と内法寸法は不明としました",
                "the wall is no unslit rectangle between RC columns, so its form and clear size are unknown",
            )
        is_listed = holes and len(holes) <= _MOST_OPENINGS and not any(hole.is_set("rotate") for hole in holes)
        openings = [_opening(hole, corner) for hole in holes] if is_listed else None
        return known({**panel, **frame, "has_openings": bool(holes), "openings": openings})

    def _panel(self, section: Element, notes: Notes) -> Fields:
        nets = list(islice(section.find_all(*_BARS), 100))
        tags = {net.tag for net in nets}
        layers = _BARS[tags.pop()] if len(tags) == 1 else None
        fields: Fields = {"thickness": section.find("StbSecWall_RC_Straight").size("t") or section.size("depth")}
        stated = []
        for way in ("vertical", "horizontal"):
            own = [net for net in nets if net.word("pos").startswith(way.upper())]
            sets = {(folded(net["d"]), net.size("pitch")) for net in own}
            has_both_sides = len({net.word("pos") for net in own}) == 2 or not own or "Inside" not in own[0].tag
            if len(sets) != 1 or not layers or not has_both_sides:
                notes.gap(
                    "壁筋がモデルにないか、面や位置で違うため、不明としました",
                    "the wall's bars are absent, or differ by face or zone, and are unknown",
                )
                continue
            word, pitch = sets.pop()
            # D10D13 means that the two alternate.
            sizes = [bar_size(part, notes) for part in re.split(r"(?<=\d)(?=[A-Z])", word, maxsplit=1)]
            stated += [(size, net["strength"]) for size in sizes for net in own]
            if layers == "staggered":
                pitch = None
                notes.gap(
                    "千鳥配筋の間隔は片面のものか決められないため、不明としました",
                    "the pitch of staggered bars may or may not be that on one face, and is unknown",
                )
            if None not in sizes:
                names = dict.fromkeys(size.written for size in sizes if size)
                fields[f"{way}_bars"] = "+".join(names) + (f"@{pitch:g}" if pitch else "")
        return fields | {"layers": layers, "bar_grade": self._materials.grade(notes, *stated)}

    def _outline(self, wall: Member) -> Outline | None:
        points = self._model.points
        offsets = [one.is_set(f"offset_{a}") for one in wall.source.find_all("StbWallOffset") for a in "xyz"]
        if len(wall.nodes) != 4 or not all(node in points for node in wall.nodes) or any(offsets):
            return None
        for turn in range(4):
            a, b, c, d = nodes = (*wall.nodes[turn:], *wall.nodes[:turn])
            (ax, ay, az), (bx, by, bz) = points[a], points[b]
            rise, span = points[d][2] - az, math.hypot(bx - ax, by - ay)
            is_upright = math.dist(points[d], (ax, ay, az + rise)) + math.dist(points[c], (bx, by, az + rise)) < NEAR
            if is_upright and abs(bz - az) < NEAR < min(rise, span) and len(set(nodes)) == 4:
                return Outline((a, b, c, d), span, rise, math.atan2(by - ay, bx - ax))
        return None

    def _frame(self, wall: Member, outline: Outline) -> tuple[Fields, tuple[float, float] | None]:
        """Also where the panel's lower left corner lies from the wall's first node, as openings are measured."""
        a, b, c, d = outline.nodes
        fields: Fields = {"storey_height": outline.rise}
        sides = [self._model.between("rc-column", *ends) for ends in ((a, d), (b, c))]
        columns = [self._column(side, outline) for side in sides]
        is_slit = any(wall.source.is_set(f"slit_{edge}") for edge in ("upper", "bottom", "left", "right"))
        if is_slit or not all("depth" in column for column in columns):
            return fields, None
        left, right = (_shift(side, outline) for side in sides)
        start = None if left is None else left + columns[0]["depth"] / 2
        if start is not None and right is not None:
            fields["length"] = outline.span + right - columns[1]["depth"] / 2 - start
        edges = [self._model.between("rc-beam", *ends) for ends in ((a, b), (d, c))]
        beams = [self._beam(edge) for edge in edges]
        # A beam hangs from its nodes: they are at its top.
        foot, head = map(_level, edges)
        if foot is not None and head is not None and "depth" in beams[1]:
            fields["height"] = outline.rise + head - beams[1]["depth"] - foot
            if "depth" in beams[0]:
                fields["storey_height"] = fields["height"] + (beams[0]["depth"] + beams[1]["depth"]) / 2
        fields |= {"form": "framed", "columns": columns, "beams": beams if all(edges) else None}
        return fields, (start, foot) if wall.nodes[0] == a and start is not None and foot is not None else None

    def _column(self, pieces: Sequence[Member], outline: Outline) -> Fields:
        """As it is bent in the wall's plane."""
        sections: list[Fields] = []
        for piece in pieces:
            angle = outline.bearing - math.radians(piece.source.number("rotate") or 0)
            axis = "x" if abs(math.sin(angle)) < 1e-3 else "y" if abs(math.cos(angle)) < 1e-3 else None
            sections += [one for one in self._columns.sections(piece, Notes()) if one["direction"] == axis] or [{}]
        lightest = {name: _lightest(one.get(name) for one in sections) for name in ("face_bars", "total_bars")}
        return known(_agreed(sections, _COLUMN_FIELDS) | lightest | _extreme(sections, "clear_spacing", min))

    def _beam(self, pieces: Sequence[Member]) -> Fields:
        sections = [one for piece in pieces for one in self._beams.sections(piece, Notes()) or [{}]]
        fields = _agreed(sections, _BEAM_FIELDS) | _extreme(sections, "clear_spacing", min)
        for face in ("top", "bottom"):
            own = (one.get("tension_bars") for one in sections if one.get("face", face) == face)
            fields[f"{face}_bars"] = _lightest(own)
        fields["bar_depth"] = _extreme(sections, "compression_bar_depth", max).get("compression_bar_depth")
        return known(fields | _extreme(sections, "layers", max))


def _agreed(sections: Sequence[Fields], names: Iterable[str]) -> Fields:
    return {name: sections[0].get(name) for name in names if len({one.get(name) for one in sections}) == 1}


def _extreme(sections: Sequence[Fields], name: str, pick: Callable[[list[float]], float]) -> Fields:
    return {name: pick([one[name] for one in sections])} if sections and all(name in one for one in sections) else {}


def _lightest(typed: Iterable[str | None]) -> str | None:
    sets = list(typed)
    try:
        areas = {bars: sum(g.number * g.area for g in read_bars(bars, None, 0)[0]) for bars in sets if bars}
    except KonkyoError:
        return None
    return min(areas, key=areas.__getitem__) if areas and None not in sets else None


def _offset(member: Member, *names: str) -> float:
    return next((number for name in names if (number := member.source.number(name))), 0.0)


def _only(numbers: set[float]) -> float | None:
    return min(numbers) if numbers and max(numbers) - min(numbers) < NEAR else None


def _shift(column: Sequence[Member], outline: Outline) -> float | None:
    """Of the column's centre from its nodes, along the wall; None where it leans."""
    along = {"x": math.cos(outline.bearing), "y": math.sin(outline.bearing)}
    return _only(
        {
            sum(_offset(piece, f"offset_{end}_{axis}", f"offset_{axis}") * share for axis, share in along.items())
            for piece in column
            for end in ("bottom", "top")
        }
    )


def _level(beam: Sequence[Member]) -> float | None:
    return _only({_offset(piece, f"offset_{end}_z", "level") for piece in beam for end in ("start", "end")})


def _opening(hole: Element, corner: tuple[float, float] | None) -> Fields:
    fields = {"width": hole.size("length_x"), "height": hole.size("length_y")}
    x, y = hole.number("position_x"), hole.number("position_y")
    if corner and x is not None and y is not None:
        fields |= {"left": x - corner[0], "bottom": y - corner[1]}
    return known(fields)
