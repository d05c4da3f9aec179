"""The folders that travel with the package: inside it in a wheel, beside it in a checkout."""

from fnmatch import fnmatch
from pathlib import Path

# What building or editing leaves in an example. pyproject.toml keeps the same out of the wheel.
_LEFT_OVER = (
    "*.pdf",
    "*.html",
    "*.docx",
    "memoria.*",
    "matriz*.xlsx",
    "project.schema.json",
    "__pycache__",
    ".*",
    "~$*",
)


def shipped_folder(name: str) -> Path:
    package = Path(__file__).parent
    packaged = package / "data" / name
    return packaged if packaged.is_dir() else package.parent / name


def example_files(example: str) -> list[Path]:
    """An example's inputs, relative to its folder."""
    folder = shipped_folder("projects") / example
    files = sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return [file for file in files if not any(fnmatch(part, left) for part in file.parts for left in _LEFT_OVER)]
