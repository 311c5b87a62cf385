from typing import Any

from django import template

from apps.certificates.class_status import histories_on
from apps.certificates.models import Certificate

register = template.Library()


@register.inclusion_tag("surveys/class_of_units.html")
def class_of_units(certificate: Certificate) -> dict[str, Any]:
    return {"fleet": histories_on(certificate)}
