"""Pins, stamped copies, comparisons and the comment sheet."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.response import Response

from apps.certification.api import Projects
from apps.checks.api import CheckRuns
from apps.documents.api import Files, Revisions
from apps.documents.pdf.matching import Change
from apps.documents.views import explaining_pdfs, visible_pdf
from apps.reviews.comparison import compare_revisions, compare_runs
from apps.reviews.pins import pins_on
from apps.reviews.stamping import stamped_copy
from apps.reviews.views import comments
from frontend.listing import XLSX

_WITH = [OpenApiParameter("with", OpenApiTypes.UUID, description="The other one. Left out, it is the one before.")]


class PinSerializer(serializers.Serializer[Any]):
    comment = serializers.UUIDField(source="comment.pk")
    file = serializers.UUIDField(source="file.pk")
    page = serializers.IntegerField()
    x = serializers.FloatField(source="comment.x")
    y = serializers.FloatField(source="comment.y")
    carried = serializers.BooleanField(help_text="Raised on an earlier revision.")


class PinListSerializer(serializers.Serializer[Any]):
    results = PinSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class ReadingSerializer(serializers.Serializer[Any]):
    value = serializers.JSONField(allow_null=True, help_text="A number is in SI.")
    unit = serializers.CharField()


class MoveSerializer(serializers.Serializer[Any]):
    group = serializers.CharField()
    name = serializers.CharField(source="label")
    earlier = ReadingSerializer(allow_null=True)
    later = ReadingSerializer(allow_null=True)
    change = serializers.ChoiceField(Change.values)
    fraction = serializers.FloatField(allow_null=True, help_text="The change over the earlier number.")


class _Pair(serializers.Serializer[Any]):
    earlier = serializers.UUIDField(source="earlier.pk", allow_null=True)
    later = serializers.UUIDField(source="later.pk", allow_null=True)


class RunComparisonSerializer(_Pair):
    moves = MoveSerializer(many=True)


class PagePairSerializer(serializers.Serializer[Any]):
    earlier = serializers.IntegerField(allow_null=True)
    later = serializers.IntegerField(allow_null=True)
    change = serializers.ChoiceField(Change.values)


class FilePairSerializer(_Pair):
    change = serializers.ChoiceField(Change.values)
    pages = PagePairSerializer(many=True, allow_null=True, help_text="Null unless both are PDFs that have been read.")


class RevisionComparisonSerializer(_Pair):
    files = FilePairSerializer(many=True)
    dataset = MoveSerializer(source="data", many=True)
    check_runs = RunComparisonSerializer(source="runs", many=True)


@Revisions.extend
@extend_schema(responses=PinListSerializer)
def pins(self: Revisions, request: Any, pk: str) -> Response:
    """Where the document's pinned comments stand on this revision."""
    revision = self.get_object()
    found = pins_on(revision, comments.threads(request.user).filter(revision__document=revision.document))
    return Response(PinListSerializer({"results": found, "next": None}).data)


@Revisions.extend
@extend_schema(parameters=_WITH, responses=RevisionComparisonSerializer)
def comparison(self: Revisions, request: Any, pk: str) -> Response:
    """The files, pages, data and results that differ between two revisions of a document."""
    return Response(RevisionComparisonSerializer(compare_revisions(request.user, self.get_object(), request.GET)).data)


@CheckRuns.extend
@extend_schema(parameters=_WITH, responses=RunComparisonSerializer)
def moves(self: CheckRuns, request: Any, pk: str) -> Response:
    """What moved between two runs of a check."""
    return Response(RunComparisonSerializer(compare_runs(request.user, self.get_object(), request.GET)).data)


@Files.extend
@extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
@explaining_pdfs
def stamped(self: Files, request: Any, pk: str) -> HttpResponseBase:
    """A PDF of an approved revision, with the stamp on every page."""
    return stamped_copy(visible_pdf(request.user, self.get_object().pk))


@Projects.extend
@extend_schema(responses={(200, XLSX): OpenApiTypes.BINARY})
def comment_sheet(self: Projects, request: Any, pk: str) -> HttpResponseBase:
    """The issued comments as a workbook, with a column for the answers that `import-answers` takes."""
    return comments.sheet(request, self.get_object().pk)
