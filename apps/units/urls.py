from django.urls import path

from apps.units import views
from apps.units.models import Design, Farm, Site, Unit

# A unit's own page is the portal's, because it shows projects, certificates and surveys.
urlpatterns = [
    path("farms/<uuid:pk>/template/", views.farm_template, name="farm-template"),
    *(
        path(f"{model.collection}/", views.assets, {"model": model}, name=f"{model._meta.model_name}-list")
        for model in (Site, Design, Farm, Unit)
    ),
    *(
        path(f"{model.collection}/<uuid:pk>/", views.asset, {"model": model}, name=str(model._meta.model_name))
        for model in (Site, Design, Farm)
    ),
]
