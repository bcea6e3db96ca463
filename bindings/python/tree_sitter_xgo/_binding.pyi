from typing_extensions import CapsuleType

def language() -> CapsuleType:
    """Return the grammar. Pass it to `tree_sitter.Language`."""
