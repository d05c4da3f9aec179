"""What each case and combination of an export stands for."""

from calcdoc.inputs.etabs import Export
from calcdoc.inputs.etabs.rows import Result
from calcdoc.sheet import Text
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.schema import parameters

from .raw import is_pattern, matches, reject
from .schema import Cases, Combinations, EtabsData

LOAD_CASES = ("dead", "live", "seismic_x", "seismic_y")
ROLES = {name: one.field.description for schema in (Cases, Combinations) for name, one in parameters(schema).items()}


class Loads:
    """`named` gives the export's own names for each key of `cases` and of `combinations`."""

    def __init__(self, data: EtabsData, export: Export, kinds: list[type[Result]]) -> None:
        self._types = {row.case.name: row.case.type for kind in kinds for row in export.rows(kind)}
        every = list(self._types)
        self.named = {
            role: self._find(getattr(data.cases, role), every, f"etabs.cases.{role}")
            for role in parameters(Cases)
            if role != "modal"
        }
        cases = {name for names in self.named.values() for name in names}
        unused = [name for name in every if matches(name, data.unused)]
        # A pattern such as *X* must not take an unfactored case for a combination.
        combined = [
            name for name in every if name not in (*cases, *unused) and self._types[name] in ("", "Combination")
        ]
        for role in parameters(Combinations):
            self.named[role] = self._find(getattr(data.combinations, role), combined, f"etabs.combinations.{role}")
        roles: dict[str, str] = {}
        for role in (*LOAD_CASES, "gravity", "seismic"):
            for name in self.named[role]:
                if roles.setdefault(name, role) != role:
                    reject(f"{name!r} is both {roles[name]} and {role}; keep one", "etabs", data.origin)
        self.combinations = {name: role == "seismic" for role in ("gravity", "seismic") for name in self.named[role]}
        left = [name for name in every if name not in cases and name not in self.combinations]
        self.unused = [name for name in left if name in unused]
        self.unmapped = [name for name in left if name not in unused]

    def _find(self, patterns: list[Text], among: list[str], field: str) -> list[str]:
        found: list[str] = []
        for pattern in patterns:
            meant = [name for name in self._types if name.casefold() == pattern.casefold()]
            if not meant and is_pattern(pattern):
                meant = [name for name in among if matches(name, [pattern])]
            if not meant:
                hint = suggestion(pattern, self._types)
                reject(f"{str(pattern)!r} matches nothing in the export; {hint}", field, pattern.origin)
            found += meant
        return list(dict.fromkeys(found))
