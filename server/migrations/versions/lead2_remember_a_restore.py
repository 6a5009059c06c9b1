"""Remember a restore"""

import sqlalchemy as sa
from alembic import op

revision = "lead2"
down_revision = "sms1"


def upgrade() -> None:
    with op.batch_alter_table("agency", schema=None) as batch_op:
        batch_op.add_column(sa.Column("unreviewed_since", sa.DateTime(), nullable=True))
