from rest_framework import serializers

from apps.clients.models import Activity, ApiToken, Body, Invitation, Notification, Organisation, User
from frontend.api import Resource


class BodySerializer(serializers.ModelSerializer[Body]):
    class Meta:
        model = Body
        fields = ["id", "name", "address", "is_demo", "version"]


class ClientSerializer(serializers.ModelSerializer[Organisation]):
    class Meta:
        model = Organisation
        fields = ["id", "name", "address", "version", "created_at"]


class PersonSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ["id", "name", "email", "role", "organisation", "is_active", "version"]


class InvitationSerializer(serializers.ModelSerializer[Invitation]):
    link = serializers.CharField(allow_null=True, help_text="Given once, when the invitation is made.")

    class Meta:
        model = Invitation
        fields = ["id", "email", "role", "organisation", "expires_at", "used_at", "link"]


class TokenSerializer(serializers.ModelSerializer[ApiToken]):
    secret = serializers.CharField(allow_null=True, help_text="Given once, when the token is made.")

    class Meta:
        model = ApiToken
        fields = ["id", "name", "created_at", "expires_at", "secret"]


class NotificationSerializer(serializers.ModelSerializer[Notification]):
    class Meta:
        model = Notification
        fields = ["id", "text", "url", "created_at", "read_at"]


class EventSerializer(serializers.ModelSerializer[Activity]):
    project = serializers.UUIDField(source="folder_id", allow_null=True)

    class Meta:
        model = Activity
        fields = ["created_at", "actor_name", "action", "subject_type", "subject_id", "project", "summary", "detail"]


class Bodies(Resource):
    serializer_class = BodySerializer


class Clients(Resource):
    serializer_class = ClientSerializer


class People(Resource):
    serializer_class = PersonSerializer
    filterset_fields = ["role", "organisation"]


class Invitations(Resource):
    serializer_class = InvitationSerializer


class Tokens(Resource):
    serializer_class = TokenSerializer


class Notifications(Resource):
    serializer_class = NotificationSerializer


class Events(Resource):
    serializer_class = EventSerializer
    filterset_fields = ["subject_id", "action"]
    aliases = {"project": "folder_id"}
