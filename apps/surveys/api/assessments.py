from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework.response import Response

from apps.checks.api import CheckRunSerializer
from apps.surveys.api.surveys import Surveys
from apps.surveys.services.assessing import standing_runs


@Surveys.extend
@extend_schema(responses=CheckRunSerializer(many=True), filters=False)
def check_runs(self: Surveys, request: Any, pk: str) -> Response:
    """The latest run of each check that is attached to the survey."""
    return Response(CheckRunSerializer(list(standing_runs(self.get_object()).values()), many=True).data)
