"""ETABS and SAP2000 tables as typed rows in SI, each with its origin.

export = read_export(files, [reference], units)
rows = export.case(PierForce, "1.25(CM+CV)+SX")
for group in envelopes(rows):
    for demand in group.pairings("P", "M3"):
        Pu = demand["P"].as_input("N")
"""

from .cases import Case
from .envelopes import Envelope, Value, envelopes, largest
from .export import Export, read_export
from .rows import (
    BaseReaction,
    BeamForce,
    CentreDisplacement,
    ColumnForce,
    DiaphragmDriftRatio,
    DiaphragmMass,
    DisplacementRatio,
    Drift,
    DriftRatio,
    FrameForce,
    JointDisplacement,
    JointReaction,
    ModalMass,
    ModalPeriod,
    PierForce,
    PierSection,
    Stiffness,
    Storey,
    StoreyForce,
    StoreyMass,
)
from .table import Table

__all__ = [
    "BaseReaction",
    "BeamForce",
    "Case",
    "CentreDisplacement",
    "ColumnForce",
    "DiaphragmDriftRatio",
    "DiaphragmMass",
    "DisplacementRatio",
    "Drift",
    "DriftRatio",
    "Envelope",
    "Export",
    "FrameForce",
    "JointDisplacement",
    "JointReaction",
    "ModalMass",
    "ModalPeriod",
    "PierForce",
    "PierSection",
    "Stiffness",
    "Storey",
    "StoreyForce",
    "StoreyMass",
    "Table",
    "Value",
    "envelopes",
    "largest",
    "read_export",
]
