"""The default engine. Each formula is compiled once, for all the cells that it fills."""

from ghgxl.engine.calculation.evaluator.formulas import evaluate

__all__ = ["evaluate"]
