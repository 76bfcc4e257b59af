import gc
from pathlib import Path

import pytest

from ghgxl.templates.shipped import files_of

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def shipped():
    """A committed workbook, such as shipped("workbooks/ready-made/epa-2022", "plain"). Do not write to it."""
    return lambda stem, form="addin": ROOT / files_of(stem)[form]


def pytest_collection_finish():
    """As in the command: searching a workbook's million objects for garbage would take much of the time."""
    gc.freeze()
    gc.set_threshold(200_000, 20, 100)
