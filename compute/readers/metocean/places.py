"""Choosing one point, and one depth or height, from a file that holds several."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from compute.arrays import Floats, Integers
from compute.errors import InputError
from compute.readers.tables import Account

_EARTH_RADIUS = 6371.0
_ALWAYS_NEAR = 50.0
_MOST_TRIED = 200


def choose_point(
    latitudes: Floats, longitudes: Floats, account: Account, has_data: Callable[[int], bool] = lambda point: True
) -> int:
    """The point with data that is nearest to the setting `point`. Without one, it asks, and takes a central point."""
    longitudes = (longitudes + 180) % 360 - 180
    placed = np.flatnonzero(~np.isnan(latitudes + longitudes))
    if not len(placed):
        raise InputError("its points have no latitude and longitude")
    given = account.given("point")
    middle = placed[np.lexsort((longitudes[placed], latitudes[placed]))[len(placed) // 2]]
    wanted = _position(given) if given else (latitudes[middle], longitudes[middle])
    distances = _kilometres(latitudes, longitudes, *wanted)
    nearest = np.argsort(distances)[: len(placed)]
    tried = nearest[:_MOST_TRIED] if given else nearest[:: len(nearest) // _MOST_TRIED + 1]
    point = next((int(index) for index in tried if has_data(int(index))), int(nearest[0]))
    extent = (
        f"latitudes {np.nanmin(latitudes):g} to {np.nanmax(latitudes):g} "
        f"and longitudes {np.nanmin(longitudes):g} to {np.nanmax(longitudes):g}"
    )
    found = f"{latitudes[point]:.6g},{longitudes[point]:.6g}"
    if given:
        spacing = np.sort(_kilometres(latitudes, longitudes, latitudes[point], longitudes[point])[placed])[:5].max()
        if distances[point] > max(_ALWAYS_NEAR, 1.5 * spacing):
            cause = (
                f"the nearest point with data, {found}, is {distances[point]:,.0f} km away; the file covers {extent}"
            )
            raise InputError(cause, field="point")
        account.notes.append(f"The nearest point with data is {found}, {distances[point]:,.1f} km from {given}.")
    prompt = f"The file holds {len(placed):,} points, at {extent}. Which latitude,longitude is meant?"
    account.choose("point", "Latitude,longitude", found, ask=prompt if len(placed) > 1 else "")
    return point


def choose_levels(levels: Floats, coverage: Integers, account: Account, setting: str = "depth") -> Sequence[int]:
    """The levels to read: one, or all. Without the setting it asks, and takes the first that is well covered."""
    labels = [f"{level:g}" for level in levels]
    usable = [int(index) for index in np.argsort(np.abs(levels)) if coverage[index] > 0]
    default = next((index for index in usable if coverage[index] >= coverage.max() / 2), 0)
    if len(usable) < 2 and not account.given(setting):
        return [default]
    unit = "" if setting == "level" else " m"
    prompt = f"The file holds {len(usable)} levels. Which {setting} is meant{', in metres' * bool(unit)}?"
    choices = (*(labels[index] for index in usable), "all")
    chosen = account.choose(setting, f"{setting.title()}, m" if unit else "Level", labels[default], choices, ask=prompt)
    if chosen == "all":
        return usable
    account.count("dropped", f"Left out levels other than {setting} {chosen}{unit}", len(usable) - 1)
    return [labels.index(chosen)]


def _position(text: str) -> tuple[float, float]:
    stated = re.fullmatch(r"([+-]?\d+\.?\d*)°? ?([NS]?)[,; ]+([+-]?\d+\.?\d*)°? ?([EW]?)", text.upper())
    if not stated or abs(float(stated[1])) > 90 or abs(float(stated[3])) > 360:
        raise InputError(f"give a latitude and a longitude such as 56.5,-3.2, not {text!r}", field="point")
    return float(stated[1]) * (-1 if stated[2] == "S" else 1), float(stated[3]) * (-1 if stated[4] == "W" else 1)


def _kilometres(latitudes: Floats, longitudes: Floats, latitude: float, longitude: float) -> Floats:
    north, east = np.radians(latitudes - latitude), np.radians(longitudes - longitude)
    across = np.cos(np.radians(latitudes)) * np.cos(np.radians(latitude))
    return 2 * _EARTH_RADIUS * np.arcsin(np.sqrt(np.sin(north / 2) ** 2 + across * np.sin(east / 2) ** 2).clip(0, 1))
