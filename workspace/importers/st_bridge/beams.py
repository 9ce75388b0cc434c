"""A beam's sections: its start, centre and end, each with the top and then the bottom in tension."""

from typing import NamedTuple

from .bars import Size, bar_centre, bar_size, has_diagonals, least_gap, no_main_bars, ties, unplaced, written
from .elements import Element
from .materials import Materials
from .model import Member
from .notes import Fields, Notes, ReadOnce, known

Row = list[tuple[int, Size]]
_POSITIONS = {"start": "START", "centre": "CENTER", "end": "END"}
_OTHER_FACE = {"top": "bottom", "bottom": "top"}
_FIGURES = ("StbSecBeam_RC_Straight", "StbSecBeam_RC_Taper", "StbSecBeam_RC_Haunch")
_BARS = ("StbSecBarBeam_RC_Same", "StbSecBarBeam_RC_ThreeTypes", "StbSecBarBeam_RC_StartEnd")


class Face(NamedTuple):
    rows: list[Row] | None  # from the face inward
    centroid: float | None = None  # from the face
    layer_gap: float | None = None

    @property
    def bars(self) -> str | None:
        return None if self.rows is None else written(group for row in self.rows for group in row)


class BeamReader:
    def __init__(self, materials: Materials) -> None:
        self._materials = materials
        self._defaults = materials.defaults(
            "StbBeam_RC_RebarPositionApply",
            depth_cover_top_bottom=("depth_cover_top", "depth_cover_bottom"),
            depth_cover_side=("depth_cover_left", "depth_cover_right"),
            center_top_bottom=("center_top", "center_bottom"),
            center_side=("center_left", "center_right"),
            interval=("interval",),
        )
        self._read = ReadOnce(self._by_position)

    def sections(self, member: Member, notes: Notes) -> list[Fields]:
        if not (section := member.section):
            return []
        by_position = self._read(section, notes)
        if (member.source.number("rotate") or 0) % 360:
            notes.limit(
                "断面が回転しています。上端・下端は断面自身の向きで読み、二方向の曲げは検定していません",
                "the section is rotated: top and bottom are its own, and bending about both axes is not checked",
            )
        taken = {position: position for position in by_position}
        if section.flag("isoutin") and by_position["start"] != by_position["end"]:
            # Such a section's start is an outer end, and its end an inner one.
            for end in ("start", "end"):
                taken[end] = {"OUT": "start", "IN": "end"}.get(member.source.word(f"section_io_{end}"), "")
            if not all(taken.values()):
                notes.limit(
                    "どちらが外端・内端かがモデルにないため、端部の断面は不明です",
                    "the model does not say which end is the outer one, so the end sections are unknown",
                )
        unknown = [{"face": face} for face in _OTHER_FACE]
        return [{"position": at, **face} for at, source in taken.items() for face in by_position.get(source, unknown)]

    def _by_position(self, section: Element, notes: Notes) -> dict[str, list[Fields]]:
        figures, arrangement = list(section.find_all(*_FIGURES)), list(section.find_all(*_BARS))
        holder = section.find("StbSecBarArrangementBeam_RC").over(section)
        is_placed = not has_diagonals(section, "StbSecBarBeamXReinforced", notes)
        # A cantilever has bars for its two ends only.
        has_centre = not any(bars.tag.endswith("StartEnd") for bars in arrangement)
        has_centre |= any(figure.tag.endswith("Haunch") for figure in figures)
        found = {}
        for position, pos in _POSITIONS.items():
            if has_centre or position != "centre":
                bars = next((b for b in arrangement if b.word("pos") == pos or b.tag.endswith("Same")), Element())
                width, depth = (_side(figures, name, pos) for name in ("width", "depth"))
                found[position] = self._faces(width, depth, bars.over(holder), is_placed, notes)
        return found

    def _faces(
        self, width: float | None, depth: float | None, bars: Element, is_placed: bool, notes: Notes
    ) -> list[Fields]:
        tie = bar_size(bars["d_stirrup"], notes)
        faces = {face: self._face(bars, face, tie, notes) for face in _OTHER_FACE}
        if not any(face.rows for face in faces.values()):
            no_main_bars(notes)
            faces = dict.fromkeys(faces, Face(None))
        elif any(face.rows and not face.centroid for face in faces.values()):
            unplaced(notes)
        counted = [name for name in bars.attributes if bars.is_set(name)]
        used = [kind for kind in ("main", "2nd_main") if any(name.startswith(f"n_{kind}_") for name in counted)]
        stated = [(bar_size(bars[f"d_{kind}"], notes), bars[f"strength_{kind}"]) for kind in used]
        is_whole = all(face.rows is not None for face in faces.values())
        shared = {
            "bar_grade": self._materials.grade(notes, *stated),
            "stirrups": ties(tie, bars.count("n_stirrup"), bars.size("pitch_stirrup"), notes),
            "stirrup_grade": self._materials.grade(notes, (tie, bars["strength_stirrup"])),
            "layers": max(len(face.rows or ()) for face in faces.values()) if is_whole else None,
            "clear_spacing": self._spacing(width, bars, tie, list(faces.values())) if is_whole else None,
        }
        found = []
        for name, face in faces.items():
            other = faces[_OTHER_FACE[name]]
            own = {
                "face": name,
                "width": width,
                "depth": depth,
                "effective_depth": depth - face.centroid if depth and face.centroid and is_placed else None,
                "tension_bars": face.bars,
                "compression_bars": other.bars,
                "compression_bar_depth": other.centroid,
            }
            found.append(known(own | shared))
        return found

    def _face(self, bars: Element, face: str, tie: Size | None, notes: Notes) -> Face:
        rows: list[Row] = []
        for layer in ("1st", "2nd", "3rd"):
            rows.append(row := [])
            for kind in ("main", "2nd_main"):
                count = bars.count(f"n_{kind}_{face}_{layer}", None if (kind, layer) == ("main", "1st") else 0)
                size = bar_size(bars[f"d_{kind}"], notes) if count else None
                if count is None or (count and not size):
                    return Face(None)
                row += [(count, size)] if size else []
        while rows and not rows[-1]:
            rows.pop()
        if not rows:
            return Face([])
        thickest = max(size.outer for row in rows for _, size in row)
        first = bar_centre(bars, self._defaults, face, tie, thickest)
        gap = bars.size("interval") or self._defaults.size("interval")
        pitch = bars.size("center_interval") or (gap and gap + thickest)
        if not first or (rows[1:] and not pitch):
            return Face(rows)
        areas = [sum(count * size.area for count, size in row) for row in rows]
        inward = sum(index * (pitch or 0) * area for index, area in enumerate(areas)) / sum(areas)
        return Face(rows, first + inward, max(pitch - thickest, 0.0) if pitch and rows[1:] else None)

    def _spacing(self, width: float | None, bars: Element, tie: Size | None, faces: list[Face]) -> float | None:
        rows = [row for face in faces for row in face.rows or ()]
        thickest = max(size.outer for row in rows for _, size in row)
        sides = bars.over(Element("", dict.fromkeys(("center_left", "center_right"), bars["center_side"])))
        across = least_gap(
            width, [bar_centre(sides, self._defaults, s, tie, thickest) for s in ("left", "right")], rows
        )
        gaps = [across, *(face.layer_gap for face in faces if len(face.rows or ()) > 1)]
        return None if None in gaps else min(gap for gap in gaps if gap is not None)


def _side(figures: list[Element], name: str, pos: str) -> float | None:
    """The width or depth at one position. Version 1 has all three in one element."""
    for figure in figures:
        if figure.tag.endswith("Straight") or figure.word("pos") == pos:
            return figure.size(name)
        if figure[f"{name}_{pos.lower()}"]:
            return figure.size(f"{name}_{pos.lower()}")
    tag = figures[0].tag if figures else ""
    if tag.endswith("Haunch") and pos != "CENTER":
        return _side(figures, name, "CENTER")
    if tag.endswith("Taper") and pos == "CENTER":
        start, end = _side(figures, name, "START"), _side(figures, name, "END")
        return (start + end) / 2 if start and end else None
    return None
