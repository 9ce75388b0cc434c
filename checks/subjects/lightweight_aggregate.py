"""A fine or coarse light aggregate for structural concrete, with its test results or the readings behind them."""

from collections.abc import Iterator

from ...ontology.errors import Problem
from ...ontology.text import Text
from ..authoring import Choice, Cond, Items, Part, Subject, Value, is_left_out
from ..inputs.declare import choice, count, flag, items, part, quantity
from ._faults import either, fault
from ._laboratory import Chemistry, Grading, percentage, sieve, washing_loss

TRIALS = 2  # the mixes between which strength is interpolated


class Readings(Part):
    @property
    def is_given(self) -> bool:
        return not is_left_out(self)


class AggregateGrading(Grading):
    sieve_25: Value = sieve("25")
    sieve_20: Value = sieve("20")
    sieve_10: Value = sieve("10")
    sieve_5: Value = sieve("5")
    sieve_0_3: Value = sieve("0.3")
    wash_loss: Value = washing_loss()


class RiverSand(Grading):
    sieve_5: Value = sieve("5")
    sieve_2_5: Value = sieve("2.5")
    sieve_1_2: Value = sieve("1.2")
    sieve_0_6: Value = sieve("0.6")
    sieve_0_3: Value = sieve("0.3")
    sieve_0_15: Value = sieve("0.15")
    wash_loss: Value = washing_loss()
    clean: Cond = flag("清浄で、有機不純物の試験に合格する", "It is clean and passes the colour test")


class RiverGravel(Grading):
    sieve_25: Value = sieve("25")
    sieve_20: Value = sieve("20")
    sieve_10: Value = sieve("10")
    sieve_5: Value = sieve("5")
    specific_gravity: Value = quantity("見掛け比重", "Specific gravity", "ρ", "", (1, 3.5))
    clean: Cond = flag("清浄である", "It is clean")


class Titration(Readings):
    dry_weight: Value = quantity("試料の絶乾重量", "Dry weight of the sample", "W", "g", (100, 1000))
    extract: Value = quantity("滴定した上澄液の量", "Extract titrated", "V", "mL", (1, 500))
    titrant: Value = quantity("硝酸銀溶液の消費量", "Silver nitrate used", "A", "mL", (0, 200))
    blank_titrant: Value = quantity("水だけの滴定での消費量", "Silver nitrate used by the blank", "B", "mL", (0, 200))


class Pycnometer(Readings):
    weight: Value = quantity(
        "0.15 mm 以上の試料の重量", "Weight of the sample of 0.15 mm and over", "W", "g", (10, 999)
    )
    soaked_level: Value = quantity("24時間後の油面の読み", "Oil level after soaking", "A_0", "mL", (0, 2000))
    oil_level: Value = quantity("置換後の油面の読み", "Final oil level", "B", "mL", (0, 2000))
    water_level: Value = quantity("置換後の水面の読み", "Final water level", "A", "mL", (0, 2000))
    powder_share: Value = percentage("0.15 mm 未満の微粉の重量の割合", "Share of powder under 0.15 mm", "p")
    powder_gravity: Value = quantity("微粉の見掛け比重", "Specific gravity of the powder", "ρ_p", "", (0.3, 3.5))

    def problems(self) -> Iterator[Problem]:
        has_no_volume = self.soaked_level <= self.oil_level - self.water_level
        yield from fault(self.oil_level < self.water_level, "oil_level", "水面より下です。", "is below water_level")
        yield from fault(has_no_volume, "soaked_level", "骨材の容積が残りません。", "leaves the aggregate no volume")


class SoundnessTest(Readings):
    before: Value = quantity("試験前の重量", "Weight before", "W_0", "g", (10, 20_000))
    after: Value = quantity("試験後の重量", "Weight after", "W_1", "g", (0, 20_000))

    def problems(self) -> Iterator[Problem]:
        yield from fault(self.after > self.before, "after", "試験前をこえています。", "exceeds before")


class Trial(Part):
    cement: Value = quantity("セメント量", "Cement content", "C", "kg/m3", (100, 900))
    strength: Value = quantity("4週圧縮強さ", "28-day strength", "F", "kg/cm2", (5, 900))
    flow: Value = quantity("フロー（モルタル）", "Flow of a mortar", "f", "mm", (100, 300))
    slump: Value = quantity("スランプ（コンクリート）", "Slump of a concrete", "s", "cm", (0, 30))


