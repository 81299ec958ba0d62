/* Written by Petersen. */
@heading@

/* Build it with SUNDIALS 6 and SuiteSparse, and run it with --help:
 *
 *     gcc -O2 FILE.c -I/usr/include/suitesparse -lsundials_cvode -lsundials_sunlinsolklu -lm
 *
 * With -DNO_DRIVER it is the equations alone, and needs only -lm. */

#include <math.h>
#include <stddef.h>

/* The settings, and the constants that set_up derives from them. */
struct values {
    double
@members@
    end_of_values_;
};

#define AT(member) offsetof(struct values, member)

/* Change values here, or with --set. A table can drive an INPUT. One that gives a FEED must give each that is not 0.
 * The last entry is the other headers under which a table may give it. */
const struct setting {
    const char *id;
    double value;
    size_t place;
    enum { FIXED, INPUT, FEED } kind;
    const char *headers;
} SETTINGS[] = {
@settings@
    {NULL, 0, 0, FIXED, NULL}
};

/* The elements of y. */
const struct name { const char *id; } STATES[] = {
@states@
    {NULL}
};

/* The elements of what outputs gives. */
const struct name OUTPUTS[] = {
@columns@
    {NULL}
};

/* Unlike fmin and fmax, these pass NaN on. */
static inline double minimum(double a, double b) { return a < b || a != a ? a : b; }
static inline double maximum(double a, double b) { return a > b || a != a ? a : b; }
static inline double quotient(double a, double b) { return rint((a - fmod(a, b)) / b); }
static inline double factorial(double x) { return x < 0 && x == floor(x) ? NAN : tgamma(x + 1); }

static inline double *member(struct values *p, const struct setting *setting)
{
    return (double *)((char *)p + setting->place);
}

void default_settings(struct values *p)
{
    for (const struct setting *setting = SETTINGS; setting->id; setting++)
        *member(p, setting) = setting->value;
}

/* Works out the constants and the states at the start. Call it after any change to a setting that is FIXED. */
void set_up(struct values *p, double *y)
{
@set-up@
}

/* The right-hand side. */
void rates(double t, const double *restrict y, const struct values *restrict p, double *restrict dydt)
{
@rates@
}

void outputs(double t, const double *y, const struct values *p, double *out)
{
@outputs@
}

/* Conditions under which the equations no longer hold. */
const struct guard { int fatal; const char *subject, *advice; } GUARDS[] = {
@guard-table@
    {0, NULL, NULL}
};

/* For each guard: whether it is violated, and the value that it is about. */
void guards(double t, const double *y, const struct values *p, double *out)
{
@guards@
}

/* Events, with the meaning that SBML gives them. */
const struct event { const char *id; int initially_true, persistent, values_from_trigger_time; } EVENTS[] = {
@event-table@
    {NULL, 0, 0, 0}
};

/* Where each element of what effects gives belongs. */
const struct target { int event, state; } TARGETS[] = {
@targets@
    {-1, 0}
};

void triggers(double t, const double *y, const struct values *p, double *out)
{
@triggers@
}

void effects(double t, const double *y, const struct values *p, double *out)
{
@effects@
}

/* A solver should start afresh wherever one of these changes. They use no state that moves. */
void timed_switches(double t, const double *y, const struct values *p, double *out)
{
@timed@
}

/* The same, for the parts of triggers that do. */
void moving_switches(double t, const double *y, const struct values *p, double *out)
{
@moving@
}

/* The exact Jacobian, in compressed rows. */
const int ROW_STARTS[] = {
@row-starts@
};

const int COLUMNS[] = {
@jacobian-columns@
    -1
};

void jacobian(double t, const double *restrict y, const struct values *restrict p, double *restrict J)
{
@jacobian@
}

enum {
    N_STATES = @rates-count@,
    N_OUTPUTS = @outputs-count@,
    N_GUARDS = @guards-count@ / 2,
    N_EVENTS = @triggers-count@,
    N_EFFECTS = @effects-count@,
    N_TIMED = @timed-count@,
    N_MOVING = @moving-count@,
    N_ENTRIES = @jacobian-count@,
    SETTLES = @settles@
};

