from typing import Any

from django.http import FileResponse
from drf_spectacular.utils import extend_schema
from rest_framework import decorators, serializers
from rest_framework.response import Response

from apps.certificates import duties as schedule
from apps.certificates.models import Effect, Modification, PeriodicReport
from apps.certificates.views import serve_enclosure
from apps.certification.api import PDF, Projects
from frontend.api import Resource


class Ruled(serializers.Serializer[Any]):
    ruled_by = serializers.UUIDField(source="ruling.certifier_id", allow_null=True)
    reason = serializers.CharField(source="ruling.reason", allow_null=True)


class ModificationSerializer(Ruled, serializers.ModelSerializer[Modification]):
    effect = serializers.CharField(source="state", help_text=f"{', '.join(Effect.values)}.")
    modules = serializers.ListField(source="ruling.modules", child=serializers.CharField(), allow_null=True)

    class Meta:
        model = Modification
        fields = [
            *("id", "certificate", "number", "description", "reported_by", "created_at"),
            *("effect", "modules", "ruled_by", "reason"),
        ]


class PeriodicReportSerializer(Ruled, serializers.ModelSerializer[PeriodicReport]):
    kind = serializers.CharField()
    accepted = serializers.BooleanField(source="ruling.accepted", allow_null=True)

    class Meta:
        model = PeriodicReport
        fields = [
            *("id", "project", "kind", "due_on", "summary", "submitted_by", "created_at"),
            *("accepted", "ruled_by", "reason"),
        ]


class Enclosing:
    get_object: Any

    @PDF
    @decorators.action(detail=True)
    def pdf(self, request: Any, pk: str) -> FileResponse:
        return serve_enclosure(self.get_object())


class Modifications(Enclosing, Resource):
    serializer_class = ModificationSerializer
    filterset_fields = ["certificate"]
    related = ("ruling",)


class PeriodicReports(Enclosing, Resource):
    serializer_class = PeriodicReportSerializer
    filterset_fields = ["project"]
    related = ("ruling",)


class DutySerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    opens_on = serializers.DateField()
    due_on = serializers.DateField()
    state = serializers.CharField(help_text=f"{', '.join(schedule.DutyState.values)}.")
    reports = PeriodicReportSerializer(many=True)


class DutiesSerializer(serializers.Serializer[Any]):
    results = DutySerializer(many=True)
    next = serializers.URLField(allow_null=True)


@Projects.extend
@extend_schema(responses=DutiesSerializer)
def duties(self: Projects, request: Any, pk: str) -> Response:
    """The annual reports and manufacturing reviews that the project's certificate is subject to."""
    return Response(DutiesSerializer({"results": schedule.duties(self.get_object()), "next": None}).data)
