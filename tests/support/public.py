"""Other people's data, which is not part of the project. The tests that compare with it are skipped without it."""

import os
from pathlib import Path

import pytest

_FOLDER = Path(os.environ.get("GHGXL_PUBLIC_DATA") or Path(__file__).parents[3] / "shared" / "public")


def public(*parts):
    if not _FOLDER.joinpath(*parts).exists():
        pytest.skip(f"set GHGXL_PUBLIC_DATA to a folder that has {'/'.join(parts)}")
    return _FOLDER.joinpath(*parts)
