def bracket(switches, early, late, before):
    """The two neighbouring numbers around a change of the switches between two times, or None."""
    def differ(time):
        return not np.array_equal(switches(time), before, equal_nan=True)
    if not before.size or not differ(late):
        return None
    while early < (middle := early + (late - early) / 2) < late:
        early, late = (early, middle) if differ(middle) else (middle, late)
    return early, late


class Run:
    """A run from t = 0. A plant is first brought to its steady state."""

    def __init__(self, p, tables=(), rtol=@rtol@, atol=@atol@):
        self.p, self.tables, self.rtol, self.t, self.y = p, tables, rtol, 0.0, set_up(p)
        # The absolute tolerance shrinks with states that are small.
        size = np.minimum(abs(self.y), 1)
        largest = size.max(initial=0) or 1
        self.atol = atol * np.where(size > 1e-10 * largest, size, 1e-3 * largest)
        self.was_true, self.warned, self.step, self.frozen = [event[1] for event in EVENTS], set(), None, SETTLES
        if SETTLES:
            self.fire_events()
            self.settle(atol)
        self.frozen = False
        self.fire_events()
        self.check_guards()

    def call(self, function, t, y):
        """Time and inputs stand still on the way to the steady state."""
        if self.frozen:
            return function(0, y, self.p)
        for times, columns in self.tables:
            for name, values in columns.items():
                setattr(self.p, name, np.interp(t, times, values))
        return function(t, y, self.p)

    def now(self, function):
        return self.call(function, self.t, self.y)

    def settle(self, atol):
        """The start values are steady unless a setting was changed. Tight tolerances would rattle on a settler's
        kinks, so the run is rough and Newton's method finds the digits."""
        steady, span = (abs(self.now(rates)) <= 1e-8 * (abs(self.y) + 1)).all(), 50
        asked = self.rtol, self.atol
        self.rtol, self.atol = 1e-5, self.atol * (1e-7 / atol)
        while not steady:
            if span > 1e5:
                raise Failure(3, "no steady state was found.")
            before = self.y.copy()
            self.advance(self.t + span)
            steady, span = np.allclose(before, self.y, 1e-3, 1e-5) and self.refine(), span * 1.5
        self.t, self.step, (self.rtol, self.atol) = 0.0, None, asked
        self.check_guards()

    def refine(self):
        """Moves to a root close by, if there is one. Each iteration is a long implicit Euler step."""
        y = self.y
        for _ in range(50):
            matrix = np.eye(y.size) / 1000 - self.finite_jacobian(0, y)
            change = np.linalg.solve(matrix, self.call(rates, 0, y))
            y = y + change
            if not np.allclose(y, self.y, 1e-2, 1e-4):
                break
            if (abs(change) <= 1e-8 * abs(y) + 1e-14).all():
                self.y = y
                return True
        return False

    def check_guards(self):
        for (fatal, subject, advice), (violated, value) in zip(GUARDS, self.now(guards).reshape(-1, 2)):
            if violated != 0 and subject not in self.warned:
                message = f"{subject} ({value:g} at t = {self.t:g}). {advice}"
                if fatal:
                    raise Failure(2, message)
                self.warned.add(subject)
                warn(message)

    def fire_events(self):
        """Carries out those whose triggers have turned true, oldest first."""
        queue = []
        for _ in range(10000 + len(EVENTS)):
            true, fresh = self.now(triggers) != 0, self.now(effects)
            queue += [(e, fresh) for e in range(len(EVENTS)) if true[e] and not self.was_true[e]]
            queue, self.was_true = [(e, kept) for e, kept in queue if true[e] or EVENTS[e][2]], true
            if not queue:
                return
            event, kept = queue.pop(0)
            for (owner, state), value in zip(TARGETS, kept if EVENTS[event][3] else fresh):
                if owner == event:
                    self.y[state] = value
        raise Failure(3, f"at t = {self.t:g}, event '{EVENTS[event][0]}' recurs without end.")

    def finite_jacobian(self, t, y):
        matrix = self.call(jacobian, t, y)
        matrix.data[~np.isfinite(matrix.data)] = 0  # as that of a root at 0
        return matrix.tocsc() if y.size > 100 else matrix.toarray()

    def integrate(self, stop):
        """Returns whether it got there without a change of a moving switch."""
        if self.y.size and stop - self.t > 1e-13 * stop + 1e-100:
            if not np.isfinite(self.now(rates)).all():
                raise Failure(3, f"at t = {self.t:g}, a rate of change is not finite.")
            method = integrate.BDF if SETTLES else integrate.Radau  # Radau stalls on a settler's kinks.
            solver = method(lambda t, y: self.call(rates, min(t, stop), y), self.t, self.y, stop,
                            jac=self.finite_jacobian, rtol=self.rtol, atol=self.atol,
                            first_step=self.step and min(self.step, stop - self.t))
            before = self.now(moving_switches)
            while solver.status == "running":
                message = solver.step()
                if message:
                    raise Failure(3, f"the solver failed at t = {solver.t:g}: {message}")
                if solver.status == "running":
                    self.step = solver.step_size
                course = solver.dense_output()
                change = bracket(lambda t: self.call(moving_switches, t, course(t)), solver.t_old, solver.t, before)
                if change:
                    self.t, self.y = change[1], course(change[1])
                    return False
            self.y = solver.y.copy()
        self.t = stop
        return True

    def next_row(self, limit):
        """The next row of a table, unless only rounding parts it from now or from the limit."""
        for times, _ in () if self.frozen else self.tables:
            row = min(max(np.searchsorted(times, self.t, "right"), 1), times.size - 1)
            near = 1e-4 * (times[row] - times[row - 1])
            row = np.searchsorted(times, self.t + near, "right")
            if row < times.size and times[row] < limit - near:
                limit = times[row]
        return limit

    def advance(self, goal):
        for _ in range(1000000):
            if self.t >= goal:
                return
            late = self.next_row(goal)
            jump = bracket(lambda t: self.call(timed_switches, t, self.y), self.t, late, self.now(timed_switches))
            early, late = jump or (late, late)
            if self.integrate(early):
                self.t = late
            self.fire_events()
            if not self.frozen:
                self.check_guards()
        raise Failure(3, f"at t = {self.t:g}, a switch changes without end.")


