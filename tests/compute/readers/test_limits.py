import gzip
import io
import subprocess
import sys
import zipfile

import pytest

from compute.errors import InputError
from compute.readers import limits, read

RUN = b"Time Fx\n(s) (N)\n0 1\n1 2\n"


def zip_of(*members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as file:
        for index, member in enumerate(members):
            file.writestr(f"{index}.out", member)
    return content.getvalue()


def test_a_file_past_2_gb_is_refused_unread(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(2 * 2**30 + 1)
    with pytest.raises(InputError, match="huge: the file is larger than the limit of 2 GB"):
        read(tmp_path / "huge")


@pytest.mark.parametrize(
    ("limit", "value", "content", "cause"),
    [
        ("ZIP_MEMBERS", 3, zip_of(*[RUN] * 4), "too many files in the archive: 4"),
        ("ZIP_MEMBERS", 3, zip_of(zip_of(RUN, RUN), zip_of(RUN)), "too many files in the archive"),
        ("ZIP_UNPACKED_BYTES", 2**20, zip_of(bytes(2**20), RUN), "unpacked archive is larger than the limit of 1 MB"),
        ("FILE_BYTES", 2**20, zip_of(bytes(2**21)), "0.out: the file is larger"),
        ("FILE_BYTES", 2**20, gzip.compress(bytes(2**21)), "the file is larger"),
        ("ZIP_NESTING", 3, zip_of(zip_of(zip_of(zip_of(RUN)))), "archives within archives: 4"),
        ("ARRAY_VALUES", 3, RUN, "too many values: 4"),
        ("SERIES_CHANNELS", 1, b"Time A B\n(s) (N) (N)\n0 1 2\n", "too many channels: 2"),
        ("MESH_FACES", 1, bytes(80) + (2).to_bytes(4, "little") + bytes(100), "too many faces in the mesh: 2"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isupper() else "",
)
def test_each_limit_is_stated_when_passed(tmp_path, monkeypatch, limit, value, content, cause):
    monkeypatch.setattr(limits, limit, value)
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read(tmp_path / "file")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(zip_of(), "is empty"), (zip_of(RUN)[:-30], "damaged or cut short"), (gzip.compress(RUN)[:-9], "cut short")],
    ids=["empty", "cut zip", "cut gzip"],
)
def test_archives_that_cannot_be_opened(tmp_path, content, cause):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read(tmp_path / "file")


def test_yaml_with_ordinary_aliases_loads():
    assert limits.load_yaml("a: &grid [0, 1]\nb: *grid") == {"a": [0, 1], "b": [0, 1]}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 10}]\n" for n in range(9)), "written out"),
        ("a: &a 1\nb: [" + "*a," * 10_001 + "]", "too many YAML aliases"),
        ("a: &a [*a]", "inside the value that it names"),
        ("[" * 101 + "]" * 101, "levels of YAML nesting"),
        ("a: 1\nb: [2\n", "line 3: this is not valid YAML"),
        ("a: !!python/name:math.pi", "not valid YAML"),
        ("a: 2020-13-45", "not valid YAML"),
    ],
    ids=["expansion", "aliases", "cycle", "depth", "syntax", "tag", "date"],
)
def test_yaml_past_its_limits_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        limits.load_yaml(text)


def test_the_memory_cap_holds_inside_and_lifts_after(need):
    need(sys.platform == "linux", "only Linux enforces the cap")
    script = """
from compute.readers.limits import capped_memory
import numpy
try:
    with capped_memory(2**30):
        numpy.empty(2**30, "u1")
except MemoryError:
    print("capped", numpy.empty(2**30, "u1").size)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == f"capped {2**30}\n"
