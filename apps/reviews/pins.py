"""Where a document's pinned comments stand on one of its PDFs."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from apps.documents.models import Revision, RevisionFile
from apps.documents.pdf.matching import pair_files, pair_pages
from apps.reviews.models import Comment


@dataclass(frozen=True)
class Pin:
    comment: Comment
    file: RevisionFile
    page: int
    carried: bool
    """It was raised on an earlier revision, so what it points at may have moved."""

    def get_absolute_url(self) -> str:
        return f"{self.file.revision.get_absolute_url()}?pin={self.comment.pk}"


def pins_on(revision: Revision, comments: Iterable[Comment]) -> list[Pin]:
    """The pins of these comments. One from an earlier revision follows its file and its page, unless they are gone."""

    @cache
    def successors(earlier: Revision) -> dict[RevisionFile | None, RevisionFile | None]:
        return dict(pair_files(earlier, revision))

    @cache
    def moves(earlier: RevisionFile, later: RevisionFile) -> dict[int | None, int | None]:
        return {pair.earlier: pair.later for pair in pair_pages(earlier, later) or []}

    pins = []
    for comment in comments:
        raised_on, file, page = comment.revision, comment.file, comment.page
        if not (raised_on and file and page) or raised_on.number > revision.number:
            continue
        if raised_on == revision:
            pins.append(Pin(comment, file, page, carried=False))
        elif (later := successors(raised_on)[file]) and later.is_pdf and (now := moves(file, later).get(page, page)):
            pins.append(Pin(comment, later, now, carried=True))
    return pins
