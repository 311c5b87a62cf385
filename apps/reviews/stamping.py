"""The stamp of an approved PDF. It is set when the copy is made, so it says whether the revision still stands."""

from django.http import FileResponse, Http404
from django.utils import timezone
from django.utils.formats import date_format

from apps.clients.models import Body
from apps.documents.models import RevisionFile
from apps.documents.pdf import rendering
from apps.reviews.holdings import appraisal_of
from frontend import pdf


def stamped_copy(file: RevisionFile) -> FileResponse:
    """A download, like the upload that it is made from."""
    revision, document = file.revision, file.revision.document
    appraisal = appraisal_of(revision)
    if not (appraisal and appraisal.approves):
        raise Http404(f"{revision} is not approved.")
    body = Body.current()
    latest = document.revisions.exclude(submitted_at=None).latest("number")
    superseded = f"Superseded by rev {latest.number}" if latest != revision else ""
    wording = {
        "issuer": body.name + (" (demonstration)" if body.is_demo else ""),
        "code": appraisal.state.label,
        "lapse": "Withdrawn" if document.withdrawn_at else superseded,
        "revision": str(revision),
        "project": document.folder.reference,
        "certifier": str(appraisal.certifier),
        "date": date_format(appraisal.created_at),
        "today": date_format(timezone.localdate()),
        "sha256": file.stored_id,
    }
    copy = rendering.stamped(file.stored, pdf.render("stamp", wording), wording)
    name = f"{file.basename.rpartition('.')[0] or file.basename} (stamped).pdf"
    return FileResponse(copy.open("rb"), as_attachment=True, filename=name, content_type="application/octet-stream")
