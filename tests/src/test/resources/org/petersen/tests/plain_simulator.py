"""A simulator for SBML files of parameters and rules, made of libSBML and SciPy alone.

Usage: FILE DAYS KEEP. It moves each state whose id does not start with KEEP by up to 20 %, runs for DAYS, and prints
each state's id, its value in the file, the value that it started from, and its last value.
"""
import functools
import sys

import libsbml
import numpy
from scipy.integrate import solve_ivp

INFIX = {"plus": "+", "minus": "-", "times": "*", "divide": "/", "power": "**", "and": "&", "or": "|",
         "lt": "<", "leq": "<=", "gt": ">", "geq": ">=", "eq": "==", "neq": "!="}
SHARED = {"exp": numpy.exp, "ln": numpy.log, "abs": abs, "number": numpy.float64,
          "log": lambda base, x: numpy.log(x) / numpy.log(base), "root": lambda degree, x: x ** (1 / degree)}
FOR_NUMBERS = dict(SHARED, min=min, max=max, choose=lambda test, a, b: a if test else b)
FOR_ARRAYS = dict(SHARED, choose=numpy.where, min=lambda *x: functools.reduce(numpy.minimum, x),
                  max=lambda *x: functools.reduce(numpy.maximum, x))


def python(node):
    parts = [python(node.getChild(i)) for i in range(node.getNumChildren())]
    if node.isNumber():
        return "(%r)" % node.getValue()
    if node.getType() == libsbml.AST_NAME_TIME:
        return "t"
    if node.isName():
        return "_" + node.getName()
    if node.isPiecewise():
        text = parts.pop()
        while parts:
            text = "choose(%s, %s, %s)" % (parts.pop(), parts.pop(), text)
        return text
    name = node.getOperatorName() or node.getName()
    if name in INFIX:
        return "(%s%s)" % ("-" if node.isUMinus() else "", INFIX[name].join(parts))
    return "%s(%s)" % (name, ", ".join(parts))


document = libsbml.readSBMLFromFile(sys.argv[1])
model = document.getModel()
assert document.getNumErrors() == 0
assert model.getNumSpecies() + model.getNumEvents() + model.getNumInitialAssignments() == 0
rules = list(model.getListOfRules())
assert not any(rule.isAlgebraic() for rule in rules)
states = [rule.getVariable() for rule in rules if rule.isRate()]
source = "\n    ".join(
    ["def rates(t, y):", ", ".join("_" + state for state in states) + ", = y"]
    + ["_%s = %s" % (rule.getVariable(), python(rule.getMath())) for rule in rules if rule.isAssignment()]
    + ["return [%s]" % ", ".join(python(rule.getMath()) for rule in rules if rule.isRate())])
constants = {"_" + p.getId(): numpy.float64(p.getValue()) for p in model.getListOfParameters() if p.getConstant()}


def compiled(functions):
    names = dict(functions, **constants)
    exec(source, names)
    return names["rates"]


rates, many_rates = compiled(FOR_NUMBERS), compiled(FOR_ARRAYS)
given = numpy.array([model.getParameter(state).getValue() for state in states])
scale = numpy.maximum(abs(given), 1e-9)


def jacobian(t, y):
    step = 1e-8 * numpy.maximum(abs(y), scale)
    columns = numpy.array(numpy.broadcast_arrays(*many_rates(t, numpy.column_stack([y, y[:, None] + numpy.diag(step)]))))
    return (columns[:, 1:] - columns[:, :1]) / step


numpy.seterr(all="ignore")
shift = numpy.random.default_rng(1).uniform(-0.2, 0.2, len(states))
start = given * (1 + shift * [not state.startswith(sys.argv[3]) for state in states])
run = solve_ivp(rates, (0, float(sys.argv[2])), start, "LSODA", jac=jacobian, rtol=1e-4, atol=1e-4 * scale)
assert run.success, run.message
for row in zip(states, given, start, run.y[:, -1]):
    print(*row)
