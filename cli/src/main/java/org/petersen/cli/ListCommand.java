package org.petersen.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.library.Library;
import org.petersen.model.About;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the models, interfaces and plants of the library.")
final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        List<Map<String, Object>> items = new ArrayList<>();
        TextTable table = new TextTable();
        for (String name : Library.names()) {
            Item item = Library.open(name);
            About about = item.about();
            String kind = item instanceof Model ? "model" : item instanceof Interface ? "interface" : "plant";
            table.row(List.of(name, kind, about.name()));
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
        }
        return Main.FINE;
    }
}
