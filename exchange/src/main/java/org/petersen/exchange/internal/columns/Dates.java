package org.petersen.exchange.internal.columns;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times of day as tables have them, read without regard to the machine's locale and time zone. */
final class Dates {
    static final double DAY = 86_400;

    /** Hours ahead of UTC. Only the step to summer time counts, so it does no harm that other zones share these names. */
    private static final Map<String, Integer> ZONES = zones(
            "WET WEST 0, GMT BST 0, CET CEST 1, MEZ MESZ 1, EET EEST 2, AEST AEDT 10, NZST NZDT 12, EST EDT -5, CST CDT -6, MST MDT -7, PST PDT -8");

    private static final String CLOCK =
            "(?<h>\\d{1,6}):(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d{1,9})?))? ?(?<half>[AP]M)?";
    private static final Pattern TIME_OF_DAY = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile(
            "(?<a>\\d{1,4}|[a-z]{3,9})(?<sign>[-/. ])(?<b>\\d{1,2}|[a-z]{3,9}),?\\k<sign>(?<c>\\d{1,4})"
                    + "(?:(?:T|_|,? +)" + CLOCK
                    + " ?(?<zone>Z|UTC|" + String.join("|", ZONES.keySet())
                    + "|(?:UTC|GMT)?(?<zh>[+-]\\d\\d):?(?<zm>\\d\\d)?)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final List<String> MONTHS = List.of(
            "january february march april may june july august september october november december".split(" ", -1));

    private Dates() {}

    /** From the names for winter and for summer, and the hours in winter. */
    private static Map<String, Integer> zones(String list) {
        Map<String, Integer> zones = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String zone : list.split(", ", -1)) {
            String[] words = zone.split(" ", -1);
            zones.put(words[0], Integer.parseInt(words[2]));
            zones.put(words[1], Integer.parseInt(words[2]) + 1);
        }
        return zones;
    }

    /** Where the year, the month and the day stand. */
    enum Order {
        YEAR_FIRST("a", "b", "c"),
        DAY_FIRST("c", "b", "a"),
        MONTH_FIRST("c", "a", "b");

        private final String year;
        private final String month;
        private final String day;

        Order(String year, String month, String day) {
            this.year = year;
            this.month = month;
            this.day = day;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Whether it has the form of a date, be that a day of the calendar or not. */
    static boolean isDate(String cell) {
        Matcher date = DATE.matcher(cell);
        return date.matches()
                && part(date.group("a")) >= 0
                && part(date.group("b")) >= 0
                && (!date.group("sign").equals(" ") || !cell.matches("\\d+ \\d+,? .*"));
    }

    static boolean isClock(String cell) {
        return TIME_OF_DAY.matcher(cell).matches();
    }

    static boolean hasZone(String cell) {
        Matcher date = DATE.matcher(cell);
        return date.matches() && date.group("zone") != null;
    }

    /** The seconds since midnight, or NaN. The hours may run on past 24. */
    static double clock(String cell) {
        Matcher clock = TIME_OF_DAY.matcher(cell);
        return clock.matches() ? seconds(clock) : Double.NaN;
    }

    /** The seconds since 1970, or NaN if the cell is no date in that order. Without a zone it is taken as UTC. */
    static double instant(String cell, Order order) {
        Matcher date = DATE.matcher(cell);
        if (!date.matches() || !fits(date, order)) {
            return Double.NaN;
        }
        int year = Integer.parseInt(date.group(order.year));
        double time = date.group("h") == null ? 0 : seconds(date);
        try {
            LocalDate day = LocalDate.of(
                    date.group(order.year).length() == 4 ? year : year + (year < 70 ? 2000 : 1900),
                    part(date.group(order.month)),
                    Integer.parseInt(date.group(order.day)));
            return time <= DAY ? day.toEpochDay() * DAY + time - offset(date) : Double.NaN;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** Nobody puts the month first between dots, nor a year of two digits first but between dashes. */
    private static boolean fits(Matcher date, Order order) {
        String year = date.group(order.year);
        String day = date.group(order.day);
        String sign = date.group("sign");
        return Character.isDigit(year.charAt(0))
                && Character.isDigit(day.charAt(0))
                && day.length() <= 2
                && (year.length() == 4
                        || (year.length() == 2
                                && (order != Order.YEAR_FIRST
                                        || (sign.equals("-") && date.group("b").length() <= 2))))
                && !(order == Order.MONTH_FIRST && sign.equals("."));
    }

    /** A number, or that of a month with an English name; else -1. */
    private static int part(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        String name = text.toLowerCase(Locale.ROOT);
        return MONTHS.stream()
                .filter(month -> month.startsWith(name))
                .mapToInt(month -> MONTHS.indexOf(month) + 1)
                .findFirst()
                .orElse(-1);
    }

    private static double seconds(Matcher clock) {
        int hours = Integer.parseInt(clock.group("h"));
        if (clock.group("half") != null) {
            if (hours > 12) {
                return Double.NaN;
            }
            hours = hours % 12 + (clock.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        return 3600.0 * hours
                + 60 * Integer.parseInt(clock.group("m"))
                + (clock.group("s") == null
                        ? 0
                        : Double.parseDouble(clock.group("s").replace(',', '.')));
    }

    private static int offset(Matcher date) {
        String hours = date.group("zh");
        int minutes = date.group("zm") == null ? 0 : Integer.parseInt(date.group("zm"));
        if (hours == null) {
            return date.group("zone") == null ? 0 : 3600 * ZONES.getOrDefault(date.group("zone"), 0);
        }
        return 3600 * Integer.parseInt(hours) + (hours.startsWith("-") ? -60 : 60) * minutes;
    }
}
