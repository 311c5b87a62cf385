from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.response import Response

from apps.certificates import class_papers
from apps.certificates.class_status import history
from apps.portal.fleet import asked_day
from apps.surveys.api.programmes import Programmes
from apps.surveys.api.surveys import PDF


class ClassStandingSerializer(serializers.Serializer[Any]):
    day = serializers.DateField()
    state = serializers.CharField()
    since = serializers.DateField(allow_null=True)
    reasons = serializers.ListField(child=serializers.CharField())
    for_decision = serializers.BooleanField()
    for_withdrawal = serializers.BooleanField()


@Programmes.extend
@extend_schema(parameters=[OpenApiParameter("on", OpenApiTypes.DATE)], responses=ClassStandingSerializer)
def status(self: Programmes, request: Any, pk: str) -> Response:
    """Class status with its reasons, today or `on` any day. A day to come assumes that nothing more is recorded."""
    programme, (form, day) = self.get_object(), asked_day(request.query_params)
    if form.errors:
        raise ValidationError(form.errors.as_data())
    return Response(ClassStandingSerializer(history(programme).on(day)).data)


@Programmes.extend
@PDF
def status_report(self: Programmes, request: Any, pk: str) -> HttpResponse:
    return class_papers.status_report(self.get_object())
