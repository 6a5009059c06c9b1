"""Flask extensions that routes refer to before the application exists."""

from flask_limiter import Limiter
from flask_limiter.util import get_remote_address
from flask_wtf import CSRFProtect

csrf = CSRFProtect()
limiter = Limiter(get_remote_address, storage_uri="memory://")

# Only failures count: a whole training class may join from one address.
throttle_failures = limiter.limit(
    "20 per 10 minutes", methods=["POST"], deduct_when=lambda response: response.status_code >= 400
)
