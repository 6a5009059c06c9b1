"""Keep refused relays"""

import sqlalchemy as sa
from alembic import op

revision = "lead1"
down_revision = "relief"


def upgrade() -> None:
    op.create_table(
        "refused_relay",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("carrier_id", sa.Integer(), nullable=False),
        sa.Column("received_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["carrier_id"], ["person.id"], name=op.f("fk_refused_relay_carrier_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_refused_relay")),
    )
    with op.batch_alter_table("refused_relay", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_refused_relay_carrier_id"), ["carrier_id"], unique=False
        )
