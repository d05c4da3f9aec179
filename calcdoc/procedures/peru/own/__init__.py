"""A Peruvian building on calcdoc's own model."""
