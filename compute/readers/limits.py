"""What the readers refuse, and the caps that a worker reads under. docs/formats.md states each figure."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from compute.errors import InputError

GIGABYTE = 2**30

FILE_BYTES = 2 * GIGABYTE
ARRAY_VALUES = 500_000_000
"""Numbers in one series, or in one array of coefficients."""
SERIES_CHANNELS = 20_000
MESH_FACES = 5_000_000

ZIP_MEMBERS = 20_000
ZIP_UNPACKED_BYTES = 20 * GIGABYTE
"""Members and bytes are counted over all the archives of one reading, the nested ones included."""
ZIP_NESTING = 3

NETCDF_DIMENSION = 50_000_000
NETCDF_VALUES = 250_000_000
"""Numbers taken from one variable, once the point or depth is chosen."""

WORKBOOK_SHEETS = 500
WORKBOOK_CELLS = 50_000_000
"""Rows times columns of one sheet's used range."""
WORKBOOK_UNPACKED_BYTES = 2 * GIGABYTE

YAML_BYTES = 20 * 2**20
YAML_ALIASES = 10_000
YAML_NODES = 5_000_000
"""Values in the document once every alias is written out."""
YAML_DEPTH = 100

READ_SECONDS = 1800
MEMORY_BYTES = 8 * GIGABYTE


def require_within(count: int, limit: int, what: str, *, file: str | None = None) -> None:
    """Refuses `count` things past their limit. `what` is a plural, such as "members in the archive"."""
    if count > limit:
        raise InputError(f"too many {what}: {count:,}, where the limit is {limit:,}", file=file)


def require_size(size: int, limit: int = FILE_BYTES, what: str = "the file", *, file: str | None = None) -> None:
    if size > limit:
        stated = f"{limit / GIGABYTE:g} GB" if limit >= GIGABYTE else f"{limit / 2**20:g} MB"
        raise InputError(f"{what} is larger than the limit of {stated}", file=file)


@contextmanager
def capped_memory(cap: int = MEMORY_BYTES) -> Iterator[None]:
    """Inside, taking the process past `cap` bytes raises MemoryError, which a reading reports as bad input.

    The cap holds for the whole process, so use it in a worker's child. It does nothing on Windows, and macOS
    does not enforce it.
    """
    if sys.platform == "win32":
        yield
        return
    import resource

    # RLIMIT_AS would also count shared libraries and address space that is only reserved.
    before = resource.getrlimit(resource.RLIMIT_DATA)
    lowest = min([cap, *(limit for limit in before if limit != resource.RLIM_INFINITY)])
    resource.setrlimit(resource.RLIMIT_DATA, (lowest, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_DATA, before)


def load_yaml(text: str | bytes) -> Any:
    """One YAML document as plain values. Its size, depth and aliases are checked before anything is built."""
    import yaml

    require_size(len(text), YAML_BYTES, "the YAML document")
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    try:
        _measure_yaml(yaml.parse(text, loader))
        return yaml.load(text, loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise InputError(f"this is not valid YAML: {error.problem}", line=line) from None
    except InputError:
        raise
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"this is not valid YAML: {str(error).splitlines()[0]}") from None


def _measure_yaml(events: Iterator[Any]) -> None:
    import yaml

    nodes = aliases = 0
    anchored: dict[str | None, int] = {}
    unclosed: list[tuple[str | None, int]] = []
    for event in events:
        if isinstance(event, yaml.AliasEvent):
            if any(anchor == event.anchor for anchor, _ in unclosed):
                raise InputError(f"the alias *{event.anchor} stands inside the value that it names")
            aliases += 1
            nodes += anchored.get(event.anchor, 1)
            require_within(aliases, YAML_ALIASES, "YAML aliases")
        elif isinstance(event, yaml.ScalarEvent):
            nodes += 1
        elif isinstance(event, yaml.CollectionStartEvent):
            unclosed.append((event.anchor, nodes))
            nodes += 1
            require_within(len(unclosed), YAML_DEPTH, "levels of YAML nesting")
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = unclosed.pop()
            anchored[anchor] = nodes - start
        require_within(nodes, YAML_NODES, "YAML values once the aliases are written out")
