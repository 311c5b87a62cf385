"""Who may see what. Every query for a person starts from `visible_to`."""

from typing import Any, ClassVar, Self

from django.db import models
from django.db.models import Q
from django.shortcuts import get_object_or_404
from django.urls import reverse

NOBODY = Q(pk__in=[])


class Scoped(models.Model):
    """Closed by default: nobody sees the rows of a model that names no `owner`."""

    collection: ClassVar[str]
    """Its name in addresses, such as `check-runs`."""
    owner: ClassVar[str | None] = None
    """The path to the client that a row belongs to, such as `project__client`."""
    seen_by_client: ClassVar[Q] = Q()
    seen_by_body: ClassVar[Q] = Q()
    """These narrow each side's view: drafts are the client's own, and internal notes the body's."""

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse(str(self._meta.model_name), args=[self.pk])

    @classmethod
    def scope(cls, user: Any) -> Q:
        if cls.owner is None:
            return NOBODY
        return cls.seen_by_body if user.of_body else Q(**{cls.owner: user.organisation_id}) & cls.seen_by_client

    @classmethod
    def visible_to(cls, user: Any) -> models.QuerySet[Self]:
        return cls._default_manager.filter(cls.scope(user) if user.is_authenticated and user.is_active else NOBODY)

    @classmethod
    def get_visible(cls, user: Any, pk: Any) -> Self:
        """Another client's row is a 404, like one that does not exist."""
        return get_object_or_404(cls.visible_to(user), pk=pk)

    def trail(self) -> dict[str, Any]:
        """The client and the project's folder under which events about this row are filed."""
        *steps, last = (self.owner or "").split("__")
        holder: Any = self
        for step in steps:
            holder = getattr(holder, step)
        client_id = holder.serializable_value(last) if last else None
        return {"client_id": client_id, "folder_id": getattr(holder, "folder_key", None)}
