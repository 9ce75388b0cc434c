"""The grounds of a result: the clause, the tables and equations that it read, and the commentary on it."""

from collections.abc import Sequence

from markupsafe import Markup

from ...ontology.errors import KonkyoError
from ...ontology.ids import split_cell
from .library_pages import library_html
from .printing.printer import Printer
from .session import language, workspace


def grounds_html(node_id: str, marked: Sequence[str] = ()) -> Markup:
    """For `embed`. `marked` holds the sources of a finding's steps."""
    try:
        printer = Printer(workspace().library, language(), node_id, marked)
    except KonkyoError as error:  # a damaged library must not hide the result itself
        return Markup("<p class='caution'>{}</p>").format(error.message.of(language()))
    node = printer.node(node_id)
    if node is None:
        return library_html("grounds", node=None)
    context = printer.context(node)
    text = printer.html(context)
    sources = map(printer.node, dict.fromkeys(split_cell(source)[0] for source in marked if source))
    used = [
        (other, printer.html(other))
        for other in sources
        if other and other["kind"] in ("table", "equation") and other["id"] not in printer.printed
    ]
    commentary = [(other, printer.html(other)) for other in map(printer.node, node["commentary"]) if other]
    return library_html("grounds", node=node, context=context, text=text, used=used, commentary=commentary)
