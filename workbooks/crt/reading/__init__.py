"""Reading a CRT workbook. Tables, rows and columns are found by their labels, since each Party's rows differ."""

from ghgxl.workbooks.crt.reading.submission import Submission, read_submission

__all__ = ["Submission", "read_submission"]
