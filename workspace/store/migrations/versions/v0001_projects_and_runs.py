"""Projects, their subjects and their runs."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _owner(table: str) -> sa.Column[int]:
    return sa.Column(f"{table[:-1]}_id", sa.Integer, sa.ForeignKey(f"{table}.id", ondelete="CASCADE"), primary_key=True)


def upgrade() -> None:
    op.create_table(
        "projects",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("name", sa.String, nullable=False, unique=True),
        sa.Column("works", sa.JSON, nullable=False),
        sa.Column("revision", sa.String, nullable=False),
        sa.Column("created", sa.String, nullable=False),
        sa.Column("updated", sa.String, nullable=False),
    )
    op.create_table(
        "subjects",
        _owner("projects"),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("input", sa.JSON, nullable=False),
    )
    op.create_table(
        "runs",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("project_id", sa.Integer, sa.ForeignKey("projects.id", ondelete="CASCADE"), nullable=False),
        sa.Column("number", sa.Integer, nullable=False),
        sa.Column("created", sa.String, nullable=False),
        sa.Column("verdict", sa.String, nullable=False),
        sa.Column("subjects", sa.Integer, nullable=False),
        sa.Column("heading", sa.JSON, nullable=False),
        sa.UniqueConstraint("project_id", "number"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "run_subjects",
        _owner("runs"),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("heading", sa.JSON, nullable=False),
        sa.Column("findings", sa.JSON, nullable=False),
        sa.Column("drawings", sa.JSON, nullable=False),
    )
    op.create_table(
        "run_findings",
        _owner("runs"),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("provision", sa.String, nullable=False),
        sa.Column("work", sa.String, nullable=False),
        sa.Column("verdict", sa.String, nullable=False),
        sa.Column("advisory", sa.Boolean, nullable=False),
        sa.Column("missing", sa.JSON, nullable=False),
    )
    op.create_table(
        "run_traces",
        _owner("runs"),
        sa.Column("first", sa.Integer, primary_key=True),
        sa.Column("findings", sa.LargeBinary, nullable=False),
    )
    op.create_table("run_sources", _owner("runs"), sa.Column("source", sa.String, primary_key=True, index=True))
