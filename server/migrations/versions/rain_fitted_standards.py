"""Keep fitted standards, rain imports and moved inflection points"""

import sqlalchemy as sa
from alembic import op

revision = "rain1"
down_revision = "maps"


def upgrade() -> None:
    with op.batch_alter_table("rain_standard", schema=None) as batch_op:
        batch_op.add_column(sa.Column("criterion", sa.JSON(), nullable=True))
        batch_op.add_column(sa.Column("evidence", sa.JSON(), nullable=True))
        batch_op.add_column(sa.Column("borrowed_from", sa.String(), nullable=True))
    op.create_table(
        "rain_import",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("site_id", sa.Integer(), nullable=False),
        sa.Column("file_name", sa.String(), nullable=False),
        sa.Column("first", sa.DateTime(), nullable=False),
        sa.Column("last", sa.DateTime(), nullable=False),
        sa.Column("readings", sa.Integer(), nullable=False),
        sa.Column("entry_ids", sa.JSON(), nullable=False),
        sa.Column("imported_at", sa.DateTime(), nullable=False),
        sa.Column("undone", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_rain_import_site_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_rain_import")),
    )
    op.create_index(op.f("ix_rain_import_site_id"), "rain_import", ["site_id"])
    op.create_table(
        "moved_points",
        sa.Column("site_id", sa.Integer(), nullable=False),
        sa.Column("series_start", sa.DateTime(), nullable=False),
        sa.Column("a", sa.Integer(), nullable=False),
        sa.Column("b", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_moved_points_site_id")),
        sa.PrimaryKeyConstraint("site_id", "series_start", name=op.f("pk_moved_points")),
    )
    op.drop_table("level_told")
