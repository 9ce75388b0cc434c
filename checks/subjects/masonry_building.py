"""A building of brick, stone or unreinforced block."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Choice, Cond, Items, Part, Subject, Value
from ..inputs.declare import centimetres, choice, count, flag, items, part, quantity, words

MATERIALS = {
    "brick": ("れんが造", "Brick", "レンガ造", "煉瓦造"),
    "stone": ("石造", "Stone"),
    "block": ("無筋のコンクリートブロック造", "Unreinforced concrete block", "無筋ブロック造"),
    "reinforced-block": ("補強コンクリートブロック造", "Reinforced concrete block"),
}
ROLES = {
    "external": ("外壁", "External wall"),
    "partition": ("間仕切壁", "Partition"),
    "curtain": ("鉄骨造・RC造の帳壁", "Curtain wall in a steel or RC building", "帳壁"),
    "non-structural": ("構造上主要でない間仕切壁", "Non-structural partition"),
}
FRAMES = {"none": ("なし", "None", "false"), "timber": ("木骨", "Timber"), "steel": ("鉄骨", "Steel")}
LINTELS = {
    "rc": ("RC のまぐさ", "RC lintel"),
    "arch": ("アーチ", "Arch"),
    "other": ("その他・なし", "Other or none", "none"),
}
_IF_NONE = ("なければ 0。", "0 where there is none.")


def _beyond(model: Part, name: str, other: str) -> Iterator[Problem]:
    if (getattr(model, name) > getattr(model, other)).holds:
        label = model.specs[other].label
        yield Problem((name,), Text(f"{label.ja}を超えています。", f"is more than {other}"))


class MasonryWall(Part):
    name: str = words("名称", "Name")
    role: Choice = choice("壁の種類", "Kind of wall", ROLES, primary=True)
    length: Value = quantity(
        "長さ",
        "Length",
        "l",
        "m",
        (0.3, 60),
        help=("対隣壁の中心の間。", "Between the centres of its cross walls."),
        primary=True,
    )
    thickness: Value = centimetres(
        "厚さ",
        "Thickness",
        "t",
        (5, 150),
        90,
        help=(
            "仕上げを除く。二重壁では厚いほうの1枚。",
            "Without its finish. Of a double wall, the thicker leaf alone.",
        ),
        primary=True,
    )
    count: Value = count("同じ壁の数", "Number of such walls", "n", (1, 500), default=1)
    height: Value = quantity(
        "高さ",
        "Height",
        "h_p",
        "m",
        (0.3, 12),
        help=("主要でない間仕切壁だけに要ります。", "Needed only for a non-structural partition."),
    )
    thickness_above: Value = quantity(
        "上に載る壁の厚さ", "Thickness of the wall above", "t_u", "cm", (0, 150), help=_IF_NONE
    )
    separated: Cond = flag(
        "上の壁の荷重をすべてがりょうやスラブが支える", "A bond beam or slab carries all of the wall above"
    )
    opening_width: Value = quantity(
        "開口の幅の合計", "Total width of openings", "l_o", "m", (0, 60), help=_IF_NONE, primary=True
    )
    widest_opening: Value = quantity("最も広い開口の幅", "Widest opening", "l_w", "m", (0.1, 20))
    pier: Value = quantity(
        "開口の脇の壁の最小幅",
        "Narrowest pier",
        "l_p",
        "cm",
        (0, 3000),
        help=("開口から、隣の開口か対隣壁の中心まで。", "From an opening to the next, or to a cross wall's centre."),
    )
    openings_framed: Cond = flag("開口の周りを RC か鉄骨で補強してある", "Openings are framed in RC or steel")
    lintel: Choice = choice(
        "開口の上部", "Over the openings", LINTELS, help=("混じるときは弱いほう。", "The weaker, where they differ.")
    )
    lintel_bearing: Value = centimetres("まぐさの掛かり", "Bearing of the lintels", "l_b", (0, 150))
    bearing_filled: Cond = flag("まぐさの下の空洞を埋めてある", "Cells under the lintels are filled")
    chased: Cond = flag("壁にみぞがある", "The wall has chases")
    vertical_chase_length: Value = quantity(
        "縦みぞの長さ", "Length of vertical chase", "l_v", "m", (0, 12), help=_IF_NONE
    )
    vertical_chase_depth: Value = quantity("縦みぞの深さ", "Depth of vertical chase", "d_v", "cm", (0, 60))
    horizontal_chase_length: Value = quantity(
        "横みぞの長さ", "Length of horizontal chase", "l_h", "m", (0, 60), help=_IF_NONE
    )
    horizontal_chase_depth: Value = quantity(
        "横みぞの深さ", "Depth of horizontal chase", "d_h", "cm", (0, 60), help=_IF_NONE
    )

    def problems(self) -> Iterator[Problem]:
        yield from _beyond(self, "opening_width", "length")
        yield from _beyond(self, "widest_opening", "opening_width")
        if self.pier.is_given and ((self.opening_width > 0) & (self.opening_width + self.pier > self.length)).holds:
            cause = Text("開口と合わせると壁の長さを超えます。", "with the openings, is more than the wall's length")
            yield Problem(("pier",), cause)
        chases = (self.vertical_chase_depth > 0) | (self.horizontal_chase_depth > 0)
        if self.chased.holds is False and (chases | (self.horizontal_chase_length > 0)).holds:
            yield Problem(
                ("chased",), Text("なしとされていますが、みぞの寸法があります。", "is false, but a chase is given")
            )


class MasonryStorey(Part):
    level: Value = count(
        "階", "Level", "i", (1, 9), help=("1階から順に、すべての階を書きます。", "List every storey, from 1 upwards.")
    )
    floor_area: Value = quantity("床面積", "Floor area", "A", "m2", (1, 5000), primary=True)
    wall_height: Value = quantity("壁の高さ", "Wall height", "h", "m", (1, 12), primary=True)
    enclosed_area: Value = quantity(
        "壁で囲まれた最大の面積",
        "Largest enclosed area",
        "A_e",
        "m2",
        (1, 5000),
        help=("壁の中心線で測ります。", "Within the walls' centre lines."),
    )
    slab_above: Cond = flag(
        "この階の上が RC か剛な組立 RC のスラブである", "A slab of RC or rigid precast RC covers this storey"
    )
    bond_beam: Cond = flag("壁頂に RC のがりょうが連続している", "An RC bond beam runs along all its walls")
    walls: Items[MasonryWall] = items("壁", "Walls", MasonryWall, primary=True)

    def problems(self) -> Iterator[Problem]:
        if self.walls.is_given and not self.walls.given:
            yield Problem(("walls",), Text("壁を1枚以上書いてください。", "list at least one wall"))


class Stresses(Part):
    compression: Value = quantity("圧縮応力度", "Compression", "σ_c", "kg/cm2", (0, 200))
    tension: Value = quantity("引張応力度", "Tension", "σ_t", "kg/cm2", (0, 50))
    shear: Value = quantity("せん断応力度", "Shear", "τ", "kg/cm2", (0, 50))


_GREATEST = (
    "壁に生じる最大の値。中空の材では正味断面あたり。",
    "The greatest in any wall; on the net section of hollow units.",
)


class MasonryBuilding(Subject):
    kind = "masonry-building"
    label = Text("組積造の建物", "Masonry building")
    description = Text("れんが、石、鉄筋のないブロックの建物。", "A building of brick, stone or unreinforced block.")

    material: Choice = choice(
        "組積材",
        "Material",
        MATERIALS,
        ambiguous=("ブロック造", "コンクリートブロック造"),
        help=("石が混じるれんが造は石造とします。", "Brick mixed with stone counts as stone."),
        primary=True,
    )
    hollow: Cond = flag(
        "組積材が中空である",
        "The units are hollow",
        help=("空洞をすべて埋めたものは中実とします。", "Units with every cell filled count as solid."),
        primary=True,
    )
    unit_strength: Value = quantity(
        "単体の圧縮強度",
        "Strength of the units",
        "F",
        "kg/cm2",
        (10, 3000),
        help=("4週、全断面あたり。", "At four weeks, on the gross section."),
        primary=True,
    )
    height: Value = quantity(
        "建物の高さ",
        "Building height",
        "H",
        "m",
        (1.5, 40),
        help=("屋根の頂まで。パラペットを除く。", "To the top of the roof, without any parapet."),
        primary=True,
    )
    parapet_height: Value = quantity(
        "パラペットの高さ", "Parapet height", "h_r", "m", (0, 5), help=_IF_NONE, primary=True
    )
    storeys: Items[MasonryStorey] = items("階", "Storeys", MasonryStorey, primary=True)
    light_roof: Cond = flag("屋根が鉄骨や木の軽い小屋組である", "The roof is a light frame of steel or timber")
    eaves_height: Value = quantity("軒の高さ", "Eaves height", "H_e", "m", (1.5, 40))
    roof_on_slab: Cond = flag(
        "小屋組が、積載荷重のない RC か剛な組立 RC のスラブに直接載る",
        "The roof framing sits right on an unloaded slab of RC or rigid precast RC",
    )
    frame: Choice = choice("壁の中の軸組", "Frame within the walls", FRAMES)
    proved_equivalent: Cond = flag(
        "全体を鉄筋か鉄骨で補強し、計算か実験で同等の耐力を確かめてある",
        "It is all reinforced with bars or steel, and proved as strong by calculation or test",
    )
    foundation_depth: Value = centimetres(
        "布基礎・基礎ばりのせい", "Depth of footings and foundation beams", "D", (5, 400), 150
    )
    foundation_doubly_reinforced: Cond = flag("基礎が複筋である", "The foundation has bars top and bottom")
    mortar_sand: Value = quantity(
        "目地のセメント1に対する砂", "Sand to one of cement in the joints", "s", "", (0.5, 15)
    )
    mortar_lime: Value = quantity(
        "目地のセメント1に対する石灰", "Lime to one of cement in the joints", "c_l", "", (0, 10), help=_IF_NONE
    )
    mortar_equivalent: Cond = flag("目地が規定の調合と同等以上の強度を持つ", "The mortar is as strong as a stated mix")
    long_term: Stresses = part("長期の応力度", "Long-term stresses", Stresses, "L", help=_GREATEST)
    short_term: Stresses = part("短期の応力度", "Short-term stresses", Stresses, "S", help=_GREATEST)

    def default_works(self) -> tuple[str, ...]:
        return ("masonry-1964",)

    def problems(self) -> Iterator[Problem]:
        yield from _beyond(self, "eaves_height", "height")
        if self.storeys.is_given and not self.storeys.given:
            yield Problem(("storeys",), Text("階を1つ以上書いてください。", "list at least one storey"))
        for index, storey in enumerate(self.storeys.given):
            if storey.level.is_given and storey.level.nominal != index + 1:
                cause = Text("1階から順に、すべての階を書いてください。", "list every storey in order, from level 1")
                yield Problem(("storeys", index, "level"), cause)
        walls = sum(storey.wall_height.low for storey in self.storeys.given)
        for name in ("height", "eaves_height"):
            if walls > getattr(self, name).high + 1e-9:
                cause = Text(
                    "各階の壁の高さの合計より低くなっています。", "is less than the storeys' wall heights together"
                )
                yield Problem((name,), cause)
        if self.storeys.given:
            # Higher up, a void can make the floor smaller than what the walls enclose.
            for problem in _beyond(self.storeys.given[0], "enclosed_area", "floor_area"):
                yield problem._replace(path=("storeys", 0, *problem.path))
            if (self.roof_on_slab & ~self.storeys.given[-1].slab_above).holds:
                cause = Text("最上階の上にスラブがないとされています。", "is true, but no slab covers the top storey")
                yield Problem(("roof_on_slab",), cause)
