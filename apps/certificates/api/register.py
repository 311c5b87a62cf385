from typing import Any

from rest_framework import filters, permissions, serializers, viewsets

from apps.certificates.models import Certificate
from apps.certificates.register import Entry, RegisterTable, registered
from frontend.api import Resource, serve


class PublicChangeSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField()
    effective_on = serializers.DateField()


class PublicUnitSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    status = serializers.CharField()
    since = serializers.DateField(allow_null=True)


class RegisterEntrySerializer(serializers.Serializer[Any]):
    number = serializers.CharField()
    kind = serializers.CharField()
    title = serializers.CharField()
    holder = serializers.CharField()
    design = serializers.CharField()
    unit_kind = serializers.CharField()
    unit_count = serializers.IntegerField()
    units = PublicUnitSerializer(many=True)
    rulebook = serializers.CharField()
    issued_on = serializers.DateField()
    valid_until = serializers.DateField()
    status = serializers.CharField()
    changes = PublicChangeSerializer(many=True)
    supersedes = serializers.CharField(allow_null=True)
    superseded_by = serializers.CharField(allow_null=True)
    rests_on_invalid = serializers.BooleanField()
    sha256 = serializers.CharField()

    def to_representation(self, instance: Certificate) -> dict[str, Any]:
        return super().to_representation(Entry.of(instance))


class Register(viewsets.ReadOnlyModelViewSet[Certificate]):
    """The public register. It takes no token."""

    authentication_classes = []
    permission_classes = [permissions.AllowAny]
    queryset = registered().prefetch_related("credits")
    serializer_class = RegisterEntrySerializer
    pagination_class = Resource.pagination_class
    filter_backends = [filters.SearchFilter]
    search_fields = RegisterTable.searched
    lookup_field = "number"
    lookup_value_converter = "slug"


serve("register", Register)
