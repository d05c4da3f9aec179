"""The formats of the networks that publish records. Each file is checked against its own header."""

import re
from collections.abc import Callable

import numpy as np

from calcdoc.sheet.accelerogram import Channel, RecordFile

from .lines import HEADER_WIDTH, NUMBER, Lines

_PEER_SIZES = (rf"npts ?= ?(\d+) ?,? ?dt ?= ?({NUMBER})", rf"(\d+) ({NUMBER}) npts")
_ASA_WIDTH = 10


def reader_for(lines: Lines) -> Callable[[Lines], RecordFile] | None:
    if lines.find("archivo estandar de aceleracion") is not None:
        return read_asa
    if lines.find(r"\d\. information about the seismic station|sampling frequency \(hz\)") is not None:
        return read_cismid
    if lines.find(r"\d\. (estacion sismica|registro de aceleracion)|.*registros por componente") is not None:
        return read_igp
    if lines.find("peer |pacific e") == 0 or lines.find(r"(?!#).*\bnpts\b") == 3:
        return read_peer
    return None


def read_peer(lines: Lines) -> RecordFile:
    if len(lines.text) < 5:
        lines.require_samples(0)
    if not re.search(r"acceleration.* units of g\b", lines.header[2]):
        lines.refuse(2, "wanted ACCELERATION ... IN UNITS OF G: an AT2 file, not a VT2 or a DT2")
    sizes = next((found for pattern in _PEER_SIZES if (found := re.match(pattern, lines.header[3]))), None)
    if not sizes:
        lines.refuse(3, "wanted the number of samples and the time step, as in NPTS= 4000, DT= .01 SEC")
    values = [
        lines.number(line, word)
        for line in range(4, len(lines.text))
        for word in re.sub(r"(?<=\d)-", " -", lines.text[line]).split()  # a minus sign may touch the value before it
    ]
    lines.require_count(3, int(sizes[1]), len(values))
    lines.require_samples(len(values))
    title = _printable(lines.text[1])
    name = re.sub(r"\s*\(.*", "", title.rpartition(",")[2]).strip() or "1"
    channel = Channel(name, np.array(values), lines.step(3, lines.number(3, sizes[2])))
    return RecordFile(lines.name, "PEER AT2", (channel,), "g", title)


def read_cismid(lines: Lines) -> RecordFile:
    start = lines.find(r"t( (ew|ns|ud)){3}$")
    if start is None:
        lines.refuse(None, "it has no line T EW NS UD above its data")
    names = lines.text[start].split()[1:]
    table, places = lines.table(start + 1, 4)
    line, (count,) = lines.numbers("NUMBER OF SAMPLES", 1)
    lines.require_count(line, count, len(table))
    line, dt = _sampled(lines, "SAMPLING FREQUENCY")
    if abs((spaced := lines.step_of(table[:, 0], places)) - dt) > 1e-3 * dt:
        lines.refuse(line, f"the header gives a step of {dt:g} s, but the times are {spaced:g} s apart")
    channels = tuple(Channel(name, values, dt) for name, values in zip(names, table.T[1:], strict=True))
    line, stated = lines.numbers("MAXIMUM ACCELERATION", 3)
    for channel, peak in zip(channels, stated, strict=True):
        lines.require_peak(line, peak, channel.values, channel.name)
    return RecordFile(lines.name, "CISMID", channels, lines.unit("DATA UNITS"), _title(lines, "DATE", "STATION NAME"))


def read_igp(lines: Lines) -> RecordFile:
    start = lines.find(r"[zne] [zne] [zne]$", lines.find(".*registros por componente") or 0)
    if start is None:
        lines.refuse(None, "it has no line Z N E above its data")
    table, _ = lines.table(start + 1, 3)
    line, (count,) = lines.numbers("NÚMERO DE MUESTRAS", 1)
    lines.require_count(line, count, len(table))
    _, dt = _sampled(lines, "MUESTREO")
    channels = tuple(Channel(name, values, dt) for name, values in zip(lines.text[start].split(), table.T, strict=True))
    line, value = lines.entry("PGA", required=False)
    stated = [abs(lines.number(line, word)) for word in re.findall(rf"(?<![\w^/]){NUMBER}", value)]
    # The order of the header's peaks is unconfirmed, so they are paired by size.
    by_size = sorted(channels, key=lambda channel: -np.abs(channel.values).max())
    for channel, peak in zip(by_size, sorted(stated, reverse=True), strict=False):
        lines.require_peak(line, peak, channel.values, channel.name)
    return RecordFile(lines.name, "IGP", channels, lines.unit("UNIDADES"), _title(lines, "FECHA", "NOMBRE"))


def read_asa(lines: Lines) -> RecordFile:
    line, version = lines.entry("VERSION DEL FORMATO")
    if version != "2.0":
        lines.refuse(line, f"found version {version!r}; only 2.0 is read")
    line, orientations = lines.entry("ORIENTACION C1-C6")
    names = [name.strip() for name in orientations.split("/") if name.strip()]
    if not names or lines.entry("ORIENTACION C7-C12", required=False)[1].strip("/ "):
        lines.refuse(line, "wanted the orientations of one to six channels, as in /V/N00E/N90E")
    title = lines.find("datos de aceleracion")
    above = None if title is None else lines.find("-----", title)
    ruler = None if above is None else lines.find("-----", above + 1)
    if ruler is None:
        lines.refuse(title, "wanted DATOS DE ACELERACION, then the channels' names between two rulers")
    if lines.header[ruler - 1].split() != " ".join(names).casefold().split():
        lines.refuse(ruler - 1, f"these columns are not the header's {', '.join(names)}")
    table, _ = lines.table(ruler + 1, len(names), _cut_by_width)
    count_line, counts = lines.numbers("NUM. TOTAL DE MUESTRAS, C1-C6", len(names))
    step_line, steps = lines.numbers("INTERVALO DE MUESTREO, C1-C6", len(names))
    peak_line, stated = lines.numbers("ACEL. MAX.(Gal), C1-C6", len(names))
    channels = []
    for name, values, count, dt, peak in zip(names, table.T, counts, steps, stated, strict=True):
        lines.require_count(count_line, count, len(values))
        lines.require_peak(peak_line, peak, values, name)
        channels.append(Channel(name, values, lines.step(step_line, dt)))
    unit, about = lines.unit("UNIDADES DE LOS DATOS"), _title(lines, "FECHA DEL SISMO", "NOMBRE DE LA ESTACION")
    return RecordFile(lines.name, "ASA 2.0", tuple(channels), unit, about)


def _cut_by_width(line: str) -> list[str]:
    """A value of −1000 Gal touches its neighbour."""
    return [line[start : start + _ASA_WIDTH] for start in range(0, len(line.rstrip()), _ASA_WIDTH)]


def _sampled(lines: Lines, key: str) -> tuple[int | None, float]:
    line, (rate,) = lines.numbers(key, 1)
    return line, lines.step(line, 1 / rate if rate else 0)


def _title(lines: Lines, *keys: str) -> str:
    return _printable(", ".join(value for key in keys if (value := lines.entry(key, required=False)[1])))


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text[:HEADER_WIDTH].split())))