class LightweightAggregate(Chemistry, Subject):
    kind = "lightweight-aggregate"
    label = Text("軽量骨材", "Lightweight aggregate")
    description = Text(
        "構造用の軽量の細骨材か粗骨材1種類。試験の結果か、その元の読みのどちらかを入れます。",
        "One fine or coarse light aggregate for structural concrete. Give each test's result, or its readings.",
    )

    fraction: Choice = choice(
        "細骨材・粗骨材の別", "Fraction", {"fine": ("細骨材", "Fine"), "coarse": ("粗骨材", "Coarse")}, primary=True
    )
    material: Choice = choice(
        "材料",
        "Material",
        {
            "pumice": ("軽石・溶岩", "Pumice or lava", "軽石", "溶岩", "火山れき", "lava"),
            "cinder": ("石炭がら", "Cinders", "石炭ガラ", "炭がら"),
            "cinder-like": ("石炭がらに類するもの", "Similar to cinders"),
            "slag": ("膨張スラグとその類", "Expanded slag or similar", "膨張スラグ"),
            "other": ("その他", "Other"),
        },
        primary=True,
    )
    specific_gravity: Value = quantity("見掛け比重", "Apparent specific gravity", "ρ", "", (0.1, 3.5), primary=True)
    strength_ratio: Value = quantity("強さの比率", "Strength ratio", "r", "%", (2, 250), primary=True)
    soundness_loss: Value = quantity("安定性減量", "Soundness loss", "L", "%", (0, 100), primary=True)
    gravity_type: Choice = choice(
        "表示された比重の種別", "Declared type", {key: (f"{key}種", f"Type {key}") for key in "123"}
    )
    strength_grade: Choice = choice(
        "表示された強さの級", "Declared grade", {key: (f"{key}級", f"Grade {key}") for key in "ABC"}
    )
    soundness_class: Choice = choice(
        "表示された安定性の区分",
        "Declared soundness class",
        {"ko": ("甲", "Kō"), "otsu": ("乙", "Otsu"), "hei": ("丙", "Hei")},
    )
    freeze_thaw_proven: Cond = flag("そのコンクリートが凍結融解試験に耐えた", "Its concrete passed a freeze-thaw test")
    chloride_risk: Cond = flag("塩化物を含むおそれがある", "It may hold chloride")
    organic_risk: Cond = flag("有機不純物を含むおそれがある", "It may hold organic matter")
    darker_than_standard: Cond = flag(
        "有機不純物の試験液が標準色より濃い", "The colour test is darker than the standard"
    )
    grading: AggregateGrading = part("粒度", "Grading", AggregateGrading)
    sample_modulus: Value = quantity(
        "購入時の見本の粗粒率", "Fineness modulus of the purchase sample", "FM_0", "", (0.5, 9)
    )
    site_moduli: Items[Value] = items(
        "工事中の粗粒率", "Fineness moduli during the works", quantity("粗粒率", "Fineness modulus", "FM", "", (0.5, 9))
    )
    modulus_agreed: Cond = flag(
        "粗粒率の変動について協定がある", "The parties agreed otherwise on the fineness modulus"
    )
    titration: Titration = part("塩分の滴定", "Chloride titration", Titration)
    pycnometer: Pycnometer = part("比重びんの読み", "Pycnometer readings", Pycnometer)
    soundness_test: SoundnessTest = part("安定性試験", "Soundness test", SoundnessTest)
    soundness_cycles: Value = count("安定性試験の回数", "Cycles of the soundness test", "n", (1, 50))
    tested_together: Cond = flag(
        "細骨材と粗骨材の強さを同時に試験した", "Fine and coarse were tested for strength together"
    )
    light_trials: Items[Trial] = items("軽量骨材の試し練り（2通り）", "The two trial mixes with it", Trial)
    ordinary_trials: Items[Trial] = items("普通骨材の試し練り（2通り）", "The two ordinary trial mixes", Trial)
    cement_strength: Value = quantity(
        "基準のセメントの4週強さ", "Strength of the reference cement", "K", "kg/cm2", (100, 900)
    )
    ordinary_portland: Cond = flag(
        "基準のセメントは JIS の普通ポルトランドである", "That cement is ordinary Portland to its JIS"
    )
    river_sand: RiverSand = part("基準の川砂", "Reference sand", RiverSand)
    river_gravel: RiverGravel = part("基準の川砂利", "Reference gravel", RiverGravel)
    for_blocks: Cond = flag("コンクリートブロック用である", "It is for concrete blocks")

    def default_works(self) -> tuple[str, ...]:
        return ("jis-a5002",)

    def problems(self) -> Iterator[Problem]:
        yield from either(self, "nacl", "titration")
        yield from either(self, "specific_gravity", "pycnometer")
        yield from either(self, "soundness_loss", "soundness_test")
        if self.strength_ratio.is_given and any(trial.strength.is_given for trial in self.light_trials.given):
            cause = Text(
                "試し練りの強さとどちらか一方だけを入れてください。", "give either this or the trials' strengths"
            )
            yield Problem(("strength_ratio",), cause)
        for field in ("light_trials", "ordinary_trials"):
            trials: tuple[Trial, ...] = getattr(self, field).given
            if len(trials) > TRIALS or (len(trials) == TRIALS and trials[0].cement.equals(trials[1].cement).holds):
                cause = Text("セメント量の違う2通りを入れてください。", "give two mixes of different cement content")
                yield Problem((field,), cause)
