from collections.abc import Sequence
from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.inputs import WallHeight
from calcdoc.codes.common.load_rows import row_column
from calcdoc.sheet import Column, Flag, Prose, Quantity, Rows, Sheet, Var, calculation, column
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, SECTION_AREA, SIZE

from . import E060, axial
from . import wall_rules as rules
from .flanged_bending import check_bending, check_cracking_moments
from .flanged_section import (
    AXES,
    BarGroup,
    Combination,
    LegRow,
    Wall,
    describe,
    host,
    read_legs,
    shapes,
    side_name,
    steel_area,
)
from .materials import YieldStress, rupture_modulus
from .wall_web import DeadLoad, Friction, Reduction, WallConcrete, Web, WebSteel, check_web


def _displacement(axis: str) -> Quantity:
    return Quantity(
        f"δ_u{axis.lower()}", SIZE, f"Desplazamiento inelástico del último piso en {axis}", sign="magnitude"
    )


@calculation("e060.flanged_wall", "Diseño del muro con alas")
def flanged_wall(
    s: Sheet,
    *,
    system: rules.System,
    R: Reduction,
    H: WallHeight,
    h: rules.ClearHeight,
    k: rules.LengthFactor,
    fc: WallConcrete,
    fy: YieldStress,
    legs: Annotated[list[LegRow], Rows("Tramos, por los extremos de su eje", LegRow)],
    bar_groups: Annotated[list[BarGroup] | None, Rows("Barras concentradas", BarGroup, may_be_empty=True)] = None,
    web_distance: Annotated[Var | None, Quantity("s_a", LENGTH, "Distancia libre al alma del muro vecino")] = None,
    mu: Friction,
    PD: DeadLoad,
    delta_ux: Annotated[Var, _displacement("X")],
    delta_uy: Annotated[Var, _displacement("Y")],
    cracking_waiver: rules.Waiver,
    signed_moments: Annotated[bool, Flag("Los momentos actúan solo con el signo dado", default=False)],
    combinations: Annotated[list[Combination], Rows("Combinaciones mayoradas", Combination)],
) -> None:
    """An L, T, C or other wall of legs parallel to X and Y, at its base, with an inclined neutral axis.

    Compression is positive, and moments are about the gross centroid: Mux goes with Vuy, and Muy with Vux. A modal
    analysis loses their signs, so each is tried in both senses unless signed_moments is true. A leg's end that meets
    a crossing leg runs on to its far face. Bar groups add to the distributed steel.
    """
    rows, groups, limited = combinations, bar_groups or [], system == rules.LIMITED_DUCTILITY
    rules.refuse_misfits(system, fc, h, H)
    outline = read_legs(legs, groups)
    lengths = describe(s, outline, legs, groups)
    s.table(
        "Fuerzas mayoradas en el muro",
        row_column(rows, named=True),
        Column("Sismo", ["sí" if row.seismic else "no" for row in rows]),
        *(column([getattr(row, name) for row in rows]) for name in ("Pu", "Mux", "Muy", "Vux", "Vuy")),
        note=Prose("Son positivos el $M_ux$ que comprime el lado +Y y el $M_uy$ que comprime el lado +X.")
        if signed_moments
        else "Cada momento se verifica en sus dos sentidos, y rige el par más desfavorable.",
    )

    s.heading("Sección, carga axial y esbeltez")
    m = axial.section_materials(s, fc, fy)
    whole, effective = shapes(s, m, outline, groups, H, web_distance)
    Ag = s.solved("Ag", "A_g", whole.properties.area, SECTION_AREA, "Área bruta")
    Ast = s.solved("Ast", "A_st", steel_area(whole), SECTION_AREA, "Acero vertical total")
    wall = Wall(m, legs, groups, whole, effective, Ag, signed_moments)
    _, cap = axial.axial_strength(s, m, Ag, Ast, rows)
    rules.slenderness(s, system, min((leg.t for leg in legs), key=lambda t: t.value), h, k, fc, Ag, rows)

    s.heading("Flexocompresión biaxial")
    phi = check_bending(s, wall, rows, cap)
    seismic = [row for row in rows if row.seismic]
    if seismic:
        factors = [factor for factor, row in zip(phi, rows, strict=True) if row.seismic]
        s.heading("Momento de agrietamiento alrededor de X")
        fr = rupture_modulus(s, fc)
        check_cracking_moments(s, wall, seismic, factors, fr, 1, cracking_waiver)
        s.heading("Momento de agrietamiento alrededor de Y")
        check_cracking_moments(s, wall, seismic, factors, fr, 0, cracking_waiver)

    least = min((row.Pu for row in rows), key=lambda Pu: Pu.value)
    tension = (Var("T_u", -least.value, FORCE), Ag) if least < 0 else None
    for axis in (0, 1):
        s.heading(f"Cortante en la dirección {AXES[axis]}")
        tag, along = _tag(axis), [n for n, leg in enumerate(outline) if leg.axis == axis]
        Vu = _design_shear(s, wall, rows, R, axis)
        steel = [_web_steel(legs[n], row) for row, n in enumerate(along, 1)]
        numbered = [_in_row(lengths[n], row) for row, n in enumerate(along, 1)]
        names = [f"T{n + 1}" for n in along]
        check_web(s, Web(numbered, steel, H, fc, fy, PD, mu, limited, tension=tension, tag=tag, names=names), Vu)

    confined: set[int] = set()
    if seismic:
        required = False
        for axis, delta_u in enumerate((delta_ux, delta_uy)):
            s.heading(f"{rules.BOUNDARY}, sismo en {AXES[axis]}")
            required |= _boundary(s, wall, seismic, H, delta_u, axis, confined)
        if s.output("boundary_required", required):
            rules.state_boundary_ties(s)
    else:
        rules.lacks_earthquake(s)
    if limited and groups:
        _end_steel(s, wall, confined)
    rules.list_what_is_not_covered(s, system)
    s.not_checked("Torsión y cortante en la unión de las alas con el alma")


