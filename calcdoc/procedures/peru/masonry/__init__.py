"""Confined masonry under E.070, chained through the whole building."""
