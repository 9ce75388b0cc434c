"""How a subject declares its fields. Each takes its label in Japanese and English."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, TypedDict, Unpack

from ...ontology.text import Text
from .fields import BarsSpec, ChoiceSpec, FlagSpec, ParsedSpec, QuantitySpec, Spec, WordsSpec
from .models import ItemsSpec, Part, PartSpec


class Common(TypedDict, total=False):
    help: tuple[str, str]
    primary: bool
    aliases: tuple[str, ...]


def _described(ja: str, en: str, common: Common) -> dict[str, Any]:
    return {**common, "label": Text(ja, en), "help": Text(*common["help"]) if "help" in common else None}


def quantity(ja: str, en: str, symbol: str, unit: str, plausible: tuple[float, float], **common: Unpack[Common]) -> Any:
    """A `Value`. A bare number is in `unit`; one outside `plausible` is refused, which catches a wrong unit."""
    return QuantitySpec(symbol=symbol, unit=unit, plausible=plausible, **_described(ja, en, common))


def mistakable(spec: QuantitySpec, unit: str, bare_below: float) -> Any:
    """A `quantity` whose larger bare numbers could be in `unit`, and would pass if they were misread."""
    return replace(spec, bare_below=bare_below, rival_unit=unit)


def centimetres(
    ja: str, en: str, symbol: str, plausible: tuple[float, float], bare_below: float = 100, **common: Unpack[Common]
) -> Any:
    """A size that drawings give in mm, and that would pass if it were read ten times too large."""
    return mistakable(quantity(ja, en, symbol, "cm", plausible, **common), "mm", bare_below)


def count(
    ja: str, en: str, symbol: str, plausible: tuple[int, int], default: int | None = None, **common: Unpack[Common]
) -> Any:
    """A whole-numbered `Value`."""
    described = _described(ja, en, common)
    return QuantitySpec(symbol=symbol, unit="", plausible=plausible, whole=True, default=default, **described)


def flag(ja: str, en: str, **common: Unpack[Common]) -> Any:
    """A `Cond`. Word its label as a statement, since traces show it as one."""
    return FlagSpec(**_described(ja, en, common))


def choice(
    ja: str, en: str, options: Mapping[str, tuple[str, ...]], ambiguous: tuple[str, ...] = (), **common: Unpack[Common]
) -> Any:
    """A `Choice`. Each option gives its Japanese and English label, then any other spellings."""
    return ChoiceSpec(
        options={key: Text(*words[:2]) for key, words in options.items()},
        spellings={key: words[2:] for key, words in options.items()},
        ambiguous=ambiguous,
        **_described(ja, en, common),
    )


def bars(ja: str, en: str, count: int | None = 1, spacing: str = "", **common: Unpack[Common]) -> Any:
    """`Bars`. `count` stands where none is written (None demands one); `spacing` names the field that `@400` fills."""
    return BarsSpec(count=count, spacing=spacing, **_described(ja, en, common))


def words(ja: str, en: str, **common: Unpack[Common]) -> Any:
    """A `str`, kept as typed."""
    return WordsSpec(**_described(ja, en, common))


def parsed(ja: str, en: str, reader: Callable[[Any, Spec], Any], **common: Unpack[Common]) -> Any:
    """Whatever `reader(typed, spec)` returns. It gets None for a field left out, and raises `KonkyoError`."""
    return ParsedSpec(reader=reader, **_described(ja, en, common))


def part(ja: str, en: str, model: type[Part], suffix: str = "", **common: Unpack[Common]) -> Any:
    """A group of fields; left out, each of them is unknown."""
    return PartSpec(part=model, suffix=suffix, **_described(ja, en, common))


def items(ja: str, en: str, member: type[Part] | Spec, **common: Unpack[Common]) -> Any:
    """`Items`: a list of parts, or of single values such as `quantity(…)`."""
    return ItemsSpec(member=member, **_described(ja, en, common))
