"""The UNFCCC's Common Reporting Tables: reading, reviewing, comparing and writing them."""
