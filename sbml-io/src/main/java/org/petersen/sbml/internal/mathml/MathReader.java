package org.petersen.sbml.internal.mathml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlFunction;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/** Reads SBML's subset of MathML. A failure names the line. */
public final class MathReader {
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");

    private MathReader() {}

    /** The formula in a {@code math} element, or empty if it holds none. */
    public static Optional<Expr> read(Xml math) {
        return top(math).map(MathReader::node);
    }

    /** The function with the {@code lambda} in a {@code math} element. */
    public static SbmlFunction function(Meta meta, Optional<Xml> math) {
        Optional<Xml> top = math.flatMap(MathReader::top).map(MathReader::bare);
        if (top.isEmpty()) {
            return new SbmlFunction(meta, List.of(), Optional.empty());
        }
        Xml lambda = top.get();
        List<String> arguments = lambda.children("bvar").stream()
                .map(bvar -> name(bare(only(bvar))))
                .toList();
        List<Xml> parts = parts(lambda);
        if (!lambda.name().equals("lambda")
                || parts.size() > arguments.size() + 1
                || Set.copyOf(arguments).size() < arguments.size()) {
            throw lambda.error(
                    "the function '" + meta.id() + "' must be a <lambda> of distinct <bvar> elements and one formula.");
        }
        return new SbmlFunction(
                meta,
                arguments,
                parts.stream().skip(arguments.size()).findFirst().map(MathReader::node));
    }

    /** The annotations that {@code semantics} elements add to a formula. */
    public static List<Xml> semantics(Xml math) {
        return math.descendants().stream()
                .filter(element -> element.is(MathMl.NAMESPACE, "semantics"))
                .flatMap(element -> element.children().stream().skip(1))
                .map(Xml::verbatim)
                .toList();
    }

    private static Optional<Xml> top(Xml math) {
        if (!math.is(MathMl.NAMESPACE, "math")) {
            throw math.error("a formula must be a <math> element with xmlns=\"" + MathMl.NAMESPACE + "\".");
        }
        return parts(math).isEmpty() ? Optional.empty() : Optional.of(only(math));
    }

    private static Xml bare(Xml element) {
        return element.name().equals("semantics") && !element.children().isEmpty()
                ? bare(element.children().get(0))
                : element;
    }

    private static List<Xml> parts(Xml element) {
        if (!element.text().isEmpty()) {
            throw element.error("<" + element.name() + "> holds the loose text '" + element.text()
                    + "'. Write names in <ci> and numbers in <cn>.");
        }
        return element.children();
    }

    private static Xml only(Xml element) {
        List<Xml> parts = parts(element);
        if (parts.size() != 1) {
            throw element.error("<" + element.name() + "> must hold one formula, not " + parts.size() + ".");
        }
        return parts.get(0);
    }

    private static Expr node(Xml wrapped) {
        Xml element = bare(wrapped);
        return switch (element.name()) {
            case "ci" -> Expr.symbol(name(element));
            case "cn" -> number(element);
            case "apply" -> apply(element);
            case "piecewise" -> piecewise(element);
            case "csymbol" ->
                switch (symbol(element)) {
                    case "time" -> Expr.TIME;
                    case "avogadro" -> Expr.number(MathMl.AVOGADRO);
                    default -> throw unknownSymbol(element);
                };
            default ->
                Expr.number(Optional.ofNullable(MathMl.CONSTANTS.get(element.name()))
                        .orElseThrow(() -> element.error("<" + element.name() + "> is not a value in SBML's MathML.")));
        };
    }

    private static String name(Xml ci) {
        if (!Ids.isValid(ci.text()) || !ci.children().isEmpty()) {
            throw ci.error("<ci> holds '" + ci.text() + "', which is not an id.");
        }
        return ci.text();
    }

    private static String symbol(Xml csymbol) {
        return csymbol.get("definitionURL").replace(MathMl.SYMBOLS, "");
    }

    private static InputException unknownSymbol(Xml csymbol) {
        return csymbol.error("the csymbol '" + csymbol.get("definitionURL") + "' is not supported here.");
    }

