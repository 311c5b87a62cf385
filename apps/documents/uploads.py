"""An upload streams to the data folder and is hashed on the way, so that keeping it is a rename."""

import hashlib
import os
import tempfile
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.core.files.uploadedfile import UploadedFile
from django.core.files.uploadhandler import FileUploadHandler

from compute.readers.limits import FILE_BYTES


def incoming() -> Path:
    """Where files wait until they are kept. It is on the same disk as the store."""
    folder = settings.DATA / "incoming"
    folder.mkdir(exist_ok=True)
    return folder


class Arrival(UploadedFile):
    """A file in `incoming`. It opens only when read, so a folder of thousands does not use up the file handles."""

    def __init__(self, name: str) -> None:
        descriptor, path = tempfile.mkstemp(dir=incoming())
        self._sink, self.path = os.fdopen(descriptor, "wb"), Path(path)
        self._hash, self._opened = hashlib.sha256(), list[IO[bytes]]()
        self.name, self.received = name, 0

    @property
    def file(self) -> IO[bytes]:  # type: ignore[override]
        self._opened = self._opened or [self.path.open("rb")]
        return self._opened[0]

    @property
    def sha256(self) -> str:
        return self._hash.hexdigest()

    def receive(self, chunk: bytes) -> None:
        self.received += len(chunk)
        self._hash.update(chunk)
        self._sink.write(chunk)

    def complete(self) -> "Arrival":
        with self._sink:
            self._sink.flush()
            os.fsync(self._sink.fileno())
        self.size = self.received
        return self

    def close(self) -> None:
        for file in (self._sink, *self._opened):
            file.close()
        self.path.unlink(missing_ok=True)


class HashingHandler(FileUploadHandler):
    chunk_size = 2**20
    arrival: Arrival | None = None

    def new_file(self, field_name: str, file_name: str, *args: Any, **kwargs: Any) -> None:
        super().new_file(field_name, file_name, *args, **kwargs)
        self.arrival = Arrival(file_name)

    def receive_data_chunk(self, raw_data: bytes, start: int) -> None:
        # One chunk past the limit is enough for the file to be refused by its size.
        if self.arrival and start <= FILE_BYTES:
            self.arrival.receive(raw_data)

    def file_complete(self, file_size: int) -> Arrival | None:
        return self.arrival and self.arrival.complete()

    def upload_interrupted(self) -> None:
        if self.arrival:
            self.arrival.close()
