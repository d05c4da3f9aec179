"""Random formulas, sound and spoiled. Each is refused with InputError, or prints a line that retypes."""

import json

from retyping import assert_retypes

import calcdoc

INPUTS = {"b": "30 cm", "L": "4.25 m", "P": "12.5 tf", "fc": "210 kgf/cm2", "x": "0.37", "th": "35 deg", "z": "0"}
UNITS = {"b": "cm", "L": "m", "P": "tf", "fc": "kgf/cm2", "th": "deg"}
# By unit, the forms that give it; the first three hold no other. N, D, F and A stand for a form of their unit.
_GRAMMAR = {
    "": "x|z|0.85|2|pi|3 %|1e3|(N + N)|N - N|N * N|N / N|(N)^2|x^(N)|-N|sqrt(N)|floor(N)|min(N, N)|(D) / (D)|"
    "sin(A)|cos(A)|tan(A)|ln(N)|exp(N)|number_in(b, cm)|abs(N - N)",
    "cm": "b|L|30 cm|2 [m]|(D + D)|(D - D)|(N) * D|D / (N)|max(D, D, D)|sqrt((D) * (D))|read_as(N, cm)|-D",
    "tf": "P|2 tf|90 kgf|(F - F)|(N) * F|root(fc, kgf/cm2) * (D) * (D)|fc * (D)^2|abs(F)|min(F, F)",
    "deg": "th|41 deg|20°|(A + A)|atan(N)|asin(N)|acos(N)|A / 2",
}
_KINDS = {"N": "", "D": "cm", "F": "tf", "A": "deg"}
_NOISE = [
    *"()[]+-*/^,;.<>=%°\"'_$\\{}#@²π٣\n\t\0 09eE",
    *("**", "1e999", "1e-999", "9" * 40, " cm", " m^6", "/m", " and ", "<=", "min(", "root(", "__import__", "^12"),
    *(" s", " t", " deg", " psf2", "1e15", "1e-15", " [", ", 1/m)", " m/m", " deg*deg", "\ud800", "(assumed)"),
]


def declaration(formula, unit="", **step):
    inputs = [{"name": name, "unit": UNITS.get(name), "description": "Dato", "sign": "any"} for name in INPUTS]
    steps = [{"name": "r", "formula": formula, "unit": unit, "description": "Resultado", **step}]
    return {"id": "own.test", "title": "Prueba", "inputs": inputs, "steps": steps}


def _sound(random, unit, depth):
    forms = _GRAMMAR[unit].split("|")
    form = random.choice(forms if depth else forms[:3])
    return "".join(_sound(random, _KINDS[c], depth - 1) if c in _KINDS else c for c in form)


def _spoiled(random, text):
    for _ in range(random.randint(1, 3)):
        at = random.randint(0, len(text))
        text = text[:at] + random.choice(["", *_NOISE]) + text[at + random.choice((0, 0, 1, 3)) :]
    return text


def try_one(random):
    """Whether it gave a result."""
    unit = random.choice(list(_GRAMMAR))
    formula = _sound(random, unit, random.randint(1, 4))
    if random.random() < 0.5:
        formula = _spoiled(random, formula)
    declared = declaration(formula, unit)
    if random.random() < 0.2:
        declared["checks"] = [{"name": "Límite", "condition": _spoiled(random, "0 <= r and b <= L <= 5 m")}]
    try:
        data = calcdoc.run(declared, INPUTS).to_dict()
    except calcdoc.InputError:
        return False
    json.dumps(data, allow_nan=False)
    assert_retypes(data["steps"][0]["substitution"], data["steps"][0]["result"])
    return True
