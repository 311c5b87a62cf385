from rest_framework import serializers

from apps.units.models import Design, Farm, Site, Unit
from frontend.api import Resource

_ASSET = ["id", "client", "name", "version", "created_at"]


class SiteSerializer(serializers.ModelSerializer[Site]):
    class Meta:
        model = Site
        fields = [*_ASSET, "latitude", "longitude", "water_depth"]


class DesignSerializer(serializers.ModelSerializer[Design]):
    class Meta:
        model = Design
        fields = [*_ASSET, "kind", "description"]


class FarmSerializer(serializers.ModelSerializer[Farm]):
    class Meta:
        model = Farm
        fields = [*_ASSET, "site"]


class UnitSerializer(serializers.ModelSerializer[Unit]):
    kind = serializers.CharField(source="design.kind")

    class Meta:
        model = Unit
        fields = [*_ASSET, "kind", "design", "site", "farm", "serial_number", "latitude", "longitude", "installed_on"]


class Sites(Resource):
    serializer_class = SiteSerializer
    filterset_fields = ["client"]


class Designs(Resource):
    serializer_class = DesignSerializer
    filterset_fields = ["client", "kind"]


class Farms(Resource):
    serializer_class = FarmSerializer
    filterset_fields = ["client", "site"]


class Units(Resource):
    serializer_class = UnitSerializer
    filterset_fields = ["client", "design", "site", "farm", "name"]
    aliases = {"project": "projects"}
    related = ("design",)
