"""A lot of hollow concrete blocks: how it was made, and the test results of its specimens."""

from collections.abc import Iterator
from typing import Any

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Choice, Cond, Items, Part, Subject, Value
from ..inputs.declare import centimetres, choice, count, flag, items, mistakable, part, quantity
from ._faults import either, fault
from ._laboratory import Grading, percentage, sieve

_ONE_EACH = ("試験体ごとに1つ。例: 45; 47; 44", "One for each specimen, as in 45; 47; 44")
_SAME_SIZE = 0.1  # specimens further than this share from the nominal thickness are of another block


def _results(ja: str, en: str, symbol: str, unit: str, plausible: tuple[float, float], primary: bool = False) -> Any:
    return items(ja, en, quantity(ja, en, symbol, unit, plausible), help=_ONE_EACH, primary=primary)


def _cavities(ja: str, en: str, symbol: str) -> Any:
    return items(ja, en, centimetres(ja, en, symbol, (0, 29), 15), help=_ONE_EACH)


class BlockGrading(Grading):
    sieve_10: Value = sieve("10")
    sieve_5: Value = sieve("5")
    sieve_2_5: Value = sieve("2.5")
    sieve_1_2: Value = sieve("1.2")
    sieve_0_6: Value = sieve("0.6")
    sieve_0_3: Value = sieve("0.3")
    sieve_0_15: Value = sieve("0.15")


class CuringPeriod(Part):
    temperature: Value = quantity("温度", "Temperature", "T", "degC", (-30, 200))
    duration: Value = quantity("時間", "Duration", "t", "h", (0, 5000))


class BendingTest(Part):
    load: Value = quantity("破壊荷重", "Breaking load", "P", "kg", (10, 20_000))
    height: Value = quantity("ブロックの高さ", "Height of the block", "H", "cm", (5, 49))
    face_shell: Value = quantity("フェースシェルの平均厚さ", "Mean face shell thickness", "t", "cm", (0.5, 9))


class AbsorptionTest(Part):
    as_received: Value = quantity("そのままの重量", "Weight as received", "W_0", "kg", (0.5, 60))
    immersed: Value = quantity("水中重量", "Weight in water", "W_1", "kg", (0, 60))
    saturated: Value = quantity("飽水重量", "Saturated weight", "W_2", "kg", (0.5, 60))
    dry: Value = quantity("乾燥重量", "Dry weight", "W_3", "kg", (0.5, 60))

    def problems(self) -> Iterator[Problem]:
        yield from fault(self.dry >= self.saturated, "dry", "飽水重量より小さいはずです。", "must be below saturated")
        yield from fault(self.immersed >= self.dry, "immersed", "乾燥重量より小さいはずです。", "must be below dry")
        yield from fault(self.as_received < self.dry, "as_received", "乾燥重量を下回っています。", "is below dry")


