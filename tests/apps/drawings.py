"""Small PDFs written by hand, so that every mark's place is known, and ways to look at an image of one."""

import io

import numpy as np
from PIL import Image

from apps.documents.models import PdfIndex


def page(*boxes, text="", size=(400, 400), extra=""):
    """Black boxes as (x, y, width, height) in points from the bottom left. `extra` goes into the page's dictionary."""
    marks = "".join("{} {} {} {} re f\n".format(*box) for box in boxes)
    return f"/MediaBox [0 0 {size[0]} {size[1]}] {extra}", f"{marks}BT /F1 9 Tf 10 200 Td ({text}) Tj ET"


def drawing(*pages):
    kids = " ".join(f"{4 + 2 * index} 0 R" for index in range(len(pages)))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>",
    ]
    for entries, stream in pages:
        resources = "/Resources << /Font << /F1 3 0 R >> >>"
        objects.append(f"<< /Type /Page /Parent 2 0 R {entries} {resources} /Contents {len(objects) + 2} 0 R >>")
        objects.append(f"<< /Length {len(stream)} >>\nstream\n{stream}\nendstream")
    content, table = "%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += f"{len(content):010} 00000 n \n"
        content += f"{number} 0 obj\n{body}\nendobj\n"
    trailer = f"trailer\n<< /Size {len(objects) + 1} /Root 1 0 R >>\nstartxref\n{len(content)}\n%%EOF\n"
    return (content + table + trailer).encode("cp1252")


def encrypted(content, password):
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.pdf_utils.writer import copy_into_new_writer

    writer, file = copy_into_new_writer(PdfFileReader(io.BytesIO(content))), io.BytesIO()
    writer.encrypt("the owner's", password)
    writer.write(file)
    return file.getvalue()


def index_pdfs():
    for job in PdfIndex.objects.filter(status="queued"):
        job.execute()


def pixels(response):
    assert response["Content-Type"] == "image/png"
    return np.asarray(Image.open(io.BytesIO(response.getvalue()))).astype(int)


def colour_at(image, x, y):
    """At fractions of the width and the height, from the top left."""
    return tuple(image[int(y * image.shape[0]), int(x * image.shape[1])])
