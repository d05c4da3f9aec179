"""The alternatives' profiles, overlaid."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal

from calcdoc.codes.common.storeys import Storey, stepped, storey_axis
from calcdoc.procedures.comparison import Alternative
from calcdoc.procedures.headline import Profile
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Prose, listing
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import NUMBER, ORDINATE

# Each can be told from the others in a photocopy; the second dashed curve is drawn dotted.
LOOKS: tuple[Literal["line", "dashed", "joined"], ...] = ("line", "dashed", "joined", "dashed")
_LONGEST_TAG = 32  # characters, in a legend
_FARTHEST_LIMIT = 3  # times the largest drift; a limit beyond that would flatten the curves


def describe(alternative: Alternative, every: Sequence[Alternative]) -> str:
    """What sets it apart: its base, its system, or neither."""
    headlines, own = [one.headline for one in every if one.headline], alternative.headline
    if own and len({bool(one.isolated) for one in headlines}) > 1:
        return "base aislada" if own.isolated else "base fija"
    return own.system if own and len({one.system for one in headlines}) > 1 else ""


def profile_plots(alternatives: Sequence[Alternative]) -> Iterator[Plot]:
    for name in ("drifts", "accelerations"):
        for axis in AXES:
            found = {one: getattr(one.headline, name, {}).get(axis) for one in alternatives}
            if profiles := {one: profile for one, profile in found.items() if profile}:
                yield _plot(name == "drifts", axis, alternatives, profiles)


def _plot(drifts: bool, axis: str, alternatives: Sequence[Alternative], profiles: dict[Alternative, Profile]) -> Plot:
    earthquakes = list(dict.fromkeys(profile.earthquake for profile in profiles.values()))
    curves = []
    storeys = {one: list(one.headline.storeys) for one in alternatives if one.headline}
    tallest = max(storeys.values(), key=len)
    for one, profile in profiles.items():
        tag = describe(one, alternatives)
        if len(earthquakes) > 1:
            both = f"{tag}, {profile.earthquake}"
            tag = both if tag and len(both) <= _LONGEST_TAG else profile.earthquake
        label = f"{one.letter}, {tag}" if 0 < len(tag) <= _LONGEST_TAG else one.letter
        values, look = profile.values, LOOKS[alternatives.index(one)]
        points = Curve(label, [value.value for value in values], range(1, len(values) + 1))
        curve, own = stepped(label, values) if drifts else points, storeys[one]
        rise = len(tallest) - len(own) if tallest[-len(own) :] == own else 0  # isolated above the ground storey
        curves.append(replace(curve, y=[y + rise for y in curve.y], look=look))

    caption = f"{'Derivas' if drifts else 'Aceleraciones de piso'} en {axis.upper()}"
    caption += f", con el {earthquakes[0]}" if len(earthquakes) == 1 else ""
    limits: dict[float, list[Alternative]] = {}
    for one, profile in profiles.items():
        if profile.limit:
            limits.setdefault(profile.limit.value, []).append(one)
    peak = max(profile.peak.value for profile in profiles.values())
    for value, owners in sorted(limits.items()):
        if value <= _FARTHEST_LIMIT * peak:
            who, limit = listing([one.letter for one in owners]), profiles[owners[0]].limit
            assert limit
            words = Prose("Límite de {who}, {limit}", who=who, limit=limit)
            curves.append(Curve(words, [value] * 2, [0, len(tallest)], "limit"))
    if far := [one.letter for value, owners in limits.items() if value > _FARTHEST_LIMIT * peak for one in owners]:
        subject = "Los límites de {} quedan" if far[1:] else "El límite de {} queda"
        caption += f". {subject.format(listing(sorted(far)))} fuera de la escala"
    if absent := [one.letter for one in alternatives if one not in profiles]:
        caption += f". Sin datos de {listing(absent)}"
    across = Axis("Deriva", NUMBER) if drifts else Axis("Aceleración (g)", ORDINATE)
    return Plot(caption, across, storey_axis([Storey(name=name) for name in tallest]), tuple(curves))
