"""XGo grammar for tree-sitter"""

from importlib.resources import files
from typing import Final

from ._binding import language

__all__ = ["HIGHLIGHTS_QUERY", "INJECTIONS_QUERY", "LOCALS_QUERY", "TAGS_QUERY", "language"]


def _read_query(kind: str) -> str:
    return (files(__name__) / "queries" / f"{kind}.scm").read_text(encoding="utf-8")


HIGHLIGHTS_QUERY: Final = _read_query("highlights")
INJECTIONS_QUERY: Final = _read_query("injections")
LOCALS_QUERY: Final = _read_query("locals")
TAGS_QUERY: Final = _read_query("tags")
