import pytest

from compute.readers import read


@pytest.fixture
def upload(tmp_path):
    """Reads texts as files whose names say nothing. A dict among them names its files."""

    def upload(*texts, **settings):
        paths = []
        for index, text in enumerate(texts):
            for name, content in (text if isinstance(text, dict) else {f"upload{index}": text}).items():
                paths.append(tmp_path / name)
                paths[-1].write_text(content, encoding="utf-8")
        return read(*paths, settings=settings)

    return upload


@pytest.fixture
def samples(data):
    return data / "structure"
