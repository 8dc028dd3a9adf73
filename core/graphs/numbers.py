"""Exact numbers from text and from Python values. A whole number is always an int."""

import re
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real

from kmst.core.errors import InputError
from kmst.core.graphs.limits import MAX_DIGITS, MAX_EXPONENT

Number = int | Fraction

_DECIMAL = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*+)(?:\.([0-9]*+))?(?:[eE]([+-]?[0-9]++))?")
_RATIO = re.compile(r"([+-]?)([0-9]++) *+/ *+([0-9]++)")
_STORED = re.compile(r"(-?)([0-9]++)(?:/([1-9][0-9]*+))?")
_TOO_LARGE = 10**MAX_DIGITS


def parse_number(text: str) -> int | Fraction:
    """The exact value of "12", "0.1", "1e-3" or "193/8".

    Raises InputError for anything else, and for a number past the limits on digits and exponent.
    """
    if text.isdigit() and text.isascii() and len(text) <= MAX_DIGITS:
        return int(text)
    plain = text.strip().replace("−", "-")
    if match := _DECIMAL.fullmatch(plain):
        sign, whole, decimals, exponent = match.groups("")
        _check_digits(text, len(whole) + len(decimals))
        if exponent and (len(exponent) > MAX_DIGITS or abs(int(exponent)) > MAX_EXPONENT):
            raise InputError(f"The exponent of {quoted(text)} is past the limit of ±{MAX_EXPONENT}.")
        shift = int(exponent or 0) - len(decimals)
        numerator, denominator = int(sign + whole + decimals) * 10 ** max(shift, 0), 10 ** max(-shift, 0)
    elif match := _RATIO.fullmatch(plain):
        sign, above, below = match.groups()
        _check_digits(text, max(len(above), len(below)))
        numerator, denominator = int(sign + above), int(below)
        if denominator == 0:
            raise InputError(f"{quoted(text)} divides by zero.")
    elif plain.lstrip("+-").lower() in ("inf", "infinity", "∞"):
        raise InputError(f"{quoted(text)} is not a finite number.")
    else:
        raise InputError(f"{quoted(text)} is not a number.")
    if abs(numerator) >= _TOO_LARGE or denominator >= _TOO_LARGE:
        _check_digits(text, MAX_DIGITS + 1)
    return ratio(numerator, denominator)


def stored_number(value: object, place: str, digits: int) -> int | Fraction:
    """The number at this place in JSON data. As `str` writes a fraction, it may have `digits` digits."""
    try:
        if not isinstance(value, str):
            return exact(value)
        if len(value) <= MAX_DIGITS or not (match := _STORED.fullmatch(value)):
            return parse_number(value)
        sign, above, below = match.groups("1")
        _check_digits(value, max(len(above), len(below)), digits)
        return ratio(int(sign + above), int(below))
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def exact(value: object) -> int | Fraction:
    """The exact value of an int, Fraction, Decimal, float or NumPy scalar.

    A float means its shortest decimal, so 0.1 is 1/10. Raises InputError for NaN, infinity, a bool,
    text and anything else.
    """
    if type(value) is int:
        return value
    if type(value) is Fraction:
        return value.numerator if value.denominator == 1 else value
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise InputError(f"{quoted(value)} is not a number.")
    try:
        if isinstance(value, Integral):
            return int(value)
        if isinstance(value, Rational):
            return ratio(int(value.numerator), int(value.denominator))
        # str, unlike float(), keeps a NumPy float32 at its own shortest decimal.
        return ratio(*Decimal(str(value)).as_integer_ratio())
    except OverflowError:
        raise InputError(f"{value} is not a finite number.") from None
    except (ArithmeticError, TypeError, ValueError):
        raise InputError(f"{value} is not a number.") from None


def is_numeric(value: object) -> bool:
    """Whether a value is a number, or the text of one."""
    if type(value) is int or (type(value) is str and value.replace(".", "", 1).isdecimal()):
        return True
    try:
        parse_number(value) if isinstance(value, str) else exact(value)
    except InputError:
        return False
    return True


def ratio(numerator: int, denominator: int) -> int | Fraction:
    """The quotient, as an int where it is whole."""
    whole, rest = divmod(numerator, denominator)
    return Fraction(numerator, denominator) if rest else whole


def number_text(value: int | Fraction) -> str:
    """Text that parse_number reads back: a decimal where one is exact, otherwise a ratio."""
    if value.denominator == 1:
        return str(value.numerator)
    places = value.denominator.bit_length()
    scaled, rest = divmod(abs(value.numerator) * 10**places, value.denominator)
    if rest:
        return str(value)
    digits = str(scaled).zfill(places + 1)
    decimal = f"{digits[:-places]}.{digits[-places:]}".rstrip("0")
    if len(decimal) > MAX_DIGITS:
        return str(value)
    return "-" + decimal if value < 0 else decimal


def quoted(value: object) -> str:
    """A value as a message shows it: short and on one line."""
    if isinstance(value, str):
        return repr(value if len(value) <= 40 else value[:37] + "…")
    text = " ".join((str(value) if isinstance(value, Fraction) else repr(value))[:80].split())
    return text if len(text) <= 40 else text[:37] + "…"


def _check_digits(text: str, digits: int, most: int = MAX_DIGITS) -> None:
    if digits > most:
        raise InputError(f"{quoted(text)} is past the limit of {most} digits.")