def rows(options):
    """The header, and then each row of the result."""
    p = default_settings()
    for assignment in options.set:
        name, _, value = assignment.rpartition("=")
        try:
            setattr(p, (with_id(name) or with_header(name))[2], number(np.asarray_chkfinite(number(value))))
        except (TypeError, ValueError):
            raise Failure(2, f"--set {assignment}: '{name}' is not among the settings, or gets no number.") from None
    if options.samples:
        if SETTLES:
            raise Failure(2, "--samples does not find a plant's steady state. Run it once for each row, with --set.")
        columns = read_table(options.samples, p, False)[1]
        yield OUTPUTS
        for values in zip(*columns.values()):
            vars(p).update(zip(columns, values))
            yield Run(p).now(outputs).tolist()
        return
    tables = [read_table(path, p, True) for path in options.input]
    duration, steps = options.duration, options.steps
    if steps is None:
        steps = tables[0][0].size - 1 if tables and duration is None else 100
    if duration is None:
        duration = float(tables[0][0][-1]) if tables else 0 if SETTLES or not STATES else 1
    atol = options.rtol * (@atol@ / @rtol@) if options.atol is None else options.atol
    if not (0 <= duration < np.inf and steps >= 1 and options.rtol > 0 and atol > 0):
        raise Failure(2, "--duration, --steps, --rtol and --atol must be above 0.")
    for path, (times, _) in zip(options.input, tables):
        # The last row counts for one more interval.
        if 2 * times[0] > times[1] or times[-1] + 1.001 * (times[-1] - times[-2]) < duration:
            raise Failure(2, f"{path} covers {times[0]:g} to {times[-1]:g}, but the run 0 to {duration:g}.")
    run = Run(p, tables, options.rtol, atol)
    yield ["time", *OUTPUTS]
    for k in range(steps + 1 if duration else 1):
        run.advance(duration * k / steps)
        yield [float(run.t), *run.now(outputs).tolist()]


def main():
    parser = argparse.ArgumentParser(description="Prints the outputs as CSV. A plant starts from its steady state.")
    parser.add_argument("--set", action="append", default=[], metavar="ID=VALUE", help="change a setting; repeatable")
    table = parser.add_mutually_exclusive_group()
    table.add_argument("--input", action="append", default=[], metavar="FILE",
                       help="a CSV table of inputs over time, linear between rows; repeatable")
    table.add_argument("--samples", metavar="FILE",
                       help="a CSV table of settings: print the outputs at the start for each row; not for a plant")
    parser.add_argument("--duration", type=float, metavar="T",
                        help="default: to the last row of the first table, or else 0 for a plant and 1 for a model")
    parser.add_argument("--steps", type=int, metavar="N",
                        help="print N + 1 rows; default: as many as that table has, or else 101")
    parser.add_argument("--rtol", type=float, default=@rtol@, metavar="X")
    parser.add_argument("--atol", type=float, metavar="X")
    try:
        csv.writer(sys.stdout, lineterminator="\n").writerows(rows(parser.parse_args()))
    except Failure as failure:
        print("error:", failure.args[1], file=sys.stderr)
        sys.exit(failure.args[0])


if __name__ == "__main__":
    main()
