import json
import subprocess
import sys

import numpy as np
import pytest
from acceptance import SHARED

import calcdoc
from calcdoc.cli.inspect import inspect_file, show_inspection
from calcdoc.inputs.records import is_record, parse_record, read_record

PEER = """PEER NGA STRONG MOTION DATABASE RECORD
Nowhere, 1/1/2000, Station, 090
ACCELERATION TIME SERIES IN UNITS OF G
NPTS=      7, DT=   .0050 SEC,
   .1000000E-01   .2000000E-01-.3000000E+00   .4000000E-01   .5000000E-01
   .6000000E-01   .7000000E-01
"""
CISMID = """STANDARD FILE OF ACCELERATION DATA
1. INFORMATION ABOUT THE SEISMIC STATION
STATION NAME               :  Cañete
SAMPLING FREQUENCY (Hz)    :   50
NUMBER OF SAMPLES          :      3
MAXIMUM ACCELERATION       :   -180.56   268.24     9.00
DATA UNITS                 :  cm/s2
5. ACCELERATION DATA
     T        EW        NS        UD
0.0000    1.0000    2.0000    9.0000
0.0200 -180.5610  268.2430    1.0000
0.0400    3.0000    4.0000    1.0000
"""
IGP = """1. ESTACIÓN SÍSMICA
NOMBRE : Ñaña
3. REGISTRO DE ACELERACIÓN
NÚMERO DE MUESTRAS : 2
MUESTREO : 200 muestras/segundo
UNIDADES : cm/s²
PGA : 5.0 -20.0 30.0 cm/s2
4. REGISTROS POR COMPONENTE
   Z      N      E
 5.0  -20.0    1.0
 1.0    2.0   30.0
"""
ASA = """ARCHIVO ESTANDAR DE ACELERACION:
VERSION DEL FORMATO                    : 2.0
ORIENTACION C1-C6 (rumbo;orientacion)  : /V/N90E/N00E
INTERVALO DE MUESTREO, C1-C6 (s)       : /0.01/0.01/0.01
NUM. TOTAL DE MUESTRAS, C1-C6          : /2/2/2
ACEL. MAX.(Gal), C1-C6                 : /3.5/-1000.25/-1200.5
UNIDADES DE LOS DATOS                  : Gal (cm/s/s)
DATOS DE ACELERACION:
---------+---------+---------+
   CANAL-1   CANAL-2   CANAL-3
         V      N90E      N00E
---------+---------+---------+
    3.5000-1000.2500-1200.5000
    1.0000    2.0000    3.0000
"""
COLUMNS = "0.02000 1 5\n0.04001 -2 6\n0.05999 3 -7\n0.08000 1 1\n"


def channels(record):
    return {one.name: (one.dt, len(one.values), one.values[np.abs(one.values).argmax()]) for one in record.channels}


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        (PEER, "g", {"090": (0.005, 7, -0.3)}),
        (PEER.replace("NPTS=      7, DT=   .0050 SEC,", "7   0.0100   NPTS, DT"), "g", {"090": (0.01, 7, -0.3)}),
        (PEER.replace("OF G", "OF G. FILTER POINTS: HP=0.1 Hz"), "g", {"090": (0.005, 7, -0.3)}),
        (CISMID, "cm/s2", {"EW": (0.02, 3, -180.561), "NS": (0.02, 3, 268.243), "UD": (0.02, 3, 9)}),
        (IGP.replace("²", "2"), "cm/s2", {"Z": (0.005, 2, 5), "N": (0.005, 2, -20), "E": (0.005, 2, 30)}),
        (IGP, "cm/s2", {"Z": (0.005, 2, 5), "N": (0.005, 2, -20), "E": (0.005, 2, 30)}),
        (ASA, "cm/s2", {"V": (0.01, 2, 3.5), "N90E": (0.01, 2, -1000.25), "N00E": (0.01, 2, -1200.5)}),
        (COLUMNS, None, {"1": (0.02, 4, 3), "2": (0.02, 4, -7)}),
        ("# a (g), dt=0.005s\n0.1\n-0.2\n", "g", {"1": (0.005, 2, -0.2)}),
        ("# dt = 5 ms\n0.1\n-0.2\n", None, {"1": (None, 2, -0.2)}),
        ("0;0,5\n0,01;-1,5\n", None, {"1": (0.01, 2, -1.5)}),
        ("0,0.5\n0.01,-1.5\n", None, {"1": (0.01, 2, -1.5)}),
    ],
)
@pytest.mark.parametrize(("encoding", "ending"), [("utf-8", "\n"), ("latin-1", "\r\n")])
def test_each_format_is_read(text, unit, expected, encoding, ending):
    data = text.replace("\n", ending).encode(encoding)
    record = parse_record(data, "r.txt")
    assert is_record(data, "r.txt")
    assert (record.unit, channels(record)) == (unit, expected)


