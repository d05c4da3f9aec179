"""Masonry walls with their confinements."""

from collections.abc import Sequence

from calcdoc.procedures import takeoff as items
from calcdoc.procedures.takeoff import Runs, Takeoff

from .walls import Wall, floors


def measure_masonry(takeoff: Takeoff, walls: Sequence[Wall]) -> None:
    runs, undescribed = Runs(("piso", "pisos")), []
    for wall in (wall for wall in walls if wall.is_masonry):
        data = wall.data
        for level in wall.levels:
            h, columns, beam = level.clear_height, wall.columns.get(level, ()), wall.bond_beams.get(level)
            runs.add(items.MASONRY, "Muros", level, data.L, b=data.t, h=h)
            if data.Ash and data.sh and (not data.joint_steel or level.name in data.joint_steel):
                runs.add(items.MASONRY_STEEL, "Refuerzo horizontal", level, data.L, As=data.Ash, s=data.sh, h=h)
            for column in columns:
                runs.add(items.MASONRY, "Sus columnas", level, column.d, b=data.t, h=h, deduct=True)
                runs.add(items.CONFINING_CONCRETE, "Columnas", level, column.d, b=column.t, h=h)
                runs.add(items.CONFINING_STEEL, "Columnas", level, level.data.h, As=column.As)
            if beam:
                runs.add(items.CONFINING_CONCRETE, "Soleras", level, data.L, b=beam.b, h=beam.h)
                runs.add(items.CONFINING_STEEL, "Soleras", level, data.L, As=beam.As)
            if not beam or (data.Nc and len(columns) < data.Nc.value):
                undescribed.append(level)
    runs.write(takeoff)
    takeoff.remark(items.MASONRY, "Los muros se miden en su altura libre y con su espesor efectivo, sin tarrajeo.")
    if items.CONFINING_CONCRETE in takeoff.pieces:
        takeoff.remark(items.CONFINING_CONCRETE, "Una columna común a dos muros se cuenta con cada uno.")
        takeoff.lacks(items.NO_TIES, items.CONFINING_STEEL)
    if undescribed:
        takeoff.lacks(f"no se describen todos ({floors(undescribed)})", items.CONFINING_CONCRETE, items.CONFINING_STEEL)
