"""Which file, and which page, of one revision stands for which of another."""

from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest

from apps.documents.jobs import JobStatus
from apps.documents.models import Revision, RevisionFile
from frontend.tags import Status


class Change(Status):
    SAME = "same", "plain", "Unchanged"
    CHANGED = "changed", "warn", "Changed"
    ADDED = "added", "busy", "Added"
    REMOVED = "removed", "bad", "Removed"

    @classmethod
    def between(cls, earlier: object, later: object, same: bool) -> "Change":
        """None stands for what is not there."""
        return cls.ADDED if earlier is None else cls.REMOVED if later is None else cls.SAME if same else cls.CHANGED


@dataclass(frozen=True)
class PagePair:
    earlier: int | None
    later: int | None
    change: Change


def pair_files(earlier: Revision, later: Revision) -> list[tuple[RevisionFile | None, RevisionFile | None]]:
    """By name, then by content. PDFs that are left pair up where each is the other's likeliest, by name."""
    old, new = list(earlier.files.select_related("stored")), list(later.files.select_related("stored"))
    matched: dict[RevisionFile, RevisionFile] = {}
    for key in ("name", "stored_id"):
        free = {getattr(file, key): file for file in set(old) - set(matched.values())}
        matched |= {f: free.pop(getattr(f, key)) for f in new if f not in matched and getattr(f, key) in free}
    taken = set(matched.values())
    old_pdfs = [file for file in old if file.is_pdf and file not in taken]
    new_pdfs = [file for file in new if file.is_pdf and file not in matched]
    for file in new_pdfs:
        if (other := _likeliest(file, old_pdfs)) and _likeliest(other, new_pdfs) == file:
            matched[file] = other
    taken = set(matched.values())
    return [*((matched.get(file), file) for file in new), *((file, None) for file in old if file not in taken)]


def _likeliest(file: RevisionFile, others: list[RevisionFile]) -> RevisionFile | None:
    """The one whose name is most like this one's, since a revision mark is what differs. None on a tie."""
    shared = [SequenceMatcher(None, file.name, each.name).ratio() for each in others]
    return others[shared.index(max(shared))] if shared and shared.count(max(shared)) == 1 else None


def pair_pages(earlier: RevisionFile, later: RevisionFile) -> list[PagePair] | None:
    """Pages that look the same are matched even when others were put in before them. None until both are indexed."""
    digests = []
    for file in (earlier, later):
        if file.index is None or file.index.status != JobStatus.DONE:
            return None
        # A damaged page has no digest, and is the same as no other.
        digests.append([each or object() for each in file.index.pages.values_list("digest", flat=True)])
    if len(digests[0]) == len(digests[1]) and sum(a != b for a, b in zip(*digests, strict=True)) == 1:
        # One page differs in place. Among pages that look alike, the matcher might take that for a move.
        return [PagePair(n, n, Change.between(n, n, a == b)) for n, (a, b) in enumerate(zip(*digests, strict=True), 1)]
    blocks = SequenceMatcher(None, digests[0], digests[1], autojunk=False).get_opcodes()
    return [
        PagePair(old, new, Change.between(old, new, tag == "equal"))
        for tag, old_start, old_end, new_start, new_end in blocks
        for old, new in zip_longest(range(old_start + 1, old_end + 1), range(new_start + 1, new_end + 1))
    ]
