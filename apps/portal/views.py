from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError, connection
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from apps.clients.views import Request
from apps.portal import desk


def home(request: Request) -> HttpResponse:
    gates = desk.open_projects(request.user)
    return render(request, "portal/home.html", {"trays": desk.trays(request.user, gates), "gates": gates})


@login_not_required
def health(request: HttpRequest) -> HttpResponse:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        return JsonResponse({"status": "the database does not answer"}, status=503)
    return JsonResponse({"status": "ok"})