class BlockLot(Subject):
    kind = "block-lot"
    label = Text("コンクリートブロックのロット", "Lot of concrete blocks")
    description = Text(
        "空洞コンクリートブロックの1ロット。試験体の結果と製造の記録から合否を調べます。",
        "One lot of hollow concrete blocks, accepted or not by its specimens and its record of manufacture.",
    )

    block_class: Choice = choice(
        "ブロックの種別", "Class", {key: (f"{key}種", f"Class {key}") for key in "ABC"}, primary=True
    )
    shape: Choice = choice(
        "形状",
        "Shape",
        {
            "basic": ("基本ブロック", "Basic", "基本"),
            "horizontal-bar": ("横筋用ブロック", "For horizontal bars", "横筋用"),
            "full-size": ("基本と同じ大きさの異形", "Special, of the basic size", "すみ用"),
            "special": ("その他の異形", "Special, of another size", "半切"),
        },
        primary=True,
    )
    thickness: Value = quantity("呼び厚さ", "Nominal thickness", "t_0", "mm", (50, 400), primary=True)
    sigma_known: Cond = flag(
        "工場の実績から標準偏差が分かっている",
        "The factory's records give the standard deviation",
        help=("必要な試験体の数がこれで決まります。", "This sets how many specimens are needed."),
        primary=True,
    )
    strengths: Items[Value] = items(
        "圧縮強さ",
        "Compressive strengths",
        quantity("圧縮強さ", "Compressive strengths", "X", "kg/cm2", (1, 600)),
        help=(
            "正味断面でなく、空洞を含む全断面積あたりの値。" + _ONE_EACH[0],
            "On the gross area with its cavities, not the net area. " + _ONE_EACH[1],
        ),
        primary=True,
    )
    strength_sigma: Value = mistakable(
        quantity("圧縮強さの標準偏差", "Standard deviation of strength", "σ", "kg/cm2", (0.1, 100)), "N/mm2", 0.1
    )
    specific_gravities: Items[Value] = _results("気乾かさ比重", "Specific gravities", "ρ", "", (0.3, 3.5), primary=True)
    crushing_loads: Items[Value] = items(
        "圧縮試験の最大荷重",
        "Peak loads",
        mistakable(quantity("圧縮試験の最大荷重", "Peak loads", "P", "kg", (500, 500_000)), "N", 10_000),
        help=("試験体ごとに1つ。例: 41.5 t; 43 t; 40.8 t", "One for each specimen, as in 41.5 t; 43 t; 40.8 t"),
    )
    gross_area: Value = quantity(
        "加圧全断面積",
        "Gross loaded area",
        "A_g",
        "cm2",
        (50, 2000),
        help=("空洞を含む、長さ×厚さ。", "Length times thickness, cavities included."),
    )
    net_area: Value = quantity("横筋用ブロックの加圧正味面積", "Net area of a bar block", "A_n", "cm2", (20, 2000))
    basic_net_area: Value = quantity(
        "同寸の基本ブロックの加圧正味面積", "Net area of a basic block of its size", "A_b", "cm2", (20, 2000)
    )
    weights: Items[Value] = _results("気乾重量", "Air-dry weights", "W", "kg", (0.5, 60))
    net_volume: Value = quantity("正味体積", "Net volume", "V", "L", (0.5, 30))
    lengths: Items[Value] = _results("長さ", "Lengths", "l", "mm", (50, 900))
    heights: Items[Value] = _results("高さ", "Heights", "h", "mm", (50, 500))
    thicknesses: Items[Value] = _results("厚さ", "Thicknesses", "t", "mm", (50, 400))
    cavity_areas: Items[Value] = _results("縦筋用空洞の断面積", "Areas of the vertical cavity", "A_v", "cm2", (0, 500))
    cavity_widths: Items[Value] = _cavities("縦筋用空洞の最小幅", "Widths of the vertical cavity", "b_v")
    groove_sizes: Items[Value] = _cavities("横筋用空洞の最小径", "Sizes of the horizontal cavity", "b_h")
    face_shells: Items[Value] = _results("表に出る部分の肉厚", "Exposed shells", "t_f", "mm", (6, 150))
    webs: Items[Value] = _results("その他の部分の肉厚", "Other webs", "t_w", "mm", (6, 150))
    blocks_inspected: Value = count("外観を調べた個数", "Blocks inspected for appearance", "n", (0, 10_000))
    blocks_defective: Value = count("外観が不合格の個数", "Blocks of faulty appearance", "n_d", (0, 10_000))
    waterproof: Cond = flag("防水ブロックである", "They are waterproof blocks")
    water_drops: Items[Value] = _results("透水試験の水面の低下", "Drops of the water level", "Δh", "cm", (0, 20))
    absorption_tests: Items[AbsorptionTest] = items("吸水試験", "Absorption tests", AbsorptionTest)
    moisture_sigma: Value = quantity("含湿率比の標準偏差", "Standard deviation of moisture", "σ", "%", (0.1, 50))
    absorption_sigma: Value = quantity(
        "吸水量の標準偏差", "Standard deviation of absorption", "σ", "g/cm3", (0.0001, 0.5)
    )
    bending_tests: Items[BendingTest] = items("曲げ試験", "Bending tests", BendingTest)
    aggregate: Choice = choice(
        "骨材",
        "Aggregate",
        {
            "river": ("川砂・川砂利だけ", "River sand and gravel only"),
            "hard": ("砕石などの硬質骨材だけ", "Other hard aggregate only", "砕石"),
            "cinder": ("石炭がら類を含む", "With cinders", "石炭がら"),
            "light": ("その他の軽量骨材を含む", "With other light aggregate", "軽石"),
        },
    )
    grading: BlockGrading = part("骨材の粒度", "Grading of the aggregate", BlockGrading)
    so3: Value = percentage("骨材の無水硫酸（SO₃）", "Sulphate (SO₃) in the aggregate", "SO3")
    so3_test_omitted: Cond = flag("無水硫酸の試験を省略した", "The sulphate test was omitted")
    ignition_loss: Value = percentage("石炭がらの強熱減量", "Ignition loss of the cinders", "LOI")
    cement_content: Value = quantity(
        "セメント量",
        "Cement content",
        "C",
        "kg/m3",
        (50, 900),
        help=("正味体積あたり。添加材は含めません。", "Per net volume, without fly ash or other additions."),
    )
    blocks_per_bag: Value = quantity("セメント1袋あたりの個数", "Blocks per bag of cement", "N", "", (1, 500))
    special_curing: Cond = flag("オートクレーブなどの特殊養生による", "It was autoclaved or otherwise specially cured")
    initial_curing: Value = quantity(
        "初期養生の度時",
        "Degree-hours of first curing",
        "M_1",
        "degC.h",
        (0, 100_000),
        help=("湿度ほぼ 100% の室内での、温度×時間。", "Temperature times hours, indoors near 100% humidity."),
    )
    total_curing: Value = quantity(
        "多湿養生の通算の度時",
        "Degree-hours of all moist curing",
        "M",
        "degC.h",
        (0, 100_000),
        help=("初期養生を含みます。省くと養生の記録から求めます。", "With the first curing. Or give the curing log."),
    )
    curing_log: Items[CuringPeriod] = items("成形からの多湿養生の記録", "Log of all moist curing", CuringPeriod)
    storage: Value = quantity("養生後の保存日数", "Days of storage after curing", "t_s", "day", (0, 3650))
    steam_cured: Cond = flag("常圧の蒸気養生を行った", "It was steam-cured at normal pressure")
    steam_rise: Value = quantity("蒸気養生の昇温速度", "Rate of heating", "r", "degC/h", (0, 200))
    steam_peak: Value = quantity("蒸気養生の最高温度", "Peak temperature", "T_max", "degC", (0, 200))
    in_hokkaido: Cond = flag("北海道内で使う", "They are for use in Hokkaido")
    solid: Cond = flag("空洞のないブロックである", "They are solid blocks")

    def default_works(self) -> tuple[str, ...]:
        return ("jis-a5406",)

    def problems(self) -> Iterator[Problem]:
        yield from either(self, "strengths", "crushing_loads")
        yield from either(self, "specific_gravities", "weights")
        yield from either(self, "cement_content", "blocks_per_bag")
        yield from either(self, "total_curing", "curing_log")
        has_sigma = self.strength_sigma.is_given or self.moisture_sigma.is_given or self.absorption_sigma.is_given
        has_steam = self.steam_rise.is_given or self.steam_peak.is_given
        is_hotter = any((period.temperature > self.steam_peak).holds for period in self.curing_log.given)
        # A special block has no tolerance to hold it to the nominal thickness, which picks its row of Table 4.
        is_other_size = self.shape.is_("special").holds and any(
            (abs(size - self.thickness) > self.thickness * _SAME_SIZE).holds for size in self.thicknesses.given
        )
        clashes = (
            (is_hotter, "steam_peak", "curing_log"),
            (is_other_size, "thickness", "thicknesses"),
            ((self.initial_curing > self.total_curing).holds, "initial_curing", "total_curing"),
            (self.solid.holds and bool(self.cavity_widths.given), "solid", "cavity_widths"),
            (self.sigma_known.holds is False and has_sigma, "sigma_known", "…_sigma"),
            (self.so3_test_omitted.holds and self.so3.is_given, "so3_test_omitted", "so3"),
            (self.steam_cured.holds is False and has_steam, "steam_cured", "steam_rise, steam_peak"),
            (self.solid.holds and bool(self.cavity_areas.given), "solid", "cavity_areas"),
            ((self.blocks_defective > self.blocks_inspected).holds, "blocks_defective", "blocks_inspected"),
            ((self.net_area > self.gross_area).holds, "net_area", "gross_area"),
            ((self.basic_net_area > self.gross_area).holds, "basic_net_area", "gross_area"),
        )
        for is_wrong, field, other in clashes:
            yield from fault(is_wrong, field, f"{other} と両立しません。", f"contradicts {other}")
