from server.feature import Feature
from server.sheets import commands, routes

FEATURE = Feature([routes.pages], commands=[commands.sheet])
