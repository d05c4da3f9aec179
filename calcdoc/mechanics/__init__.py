"""Numerics that belong to no code, on plain numbers in consistent units."""
