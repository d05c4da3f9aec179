"""A memoria after it is built: signing it, and verifying it from the PDF alone."""
