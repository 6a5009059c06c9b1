"""Keep village boundaries and hazard zones"""

import sqlalchemy as sa
from alembic import op

revision = "maps"
down_revision = "chain"


def upgrade() -> None:
    op.create_table(
        "map_area",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("batch", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("code", sa.String(), nullable=True),
        sa.Column("subdistrict", sa.String(), nullable=True),
        sa.Column("grade", sa.String(), nullable=True),
        sa.Column("outline", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_map_area")),
    )
    op.create_index(op.f("ix_map_area_batch"), "map_area", ["batch"])
