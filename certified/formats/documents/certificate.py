"""Certificates as graph files. Each is decoded strictly, and its proof is kept unchecked."""

from collections.abc import Iterator
from typing import cast

from certified.certificates.claim import Claim
from certified.certificates.reading import read_claim
from certified.errors import CertificateError
from certified.formats.documents.json_documents import Document, documents
from certified.formats.documents.named_graph import Named, Text
from certified.formats.input.source import Source
from certified.graphs.held import Held
from certified.graphs.parsed import ParsedGraph


def read(source: Source) -> Iterator[ParsedGraph]:
    """A graph for each certificate, however they are spread over lines."""
    return map(parsed, documents(Text(source)))


def parsed(document: Document) -> ParsedGraph:
    """The graph of one certificate, which holds the text if that is an embedding or subdivision."""
    text = document.text.content[document.start : document.end]
    try:
        claim = read_claim(text)
    except CertificateError as fault:
        raise document.error(f"not a well-formed certificate: {fault}") from None
    graph = claim.graph
    document.text.source.guard(document.line, graph.n + graph.m)
    held = Held(certificate=text if isinstance(claim, Claim) else None)
    return ParsedGraph(cast("Named", graph), "certificate", document.line, held=held)
