"""The risk register and the technology assessment in the REST API."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.response import Response

from apps.certification.api import Projects
from apps.reviews.actions.registers import ACTIVITY_FIELDS, COMPONENT_FIELDS
from apps.reviews.models import Component, Qualification, Risk, Ruling
from apps.reviews.registers import EVIDENCE, RiskRegister, TechnologyAssessment
from apps.reviews.risk_sheet import HEADINGS
from apps.reviews.views.registers import register_of
from frontend.api import Resource

_ENTRY = ["id", "project", "state", "seen", "version", "created_at"]


class EntrySerializer(serializers.ModelSerializer[Any]):
    state = serializers.CharField(help_text="`open`, `reopened`, or the outcome of the ruling in force.")
    seen = serializers.CharField(help_text="Send it back with a ruling.")


class RiskSerializer(EntrySerializer):
    likelihood = serializers.IntegerField()
    consequence = serializers.IntegerField()
    residual_likelihood = serializers.IntegerField(allow_null=True)
    residual_consequence = serializers.IntegerField(allow_null=True)
    before_band = serializers.CharField(help_text="`low`, `medium` or `high`, before the measures.")
    after_band = serializers.CharField()
    was_high = serializers.BooleanField(help_text="Whether it has ever been rated high.")

    class Meta:
        model = Risk
        fields = [*_ENTRY, *HEADINGS, "before_band", "after_band", "was_high"]


class ComponentSerializer(EntrySerializer):
    rating = serializers.IntegerField(help_text="0 to 3, by NI 603 Ch 1 Sec 2 Tab 1.")

    class Meta:
        model = Component
        fields = [*_ENTRY, *COMPONENT_FIELDS, "rating"]


class QualificationSerializer(EntrySerializer):
    kind = serializers.CharField(help_text="`calculation` or `test`.")

    class Meta:
        model = Qualification
        fields = [*_ENTRY, "component", *ACTIVITY_FIELDS]


class RulingSerializer(serializers.ModelSerializer[Ruling]):
    outcome = serializers.CharField()

    class Meta:
        model = Ruling
        fields = [
            *("id", "project", "risk", "component", "qualification"),
            *("version", "outcome", "reason", "certifier", "created_at"),
        ]


class Risks(Resource):
    serializer_class = RiskSerializer
    filterset_fields = ["project", "reference", "method"]
    related = ("rulings",)


class Components(Resource):
    serializer_class = ComponentSerializer
    filterset_fields = ["project"]
    related = ("rulings",)


class QualificationActivities(Resource):
    serializer_class = QualificationSerializer
    filterset_fields = ["project", "component"]
    related = ("rulings", *EVIDENCE)


class Rulings(Resource):
    serializer_class = RulingSerializer
    filterset_fields = ["project", "risk", "component", "qualification"]


class RegistersSerializer(serializers.Serializer[Any]):
    safety_level = serializers.CharField(source="risks.declared_level.name", allow_null=True)
    safety_level_called_for = serializers.CharField(source="risks.level_called_for.name", allow_null=True)
    risk_blockers = serializers.ListField(source="risks.blockers", child=serializers.CharField())
    technology_blockers = serializers.ListField(source="technology.blockers", child=serializers.CharField())


@Projects.extend
@extend_schema(responses=RegistersSerializer)
def registers(self: Projects, request: Any, pk: str) -> Response:
    """The safety level, declared and as the risks call for it, and what the two registers hold up."""
    risks = register_of(self.get_object(), RiskRegister)
    found = {"risks": risks, "technology": TechnologyAssessment(risks.project, risks.values)}
    return Response(RegistersSerializer(found).data)
