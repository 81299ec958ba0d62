static int cvode_rates(double time, N_Vector states, N_Vector slopes, void *unused)
{
    double *dydt = NV_DATA_S(slopes), sum = 0;
    rates(load(time), NV_DATA_S(states), &p, dydt);
    for (int i = 0; i < N_STATES; i++) sum += dydt[i];
    return !isfinite(sum);
}

static int lay_out(SUNMatrix matrix)
{
    for (int i = 0; i <= N_STATES; i++) SM_INDEXPTRS_S(matrix)[i] = ROW_STARTS[i];
    for (int i = 0; i < N_ENTRIES; i++) SM_INDEXVALS_S(matrix)[i] = COLUMNS[i];
    return 0;
}

#ifdef STOCK_SUNDIALS

static int cvode_jacobian(double time, N_Vector states, N_Vector slopes, SUNMatrix J, void *unused,
                          N_Vector work1, N_Vector work2, N_Vector work3)
{
    double *entries = SM_DATA_S(J);
    jacobian(load(time), NV_DATA_S(states), &p, entries);
    for (int i = 0; i < N_ENTRIES; i++)
        if (!isfinite(entries[i])) entries[i] = 0; /* A root has no finite slope at 0. */
    return lay_out(J);
}

static void tune_vector(void) {}
static int tune_matrix(SUNLinearSolver klu) { return CVodeSetJacFn(solver, cvode_jacobian); }

#else

/* The matrix I - gamma J of Newton's method. */
static int cvode_matrix(double time, N_Vector states, N_Vector slopes, SUNMatrix A, int reuse, int *renewed,
                        double gamma, void *unused, N_Vector work1, N_Vector work2, N_Vector work3)
{
    static double J[N_ENTRIES + 1];
    if ((*renewed = !reuse)) jacobian(load(time), NV_DATA_S(states), &p, J);
    double *entries = SM_DATA_S(A);
    for (int row = 0; row < N_STATES; row++)
        for (int i = ROW_STARTS[row]; i < ROW_STARTS[row + 1]; i++) /* A root has no finite slope at 0. */
            entries[i] = (COLUMNS[i] == row) - (isfinite(J[i]) ? gamma * J[i] : 0);
    return 0;
}

/* Some distributions build SUNDIALS without optimisation, and CVODE then spends a third of its time in these. */
#define EACH(z, formula) for (int i = 0; i < N_STATES; i++) NV_Ith_S(z, i) = (formula)
#define OF(x) NV_Ith_S(x, i)
static void vector_sum(double a, N_Vector x, double b, N_Vector w, N_Vector z) { EACH(z, a * OF(x) + b * OF(w)); }
static void vector_scale(double a, N_Vector x, N_Vector z) { EACH(z, a * OF(x)); }
static void vector_fill(double a, N_Vector z) { EACH(z, a); }
static void vector_abs(N_Vector x, N_Vector z) { EACH(z, fabs(OF(x))); }
static void vector_invert(N_Vector x, N_Vector z) { EACH(z, 1 / OF(x)); }

static double vector_norm(N_Vector x, N_Vector w)
{
    double sum = 0;
    for (int i = 0; i < N_STATES; i++) sum += (OF(x) * OF(w)) * (OF(x) * OF(w));
    return sqrt(sum / maximum(N_STATES, 1));
}

static void tune_vector(void)
{
    state->ops->nvlinearsum = vector_sum;
    state->ops->nvscale = vector_scale;
    state->ops->nvconst = vector_fill;
    state->ops->nvabs = vector_abs;
    state->ops->nvinv = vector_invert;
    state->ops->nvwrmsnorm = vector_norm;
}

static int tune_matrix(SUNLinearSolver klu)
{
    SUNLinSol_KLUGetCommon(klu)->scale = -1; /* The first matrix, which fixes the pivots, is nearly I. */
    return CVodeSetLinSysFn(solver, cvode_matrix);
}

#endif

