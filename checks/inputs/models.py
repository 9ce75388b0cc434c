"""The pydantic models that subjects are made of."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import isclose
from types import new_class
from typing import Any, ClassVar, Generic, NamedTuple, Self, TypeVar

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, ValidationError, model_validator

from ...ontology.errors import InputError, KonkyoError, Problem
from ...ontology.text import Text
from ..tracing.conditions import Undecided
from .fields import BarsSpec, QuantitySpec, Spec, WordsSpec
from .problems import MOST_PROBLEMS, at, problems_of

Where = Mapping[str, str | int]
T = TypeVar("T")
MOST_ITEMS = 10_000


def _pydantic_field(spec: Spec) -> Any:
    # A group's model is built only when it is needed.
    info: Any = Field(default_factory=lambda: spec.absent) if spec.type in ("part", "parsed") else Field(spec.absent)
    info.metadata.append(PlainValidator(spec.read))
    return info


class Part(BaseModel):
    """Declare its fields with the functions of `declare`. A field that is left out holds an unknown value."""

    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)
    specs: ClassVar[dict[str, Spec]] = {}
    spaced_bars: ClassVar[dict[str, str]] = {}  # bars, and the field that their `@400` fills

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        cls.specs = {name: spec for base in reversed(cls.__mro__) for name, spec in vars(base).get("specs", {}).items()}
        for name, declared in list(vars(cls).items()):
            if isinstance(declared, Spec):
                spec = cls.specs[name] = replace(declared, path=declared.path or name)
                setattr(cls, name, _pydantic_field(spec))
        cls.spaced_bars = {name: s.spacing for name, s in cls.specs.items() if isinstance(s, BarsSpec) and s.spacing}

    @classmethod
    def read(cls, typed: Any) -> Self:
        """Raises an `InputError` that lists each fault by its field."""
        try:
            return cls.model_validate(typed)
        except ValidationError as error:
            raise InputError(problems_of(error, cls.specs)) from None

    @classmethod
    def assembler(cls) -> Callable[[dict[str, Any]], Self]:
        """Builds what `read` would, from values that their specs have already read: a survey's rows, several times faster."""
        absent = {name: spec.absent for name, spec in cls.specs.items()}
        declared = cls.__pydantic_decorators__
        validators = [
            validator.func for validator in declared.model_validators.values() if validator.info.mode == "after"
        ]
        assert len(validators) == len(declared.model_validators) and not declared.field_validators
        name_sets: dict[tuple[str, ...], set[str]] = {}
        put = object.__setattr__

        def assemble(values: dict[str, Any]) -> Self:
            made, names = object.__new__(cls), tuple(values)
            put(made, "__dict__", absent | values)
            put(made, "__pydantic_fields_set__", name_sets.get(names) or name_sets.setdefault(names, set(names)))
            put(made, "__pydantic_extra__", None)
            put(made, "__pydantic_private__", None)
            for validate in validators:
                validate(made)
            return made

        return assemble

    def problems(self) -> Iterator[Problem]:
        """Faults between fields, such as an effective depth beyond the depth."""
        return iter(())

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if problems := [*self._take_spacings(), *self.problems()]:
            raise InputError(problems)
        return self

    def _take_spacings(self) -> Iterator[Problem]:
        fields = vars(self)
        for name, spacing in self.spaced_bars.items():
            if (written := fields[name].spacing).is_given:
                if not fields[spacing].is_given:
                    fields[spacing] = self.specs[spacing].read(f"{written.nominal} mm")
                elif not isclose(fields[spacing].to("mm").nominal, written.nominal):
                    cause = Text(f"{name} に書かれた間隔と違います。", f"differs from the spacing written in {name}")
                    yield Problem((spacing,), cause)


def split_list(typed: str) -> list[str]:
    """The values of a list that is written on one line."""
    return typed.replace("、", ";").replace("；", ";").replace(", ", ";").split(";")


