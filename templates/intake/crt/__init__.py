"""A Party's Common Reporting Tables as the lines of a data file."""
