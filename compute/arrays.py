"""Array types used in signatures throughout `compute`."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating]
Complexes = NDArray[np.complexfloating]
Integers = NDArray[np.integer]
Mask = NDArray[np.bool_]
Times = NDArray[np.datetime64]
