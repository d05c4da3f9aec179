"""A project's `model` section: calcdoc's own analysis, which fills the tables that another program would."""