static void start_solver(double rtol, double atol)
{
    SUNContext context;
    SUNContext_Create(0, &context);
    state = N_VMake_Serial(N_STATES, y, context);
    tune_vector();
    /* The absolute tolerance shrinks with states that are small. */
    N_Vector absolute = N_VClone(state);
    double largest = N_VMaxNorm(state) > 0 ? minimum(1, N_VMaxNorm(state)) : 1;
    for (int i = 0; i < N_STATES; i++)
        NV_Ith_S(absolute, i) = atol * (fabs(y[i]) > 1e-10 * largest ? minimum(1, fabs(y[i])) : 1e-3 * largest);
    SUNMatrix matrix = SUNSparseMatrix(N_STATES, N_STATES, N_ENTRIES, CSR_MAT, context);
    lay_out(matrix);
    SUNLinearSolver klu = SUNLinSol_KLU(state, matrix, context);
    solver = CVodeCreate(CV_BDF, context);
    if (SUNLinSol_KLUSetOrdering(klu, 0) || CVodeInit(solver, cvode_rates, t, state)
        || CVodeSVtolerances(solver, rtol, absolute) || CVodeSetLinearSolver(solver, klu, matrix)
        || tune_matrix(klu) || CVodeSetMaxNumSteps(solver, 1000000)
        || CVodeSetMaxErrTestFails(solver, 50) || CVodeSetMaxConvFails(solver, 50))
        fail(2, "CVODE does not take these settings.");
}

static void check_guards(void)
{
    static double found[2 * N_GUARDS + 1];
    static int warned[N_GUARDS + 1];
    guards(load(t), y, &p, found);
    for (int i = 0; i < N_GUARDS; i++) {
        if (found[2 * i] == 0 || warned[i]++) continue;
        fprintf(stderr, "%s: %s (%g at t = %g). %s\n", GUARDS[i].fatal ? "error" : "warning", GUARDS[i].subject,
                found[2 * i + 1], t, GUARDS[i].advice);
        if (GUARDS[i].fatal) exit(2);
    }
}

/* Carries out the events whose triggers have turned true, oldest first, and starts the solver afresh. */
static void restart(void)
{
    static double now[N_EVENTS + 1], fresh[N_EFFECTS + 1], kept[N_EFFECTS + 1];
    long queued[N_EVENTS + 1] = {0}, tickets = 0, steps = 0;
    for (int next = 0; next >= 0;) {
        triggers(load(t), y, &p, now);
        effects(load(t), y, &p, fresh);
        next = -1;
        for (int e = 0; e < N_EVENTS; e++) {
            if (now[e] != 0 && !was_true[e]) {
                queued[e] = ++tickets;
                for (int i = 0; i < N_EFFECTS; i++)
                    if (TARGETS[i].event == e) kept[i] = fresh[i];
            }
            was_true[e] = now[e] != 0;
            if (!was_true[e] && !EVENTS[e].persistent) queued[e] = 0;
            if (queued[e] && (next < 0 || queued[e] < queued[next])) next = e;
        }
        if (next < 0) break;
        if (tickets > 10000 + N_EVENTS) fail(3, "at t = %g, event '%s' recurs without end.", t, EVENTS[next].id);
        queued[next] = 0;
        for (int i = 0; i < N_EFFECTS; i++)
            if (TARGETS[i].event == next) y[TARGETS[i].state] = EVENTS[next].values_from_trigger_time ? kept[i] : fresh[i];
    }
    if (!solver) return;
    CVodeGetNumSteps(solver, &steps);
    steps_taken += steps;
    CVodeReInit(solver, t, state);
}

/* Whether the switches at a time differ from what they were. For those that move, y becomes the state at that time. */
static int differ(double time, int moving, const double *before)
{
    static double after[N_TIMED + N_MOVING + 1];
    if (moving && solver) CVodeGetDky(solver, time, 0, state);
    (moving ? moving_switches : timed_switches)(load(time), y, &p, after);
    for (int i = 0; i < (moving ? N_MOVING : N_TIMED); i++)
        if (after[i] != before[i] && !(isnan(after[i]) && isnan(before[i]))) return 1;
    return 0;
}

