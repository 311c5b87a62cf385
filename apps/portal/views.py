from uuid import UUID

from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from apps.certificates.models import Certificate
from apps.certification.models import Project
from apps.clients.views import Request
from apps.portal import desk
from apps.surveys.views import schedule
from apps.units.models import Unit


def home(request: Request) -> HttpResponse:
    gates = desk.open_projects(request.user)
    return render(request, "portal/home.html", {"trays": desk.trays(request.user, gates), "gates": gates})


def unit(request: Request, pk: UUID) -> HttpResponse:
    shown = Unit.get_visible(request.user, pk)
    context = {
        "unit": shown,
        "projects": Project.visible_to(request.user).filter(units=shown),
        "certificates": Certificate.visible_to(request.user).filter(project__units=shown),
        "surveys": schedule(request.user).filter(unit=shown),
    }
    return render(request, "portal/unit.html", context)


@login_not_required
def health(request: HttpRequest) -> HttpResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        return JsonResponse({"status": "the database does not answer"}, status=503)
    return JsonResponse({"status": "ok"})
