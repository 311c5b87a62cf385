"""metocean.weather_window: the chance of a workable spell in each month."""

import calendar

import numpy as np

from compute.checks.declaration import Check, Parameters, Progress, Role, parameter
from compute.checks.metocean.observations import file_of, usable
from compute.datasets.record import Record
from compute.errors import InputError
from compute.figures import Plot
from compute.metocean.coverage import HOUR, Coverage
from compute.metocean.workability import LEAST_COVERAGE, workability
from compute.results import Findings, Table, Value

FEWEST_YEARS = 3
MONTHS = list(calendar.month_abbr)[1:]


class WindowParameters(Parameters):
    hs_limit: float = parameter("Highest significant wave height", unit="m", default=1.5, gt=0, le=10)
    wind_limit: float | None = parameter(
        "Highest wind speed", "At the record's height.", unit="m/s", default=None, gt=0, le=40
    )
    duration_hours: float = parameter("Length of the window", unit="h", default=12, gt=0, le=336)


def weather_window(*, record: Record, parameters: WindowParameters, progress: Progress) -> Findings:
    limits = {"hs": parameters.hs_limit} | ({"wind_speed": parameters.wind_limit} if parameters.wind_limit else {})
    columns = [(record.variable(quantity), limit) for quantity, limit in limits.items()]
    known = np.logical_and.reduce([usable(variable) for variable, _ in columns])
    if not known.any():
        raise InputError(f"no row holds {' and '.join(limits)}", file=file_of(record), field="record")
    calm = np.logical_and.reduce([variable.values[known] <= limit for variable, limit in columns])
    times, duration = record.times[known], parameters.duration_hours * HOUR
    found = workability(times, calm, duration)

    doubts = []
    if thin := [name for name, years in zip(MONTHS, found.years, strict=True) if years < FEWEST_YEARS]:
        doubts.append(f"The record covers fewer than {FEWEST_YEARS} years of {', '.join(thin)}.")
    if Coverage.of(times).long_step > duration:
        doubts.append("The record's values are further apart than the window is long.")
    work = f"{parameters.duration_hours:g} h with Hs up to {parameters.hs_limit:g} m"
    work += f" and wind up to {parameters.wind_limit:g} m/s" if parameters.wind_limit else ""
    summary = f"The record covers no month well enough to look for {work}."
    if found.years.any():
        best, worst = int(np.nanargmax(found.ready)), int(np.nanargmin(found.ready))
        summary = (
            f"A window of {work} opens at {found.ready[best]:.0%} of moments in {calendar.month_name[best + 1]}, "
            f"and at {found.ready[worst]:.0%} in {calendar.month_name[worst + 1]}."
        )
    plot = Plot("Weather windows", "Month", "Chance [%]").bars(
        MONTHS, 100 * found.ready, "At a moment chosen beforehand"
    )
    plot.points(MONTHS, 100 * found.chance, "At some time in the month", "second", 9, "diamond")
    return Findings(
        summary=summary,
        values={
            f"{kind}_{name.lower()}": Value(label=f"{name}: {label}", value=float(share))
            for kind, label, shares in (
                ("chance", "chance of a window", found.chance),
                ("ready", "moments ready", found.ready),
            )
            for name, share in zip(MONTHS, shares, strict=True)
        },
        doubts=doubts,
        assumptions=[
            f"Only months that the record covers for {LEAST_COVERAGE:.0%} or more are counted. A gap ends a window.",
            "The limits apply to the sea as it was, with no margin for the forecast, daylight or the tide.",
        ],
        tables=[
            Table(
                title="By month",
                headers=["Month", "Years", "At least one window [%]", "Ready at a given moment [%]", "Windows, mean"],
                rows=[
                    [name, int(found.years[m]), 100 * found.chance[m], 100 * found.ready[m], found.windows[m]]
                    for m, name in enumerate(MONTHS)
                ],
            )
        ],
        figures=[plot.figure()],
    )


CHECK = Check(
    id="metocean.weather_window",
    title="Weather windows by month",
    description="From the site's own record: how often each month has a spell calm and long enough for work at sea.",
    version=1,
    roles=(Role("record", Record, "years of measurements or hindcast at the site"),),
    parameters=WindowParameters,
    function=weather_window,
)