class Items(Generic[T]):
    """A list that may be unknown: walking through it then raises `Undecided`. An empty list says there are none."""

    def __init__(self, path: str, members: Sequence[T] | None) -> None:
        self.path = path
        self.is_given = members is not None
        self.given: tuple[T, ...] = tuple(members or ())

    def _known(self) -> tuple[T, ...]:
        if not self.is_given:
            raise Undecided((self.path,))
        return self.given

    def __iter__(self) -> Iterator[T]:
        return iter(self._known())

    def __len__(self) -> int:
        return len(self._known())


@dataclass(frozen=True, kw_only=True, eq=False)
class PartSpec(Spec):
    """A group of fields. They are missed by dotted names (`long_term.moment`), and their symbols take `suffix`."""

    type: ClassVar[str] = "part"
    part: "type[Part]"
    suffix: str = ""

    @cached_property
    def model(self) -> "type[Part]":
        specs = {name: self._inside(spec) for name, spec in self.part.specs.items()}
        namespace = {"__module__": self.part.__module__, "__annotations__": dict.fromkeys(specs, Any), **specs}
        return new_class(self.part.__name__, (self.part,), exec_body=lambda body: body.update(namespace))

    def _inside(self, spec: Spec) -> Spec:
        spec = replace(spec, path=f"{self.path}.{spec.path}")
        return replace(spec, symbol=spec.symbol + self.suffix) if isinstance(spec, QuantitySpec) else spec

    def _absent(self) -> Part:
        return self.model.read({})

    def _read(self, typed: Any) -> Part:
        return self.model.read(typed)


@dataclass(frozen=True, kw_only=True, eq=False)
class ItemsSpec(Spec):
    """A list of parts, or of single values where `member` is a spec."""

    type: ClassVar[str] = "items"
    member: "type[Part] | Spec"

    @cached_property
    def _reader(self) -> "type[Part] | Spec":
        return replace(self.member, path=self.path) if isinstance(self.member, Spec) else self.member

    def _absent(self) -> Items[Any]:
        return Items(self.path, None)

    def _read(self, typed: Any) -> Items[Any]:
        if isinstance(self.member, Spec) and isinstance(typed, str | int | float):
            typed = split_list(str(typed))
        if not isinstance(typed, list | tuple) or len(typed) > MOST_ITEMS:
            raise KonkyoError(
                f"リスト（{MOST_ITEMS}件まで）で書いてください。", f"expected a list of up to {MOST_ITEMS}"
            )
        members, problems = [], []
        for index, member in enumerate(typed):
            try:
                members.append(self._reader.read(member))
            except KonkyoError as error:
                problems += at((index,), error)
            if len(problems) >= MOST_PROBLEMS:
                break
        if problems:
            raise InputError(problems)
        return Items(self.path, members)


def inner_part(spec: Spec | None) -> type[Part] | None:
    """The model of a group, or of a list's members."""
    inner = spec.part if isinstance(spec, PartSpec) else spec.member if isinstance(spec, ItemsSpec) else None
    return inner if isinstance(inner, type) else None


def single_value(spec: Spec) -> Spec:
    """What reads one value of a list of values; any other field, itself."""
    return spec.member if isinstance(spec, ItemsSpec) and isinstance(spec.member, Spec) else spec


class Placed(NamedTuple, Generic[T]):
    """One member of a list, with the `where` of its findings."""

    part: T
    where: Where


class Section(NamedTuple):
    """One of the sections that a subject lists, as a subject of its own."""

    subject: "Subject"
    where: Where
    title: Text


class Subject(Part):
    """What is checked. Each kind is a module of `checks.subjects` that has one subclass with a `kind`."""

    kind: ClassVar[str] = ""
    label: ClassVar[Text]
    description: ClassVar[Text]

    name: str = WordsSpec(label=Text("名称", "Name"), primary=True, aliases=("名前", "符号", "mark"))  # pyright: ignore[reportAssignmentType]

    def default_works(self) -> tuple[str, ...]:
        raise NotImplementedError

    def each_section(self) -> Sequence[Section]:
        """Where there are any, every check runs on each of them in place of the subject."""
        return ()


def is_left_out(part: Part) -> bool:
    """Whether nothing at all was typed into a group of fields."""
    return all(getattr(part, name) is part.specs[name].absent for name in part.model_fields_set)
