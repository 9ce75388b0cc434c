"""The building as a whole."""

from collections.abc import Iterator

from ....ontology.errors import Problem
from ....ontology.text import Text
from ...authoring import Choice, Cond, Items, Subject, Value
from ...inputs.declare import choice, flag, items, part, quantity
from .concrete import ConcreteBuilding
from .details import Cover, FormBlocks, Foundation, Lintels, Splices
from .storey import Storey

CONSTRUCTIONS = {
    "block": (
        "補強コンクリートブロック造",
        "Reinforced concrete block",
        *("補強ブロック造", "補強CB造", "reinforced-block"),
    ),
    "form-block": ("第1種型わくブロック造", "Form block, type 1", "第1種型枠ブロック造", "form-block-1"),
    "form-block-2": ("第2種型わくブロック造", "Form block, type 2", "第2種型枠ブロック造"),
    "wall-rc": ("壁式鉄筋コンクリート造", "Wall-type reinforced concrete", "壁式RC造", "壁式構造", "WRC造"),
    "wall-lwc": ("壁式鉄筋軽量コンクリート造", "Wall-type lightweight concrete", "軽量壁式構造"),
    "wall-precast": ("壁式プレキャスト鉄筋コンクリート造", "Wall-type precast concrete", "WPC造"),
}
_WORKS = {
    "block": ("block-1964", "bsl-order"),
    "form-block": ("formblock-1964", "bsl-order"),
    "form-block-2": ("formblock-1964", "bsl-order"),
    "wall-rc": ("wall-rc-1964", "bsl-order", "notice-1026"),
    "wall-lwc": ("wall-lwc-1964", "bsl-order", "notice-1026"),
    "wall-precast": ("bsl-order", "notice-1026"),
}


class _BuildingOutline(Subject):
    construction: Choice = choice(
        "構造",
        "Construction",
        CONSTRUCTIONS,
        ambiguous=("型わくブロック造", "型枠ブロック造"),
        help=(
            "型わくブロック造の第1種はブロックも耐力壁の一部とし、第2種はブロックを型わくとしてだけ使います。",
            "In type 1 form block the blocks are part of the bearing wall; in type 2 they are only formwork.",
        ),
        primary=True,
        aliases=("構造種別",),
    )
    block_class: Choice = choice(
        "ブロックの種別",
        "Block class",
        {key: (f"{key}種", f"Class {key}") for key in "ABC"},
        help=(
            "補強ブロック造の耐力壁に使うブロックの JIS の種別。",
            "The JIS class of a block building's wall blocks.",
        ),
        primary=True,
    )
    eaves_height: Value = quantity(
        "軒の高さ",
        "Eaves height",
        "H_e",
        "m",
        (1, 60),
        help=("地盤面から。パラペットは含めません。", "From the ground, without the parapet."),
        primary=True,
        aliases=("軒高",),
    )
    parapet_height: Value = quantity(
        "パラペットの高さ", "Parapet height", "H_p", "m", (0, 6), help=("なければ 0。", "0 if none."), primary=True
    )
    storeys: Items[Storey] = items(
        "階",
        "Storeys",
        Storey,
        help=("最上階まで、すべての階を挙げます。", "List every storey, up to the top one."),
        primary=True,
    )
    height: Value = quantity(
        "建物の高さ",
        "Building height",
        "H",
        "m",
        (1, 70),
        help=("小さな建物の適用除外に使います。", "It decides the exemptions for small buildings."),
    )
    residential: Cond = flag("居住の用に供する", "People live in it")
    foundation: Foundation = part("布基礎・基礎ばり", "Strip footing or foundation beam", Foundation)
    lintels: Lintels = part("まぐさ", "Lintels", Lintels)
    splices: Splices = part("壁の鉄筋の継手と定着", "Laps and anchorage of wall bars", Splices)
    cover: Cover = part("かぶり厚さ", "Cover", Cover)
    form_blocks: FormBlocks = part("型わくブロック", "Form blocks", FormBlocks)


# Fields appear from the last base to the first.
class WallBuilding(ConcreteBuilding, _BuildingOutline):
    kind = "wall-building"
    label = Text("壁式の建物", "Bearing-wall building")
    description = Text(
        "補強ブロック造、型わくブロック造、壁式鉄筋コンクリート造の建物。",
        "A building of reinforced block, form block or wall-type reinforced concrete.",
    )

    def default_works(self) -> tuple[str, ...]:
        keys = [self.construction.key] if self.construction.key else _WORKS
        return tuple(dict.fromkeys(work for key in keys for work in _WORKS[key]))

    def problems(self) -> Iterator[Problem]:
        if (self.height < self.eaves_height).holds:
            yield Problem(("height",), Text("軒の高さより低くなっています。", "is less than the eaves height"))
        elif (self.height < self.eaves_height + self.parapet_height).holds:
            cause = Text("軒の高さとパラペットの合計より低くなっています。", "is less than the eaves and the parapet")
            yield Problem(("height",), cause)
        yield from self._core_problems()
        numbers = [storey.number for storey in self.storeys.given]
        for index, number in enumerate(numbers):
            if number in numbers[:index]:
                cause = Text(f"{number} 階が2回あります。", f"level {number} is listed twice")
                yield Problem(("storeys", index, "level"), cause)
        # The tables count from the top, so a storey that is left out would move the others to the wrong row.
        expected = range(min([1, *numbers]), max([1, *numbers]) + 1)
        if self.storeys.is_given and (absent := ", ".join(str(n) for n in expected if n and n not in numbers)):
            cause = Text(
                f"{absent} 階がありません。level だけでもよいので、すべての階を挙げてください。",
                f"level {absent} is missing: list every storey, if only by its level",
            )
            yield Problem(("storeys",), cause)

    def _core_problems(self) -> Iterator[Problem]:
        shells = 2 * self.form_blocks.shell_thickness
        cause = Text(
            "打込みコンクリートと両側の肉厚の合計より薄くなっています。", "is less than its core and two shells"
        )
        for index, storey in enumerate(self.storeys.given if shells.is_given else ()):
            for place, wall in enumerate(storey.walls.given):
                core = (storey if storey.states("core_thickness") else wall).core_thickness
                if core.is_given and (core + shells > wall.thickness).holds:
                    yield Problem(("storeys", index, "walls", place, "thickness"), cause)
