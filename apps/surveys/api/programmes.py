from rest_framework import serializers

from apps.surveys import models
from frontend.api import Resource


class ProgrammeSerializer(serializers.ModelSerializer[models.Programme]):
    adrift = serializers.BooleanField(help_text="The unit's installation date is no longer the anniversary.")

    class Meta:
        model = models.Programme
        exclude = ["created_at"]


class Programmes(Resource):
    serializer_class = ProgrammeSerializer
    filterset_fields = ["project", "unit"]
    related = ("unit",)


class ClassDecisionSerializer(serializers.ModelSerializer[models.ClassDecision]):
    class Meta:
        model = models.ClassDecision
        exclude = ["created_at"]


class ClassDecisions(Resource):
    serializer_class = ClassDecisionSerializer
    filterset_fields = ["programme"]


class CampaignSerializer(serializers.ModelSerializer[models.Campaign]):
    kind = serializers.CharField()

    class Meta:
        model = models.Campaign
        fields = ["id", "farm", "kind", "reason", "starts_on", "due_on", "raised_by", "surveys"]


class Campaigns(Resource):
    serializer_class = CampaignSerializer
    filterset_fields = ["farm"]
    related = ("surveys",)


class DrawSerializer(serializers.ModelSerializer[models.Draw]):
    class Meta:
        model = models.Draw
        exclude = ["created_at"]


class Draws(Resource):
    serializer_class = DrawSerializer
    filterset_fields = ["campaign"]


class PolicySerializer(serializers.ModelSerializer[models.Policy]):
    class Meta:
        model = models.Policy
        fields = ["id", "since", *models.Policy.settings()]


class Policies(Resource):
    """The newest is in force. While there is none, the defaults are."""

    serializer_class = PolicySerializer


class SupplierSerializer(serializers.ModelSerializer[models.Supplier]):
    class Meta:
        model = models.Supplier
        exclude = ["created_at"]


class Suppliers(Resource):
    serializer_class = SupplierSerializer


class CalendarFeedSerializer(serializers.ModelSerializer[models.CalendarFeed]):
    link = serializers.CharField(allow_null=True, help_text="Given only when the feed is made.")

    class Meta:
        model = models.CalendarFeed
        fields = ["id", "created_at", "link"]


class CalendarFeeds(Resource):
    serializer_class = CalendarFeedSerializer


class MaintenanceTaskSerializer(serializers.ModelSerializer[models.MaintenanceTask]):
    state = serializers.CharField()
    due_on = serializers.DateField(allow_null=True)

    class Meta:
        model = models.MaintenanceTask
        exclude = ["created_at"]


class MaintenanceTasks(Resource):
    serializer_class = MaintenanceTaskSerializer
    filterset_fields = ["programme"]
    related = ("records", "programme")


class MaintenanceRecordSerializer(serializers.ModelSerializer[models.MaintenanceRecord]):
    class Meta:
        model = models.MaintenanceRecord
        exclude = ["created_at"]


class MaintenanceRecords(Resource):
    serializer_class = MaintenanceRecordSerializer
    filterset_fields = ["programme", "task"]
