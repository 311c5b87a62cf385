from collections.abc import Mapping, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.utils import timezone

from apps.audit.models import Audience
from apps.audit.services import lock, record
from apps.clients.models import Role, User
from apps.clients.notifications import notify, staff
from apps.clients.transitions import transition
from apps.documents.models import Dataset, Document, Folder, PdfIndex, Revision, RevisionFile, StoredFile
from apps.documents.storage import keep
from compute.errors import InputError
from compute.readers import limits

_PDF = b"%PDF-"
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*", b"AC10")


def add_revision(
    actor: User,
    folder: Folder,
    *,
    number: str,
    title: str,
    types: Sequence[str],
    expects: str,
    files: Mapping[str, "File[Any]"],
    note: str,
) -> Revision:
    """A draft revision of the document with this number, which is made if it is new. The caller holds the lock."""
    try:
        for name, file in files.items():
            limits.require_size(file.size, file=name)
    except InputError as error:
        raise ValidationError({"files": error.message}) from None
    document = folder.documents.filter(number__iexact=number).first() or folder.documents.create(number=number)
    if document.withdrawn_at:
        raise ValidationError({"number": f"{document} was withdrawn. Give the new document a number of its own."})
    revision = _next_revision(actor, document, title=title, types=list(types), expects=expects, note=note)
    stored = {name: keep(file) for name, file in files.items()}
    heads = {name: _head(each) for name, each in stored.items()}
    RevisionFile.objects.bulk_create(
        RevisionFile(revision=revision, name=name, stored=stored[name], is_pdf=head.startswith(_PDF))
        for name, head in heads.items()
    )
    for name, head in heads.items():
        if head.startswith(_PDF):
            _index(stored[name])
    if not all(head.startswith((_PDF, *_PICTURES)) for head in heads.values()):
        _read(revision, {}, "")
    hashes = {name: each.sha256 for name, each in stored.items()}
    record(actor, "revision.uploaded", revision, f"Uploaded {revision}", audience=Audience.CLIENT, files=hashes)
    return revision


@transition(Role.DESIGNER)
def correct_mapping(*, actor: User, revision: Revision, settings: Mapping[str, str]) -> Revision:
    """Reads the files again with other settings. For a submitted revision, that makes a new draft."""
    lock(revision.document.folder)
    revision.refresh_from_db()
    earlier = revision.dataset
    if earlier is None:
        raise ValidationError("This revision holds no data files.")
    if revision.document.withdrawn_at or revision.document.revisions.filter(number__gt=revision.number).exists():
        raise ValidationError("This revision has been replaced or withdrawn. Work on the document's latest one.")
    if dict(settings) == earlier.settings:
        raise ValidationError("These are the settings in force already.")
    if revision.submitted_at:
        files, note = list(revision.files.all()), f"The files of revision {revision.number}, with another mapping."
        same = {"title": revision.title, "types": revision.types, "expects": revision.expects}
        revision = _next_revision(actor, revision.document, note=note, **same)
        RevisionFile.objects.bulk_create(
            RevisionFile(revision=revision, name=file.name, stored=file.stored, is_pdf=file.is_pdf) for file in files
        )
    _read(revision, settings, earlier.likeness)
    summary = f"Corrected the mapping of {revision}"
    record(actor, "revision.mapped", revision, summary, audience=Audience.CLIENT, settings=dict(settings))
    return revision


@transition(Role.DESIGNER)
def reuse_mapping(*, actor: User, revision: Revision) -> Revision:
    earlier = revision.dataset and mapping_offered(revision.dataset)
    if not earlier:
        raise ValidationError("No earlier file of yours has this layout.")
    return correct_mapping(actor=actor, revision=revision, settings=earlier.settings)


def mapping_offered(dataset: Dataset) -> Dataset | None:
    """The client's last corrected reading of a file with the same layout."""
    if dataset.settings or not dataset.likeness:
        return None
    alike = Dataset.objects.filter(
        likeness=dataset.likeness,
        status="done",
        revision__document__folder__client=dataset.revision.document.folder.client_id,
    )
    return alike.exclude(settings={}).exclude(revision=dataset.revision).order_by("created_at").last()


@transition(Role.DESIGNER, Role.CERTIFIER)
def read_again(*, actor: User, dataset: Dataset) -> None:
    if not dataset.requeue():
        raise ValidationError("Only a reading that crashed or timed out can be run again.")
    record(actor, "dataset.requeued", dataset, f"Read {dataset.revision} again", audience=dataset.revision.audience)


@transition(Role.DESIGNER, Role.CERTIFIER)
def index_again(*, actor: User, file: RevisionFile) -> None:
    if not (file.index and file.index.requeue()):
        raise ValidationError("Only a PDF whose reading crashed or timed out can be read again.")
    record(actor, "file.requeued", file, f"Read {file} of {file.revision} again", audience=file.revision.audience)


@transition(Role.DESIGNER)
def withdraw_document(*, actor: User, document: Document, reason: str) -> None:
    """It stays on file, but no longer counts as evidence."""
    lock(document.folder)
    document.refresh_from_db()
    if document.withdrawn_at:
        raise ValidationError("It is withdrawn already.")
    document.withdrawn_at = timezone.now()
    document.save()
    audience = Audience.ALL if document.submitted_at else Audience.CLIENT
    record(actor, "document.withdrawn", document, f"Withdrew {document}: {reason}", audience=audience)
    if document.submitted_at:
        notify(staff(Role.CERTIFIER), f"{document.folder}: {document} is withdrawn", document.get_absolute_url())


def mark_submitted(revisions: Sequence[Revision]) -> None:
    """Shows drafts to the body. The caller holds the lock."""
    now = timezone.now()
    Revision.objects.filter(pk__in=[revision.pk for revision in revisions]).update(submitted_at=now)
    Document.objects.filter(revisions__in=revisions, submitted_at=None).update(submitted_at=now)


def _next_revision(actor: User, document: Document, **values: Any) -> Revision:
    return document.revisions.create(number=document.revisions.count() + 1, created_by=actor, **values)


def _read(revision: Revision, settings: Mapping[str, str], likeness: str) -> None:
    revision.datasets.create(settings=dict(settings), likeness=likeness, time_limit=limits.READ_SECONDS).send()


def _index(stored: StoredFile) -> None:
    index, new = PdfIndex.objects.get_or_create(stored=stored, defaults={"time_limit": limits.READ_SECONDS})
    if new:
        index.send()
    else:
        index.requeue()


def _head(stored: StoredFile) -> bytes:
    with stored.path.open("rb") as file:
        return file.read(8)
