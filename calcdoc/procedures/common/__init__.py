"""What several countries' procedures share. This is no country: it defines no SCHEMA."""
