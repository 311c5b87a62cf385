"""A compiled scanner of plain decimal numbers, some five times as fast as numpy's `loadtxt`."""

from collections.abc import Callable
from functools import cache

import numpy as np

from compute.arrays import Floats

_NEWLINE, _SPACE, _TAB, _PLUS, _MINUS, _POINT, _ZERO, _LOWER_E, _UPPER_E = b"\n \t+-.0eE"
_POWERS = np.array([float(f"1e{power}") for power in range(300)])


def scan(text: str, separator: str, rows: Floats) -> int | None:
    """Fills `rows` from the top and counts them. None when a line is anything but one plain number a column.

    Up to 15 digits and a power of ten up to 22, the result is correctly rounded. Beyond, the last bit may differ.
    """
    count = _compiled()(np.frombuffer(f"{text}\n".encode(), np.uint8), ord(separator), rows)
    return None if count < 0 else count


@cache
def _compiled() -> Callable[[np.ndarray, int, Floats], int]:
    from numba import njit, types

    signature = types.int64(types.Array(types.uint8, 1, "C", readonly=True), types.int64, types.float64[:, :])
    return njit(signature, cache=True)(_scan)


def _scan(text: np.ndarray, separator: int, rows: Floats) -> int:
    """The text ends in a newline, which stops every inner loop."""
    at = row = 0
    while at < len(text):
        if row == rows.shape[0]:
            return -1
        for column in range(rows.shape[1]):
            if column:
                if text[at] != separator and not (separator == _SPACE and text[at] == _TAB):
                    return -1
                at += 1
            while text[at] == _SPACE or (text[at] == _TAB and separator != _TAB):
                at += 1
            # Signs are as good as random, so they are taken without a branch.
            sign = 1 - 2 * (text[at] == _MINUS)
            at += (text[at] == _MINUS) | (text[at] == _PLUS)
            mantissa = digits = power = 0
            past_point = False
            while _ZERO <= text[at] <= _ZERO + 9 or (text[at] == _POINT and not past_point):
                if text[at] == _POINT:
                    past_point = True
                elif mantissa < 10**17:
                    mantissa = 10 * mantissa + (text[at] - _ZERO)
                    digits += 1
                    power -= past_point
                else:
                    power += not past_point
                at += 1
            if text[at] == _UPPER_E or text[at] == _LOWER_E:
                at += 1
                exponent_sign = 1 - 2 * (text[at] == _MINUS)
                at += (text[at] == _MINUS) | (text[at] == _PLUS)
                exponent, start = 0, at
                while _ZERO <= text[at] <= _ZERO + 9 and at < start + 3:
                    exponent = 10 * exponent + (text[at] - _ZERO)
                    at += 1
                if at == start:
                    return -1
                power += exponent_sign * exponent
            if not digits or abs(power) >= len(_POWERS):
                return -1
            rows[row, column] = sign * (mantissa * _POWERS[power] if power > 0 else mantissa / _POWERS[-power])
            while text[at] == _SPACE and separator != _SPACE:
                at += 1
        while text[at] == _SPACE or text[at] == _TAB or text[at] == separator:
            at += 1
        if text[at] != _NEWLINE:
            return -1
        at += 1
        row += 1
    return row
