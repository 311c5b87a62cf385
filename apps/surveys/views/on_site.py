"""The on-site form's page and service worker. The page holds nobody's data, so a phone may keep it."""

import hashlib
import json
from pathlib import Path

from django.contrib.staticfiles import finders
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.templatetags.static import static
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import ensure_csrf_cookie

_STYLES = ["bootstrap/css/bootstrap.min.css", "keelmark/keelmark.css", "keelmark/on-site/form.css"]
_SCRIPTS = [f"keelmark/on-site/{name}.js" for name in ("store", "sync", "form", "trip")]


def _page() -> str:
    return render_to_string("surveys/on_site.html", {"styles": _STYLES, "scripts": _SCRIPTS})


def _source(name: str) -> bytes:
    return Path(str(finders.find(name))).read_bytes()


@ensure_csrf_cookie
def page(request: HttpRequest) -> HttpResponse:
    return HttpResponse(_page())


@never_cache
def worker(request: HttpRequest) -> HttpResponse:
    """It is served from here, because a worker controls only the addresses below its own."""
    kept = [*_STYLES, *_SCRIPTS, "keelmark/mark.svg"]
    edition = hashlib.sha256(b"".join([_page().encode(), *map(_source, kept)])).hexdigest()[:16]
    shell = json.dumps({"edition": edition, "files": [reverse("on-site"), *map(static, kept)]})
    return HttpResponse(f"const SHELL = {shell};\n".encode() + _source("keelmark/on-site/worker.js"), "text/javascript")
