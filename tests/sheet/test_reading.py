"""Quantities and callouts as people type them."""

import contextlib
import math

import numpy as np
import pint
import pytest
from acceptance import inputs_of
from hypothesis import given
from hypothesis import strategies as st
from support import SLAB

import calcdoc
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.parsing import parse_quantity
from calcdoc.sheet.rebar import parse_mesh, parse_steel

G = 9.80665


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("2,5 m", 2.5),
        ("0,125 m", 0.125),
        ("2.5m", 2.5),
        ("1 1/2 in", 0.0381),
        ('3/8"', 0.009525),
        ("−3\N{NO-BREAK SPACE}cm", -0.03),
        ("1.2e3 mm", 1.2),
        ("210 kg/cm2", 210e4 * G),
        ("210 Kg/cm²", 210e4 * G),
        ("210 kgf/cm**2", 210e4 * G),
        *((f"2 {word}", 2000 * G) for word in ("t", "ton", "tonf", "Tn", "tf", "T")),
        *((f"2 ton{mark}m", 2000 * G) for mark in "*·-. "),
        ("2.4 t/m3", 2400 * G),
        ("1 ksi", 6894757.293),
        ("1 psf", 47.880259),
        ("5 %", 0.05),
    ],
)
def test_reads(text, si):
    magnitude, unit = parse_quantity(text)
    assert magnitude * unit.factor == pytest.approx(si, rel=1e-8)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1,500 cm", "ambiguous: write 1500 or 1.500"),
        ("1.500,5 cm", "thousands"),
        ("1 200 mm", "without spaces"),
        ("15", "no unit"),
        (15, "no unit"),
        ("15 kgf", "another kind"),
        ("15 furlong", "'furlong' is not known"),
        ("15 Mm", "not known"),
        ("15 cm + 2 cm", "not known"),
        ("-15 cm", "negative"),
        ("0 cm", "zero"),
        ("inf cm", "number"),
        ("1e999 cm", "too large"),
        (True, "not a number"),
        ([15], "not a number"),
        (10**400, "no unit"),
    ],
)
def test_refuses_by_name(text, reason):
    with pytest.raises(calcdoc.InputError, match=f"^h: found .*{reason}.*wanted a length"):
        calcdoc.run("aci318.slab", {**SLAB, "h": text})


def test_reports_every_problem_and_the_nearest_key():
    with pytest.raises(calcdoc.InputError) as caught:
        calcdoc.run("aci318.slab", {**SLAB, "fc": None, "fy": "4200 MPa", "mu": "1 tf*m/m"})
    assert [problem.field for problem in caught.value.problems] == ["mu", "fc", "fy"]
    assert "did you mean 'Mu'" in str(caught.value)


def test_takes_quantities_and_arrays_of_any_registry():
    units = pint.UnitRegistry()
    result = calcdoc.run(
        "nse2.spectrum", inputs_of("gt-spectrum-basic", Scr="1.72 g", periods=np.array([1e3, 2e3]) * units.ms)
    )
    assert result["Sa"] == pytest.approx([0.68 * 0.6667, 0.34 * 0.6667])
    assert (result["Ts"] + pint.Quantity(1, "s")).m_as("s") == pytest.approx(1 + 0.68 / 1.72)


@pytest.mark.parametrize(
    ("text", "cm2", "per_metre"),
    [
        ('4 φ5/8"', 8.0, False),
        ("4Ø5/8''", 8.0, False),
        ("4#5 + 2#4", 10.58, False),
        ("2 No. 8", 10.19, False),
        ('2 φ1 3/8"', 20.13, False),
        ("3 φ12 mm", 3 * math.pi * 0.36, False),
        ("#4 @ 20 cm", 6.452, True),
        ('2 φ3/8" @ 0,25 m', 5.677, True),
        ("6#5/m", 12.0, True),
        ("6x6-2/2 + #3 @ 30 cm", 2.279 + 2.366, True),
    ],
)
def test_callouts(text, cm2, per_metre):
    assert parse_steel(text) == (pytest.approx(cm2 * 1e-4, rel=1e-3), per_metre)


@pytest.mark.parametrize(
    "text", ["#4 @ 20", "#4 @ 0 cm", "#4 @ 2 tf", "4#5", "#13 @ 20 cm", "#4 @ 20 cm + 2#4", "6x6-9/9", "φ12 @ 20 cm"]
)
def test_bad_callouts(text):
    with pytest.raises(calcdoc.InputError, match=r"^As: "):
        calcdoc.run("aci318.slab", {**SLAB, "As": text})


def test_a_callout_is_printed_as_typed():
    assert "(#4 @ 20 cm)" in calcdoc.run("aci318.slab", SLAB).to_html()


@given(
    st.lists(st.sampled_from([*'0123456789.,/ -+e#@φ"x²^*%', "cm", "m", "in", "kgf", "6x6-", "No."]), max_size=12).map(
        "".join
    )
)
def test_parsers_only_read_or_refuse(text):
    for parse in (parse_quantity, parse_steel):
        with contextlib.suppress(Unreadable):
            assert math.isfinite(parse(text)[0])
    with contextlib.suppress(Unreadable):
        assert parse_mesh(text).spacing > 0
