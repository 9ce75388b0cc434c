"""The yardstick for surveys: pySHACL holding the same CSV against seven plain limits."""

import csv
import sys
from pathlib import Path

from pyshacl import validate
from rdflib import RDF, Graph, Literal, Namespace

FENCE = Namespace("https://konkyo.example/benchmark#")
LIMITS = {
    "height": "maxInclusive 2.2",
    "thickness": "minInclusive 15",
    "buttress_spacing": "maxInclusive 3.4",
    "vertical_spacing": "maxInclusive 80",
    "horizontal_spacing": "maxInclusive 80",
    "footing_height": "minInclusive 35",
    "embedment": "minInclusive 30",
}

if __name__ == "__main__":
    properties = ", ".join(f"[ sh:path f:{field} ; sh:{limit} ]" for field, limit in LIMITS.items())
    shapes = Graph().parse(
        data=f"@prefix sh: <http://www.w3.org/ns/shacl#> . @prefix f: <{FENCE}> . "
        f"f:Shape a sh:NodeShape ; sh:targetClass f:Fence ; sh:property {properties} ."
    )
    rows = Graph()
    with Path(sys.argv[1]).open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            rows.add((fence := FENCE[row["name"]], RDF.type, FENCE.Fence))
            for heading, cell in row.items():
                if (field := heading.split()[0]) in LIMITS:
                    rows.add((fence, FENCE[field], Literal(cell, datatype="http://www.w3.org/2001/XMLSchema#decimal")))
    Path(sys.argv[2]).write_text(str(validate(rows, shacl_graph=shapes)[2]), "utf-8")
