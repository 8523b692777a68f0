"""The benchmarks behind `python3 build.py bench`. To add rows, see GROUPS in __main__.py."""