@pytest.mark.parametrize(
    ("text", "old", "new", "message"),
    [
        (PEER, "ACCELERATION", "VELOCITY", "r.txt:3: wanted ACCELERATION"),
        (PEER, "OF G", "OF GAL", "r.txt:3: wanted ACCELERATION"),
        (PEER, "   .7000000E-01", "", "r.txt:4: the header states 7 samples, but the file holds 6"),
        (PEER, ".0050", "0", "r.txt:4: the time step is 0 s"),
        (PEER, "NPTS=", "N=", "r.txt:4: wanted the number of samples"),
        (PEER, ".6000000E-01", "NaN", "r.txt:6: found 'NaN'; wanted a number"),
        (CISMID, "268.24 ", "286.24 ", "r.txt:6: the header states a peak of 286.24 for NS"),
        (CISMID, ":   50", ":  100", "r.txt:4: the header gives a step of 0.01 s"),
        (CISMID, "    4.0000", "", "r.txt:12: found 3 values; wanted 4"),
        (CISMID, "cm/s2", "counts", "r.txt:7: found 'counts'"),
        (CISMID, "DATA UNITS", "X", "r.txt: its header has no DATA UNITS"),
        (IGP, "MUESTRAS : 2", "MUESTRAS : 3", "r.txt:4: the header states 3 samples"),
        (IGP, "30.0 cm", "40.0 cm", "r.txt:7: the header states a peak of 40"),
        (ASA, "V      N90E      N00E", "V      N00E      N90E", "r.txt:11: these columns are not"),
        (ASA, ": 2.0", ": 1.0", "r.txt:2: found version '1.0'"),
        (ASA, "/2/2/2", "/2/2", "r.txt:5: found '/2/2'; wanted 3 numbers"),
        (COLUMNS, "0.08000", "0.10000", "r.txt:4: time goes from 0.05999 to 0.1 s"),
        (COLUMNS, "0.02000 1 5", "t a b", "r.txt:1: it is no accelerogram"),
        ("1\n", "1", "2", "r.txt:1: the file ends here"),
        ("1\n", "1", "\0", "r.txt: it is not text"),
    ],
)
def test_a_damaged_file_is_refused_at_its_line(text, old, new, message):
    assert old in text
    with pytest.raises(calcdoc.InputError) as caught:
        parse_record(text.replace(old, new).encode(), "r.txt")
    assert str(caught.value).startswith(message)


@pytest.mark.parametrize("text", [PEER, CISMID, IGP, ASA, COLUMNS])
def test_a_file_cut_anywhere_is_read_or_refused(text):
    refused = 0
    for length in range(len(text)):
        try:
            parse_record(text[:length].encode(), "r.txt")
        except calcdoc.InputError as error:
            refused += str(error).startswith("r.txt")
    assert refused > len(text) / 2


@pytest.mark.skipif(not (SHARED / "samples").is_dir(), reason="the sample records are not beside the checkout")
@pytest.mark.parametrize(
    ("file", "dt", "count", "peaks", "time"),
    [
        ("RSN753_LOMAP_CLS000.AT2", 0.005, 7995, [0.6447], 2.625),
        ("RSN753_LOMAP_CLS090.AT2", 0.005, 7999, [0.4828], 4.055),
        ("RSN786_LOMAP_PAE055.AT2", 0.005, 11999, [0.2146], 8.595),
        ("RSN786_LOMAP_PAE325.AT2", 0.005, 11999, [-0.2047], 8.455),
        ("RSN175_IMPVALL.H_H-E12140.AT2", 0.005, 7814, [0.1449], 10.84),
        ("RSN175_IMPVALL.H_H-E12230.AT2", 0.005, 7810, [0.1181], 9.39),
        ("RSN175_IMPVALL.H_H-E12140_ASCE7_Matched_1col.txt", 0.005, 7814, [0.6555], 10.84),
        ("KNG007_EW_Y.txt", 0.02, 15000, [0.1731], 101.34),
        ("NIS090.AT2", 0.01, 4096, [-0.5027], 7.09),
        ("PRQ_19661017164100.txt", 0.02, 3283, [-180.56, -268.24, 94.29], 20.28),
        ("PZPU1709.191", 0.005, 48600, [53.3781, 119.9722, -92.5023], 68.79),
        ("sct190985.txt", 0.02, 8171, [0.0995, 0.1712, -0.0373], 58.08),  # its own times start at 0.02 s
    ],
)
def test_real_records(file, dt, count, peaks, time):
    record = read_record(SHARED / "samples" / "records" / file)
    assert list(channels(record).values()) == [(dt, count, pytest.approx(peak, rel=5e-5, abs=5e-5)) for peak in peaks]
    strongest = record.channels[np.abs(peaks).argmax()]
    assert np.abs(strongest.values).argmax() * dt == pytest.approx(time)


