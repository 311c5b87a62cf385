"""Text files that end inside a number: 1.234E+06 cut to 1.234E+0 is still one, a million times too small."""

import re

from compute.errors import InputError
from compute.readers.source import Source

_TAIL_BYTES = 2**18
_EXPONENT = re.compile(rb"\d[eE][+-]\d\d+\s*$")


def require_last_number(source: Source) -> None:
    """Refuses a last line without an end whose last number lacks the exponent that the lines above it have."""
    with source.path.open("rb") as file:
        file.seek(max(0, source.size - _TAIL_BYTES))
        *above, last = (line[-60:] for line in file.read().split(b"\n")[-4:])
    is_cut = re.search(rb"\d[.\deE+-]*$", last) and not _EXPONENT.search(last)
    if is_cut and len(above) > 1 and all(map(_EXPONENT.search, above)):
        raise InputError("the file is cut short in its last row", file=source.name)
