"""A reviewer's first day with a CRT workbook."""
