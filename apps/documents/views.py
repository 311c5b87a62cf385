from uuid import UUID

from django.http import FileResponse, Http404, HttpResponse

from apps.clients.views import Request
from apps.documents.models import RevisionFile
from apps.documents.storage import serve
from compute.readers.templates import templates
from frontend.listing import export


def file(request: Request, pk: UUID) -> FileResponse:
    wanted = RevisionFile.get_visible(request.user, pk)
    return serve(wanted.stored, wanted.name.rpartition("/")[2])


def table_template(request: Request, name: str, suffix: str) -> HttpResponse:
    if name not in templates() or suffix not in ("csv", "xlsx"):
        raise Http404
    return export(templates()[name].rows, name, suffix)
