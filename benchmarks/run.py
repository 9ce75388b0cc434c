"""Prints ratios that are measured side by side in one run: python benchmarks/run.py [NAME...]"""

import compileall
import subprocess
import sys
from importlib import import_module
from pathlib import Path

BENCHMARKS = ("surveys", "library", "section_solver", "app_click")

if __name__ == "__main__":
    if len(names := sys.argv[1:] or BENCHMARKS) == 1:
        for what, figure in import_module(names[0]).ratios().items():
            print(f"{figure:9.2f}  {what}", flush=True)
    else:
        # An installed package is compiled, and the yardsticks are; a checkout may not be.
        for package in ("ontology", "ingest", "checks", "workspace", "ui"):
            compileall.compile_dir(Path(__file__).parents[1] / package, quiet=1)
        # A process of its own for each, so that one's imports do not count as another's memory.
        for name in names:
            print(name, flush=True)
            subprocess.run([sys.executable, __file__, name], check=True)
