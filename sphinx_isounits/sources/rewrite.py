"""Replace a file's bytes without risk to it."""

import os
import stat
import tempfile
from contextlib import suppress
from pathlib import Path

from ..basics.errors import UnitError


def replace(path: Path, data: bytes) -> None:
    """Write a file whole or not at all, through any link, keeping its mode and owner."""
    path, temporary = path.resolve(), None
    try:
        before = path.stat() if path.exists() else None
        if before and not before.st_mode & stat.S_IWUSR:
            raise UnitError("The file is read-only. Make it writable to have it fixed.")
        handle, temporary = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
        with os.fdopen(handle, "wb") as file:
            file.write(data)
            file.flush()
            os.fsync(handle)
        Path(temporary).chmod(stat.S_IMODE(before.st_mode) if before else 0o644)
        if before and hasattr(os, "chown"):
            with suppress(PermissionError):
                os.chown(temporary, before.st_uid, before.st_gid)
        Path(temporary).replace(path)
    except OSError as error:
        raise UnitError(f"Cannot write the file: {error.strerror}. Check its folder and permissions.") from None
    finally:
        if temporary:
            Path(temporary).unlink(missing_ok=True)
