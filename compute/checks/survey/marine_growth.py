"""survey.marine_growth (IRS 2.4.2.3)."""

from compute.checks.declaration import Check, Parameters, Progress, parameter
from compute.checks.survey.ceiling import against_ceiling
from compute.checks.survey.history import READINGS
from compute.datasets.gauging import Gauging
from compute.results import Findings


class GrowthParameters(Parameters):
    marine_growth: float = parameter("Approved thickness of marine growth", unit="m", ge=0, le=0.5)
    clause: str = parameter("Clause", default="IRS 2.4.2.3", max_length=200)


def marine_growth(*, readings: Gauging, parameters: GrowthParameters, progress: Progress) -> Findings:
    remedy = "Remove it, or show by analysis that the structure carries the added load."
    return against_ceiling(
        readings,
        "marine_growth",
        label="Marine growth",
        unit="mm",
        allowed=parameters.marine_growth,
        clause=parameters.clause,
        remedy=remedy,
    )


CHECK = Check(
    id="survey.marine_growth",
    title="Marine growth against the approved thickness",
    description="The latest thickness of growth at each location against the one that the design was approved for.",
    version=1,
    roles=(READINGS,),
    parameters=GrowthParameters,
    function=marine_growth,
)
