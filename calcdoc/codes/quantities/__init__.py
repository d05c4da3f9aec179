"""Quantities of materials and their cost. No code governs them: they are geometry and arithmetic."""
