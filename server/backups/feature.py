from server.backups import commands, routes
from server.feature import Feature

FEATURE = Feature(
    [routes.pages],
    commands=[commands.backup_command, commands.restore_command],
    notices=routes.notices,
)
