package org.petersen.tests.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;

/** Random slips in text and in XML. */
record Damage(Random random) {
    private static final List<String> PIECES =
            List.of(("( ) [ ] { } , ; . : ' \" + - * / ^ ** ! % < >= <> = == && || $ # @ _ \\ "
                            + "0 1 99 1,5 1.000 1e999 1e-999 99999999999 e E x n time NaN Infinity INF pi True A1 $B$2:C3 'S'! "
                            + "if( log( ln( root( pow( sqr( SUM( SUMPRODUCT( PI( min( not( xor( piecewise( Piecewise(( delay( minus( "
                            + "² ⁻ ₂ ½ · × − µ ° é \u0301 \u00a0 \u200b \u0000 \n \ud835\udc65 \ud835 ٣ _{ g m3 COD as per H2O")
                    .split(" ", -1));
    private static final List<String> VALUES = List.of(
            "", " ", "0", "-1", "1e308", "NaN", "INF", "true", "false", "time", "0,5", "x y", "2147483648", "0.5");

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String to(String text) {
        StringBuilder damaged = new StringBuilder(text);
        for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
            int from = random.nextInt(damaged.length() + 1);
            int to = Math.min(damaged.length(), from + random.nextInt(4));
            switch (random.nextInt(5)) {
                case 0 -> damaged.replace(from, to, " ");
                case 1 -> damaged.delete(from, to);
                case 2 -> damaged.insert(from, damaged.substring(from, to).repeat(1 + random.nextInt(150)));
                default -> damaged.replace(from, to, any(PIECES));
            }
        }
        return damaged.toString();
    }

    /** One element is dropped, doubled, emptied or exchanged, or gets another text or attribute. */
    Xml to(Xml root) {
        List<Xml> all = root.descendants();
        Xml victim = any(all.subList(1, all.size()));
        Xml other = any(all.subList(1, all.size()));
        List<String> words = all.stream()
                .flatMap(element -> element.attributes().stream())
                .map(Xml.Attribute::value)
                .toList();
        String word = any(random.nextInt(3) == 0 ? VALUES : words);
        List<Xml.Attribute> attributes = new ArrayList<>(victim.attributes());
        int kind = random.nextInt(attributes.isEmpty() ? 5 : 12);
        if (kind >= 5) {
            Xml.Attribute old = attributes.remove(random.nextInt(attributes.size()));
            if (kind > 6) {
                attributes.add(new Xml.Attribute(old.namespace(), old.prefix(), old.name(), word));
            }
        }
        return replaced(
                root,
                victim,
                switch (kind) {
                    case 0 -> List.of();
                    case 1 -> List.of(victim, victim);
                    case 2 -> List.of(victim.withContent(List.of()));
                    case 3 -> List.of(other);
                    case 4 -> List.of(victim.withContent(List.of(new XmlNode.Text(word))));
                    default -> List.of(victim.withAttributes(attributes));
                });
    }

    private static Xml replaced(Xml parent, Xml victim, List<Xml> replacements) {
        List<XmlNode> content = new ArrayList<>();
        for (XmlNode node : parent.content()) {
            if (node == victim) {
                content.addAll(replacements);
            } else {
                content.add(node instanceof Xml child ? replaced(child, victim, replacements) : node);
            }
        }
        return parent.withContent(content);
    }
}
