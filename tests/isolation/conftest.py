import shutil
from pathlib import Path

import pytest


@pytest.fixture
def mixed(tmp_path):
    """Three Guatemalan storeys on lead rubber, high-damping rubber and a slider, in a folder of their own."""
    return Path(shutil.copytree(Path(__file__).parent / "mixed", tmp_path / "mixed"))
