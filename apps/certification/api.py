from typing import Any

from django.http import Http404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, viewsets
from rest_framework.response import Response

from apps.certification.models import DesignBasis, Project
from compute import rulebooks
from frontend.api import Resource, serve


class ProjectSerializer(serializers.ModelSerializer[Project]):
    rulebook = serializers.CharField(source="rulebook.id")
    rulebook_version = serializers.IntegerField(source="rulebook.version")

    class Meta:
        model = Project
        fields = [
            *("id", "reference", "title", "client", "rulebook", "rulebook_version", "kind"),
            *("design", "site", "units", "features", "optional_modules", "version", "created_at"),
        ]


class DesignBasisSerializer(serializers.ModelSerializer[DesignBasis]):
    class Meta:
        model = DesignBasis
        fields = ["id", "project", "number", "values", "created_by", "created_at", "submitted_at"]


class Projects(Resource):
    serializer_class = ProjectSerializer
    filterset_fields = ["client", "kind", "design", "site"]
    related = ("units",)


class DesignBases(Resource):
    serializer_class = DesignBasisSerializer
    filterset_fields = ["project"]


class Rulebooks(viewsets.ViewSet):
    @extend_schema(operation_id="rulebooks_list", responses=OpenApiTypes.OBJECT)
    def list(self, request: Any) -> Response:
        heading = {"id", "designation", "title", "edition", "version", "unit_kinds"}
        return Response(
            {"results": [rulebooks.get(i).model_dump(include=heading) for i in rulebooks.ids()], "next": None}
        )

    @extend_schema(parameters=[OpenApiParameter("id", str, "path")], responses=OpenApiTypes.OBJECT)
    def retrieve(self, request: Any, pk: str) -> Response:
        """A whole rulebook: its schemes, documents, design basis values and requirements."""
        if pk not in rulebooks.ids():
            raise Http404
        return Response(rulebooks.get(pk).model_dump())


serve("rulebooks", Rulebooks)
