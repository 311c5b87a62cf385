from typing import Any

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import decorators, serializers
from rest_framework.response import Response as Answer

from apps.surveys import on_site
from apps.surveys.models import Enclosure, Finding, HoldPoint, Report, Response, Survey
from apps.surveys.views.records import serve_enclosure, serve_report
from frontend.api import Resource

PDF = extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})


class SurveySerializer(serializers.ModelSerializer[Survey]):
    state = serializers.CharField()
    kind = serializers.CharField()

    class Meta:
        model = Survey
        exclude = ["created_at"]


class Surveys(Resource):
    """The list leaves out surveys that were dropped from a schedule. Each still answers under its id."""

    serializer_class = SurveySerializer
    filterset_fields = ["project", "unit", "programme", "campaign", "surveyor", "kind"]
    related = ("programme",)

    def get_queryset(self) -> Any:
        return super().get_queryset().filter(**({"dropped": ""} if self.action == "list" else {}))

    @extend_schema(responses=SurveySerializer(many=True))
    @decorators.action(detail=False)
    def due(self, request: Any) -> Answer:
        """The open surveys whose window has opened, overdue ones included, and those requested or assigned."""
        page = self.paginate_queryset(self.filter_queryset(on_site.in_hand(request.user)))
        return self.get_paginated_response(self.get_serializer(page, many=True).data)

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @decorators.action(detail=True)
    def pack(self, request: Any, pk: str) -> Answer:
        """All that a surveyor takes along: the checklist, suppliers, open findings and earlier reports."""
        return Answer(on_site.pack(self.get_object(), request.user))

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @decorators.action(detail=False)
    def assigned(self, request: Any) -> Answer:
        """Who is asking, and the surveys in hand that are assigned to them or to nobody."""
        return Answer(on_site.offer(request.user))


class ReportSerializer(serializers.ModelSerializer[Report]):
    findings: Any = serializers.PrimaryKeyRelatedField(many=True, read_only=True)
    photos: Any = serializers.PrimaryKeyRelatedField(many=True, read_only=True, source="enclosures")

    class Meta:
        model = Report
        exclude = ["digest", "pdf"]


class Reports(Resource):
    serializer_class = ReportSerializer
    filterset_fields = ["survey"]
    aliases = {"unit": "survey__unit"}
    related = ("findings", "enclosures")

    @PDF
    @decorators.action(detail=True)
    def pdf(self, request: Any, pk: str) -> FileResponse:
        return serve_report(self.get_object())


class FindingSerializer(serializers.ModelSerializer[Finding]):
    state = serializers.CharField()
    kind = serializers.CharField(help_text="`condition` or `memorandum`")

    class Meta:
        model = Finding
        fields = ["id", "report", "number", "kind", "item", "text", "due_on", "cleared_on", "state"]


class Findings(Resource):
    serializer_class = FindingSerializer
    filterset_fields = ["report", "kind"]
    aliases = {"survey": "report__survey", "unit": "report__survey__unit"}


class FindingResponseSerializer(serializers.ModelSerializer[Response]):
    class Meta:
        model = Response
        fields = ["id", "created_at", "finding", "author", "text", "enclosures"]


class FindingResponses(Resource):
    serializer_class = FindingResponseSerializer
    filterset_fields = ["finding"]
    related = ("enclosures",)


class EnclosureSerializer(serializers.ModelSerializer[Enclosure]):
    sha256 = serializers.CharField(source="stored_id")

    class Meta:
        model = Enclosure
        fields = ["id", "report", "response", "record", "name", "caption", "sha256"]


class Enclosures(Resource):
    serializer_class = EnclosureSerializer
    filterset_fields = ["report", "response", "record"]

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @decorators.action(detail=True)
    def content(self, request: Any, pk: str) -> FileResponse:
        return serve_enclosure(self.get_object())


class HoldPointSerializer(serializers.ModelSerializer[HoldPoint]):
    class Meta:
        model = HoldPoint
        exclude = ["created_at"]


class HoldPoints(Resource):
    serializer_class = HoldPointSerializer
    filterset_fields = ["survey"]
