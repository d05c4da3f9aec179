import shutil
from pathlib import Path

import pytest
from hypothesis import settings

pytest.register_assert_rewrite("acceptance", "retyping", "support")

settings.register_profile("quick", derandomize=True, database=None, deadline=None, max_examples=150)
settings.load_profile("quick")


@pytest.fixture
def small(tmp_path):
    """A three-storey Guatemalan building with every kind of member, in a folder of its own."""
    return Path(shutil.copytree(Path(__file__).parent / "projects" / "small", tmp_path / "small"))
