from django.urls import path

from apps.documents import views

urlpatterns = [
    path("files/<uuid:pk>/", views.file, name="revisionfile"),
    path("files/<uuid:pk>/image/", views.image, name="revisionfile-image"),
    path("templates/<slug:name>.<slug:suffix>", views.table_template, name="table-template"),
]
