"""The log-normal wave period for a given Hs: the mean μ and the deviation σ of ln T as curves through bins of Hs."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

import numpy as np

from compute.arrays import Floats

FEWEST_BINS = 5
"""Two more than a curve has coefficients."""


@dataclass(frozen=True)
class Bins:
    width: float
    centres: Floats
    mean: Floats
    deviation: Floats

    @classmethod
    def of(cls, heights: Floats, periods: Floats) -> Self | None:
        """Bins 0.5 m wide with 50 sea states or more, as is usual. A calm site gets narrower bins and a short
        record thinner ones. None when no width gives enough bins.
        """
        logs = np.log(periods)
        fewest = np.clip(heights.size // 40, 10, 50)
        for width in (0.5 / 2**halvings for halvings in range(8)):
            index = (heights / width).astype(int)
            counts = np.bincount(index)
            full = np.flatnonzero(counts >= fewest)
            if full.size >= FEWEST_BINS:
                mean, square = (np.bincount(index, power)[full] / counts[full] for power in (logs, logs**2))
                return cls(width, (full + 0.5) * width, mean, np.sqrt(np.maximum(square - mean**2, 0)))
        return None


@dataclass(frozen=True)
class Form:
    """A curve of Hs. Its limits keep μ from falling and σ from growing beyond the last bin."""

    text: str
    function: Callable[..., Floats]
    start: tuple[float, ...]
    lowest: tuple[float, ...]
    highest: tuple[float, ...]

    def fit(self, x: Floats, y: Floats) -> "Curve":
        from scipy.optimize import least_squares

        found = least_squares(lambda p: self.function(x, *p) - y, self.start, bounds=(self.lowest, self.highest))
        return Curve(self, tuple(found.x.tolist()))


@dataclass(frozen=True)
class Curve:
    form: Form
    coefficients: tuple[float, ...]

    def __call__(self, height: Floats) -> Floats:
        return self.form.function(np.maximum(height, 0), *self.coefficients)


_ANY = np.inf
_LEAST_DEVIATION = 1e-9
POWER_MEAN = Form("{0} + {1} h^{2}", lambda h, a, b, c: a + b * h**c, (1, 0.5, 0.5), (0, 0, 0), (_ANY, _ANY, 2))
EXPONENTIAL_DEVIATION = Form(
    "{0} + {1} exp({2} h)",
    lambda h, a, b, c: a + b * np.exp(c * h),
    (0.05, 0.2, -0.3),
    (_LEAST_DEVIATION, 0, -_ANY),
    (_ANY, _ANY, 0),
)
ROOT_MEAN = Form(
    "ln({0} + {1} √(h/9.81))", lambda h, a, b: np.log(a + b * np.sqrt(h / 9.81)), (3, 5), (1e-9, 0), (_ANY, _ANY)
)
HYPERBOLIC_DEVIATION = Form(
    "{0} + {1}/(1 + {2} h)",
    lambda h, a, b, c: a + b / (1 + c * h),
    (0.05, 0.2, 0.3),
    (_LEAST_DEVIATION, 0, 0),
    (_ANY, _ANY, _ANY),
)
