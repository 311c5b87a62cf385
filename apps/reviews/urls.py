from django.urls import path

from apps.reviews.views import comments, documents, records, registers, viewer

urlpatterns = [
    path("projects/<uuid:pk>/documents/", documents.documents, name="project-documents"),
    path("projects/<uuid:pk>/matrix/", records.matrix, name="project-matrix"),
    path("projects/<uuid:pk>/comments/", comments.comments, name="project-comments"),
    path("projects/<uuid:pk>/check-runs/", records.runs, name="project-runs"),
    path("projects/<uuid:pk>/risks/", registers.risks, name="project-risks"),
    path("projects/<uuid:pk>/technology/", registers.technology, name="project-technology"),
    path("risks/template/", registers.risk_template, name="risk-template"),
    path("risks/<uuid:pk>/", registers.risk, name="risk"),
    path("components/<uuid:pk>/", registers.component, name="component"),
    path("projects/<uuid:pk>/comment-sheet/", comments.sheet, name="project-comment-sheet"),
    path("files/<uuid:pk>/stamped/", viewer.stamped, name="revisionfile-stamped"),
    path("revisions/<uuid:pk>/compare/", viewer.compare_revisions, name="revision-compare"),
    path("check-runs/<uuid:pk>/compare/", viewer.compare_runs, name="checkrun-compare"),
    path("documents/<uuid:pk>/", documents.document, name="document"),
    path("revisions/<uuid:pk>/", documents.revision, name="revision"),
    path("submissions/<uuid:pk>/", records.submission, name="submission"),
    path("reviews/<uuid:pk>/", records.review, name="review"),
    path("comments/<uuid:pk>/", comments.comment, name="comment"),
    path("check-runs/<uuid:pk>/", records.run, name="checkrun"),
]
