class Failure(Exception):
    """Its arguments are the exit code and the message."""


def warn(message):
    print("warning:", message, file=sys.stderr)


def with_id(name):
    return next((row for row in SETTINGS if row[0] == name), None)


def with_header(name):
    return next((row for row in SETTINGS if name and name in row[4].split(",")), with_id(name))


def read_cells(path):
    """The separator, the header, and the other rows by the numbers of their lines."""
    with (gzip.open if path.endswith(".gz") else open)(path, "rt", encoding="utf-8-sig", errors="replace") as file:
        lines = file.read().split("\n")
    separator = max(",;\t", key=lines[0].count)
    header, *rows = [next(csv.reader([line], delimiter=separator)) for line in lines]
    return separator, header, {n + 1: rows[n - 1] for n in range(1, len(lines)) if lines[n].strip(" \t,;")}


def read_header(header, p, timed, path):
    """The place of the time, under None, and of each setting, under its name in p."""
    places, feeds = {}, not timed
    for place, name in enumerate(cell.strip(' \t"') for cell in header):
        setting = ("time", 0, None, INPUT) if timed and name in ("time", "Time", "t") else with_header(name)
        if not setting:
            if name:
                warn(f"{path}: the column '{name}' is not used.")
        elif timed and setting[3] == FIXED:
            raise ValueError(f"'{setting[0]}' is not an input")
        elif setting[2] in places:
            raise ValueError(f"'{setting[0]}' is given twice")
        else:
            places[setting[2]] = place
            feeds |= setting[3] == FEED
    if (timed and None not in places) or not any(places):
        missing = "'time'" if timed and None not in places else "that means anything here"
        raise ValueError(f"there is no column {missing}. The first line must name the columns, without units,"
                         " between commas, semicolons or tabs")
    for label, _, name, kind, _ in SETTINGS:
        if feeds and kind == FEED and getattr(p, name) != 0 and name not in places:
            raise ValueError(f"there is no column for '{label}'")
    return places


def read_number(cell, line, separator):
    try:
        value = float(cell.replace(",", ".") if separator == ";" else cell)
    except ValueError:
        value = np.nan
    if not abs(value) < np.inf:
        raise ValueError(f"'{cell}' in line {line} is not a number")
    return value


def read_table(path, p, timed):
    """The times, or None, and the columns by their names in p."""
    try:
        separator, header, rows = read_cells(path)
        places = read_header(header, p, timed, path)
        for line, row in rows.items():
            if len(row) != len(header):
                raise ValueError(f"line {line} does not have {len(header)} cells")
        if separator == ";" and {".", ","} <= {c for row in rows.values() for i in places.values() for c in row[i]}:
            raise ValueError("its numbers have both points and commas, and one of these may mark thousands")
        if len(rows) < 1 + timed:
            raise ValueError("it has too few rows")
        columns = {name: np.array([read_number(row[place], line, separator) for line, row in rows.items()])
                   for name, place in places.items()}
        times = columns.pop(None, None)
        if timed and (np.diff(times) <= 0).any():
            raise ValueError(f"the time does not rise in line {list(rows)[1 + np.argmax(np.diff(times) <= 0)]}")
        return times, columns
    except (OSError, ValueError, EOFError, csv.Error) as error:
        raise Failure(2, f"{path}: {error}.") from error


