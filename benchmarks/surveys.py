"""Checking and saving a survey of fences."""

import csv
import random
import sys
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from measuring import KONKYO, process, side_by_side

# Each column's least and greatest sound value, the step to which it is measured, and a value that fails.
MEASURED = {
    "height (m)": (1.0, 2.2, 0.01, 2.4),
    "length (m)": (4, 60, 0.1, None),
    "thickness (cm)": (15, 19, 4, 9),
    "buttress_spacing (m)": (2.0, 3.4, 0.1, 4.2),
    "buttress_projection (cm)": (45, 80, 5, None),
    "vertical_spacing (cm)": (40, 80, 20, 120),
    "horizontal_spacing (cm)": (40, 80, 20, 120),
    "footing_height (cm)": (35, 70, 1, 25),
    "embedment (cm)": (30, 60, 1, 15),
}
CHOSEN = {
    "construction": ["reinforced-block"],
    "buttressed": ["true"],
    "buttress_bar": ["D10", "D13"],
    "vertical_bar": ["D10", "D13", "9φ"],
    "horizontal_bar": ["D10", "9φ"],
}


def write_survey(path: Path, rows: int) -> Path:
    """One fence in ten is faulty, and hardly any two are alike."""
    chance = random.Random(rows)
    faults = {heading: wrong for heading, (*_, wrong) in MEASURED.items() if wrong}
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["name", *CHOSEN, *MEASURED])
        writer.writeheader()
        for number in range(rows):
            row = {"name": f"F{number}", **{heading: chance.choice(options) for heading, options in CHOSEN.items()}}
            for heading, (least, most, step, _) in MEASURED.items():
                row[heading] = f"{least + step * chance.randint(0, round((most - least) / step)):.4g}"
            if number % 10 == 0:
                heading = chance.choice(list(faults))
                row |= {"height (m)": "1.8", heading: str(faults[heading])}
            writer.writerow(row)
    return path


def ratios() -> dict[str, float]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        small, large = (write_survey(folder / f"{rows}.csv", rows) for rows in (10_000, 100_000))
        check = (KONKYO, "check", "--kind", "fence", "--output", folder / "report.csv")
        shacl, checked, saved, tenfold = side_by_side(
            lambda: process(sys.executable, Path(__file__).with_name("shacl_rival.py"), small, folder / "report.txt"),
            lambda: process(*check, small),
            lambda: process(*check, small, "--save", "Survey", "--home", mkdtemp(dir=folder)),
            lambda: process(*check, large),
            rounds=3,
        )
    return {
        "10,000 fences to a CSV report: times faster than pySHACL": shacl.seconds / checked.seconds,
        "100,000 fences ÷ 10,000": tenfold.seconds / checked.seconds,
        "100,000 fences: MB": tenfold.megabytes,
        "saving 10,000 ÷ checking them": (saved.seconds - checked.seconds) / checked.seconds,
    }
