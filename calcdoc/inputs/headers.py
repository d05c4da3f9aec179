"""Which field a column's header means, and in which unit."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from calcdoc.sheet.errors import Unreadable, folded, suggestion
from calcdoc.sheet.schema import Parameter
from calcdoc.sheet.units import unit

# The word that fields' descriptions use, and others that mean the same in a header or in a field's name.
_SYNONYMS = {
    "nivel": "piso planta storey story level floor",
    "niveles": "pisos storeys stories levels",
    "muro": "placa wall pier",
    "viga": "beam",
    "columna": "column",
    "losa": "slab",
    "nombre": "name id",
    "tipo": "type",
    "tipos": "types",
    "espesor": "grosor esp thickness",
    "longitud": "largo long length",
    "altura": "alto height",
    "ancho": "width",
    "peralte": "depth",
    "recubrimiento": "cover",
    "peso": "weight",
    "masa": "mass",
    "direccion": "dir sentido direction",
    "combinacion": "combo comb combination",
    "carga": "load",
    "cortante": "corte shear",
    "momento": "moment",
    "sismo": "sismico sismica seismic",
    "desplazamiento": "desp displacement",
    "deriva": "distorsion drift",
    "maxima": "max maximo maximum",
    "promedio": "prom avg average",
    "periodo": "period",
    "modo": "mode",
    "electromalla": "malla mesh",
    "barra": "varilla bar",
    "acero": "steel",
    "fecha": "date",
    "descripcion": "description",
}
_CANONICAL = {word: usual for usual, others in _SYNONYMS.items() for word in others.split()}
_FILLERS = {"de", "del", "el", "la", "los", "las", "en", "of", "the"}
_REMARKS = re.compile(r"(notas?|obs|observacion(es)?|comentarios?|notes?|remarks?|comments?)\b.*", re.DOTALL)
_NO_UNIT = {"", "-", "–", "—", "adim", "adim.", "adimensional", "unitless", "text", "texto", "yes/no", '""'}
_BRACKETED = re.compile(r"([^\[\]]*)\[([^\[\]]*)\]|([^()]*)\(([^()]*)\)")


def unit_spelling(cell: str) -> str:
    """What a cell says of a unit, without its brackets; empty if it says that there is none."""
    bare = cell.strip("[]() ")
    return "" if bare.casefold() in _NO_UNIT else bare


def is_unit(spelling: str) -> bool:
    try:
        return spelling == "g" or bool(unit(spelling))
    except Unreadable:
        return False


def readings(header: str) -> Iterator[tuple[str, str]]:
    """The ways to part a header into a name and a unit, the likeliest first: `L [m]`, `L (m)`, `L`, `L m`."""
    header = " ".join(header.split())
    if match := _BRACKETED.fullmatch(header):
        yield (match[1] or match[3] or "").strip(), unit_spelling(match[2] or match[4] or "")
    yield header, ""
    name, _, last = header.rpartition(" ")
    if name and is_unit(last):
        yield name.rstrip(","), last


def is_remarks(header: str) -> bool:
    return bool(_REMARKS.fullmatch(folded(header)))


def squashed(text: str) -> str:
    return re.sub(r"[\s_.'’′´`:]", "", folded(text))


def fields_meant(name: str, known: Mapping[str, Parameter]) -> list[str]:
    """The fields that `name` may mean, by the strictest test that any passes."""
    if name in known:
        return [name]
    bare, words = squashed(name), _words(name)
    if not words:
        return []
    described = {key: _words(parameter.field.description) for key, parameter in known.items()}
    return (
        [key for key in known if squashed(key) == bare]
        or [key for key in known if words in (_words(key), described[key])]
        or [key for key in known if described[key][:1] == words[:1] and set(words) <= set(described[key])]
    )


def nearest_column(name: str, known: Mapping[str, Parameter]) -> str:
    """A closing phrase for a header that means no field."""
    spanish = (word for word in (*_SYNONYMS, *_CANONICAL) if len(word) > 3 and len(fields_meant(word, known)) == 1)
    for hint in (suggestion(name, known), suggestion(name, [*spanish, *(p.field.description for p in known.values())])):
        if hint.endswith("?"):
            return hint
    return f"{suggestion(name, known)}; a column headed 'notas' is ignored"


@lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    words = re.split(r"[\s_.,:]+", folded(text))
    return tuple(_CANONICAL.get(word, word) for word in words if word and word not in _FILLERS)
