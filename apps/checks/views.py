from uuid import UUID

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils.text import slugify

from apps.checks.models import CheckRun
from apps.clients.views import Request
from compute import checks
from frontend.listing import download
from frontend.pdf import result_report


def report(request: Request, pk: UUID) -> HttpResponse:
    run = CheckRun.get_visible(request.user, pk)
    if run.result is None:
        raise Http404
    return download(result_report(run.result), f"{slugify(run.title)}.pdf", "application/pdf")


def catalogue(request: Request) -> HttpResponse:
    return render(request, "checks/catalogue.html", {"checks": checks.catalogue().values()})
