"""Typed quantities and files, in and out."""
