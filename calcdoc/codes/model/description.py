"""The model as the sheet states it: assumptions, data, centres, and one wall's flexibility by formula."""

from itertools import accumulate, groupby

import numpy as np

from calcdoc.codes.common.storeys import storey_column, storey_names
from calcdoc.mechanics.building import SHEAR_SHAPE
from calcdoc.sheet import Column, Prose, Sheet, Var, column, counted, listing, total
from calcdoc.sheet.kinds import ANGLE, AREA, INERTIA, LENGTH, kind

from .assembly import Cantilever, Model, floats, gyration, listed, without_noise
from .drawings import plan
from .inputs import AXES

FLEXIBILITY = kind("a length per force", "mm/tf", "mm/kN")

# Topics that are not checked here.
COUPLING, RIGID_SUPPORTS = "Acoplamiento entre muros", "Flexibilidad de los diafragmas y de la cimentación"

_WALLS = (
    "Cada muro es un voladizo de sección rectangular que se deforma por flexión y por corte, sin rigidez fuera de su "
    "plano. No se cuentan las alas que forman los muros transversales ni el acoplamiento por losas, vigas o dinteles. "
    "Por eso el modelo es más flexible que uno que los incluya: da períodos más largos y, a igual fuerza lateral, "
    "mayores derivas y mayores momentos en los muros. Si esos períodos rebasan la meseta del espectro, puede dar un "
    "cortante basal menor. No da las fuerzas axiales del sismo ni las de los elementos de acoplamiento."
)
_FRAMES = (
    "Cada pórtico se representa por su rigidez lateral en cada entrepiso, sin rigidez fuera de su plano; el modelo da "
    "su cortante, pero no las fuerzas en sus vigas y columnas."
)


def state_model(s: Sheet, model: Model, describe: bool | None) -> None:
    """The limits always; the rest unless another sheet has printed it."""
    if describe is not False:
        _describe(s, model)
    if model.walls:
        s.not_checked(COUPLING, "el modelo no da su fuerza axial de sismo ni la de vigas y dinteles")
    s.not_checked(RIGID_SUPPORTS, "el modelo los supone rígidos")


def _describe(s: Sheet, model: Model) -> None:
    s.heading("Modelo")
    members = [counted(len(model.walls), "muro", "muros")] if model.walls else []
    members += [counted(len(model.frames), "pórtico", "pórticos")] if model.frames else []
    s.note(
        f"El modelo es lineal y tiene {counted(len(model.storeys), 'nivel', 'niveles')} sobre {listing(members)}. "
        "Cada nivel es un diafragma rígido con tres grados de libertad: dos traslaciones y un giro en planta. La base "
        "está empotrada y no se consideran los efectos de segundo orden ni el sismo vertical."
    )
    for text, present in ((_WALLS, model.walls), (_FRAMES, model.frames)):
        if present:
            s.note(text)
    _floors(s, model)
    if model.walls:
        _walls(s, model)
    if model.frames:
        _frames(s, model)
    _centres(s, model)
    if model.walls:
        _flexibility(s, model)


def _floors(s: Sheet, model: Model) -> None:
    storeys = model.storeys
    basis = "" if all(floor.r for floor in storeys) else "masa repartida en el rectángulo de la planta"
    r = s.series("r", "r", [gyration(floor) for floor in storeys], LENGTH, "Radio de giro de la masa", basis=basis)
    s.table(
        "Niveles del modelo",
        storey_column(storeys),
        *(column([getattr(floor, name) for floor in storeys]) for name in ("h", "W", "x0", "y0", "Lx", "Ly")),
        column(r),
        note=Prose("La planta es el rectángulo de lados $L_x$ y $L_y$ que empieza en ($x_0$; $y_0$)."),
    )


def _positions(model: Model, rows: list[int], header: str) -> list[Column]:
    elements, angles = model.elements, model.building.angle.tolist()
    return [
        Column(header, [elements[row].name for row in rows]),
        column([elements[row].x for row in rows]),
        column([elements[row].y for row in rows]),
        column([Var("α", angles[row], ANGLE, typed=True) for row in rows]),
    ]


def _span(names: list[str], storeys: list[int]) -> str:
    first, last = names[storeys[0]], names[storeys[-1]]
    return first if len(storeys) == 1 else f"{first} {'y' if len(storeys) == 2 else 'a'} {last}"


