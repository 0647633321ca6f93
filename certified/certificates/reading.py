"""Reading a certificate of any format into what it claims, before any of that is believed.

A format is a row of `_FORMATS`. Its reader requires the shape, and leaves the proof to an oracle.
"""

from collections.abc import Callable, Mapping
from typing import Final, Protocol

from certified.certificates import writing
from certified.certificates.claim import read_verdict
from certified.certificates.decomposition import read_decomposition
from certified.certificates.largest import read_largest
from certified.certificates.stored_graph import Name
from certified.certificates.strict_json import as_object, collector_paused, described, parse
from certified.errors import CertificateError
from certified.graphs.graph import Graph


class Checkable(Protocol):
    """What a certificate claims, in whichever format."""

    @property
    def graph(self) -> Graph[Name]:
        """The graph that the claim is about."""

    @property
    def verdict(self) -> str:
        """What the claim implies: planar or outerplanar, either with "not", or "no verdict"."""

    def check(self) -> None:
        """Have an oracle judge the proof. It raises `Violation` about `graph` if that is false."""


# For each format's name, the version that this release reads, and its reader.
_FORMATS: Final[dict[str, tuple[int, Callable[[Mapping[object, object]], Checkable]]]] = {
    writing.FORMAT: (writing.VERSION, read_verdict),
    writing.DECOMPOSITION_FORMAT: (writing.DECOMPOSITION_VERSION, read_decomposition),
    writing.LARGEST_FORMAT: (writing.LARGEST_VERSION, read_largest),
}


def names_a_format(value: object) -> bool:
    """Whether a parsed document says that it is a certificate."""
    name = value.get("format") if isinstance(value, Mapping) else None
    return isinstance(name, str) and name in _FORMATS


@collector_paused()
def read_claim(certificate: object) -> Checkable:
    """The claim of a well-formed certificate; anything else raises `CertificateError`."""
    if isinstance(certificate, str | bytes | bytearray):
        certificate = parse(certificate)
    top = as_object(certificate, "the certificate")
    # These two come first, so that a later version is reported as such and not by its new fields.
    if not names_a_format(top):
        found = described(top["format"]) if "format" in top else "missing"
        known = " or ".join(map(described, _FORMATS))
        raise CertificateError("format", f"format must be {known}, but is {found}")
    version, read = _FORMATS[str(top["format"])]
    if type(top.get("version")) is not int or top["version"] != version:
        found = described(top["version"]) if "version" in top else "missing"
        raise CertificateError("version", f"this release reads version {version}; it is {found}")
    return read(top)
