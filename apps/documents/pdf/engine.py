"""All that PDFium does to an upload. The web server runs this file as a process of its own: see `rendering`.

It imports nothing of Keelmark's, so that it starts quickly.
"""

import hashlib
import json
import math
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import pypdfium2 as pdfium
from PIL import Image, ImageChops

MOST_PAGES = 5000
MOST_PIXELS = 32_000_000
LONGEST_SIDE = 16_000
PAGE_CHARACTERS = 100_000
DIGEST_WIDTH = 1600
REMOVED, ADDED = (213, 32, 24), (0, 94, 224)
"""Red and blue, which the usual kinds of colour blindness tell apart."""
A4_WIDTH, STAMP_MARGIN = 595, 10

Leaf = tuple[str, int]
"""A file's path, and a page number from 1."""


class Unreadable(Exception):
    """Its message is for the user."""


def _open(path: str) -> Any:
    try:
        document = pdfium.PdfDocument(path)
    except pdfium.PdfiumError as error:
        if error.err_code in (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY):
            raise Unreadable("This PDF is protected by a password. It needs uploading again without one.") from None
        raise Unreadable("This PDF is damaged. It needs exporting and uploading again.") from None
    if len(document) > MOST_PAGES:
        raise Unreadable(f"This PDF has {len(document):,} pages, and the limit is {MOST_PAGES:,}. It needs splitting.")
    document.init_forms()
    return document


def _page(document: Any, number: int) -> Any:
    try:
        return document[number - 1]
    except pdfium.PdfiumError:
        raise Unreadable(f"Page {number} of this PDF is damaged.") from None


def _scale(size: tuple[float, float], width: int) -> float:
    return min(width / size[0], math.sqrt(MOST_PIXELS / (size[0] * size[1])), LONGEST_SIDE / max(size))


def _image(page: Any, scale: float) -> Image.Image:
    return page.render(scale=scale).to_pil().convert("RGB")


def contents(path: str) -> Iterator[tuple[int, str, str]]:
    """For each page: the number of pages, its text, and a digest of how it looks. A damaged page has neither."""
    with closing(_open(path)) as document:
        for number in range(1, len(document) + 1):
            try:
                with closing(_page(document, number)) as page:
                    # PDFium marks a hyphen at a line's end with U+FFFE or U+0002. NFKC takes ligatures apart.
                    written = unicodedata.normalize("NFKC", page.get_textpage().get_text_range())
                    words = ("".join(filter(str.isprintable, word)) for word in written.split())
                    text = " ".join(words)
                    pixels = _image(page, _scale(page.get_size(), DIGEST_WIDTH)).tobytes()
                yield len(document), text[:PAGE_CHARACTERS], hashlib.sha256(pixels + text.encode()).hexdigest()
            except (Unreadable, pdfium.PdfiumError):
                yield len(document), "", ""


def sizes(target: str, path: str) -> None:
    """Each page's width and height in points, as it is shown: cropped and rotated."""
    document, found = _open(path), []
    for index in range(len(document)):
        try:
            found.append(document.get_page_size(index))
        except pdfium.PdfiumError:
            found.append((A4_WIDTH, A4_WIDTH))
    Path(target).write_text(json.dumps(found))


def picture(target: str, leaf: Leaf, width: int) -> None:
    page = _page(_open(leaf[0]), leaf[1])
    _image(page, _scale(page.get_size(), width)).save(target, "PNG", compress_level=3)


def overlay(target: str, earlier: Leaf, later: Leaf, width: int) -> None:
    """Ink that only the earlier page has is red, ink that only the later one has is blue, and the rest is grey."""
    pages = [_page(_open(path), number) for path, number in (earlier, later)]
    (old_width, old_height), (new_width, new_height) = (page.get_size() for page in pages)
    # A sheet plotted again on larger paper of the same shape is brought to the same size.
    alike = math.isclose(old_width / old_height, new_width / new_height, rel_tol=0.005)
    ratio = new_width / old_width if alike else 1
    scale = _scale((max(old_width * ratio, new_width), max(old_height * ratio, new_height)), width)
    images = [_image(pages[0], scale * ratio), _image(pages[1], scale)]
    size = max(each.width for each in images), max(each.height for each in images)
    old, new = (Image.new("RGB", size, "white") for _ in images)
    old.paste(images[0])
    new.paste(images[1])
    shown = ImageChops.lighter(old, new).convert("L").point(lambda level: 150 + level * 105 // 255).convert("RGB")
    for colour, gained in ((REMOVED, ImageChops.subtract(new, old)), (ADDED, ImageChops.subtract(old, new))):
        red, green, blue = gained.split()
        # A hairline covers a small part of its pixels, so a faint difference is strengthened.
        mask = ImageChops.lighter(ImageChops.lighter(red, green), blue).point(lambda level: min(255, 3 * level))
        shown.paste(colour, mask=mask)
    shown.save(target, "PNG", compress_level=3)


def stamp(target: str, path: str, mark: str) -> None:
    """Sets the one page of the PDF `mark`, given in hexadecimal, upright in the top right corner of every page."""
    document, source = _open(path), pdfium.PdfDocument(bytes.fromhex(mark))
    mark_width, mark_height = source.get_page_size(0)
    shared = source.page_as_xobject(0, document)
    for number in range(1, len(document) + 1):
        with closing(_page(document, number)) as page:
            (width, height), (left, bottom, right, top) = page.get_size(), page.get_bbox()
            scale = min(width, height) / A4_WIDTH
            corner = width - (mark_width + STAMP_MARGIN) * scale, height - (mark_height + STAMP_MARGIN) * scale
            from_shown = {
                0: (1, 0, 0, 1, left, bottom),
                90: (0, 1, -1, 0, right, bottom),
                180: (-1, 0, 0, -1, right, top),
                270: (0, -1, 1, 0, left, top),
            }[page.get_rotation()]
            placed = shared.as_pageobject()
            placed.transform(pdfium.PdfMatrix(scale, 0, 0, scale, *corner).multiply(pdfium.PdfMatrix(*from_shown)))
            page.insert_obj(placed)
            page.gen_content()
    document.save(target)


def main() -> None:
    """Takes its order as JSON on standard input. Why a PDF cannot be used goes to standard output."""
    order = json.load(sys.stdin)
    if sys.platform != "win32":
        import resource

        caps = {resource.RLIMIT_DATA: order["bytes"], resource.RLIMIT_CPU: order["seconds"], resource.RLIMIT_CORE: 0}
        for kind, cap in caps.items():
            hard = resource.getrlimit(kind)[1]
            resource.setrlimit(kind, (cap if hard == resource.RLIM_INFINITY else min(cap, hard), hard))
    operations: dict[str, Any] = {each.__name__: each for each in (sizes, picture, overlay, stamp)}
    try:
        operations[order["operation"]](order["target"], *order["arguments"])
    except Unreadable as error:
        print(error)


if __name__ == "__main__":
    main()
