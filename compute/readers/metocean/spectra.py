"""Sea-state parameters from wave spectra."""

import numpy as np

from compute.arrays import Floats
from compute.errors import InputError
from compute.readers.metocean.channels import Channel
from compute.readers.metocean.names import Meaning


def sea_states(frequencies: Floats, densities: Floats, widths: Floats | None = None) -> list[Channel]:
    """Hm0, Tp, Tz, Te and Tm01 of densities in m²/Hz, one spectrum a row. No tail is added above the last band.

    Unless its width is given, a band reaches halfway to its neighbours. A spectrum that lacks a band gives NaN.
    """
    steps = np.diff(frequencies)
    if len(frequencies) < 3 or not (frequencies >= 0).all() or not ((steps > 0).all() or (steps < 0).all()):
        raise InputError("a spectrum needs three or more frequencies, in order and none negative")
    widths = np.abs(np.gradient(frequencies)) if widths is None else widths
    waves = frequencies > 0
    frequencies, widths, densities = frequencies[waves], widths[waves], densities[:, waves]
    densities = np.where(densities < 0, np.nan, densities)
    inverse, variance, first, second = (densities @ (widths * frequencies**order) for order in (-1, 0, 1, 2))
    energetic = np.where(variance > 0, variance, np.nan)
    peaks = frequencies[np.nan_to_num(densities).argmax(axis=1)]
    parameters = [
        ("Hm0", "hs", "m", 4 * np.sqrt(variance)),
        ("Tp", "tp", "s", np.where(variance > 0, 1 / peaks, np.nan)),
        ("Tz", "tz", "s", np.sqrt(energetic / second)),
        ("Te", "te", "s", inverse / energetic),
        ("Tm01", "tm01", "s", energetic / first),
    ]
    return [Channel(name, values, Meaning(quantity), unit, codes=()) for name, quantity, unit, values in parameters]


def method_note(frequencies: Floats) -> str:
    bands = f"{len(frequencies)} bands from {frequencies.min():.3g} to {frequencies.max():.3g} Hz"
    return f"Sea states were worked out from the moments of the spectra, over {bands}, with no tail added."
