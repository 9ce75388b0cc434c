"""The shape of the catalogue's YAML files. docs/adding-a-work.md explains each key."""

from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from ..text import Text
from ..units import UnitError, unit

Standing = Literal["law", "superseded", "draft", "historical", "research"]
ProvisionClass = Literal["computed", "attested", "scope", "definition"]


def _known_unit(name: str) -> str:
    try:
        unit(name)
    except UnitError as error:
        raise ValueError(str(error)) from error
    return name


def _number(written: str) -> str:
    exact(written)
    return written


def exact(written: str) -> Fraction:
    """`2.2`, `1/20` or `1/1.5` as an exact number."""
    above, _, below = written.partition("/")
    return Fraction(above) / Fraction(below or 1)


def _same_in_both(cell: object) -> object:
    return Text(cell, cell) if isinstance(cell, str) else cell


Number = Annotated[str, AfterValidator(_number)]
UnitName = Annotated[str, AfterValidator(_known_unit)]
Cell = Annotated[Text, BeforeValidator(_same_in_both)]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Figure(_Strict):
    """A number that a check reads, and where the audit finds it in print."""

    value: Number
    unit: UnitName = ""
    symbol: str = ""
    label: Text | None = None
    # A few printed characters around the number, with {} in its place.
    quote: str = ""
    # In a table: r3c2. With no quote, `lead` is our cell's text before the number, which gives its position.
    cell: str = ""
    lead: str = ""
    # What stands at that place, where an erratum corrects it or where it is a word (半分).
    printed: str = ""
    # The key of the open reading that supplies a number which the text has lost or never gave.
    reading: str = ""


class Erratum(_Strict):
    printed: str
    corrected: str | None = None  # left out where the right value is lost
    reason: Text
    # As for a figure, with {} in the place of `printed`; needed where `printed` stands more than once.
    quote: str = ""
    # In a table: the corrected text of each cell that changes.
    cells: dict[str, str] = {}
    in_reprint: bool = False


class Entry(_Strict):
    """A provision, table, equation or piece of commentary."""

    id: str
    title: Text | None = None
    summary: Text
    provision_class: ProvisionClass | None = Field(None, alias="class")
    topics: tuple[str, ...] = ()
    # A name under which shared checks find this entry in whichever work they run for.
    role: str = ""
    figures: dict[str, Figure] = {}
    rows: tuple[tuple[Cell, ...], ...] = ()
    unit: UnitName = ""  # of the figures in `rows` that name none
    formula: str = ""  # LaTeX
    # Only where it is not the nearest id under WORK/commentary/.
    commentary: tuple[str, ...] = ()
    # Entries that this one's checks read under a computed name.
    uses: tuple[str, ...] = ()
    # The subject kinds that an attested provision concerns; none means every kind of its work.
    kinds: tuple[str, ...] = ()
    attestable: bool = True
    # An attested provision that only recommends (望ましい).
    advisory: bool = False
    # Why a computed provision has no check, or only part of one.
    not_computed: Text | None = None
    errata: tuple[Erratum, ...] = ()
    readings: dict[str, Text] = {}


class WorkInfo(_Strict):
    title: Text
    short_title: Text
    summary: Text
    standing: Standing
    date: str  # of the text that the catalogue follows: 1964, 2008-07 or 2025-12-01
    caution: Text | None = None  # shown with every result under this work
    aliases: tuple[str, ...] = ()  # what people and other works call it


class Topic(_Strict):
    label: Text
    unit: UnitName = ""  # in which works are compared
