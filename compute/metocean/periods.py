"""The wave periods of one sea state, related through the JONSWAP spectrum."""

from typing import Literal

import numpy as np

Period = Literal["tz", "te", "tp", "tm01"]
SYMBOLS: dict[Period, str] = {"tz": "Tz", "te": "Te", "tp": "Tp", "tm01": "Tm01"}


def ratios_to_tp(gamma: float = 3.3) -> dict[Period, float]:
    """Each period over Tp, from the spectral moments. The shape is IEC TS 62600-2 (F.1) to (F.5), unnormalised."""
    frequency = np.geomspace(0.3, 1000, 4000)
    width = np.where(frequency <= 1, 0.07, 0.09)
    peak = gamma ** np.exp(-((frequency - 1) ** 2) / (2 * width**2))
    spectrum = frequency**-5 * np.exp(-1.25 * frequency**-4) * peak
    m = {n: float(np.trapezoid(spectrum * frequency**n, frequency)) for n in (-1, 0, 1, 2)}
    return {"tz": (m[0] / m[2]) ** 0.5, "te": m[-1] / m[0], "tp": 1.0, "tm01": m[0] / m[1]}
