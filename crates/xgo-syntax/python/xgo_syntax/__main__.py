"""Starts the command. pip often installs it in a folder that is not on the PATH, above all on Windows."""

import os
import signal
import subprocess
import sys
from importlib import metadata


def find_program() -> str:
    for file in metadata.files("xgo-syntax") or []:
        if file.name in ("xgo-syntax", "xgo-syntax.exe") and os.path.isfile(str(file.locate())):
            return str(file.locate())
    print("xgo-syntax: the program is missing; run `pip install --force-reinstall` with its wheel", file=sys.stderr)
    sys.exit(2)


def main() -> None:
    command = [find_program(), *sys.argv[1:]]
    if sys.platform == "win32":
        # Windows cannot replace a process. The program gets Ctrl-C too, and finishes its writes first.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
