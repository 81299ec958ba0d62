#ifndef NO_DRIVER

#include <float.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_klu.h>
#include <sunmatrix/sunmatrix_sparse.h>

static const char USAGE[] =
    "Prints the outputs as CSV. A plant starts from its steady state.\n"
    "  --set ID=VALUE    change a setting; repeatable\n"
    "  --input FILE      a CSV table of inputs over time, linear between rows; repeatable\n"
    "  --samples FILE    a CSV table of settings: print the outputs at the start for each row; not for a plant\n"
    "  --duration T      default: to the last row of the first table, or else 0 for a plant and 1 for a model\n"
    "  --steps N         print N + 1 rows; default: as many as that table has, or else 101\n"
    "  --rtol X  --atol X  --max-order N  --setup-every N  --jacobian-every N    for CVODE\n"
    "  --max-step T      step past rows and outputs, by at most T, instead of ending a step on each\n"
    "  --statistics      print the CPU seconds and the steps of the run to standard error\n";

enum { MOST_TABLES = 16, MOST_COLUMNS = 1024, LONGEST_LINE = 1 << 16 };

/* The columns that mean a setting. Each row of cells begins with its time. */
static struct table { int rows, columns, row; double *cells, *targets[MOST_COLUMNS]; } tables[MOST_TABLES];
static int n_tables, frozen, was_true[N_EVENTS + 1];
static struct values p;
static double t, y[N_STATES + 1], max_step;
static long steps_taken;
static void *solver;
static N_Vector state;

static void fail(int code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("\n", stderr);
    exit(code);
}

/* Whether all of a text is a finite number. */
static int parse(const char *text, double *value)
{
    char *end;
    *value = strtod(text, &end);
    return end > text && !*end && isfinite(*value);
}

static const struct setting *with_id(const char *name)
{
    for (const struct setting *s = SETTINGS; s->id; s++)
        if (!strcmp(s->id, name)) return s;
    return NULL;
}

static const struct setting *with_header(const char *name)
{
    size_t n = strlen(name);
    for (const struct setting *s = SETTINGS; n && s->id; s++)
        for (const char *at = s->headers; (at = strstr(at, name)); at++)
            if ((at == s->headers || at[-1] == ',') && (at[n] == ',' || !at[n])) return s;
    return with_id(name);
}

/* Reads up to a line end of any kind. Returns 0 at the end of the file. */
static int read_line(FILE *file, const char *path, char *line)
{
    int n = 0, c;
    while ((c = getc(file)) != EOF && c != '\n' && c != '\r') {
        if (n == LONGEST_LINE - 1) fail(2, "%s: a line is too long.", path);
        line[n++] = (char)c;
    }
    line[n] = 0;
    if (c == '\r' && (c = getc(file)) != '\n') ungetc(c, file);
    return n > 0 || c != EOF;
}

static char separator_of(const char *header)
{
    int commas = 0, semicolons = 0, tabs = 0;
    for (; *header; header++) commas += *header == ',', semicolons += *header == ';', tabs += *header == '\t';
    return commas >= semicolons && commas >= tabs ? ',' : semicolons >= tabs ? ';' : '\t';
}

/* Cuts a line at the separators that are not in quotes, and drops spaces and quotes around each cell. */
static int split(char *line, char separator, char **cells)
{
    int n = 0;
    for (char *next = line; next && n < MOST_COLUMNS;) {
        char *cell = next, *end = next;
        for (int quoted = 0; *end && (quoted || *end != separator); end++) quoted ^= *end == '"';
        next = *end ? end + 1 : NULL;
        while (end > cell && (end[-1] == ' ' || end[-1] == '\t' || end[-1] == '"')) end--;
        *end = 0;
        cells[n++] = cell + strspn(cell, " \t\"");
    }
    return n;
}

static int gives(const struct table *table, const struct setting *s)
{
    for (int i = 1; i < table->columns; i++)
        if (table->targets[i] == member(&p, s)) return 1;
    return 0;
}

