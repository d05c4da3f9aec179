"""Rules that several codes share. Each takes the code's own constants and clauses."""
