"""A building, or a part of one, in reinforced lightweight concrete."""

from collections.abc import Iterator
from typing import Any, Unpack

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Bars, Choice, Cond, Items, Part, Placed, Subject, Value
from ..inputs.declare import Common, bars, centimetres, choice, count, flag, items, mistakable, part, quantity, words
from ._faults import fault
from ._laboratory import Chemistry, Grading, sieve


class LightSand(Grading, Chemistry):
    sieve_5: Value = sieve("5")
    sieve_0_3: Value = sieve("0.3")


class LightGravel(Grading, Chemistry):
    sieve_25: Value = sieve("25")
    sieve_20: Value = sieve("20")
    sieve_10: Value = sieve("10")
    sieve_5: Value = sieve("5")


class Lap(Part):
    name: str = words("名称", "Name")
    use: Choice = choice("種類", "Use", {"lap": ("重ね継手", "Lap", "継手"), "anchorage": ("定着", "Anchorage")})
    bar: Bars = bars(
        "鉄筋", "Bar", help=("径の違う継手は D13+D16 のように書きます。", "Write a lap of two sizes as D13+D16.")
    )
    length: Value = centimetres("長さ", "Length", "l", (1, 299))
    hooked: Cond = flag("フックがある", "It is hooked")
    key_location: Cond = flag(
        "応力の大きい箇所にある",
        "It is at a highly stressed place",
        help=(
            "継手は、引張の大きい主筋と、耐力壁の端部・隅角部・開口まわり。"
            "定着は、はりの引張筋を柱へ、耐力壁をはりへ、および開口まわりの鉄筋。",
            "Laps: main bars in high tension, and the ends, corners and opening edges of bearing walls. "
            "Anchorage: beam tension bars into columns, bearing walls into beams, and bars around their openings.",
        ),
    )

    def problems(self) -> Iterator[Problem]:
        # The thinner bar governs only the bar that it is lapped with.
        is_group = (self.bar.count > 2) & (self.bar.smallest < self.bar.largest)
        yield from fault(
            is_group, "bar", "径の違う鉄筋は、継手1組ずつ入れてください。", "give mixed sizes one pair at a time"
        )


class Face(Part):
    name: str = words("名称", "Name")
    member: Choice = choice(
        "部位",
        "Member",
        {
            "slab": ("床", "Slab"),
            "non-bearing-wall": ("耐力壁以外の壁", "Non-bearing wall", "非耐力壁"),
            "bearing-wall": ("耐力壁", "Bearing wall"),
            "column": ("柱", "Column"),
            "beam": ("はり", "Beam", "梁"),
        },
    )
    outdoors: Cond = flag("屋外に面する", "It faces outdoors")
    finished: Cond = flag("耐久上有効な仕上げがある", "It has a finish that protects the bars")
    cover: Value = centimetres("かぶり厚さ", "Cover", "c", (0, 15), 8)


def _stress(ja: str, en: str, symbol: str, most: float, **common: Unpack[Common]) -> Any:
    """Any stress in N/mm2 would be plausible in kg/cm2, and ten times too low."""
    return mistakable(quantity(ja, en, symbol, "kg/cm2", (0, most), **common), "N/mm2", 0.01)


class Stresses(Part):
    compression: Value = _stress("圧縮応力度", "Compression", "σ_c", 500)
    tension: Value = _stress(
        "引張応力度",
        "Tension",
        "σ_t",
        100,
        help=("コンクリートに引張を負担させなければ 0。", "0 where the concrete is not relied on in tension."),
    )
    shear: Value = _stress("せん断応力度", "Shear", "τ", 100)
    bond: Value = _stress("付着応力度", "Bond", "τ_a", 100)


