"""Lets a subject of a work written in kg and cm be read in that system or in SI."""

from typing import Self

from pydantic import model_validator

from ..authoring import Choice, Subject, Value
from ..inputs.declare import choice
from ..inputs.fields import QuantitySpec

_AS_PRINTED = {"t": "kg", "t.m": "kg.cm"}
_SI = {
    "cm": "mm",
    "cm2": "mm2",
    "cm2/m": "mm2/m",
    "kg": "kN",
    "t": "kN",
    "kg.cm": "kN.m",
    "t.m": "kN.m",
    "kg/cm2": "N/mm2",
}


class InEitherSystem(Subject):
    """A comparison takes the unit of its left side, so restating the inputs restates the findings."""

    result_units: Choice = choice(
        "結果の単位系",
        "Units of the results",
        {"kg-cm": ("kg・cm", "kg and cm", "kg"), "si": ("SI（kN・mm）", "SI (kN and mm)")},
        help=(
            "省略すると原典どおり kg・cm。変わるのは表示だけで、単位のない数値は各項目の単位で読みます。",
            "Left out, kg and cm as printed. Only the display changes: a bare number keeps its field's unit.",
        ),
        aliases=("units", "単位系"),
    )

    def shown(self, unit: str) -> str:
        """The unit in which a quantity of the kg-cm system is shown."""
        return (_SI if self.result_units.key == "si" else _AS_PRINTED).get(unit, unit)

    def restate(self, field: str, value: Value) -> None:
        """Puts `value` in a field, as an input in the unit that is shown."""
        spec = self.specs[field]
        assert isinstance(spec, QuantitySpec)
        amount = value.to(self.shown(spec.unit))
        vars(self)[field] = Value(
            amount.nominal, amount.low, amount.high, amount.unit, amount.missing, "input", spec.absent.args
        )

    @model_validator(mode="after")
    def _in_shown_units(self) -> Self:
        for field, spec in self.specs.items():
            if isinstance(spec, QuantitySpec) and self.shown(spec.unit) != spec.unit:
                self.restate(field, getattr(self, field))
        return self
