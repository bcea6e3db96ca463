"""The command `xgo-syntax`. This package only lets `python -m xgo_syntax` start it."""
