"""Stub matching of transmission lines."""
