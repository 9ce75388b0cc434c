"""A column's sections: each direction of bending, at its foot and its head. Also its free length."""

import math

from .bars import Size, bar_centre, bar_size, has_diagonals, least_gap, no_main_bars, ties, unplaced, written
from .elements import Element
from .materials import Materials
from .model import Member, Model
from .notes import Fields, Notes, ReadOnce, known

_POSITIONS = {"foot": ("BASE", "BOTTOM"), "head": ("TOP",)}
_ACROSS = {"x": "y", "y": "x"}
_BARS = tuple(f"StbSecBarColumn_RC_{shape}{ends}" for shape in ("Rect", "Circle") for ends in ("Same", "NotSame"))
_SIDES = tuple(f"{end}_{axis}" for end in ("start", "end") for axis in "xy")
_MOST_PIECES = 50


class ColumnReader:
    def __init__(self, materials: Materials) -> None:
        self._materials = materials
        self._defaults = materials.defaults(
            "StbColumn_RC_RebarPositionApply",
            depth_cover=tuple(f"depth_cover_{side}" for side in _SIDES),
            center=tuple(f"center_{side}" for side in _SIDES),
        )
        self._read = ReadOnce(self._sections)

    def sections(self, member: Member, notes: Notes) -> list[Fields]:
        return self._read(member.section, notes) if member.section else []

    def _sections(self, section: Element, notes: Notes) -> list[Fields]:
        figure, arrangement = section.find("StbSecColumn_RC_Rect"), list(section.find_all(*_BARS))
        holder = section.find("StbSecBarArrangementColumn_RC").over(section)
        is_round = bool(section.find("StbSecColumn_RC_Circle").tag)
        if is_round:
            notes.limit(
                "円形柱は扱えないため、寸法と耐力は判定していません",
                "a circular column cannot be represented, so its proportions and strength are undecided",
            )
        is_plain = not has_diagonals(section, "StbSecBarColumnXReinforced", notes)
        found = []
        for position, names in _POSITIONS.items():
            fitting = (b for b in arrangement if b.word("pos") in names or not b.tag.endswith("NotSame"))
            bars = next(fitting, Element()).over(holder)
            for axis in _ACROSS:
                fields = self._round(bars, notes) if is_round else self._bent(figure, bars, axis, is_plain, notes)
                found.append(known({"position": position, "direction": axis, **fields}))
        return found

    def _hoops(self, bars: Element, legs: int | None, notes: Notes) -> Fields:
        tie = bar_size(bars["d_band"], notes)
        return {
            "hoops": ties(tie, legs, bars.size("pitch_band"), notes),
            "hoop_grade": self._materials.grade(notes, (tie, bars["strength_band"])),
        }

    def _round(self, bars: Element, notes: Notes) -> Fields:
        size, count = bar_size(bars["d_main"], notes), bars.count("n_main")
        return {
            "total_bars": written([(count, size)]) if size and count else None,
            "bar_grade": self._materials.grade(notes, (size, bars["strength_main"])),
            **self._hoops(bars, 2, notes),
        }

    def _bent(self, figure: Element, bars: Element, axis: str, is_plain: bool, notes: Notes) -> Fields:
        """Bending along `axis` is resisted by the bars and hoop legs that the model lists for it."""
        across, tie = _ACROSS[axis], bar_size(bars["d_band"], notes)
        kinds = ["main", *["2nd_main"] * any(bars.is_set(f"n_2nd_main_{side}_1st") for side in "xy")]
        sizes = {kind: bar_size(bars[f"d_{kind}"], notes) for kind in kinds}
        rows = {side: _row(bars, side, sizes) for side in "xy"}
        fields = {
            "width": figure.size(f"width_{across}"),
            "depth": figure.size(f"width_{axis}"),
            "bar_grade": self._materials.grade(notes, *((sizes[kind], bars[f"strength_{kind}"]) for kind in kinds)),
            **self._hoops(bars, bars.count(f"n_band_direction_{axis}"), notes),
        }
        if not (row := rows[axis]):
            no_main_bars(notes)
            return fields
        if rows[across] and rows[across] != row:
            notes.gap(
                "X・Y で主筋の本数が違う柱は、X の本数を X 方向の曲げに効く面（X 軸に直交する面）のものと読みました",
                "where a column's X and Y bars differ, those of X were read as on the faces that resist bending along X",
            )
        thickest = max(size.outer for size in sizes.values() if size)
        centres = {side: bar_centre(bars, self._defaults, side, tie, thickest) for side in _SIDES}
        depths = [centres[f"{end}_{axis}"] for end in ("start", "end")]
        layered = {side for side in "xy" for kind in ("main", "2nd_main") if bars.is_set(f"n_{kind}_{side}_2nd")}
        if axis in layered:
            notes.limit(
                "柱の 2 段筋は扱えないため、その方向の耐力は判定していません",
                "a column's second layer of bars cannot be represented, so strength in that direction is undecided",
            )
        elif None in depths:
            unplaced(notes)
        elif is_plain:
            fields["bar_depth"] = max(filter(None, depths))
        is_even = not layered and bars.word("kind_corner") in ("", "NONE")
        if is_even:
            sides = [centres[f"{end}_{across}"] for end in ("start", "end")]
            fields["clear_spacing"] = least_gap(fields["width"], sides, [row])
        total = _total(bars, rows, is_even, notes) if is_plain else None
        return fields | {"face_bars": written(row), "total_bars": total}


