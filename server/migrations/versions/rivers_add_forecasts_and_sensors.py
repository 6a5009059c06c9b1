"""Add river forecasts and the automatic network"""

import sqlalchemy as sa
from alembic import op

revision = "rivers"
down_revision = "rain1"


def upgrade() -> None:
    op.create_table(
        "frame",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("heard_at", sa.DateTime(), nullable=False),
        sa.Column("raw", sa.LargeBinary(), nullable=False),
        sa.Column("address", sa.Integer(), nullable=True),
        sa.Column("value", sa.Integer(), nullable=True),
        sa.Column(
            "fate",
            sa.Enum(
                "COUNTED",
                "FIRST",
                "REPEAT",
                "HELD",
                "CORRUPT",
                "RESET",
                "LOST",
                "UNREADABLE",
                "UNKNOWN",
                "IGNORED",
                name="fate",
                native_enum=False,
                length=20,
            ),
            nullable=False,
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_frame")),
    )
    with op.batch_alter_table("frame", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_frame_address_id"), ["address", "id"], unique=False)
        batch_op.create_index(batch_op.f("ix_frame_fate"), ["fate"], unique=False)
        batch_op.create_index(batch_op.f("ix_frame_heard_at"), ["heard_at"], unique=False)

    op.create_table(
        "receiver",
        sa.Column("port", sa.String(), nullable=False),
        sa.Column("connected_at", sa.DateTime(), nullable=True),
        sa.Column("fault", sa.String(), nullable=True),
        sa.PrimaryKeyConstraint("port", name=op.f("pk_receiver")),
    )
    op.create_table(
        "siren",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_siren")),
        sa.UniqueConstraint("name", name=op.f("uq_siren_name")),
    )
    op.create_table(
        "flood_mark",
        sa.Column("site_id", sa.Integer(), nullable=False),
        sa.Column("area_id", sa.Integer(), nullable=False),
        sa.Column("cm", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["area_id"], ["warning_area.id"], name=op.f("fk_flood_mark_area_id")
        ),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_flood_mark_site_id")),
        sa.PrimaryKeyConstraint("site_id", "area_id", name=op.f("pk_flood_mark")),
    )
    op.create_table(
        "forecast_procedure",
        sa.Column("site_id", sa.Integer(), nullable=False),
        sa.Column("file_name", sa.String(), nullable=False),
        sa.Column("stored_table", sa.JSON(), nullable=False),
        sa.Column("figures", sa.JSON(), nullable=False),
        sa.Column("basin", sa.JSON(), nullable=False),
        sa.Column("guidance", sa.JSON(), nullable=False),
        sa.Column("guidance_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(
            ["site_id"], ["site.id"], name=op.f("fk_forecast_procedure_site_id")
        ),
        sa.PrimaryKeyConstraint("site_id", name=op.f("pk_forecast_procedure")),
    )
    op.create_table(
        "sensor",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("site_id", sa.Integer(), nullable=True),
        sa.Column("address", sa.Integer(), nullable=True),
        sa.Column("token_hash", sa.String(), nullable=True),
        sa.Column("scale", sa.Double(), nullable=False),
        sa.Column("offset", sa.Double(), nullable=False),
        sa.Column("heard_at", sa.DateTime(), nullable=True),
        sa.Column("believed_value", sa.Integer(), nullable=True),
        sa.Column("believed_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_sensor_site_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sensor")),
        sa.UniqueConstraint("address", name=op.f("uq_sensor_address")),
        sa.UniqueConstraint("site_id", name=op.f("uq_sensor_site_id")),
        sa.UniqueConstraint("token_hash", name=op.f("uq_sensor_token_hash")),
    )
    op.create_table(
        "forecast",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("site_id", sa.Integer(), nullable=False),
        sa.Column("made_at", sa.DateTime(), nullable=False),
        sa.Column("made_by_id", sa.Integer(), nullable=False),
        sa.Column("guidance", sa.Double(), nullable=False),
        sa.Column("rain", sa.Double(), nullable=False),
        sa.Column("rain_unit", sa.String(), nullable=False),
        sa.Column("issued", sa.Double(), nullable=True),
        sa.Column("stage_unit", sa.String(), nullable=True),
        sa.Column("category", sa.String(), nullable=True),
        sa.Column("beyond_table", sa.Boolean(), nullable=False),
        sa.Column("crest_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["made_by_id"], ["person.id"], name=op.f("fk_forecast_made_by_id")),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_forecast_site_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_forecast")),
    )
    with op.batch_alter_table("forecast", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_forecast_site_id"), ["site_id"], unique=False)

    op.create_table(
        "service_visit",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("site_id", sa.Integer(), nullable=True),
        sa.Column("siren_id", sa.Integer(), nullable=True),
        sa.Column("day", sa.Date(), nullable=False),
        sa.Column("battery_volts", sa.Double(), nullable=True),
        sa.Column("battery_changed", sa.Boolean(), nullable=False),
        sa.Column("calibrated", sa.Boolean(), nullable=False),
        sa.Column("note", sa.String(), nullable=True),
        sa.Column("next_due", sa.Date(), nullable=False),
        sa.Column("entered_by_id", sa.Integer(), nullable=False),
        sa.Column("entered_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(
            ["entered_by_id"], ["person.id"], name=op.f("fk_service_visit_entered_by_id")
        ),
        sa.ForeignKeyConstraint(["siren_id"], ["siren.id"], name=op.f("fk_service_visit_siren_id")),
        sa.ForeignKeyConstraint(["site_id"], ["site.id"], name=op.f("fk_service_visit_site_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_service_visit")),
    )
