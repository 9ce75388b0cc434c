"""Runs subjects and commands as users do, for tests."""

import contextlib
import io
import json
import math
import re
from typing import NamedTuple

from konkyo.ui.cli import main
from konkyo.workspace import Workspace


def check(subject, works=()):
    """One subject's result, as JSON."""
    return Workspace().check({"subjects": [subject]}, works).to_json()["subjects"][0]


def findings(result, provision, about=None, check=None, **where):
    """`about` is a part of the English wording; `check` is the function's name."""
    return [
        finding
        for finding in result["findings"]
        if finding["provision"] == provision
        and (about is None or about.lower() in finding["about"]["en"].lower())
        and (check is None or finding["check"].endswith(f":{check}"))
        and all(str(finding["where"].get(key)) == str(value) for key, value in where.items())
    ]


def worst(found):
    order = ["fail", "needs-input", "needs-judgement", "pass", "not-applicable"]
    return min((finding["verdict"] for finding in found), key=order.index)


def evaluate(substituted):
    """A displayed formula, worked out again by Python."""
    names = {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "floor", "ceil")}
    expression = re.sub("°", " * degree", substituted.replace("×", "*").replace("^", "**"))
    return eval(expression, {"__builtins__": {}, "max": max, "min": min, "abs": abs, "degree": math.pi / 180, **names})


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def konkyo(*arguments):
    """The command line, in this process."""
    out, err, status = io.StringIO(), io.StringIO(), 0
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code or 0
    return Ran(status, out.getvalue(), err.getvalue())
