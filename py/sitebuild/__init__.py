"""The steps behind build.py. Standard library only; not part of the wheel."""
