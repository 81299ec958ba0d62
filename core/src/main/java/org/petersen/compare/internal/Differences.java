package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.compare.Diff;
import org.petersen.compare.Difference;
import org.petersen.compare.Difference.Site;
import org.petersen.internal.Names;

/** Collects differences and notes. Those that read the same but for their subject become one. */
final class Differences {
    private static final Pattern OPENING = Pattern.compile("the \\w+ of ");

    private final Map<Wording, Entry> entries = new LinkedHashMap<>();

    /** A message is the lead, the list of subjects and the tail. A lead may end in "process|processes ". */
    private record Wording(boolean note, String kind, String lead, String tail) {}

    /** The subjects and sites under one wording. */
    static final class Entry {
        private final Set<String> subjects = new LinkedHashSet<>();
        private final List<Site> first = new ArrayList<>();
        private final List<Site> second = new ArrayList<>();

        void at(Site inFirst, Site inSecond) {
            first.add(inFirst);
            second.add(inSecond);
        }

        void at(boolean inFirst, Site site) {
            (inFirst ? first : second).add(site);
        }
    }

    Entry difference(String kind, String message) {
        return difference(kind, message, "", "");
    }

    Entry difference(String kind, String lead, String subject, String tail) {
        return entry(new Wording(false, kind, lead, tail), subject);
    }

    Entry note(String kind, String lead, String subject, String tail) {
        return entry(new Wording(true, kind, lead, tail), subject);
    }

    private Entry entry(Wording wording, String subject) {
        Entry entry = entries.computeIfAbsent(wording, unused -> new Entry());
        entry.subjects.add(subject);
        return entry;
    }

    /** Says "the rate of" once for a run of rates. */
    private static String listed(Collection<String> subjects) {
        List<String> words = new ArrayList<>();
        String last = "";
        for (String subject : subjects) {
            Matcher opening = OPENING.matcher(subject);
            String own = opening.lookingAt() ? opening.group() : "";
            words.add(own.equals(last) ? subject.substring(own.length()) : subject);
            last = own;
        }
        return Names.listed(words);
    }

    static String letter(boolean first) {
        return first ? "A" : "B";
    }

    Diff result() {
        List<Difference> differences = new ArrayList<>();
        List<Difference> notes = new ArrayList<>();
        entries.forEach((wording, entry) -> (wording.note ? notes : differences)
                .add(new Difference(
                        wording.kind,
                        wording.lead.replaceFirst("(\\w+)\\|(\\w+) $", entry.subjects.size() == 1 ? "$1 " : "$2 ")
                                + listed(entry.subjects) + wording.tail + ".",
                        entry.first,
                        entry.second)));
        return new Diff(differences, notes);
    }
}
