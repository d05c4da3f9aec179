"""The profile of storey drifts."""

from collections.abc import Sequence

from calcdoc.sheet import Prose, Var
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import NUMBER

from .storeys import Storey, stepped, storey_axis


def drift_plot(storeys: Sequence[Storey], profiles: dict[str, list[Var]], limit: Var) -> Plot:
    curves = [stepped(label, drifts, dashed=n > 0) for n, (label, drifts) in enumerate(profiles.items())]
    curves.append(Curve(Prose("Límite, {limit}", limit=limit), [limit.value] * 2, [0, len(storeys)], "limit"))
    return Plot("Perfil de derivas y su límite", Axis("Deriva", NUMBER), storey_axis(storeys), tuple(curves))
