from uuid import UUID

import django_tables2 as tables
from django.db.models import Prefetch, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from apps.certification.models import Project
from apps.clients.models import User
from apps.clients.views import Request
from apps.reviews.comment_sheet import write_sheet
from apps.reviews.models import Comment, CommentState, Reply, Turn
from frontend.listing import XLSX, Filter, Listing, StatusColumn, download, listing


def threads(user: User) -> QuerySet[Comment]:
    """Comments with the replies that this person may read, as `thread`."""
    replies = Prefetch("replies", Reply.visible_to(user).select_related("author"), "thread")
    related = ("author", "project", "review__project", "revision__document", "run", "file")
    return Comment.visible_to(user).select_related(*related).prefetch_related(replies)


class CommentTable(Listing):
    searched = ("text", "resolution")
    filters = (Filter("status", "State", CommentState.choices), Filter("turn", "Turn", Turn.choices))
    number = tables.Column(linkify=True, empty_values=(), verbose_name="No.", attrs={"td": {"class": "text-nowrap"}})
    subject = tables.Column(linkify=True, orderable=False, verbose_name="On")
    text = tables.Column(orderable=False, verbose_name="Comment")
    author = tables.Column(order_by="author__name")
    state = StatusColumn(order_by="status")
    turn = tables.Column()
    created_at = tables.DateColumn(verbose_name="Raised", attrs={"td": {"class": "text-nowrap"}})

    def render_number(self, record: Comment) -> str:
        return str(record)


def comments(request: Request, pk: UUID) -> HttpResponse:
    project = Project.get_visible(request.user, pk)
    rows = threads(request.user).filter(project=project).order_by("-created_at")
    return listing(
        request,
        CommentTable,
        # An export gets sent on, so it holds only what the client may read.
        rows.exclude(number=None) if "export" in request.GET else rows,
        title="Comments",
        empty="There are no comments. A certifier raises them on a requirement or a document.",
        template="reviews/comments.html",
        project=project,
    )


def sheet(request: Request, pk: UUID) -> HttpResponse:
    project = Project.get_visible(request.user, pk)
    return download(write_sheet(project), f"{project.reference} comment sheet.xlsx", XLSX)


def comment(request: Request, pk: UUID) -> HttpResponse:
    shown = get_object_or_404(threads(request.user), pk=pk)
    return render(request, "reviews/comment.html", {"comment": shown, "project": shown.project})
