"""The reviewer's observations with their answers, as the memoria prints them."""

from typing import Any

from calcdoc.procedures.document import Memoria, Observed, Worked
from calcdoc.sheet import counted, listing

from .grid import VERDICTS
from .outline import Outline

_MOST_NAMED = 8


def observations(memoria: Memoria, outline: Outline) -> dict[str, Any]:
    rows = [_row(one, outline) for one in memoria.observations]
    pending = [row["number"] for row in rows if not row["answer"]]
    return {"rows": rows, "pending": len(pending), "tally": _tally(len(rows), pending)}


def _tally(count: int, pending: list[str]) -> str:
    if count == 1:
        return "La única observación " + ("está pendiente de respuesta." if pending else "tiene respuesta.")
    if not pending:
        return f"Las {count} observaciones tienen respuesta."
    left = counted(len(pending), "está pendiente", "están pendientes")
    return f"De {count} observaciones, {left} de respuesta (n.º {listing(pending, _MOST_NAMED)})."


def _row(one: Observed, outline: Outline) -> dict[str, Any]:
    row, (status, verdict) = one.observation, _outcome(one)
    day = row.date.strftime("%d/%m/%Y") if row.date else ""
    particulars = (row.reviewer, day, row.revision and f"revisión {row.revision}")
    return {
        "number": str(row.number),
        "particulars": " · ".join(filter(None, particulars)),
        "text": str(row.text),
        "answer": str(row.answer or ""),
        "place": outline.places[one.section] if one.section else None,
        "status": status,
        "verdict": verdict,
    }


def _outcome(one: Observed) -> tuple[str, str]:
    """A member's section may work several calculations, and a reviewer takes the verdict for that of them all."""
    if not (one.run and one.section and (verdict := one.run.record.verdict)):
        return "", ""
    worked = (block.record for block in one.section.walk() if isinstance(block, Worked))
    if verdict == "pass" and any(record.verdict == "fail" for record in worked):
        return "fail", f"cumple, pero otra verificación de ese apartado {VERDICTS['fail']}"
    return verdict, VERDICTS[verdict]
