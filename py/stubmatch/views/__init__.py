"""Results turned into data to show."""
