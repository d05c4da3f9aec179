"""A beam check of ten formulas, as a calculation of ours, and a memoria of many such beams."""

import random
from typing import Annotated

from calcdoc.codes.aci318 import ACI
from calcdoc.inputs.settings import Settings
from calcdoc.procedures.document import Chapter, Design, Memoria
from calcdoc.sheet import Column, Quantity, Sheet, Table, Var, calculation, column, minimum, root
from calcdoc.sheet.fields import Place
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, SECTION_AREA, SIZE, STRESS
from calcdoc.sheet.schema import Reading

INTRODUCTION = (
    "La viga se verifica a flexión con el bloque rectangular de compresiones y el acero en fluencia, y a cortante con "
    "el aporte del concreto y el de los estribos. La tabla da las demandas de cada combinación en cada estación."
)


@calculation("bench.beam", "Viga")
def beam(
    s: Sheet,
    *,
    b: Annotated[Var, Quantity("b", SIZE, "Ancho")],
    h: Annotated[Var, Quantity("h", SIZE, "Peralte")],
    r: Annotated[Var, Quantity("r", SIZE, "Recubrimiento")],
    As: Annotated[Var, Quantity("A_s", SECTION_AREA, "Acero")],
    fc: Annotated[Var, Quantity("f'_c", STRESS, "Resistencia del concreto")],
    fy: Annotated[Var, Quantity("f_y", STRESS, "Fluencia del acero")],
    Mu: Annotated[Var, Quantity("M_u", MOMENT, "Momento último")],
) -> None:
    clause = ACI.recalled()
    d = s.step("d", "d", h - r, SIZE, "Peralte efectivo", clause)
    s.step("rho", "ρ", As / (b * d), NUMBER, "Cuantía", clause)
    a = s.step("a", "a", As * fy / (0.85 * fc * b), SIZE, "Bloque de compresión", clause)
    c = s.step("c", "c", a / 0.85, SIZE, "Eje neutro", clause)
    s.step("et", "ε_t", 0.003 * (d - c) / c, NUMBER, "Deformación del acero", clause)
    Mn = s.step("Mn", "M_n", As * fy * (d - a / 2), MOMENT, "Momento nominal", clause)
    Mr = s.step("Mr", "M_r", 0.9 * Mn, MOMENT, "Momento resistente", clause)
    Vc = s.step("Vc", "V_c", 0.53 * root(fc) * b * d, FORCE, "Cortante del concreto", clause)
    Vs = s.step("Vs", "V_s", minimum(As * fy / 4, 4 * Vc), FORCE, "Cortante del acero", clause)
    s.step("Vr", "V_r", 0.75 * (Vc + Vs), FORCE, "Cortante resistente", clause)
    s.check(Mu <= Mr, "Resistencia a flexión", clause)


def memoria(beams, with_tables=False):
    """`beams` are the values of b, h, r, As, fc, fy and Mu, in cm, kgf and tf·m."""
    units = {"b": "cm", "h": "cm", "r": "cm", "As": "cm2", "fc": "kgf/cm2", "fy": "kgf/cm2", "Mu": "tf*m"}
    chapter, chance = Chapter("Vigas", key="beams", topic="Vigas"), random.Random(2)
    for number, values in enumerate(beams, 1):
        section = chapter.section(f"Viga {number}")
        if with_tables:
            section.say(INTRODUCTION)
        inputs = {name: f"{value} {unit}" for (name, unit), value in zip(units.items(), values, strict=True)}
        chapter.work(section, section.title, beam, inputs, section.title)
        if with_tables:
            moments = [[Var(f"M_{n}", chance.uniform(1e4, 9e4), MOMENT) for _ in range(7)] for n in range(1, 8)]
            names = Column("Combinación", [f"C{n}" for n in range(1, 8)])
            section.add(Table("Momentos por combinación", (names, *map(column, moments))))
    return Memoria(Reading().build(Settings, {"project": {"name": "Vigas"}}, Place()), Design([chapter]))
