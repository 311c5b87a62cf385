from django import forms
from django.urls import reverse

from apps.audit.refusals import Blocker
from apps.certificates import credits
from apps.certificates.flags import trouble
from apps.certificates.models import Certificate, Credit, Grant
from apps.certification.models import Project
from frontend.actions import Action, action


@action(
    credits.add_credit,
    on=Project,
    slug="credit",
    title="Credit a certificate",
    intro="A type certificate takes the type's modules out of a project. A component certificate takes nothing out "
    "of a type, and a certifier may cite it. Either way, the declared values are compared with its envelope.",
    done="The certificate is credited.",
)
class AddCredit(Action):
    number = forms.CharField(
        label="Certificate", max_length=30, help_text="The client's own, or granted to this project."
    )
    modified = forms.BooleanField(
        label="The design differs from the certified type", required=False, help_text="It is then evaluated again."
    )

    def prepare(self) -> None:
        reach = credits.within_reach(self.target).filter(kind=self.target.scheme.credits, successor=None)
        self.offered = [each for each in reach if not credits.misfits(self.target, each)]
        choices = [
            (
                each.number,
                f"{each}: {each.snapshot['design']['name']}, {each.snapshot['client']['name']}"
                + (f" ({why})" if (why := trouble(each)) else ""),
            )
            for each in self.offered
        ]
        self.fields["number"].widget = forms.Select(choices=choices)
        if not self.target.scheme.without_credit:
            del self.fields["modified"]

    def blockers(self) -> list[Blocker]:
        none = [Blocker("No certificate fits. Another client has to grant theirs to this project first.")]
        return credits.change_blockers(self.actor, self.target) or ([] if self.offered else none)

    def back(self) -> str:
        return reverse("project-certificates", args=[self.target.pk])


@action(
    credits.remove_credit,
    on=Credit,
    slug="remove",
    title="Remove the credit",
    intro="What it took out of the project comes back, and the decisions that rested on it have to be taken again.",
    done="The credit is removed.",
)
class RemoveCredit(Action):
    def blockers(self) -> list[Blocker]:
        return credits.change_blockers(self.actor, self.target.project)


@action(
    credits.grant,
    on=Certificate,
    slug="grant",
    title="Grant to another client's project",
    intro="That project can then credit this certificate. Its people see the certificate and its envelope, and none "
    "of your documents, results or reports. You can revoke the grant.",
    done="The certificate is granted.",
)
class GrantCertificate(Action):
    project_key = forms.UUIDField(help_text="The other client finds it on its project's Certificates page.")

    def destination(self, result: Grant) -> str:
        return self.target.get_absolute_url()


@action(
    credits.revoke,
    on=Grant,
    slug="revoke",
    title="Revoke the grant",
    intro="The other project loses the credit and its sight of the envelope. A certificate issued on it stands.",
    done="The grant is revoked.",
)
class RevokeGrant(Action):
    def destination(self, result: None) -> str:
        return self.target.certificate.get_absolute_url()
