"""What `verify` finds. Each question has its own answer, and one that was not reached never counts as a yes."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from calcdoc.version import __version__


@dataclass(frozen=True)
class Signature:
    field: str
    signer: str = ""
    issuer: str = ""
    certificate_sha256: str = ""
    signed_at: str | None = None  # by the signer's own clock
    timestamp: str | None = None  # by a timestamp server's
    timestamp_trusted: bool = False
    is_timestamp: bool = False  # of the whole document, by no person
    intact: bool = False
    later_changes: Literal["none", "signatures", "altered", "unknown"] = "unknown"
    trusted: bool = False

    @property
    def is_sound(self) -> bool:
        return self.intact and self.later_changes in ("none", "signatures")


@dataclass(frozen=True)
class Comparison:
    status: Literal["same", "different", "not_compared"] = "not_compared"
    differences: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, differences: list[str]) -> "Comparison":
        return cls("different" if differences else "same", differences)


@dataclass(frozen=True)
class Verification:
    signatures: list[Signature] = field(default_factory=list)
    trust_required: bool = False
    results: Comparison = field(default_factory=Comparison)
    pages: Comparison = field(default_factory=Comparison)
    made_with: str | None = None  # the release of calcdoc
    fingerprint: str | None = None
    draft: bool | None = None
    verdict: str | None = None  # of the design, as recomputed
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    unpacked: str | None = None  # the project's file

    @property
    def signed(self) -> bool:
        return any(not signature.is_timestamp for signature in self.signatures)

    @property
    def holds(self) -> bool:
        """That the PDF is what its inputs give and its signers signed; not that the design passes."""
        return (
            not self.problems
            and self.results.status == self.pages.status == "same"
            and all(signature.is_sound for signature in self.signatures)
            and not (self.trust_required and any(not (s.trusted or s.is_timestamp) for s in self.signatures))
        )

    def to_dict(self) -> dict[str, Any]:
        """What `calcdoc verify --json` prints."""
        return {"holds": self.holds, "signed": self.signed, "verified_with": __version__, **asdict(self)}
