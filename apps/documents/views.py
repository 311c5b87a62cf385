from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django import forms
from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import get_object_or_404

from apps.clients.models import User
from apps.clients.views import Request
from apps.documents.models import RevisionFile
from apps.documents.pdf import rendering
from apps.documents.storage import serve
from compute.readers.templates import templates
from frontend.listing import export


def file(request: Request, pk: UUID) -> FileResponse:
    wanted = RevisionFile.get_visible(request.user, pk)
    return serve(wanted.stored, wanted.basename)


class PageQuery(forms.Form):
    page = forms.IntegerField(required=False, min_value=1)
    width = forms.IntegerField(required=False, min_value=1)
    earlier = forms.UUIDField(required=False)
    earlier_page = forms.IntegerField(required=False, min_value=1)


def explaining_pdfs(view: Callable[..., HttpResponseBase]) -> Callable[..., HttpResponseBase]:
    """For a script or the API: a PDF that cannot be used is answered with the reason, as `detail`."""

    @wraps(view)
    def explained(*arguments: Any, **named: Any) -> HttpResponseBase:
        try:
            return view(*arguments, **named)
        except rendering.PdfError as error:
            return JsonResponse({"detail": str(error)}, status=error.status)

    return explained


def visible_pdf(user: User, pk: UUID | str) -> RevisionFile:
    return get_object_or_404(RevisionFile.visible_to(user).select_related("stored"), pk=pk, is_pdf=True)


@explaining_pdfs
def image(request: Request, pk: UUID) -> HttpResponseBase:
    """A page as a PNG that Keelmark drew, so that nothing of the upload itself runs in the browser."""
    shown, query = visible_pdf(request.user, pk), PageQuery(request.GET)
    if not query.is_valid():
        return JsonResponse(query.errors, status=400)
    asked = query.cleaned_data
    later = _leaf(shown, asked["page"] or 1)
    earlier = asked["earlier"] and _leaf(visible_pdf(request.user, asked["earlier"]), asked["earlier_page"] or later[1])
    drawn = rendering.picture(later, asked["width"] or 1600, earlier)
    headers = {"Cache-Control": "private, max-age=3600"}
    return FileResponse(drawn.open("rb"), filename=f"page-{later[1]}.png", headers=headers)


def _leaf(file: RevisionFile, number: int) -> rendering.Leaf:
    if number > len(rendering.page_sizes(file.stored)):
        raise Http404(f"{file} has no page {number}.")
    return file.stored, number


def table_template(request: Request, name: str, suffix: str) -> HttpResponse:
    if name not in templates() or suffix not in ("csv", "xlsx"):
        raise Http404
    return export(templates()[name].rows, name, suffix)
