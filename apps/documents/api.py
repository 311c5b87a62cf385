from typing import Any

from django.http import FileResponse, HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import decorators, serializers
from rest_framework.response import Response

from apps.documents import views
from apps.documents.models import Dataset, Document, Revision, RevisionFile
from apps.documents.pdf import rendering
from apps.documents.storage import serve
from frontend.api import Resource


class FileSerializer(serializers.ModelSerializer[RevisionFile]):
    sha256 = serializers.CharField(source="stored_id")
    size = serializers.IntegerField(source="stored.size")
    page_count = serializers.IntegerField(source="index.page_count", allow_null=True)
    index_status = serializers.CharField(source="index.status", allow_null=True, help_text="Of a PDF's text.")
    index_error = serializers.CharField(source="index.error", allow_null=True)

    class Meta:
        model = RevisionFile
        fields = ["id", "revision", "name", "sha256", "size", "is_pdf", "page_count", "index_status", "index_error"]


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
    related = ("files__stored__index", "datasets")


class Files(Resource):
    serializer_class = FileSerializer
    filterset_fields = ["revision"]
    related = ("stored__index",)

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @decorators.action(detail=True)
    def content(self, request: Any, pk: str) -> FileResponse:
        file = self.get_object()
        return serve(file.stored, file.basename)

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @decorators.action(detail=True)
    @views.explaining_pdfs
    def pages(self, request: Any, pk: str) -> Response:
        """A PDF's pages: each one's size in points as it is shown, and its text once a worker has read it."""
        file = views.visible_pdf(request.user, self.get_object().pk)
        texts = dict(file.index.pages.values_list("number", "text")) if file.index else {}
        sizes = enumerate(rendering.page_sizes(file.stored), 1)
        pages = [{"number": n, "width": width, "height": height, "text": texts.get(n)} for n, (width, height) in sizes]
        return Response({"results": pages, "next": None})

    @extend_schema(
        parameters=[
            OpenApiParameter("page", int, description="From 1."),
            OpenApiParameter("width", int, description=f"In pixels, rounded up to one of {rendering.WIDTHS}."),
            OpenApiParameter("earlier", OpenApiTypes.UUID, description="Another file, to overlay."),
            OpenApiParameter("earlier_page", int),
        ],
        responses={(200, "image/png"): OpenApiTypes.BINARY},
    )
    @decorators.action(detail=True)
    def image(self, request: Any, pk: str) -> HttpResponseBase:
        """A page of a PDF, or its overlay on an earlier one. 422 says why it cannot be drawn. On 503, try again."""
        return views.image(request, self.get_object().pk)


class Datasets(Resource):
    serializer_class = DatasetSerializer
    filterset_fields = ["revision", "status"]
