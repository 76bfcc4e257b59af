"""The `formulas` engine, which knows fewer functions, and shares none of them with the default one."""

from ghgxl.engine.calculation.second_opinion.runs import evaluate

__all__ = ["evaluate"]
