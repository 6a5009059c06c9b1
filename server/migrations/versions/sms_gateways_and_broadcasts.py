"""Add SMS gateways, broadcasts, aliases and reminders"""

import sqlalchemy as sa
from alembic import op

revision = "sms1"
down_revision = "lead1"


def upgrade() -> None:
    op.create_table(
        "sms_gateway",
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("settings", sa.JSON(), nullable=False),
        sa.Column("place", sa.Integer(), nullable=False),
        sa.Column("cursor", sa.JSON(), nullable=False),
        sa.Column("checked_at", sa.DateTime(), nullable=True),
        sa.Column("check_failed", sa.Boolean(), nullable=False),
        sa.Column("health", sa.String(), nullable=True),
        sa.Column("failures", sa.Integer(), nullable=False),
        sa.Column("failed_at", sa.DateTime(), nullable=True),
        sa.Column("last_failure", sa.String(), nullable=True),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_sms_gateway")),
    )
    op.create_table(
        "sms_settings",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("daily_cap", sa.Integer(), nullable=False),
        sa.Column("forward", sa.Boolean(), nullable=False),
        sa.Column("remind", sa.Boolean(), nullable=False),
        sa.Column("answered_until", sa.DateTime(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sms_settings")),
    )
    op.create_table(
        "sms_alias",
        sa.Column("alias", sa.String(), nullable=False),
        sa.Column("site_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_sms_alias_site_id")),
        sa.PrimaryKeyConstraint("alias", name=op.f("pk_sms_alias")),
    )
    op.create_table(
        "sms_broadcast",
        sa.Column("id", sa.String(), nullable=False),
        sa.Column("text", sa.String(), nullable=False),
        sa.Column("author_id", sa.Integer(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["author_id"], ["person.id"], name=op.f("fk_sms_broadcast_author_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sms_broadcast")),
    )
    op.create_table(
        "sms_reminder",
        sa.Column("site_id", sa.Integer(), nullable=False),
        sa.Column("silent_since", sa.DateTime(), nullable=False),
        sa.Column("count", sa.Integer(), nullable=False),
        sa.Column("last_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_sms_reminder_site_id")),
        sa.PrimaryKeyConstraint("site_id", name=op.f("pk_sms_reminder")),
    )
    with op.batch_alter_table("sms_in", schema=None) as batch_op:
        batch_op.add_column(sa.Column("reference", sa.Integer(), nullable=True))
        batch_op.add_column(sa.Column("parts", sa.JSON(), nullable=True))
        batch_op.add_column(
            sa.Column("reply_sent", sa.Boolean(), server_default=sa.false(), nullable=False)
        )
        batch_op.add_column(
            sa.Column("queried", sa.Boolean(), server_default=sa.false(), nullable=False)
        )
        batch_op.add_column(sa.Column("site_id", sa.Integer(), nullable=True))
        batch_op.add_column(
            sa.Column("awaits_officer", sa.Boolean(), server_default=sa.false(), nullable=False)
        )
        batch_op.add_column(sa.Column("public_text", sa.String(), nullable=True))
        batch_op.create_index(
            batch_op.f("ix_sms_in_awaits_officer"), ["awaits_officer"], unique=False
        )
        batch_op.create_foreign_key(batch_op.f("fk_sms_in_site_id"), "site", ["site_id"], ["id"])

    with op.batch_alter_table("sms_out", schema=None) as batch_op:
        batch_op.add_column(sa.Column("segments", sa.Integer(), server_default="1", nullable=False))
        batch_op.add_column(sa.Column("broadcast_id", sa.String(), nullable=True))
        batch_op.add_column(
            sa.Column("handovers", sa.Integer(), server_default="0", nullable=False)
        )
        batch_op.add_column(sa.Column("handed_over_at", sa.DateTime(), nullable=True))
        batch_op.add_column(sa.Column("ruled_out", sa.JSON(), server_default="[]", nullable=False))
        batch_op.create_index(batch_op.f("ix_sms_out_broadcast_id"), ["broadcast_id"], unique=False)
        batch_op.create_index(batch_op.f("ix_sms_out_created_at"), ["created_at"], unique=False)
        batch_op.create_index(batch_op.f("ix_sms_out_gateway_id"), ["gateway_id"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_sms_out_handed_over_at"), ["handed_over_at"], unique=False
        )
        batch_op.create_foreign_key(
            batch_op.f("fk_sms_out_broadcast_id"), "sms_broadcast", ["broadcast_id"], ["id"]
        )
