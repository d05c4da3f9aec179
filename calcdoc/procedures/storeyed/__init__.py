"""A building whose engineer gives the storeys' weights, the analysis and the factored forces."""
