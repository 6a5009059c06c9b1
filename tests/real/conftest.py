import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def real_files():
    """The folder of agencies' own files, which are not part of the project."""
    folder = os.environ.get("KENTONGAN_REAL_FILES")
    if not folder:
        pytest.skip("KENTONGAN_REAL_FILES is not set")
    return Path(folder)
