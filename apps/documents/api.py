from typing import Any

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import decorators, serializers

from apps.documents.models import Dataset, Document, Revision, RevisionFile
from apps.documents.storage import serve
from frontend.api import Resource


class FileSerializer(serializers.ModelSerializer[RevisionFile]):
    sha256 = serializers.CharField(source="stored_id")
    size = serializers.IntegerField(source="stored.size")

    class Meta:
        model = RevisionFile
        fields = ["id", "revision", "name", "sha256", "size"]


class RevisionSerializer(serializers.ModelSerializer[Revision]):
    files = FileSerializer(many=True)
    dataset = serializers.UUIDField(source="dataset.pk", allow_null=True)

    class Meta:
        model = Revision
        fields = [
            *("id", "document", "number", "title", "types", "note"),
            *("created_by", "created_at", "submitted_at", "files", "dataset"),
        ]


class DocumentSerializer(serializers.ModelSerializer[Document]):
    project = serializers.UUIDField(source="folder_id")

    class Meta:
        model = Document
        fields = ["id", "project", "number", "submitted_at", "withdrawn_at"]


class DatasetSerializer(serializers.ModelSerializer[Dataset]):
    class Meta:
        model = Dataset
        fields = ["id", "revision", "status", "error", "kind", "settings", "summary", "created_at"]


class Documents(Resource):
    serializer_class = DocumentSerializer
    filterset_fields = ["number"]
    aliases = {"project": "folder"}


class Revisions(Resource):
    serializer_class = RevisionSerializer
    filterset_fields = ["document"]
    aliases = {"project": "document__folder"}
    related = ("files__stored", "datasets")


class Files(Resource):
    serializer_class = FileSerializer
    filterset_fields = ["revision"]
    related = ("stored",)

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @decorators.action(detail=True)
    def content(self, request: Any, pk: str) -> FileResponse:
        file = self.get_object()
        return serve(file.stored, file.name.rpartition("/")[2])


class Datasets(Resource):
    serializer_class = DatasetSerializer
    filterset_fields = ["revision", "status"]
