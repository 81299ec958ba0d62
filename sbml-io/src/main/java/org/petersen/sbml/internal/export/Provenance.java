package org.petersen.sbml.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.internal.Numbers;
import org.petersen.model.About;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.system.TimeSeries;

/** The notes of an exported plant: where it came from, and how to use it. They hold no date and no folder. */
final class Provenance {
    private static final String XHTML = "http://www.w3.org/1999/xhtml";

    private Provenance() {}

    static Xml paragraph(String text) {
        return Xml.of(XHTML, "p").addText(text);
    }

    static List<Xml> notes(Plant plant, Optional<Influent> influent, List<String> warnings) {
        About about = plant.about();
        List<String> lines = new ArrayList<>();
        lines.add(about.description());
        lines.add("Written by Petersen from the plant " + title(about) + ". Changes belong in the plant file, from"
                + " which this one can be written again.");
        lines.add("Time is in days. Each state is a parameter with a rate rule, and starts at the steady state on the"
                + " plant's constant influent. Constant parameters are settings and model parameters, and may be"
                + " changed. A name begins with the quantity's id in the plant.");
        lines.add(influent.map(Provenance::table).orElse("The influent is constant."));
        credit(about, lines);
        Stream.concat(
                        plant.models().values().stream().map(Model::about),
                        plant.units().values().stream()
                                .flatMap(unit -> unit.conversion().stream())
                                .map(Item::about))
                .forEach(part -> {
                    lines.add("It uses " + title(part) + ".");
                    credit(part, lines);
                });
        warnings.forEach(warning -> lines.add("Warning: " + warning.replace(about.source() + ": ", "")));
        return lines.stream()
                .filter(line -> !line.isBlank())
                .distinct()
                .map(Provenance::paragraph)
                .toList();
    }

    private static String table(Influent influent) {
        TimeSeries series = influent.series();
        return "The influent is the table " + fileName(influent.source()) + ", " + series.rows() + " rows from day "
                + Numbers.rounded(series.time(0)) + " to day " + Numbers.rounded(series.time(series.rows() - 1))
                + ". It is linear between rows and held beyond the ends. There is no run-in.";
    }

    private static void credit(About about, List<String> lines) {
        about.citations().forEach(citation -> lines.add("Source: " + citation));
        about.reservations().forEach(reservation -> lines.add("Reservation: " + reservation));
    }

    private static String title(About about) {
        return "'" + about.id() + "'" + (about.version().isEmpty() ? "" : ", version " + about.version())
                + (about.name().isEmpty() ? "" : " (" + about.name() + ")");
    }

    private static String fileName(String source) {
        return source.replaceFirst(".*[/\\\\]", "");
    }
}
