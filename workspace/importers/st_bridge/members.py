"""Each RC member of a model, as the fields of one subject."""

from collections import Counter
from dataclasses import dataclass, field

from .beams import BeamReader
from .columns import ColumnReader, free_length
from .materials import Materials
from .model import Model
from .notes import Fields, Notes, known
from .walls import WallReader


@dataclass(eq=False)
class Described:
    kind: str
    name: str
    extra: dict[str, str]  # which member it is
    fields: Fields
    sections: list[Fields]  # members share these: replace them, never change them
    notes: Notes = field(default_factory=Notes)


def describe_members(model: Model) -> list[Described]:
    materials = Materials(model)
    beams, columns = BeamReader(materials), ColumnReader(materials)
    walls = WallReader(model, materials, beams, columns)
    found = []
    for member in model.members:
        notes, sections = Notes(), []
        if not member.section:
            notes.limit("参照する RC 断面がモデルにありません", "the RC section that it refers to is not in the model")
        concrete, level = materials.concrete(member, notes)
        fields: Fields = {"concrete": concrete}
        if member.kind == "rc-beam":
            sections = beams.sections(member, notes)
            fields["is_main"] = member.element == "girder" or None
        elif member.kind == "rc-column":
            sections = columns.sections(member, notes)
            fields["length"] = free_length(model, member, notes)
        else:
            fields |= walls.fields(member, notes)
        extra = {
            "mark": member.mark,
            "storey": model.storey_name(member),
            "place": model.place(member),
            "element": member.element,
            "id": member.source["id"],
            "section_id": member.source["id_section"],
            "concrete_from": level,
        }
        name = " ".join(filter(None, (extra["mark"], extra["storey"], extra["place"])))
        found.append(Described(member.kind, name, extra, known(fields), sections, notes))
    names = Counter(one.name for one in found)
    for one in found:
        if names[one.name] > 1 or not one.name:
            one.name = f"{one.name} ({one.extra['element']} {one.extra['id']})".strip()
    return found
