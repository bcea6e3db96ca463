from typing_extensions import CapsuleType

def language() -> CapsuleType:
    """The grammar, to pass to `tree_sitter.Language`."""
