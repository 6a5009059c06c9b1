from server.feature import Feature
from server.tsunami.commands import bulletin_commands

FEATURE = Feature(commands=[bulletin_commands])