/* If the switches change between two times, narrows these to the two neighbouring numbers around the change. */
static int bracket(double *early, double *late, int moving, const double *before)
{
    if (!differ(*late, moving, before)) return 0;
    for (double middle; middle = *early + (*late - *early) / 2, *early < middle && middle < *late;)
        *(differ(middle, moving, before) ? late : early) = middle;
    return differ(*late, moving, before);
}

/* Returns whether it got there without a change of a moving switch. */
static int integrate(double stop)
{
    static double before[N_MOVING + 1];
    if (N_MOVING > 0) moving_switches(load(t), y, &p, before);
    for (long taken = 0; stop - t > 1000 * DBL_EPSILON * stop + 1e-100; taken++) {
        double from = t;
        if (!solver) t = stop;
        else if (taken > 1000000 || (max_step == 0 && CVodeSetStopTime(solver, stop))
                 || CVode(solver, stop, state, &t, N_MOVING > 0 ? CV_ONE_STEP : CV_NORMAL) < 0)
            fail(3, "the solver failed at t = %g%s.", t, frozen ? ", on the way to the steady state" : "");
        if (N_MOVING > 0 && bracket(&from, &t, 1, before)) return 0;
    }
    t = stop;
    return 1;
}

static void advance(double goal)
{
    static double before[N_TIMED + 1];
    for (long restarts = 0; t < goal;) {
        double early = t, late = max_step > 0 ? goal : next_row(goal);
        timed_switches(load(t), y, &p, before);
        int jump = N_TIMED > 0 && bracket(&early, &late, 0, before);
        int reached = integrate(jump ? early : late);
        if (reached) t = late;
        if (jump || !reached) restart();
        if ((restarts += jump || !reached) > 1000000) fail(3, "at t = %g, a switch changes without end.", t);
        if (!frozen) check_guards();
    }
}

/* Runs over ever longer spans until nothing changes. The start values are steady unless a setting was changed. */
static void settle(double rtol, double atol)
{
    static double before[N_STATES + 1];
    int steady = 1;
    rates(0, y, &p, before);
    for (int i = 0; i < N_STATES; i++) steady &= fabs(before[i]) <= 1e-8 * (fabs(y[i]) + 1);
    for (double span = 50; !steady; span *= 1.5) {
        if (span > 1e5) fail(3, "no steady state was found.");
        memcpy(before, y, sizeof y);
        advance(t + span);
        steady = 1;
        for (int i = 0; i < N_STATES; i++) steady &= fabs(y[i] - before[i]) <= 100 * (rtol * fabs(y[i]) + atol);
    }
    t = 0;
    check_guards();
}

static void print_row(int header, int timed)
{
    static double out[N_OUTPUTS + 1];
    outputs(load(t), y, &p, out);
    if (timed) printf(header ? "time" : "%.15g", t);
    for (int i = 0; i < N_OUTPUTS; i++)
        if (header) printf("%s%s", i || timed ? "," : "", OUTPUTS[i].id);
        else printf("%s%.17g", i || timed ? "," : "", out[i]);
    printf("\n");
}

static void begin(void)
{
    set_up(&p, y);
    for (int e = 0; e < N_EVENTS; e++) was_true[e] = EVENTS[e].initially_true;
}

static int run_samples(const char *path)
{
    if (SETTLES) fail(2, "--samples does not find a plant's steady state. Run it once for each row, with --set.");
    read_table(tables, path, 0);
    for (int row = 0; row < tables->rows; row++) {
        for (int i = 1; i < tables->columns; i++) *tables->targets[i] = tables->cells[(size_t)row * tables->columns + i];
        begin();
        restart();
        check_guards();
        if (row == 0) print_row(1, 0);
        print_row(0, 0);
    }
    return fflush(stdout) != 0;
}

static void read_number(const char *name, const char *text, double *value)
{
    if (!parse(text, value)) fail(2, "%s: '%s' is not a number.", name, text);
}

