package org.petersen.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.library.Library;
import org.petersen.model.About;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import picocli.CommandLine.Command;

@Command(
        name = "list",
        description = "List the models, interfaces and plants of the library, with their reservations.",
        footer = "%nExample: petersen list")
final class ListCommand extends Subcommand {
    private static final Pattern SENTENCE_END = Pattern.compile("\\.(?= [A-Z])");

    @Override
    public Integer call() {
        List<Map<String, Object>> items = new ArrayList<>();
        TextTable table = new TextTable();
        for (String name : Library.names()) {
            Item item = Library.open(name);
            About about = item.about();
            String kind = item instanceof Model ? "model" : item instanceof Interface ? "interface" : "plant";
            table.row(List.of(name, kind, about.name()));
            if (!about.reservations().isEmpty()) {
                table.row(List.of("", "", "  " + briefly(about.reservations())));
            }
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", name);
            entry.put("kind", kind);
            entry.put("title", about.name());
            entry.put("description", about.description());
            entry.put("version", about.version());
            entry.put("citations", about.citations());
            entry.put("reservations", about.reservations());
            items.add(entry);
        }
        if (json) {
            out().print(JsonText.of(Map.of("items", items)));
        } else {
            table.print(out());
            out().println();
            out().println("Under each title is its first reservation. 'list --json' and 'doc' give them all in full.");
        }
        return Main.FINE;
    }

    /** The library puts the weightiest reservation first, and its gist in the first sentence. */
    private static String briefly(List<String> reservations) {
        String first = reservations.get(0);
        Matcher end = SENTENCE_END.matcher(first);
        String gist = end.find() ? first.substring(0, end.end()) : first;
        return reservations.size() == 1 ? gist : gist + " (+" + (reservations.size() - 1) + ")";
    }
}
