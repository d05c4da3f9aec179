from typing import Annotated

from calcdoc.sheet import Choice, Clause, Column, Flag, Prose, Quantity, Rows, Sheet, Var, calculation, listing, minimum
from calcdoc.sheet.kinds import NUMBER

from . import NSR
from .irregularities import HEIGHT, HEIGHT_TABLE, PLAN, PLAN_TABLE, TestedStorey, Types, run_tests
from .system import DUCTILITIES, PERMITTED

REDUCTION = "Coeficiente de capacidad de disipación de energía"  # a heading
APPLIED = "Coeficiente R de las fuerzas de diseño"

AppliedReduction = Annotated[Var, Quantity("R_apl", NUMBER, "Coeficiente con que se redujeron las fuerzas")]

_ON_DRAWINGS = ("2P", "3P", "4P", "5P", "3A", "4A")


@calculation("nsr10.irregularity", "Irregularidades y coeficiente R")
def irregularity(
    s: Sheet,
    *,
    R0: Annotated[Var, Quantity("R_0", NUMBER, "Coeficiente básico de disipación de energía", at_least=1, at_most=8)],
    ductility: Annotated[str, Choice("Capacidad de disipación de energía", DUCTILITIES)],
    redundant: Annotated[bool, Flag("Sistema redundante")],
    declared: Types | None = None,
    storeys: Annotated[list[TestedStorey] | None, Rows("Niveles", TestedStorey, may_be_empty=True)] = None,
    storeys_y: Annotated[list[TestedStorey] | None, Rows("Niveles, en Y", TestedStorey)] = None,
    R_applied: AppliedReduction | None = None,
) -> None:
    """R, from the types `declared` on the drawings and those that the storeys' data reveal. No waiver is applied.

    `regular` means that no type was found; a test without data does not run. `types` lists those present. With
    `storeys_y`, `storeys` are those along X, and a type found in either direction counts for both.
    """
    found, tested = run_tests(s, storeys or [], "X" if storeys_y else "")
    if storeys_y:
        found_y, tested_y = run_tests(s, storeys_y, "Y")
        found, tested = found | found_y, tested & tested_y
    if declared is None:
        s.lacks("Irregularidades que se leen en los planos", f"no se declaran los tipos {listing(list(_ON_DRAWINGS))}")
    present = s.output("types", tuple(name for name in PLAN | HEIGHT if name in found or name in (declared or ())))
    s.output("regular", not present)

    def state(name: str) -> str:
        if name in present:
            return "Sí, por cálculo" if name in found else "Sí, declarada"
        if any(other[0] == name[0] and other[-1] == name[-1] and "b" in other for other in present):
            return "Rige la extrema"
        if name in _ON_DRAWINGS and declared is not None:
            return "No, según el diseñador"
        return "No, por cálculo" if name in tested else "Sin evaluar"

    def coefficient(letter: str, types: dict[str, tuple[str, float]], where: str, clause: Clause) -> Var:
        s.table(
            f"Irregularidades en {where} ({clause})",
            Column("Tipo", list(types)),
            Column("Descripción", [name for name, _ in types.values()]),
            Column(Prose(f"$φ_{letter}$"), [Prose(f"${value}$") for _, value in types.values()]),
            Column("Se presenta", [state(name) for name in types]),
        )
        names = [name for name in types if name in present]
        values = [types[name][1] for name in names] or [1.0]
        basis = f"{'tipos' if names[1:] else 'tipo'} {listing(names)}" if names else "no se halló ninguna"
        if any(state(name) == "Sin evaluar" for name in types):
            basis += ", a reserva de las que quedan sin evaluar"
        formula, description = minimum(*values) if values[1:] else values[0], f"Reducción por irregularidad en {where}"
        return s.step(f"phi_{letter}", f"φ_{letter}", formula, NUMBER, description, clause, basis=basis)

    s.heading(REDUCTION)
    phi_p, phi_a = coefficient("p", PLAN, "planta", PLAN_TABLE), coefficient("a", HEIGHT, "altura", HEIGHT_TABLE)
    value, basis = (1, "sistema redundante") if redundant else (0.75, "sistema sin redundancia")
    if ductility == "DMI":
        value, basis = 1, "no se aplica con disipación mínima"
    description = "Reducción por ausencia de redundancia"
    phi_r = s.step("phi_r", "φ_r", value, NUMBER, description, NSR.text("A.3.3.8"), basis=basis)
    R = s.step("R", "R", phi_a * phi_p * phi_r * R0, NUMBER, REDUCTION, NSR.text("ec. A.3.3-1"))
    if R_applied:
        s.check(R_applied <= R, APPLIED, NSR.text("ec. A.3.3-1"), detailing=True)
    s.note("No se aplican las excepciones de A.3.3.5.1, A.3.3.6 y A.3.3.7.")

    if redundant and ductility != "DMI" and "1bP" in present:
        s.warn("Se declara redundante un sistema con irregularidad torsional extrema: debe revisarse según A.3.3.8.")
    s.not_checked(PERMITTED, Prose("que $R_0$ sea el del sistema, y que este se permita con la amenaza y la altura"))
    s.not_checked(
        "Combinación de sistemas en altura o en planta",
        Prose("limita $R$ (A.3.2.4 y A.3.2.5); se prohíbe un sistema rígido sobre otro más flexible"),
    )
