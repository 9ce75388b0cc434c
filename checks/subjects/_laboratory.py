"""Fields that reports on aggregate and its products share: percentages, sieve analyses and chemistry."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from ...ontology.errors import Problem
from ..authoring import Part, Value
from ..inputs.declare import quantity
from ._faults import fault


def percentage(ja: str, en: str, symbol: str, *aliases: str) -> Any:
    return quantity(ja, en, symbol, "%", (0, 100), aliases=aliases)


def sieve(size: str) -> Any:
    return percentage(f"{size} mm ふるいの通過率", f"Passing the {size} mm sieve", f"p_{size}")


def washing_loss() -> Any:
    return percentage("洗い試験の損失", "Washing loss", "p_w")


class Grading(Part):
    """Its `sieve_…` fields are declared from the coarsest to the finest."""

    def problems(self) -> Iterator[Problem]:
        measured = [name for name in self.specs if name.startswith("sieve_") and getattr(self, name).is_given]
        for coarser, finer in pairwise(measured):
            yield from fault(
                getattr(self, finer) > getattr(self, coarser),
                finer,
                f"粗いふるい {coarser} の通過率をこえています。残留率でなく通過率を入れてください。",
                f"exceeds what passes the coarser {coarser}: give the share passing, not that retained",
            )


class Chemistry(Part):
    ignition_loss: Value = percentage("強熱減量", "Ignition loss", "LOI")
    so3: Value = percentage("無水硫酸（SO₃）", "Sulphate (SO₃)", "SO3", "SO3", "無水硫酸")
    cao: Value = percentage("酸化カルシウム（CaO）", "Lime (CaO)", "CaO", "CaO", "酸化カルシウム")
    nacl: Value = percentage("塩化物（NaCl）", "Chloride (NaCl)", "NaCl", "NaCl", "塩化物")