    private static Expr apply(Xml apply) {
        List<Xml> parts = parts(apply);
        if (parts.isEmpty()) {
            throw apply.error("<apply> is empty.");
        }
        Xml head = bare(parts.get(0));
        String qualifier = head.name().equals("root") ? "degree" : head.name().equals("log") ? "logbase" : "";
        Optional<Expr> qualified = Optional.empty();
        List<Expr> args = new ArrayList<>();
        for (Xml part : parts.subList(1, parts.size())) {
            if (part.name().equals(qualifier) && qualified.isEmpty()) {
                qualified = Optional.of(node(only(part)));
            } else {
                args.add(node(part));
            }
        }
        if (head.name().equals("ci")) {
            return Expr.call(name(head), args);
        }
        if (head.name().equals("csymbol") && !List.of("delay", "rateOf").contains(symbol(head))) {
            throw unknownSymbol(head);
        }
        try {
            return operation(head, qualified, args);
        } catch (InputException e) {
            throw e.at("line " + apply.line());
        }
    }

    private static Expr operation(Xml head, Optional<Expr> qualifier, List<Expr> args) {
        String name = head.name();
        if (name.equals("csymbol")) {
            boolean delay = symbol(head).equals("delay");
            return Expr.call(
                    delay ? MathMl.DELAY : MathMl.RATE_OF,
                    List.of(Operators.exactly(delay ? 2 : 1, symbol(head), args)));
        }
        if (!Operators.exists(name) || !head.children().isEmpty()) {
            throw new InputException(
                    "<apply> must start with an empty operator of SBML's MathML, such as <times/>, not with this <"
                            + name + ">.");
        }
        if (qualifier.isEmpty()) {
            return Operators.apply(name, args);
        }
        Expr x = Operators.exactly(1, name, args)[0];
        return name.equals("root") ? Operators.root(qualifier.get(), x) : Operators.log(qualifier.get(), x);
    }

    private static Expr piecewise(Xml piecewise) {
        List<Expr> pieces = new ArrayList<>();
        List<Expr> otherwise = new ArrayList<>();
        for (Xml part : parts(piecewise)) {
            if (part.name().equals("otherwise") && otherwise.isEmpty()) {
                otherwise.add(node(only(part)));
            } else if (part.name().equals("piece") && parts(part).size() == 2) {
                pieces.add(node(part.children().get(0)));
                pieces.add(node(part.children().get(1)));
            } else {
                throw part.error(
                        "<piecewise> holds <piece> elements, each with a value and a condition, and at most one <otherwise>.");
            }
        }
        pieces.addAll(otherwise);
        return Operators.piecewise(pieces);
    }

    private static Expr number(Xml cn) {
        String unit = cn.attributes().stream()
                .filter(a -> a.name().equals("units"))
                .map(a -> a.value().strip())
                .findFirst()
                .orElse("");
        List<XmlNode> content = cn.content().stream()
                .map(node -> node instanceof Xml child ? new XmlNode.Text("<" + child.name() + ">") : node)
                .toList();
        List<String> parts = Stream.of(cn.withContent(content).text().split("<sep>", -1))
                .map(String::strip)
                .toList();
        String type = cn.get("type").isEmpty() ? "real" : cn.get("type");
        if (!List.of("", "10").contains(cn.get("base"))) {
            throw cn.error("<cn> has a base other than 10, which SBML does not allow.");
        }
        if (parts.size() == 2 && type.equals("rational")) {
            return Expr.of(
                    Op.DIV,
                    Expr.number(decimal(cn, parts.get(0)), unit),
                    Expr.number(decimal(cn, parts.get(1)), unit.isEmpty() ? "" : "dimensionless"));
        }
        if (parts.size() == 2
                && type.equals("e-notation")
                && INTEGER.matcher(parts.get(1)).matches()) {
            // Parsed as one number, since a product would be rounded twice.
            boolean twice = parts.get(0).toLowerCase(Locale.ROOT).contains("e");
            return Expr.number(
                    twice
                            ? decimal(cn, parts.get(0)) * decimal(cn, "1e" + parts.get(1))
                            : decimal(cn, parts.get(0) + "e" + parts.get(1)),
                    unit);
        }
        if (parts.size() == 1
                && (type.equals("real")
                        || (type.equals("integer")
                                && INTEGER.matcher(parts.get(0)).matches()))) {
            return Expr.number(decimal(cn, parts.get(0)), unit);
        }
        throw cn.error("<cn> holds '" + String.join("<sep/>", parts) + "', which is not a number of the type '" + type
                + "' in SBML.");
    }

    private static double decimal(Xml cn, String text) {
        return switch (text) {
            case "INF" -> Double.POSITIVE_INFINITY;
            case "-INF" -> Double.NEGATIVE_INFINITY;
            case "NaN" -> Double.NaN;
            default ->
                Numbers.parse(text)
                        .orElseThrow(() -> cn.error(
                                "<cn> holds '" + text + "'. Write a finite number with a decimal point, as in 0.67."));
        };
    }
}
