class Failure(Exception):
    """Its arguments are the exit code and the message."""


def warn(message):
    print("warning:", message, file=sys.stderr)


def find(name):
    rows = [row for row in SETTINGS if name and name in row[4].split(",")] + [row for row in SETTINGS if row[0] == name]
    return rows[0] if rows else None


def read_table(path, p, timed):
    """The times, or None, and the columns by their names in p."""
    try:
        with (gzip.open if path.endswith(".gz") else open)(path, "rt", encoding="utf-8-sig", newline="") as file:
            header, *rows = [row for row in csv.reader(file) if row]
        if any(len(row) != len(header) for row in rows) or len(rows) < 1 + timed:
            raise ValueError("it has too few rows, or rows of different lengths")
        times, columns, feeds = None, {}, not timed
        for name, *cells in zip(map(str.strip, header), *rows):
            setting = find(name)
            if not setting and not (timed and name in ("time", "t")):
                warn(f"{path}: the column '{name}' is not used.")
                continue
            values = np.array(cells, dtype=number)
            if not np.isfinite(values).all():
                raise ValueError(f"the column '{name}' is not finite")
            if timed and name in ("time", "t"):
                times = values
            elif (timed and setting[3] == FIXED) or setting[2] in columns:
                raise ValueError(f"'{setting[0]}' is not an input, or is given twice")
            else:
                columns[setting[2]] = values
                feeds |= setting[3] == FEED
        if timed and (times is None or (np.diff(times) <= 0).any()):
            raise ValueError("there is no column 'time' that rises")
        if not columns:
            raise ValueError("no column means anything here")
        for label, _, name, kind, _ in SETTINGS:
            if feeds and kind == FEED and getattr(p, name) != 0 and name not in columns:
                raise ValueError(f"there is no column for '{label}'")
        return times, columns
    except (OSError, ValueError, EOFError, csv.Error) as error:
        raise Failure(2, f"{path}: {error}.") from error


