def greet(names, width=12):
    """Prints one line for each name."""
    for name in names:
        # A field may hold another in its format.
        print(f"Hello, {name!r:>{width}}")