/* Finds what each column means. The source is the place in a line of each column that is kept. */
static void read_header(struct table *table, const char *path, int timed, char **cells, int width, int *source)
{
    int feeds = !timed;
    table->columns = 1;
    source[0] = -1;
    for (int i = 0; i < width; i++) {
        const struct setting *s = with_header(cells[i]);
        if (timed && (!strcmp(cells[i], "time") || !strcmp(cells[i], "Time") || !strcmp(cells[i], "t"))) {
            if (source[0] >= 0) fail(2, "%s: 'time' is given twice.", path);
            source[0] = i;
        } else if (!s) {
            if (*cells[i]) fprintf(stderr, "warning: %s: the column '%s' is not used.\n", path, cells[i]);
        } else {
            if (timed && s->kind == FIXED) fail(2, "%s: '%s' is not an input.", path, s->id);
            if (gives(table, s)) fail(2, "%s: '%s' is given twice.", path, s->id);
            feeds |= s->kind == FEED;
            source[table->columns] = i;
            table->targets[table->columns++] = member(&p, s);
        }
    }
    if ((timed && source[0] < 0) || table->columns == 1)
        fail(2, "%s: there is no column %s. The first line must name the columns, without units, between commas,"
                " semicolons or tabs.", path, timed && source[0] < 0 ? "'time'" : "that means anything here");
    for (const struct setting *s = SETTINGS; feeds && s->id; s++)
        if (s->kind == FEED && *member(&p, s) != 0 && !gives(table, s))
            fail(2, "%s: there is no column for '%s'.", path, s->id);
}

static void read_table(struct table *table, const char *path, int timed)
{
    static char line[LONGEST_LINE], *cells[MOST_COLUMNS];
    int source[MOST_COLUMNS], capacity = 0, points = 0, commas = 0;
    FILE *file = fopen(path, "r");
    if (!file || !read_line(file, path, line)) fail(2, "%s: cannot be read.", path);
    char separator = separator_of(line);
    int width = split(line + (strncmp(line, "\357\273\277", 3) ? 0 : 3), separator, cells);
    read_header(table, path, timed, cells, width, source);
    for (int number = 2; read_line(file, path, line); number++) {
        if (!line[strspn(line, " \t,;")]) continue;
        if (split(line, separator, cells) != width) fail(2, "%s: line %d does not have %d cells.", path, number, width);
        if (table->rows == capacity)
            table->cells = realloc(table->cells, (size_t)(capacity += capacity + 64) * table->columns * sizeof(double));
        if (!table->cells) fail(2, "%s: there is not enough memory.", path);
        double *row = table->cells + (size_t)table->rows++ * table->columns;
        for (int i = !timed; i < table->columns; i++) {
            char *cell = cells[source[i]], *comma = separator == ';' ? strchr(cell, ',') : NULL;
            points |= separator == ';' && strchr(cell, '.');
            if ((commas |= comma != NULL) && points)
                fail(2, "%s: its numbers have both points and commas, and one of these may mark thousands.", path);
            if (comma) *comma = '.';
            if (!parse(cell, row + i)) fail(2, "%s: '%s' in line %d is not a number.", path, cell, number);
        }
        if (timed && table->rows > 1 && row[0] <= row[-table->columns])
            fail(2, "%s: the time does not rise in line %d.", path, number);
    }
    if (table->rows < 1 + timed) fail(2, "%s: it has too few rows.", path);
    fclose(file);
}

static double time_of(const struct table *table, int row) { return table->cells[(size_t)row * table->columns]; }

/* Moves to the pair of rows around a time, or to the nearest. */
static int seek(struct table *table, double time)
{
    while (table->row + 2 < table->rows && time_of(table, table->row + 1) <= time) table->row++;
    while (table->row > 0 && time_of(table, table->row) > time) table->row--;
    return table->row;
}

/* Loads the inputs, and returns the time that formulas see. Both stand still on the way to the steady state. */
static double load(double time)
{
    if (frozen) return 0;
    for (struct table *table = tables; table < tables + n_tables; table++) {
        const double *a = table->cells + (size_t)seek(table, time) * table->columns, *b = a + table->columns;
        double part = maximum(0, minimum(1, (time - a[0]) / (b[0] - a[0])));
        for (int i = 1; i < table->columns; i++) *table->targets[i] = a[i] + part * (b[i] - a[i]);
    }
    return time;
}

/* The next row of a table, unless only rounding parts it from now or from the limit. */
static double next_row(double limit)
{
    for (struct table *table = tables; table < tables + n_tables && !frozen; table++) {
        int row = seek(table, t);
        double near = 1e-4 * (time_of(table, row + 1) - time_of(table, row));
        while (row < table->rows && time_of(table, row) <= t + near) row++;
        if (row < table->rows && time_of(table, row) < limit - near) limit = time_of(table, row);
    }
    return limit;
}

