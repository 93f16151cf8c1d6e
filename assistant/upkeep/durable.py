"""Renaming so that a power cut leaves the whole file or none of it."""

import os
import sys
from pathlib import Path


def move_durably(file: Path, target: Path) -> None:
    """A rename can reach the disk before the contents do, or not at all."""
    with file.open("r+b") as written:
        os.fsync(written.fileno())
    file.replace(target)
    if sys.platform != "win32":  # which cannot open a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)
