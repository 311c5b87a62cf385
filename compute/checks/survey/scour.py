"""survey.scour (IRS 2.4.3.2)."""

from compute.checks.declaration import Check, Parameters, Progress, parameter
from compute.checks.survey.ceiling import against_ceiling
from compute.checks.survey.history import READINGS
from compute.datasets.gauging import Gauging
from compute.results import Findings


class ScourParameters(Parameters):
    scour_depth: float = parameter("Scour depth allowed for", unit="m", ge=0, le=30)
    clause: str = parameter("Clause", default="IRS 2.4.3.2", max_length=200)


def scour(*, readings: Gauging, parameters: ScourParameters, progress: Progress) -> Findings:
    remedy = "Restore the seabed, or have the foundation assessed at the measured depth."
    return against_ceiling(
        readings,
        "scour",
        label="Scour",
        unit="m",
        allowed=parameters.scour_depth,
        clause=parameters.clause,
        remedy=remedy,
    )


CHECK = Check(
    id="survey.scour",
    title="Scour against the design depth",
    description="The latest depth of scour at each location against the depth that the foundation was designed for.",
    version=1,
    roles=(READINGS,),
    parameters=ScourParameters,
    function=scour,
)
