"""The names that the RDF graph uses. vocabulary.ttl defines them, and shapes.ttl constrains them."""

from pathlib import Path
from urllib.parse import quote

from .ids import BASE

VOCABULARY = Path(__file__).with_name("vocabulary.ttl")
SHAPES = Path(__file__).with_name("shapes.ttl")
_SITE = BASE.removesuffix("id/")
# Every query may use these without declaring them.
PREFIXES = {
    "k": f"{_SITE}vocabulary#",
    "aec3po": "https://w3id.org/lbd/aec3po/",
    "dcterms": "http://purl.org/dc/terms/",
    "earl": "http://www.w3.org/ns/earl#",
    "eli": "http://data.europa.eu/eli/ontology#",
    "oa": "http://www.w3.org/ns/oa#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "prov": "http://www.w3.org/ns/prov#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
}


def resource_iri(family: str, *names: str) -> str:
    """For what is no node of a work: ("check", ID), ("input", KIND, FIELD), ("topic", KEY) or ("document", KEY)."""
    return f"{_SITE}{family}/{quote('/'.join(names), safe='/:')}"