def _walls(s: Sheet, model: Model) -> None:
    names = storey_names(model.storeys)
    runs: list[tuple[int, Cantilever, list[int]]] = []
    for row, wall in enumerate(model.walls):
        sections = [(t.value, E.value, G.value) for t, E, G in zip(wall.t, wall.E, wall.G, strict=True)]
        runs += [(row, wall, list(run)) for _, run in groupby(range(len(sections)), sections.__getitem__)]
    own = [name for name in ("flexure_factor", "shear_factor") if any(getattr(w.data, name) for w in model.walls)]
    s.table(
        "Muros del modelo",
        *_positions(model, [row for row, _, _ in runs], "Muro"),
        column([wall.data.L for _, wall, _ in runs]),
        Column("Pisos", [_span(names, run) for _, _, run in runs]),
        *(column([getattr(wall, name)[run[0]] for _, wall, run in runs]) for name in "tEG"),
        *(column([getattr(wall, name) for _, wall, _ in runs]) for name in own),
        note=Prose("($x$; $y$) es el centro del muro y $α$, su ángulo con el eje X, en sentido antihorario."),
    )


def _frames(s: Sheet, model: Model) -> None:
    names = storey_names(model.storeys)
    runs = [
        (row, frame, list(run))
        for row, frame in enumerate(model.frames, len(model.walls))
        for _, run in groupby(range(len(frame.k)), floats(frame.k).__getitem__)
    ]
    s.table(
        "Pórticos del modelo",
        *_positions(model, [row for row, _, _ in runs], "Pórtico"),
        Column("Pisos", [_span(names, run) for _, _, run in runs]),
        column([frame.k[run[0]] for _, frame, run in runs]),
    )


def _centres(s: Sheet, model: Model) -> None:
    floors, centres = model.building.floors, model.building.rigidity_centres()
    columns = [column([floor.xcm for floor in model.storeys]), column([floor.ycm for floor in model.storeys])]
    for name, symbol, values in (("{}cr", "{}_CR", centres), ("e_{}", "e_{}", floors.centre - centres)):
        for axis, along in zip(AXES, without_noise(values, scale=floors.size.max()).T, strict=True):
            columns.append(column(s.output(name.format(axis), listed(symbol.format(axis), along, LENGTH))))
    s.table(
        "Centros de masa y de rigidez",
        storey_column(model.storeys),
        *columns,
        note=Prose(
            "El centro de rigidez de un nivel es el punto en que una fuerza aplicada solo en él no lo hace girar. La "
            "excentricidad $e$ va del centro de rigidez al de masa."
        ),
    )
    s.figure(lambda: plan(model, centres[0]), key="plan")


def _flexibility(s: Sheet, model: Model) -> None:
    """Virtual work on the longest of the tallest walls, against the matrix that the solver uses for it."""
    row = max(range(len(model.walls)), key=lambda n: (len(model.walls[n].t), model.walls[n].data.L.value))
    wall = model.walls[row]
    L, storeys = wall.data.L, model.storeys[: len(wall.t)]
    s.heading(f"Flexibilidad del muro {wall.data.name}")
    t, E, G = (listed(one[0].symbol, floats(one), one[0].kind) for one in (wall.t, wall.E, wall.G))
    L, flexure, shear = (
        Var(v.symbol, v.value, v.kind, typed=True) for v in (L, wall.flexure_factor, wall.shear_factor)
    )
    inertia = s.series("wall_I", "I", [flexure * one * L**3 / 12 for one in t], INERTIA, "Inercia de la sección")
    area = s.series("wall_Ac", "A_c", [shear * one * L / SHEAR_SHAPE for one in t], AREA, "Área de corte")
    h = [floor.h for floor in storeys]
    a = listed("a", np.array(list(accumulate(floats(h)[::-1]))[::-1]), LENGTH)
    terms = [
        (a[n] ** 3 - (a[n] - h[n]) ** 3) / (3 * E[n] * inertia[n]) + h[n] / (G[n] * area[n]) for n in range(len(h))
    ]
    basis = Prose("$a$ va del pie del entrepiso a la cima del muro")
    parts = s.series("wall_f_storey", "f", terms, FLEXIBILITY, "Aporte de un entrepiso", basis=basis)
    s.table(
        f"Flexibilidad del muro {wall.data.name}, por entrepisos",
        storey_column(storeys),
        *map(column, (h, a, inertia, area, parts)),
    )
    s.step("wall_f", "f", total(parts), FLEXIBILITY, "Desplazamiento de la cima por unidad de fuerza en ella")
    matrix = model.building.storey_stiffness[row, : len(h), : len(h)]
    solved = np.linalg.solve(matrix, np.ones(len(h))).sum()
    s.solved("wall_f_model", "f_mod", solved, FLEXIBILITY, "Flexibilidad según la matriz de rigidez del modelo")
