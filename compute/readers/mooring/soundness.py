"""What a mooring has to satisfy whatever its format, and the water depth where the file gives none."""

import math
from collections.abc import Mapping

from compute.datasets.campaign import listing
from compute.datasets.mooring import Mooring
from compute.errors import InputError, Question
from compute.readers.answers import choose_number
from compute.readers.tables import Account

_MOST_STRETCH = 1.5
"""No rope survives being drawn to this many times its length."""
_SEABED = 0.1
"""Metres by which a rounded coordinate may miss the seabed."""


def asked_stiffness(name: str, reason: str, guess: float | None, account: Account) -> float:
    """The EA of a line type for which the file gives none."""
    return 1e6 * asked(f"stiffness.{name}", f"EA of {name} [MN]", reason, guess and guess / 1e6, account)


def asked(setting: str, label: str, reason: str, guess: float | None, account: Account) -> float:
    value = choose_number(
        account, setting, label, guess and float(f"{guess:.4g}"), ask=f"{reason}. What is the {label}?"
    )
    if value is None:
        raise InputError(reason, questions=[Question(setting=setting, prompt=f"What is the {label}?")])
    return value


def finish(mooring: Mooring, account: Account, rows: Mapping[str, int] | None = None) -> Mooring:
    """`rows` gives the line of the file on which each mooring line stands."""
    if not mooring.lines:
        raise InputError("there are no mooring lines")
    for name, kind in mooring.line_types.items():
        if min(kind.diameter, kind.axial_stiffness) <= 0 or kind.mass_per_length < 0:
            raise InputError(f"the line type {name} needs a diameter and a stiffness above zero, and no negative mass")
    ends = mooring.ends()
    used = {end for line in mooring.lines.values() for end in (line.end_a, line.end_b)}
    _settle_depth(
        mooring, [-z for name, (held, (_, _, z)) in ends.items() if held == "fixed" and name in used], account
    )
    # While the depth is only assumed, so are the anchors' places.
    is_placed = all(question.setting != "water_depth" for question in account.questions)
    for name, line in mooring.lines.items():
        fault = None
        if line.type not in mooring.line_types:
            fault = f"is of the type {line.type[:40]}, which is not among {listing(list(mooring.line_types))}"
        elif unknown := [end for end in (line.end_a, line.end_b) if end not in ends]:
            fault = f"ends at {unknown[0][:40]}, which is neither a point nor a rod's end of this file"
        elif line.end_a == line.end_b:
            fault = f"has both its ends at {line.end_a}"
        elif line.length <= 0:
            fault = "has no length"
        elif is_placed:
            held = {end: ends[end][1] for end in (line.end_a, line.end_b) if ends[end][0] != "free"}
            floor = -(mooring.water_depth or math.inf)
            if sunk := [end for end, (_, _, z) in held.items() if z < floor - _SEABED]:
                fault = f"ends at {sunk[0]}, at z = {held[sunk[0]][2]:g} m, which is below the seabed at {floor:g} m"
            elif len(held) == 2 and (reach := math.dist(*held.values())) > _MOST_STRETCH * line.length:
                fault = f"is {line.length:g} m long, far too short for ends that are {reach:.4g} m apart"
        if fault:
            raise InputError(f"mooring line {name} {fault}", line=(rows or {}).get(name))
    idle = [name for name, point in mooring.points.items() if name not in used and point.body is None]
    account.count("impossible", "Points that no line ends at", len(idle), detail=f"They are {listing(idle)}.")
    return mooring


def _settle_depth(mooring: Mooring, anchors: list[float], account: Account) -> None:
    if any(option.setting == "water_depth" for option in account.options):
        return
    depth, ask = mooring.water_depth, ""
    if not depth and anchors and max(anchors) > 0:
        depth = max(anchors)
        if depth - min(anchors) > _SEABED:
            ask = "The file gives no water depth, and its fixed points lie at different depths. What is it, in metres?"
        elif not account.given("water_depth"):
            account.notes.append(
                f"The file gives no water depth. Every anchor lies at {depth:g} m, taken as the seabed."
            )
    mooring.water_depth = choose_number(account, "water_depth", "Water depth [m]", depth or None, ask=ask)
