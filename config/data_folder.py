"""The folder that holds the files, the embedded database and the keys of one installation."""

import os
import secrets
import tempfile
from collections.abc import Callable
from pathlib import Path


def locate() -> Path:
    folder = Path(os.environ.get("KEELMARK_DATA") or "data").expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def made_once(path: Path, make: Callable[[], bytes]) -> bytes:
    """The content of a private file. Of several processes that find it missing, one makes it for all."""
    if not path.exists():
        with tempfile.NamedTemporaryFile(dir=path.parent) as file:
            file.write(make())
            file.flush()
            os.fsync(file.fileno())
            try:
                os.link(file.name, path)
            except FileExistsError:
                return path.read_bytes()
    return path.read_bytes()


def secret_key(folder: Path) -> str:
    return made_once(folder / "secret-key", lambda: secrets.token_urlsafe(50).encode()).decode()