int main(int argc, char **argv)
{
    double duration = NAN, steps = NAN, rtol = @rtol@, atol = NAN, order = 5, setups = 20, jacobians = 50;
    const struct { const char *name; double *value; } numbers[] = {
        {"--duration", &duration}, {"--steps", &steps}, {"--rtol", &rtol}, {"--atol", &atol}, {"--max-order", &order},
        {"--setup-every", &setups}, {"--jacobian-every", &jacobians}, {"--max-step", &max_step}, {NULL, NULL}};
    const char *paths[MOST_TABLES], *samples = NULL;
    int statistics = 0;
    default_settings(&p);
    for (int i = 1; i < argc; i++) {
        char *option = argv[i], *value = argv[i + 1], *sign = value ? strrchr(value, '=') : NULL;
        int n = 0;
        while (numbers[n].name && strcmp(option, numbers[n].name)) n++;
        if (!strcmp(option, "--help")) return fputs(USAGE, stdout) < 0;
        if (!strcmp(option, "--statistics")) { statistics = 1; continue; }
        if (!argv[++i]) fail(2, "%s needs a value, or is no option. See --help.", option);
        if (numbers[n].name) read_number(option, value, numbers[n].value);
        else if (!strcmp(option, "--input") && n_tables < MOST_TABLES) paths[n_tables++] = value;
        else if (!strcmp(option, "--samples")) samples = value;
        else if (!strcmp(option, "--set") && sign) {
            *sign = 0;
            const struct setting *s = with_id(value) ? with_id(value) : with_header(value);
            if (!s) fail(2, "'%s' is not among the settings.", value);
            read_number(value, sign + 1, member(&p, s));
        } else fail(2, "%s %s is not understood. See --help.", option, value);
    }
    if (samples && n_tables) fail(2, "give --samples or --input, not both.");
    if (samples) return run_samples(samples);
    for (int i = 0; i < n_tables; i++) read_table(tables + i, paths[i], 1);
    if (isnan(steps)) steps = n_tables && isnan(duration) ? tables->rows - 1 : 100;
    if (isnan(duration)) duration = n_tables ? time_of(tables, tables->rows - 1) : SETTLES || N_STATES == 0 ? 0 : 1;
    if (isnan(atol)) atol = rtol * (@atol@ / @rtol@);
    if (duration < 0 || steps < 1 || steps != floor(steps) || rtol <= 0 || atol <= 0 || max_step < 0)
        fail(2, "--duration, --rtol and --atol must be above 0, and --steps a whole number from 1.");
    for (struct table *table = tables; table < tables + n_tables; table++) {
        double first = time_of(table, 0), last = time_of(table, table->rows - 1);
        /* The last row counts for one more interval. */
        if (2 * first > time_of(table, 1) || last + 1.001 * (last - time_of(table, table->rows - 2)) < duration)
            fail(2, "%s covers %g to %g, but the run 0 to %g.", paths[table - tables], first, last, duration);
    }
    if (N_MOVING > 0) max_step = 0;
    begin();
    if (N_STATES > 0) start_solver(rtol, atol);
    if ((frozen = SETTLES)) {
        restart();
        settle(rtol, atol);
        frozen = 0;
    }
    restart();
    check_guards();
    if (solver && (CVodeSetMaxOrd(solver, (int)order) || CVodeSetLSetupFrequency(solver, (long)setups)
                   || CVodeSetJacEvalFrequency(solver, (long)jacobians)
                   || CVodeSetMaxStep(solver, max_step)))
        fail(2, "CVODE does not take these settings.");
    print_row(1, 1);
    print_row(0, 1);
    steps_taken = 0;
    clock_t spent = 0;
    for (long k = 1; k <= steps && duration > 0; k++) {
        clock_t started = clock();
        advance(duration * k / steps);
        spent += clock() - started;
        print_row(0, 1);
    }
    restart();
    if (statistics) fprintf(stderr, "seconds=%g steps=%ld\n", (double)spent / CLOCKS_PER_SEC, steps_taken);
    return fflush(stdout) != 0;
}

#endif
