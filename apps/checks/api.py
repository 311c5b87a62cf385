from typing import Any

from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import decorators, serializers, viewsets
from rest_framework.response import Response

from apps.checks.models import CheckRun, RunInput
from compute import checks
from frontend.api import Resource, serve


class RunInputSerializer(serializers.ModelSerializer[RunInput]):
    class Meta:
        model = RunInput
        fields = ["role", "dataset"]


class CheckRunSerializer(serializers.ModelSerializer[CheckRun]):
    project = serializers.UUIDField(source="folder_id")
    check = serializers.CharField(source="check_id")
    verdict = serializers.SerializerMethodField()
    inputs = RunInputSerializer(many=True)

    class Meta:
        model = CheckRun
        fields = [
            *("id", "project", "check", "check_version", "title", "parameters", "inputs", "audience"),
            *("status", "progress", "error", "verdict", "utilisation", "summary", "created_at", "finished_at"),
        ]

    def get_verdict(self, run: CheckRun) -> str | None:
        """`pass`, `fail`, `computed` or `inconclusive`. Null unless the status is `done`."""
        return run.verdict or None


class CheckRuns(Resource):
    serializer_class = CheckRunSerializer
    filterset_fields = ["status", "verdict"]
    aliases = {"project": "folder"}
    related = ("inputs",)

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @decorators.action(detail=True)
    def result(self, request: Any, pk: str) -> HttpResponse:
        """What `keelmark calc --json --figures` prints."""
        if (stored := self.get_object().result_file) is None:
            raise Http404("This run has no result.")
        return HttpResponse(stored.path.read_bytes(), content_type="application/json")


class Checks(viewsets.ViewSet):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def list(self, request: Any) -> Response:
        """Every check, with its input roles and the JSON Schema of its parameters."""
        described = [
            {
                "id": check.id,
                "title": check.title,
                "version": check.version,
                "inputs": {role.name: [kind.kind for kind in role.accepted] for role in check.roles},
                "parameters": check.parameters.model_json_schema(),
            }
            for check in checks.catalogue().values()
        ]
        return Response({"results": described, "next": None})


serve("checks", Checks)


def describe_parameters(result: dict[str, Any], **_: Any) -> dict[str, Any]:
    """Adds each check's parameters to the OpenAPI schema, under the check's id."""
    for check in checks.catalogue().values():
        properties = {
            each.name: {"type": each.type, "description": each.explanation, "x-unit": each.unit}
            | ({"enum": list(each.choices)} if each.choices else {})
            for each in check.described_parameters
        }
        required = [each.name for each in check.described_parameters if each.required]
        schema = {"type": "object", "description": check.description, "properties": properties}
        result["components"]["schemas"][check.id] = schema | ({"required": required} if required else {})
    return result