def test_inspect_gives_peaks_in_g(tmp_path, capsys):
    (file := tmp_path / "r").write_text(ASA)
    found = inspect_file(file, None)
    assert found["channels"][2] == {"name": "N00E", "dt": 0.01, "npts": 2, "pga": pytest.approx(1200.5 / 980.665)}
    show_inspection(json.loads(json.dumps(found)))
    assert "1.224" in capsys.readouterr().out
    with pytest.raises(calcdoc.InputError, match="as the file says"):
        inspect_file(file, "g")
    file.write_text(COLUMNS)
    assert "no unit" in inspect_file(file, None)["warnings"][0]
    assert inspect_file(file, "m/s2")["channels"][1]["pga"] == pytest.approx(7 / 9.80665)


@pytest.mark.parametrize(
    ("text", "inputs", "message"),
    [
        (CISMID, {}, "component: missing; r.txt has the channels EW, NS, UD"),
        (CISMID, {"component": "N"}, "component: found 'N'"),
        (CISMID, {"component": "NS", "units": "g"}, "units: found g, but r.txt says cm/s2"),
        (CISMID, {"component": "NS", "dt": "0.01 s"}, "dt: found 0.01 s; r.txt says 0.02 s"),
        (CISMID, {"component": "NS", "scale": 981}, "scale: r.txt, NS would peak at"),
        (COLUMNS, {"component": 1}, "units: missing"),
        ("1\n200\n", {"units": "g"}, "dt: missing"),
        ("1\n200\n", {"units": "g", "dt": "0.01 s"}, "units: r.txt would peak at 200 g"),
        (PEER, {"record": "absent.AT2"}, "record: cannot read absent.AT2: there is no such file"),
        (PEER, {"record": 3}, "record: found 3"),
    ],
)
def test_what_a_file_does_not_say_must_be_given(tmp_path, text, inputs, message):
    (file := tmp_path / "r.txt").write_text(text, encoding="utf-8")
    with pytest.raises(calcdoc.InputError, match=message):
        calcdoc.run("dynamics.response_spectrum", {"record": file, "periods": ["1 s"]} | inputs)


def test_a_project_reads_its_own_records_only(tmp_path):
    (folder := tmp_path / "project").mkdir()
    for place in (tmp_path, folder):
        (place / "r.AT2").write_text(PEER)
    text = "calcdoc: 1\nproject: {name: P}\ncalculations:\n- name: S\n  calc: dynamics.response_spectrum\n"
    text += "  inputs: {record: r.AT2, periods: [0 s]}\n"
    (folder / "project.yaml").write_text(text)
    project = calcdoc.load(folder)
    assert project["S"]["Sa"] == pytest.approx([0.3])
    assert "r.AT2" in project.files.contents
    (folder / "project.yaml").write_text(text.replace("r.AT2", "../r.AT2"))
    with pytest.raises(calcdoc.InputError, match=r"project.yaml:6: record: .* outside the project's folder"):
        calcdoc.load(folder)


def test_numba_waits_until_it_is_needed():
    code = """
import sys, calcdoc, calcdoc.cli.inspect, calcdoc.codes
calcdoc.codes.catalogue()
calcdoc.run("dynamics.modal", {"storeys": [{"h": "3 m", "W": "1 tf", "k": "1 tf/m"}]})
sys.exit("numba" in sys.modules)
"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
