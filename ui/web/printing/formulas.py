"""LaTeX as MathML, which browsers typeset with no script and no font to fetch."""

import re
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

# A document can ask for links and styles in its LaTeX, so only what lays out a formula is kept.
_LAYOUT = frozenset(
    {"display", "displaystyle", "mathvariant", "stretchy", "fence", "form", "accent", "width", "linethickness"}
    | {"columnalign", "movablelimits", "minsize", "maxsize", "lspace", "rspace"}
)
_LONGEST = 4000
_TAG = re.compile(r"\\tag\s*\{([^{}]*)\}")
_LEADERS = re.compile(r"(?:\\[cl]?dots\s*){2,}")
_CIRCLED = re.compile(r"\\textcircled\s*(?=\{[①-⑳])")
_ALIGNED = re.compile(r"\\(begin|end)\{(?:aligned|split|gathered|align\*?)\}")


@lru_cache(4096)
def formula_html(latex: str, is_display: bool = False) -> Markup:
    """LaTeX that cannot be read is shown as it stands."""
    tidy = _LEADERS.sub(r"\\quad ", _TAG.sub(r"\\quad (\1)", latex))
    tidy = _CIRCLED.sub("", tidy)
    tidy = _ALIGNED.sub(lambda edge: rf"\{edge[1]}{{array}}" + "{rl}" * (edge[1] == "begin"), tidy)
    try:
        if len(tidy) <= _LONGEST:
            return Markup(_written(convert_to_element(tidy, display="block" if is_display else "inline")))
    except Exception:  # the converter's errors share no base class
        pass
    return Markup("<code class='unread'>{}</code>").format(latex)


def _written(element: Element) -> str:
    name = element.tag if re.fullmatch("m[a-z]+", element.tag) else "mrow"
    layout = "".join(f' {key}="{escape(value)}"' for key, value in element.attrib.items() if key in _LAYOUT)
    words = unescape(element.text or "")
    if name == "mtext":
        words = re.sub(r"\\([%&#_{}])", r"\1", words)
    return f"<{name}{layout}>{escape(words)}{''.join(map(_written, element))}</{name}>"
