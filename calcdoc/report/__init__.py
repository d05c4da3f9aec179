"""Chapters in, documents out."""
