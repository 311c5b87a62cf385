import pytest

from compute.readers import read


@pytest.fixture
def read_text(tmp_path):
    """Reads a text as the file that a user would give, under the settings that follow it."""

    def read_text(text, settings=None):
        path = tmp_path / "upload"
        path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return read(path, settings=settings)

    return read_text
