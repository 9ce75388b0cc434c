"""A beam's allowable moment, against the section build and cracked analysis of concreteproperties."""

import warnings
from collections.abc import Callable
from time import process_time
from typing import Any

from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from concreteproperties.stress_strain_profile import (
    ConcreteLinearNoTension,
    RectangularStressBlock,
    SteelElasticPlastic,
)
from konkyo.checks.subjects.rc_beam import RcBeam
from konkyo.checks.tracing.render import Trace
from konkyo.checks.works.rc_2009.rc_beam.section import allowable_moment
from sectionproperties.pre.library import rectangular_section

WIDTH, DEPTH, INSET, BAR_AREA, TENSION_BARS, COMPRESSION_BARS = 400, 700, 70, 506.7, 4, 2
MODULUS, RATIO = 14_000, 15
ROUNDS = 7


def _materials() -> tuple[Concrete, SteelBar]:
    block = RectangularStressBlock(compressive_strength=24, alpha=0.85, gamma=0.85, ultimate_strain=0.003)
    with warnings.catch_warnings(action="ignore"):  # that it is stiff only in compression
        concrete = Concrete("Fc24", 2.4e-6, ConcreteLinearNoTension(MODULUS), "grey", block, 0)
    return concrete, SteelBar("SD345", 7.85e-6, SteelElasticPlastic(345, RATIO * MODULUS, 0.3), "black")


def _theirs(concrete: Concrete, steel: SteelBar) -> Any:
    geometry = rectangular_section(d=DEPTH, b=WIDTH, material=concrete)
    for count, level in ((TENSION_BARS, INSET), (COMPRESSION_BARS, DEPTH - INSET)):
        for index in range(count):
            geometry = add_bar(geometry, BAR_AREA, steel, WIDTH * (index + 0.5) / count, level)
    return ConcreteSection(geometry).calculate_cracked_properties()


def _written_out(beam: RcBeam) -> Trace:
    trace = Trace()
    trace.add_value(allowable_moment(beam, "long").capacity.value)
    return trace


def _seconds(work: Callable[[], object], repeats: int) -> float:
    start = process_time()
    for _ in range(repeats):
        work()
    return (process_time() - start) / repeats


def ratios() -> dict[str, float]:
    """How many times faster we are. Each side has its materials ready; the best of several rounds counts."""
    materials = _materials()
    beam = RcBeam.read(
        {
            "concrete": "Fc24",
            "width": WIDTH,
            "depth": DEPTH,
            "effective_depth": DEPTH - INSET,
            "tension_bars": f"{TENSION_BARS}-D25",
            "compression_bars": f"{COMPRESSION_BARS}-D25",
            "compression_bar_depth": INSET,
            "bar_grade": "SD345",
        }
    )
    rounds = [
        (
            _seconds(lambda: _theirs(*materials), 3),
            _seconds(lambda: allowable_moment(beam, "long"), 200),
            _seconds(lambda: _written_out(beam), 100),
        )
        for _ in range(ROUNDS)
    ]
    theirs, traced, written = map(min, zip(*rounds, strict=True))
    return {
        "allowable moment with its trace": theirs / traced,
        "allowable moment with its trace written out as text": theirs / written,
    }


if __name__ == "__main__":
    for name, ratio in ratios().items():
        print(f"{name}: {ratio:.0f} times faster than concreteproperties")
