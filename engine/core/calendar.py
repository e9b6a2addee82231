"""Months, Capability Periods and New York's clock."""

from calendar import monthrange
from collections.abc import Container
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from .figure import Figure, derived
from .units import DAYS, HOURS

_MAY, _NOVEMBER = 5, 11


@dataclass(frozen=True, order=True, slots=True)
class Month:
    year: int
    number: int

    @staticmethod
    def of(day: date) -> "Month":
        return _month(day.year, day.month)

    @property
    def first(self) -> date:
        return date(self.year, self.number, 1)

    @property
    def last(self) -> date:
        return date(self.year, self.number, self.days)

    @property
    def days(self) -> int:
        return _days(self.year, self.number)

    @property
    def period(self) -> "Period":
        return Period(self.year - (self.number < _MAY), not _MAY <= self.number < _NOVEMBER)

    def __add__(self, months: int) -> "Month":
        year, index = divmod(self.year * 12 + self.number - 1 + months, 12)
        return Month(year, index + 1)

    def __str__(self) -> str:
        return f"{self.year}-{self.number:02d}"


_month = cache(Month)


@cache
def _days(year: int, number: int) -> int:
    return monthrange(year, number)[1]


@dataclass(frozen=True, order=True, slots=True)
class Period:
    """A Capability Period: May to October, or November to April."""

    year: int
    """The Capability Year, named by the year in which it starts."""
    winter: bool

    @property
    def months(self) -> list[Month]:
        return list(_six_months(self.year, _NOVEMBER if self.winter else _MAY))

    @property
    def first(self) -> date:
        return date(self.year, _NOVEMBER if self.winter else _MAY, 1)

    @property
    def last(self) -> date:
        return date(self.year + 1, _MAY - 1, 30) if self.winter else date(self.year, _NOVEMBER - 1, 31)

    def __add__(self, periods: int) -> "Period":
        year, half = divmod(self.year * 2 + self.winter + periods, 2)
        return Period(year, bool(half))

    def __str__(self) -> str:
        return f"Winter {self.year}-{(self.year + 1) % 100:02d}" if self.winter else f"Summer {self.year}"


@cache
def _six_months(year: int, first: int) -> tuple[Month, ...]:
    return tuple(Month(year, first) + offset for offset in range(6))


@cache
def days_in(month: Month) -> Figure:
    return derived(month.days, DAYS, f"days in {month}", "")


def new_york() -> ZoneInfo:
    return ZoneInfo("America/New_York")


def today() -> date:
    """Today's date in New York, wherever the machine is."""
    return datetime.now(new_york()).date()


@cache
def clock_hours(day: date) -> tuple[int, ...]:
    """The hours beginning on a day, in order. One spring day has no 2, and one autumn day has 1 twice."""
    start = datetime(day.year, day.month, day.day, tzinfo=new_york()).astimezone(UTC)
    moments = ((start + timedelta(hours=hours)).astimezone(new_york()) for hours in range(25))
    return tuple(moment.hour for moment in moments if moment.date() == day)


def is_daylight_time(day: date, hour: int, fold: int) -> bool:
    return bool(datetime(day.year, day.month, day.day, hour, fold=fold, tzinfo=new_york()).dst())


@cache
def hours_in(month: Month) -> Figure:
    count = sum(len(clock_hours(month.first + timedelta(days=offset))) for offset in range(month.days))
    return derived(count, HOURS, f"hours in {month}", "")


@cache
def _holidays(year: int) -> Container[date]:
    from holidays import country_holidays

    return set(country_holidays("US", years=year))


def is_business_day(day: date) -> bool:
    return day.isoweekday() <= 5 and day not in _holidays(day.year)


def business_day_from(day: date, count: int) -> date:
    """The business day that comes `count` business days after a day, or before it if `count` is negative; with 0, the
    first one on or after it."""
    step, left = timedelta(days=-1 if count < 0 else 1), abs(count)
    while left > 0 or not is_business_day(day):
        day += step
        left -= is_business_day(day)
    return day


def years_after(day: date, years: int) -> date:
    """An anniversary; that of 29 February is 1 March in other years."""
    return date(day.year + years, day.month, 1) + timedelta(days=day.day - 1)


def whole_years(start: date, day: date) -> int:
    return day.year - start.year - (day < years_after(start, day.year - start.year))
