"""Digital signatures on the body's PDFs. Nothing here uses the network: no time-stamp server, no revocation list."""

import io
import warnings
from datetime import UTC, datetime, timedelta
from functools import cache
from pathlib import Path
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from django.conf import settings

from compute.errors import InputError
from config.data_folder import made_once

# pyHanko names DSA when it is imported. Keelmark makes no such key.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")

_OWN_KEY_LIFE = timedelta(days=100 * 365)
"""Longer than any certificate, because without a time stamp a reader judges the key as of the day it is read."""
_SIGNING_USES = ("digital_signature", "content_commitment")
_OTHER_USES = ("key_encipherment", "data_encipherment", "key_agreement", "key_cert_sign", "crl_sign")


def certificate() -> x509.Certificate:
    """The public half of the signing key. Raises `InputError` if the key cannot be used today."""
    public = _load(settings.SIGNING_KEY, settings.SIGNING_PASSWORD)[0]
    if not public.not_valid_before_utc <= datetime.now(UTC) <= public.not_valid_after_utc:
        period = f"{public.not_valid_before_utc:%Y-%m-%d} to {public.not_valid_after_utc:%Y-%m-%d}"
        raise InputError(f"the signing certificate is valid only from {period}", field="KEELMARK_SIGNING_KEY")
    return public


def certificate_pem() -> bytes:
    """Served even once it has run out, since it is what earlier PDFs are checked against."""
    return _load(settings.SIGNING_KEY, settings.SIGNING_PASSWORD)[0].public_bytes(serialization.Encoding.PEM)


def sign(content: bytes, *, name: str, reason: str) -> bytes:
    """A certifying signature that allows no later change."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    certificate()
    about = signers.PdfSignatureMetadata(
        field_name="Signature",
        name=name,
        reason=reason,
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
        subfilter=fields.SigSeedSubFilter.PADES,
    )
    signer = _load(settings.SIGNING_KEY, settings.SIGNING_PASSWORD)[1]
    signed = io.BytesIO()
    signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(content)), about, signer=signer, output=signed)
    return signed.getvalue()


def is_authentic(content: bytes) -> bool:
    """Whether the present key signed exactly these bytes. pyHanko's `valid` alone is true of an altered file too."""
    from pyhanko.pdf_utils.misc import PdfError
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import KeyUsageConstraints, SignatureCoverageLevel, validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    own = _load(settings.SIGNING_KEY, settings.SIGNING_PASSWORD)[1].signing_cert
    trust = ValidationContext(trust_roots=[own], allow_fetching=False)
    try:
        found = [
            validate_pdf_signature(each, trust, key_usage_settings=KeyUsageConstraints(), skip_diff=True)
            for each in PdfFileReader(io.BytesIO(content)).embedded_signatures
        ]
    except (PdfError, ValueError):
        return False
    whole = SignatureCoverageLevel.ENTIRE_FILE
    return any(each.intact and each.valid and each.trusted and each.coverage == whole for each in found)


@cache
def _load(named: str, password: str) -> tuple[x509.Certificate, Any]:
    from pyhanko.sign.signers import SimpleSigner

    secret = password.encode() if named and password else None
    try:
        bundle = Path(named).read_bytes() if named else made_once(settings.DATA / "signing-key.p12", _make_key)
        key, public, _ = pkcs12.load_key_and_certificates(bundle, secret)
    except OSError as error:
        raise InputError(f"cannot read the signing key: {error.strerror}", file=named) from None
    except ValueError:
        raise InputError("not a PKCS#12 file, or KEELMARK_SIGNING_PASSWORD is wrong", file=named) from None
    if key is None or public is None:
        raise InputError("it must hold a private key and its certificate", file=named)
    return public, SimpleSigner.load_pkcs12_data(bundle, other_certs=[], passphrase=secret)


def _make_key() -> bytes:
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Keelmark document signing")])
    uses = dict.fromkeys(_SIGNING_USES, True) | dict.fromkeys([*_OTHER_USES, "encipher_only", "decipher_only"], False)
    public = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + _OWN_KEY_LIFE)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.KeyUsage(**uses), critical=True)
        .sign(key, hashes.SHA256())
    )
    return pkcs12.serialize_key_and_certificates(b"Keelmark", key, public, None, serialization.NoEncryption())
