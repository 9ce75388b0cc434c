"""Fields that RC beams, columns and joints have in common."""

from typing import Any

from ..authoring import Part, Value
from ..inputs.declare import flag, part, quantity


class BeamForces(Part):
    moment: Value = quantity(
        "曲げモーメント",
        "Moment",
        "M",
        "kN.m",
        (-100_000, 100_000),
        help=(
            "部材の最大値。せん断スパン比にも使います。",
            "The member's greatest. It also sets the shear span ratio.",
        ),
        primary=True,
        aliases=("曲げ", "モーメント"),
    )
    shear: Value = quantity(
        "せん断力",
        "Shear",
        "Q",
        "kN",
        (-30_000, 30_000),
        help=("部材の最大値。", "The member's greatest."),
        primary=True,
    )

    @property
    def greatest(self) -> tuple[Value, Value]:
        """The moment and the shear that set the shear span ratio."""
        return self.moment, self.shear


class ColumnForces(BeamForces):
    axial: Value = quantity(
        "軸方向力",
        "Axial force",
        "N",
        "kN",
        (-100_000, 200_000),
        help=("圧縮が正、引張が負。", "Compression is positive, tension negative."),
        primary=True,
        aliases=("軸力",),
    )


def long_term_field(forces: type[Part]) -> Any:
    return part("長期", "Long-term forces", forces, "_L", primary=True, aliases=("長期応力",))


def short_term_field(forces: type[Part]) -> Any:
    words = ("長期の応力を含めた値。", "They include the long-term ones.")
    return part("短期", "Short-term forces", forces, "_S", help=words, primary=True, aliases=("短期応力",))


def size_field(ja: str, en: str, symbol: str, *aliases: str) -> Any:
    """A side of a section."""
    return quantity(ja, en, symbol, "mm", (100, 6000), primary=True, aliases=aliases)


def length_field(ja: str, en: str, symbol: str, help: tuple[str, str], *aliases: str) -> Any:
    """A span or a height."""
    return quantity(ja, en, symbol, "mm", (300, 50_000), help=help, aliases=aliases)


def clear_spacing_field() -> Any:
    words = (
        "隣り合う主筋の表面間の最小距離。段と段の間も含みます。",
        "The least gap between bars, between layers too.",
    )
    return quantity("主筋のあき", "Clear spacing of main bars", "s_c", "mm", (0, 2000), help=words, aliases=("あき",))


def ultimate_shear_field() -> Any:
    return flag(
        "終局せん断強度でせん断破壊に対する安全性を確かめた",
        "Safety against shear failure is shown by ultimate strength",
        help=("二次設計を別に行った場合。", "By a separate, second-stage design."),
    )


def special_study_field() -> Any:
    return flag(
        "せん断補強筋の仕様は特別な調査・研究で確かめた",
        "A special study supports the detailing of the shear reinforcement",
    )


def shear_tested_field() -> Any:
    return flag("せん断補強の効果を実験で確かめた", "Tests show the shear reinforcement to be adequate")


def minor_field() -> Any:
    return flag(
        "軽微な部材である",
        "The member is a minor one",
        help=("細いせん断補強筋が認められます。", "It may then have thinner shear reinforcement."),
    )
