"""The tables as they are today. A change here needs a migration, and a test holds the two together."""

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    ForeignKey,
    Integer,
    LargeBinary,
    MetaData,
    String,
    Table,
    UniqueConstraint,
)

VERSION = "0001"
metadata = MetaData()


def _owner(table: str) -> Column[int]:
    return Column(f"{table[:-1]}_id", Integer, ForeignKey(f"{table}.id", ondelete="CASCADE"), primary_key=True)


projects = Table(
    "projects",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", String, nullable=False, unique=True),
    Column("works", JSON, nullable=False),
    Column("revision", String, nullable=False),
    Column("created", String, nullable=False),
    Column("updated", String, nullable=False),
)
subjects = Table(
    "subjects",
    metadata,
    _owner("projects"),
    Column("position", Integer, primary_key=True),
    Column("input", JSON, nullable=False),
)
runs = Table(
    "runs",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("project_id", Integer, ForeignKey("projects.id", ondelete="CASCADE"), nullable=False),
    Column("number", Integer, nullable=False),
    Column("created", String, nullable=False),
    Column("verdict", String, nullable=False),
    Column("subjects", Integer, nullable=False),
    Column("heading", JSON, nullable=False),
    UniqueConstraint("project_id", "number"),
    sqlite_autoincrement=True,
)
run_subjects = Table(
    "run_subjects",
    metadata,
    _owner("runs"),
    Column("position", Integer, primary_key=True),
    Column("heading", JSON, nullable=False),
    Column("findings", JSON, nullable=False),  # numbers in run_findings: a survey's rows share most of theirs
    Column("drawings", JSON, nullable=False),
)
run_findings = Table(
    "run_findings",
    metadata,
    _owner("runs"),
    Column("number", Integer, primary_key=True),
    Column("provision", String, nullable=False),
    Column("work", String, nullable=False),
    Column("verdict", String, nullable=False),
    Column("advisory", Boolean, nullable=False),
    Column("missing", JSON, nullable=False),
)
# The findings in full, as zlib-compressed JSON lists in the order of their numbers.
run_traces = Table(
    "run_traces",
    metadata,
    _owner("runs"),
    Column("first", Integer, primary_key=True),
    Column("findings", LargeBinary, nullable=False),
)
# Each provision, table and equation that a run's results rest on.
run_sources = Table("run_sources", metadata, _owner("runs"), Column("source", String, primary_key=True, index=True))
