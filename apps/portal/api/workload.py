from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_serializer
from rest_framework import serializers, viewsets
from rest_framework.response import Response

from apps.portal import workload
from frontend.api import serve


class TaskSerializer(serializers.Serializer[Any]):
    project = serializers.UUIDField(source="project.pk")
    discipline = serializers.CharField()
    due_on = serializers.DateField(allow_null=True)
    state = serializers.ChoiceField(workload.Pace.values)
    days_late = serializers.IntegerField()
    with_body = serializers.IntegerField()
    with_client = serializers.IntegerField()
    settled = serializers.IntegerField()


class LoadSerializer(serializers.Serializer[Any]):
    certifier = serializers.UUIDField(source="certifier.pk", allow_null=True, help_text="Null for unassigned work.")
    with_body = serializers.IntegerField()
    overdue = serializers.IntegerField()
    due_soon = serializers.IntegerField()
    with_client = serializers.IntegerField()
    tasks = TaskSerializer(many=True)


class WorkloadSerializer(serializers.Serializer[Any]):
    results = LoadSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class Workload(viewsets.ViewSet):
    @extend_schema(responses=extend_schema_serializer(many=False)(WorkloadSerializer))
    def list(self, request: Any) -> Response:
        """Each reviewer's requirements in hand and overdue, by project and discipline. For the body's people."""
        found = workload.loads(request.user, workload.tasks(request.user))
        return Response(WorkloadSerializer({"results": found, "next": None}).data)


serve("workload", Workload)
