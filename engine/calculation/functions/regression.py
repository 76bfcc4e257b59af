"""Straight lines through data, and matrices."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ghgxl.engine.calculation.blocks import Block, require_room
from ghgxl.engine.calculation.excel_rules import NOT_AVAILABLE, NUM, REF, Failed, unsupported
from ghgxl.engine.calculation.functions.registry import define, function

# Beyond this, two ways of solving need not agree to nine digits.
_WORST_CONDITION = 1e7


class _Pairs(NamedTuple):
    """Means, and sums of products of the deviations from them."""

    size: int
    x: float
    y: float
    xx: float
    xy: float
    yy: float

    @classmethod
    def of(cls, ys: Block, xs: Block) -> "_Pairs":
        """A pair counts only if both are numbers."""
        if ys.size != xs.size:
            raise Failed(NOT_AVAILABLE)
        ys.numbers(), xs.numbers()
        pairs = [(x, y) for x, y in zip(xs.filled(), ys.filled(), strict=False) if type(x) is type(y) is float]
        mean_x, mean_y = (math.fsum(pair[side] for pair in pairs) / len(pairs) for side in (0, 1))
        products = [((x - mean_x) ** 2, (x - mean_x) * (y - mean_y), (y - mean_y) ** 2) for x, y in pairs]
        return cls(len(pairs), mean_x, mean_y, *map(math.fsum, zip(*products, strict=True)))

    def at(self, x: float) -> float:
        return self.y + self.xy / self.xx * (x - self.x)


def _of_pairs(statistic: Callable[[_Pairs], float]) -> Callable[[Block, Block], float]:
    return lambda ys, xs: statistic(_Pairs.of(ys, xs))


_STATISTICS: dict[str, Callable[[_Pairs], float]] = {
    "CORREL PEARSON": lambda p: p.xy / math.sqrt(p.xx * p.yy),
    "COVAR COVARIANCE.P": lambda p: p.xy / p.size,
    "COVARIANCE.S": lambda p: p.xy / (p.size - 1),
    "INTERCEPT": lambda p: p.at(0),
    "RSQ": lambda p: p.xy**2 / (p.xx * p.yy),
    "SLOPE": lambda p: p.xy / p.xx,
    "STEYX": lambda p: math.sqrt(max(p.yy - p.xy**2 / p.xx, 0) / max(p.size - 2, 0)),
}
define("aa", {names: _of_pairs(statistic) for names, statistic in _STATISTICS.items()})
function("FORECAST FORECAST.LINEAR", "naa")(lambda x, ys, xs: _Pairs.of(ys, xs).at(x))


def _matrix(block: Block) -> Any:
    if len(block.numbers()) < block.size:
        raise Failed
    return np.array(block.numbers()).reshape(block.rows, block.columns)


def _block(matrix: Any) -> Block:
    return Block.of([value if math.isfinite(value) else NUM for value in row] for row in matrix.tolist())


class _Fit:
    """Least squares. Each variable is a column of `x`."""

    def __init__(self, ys: Block, xs: Block | None, has_constant: bool, is_exponential: bool) -> None:
        y = _matrix(ys)
        self.known = np.arange(1.0, y.size + 1).reshape(y.shape) if xs is None else _matrix(xs)
        self.is_single, self.by_rows = self.known.shape == y.shape, ys.rows == 1
        if not self.is_single and y.shape not in ((self.known.shape[0], 1), (1, self.known.shape[1])):
            raise Failed(REF)
        if is_exponential and y.min() <= 0:
            raise Failed(NUM)
        x, y = self.variables(self.known), (np.log(y) if is_exponential else y).ravel()
        self.has_constant = has_constant
        self.mean_x, self.mean_y = x.mean(axis=0) * has_constant, y.mean() * has_constant
        self.x, self.y = x - self.mean_x, y - self.mean_y
        scale = np.linalg.norm(self.x, axis=0)
        if len(y) < x.shape[1] + has_constant or not scale.all() or np.linalg.cond(self.x / scale) > _WORST_CONDITION:
            raise unsupported("its regression has variables that depend on one another")
        self.slopes = np.linalg.lstsq(self.x / scale, self.y)[0] / scale
        self.constant = float(self.mean_y - self.mean_x @ self.slopes)

    def variables(self, given: Any) -> Any:
        return given.reshape(-1, 1) if self.is_single else given.T if self.by_rows else given

    def predicted(self, new: Any) -> Any:
        x = self.variables(new)
        if x.shape[1] != len(self.slopes):
            raise Failed(REF)
        line = self.mean_y + (x - self.mean_x) @ self.slopes
        return line.reshape(new.shape if self.is_single else (1, -1) if self.by_rows else (-1, 1))

    def statistics(self) -> list[list[Any]]:
        """The four rows below the coefficients."""
        count, variables = self.x.shape
        freedom = count - variables - self.has_constant
        residual, total = float(np.sum((self.y - self.x @ self.slopes) ** 2)), float(self.y @ self.y)
        if freedom < 1 or residual <= 1e-14 * total:
            raise unsupported("the statistics of an exact fit are only rounding error")
        variance, inverse = residual / freedom, np.linalg.pinv(self.x)
        errors = np.sqrt(variance * np.sum(inverse**2, axis=1)).tolist()
        of_constant = math.sqrt(variance * (1 / count + np.sum((self.mean_x @ inverse) ** 2)))
        pairs = [
            [1 - residual / total, math.sqrt(variance)],
            [(total - residual) / variables / variance, float(freedom)],
            [total - residual, residual],
        ]
        last = of_constant if self.has_constant else NOT_AVAILABLE
        return [[*errors[::-1], last], *(pair + [NOT_AVAILABLE] * (variables - 1) for pair in pairs)]


def _trend(is_exponential: bool) -> Callable[..., Block]:
    @np.errstate(all="ignore")
    def predicted(ys: Block, xs: Block | None = None, new: Block | None = None, has_constant: bool = True) -> Block:
        fit = _Fit(ys, xs, has_constant, is_exponential)
        line = fit.predicted(fit.known if new is None else _matrix(new))
        return _block(np.exp(line) if is_exponential else line)

    return predicted


def _estimate(is_exponential: bool) -> Callable[..., Block]:
    @np.errstate(all="ignore")
    def estimated(ys: Block, xs: Block | None = None, has_constant: bool = True, in_full: bool = False) -> Block:
        fit = _Fit(ys, xs, has_constant, is_exponential)
        first = [*fit.slopes[::-1].tolist(), fit.constant]
        return Block.of(
            [list(map(math.exp, first)) if is_exponential else first, *(fit.statistics() if in_full else [])]
        )

    return estimated


for _line, _curve, _letters, _making in [("TREND", "GROWTH", "aAAB", _trend), ("LINEST", "LOGEST", "aABB", _estimate)]:
    function(_line, _letters, gives_many=True, has_defaults=True)(_making(False))
    function(_curve, _letters, gives_many=True, has_defaults=True)(_making(True))


@function("MMULT", "aa", gives_many=True)
@np.errstate(all="ignore")
def _mmult(left: Block, right: Block) -> Block:
    one, other = _matrix(left), _matrix(right)
    if left.columns != right.rows:
        raise Failed
    require_room(left.rows * right.columns)
    return _block(one @ other)


@function("MINVERSE", "a", gives_many=True)
def _minverse(block: Block) -> Block:
    matrix = _matrix(block)
    if block.rows != block.columns:
        raise Failed
    if np.linalg.cond(matrix) > _WORST_CONDITION:
        raise unsupported("its matrix is singular, or nearly so")
    return _block(np.linalg.inv(matrix))