class LwcStructure(Subject):
    kind = "lwc-structure"
    label = Text("鉄筋軽量コンクリート造", "Lightweight concrete structure")
    description = Text(
        "現場打ちの軽量コンクリートによる建物やその部分。規模、骨材、調合、継手、かぶり、応力度を調べます。",
        "A building or part in in-situ lightweight concrete: its size, aggregate, mix, laps, cover and stresses.",
    )

    concrete_type: Choice = choice(
        "軽量コンクリートの種別",
        "Type of concrete",
        {"1": ("第1種", "Type 1", "1種"), "2": ("第2種", "Type 2", "2種")},
        help=("第1種は軽砂、第2種は普通の砂を使います。", "Type 1 has light sand; type 2 has ordinary sand."),
        primary=True,
    )
    strength: Value = quantity("設計用4週圧縮強度", "Design strength", "F", "kg/cm2", (25, 600), primary=True)
    storeys: Value = count("地上階数", "Storeys above ground", "n", (1, 60), primary=True)
    eaves_height: Value = quantity("軒の高さ", "Eaves height", "H", "m", (1, 99), primary=True)
    parapet_height: Value = quantity(
        "パラペットの高さ", "Parapet height", "h_p", "m", (0, 9), help=("なければ 0。", "0 if none."), primary=True
    )
    touches_soil_or_water: Cond = flag("土や水に常に接する部分がある", "Part of it always touches soil or water")
    unreinforced: Cond = flag("鉄筋も鉄骨もない", "It has no reinforcement at all")
    cement: Choice = choice(
        "セメント",
        "Cement",
        {
            "portland": ("ポルトランドセメント", "Portland", "ポルトランド"),
            "blended-a": ("A種の混合セメント", "Blended, grade A", "高炉A種", "シリカA種", "フライアッシュA種"),
            "blended-other": ("その他の混合セメント", "Blended, another grade"),
        },
        help=("混合セメントは高炉、シリカ、フライアッシュ。", "Blended means blast-furnace, silica or fly-ash."),
    )
    cement_content: Value = quantity("セメント量", "Cement content", "C", "kg/m3", (100, 900))
    cement_strength: Value = quantity("セメントの4週強さ", "Strength of the cement", "K", "kg/cm2", (100, 900))
    water_cement_ratio: Value = quantity("水セメント比", "Water-cement ratio", "w_c", "%", (20, 150))
    gravel_type: Choice = choice(
        "軽砂利の種類",
        "Kind of light gravel",
        {
            "fine-pored": ("気泡の細かい火山れき", "Fine-pored volcanic gravel"),
            "obsidian": ("黒曜石焼成品", "Fired obsidian"),
            "cinder": ("溶融状炭がら", "Fused cinder"),
            "coarse-pored": ("気泡の粗い火山れき", "Coarse-pored volcanic gravel"),
            "slag": ("膨張スラグ", "Expanded slag"),
            "vermiculite": ("ひる石焼成品", "Fired vermiculite"),
            "other": ("その他", "Other"),
        },
    )
    sand_gravity: Value = quantity("砂の平均見掛け比重", "Mean specific gravity of the sand", "ρ_s", "", (0.2, 3.5))
    sand: LightSand = part("軽砂（第1種）", "Light sand (type 1)", LightSand)
    gravel: LightGravel = part("軽砂利", "Light gravel", LightGravel)
    laps: Items[Lap] = items("継手と定着", "Laps and anchorages", Lap)
    covers: Items[Face] = items("部位ごとのかぶり", "Cover, by member", Face)
    long_term: Stresses = part("長期の最大応力度", "Greatest long-term stresses", Stresses)
    short_term: Stresses = part(
        "短期の最大応力度",
        "Greatest short-term stresses",
        Stresses,
        help=("長期の分を含めた値。", "With the long-term stresses included."),
    )

    def default_works(self) -> tuple[str, ...]:
        return ("lwc-1964",)

    def each_lap(self) -> Iterator[Placed[Lap]]:
        return (Placed(lap, {"lap": lap.name or number}) for number, lap in enumerate(self.laps, 1))

    def each_face(self) -> Iterator[Placed[tuple["LwcStructure", Face]]]:
        return (Placed((self, face), {"face": face.name or number}) for number, face in enumerate(self.covers, 1))

    def problems(self) -> Iterator[Problem]:
        for name in Stresses.specs:
            if (getattr(self.short_term, name) < getattr(self.long_term, name)).holds:
                cause = Text(
                    "長期の値を下回っています。長期の分を含めてください。", "is below long_term, which it includes"
                )
                yield Problem(("short_term", name), cause)
        yield from fault(
            self.laps.is_given and not self.laps.given,
            "laps",
            "継手か定着を1つ以上入れるか、項目を省いてください。",
            "list at least one lap or anchorage, or leave it out",
        )
        yield from fault(
            self.covers.is_given and not self.covers.given,
            "covers",
            "部位を1つ以上入れるか、項目を省いてください。",
            "list at least one member, or leave it out",
        )
        yield from fault(
            self.unreinforced.holds and bool(self.laps.given or self.covers.given),
            "unreinforced",
            "継手やかぶりの入力と両立しません。",
            "contradicts the laps or covers that are given",
        )
