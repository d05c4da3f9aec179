"""The rows of beams, joints and pedestals."""

from calcdoc.codes.aci318.beam import beam
from calcdoc.codes.aci318.joint import joint
from calcdoc.codes.aci318.pedestal import pedestal
from calcdoc.codes.aci318.pedestal_bending import BarsOnFace, EdgeDistance, pedestal_bending
from calcdoc.procedures.members import MemberKind
from calcdoc.sheet import Flag, Many, Name

_DEVICES = Many("Dispositivos, o sus tipos", Name("Dispositivo"), spaced=True)  # by default, all

BEAMS = MemberKind(
    beam,
    "Viga",
    "Vigas",
    "Cada viga se verifica en su sección más solicitada, con las fuerzas mayoradas que da el proyectista.",
    tabulated=("b", "h", "Mu", "phi_Mn", "Vu", "phi_Vn"),
    inherited=("fc", "fy", "fyt"),
    extra={"devices": _DEVICES, "includes_p_delta": Flag("El momento incluye el efecto P-delta")},
)
JOINTS = MemberKind(
    joint,
    "Nodo",
    "Nodos",
    "El cortante del nodo es el que producen las barras de la viga al fluir, de modo que no depende del análisis.",
    tabulated=("bc", "hc", "Vu", "phi_Vn"),
    inherited=(
        "fc",
        "fy",
    ),
)
PEDESTALS = MemberKind(
    pedestal,
    "Pedestal",
    "Pedestales",
    "Los pedestales se detallan como columnas de un marco especial.",
    tabulated=("b", "h", "Pu", "phi_Pn_max"),
    inherited=("fc", "fy", "fyt", "Pu"),
    extra={
        "devices": _DEVICES,
        "n_face": BarsOnFace,
        "d_edge": EdgeDistance,
        **{name: pedestal_bending.parameters[name].field for name in ("Pu_min", "Mu", "Vu")},
    },
)
