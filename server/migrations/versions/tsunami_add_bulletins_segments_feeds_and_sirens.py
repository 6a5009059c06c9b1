"""Add BMKG's bulletins, our segments, feeds and sirens"""

import sqlalchemy as sa
from alembic import op

revision = "tsunami"
down_revision = "rivers"


def upgrade() -> None:
    op.create_table(
        "bmkg_feed",
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("switched_on_at", sa.DateTime(), nullable=False),
        sa.Column("polled_at", sa.DateTime(), nullable=True),
        sa.Column("answered_at", sa.DateTime(), nullable=True),
        sa.Column("fault", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("told_stopped", sa.Boolean(), nullable=False),
        sa.Column("links", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_bmkg_feed")),
    )
    op.create_table(
        "bulletin",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("digest", sa.String(), nullable=False),
        sa.Column(
            "topic",
            sa.Enum(
                "TSUNAMI",
                "EARTHQUAKE",
                "WEATHER",
                "UNREADABLE",
                name="topic",
                native_enum=False,
                length=20,
            ),
            nullable=False,
        ),
        sa.Column(
            "channel",
            sa.Enum(
                "FEED", "DESK", "SMS", "STRANGER", name="channel", native_enum=False, length=20
            ),
            nullable=False,
        ),
        sa.Column("sender", sa.String(), nullable=False),
        sa.Column("received_at", sa.DateTime(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("facts", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("reason", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("closed", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_bulletin")),
        sa.UniqueConstraint("digest", name=op.f("uq_bulletin_digest")),
    )
    with op.batch_alter_table("bulletin", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_bulletin_received_at"), ["received_at"], unique=False)
        batch_op.create_index(batch_op.f("ix_bulletin_topic"), ["topic"], unique=False)

    op.create_table(
        "tsunami_segment",
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("province", sa.String(), nullable=False),
        sa.Column("added_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("key", name=op.f("pk_tsunami_segment")),
    )
    op.create_table(
        "siren_use",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column(
            "act",
            sa.Enum("SOUNDED", "TESTED", "REMINDED", name="sirenact", native_enum=False, length=20),
            nullable=False,
        ),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("person_id", sa.Integer(), nullable=True),
        sa.Column("fault", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["person_id"], ["person.id"], name=op.f("fk_siren_use_person_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_siren_use")),
    )
