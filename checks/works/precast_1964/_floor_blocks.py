"""The rules on floor blocks, which are the same for a whole building and for a floor alone."""

from collections.abc import Iterator

from ...authoring import Cond, Outcome, Provision, Value, choose, judgement, require
from ...subjects._precast import FloorBlocks, Product


def by_class(product: Product, item: Provision) -> Value:
    return choose(product.product_class.is_("2"), item.figure("class2"), item.figure("class1"))


def manufacture() -> Outcome:
    return judgement(
        about=("製造方法", "Manufacture"),
        note=(
            "型わく、締固め、養生、強度の均一さが、その種別にふさわしいことを確かめてください。",
            "Confirm that the moulds, compaction, curing and uniformity are those of its class.",
        ),
    )


def seating(blocks: FloorBlocks, item: Provision) -> Iterator[Outcome]:
    yield require(blocks.bearing >= item.figure("bearing"), blocks.merely_seated, about=("かかり", "Bearing"))
    yield require(blocks.restrained, about=("外れ止め", "Restraint"), readings=[item.reading("always-restrained")])


def thickness(blocks: FloorBlocks, item: Provision) -> Cond:
    return blocks.shell_thickness >= by_class(blocks, item)


def cover(blocks: FloorBlocks, item: Provision) -> Cond:
    return blocks.cover >= item.ref("table4").figure("floor")
