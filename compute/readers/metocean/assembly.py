"""Times and channels to a record: in order, each time once, with derived quantities and quality flags."""

from dataclasses import replace

import numpy as np

from compute.arrays import Times
from compute.datasets.quality import disagree, stamp
from compute.datasets.record import Record, Variable
from compute.errors import InputError
from compute.quantities import QUANTITIES
from compute.readers.metocean.channels import Channel, to_variable
from compute.readers.metocean.names import Meaning
from compute.readers.tables import Account


def assemble(times: Times, channels: list[Channel], account: Account) -> Record:
    """Rows whose time is NaT are left out: the caller has counted them."""
    timed = ~np.isnat(times)
    if not timed.any():
        raise InputError("no row has a time that can be read")
    if not timed.all():
        channels = [replace(channel, values=channel.values[timed]) for channel in channels]
    found = (to_variable(channel, account) for channel in _settle_rivals(channels, account))
    variables = [variable for variable in found if variable]
    if not variables:
        raise InputError("there are times, but no column of values")
    times = _in_order(times[timed], variables, account)
    variables += _derived(variables, account)
    return account.attach(Record(times=times, variables=variables)).with_quality_flags()


def _settle_rivals(channels: list[Channel], account: Account) -> list[Channel]:
    """A column that is a second best, or in doubt, gives way to one that surely holds the quantity."""

    def quantity(channel: Channel) -> str | None:
        return account.given(f"column.{channel.name}") or channel.meaning.quantity

    def is_firm(channel: Channel) -> bool:
        return not channel.meaning.second_best or bool(account.given(f"column.{channel.name}"))

    held = {quantity(channel) for channel in channels if is_firm(channel) and not np.isnan(channel.values).all()}
    settled = []
    for channel in channels:
        meaning = channel.meaning
        if not is_firm(channel):
            free = [each for each in (meaning.quantity, *meaning.doubt) if each not in held]
            meaning = replace(meaning, quantity=free[0]) if free else Meaning()
            held |= set() if np.isnan(channel.values).all() else {meaning.quantity}
        settled.append(replace(channel, meaning=meaning))
    return settled


def _in_order(times: Times, variables: list[Variable], account: Account) -> Times:
    """Sorts the variables in place, and merges the rows that share a time."""
    steps = np.diff(times).astype(np.int64)
    if (steps > 0).all():
        return times
    order = np.arange(len(times))
    if (steps < 0).sum() > (steps > 0).sum():
        account.notes.append("The file has the newest row first.")
        order, steps = order[::-1], -steps
    if backward := int((steps < 0).sum()):
        account.notes.append(f"Places where time runs backwards, put in order: {backward:,}.")
    order = order[np.argsort(times[order], kind="stable")]
    distinct, first, slot = np.unique(times[order], return_index=True, return_inverse=True)
    columns = [variable.values[order] for variable in variables]
    differing = np.zeros(len(distinct), bool)
    for values in columns if len(distinct) < len(times) else ():
        differing |= disagree(np.fmin.reduceat(values, first), np.fmax.reduceat(values, first))
    keep = "first"
    if differing.any():
        prompt = f"{differing.sum():,} times have several rows that disagree. Which of them counts?"
        asked = prompt if differing.mean() > 0.05 else ""
        keep = account.choose("repeats", "Row kept of a repeated time", keep, ("first", "last"), ask=asked)
    account.count("dropped", "Rows that repeat a time, merged", len(times) - len(distinct))
    detail = f"The first is {stamp(distinct[differing.argmax()])}. The {keep} value was kept."
    account.count("dropped", "Repeated times whose rows disagree", int(differing.sum()), detail=detail)
    for variable, values in zip(variables, columns, strict=True):
        rows = np.flatnonzero(~np.isnan(values))[:: 1 if keep == "first" else -1]
        slots, chosen = np.unique(slot[rows], return_index=True)
        variable.values = np.full(len(distinct), np.nan)
        variable.values[slots] = values[rows[chosen]]
    return distinct


def _derived(variables: list[Variable], account: Account) -> list[Variable]:
    """Speed and direction from components, and the peak period from its frequency, where the file lacks them."""
    held = {(variable.quantity, variable.elevation): variable for variable in variables}
    derived = []

    def add(quantity: str, values: np.ndarray, *sources: Variable) -> None:
        elevation = sources[0].elevation
        if (quantity, elevation) not in held:
            name = quantity if elevation is None else f"{quantity}_{abs(elevation):g}m"
            unit = QUANTITIES[quantity].unit
            derived.append(Variable(name=name, quantity=quantity, unit=unit, values=values, elevation=elevation))
            account.notes.append(f"{name} was worked out from {' and '.join(source.name for source in sources)}.")

    for (quantity, elevation), variable in held.items():
        if quantity == "fp":
            add("tp", 1 / variable.values, variable)
        flow = str(quantity).removesuffix("_east")
        if north := held.get((f"{flow}_north", elevation)):
            bearing = np.degrees(np.arctan2(variable.values, north.values)) + 180 * (flow == "wind")
            add(f"{flow}_speed", np.hypot(variable.values, north.values), variable, north)
            add(f"{flow}_direction", bearing % 360, variable, north)
    return derived
