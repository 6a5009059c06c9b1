from server.feature import Feature
from server.maps import routes

FEATURE = Feature([routes.pages])
