"""Python's numbers to and from the library's exact decimals: whole units of 10**-scale."""

import math
import numbers
import reprlib
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ._errors import ArgumentError, LimitError
from ._native import Array, lib
from ._vertices import as_list

Weight = int | float | Decimal | Fraction
WeightType = type[int] | type[float] | type[Decimal] | type[Fraction]

WEIGHT_TYPES: dict[str, WeightType] = {"int": int, "float": float, "Decimal": Decimal, "Fraction": Fraction}

_EXACT_DOUBLES = 2**53  # every integer up to here is a double
_EXACT_POWERS = 22  # and so is every power of ten
_MOST_DIGITS = 400  # past the library's limits, and spares working out 10**999999999


class Unit(NamedTuple):
    """Makes values of a Python type from counts of 10**-scale."""

    scale: int
    type: WeightType

    @staticmethod
    def choose(scale: int, wanted: WeightType | None, natural: WeightType = int) -> "Unit":
        if wanted is not None and wanted not in WEIGHT_TYPES.values():
            raise ArgumentError(f"`weight_type` must be int, float, Decimal or Fraction, not {wanted!r}")
        if wanted is int and scale > 0:
            raise ArgumentError("`weight_type` is int, but the weights have decimal places")
        return Unit(scale, wanted or (float if natural is int and scale > 0 else natural))

    def value(self, units: int) -> Weight:
        if self.type is int:
            return units
        if self.type is float:
            return units / int(10**self.scale)
        if self.type is Fraction:
            return Fraction(units, 10**self.scale)
        return Decimal(f"{units}e-{self.scale}")

    def array(self, units: Array) -> Array:
        if self.type is int:
            return units
        if self.type is float and self.scale <= _EXACT_POWERS and units.max(initial=0) <= _EXACT_DOUBLES:
            return units / float(10**self.scale)
        distinct, places = np.unique(units, return_inverse=True)
        values = np.array([self.value(count) for count in distinct.tolist()], float if self.type is float else object)
        return values[places].reshape(units.shape)


class Weights(NamedTuple):
    """Either int64 units of 10**-scale, or doubles, for which the library finds a scale."""

    array: Array
    scale: int
    type: WeightType


def to_weights(values: Any, place: Callable[[int], str], may_round: bool = False) -> Weights:
    """`place` names the value with an index, for messages."""
    if isinstance(values, Weights):
        return values
    if isinstance(values, np.ndarray):
        if values.dtype.kind == "f":
            return Weights(np.ascontiguousarray(values, np.float64), 0, float)
        if np.can_cast(values.dtype, np.int64):
            return Weights(np.ascontiguousarray(values, np.int64), 0, int)
    values = as_list(values)
    kinds, types = set(map(type, values)), set()
    for kind in kinds:
        types.add(_weight_type(kind))
        if None in types:
            at = list(map(type, values)).index(kind)
            raise TypeError(f"{place(at)} must be a number, not {reprlib.repr(values[at])}")
    result_type = next((kind for kind in (float, Fraction, Decimal) if kind in types), int)
    try:
        if types <= {int}:
            # numpy would wrap its own unsigned integers around.
            return Weights(np.fromiter(values if kinds == {int} else map(int, values), np.int64, len(values)), 0, int)
        if types == {float} or (types == {int, float} and _are_doubles(values)):
            return Weights(np.array(values, np.float64), 0, float)
    except OverflowError:
        pass
    try:
        return Weights(*_exact_units(values, place), result_type)
    except (ArgumentError, LimitError):
        if not may_round or result_type is int:
            raise
        return Weights(np.array(values, np.float64), 0, result_type)


def _weight_type(kind: type) -> WeightType | None:
    if kind is not np.timedelta64 and issubclass(kind, int | numbers.Integral | np.bool_):
        return int
    if issubclass(kind, float | np.floating):
        return float
    return Decimal if issubclass(kind, Decimal) else Fraction if issubclass(kind, numbers.Rational) else None


def _are_doubles(values: Sequence[Any]) -> bool:
    return all(abs(value) <= _EXACT_DOUBLES for value in values if not isinstance(value, float))


def _ratio(value: Any) -> tuple[int, int]:
    if isinstance(value, float | np.floating):
        value = Decimal(repr(float(value)))
    if not isinstance(value, Decimal):
        return (int(value.numerator), int(value.denominator)) if hasattr(value, "numerator") else (int(value), 1)
    if not value.is_finite() or (value and abs(value.adjusted()) > _MOST_DIGITS):
        return 0, 0
    return value.as_integer_ratio()


def _decimal_places(denominator: int) -> int | None:
    return next((scale for scale in range(_MOST_DIGITS) if denominator and 10**scale % denominator == 0), None)


def _exact_units(values: Sequence[Any], place: Callable[[int], str]) -> tuple[Array, int]:
    ratios = [_ratio(value) for value in values]
    denominators = [denominator for _, denominator in ratios]
    scale = 0
    for denominator in dict.fromkeys(denominators):
        places = _decimal_places(denominator)
        if places is None:
            at = denominators.index(denominator)
            hint = "; use floats, or round a graph's weights with `precision`" if denominator else ""
            raise ArgumentError(f"{place(at)} is {values[at]!r}, which is no finite decimal within the limits{hint}")
        scale = max(scale, places)
    power = 10**scale
    units = [numerator * power // denominator for numerator, denominator in ratios]
    largest = max(units, key=abs)
    if largest.bit_length() > 63:
        at = units.index(largest)
        hint = f" at {scale} decimal places; `precision` rounds a graph's weights" if scale else ""
        raise LimitError(f"{place(at)} is {reprlib.repr(values[at])}, which is past the limit of 2**62 units{hint}")
    return np.array(units, np.int64), scale


def to_exact(values: Any, place: Callable[[int], str], rounds_floats: bool = False) -> Weights:
    """As `to_weights`, but doubles too become units: by their shortest decimal forms, or to 18 digits of their sum."""
    weights = to_weights(values, place)
    if weights.array.dtype == np.int64 or len(weights.array) == 0:
        return weights._replace(array=weights.array.astype(np.int64))
    floats = weights.array.tolist()
    total = sum(map(abs, floats))
    if rounds_floats and 0 < total < math.inf:
        floats = [round(Decimal(repr(value)), 17 - math.floor(math.log10(total))) for value in floats]
    return Weights(*_exact_units(floats, place), float)


def to_parameter(value: Weight, name: str) -> tuple[int, int]:
    """The units and scale of one argument."""
    if isinstance(value, float) and math.isfinite(value) and value >= 0:
        units, scale = lib.weight_from_double(value, ..., ...)
        return units, scale
    weights = to_exact([value], lambda _: f"`{name}`")
    return int(weights.array[0]), weights.scale
