#!/usr/bin/env python3
"""Written by Petersen. It needs NumPy and SciPy. Run it with --help, or import it for the equations."""
@heading@

import argparse
import csv
import gzip
import sys
from types import SimpleNamespace

import numpy as np
from scipy import integrate, sparse, special

FIXED, INPUT, FEED = range(3)

# Change values here, or with --set. A table can drive an INPUT. One that gives a FEED must give each that is not 0.
# Each row has the id, the value, the name in p, the kind, and the other headers under which a table may give it.
SETTINGS = [
@settings@
]

# The elements of y.
STATES = [name for name, in [
@states@
]]

# The elements of what outputs gives.
OUTPUTS = [name for name, in [
@columns@
]]

SETTLES = @settles@

# Every value is of this type: Python's own floats raise an error on 1 / 0, and have complex powers.
number = np.float64


def formulas(function):
    """A branch that is not taken may hold NaN, which is no cause for a warning."""
    def quiet(t, y, p):
        with np.errstate(all="ignore"):
            return function(number(t), np.asarray(y, dtype=number), p)
    return quiet


def minimum(a, b):
    return number(a if a < b or a != a else b)


def maximum(a, b):
    return number(a if a > b or a != a else b)


def quotient(a, b):
    return np.rint((a - np.fmod(a, b)) / b)


def factorial(x):
    return number(np.nan if x < 0 and x == np.floor(x) else special.gamma(x + 1))


def default_settings():
    return SimpleNamespace(**{name: number(value) for _, value, name, _, _ in SETTINGS})


@np.errstate(all="ignore")
def set_up(p):
    """Adds the constants to p, and returns the states at the start. Call it after any change to a setting."""
    vars(p).update({name: number(value) for name, value in vars(p).items()})
    y = np.empty(@rates-count@)
@set-up@
    return y


@formulas
def rates(t, y, p):
    """The right-hand side."""
    dydt = np.empty(@rates-count@)
@rates@
    return dydt


@formulas
def outputs(t, y, p):
    out = np.empty(@outputs-count@)
@outputs@
    return out


# Conditions under which the equations no longer hold: whether that is fatal, the subject, and advice.
GUARDS = [
@guard-table@
]


@formulas
def guards(t, y, p):
    """For each guard: whether it is violated, and the value that it is about."""
    out = np.empty(@guards-count@)
@guards@
    return out


# Events, with the meaning that SBML gives them: id, initially true, persistent, values from the trigger time.
EVENTS = [
@event-table@
]

# The event and the state of each element of what effects gives.
TARGETS = [
@targets@
]


@formulas
def triggers(t, y, p):
    out = np.empty(@triggers-count@)
@triggers@
    return out


@formulas
def effects(t, y, p):
    out = np.empty(@effects-count@)
@effects@
    return out


@formulas
def timed_switches(t, y, p):
    """A solver should start afresh wherever one of these changes. They use no state that moves."""
    out = np.empty(@timed-count@)
@timed@
    return out


@formulas
def moving_switches(t, y, p):
    """The same, for the parts of triggers that do."""
    out = np.empty(@moving-count@)
@moving@
    return out


ROW_STARTS = [
@row-starts@
]

COLUMNS = [
@jacobian-columns@
]


@formulas
def jacobian(t, y, p):
    """The exact Jacobian, as a sparse matrix."""
    J = np.empty(@jacobian-count@)
@jacobian@
    return compressed(J)


def compressed(entries):
    return sparse.csr_matrix((entries, COLUMNS, ROW_STARTS), shape=(len(STATES), len(STATES)))