def _tag(axis: int) -> Tag:
    return Tag(AXES[axis].lower(), place=f"Dirección {AXES[axis]}")


def _web_steel(leg: LegRow, row: int) -> WebSteel:
    t, Ash, sh, Asv, sv = (_in_row(value, row) for value in (leg.t, leg.Ash, leg.sh, leg.Asv, leg.sv))
    return WebSteel(t, Ash, sh, Asv, sv, leg.layers)


def _in_row(value: Var, row: int) -> Var:
    """A leg's value, numbered among the legs of one direction."""
    return Var(value.symbol, value.value, value.kind, index=row, source=value, typed=value.typed and not value.callout)


def _design_shear(s: Sheet, wall: Wall, rows: Sequence[Combination], R: Var, axis: int) -> Var:
    s.note(Prose("$M_n$ es el de la sección completa en su sentido más fuerte, que da el mayor cortante."))
    Mn = [
        Var("M_n", max(wall.whole.moment(axis, sense, row.Pu.value) for sense in wall.senses(row, axis)), MOMENT)
        for row in rows
    ]
    s.output(f"Mn{'yx'[axis]}", tuple(Mn))
    return rules.design_shear(s, rows, lambda row: (row.shear(axis), row.moment(axis)), Mn, R, _tag(axis))


def _boundary(
    s: Sheet, wall: Wall, rows: Sequence[Combination], H: Var, delta_u: Var, axis: int, confined: set[int]
) -> bool:
    """Both edges along one axis, since the earthquake reverses. Adds to `confined` the groups in a boundary element."""
    shape, tag = wall.effective[axis], _tag(axis)
    extent = shape.edge(axis, 1) - shape.edge(axis, -1)
    L = s.solved(tag.name("L"), "L", extent, LENGTH, "Longitud del muro en la dirección analizada")
    c_limit = rules.boundary_limit(s, L, H, delta_u, Tag(tag.suffix))
    required = False
    for sense in (1, -1):
        side = Tag(f"{tag.suffix}_{'plus' if sense > 0 else 'minus'}", place=f"Borde {side_name(axis, sense)}")
        states = [(shape.state(axis, sense, row.Pu.value), row.Pu) for row in rows]
        depth = max(state.c if state else extent if Pu > 0 else 0.0 for state, Pu in states)
        if not (length := rules.needs_boundary(s, depth, c_limit, L, side)):
            continue
        required, inner = True, sense * shape.edge(axis, sense) - length.value
        reached = [n for n, leg in enumerate(wall.whole.legs) if max(sense * x for x in leg.span(axis)) > inner]
        rules.boundary_thickness(s, min((wall.rows[n].t for n in reached), key=lambda t: t.value), side)
        for n, group in enumerate(wall.groups):
            point = group.x.value, group.y.value
            if sense * point[axis] >= inner and any(leg.holds(*point) for leg in shape.legs):
                confined.add(n)
    if required:
        rules.boundary_height(s, L, [(row.shear(axis), row.moment(axis)) for row in rows], tag)
    return required


def _end_steel(s: Sheet, wall: Wall, confined: set[int]) -> None:
    s.heading("Acero concentrado")
    formulas = [group.As / (group.length * wall.rows[host(wall.whole.legs, group)].t) for group in wall.groups]
    basis = "sobre el concreto en que se reparten sus barras"
    ratios = s.series("rho_end", "ρ_e", formulas, NUMBER, "Cuantía del grupo", E060.choice(), basis=basis)
    s.table(
        "Cuantía de los grupos de barras",
        Column("Grupo", [f"G{n}" for n in range(1, len(ratios) + 1)]),
        column(ratios),
        Column("En elemento de borde", ["sí" if n in confined else "no" for n in range(len(ratios))]),
    )
    if free := [ratio for n, ratio in enumerate(ratios) if n not in confined]:
        s.check(
            max(free, key=lambda ratio: ratio.value) <= 0.01, rules.END_STEEL, E060.text("21.10.2.8"), detailing=True
        )
