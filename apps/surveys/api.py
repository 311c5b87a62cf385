from rest_framework import serializers

from apps.surveys.models import Report, Survey
from frontend.api import Resource


class SurveySerializer(serializers.ModelSerializer[Survey]):
    state = serializers.CharField()

    class Meta:
        model = Survey
        fields = ["id", "project", "unit", "kind", "window_start", "due_on", "window_end", "state"]


class ReportSerializer(serializers.ModelSerializer[Report]):
    class Meta:
        model = Report
        fields = ["id", "survey", "surveyor", "completed_on", "answers", "remarks", "shortfalls"]


class Surveys(Resource):
    serializer_class = SurveySerializer
    filterset_fields = ["project", "unit", "kind"]
    related = ("reports",)


class Reports(Resource):
    serializer_class = ReportSerializer
    filterset_fields = ["survey"]
