"""What the browser's Python holds besides the modules that importing stubmatch loads."""

# Imported only when first needed, so that importing stubmatch does not reveal them.
LAZY_IMPORTS = (
    *(f"encodings.utf_{bits}{order}" for bits in (16, 32) for order in ("", "_le", "_be")),
    "encodings.ascii",
    "encodings.cp1252",
    "encodings.latin_1",
    "encodings.unicode_escape",
    "encodings.utf_8_sig",
    "_pylong",  # int() and str() of very long numbers
    "numpy._core._dtype",
    "numpy._core._exceptions",
    "numpy._core._internal",
    "numpy._core._methods",
    "numpy._core.arrayprint",
    "numpy.ma",  # np.unique and np.median ask it whether their argument is masked
    "numpy.rec",  # imported by numpy.ma's and the array printer's type checks
)

# The command's own modules, which the page never imports.
NATIVE_ONLY = ("stubmatch.cli", "stubmatch.__main__")

# Modules that start-up imports but the page never uses, each with the file in guest/standins that takes its place.
STAND_INS = {
    "site-packages/numpy/linalg/__init__.py": "left_out.py",
    "site-packages/numpy/_core/_add_newdocs.py": "left_out.py",
    "site-packages/numpy/_core/_add_newdocs_scalars.py": "left_out.py",
}
