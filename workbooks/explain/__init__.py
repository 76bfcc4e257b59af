"""The audit trail of one figure."""

from ghgxl.workbooks.explain.trail import Step, Trail, explain

__all__ = ["Step", "Trail", "explain"]
