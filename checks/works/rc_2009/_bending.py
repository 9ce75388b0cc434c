"""What beams, columns and walls report alike about their sections."""

from collections.abc import Iterator

from ...authoring import Outcome, Provision, Value, report

ALLOWABLE = ("許容曲げモーメント", "Allowable moment")
WITHOUT_AXIAL_FORCE = ("軸方向力 0 の許容曲げモーメント", "Allowable moment at N = 0")
CONCRETE_GOVERNS = ("コンクリートの圧縮縁で決まります。", "The concrete's compressed edge governs.")
BARS_GOVERN = ("引張鉄筋で決まります。", "The tension bars govern.")
AXIAL_FORCE_TOO_GREAT = ("軸方向力だけで許容値を超えます。", "The axial force alone is more than is allowed.")


def gross_properties(area: Value, second_moment: Value, item: Provision) -> Iterator[Outcome]:
    yield report(area.named("A", "mm2", item), about=("全断面の断面積", "Gross area"))
    yield report(second_moment.named("I", "mm4", item), about=("全断面の断面二次モーメント", "Gross second moment"))
