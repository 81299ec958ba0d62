"""Integrates an SBML file without events by libSBML and SciPy alone.

Arguments: pairs of a file and a duration. Prints the name and the last value of each state, and an empty line after each
file. Compartments must be constant.
"""
import math
import operator
import sys
from functools import reduce

import libsbml as ls
from scipy.integrate import solve_ivp

OPERATIONS = {
    ls.AST_PLUS: lambda *x: sum(x),
    ls.AST_MINUS: lambda a, b=None: -a if b is None else a - b,
    ls.AST_TIMES: lambda *x: reduce(operator.mul, x, 1),
    ls.AST_DIVIDE: operator.truediv,
    ls.AST_FUNCTION_POWER: math.pow,
    ls.AST_FUNCTION_EXP: math.exp,
    ls.AST_FUNCTION_LN: math.log,
    ls.AST_FUNCTION_LOG: lambda base, x: math.log(x, base),
    ls.AST_FUNCTION_ROOT: lambda degree, x: math.pow(x, 1 / degree),
    ls.AST_FUNCTION_ABS: abs,
    ls.AST_FUNCTION_MAX: max,
    ls.AST_FUNCTION_MIN: min,
    ls.AST_RELATIONAL_EQ: operator.eq,
    ls.AST_RELATIONAL_NEQ: operator.ne,
    ls.AST_RELATIONAL_GEQ: operator.ge,
    ls.AST_RELATIONAL_LEQ: operator.le,
    ls.AST_RELATIONAL_GT: operator.gt,
    ls.AST_RELATIONAL_LT: operator.lt,
}


def compiled(node):
    """A function of a look-up by name."""
    if node.isNumber():
        number = node.getValue()
        return lambda value: number
    if node.isName():
        name = "time" if node.getType() == ls.AST_NAME_TIME else node.getName()
        return lambda value: value(name)
    args = [compiled(node.getChild(i)) for i in range(node.getNumChildren())]
    if node.isPiecewise():
        return lambda value: next((v for v, c in zip(args[::2], args[1::2]) if c(value)), args[-1])(value)
    operation = OPERATIONS[node.getType()]
    return lambda value: operation(*[arg(value) for arg in args])


def look_up(known, formulas):
    def value(name):
        if name not in known:
            known[name] = formulas[name](value)
        return known[name]

    return value


def integrate(path, duration):
    document = ls.readSBMLFromFile(path)
    for option in ("expandFunctionDefinitions", "promoteLocalParameters"):
        properties = ls.ConversionProperties()
        properties.addOption(option, True)
        assert document.convert(properties) == ls.LIBSBML_OPERATION_SUCCESS, option
    model = document.getModel()
    assert model.getNumEvents() == 0
    formulas = {r.getVariable(): compiled(r.getMath()) for r in model.getListOfRules() if r.isAssignment()}
    rates = {r.getVariable(): compiled(r.getMath()) for r in model.getListOfRules() if r.isRate()}
    given = {c.getId(): c.getSize() for c in model.getListOfCompartments()}
    given.update({p.getId(): p.getValue() for p in model.getListOfParameters()})
    size = {s.getId(): 1 if s.getHasOnlySubstanceUnits() else given[s.getCompartment()] for s in model.getListOfSpecies()}
    for s in model.getListOfSpecies():
        volume = given[s.getCompartment()]
        amount = s.getInitialAmount() if s.isSetInitialAmount() else s.getInitialConcentration() * volume
        given[s.getId()] = amount / size[s.getId()]
    terms = {}
    for r in model.getListOfReactions():
        formulas[r.getId()] = compiled(r.getKineticLaw().getMath())
        for sign, references in ((-1, r.getListOfReactants()), (1, r.getListOfProducts())):
            for i, ref in enumerate(references):
                name = ref.getId() or f"{r.getId()} {sign} {i}"
                given[name] = ref.getStoichiometry()
                if ref.isSetStoichiometryMath():
                    formulas[name] = compiled(ref.getStoichiometryMath().getMath())
                s = model.getSpecies(ref.getSpecies())
                if not s.getBoundaryCondition():
                    factor = given.get(s.getConversionFactor(), 1)
                    terms.setdefault(s.getId(), []).append((sign * factor / size[s.getId()], name, r.getId()))
    for name, own in terms.items():
        rates[name] = lambda value, own=own: sum(k * value(nu) * value(r) for k, nu, r in own)

    at_start = {**formulas, **{a.getSymbol(): compiled(a.getMath()) for a in model.getListOfInitialAssignments()}}
    start = look_up({"time": 0, **{k: v for k, v in given.items() if k not in at_start}}, at_start)
    fixed = {name: start(name) for name in given if name not in formulas}

    def derivatives(time, y):
        value = look_up({**fixed, **dict(zip(rates, y.tolist())), "time": time}, formulas)
        return [rate(value) for rate in rates.values()]

    run = solve_ivp(derivatives, (0, duration), [fixed[name] for name in rates], "LSODA", rtol=1e-10, atol=1e-16)
    assert run.success, run.message
    for name, end in zip(rates, run.y[:, -1]):
        species = model.getSpecies(name)
        column = f"[{name}]" if species is not None and not species.getHasOnlySubstanceUnits() else name
        print(column, repr(float(end)))


for file, span in zip(sys.argv[1::2], sys.argv[2::2]):
    integrate(file, float(span))
    print()
