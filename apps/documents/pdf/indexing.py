"""Takes the text and the look of each page of a PDF, once, in a worker."""

from typing import Any

from apps.documents.models import PdfIndex, PdfPage
from apps.documents.pdf import engine
from compute.errors import InputError
from compute.readers.limits import capped_memory


def index(row: PdfIndex) -> dict[str, Any]:
    """A worker's process does one job at a time and may die, so PDFium runs in it directly."""
    count = 0
    try:
        with capped_memory():
            for number, (count, text, digest) in enumerate(engine.contents(str(row.stored.path)), 1):
                # Stored as they come, so that the pages before a fatal one can be searched.
                PdfPage.objects.get_or_create(index=row, number=number, defaults={"text": text, "digest": digest})
                row.report(number / count, f"Reading page {number} of {count}")
    except engine.Unreadable as error:
        raise InputError(str(error)) from None
    return {"page_count": count}
