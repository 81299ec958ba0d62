package org.petersen.tests.reports;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.petersen.html.internal.Renderer;
import org.petersen.html.internal.Tag;
import org.petersen.html.internal.plant.PlantXml;
import org.petersen.plant.Plant;
import org.petersen.tests.Browser;
import org.petersen.tests.Cli;

/** A flowsheet as Chromium draws it, with the real extent of each symbol and text. */
record Drawing(
        Rectangle2D sheet, Map<String, Rectangle2D> symbols, Map<String, List<Rectangle2D>> texts, List<Line> lines) {
    private static final Renderer RENDERER = new Renderer(List.of());
    private static final String MEASURE = """
            (() => {
              const svg = document.querySelector('.flowsheet svg');
              const box = e => {
                const r = e.getBBox(), m = svg.getScreenCTM().inverse().multiply(e.getScreenCTM());
                return [r.x * m.a + m.e, r.y + m.f, (r.x + r.width) * m.a + m.e, r.y + r.height + m.f];
              };
              const v = svg.viewBox.baseVal, title = e => e.querySelector('title').textContent;
              return {
                sheet: [v.x, v.y, v.x + v.width, v.y + v.height],
                nodes: [...svg.querySelectorAll('.node')].map(n => ({id: title(n).split(':')[0],
                  symbol: box(n.querySelector('.shape')), texts: [...n.querySelectorAll('text')].map(box)})),
                lines: [...svg.querySelectorAll('.line')].map(l => ({ends: title(l).split(' → '), kind: l.classList[1],
                  path: l.querySelector('.course').getAttribute('d')}))};
            })()""";

    /** @param pieces its straight parts; it has a gap where it passes under another */
    record Line(String from, String to, String kind, List<Line2D> pieces, int gaps) {
        Point2D start() {
            return pieces.get(0).getP1();
        }

        Point2D end() {
            return pieces.get(pieces.size() - 1).getP2();
        }

        boolean passes(Point2D point, double within) {
            return pieces.stream().anyMatch(piece -> piece.ptSegDist(point) <= within);
        }
    }

    static String page(Plant plant) {
        Tag report = new Tag("report").set("name", plant.about().id());
        report.add(PlantXml.unlinked(plant));
        return RENDERER.page("plant", report);
    }

    static Drawing of(Plant plant, Path folder) {
        JsonNode measured =
                Browser.open(Cli.write(folder, "plant.html", page(plant))).evaluate(MEASURE);
        Drawing drawing = new Drawing(
                box(measured.get("sheet")), new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
        for (JsonNode node : measured.get("nodes")) {
            List<Rectangle2D> texts = new ArrayList<>();
            node.get("texts").forEach(text -> texts.add(box(text)));
            drawing.symbols.put(node.get("id").asText(), box(node.get("symbol")));
            drawing.texts.put(node.get("id").asText(), texts);
        }
        measured.get("lines").forEach(line -> drawing.lines.add(line(line)));
        return drawing;
    }

    private static Rectangle2D box(JsonNode corners) {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(
                corners.get(0).asDouble(),
                corners.get(1).asDouble(),
                corners.get(2).asDouble(),
                corners.get(3).asDouble());
        return box;
    }

    private static Line line(JsonNode line) {
        List<Line2D> pieces = new ArrayList<>();
        Matcher step = Pattern.compile("([ML])(-?\\d+) (-?\\d+)")
                .matcher(line.get("path").asText());
        int moves = 0;
        for (Point2D last = null; step.find(); ) {
            Point2D point = new Point2D.Double(Double.parseDouble(step.group(2)), Double.parseDouble(step.group(3)));
            if (step.group(1).equals("L")) {
                pieces.add(new Line2D.Double(last, point));
            } else {
                moves++;
            }
            last = point;
        }
        return new Line(
                line.at("/ends/0").asText(),
                line.at("/ends/1").asText(),
                line.get("kind").asText(),
                pieces,
                moves - 1);
    }

    /** The symbol and the texts of a unit. */
    List<Rectangle2D> boxes(String id) {
        return Stream.concat(Stream.of(symbols.get(id)), texts.get(id).stream()).toList();
    }

    /** As "from to", for each line of a kind. */
    List<String> joined(String kind) {
        return lines.stream()
                .filter(line -> line.kind.matches(kind))
                .map(line -> line.from + " " + line.to)
                .toList();
    }
}
