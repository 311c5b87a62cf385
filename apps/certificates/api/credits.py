from typing import Any

from django.http import FileResponse
from drf_spectacular.utils import extend_schema
from rest_framework import decorators, serializers
from rest_framework.response import Response

from apps.certificates import envelope
from apps.certificates.flags import flags_from
from apps.certificates.gate import Gate
from apps.certificates.models import Credit, Grant
from apps.certificates.views import serve_paper
from apps.certification.api import PDF, Projects
from apps.certification.scope import reopened_modules
from frontend.api import Resource


class GrantSerializer(serializers.ModelSerializer[Grant]):
    number = serializers.CharField(source="certificate.number")
    status = serializers.CharField(source="certificate.state")
    valid_until = serializers.DateField(source="certificate.valid_until")
    envelope = serializers.DictField(source="certificate.snapshot.envelope", help_text="In SI.")

    class Meta:
        model = Grant
        fields = [
            "id",
            "certificate",
            "number",
            "status",
            "valid_until",
            "envelope",
            "project",
            "created_at",
            "revoked_at",
        ]


class CreditSerializer(serializers.ModelSerializer[Credit]):
    number = serializers.CharField(source="certificate.number")

    class Meta:
        model = Credit
        fields = [
            "id",
            "project",
            "certificate",
            "number",
            "grant",
            "modified",
            "credited_by",
            "created_at",
            "removed_at",
        ]


class Grants(Resource):
    serializer_class = GrantSerializer
    filterset_fields = ["certificate", "project"]
    related = ("certificate__changes", "certificate__successor")

    @PDF
    @decorators.action(detail=True)
    def pdf(self, request: Any, pk: str) -> FileResponse:
        return serve_paper(self.get_object().certificate, "pdf")


class Credits(Resource):
    serializer_class = CreditSerializer
    filterset_fields = ["project", "certificate"]
    related = ("certificate",)


class ComparisonSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    unit = serializers.CharField(source="definition.unit")
    declared = serializers.FloatField(source="site", allow_null=True)
    envelope = serializers.FloatField(allow_null=True)
    cover = serializers.CharField(help_text="within, exceeded, not_covered or not_declared.")


class ComparedCreditSerializer(serializers.Serializer[Any]):
    number = serializers.CharField()
    values = ComparisonSerializer(many=True)
    flags = serializers.ListField(child=serializers.CharField())


class EnvelopesSerializer(serializers.Serializer[Any]):
    credits = ComparedCreditSerializer(many=True)
    reopened = serializers.DictField(child=serializers.ListField(child=serializers.CharField()))


@Projects.extend
@extend_schema(responses=EnvelopesSerializer)
def envelopes(self: Projects, request: Any, pk: str) -> Response:
    """The submitted values against each credited certificate, and why any module of the type is reopened."""
    gate = Gate(self.get_object())
    basis = gate.matrix.holdings.values
    compared = [
        {"number": c.certificate.number, "values": envelope.comparison(c, basis), "flags": flags_from([c.certificate])}
        for c in gate.credits
    ]
    return Response(EnvelopesSerializer({"credits": compared, "reopened": reopened_modules(gate.project, basis)}).data)
