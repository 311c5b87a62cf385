"""Coefficients that a file lists row by row, laid out by frequency, heading and mode."""

import math

import numpy as np

from compute.arrays import Floats, Integers
from compute.datasets.dataset import Flag
from compute.datasets.hydrodynamics import Hydrodynamics, Transfer
from compute.errors import InputError
from compute.readers import limits

AXES = {"period": "s", "frequency": "rad/s", "hertz": "Hz"}


def to_frequencies(values: Floats, axis: str) -> Floats:
    """In rad/s, from the values of one of `AXES`."""
    for bad in values[~((values > 1e-9) & (values < 1e9))][:1]:
        raise InputError(f"a {'period' if axis == 'period' else 'frequency'} of {bad:g} {AXES[axis]} is not possible")
    return 2 * np.pi / values if axis == "period" else values * (2 * np.pi if axis == "hertz" else 1)


def lay_out(shape: tuple[int, ...], places: tuple[Integers, ...], values: np.ndarray) -> np.ndarray:
    """NaN where nothing is listed. What is listed twice must be the same both times."""
    limits.require_within(
        math.prod(shape), min(limits.ARRAY_VALUES, 10**6 + 100 * len(values)), "places for coefficients"
    )
    grid = np.full(shape, np.nan, values.dtype)
    grid[places] = values
    if not np.allclose(
        grid[places], values, rtol=1e-3, atol=1e-6 * np.nanmax(np.abs(values), initial=0), equal_nan=True
    ):
        raise InputError("one coefficient is listed twice, with different values")
    return grid


def transfer(frequencies: Floats, headings: Floats, modes: Integers, values: np.ndarray, size: int) -> Transfer:
    """From one entry a row. `size` is the number of modes."""
    if not np.isfinite(headings).all():
        raise InputError("a heading is not a number")
    along, row = np.unique(frequencies, return_inverse=True)
    around, column = np.unique(headings, return_inverse=True)
    grid = lay_out((len(along), len(around), size), (row, column, modes), values)
    return Transfer(frequencies=along, headings=around, values=grid)


def flag_holes(dataset: Hydrodynamics) -> Hydrodynamics:
    """Counts the values that are missing from a mode that has others."""
    columns = dataset.columns()
    if all(column.name == "frequency" for column in columns):
        raise InputError("it holds no coefficients that are numbers")
    for column in columns:
        if column.missing:
            message = f"Values of {column.name} that are missing or not numbers: {column.missing:,}."
            dataset.flags.append(Flag(kind="missing", column=column.name, count=column.missing, message=message))
    return dataset
