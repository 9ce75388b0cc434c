"""What a precast building and a precast floor have in common."""

from ..authoring import Choice, Cond, Part, Value
from ..inputs.declare import centimetres, choice, flag, quantity


class Product(Part):
    product_class: Choice = choice(
        "製品の種別",
        "Product class",
        {"1": ("第1種製品", "Class 1", "第1種", "1種"), "2": ("第2種製品", "Class 2", "第2種", "2種")},
        help=(
            "組立鉄筋コンクリート造の規準3条の種別。",
            "As article 3 of the standard for precast frames defines them.",
        ),
    )
    strength: Value = quantity(
        "コンクリートの4週圧縮強度",
        "28-day concrete strength",
        "F",
        "kg/cm2",
        (60, 1500),
        help=("24 N/mm2 のように単位を付けることもできます。", "Other units may be given, as in 24 N/mm2."),
        primary=True,
    )


class FloorBlocks(Product):
    shell_thickness: Value = centimetres(
        "主たるシェル（床ブロック）の厚さ", "Thickness of the main shell or block", "t", (1, 19), 10, primary=True
    )
    cover: Value = centimetres("主筋のかぶり厚さ", "Cover to the main bars", "c", (0, 9), 5, primary=True)
    bearing: Value = centimetres("支持部へのかかり", "Bearing on the support", "a", (0, 19), 10, primary=True)
    carries_lateral_force: Cond = flag("床が水平力を負担する", "The floor takes lateral load", primary=True)
    merely_seated: Cond = flag(
        "床ブロックの端がはりに載っている（打ち込まれていない）",
        "The blocks' ends rest on the beams, and are not cast in",
        help=("ボルトや鉄筋で外れ止めをしていても「有」です。", "Still true where bolts or bars hold them in place."),
    )
    restrained: Cond = flag(
        "主筋の定着やボルトで外れ止めがされている", "Anchored bars, bolts or the like keep the blocks from slipping off"
    )
