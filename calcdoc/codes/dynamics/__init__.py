"""Structural dynamics: modes, response spectra, record suites and the time history of isolated buildings."""
