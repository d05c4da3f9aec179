"""Text in, values with their origin out."""