def _row(bars: Element, axis: str, sizes: dict[str, Size | None]) -> list[tuple[int, Size]] | None:
    """The first layer on one face."""
    row = []
    for kind, size in sizes.items():
        count = bars.count(f"n_{kind}_{axis}_1st", None if kind == "main" else 0)
        if count is None or (count and not size):
            return None
        row += [(count, size)] if count and size else []
    return row or None


def _total(bars: Element, rows: dict[str, list[tuple[int, Size]] | None], is_even: bool, notes: Notes) -> str | None:
    stated, x, y = bars.count("n_main_total"), rows["x"], rows["y"]
    if not x or not y:
        return None
    if not is_even:
        is_mixed = any(bars.is_set(name) for name in bars.attributes if name.startswith("n_2nd_main"))
        return written([(stated, x[0][1])]) if stated and not is_mixed else None
    # Each corner bar is counted in both directions, and is of the main size.
    groups = [*((2 * count, size) for count, size in (*x, *y)), (-4, x[0][1])]
    if x[0][1] == y[0][1] and min(x[0][0], y[0][0]) >= 2 and stated in (None, 0, sum(count for count, _ in groups)):
        return written(groups)
    notes.limit(
        "主筋の総本数が各方向の本数と合わないため、全主筋は不明としました",
        "the total of main bars does not agree with those of each direction, and is unknown",
    )
    return None


def free_length(model: Model, column: Member, notes: Notes) -> float | None:
    """Between the levels that hold it both ways. A column is often cut into pieces at nodes that hold nothing."""
    length, pieces = 0.0, [column]
    for end in (0, 1):
        piece = column
        while onward := [
            c for c in model.meeting("rc-column", piece.nodes[end]) if c.nodes[1 - end] == piece.nodes[end]
        ]:
            ways = _ways_held(model, piece.nodes[end])
            if ways == 2:
                break
            if ways == 1 or len(pieces) > _MOST_PIECES:
                notes.gap(
                    "柱の途中の節点が一方向にしか支えられていないため、支点間距離は不明としました",
                    "a node of the column is held in one direction only, so the distance between supports is unknown",
                )
                return None
            pieces.append(piece := onward[0])
    for piece in pieces:
        foot, head = map(model.points.get, piece.nodes)
        if not foot or not head:
            return None
        length += math.dist(foot, head)
    return length


def _ways_held(model: Model, node: str) -> int:
    if node in model.slab_nodes:
        return 2
    ends = ([model.points.get(end) for end in beam.nodes] for beam in model.meeting("rc-beam", node))
    bearings = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in ends if a and b]
    return 2 if any(abs(math.sin(bearing - bearings[0])) > 0.5 for bearing in bearings) else min(len(bearings), 1)
