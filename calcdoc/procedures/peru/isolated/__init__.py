"""An isolated building under E.031. The project's schema imports this package, so its entry point is in `design`."""
