"""Keeping photos and other files with a record."""

import io
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from PIL import Image, ImageOps

from apps.certification.models import Project
from apps.documents.models import StoredFile
from apps.documents.storage import keep
from apps.surveys.models import Enclosure
from compute.errors import InputError
from compute.readers import limits

Files = Sequence["File[Any]"]
_PREVIEW_PIXELS = (900, 900)
_MOST_PIXELS = 80_000_000


def receive(project: Project, files: Files, field: str, captions: Sequence[str] = ()) -> list[Enclosure]:
    """Stores the files. The enclosures are saved by `attach`, once their record exists."""
    if len(captions) > len(files):
        raise ValidationError({field: "There are more captions than files."})
    received = []
    for file, caption in zip_longest(files, captions):
        name = (file.name or "file")[-255:]
        try:
            limits.require_size(file.size, file=name)
        except InputError as error:
            raise ValidationError({field: error.message}) from None
        stored = keep(file)
        received.append(
            Enclosure(project=project, name=name, caption=caption or "", stored=stored, preview=_preview(stored))
        )
    return received


def attach(enclosures: Sequence[Enclosure], **holder: Any) -> None:
    for enclosure in enclosures:
        for name, value in holder.items():
            setattr(enclosure, name, value)
    Enclosure.objects.bulk_create(enclosures)


def _preview(stored: StoredFile) -> StoredFile | None:
    """None for a file that cannot be read as a picture. It is kept all the same, as a download."""
    small = io.BytesIO()
    try:
        with Image.open(stored.path, formats=["JPEG", "PNG", "WEBP"]) as picture:
            picture.draft("RGB", _PREVIEW_PIXELS)
            if picture.width * picture.height > _MOST_PIXELS:
                return None
            picture.thumbnail(_PREVIEW_PIXELS)
            ImageOps.exif_transpose(picture).convert("RGB").save(small, "JPEG", quality=75)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return None
    return keep(small.getvalue())
