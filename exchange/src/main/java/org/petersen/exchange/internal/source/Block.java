package org.petersen.exchange.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.petersen.exchange.internal.source.Notation.Text;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.system.Variable;

/**
 * The statements of one function. A named quantity or a repeated part is declared before its first use, even if only one
 * branch needs it: no operation fails in any of the languages, and an unused NaN does no harm.
 */
final class Block {
    /** MATLAB nests 32 brackets, and Python's compiler recurses along a sum. */
    private static final int DEEPEST = 10;

    private static final int LARGEST = 60;
    private static final int WORTH_A_NAME = 2;

    private final Program program;
    private final Vocabulary vocabulary;
    private final Language language;
    private final Notation notation;
    private final Identifiers temporaries;
    private final Map<Expr, Text> written = new HashMap<>();
    private final Map<Expr, Integer> uses = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    /** For these formulas. Only the set-up works out the constants. */
    Block(Program program, Vocabulary vocabulary, Language language, Collection<Expr> formulas, boolean setUp) {
        this.program = program;
        this.vocabulary = vocabulary;
        this.language = language;
        notation = new Notation(language);
        temporaries = vocabulary.identifiers.inner();
        written.put(Expr.TIME, Text.atom("t", false));
        vocabulary.members.forEach((node, name) -> {
            if (!setUp || node.op() == Op.SYMBOL) {
                written.put(node, Text.atom(language.member(name), false));
            }
        });
        formulas.forEach(formula -> uses.merge(formula, 1, Integer::sum));
        for (List<Expr> group : Dependencies.groups(formulas, this::operands)) {
            operands(group.get(0)).forEach(arg -> uses.merge(arg, 1, Integer::sum));
        }
        for (int place = 0; place < program.states.size(); place++) {
            Expr state = Expr.symbol(program.states.get(place).id());
            if (uses.containsKey(state)) {
                Text element = Text.atom(language.element("y", place), false);
                written.put(state, declare(Ordered.get(vocabulary.locals, state), element, ""));
            }
        }
    }

    private List<Expr> operands(Expr node) {
        return written.containsKey(node) ? List.of() : node.args();
    }

    /** Parts without a name are named after the {@code user}. */
    void assign(String target, Expr formula, String user, String remark) {
        add(target, notation.number(text(formula, user)).code(), remark);
    }

    Text text(Expr formula, String user) {
        return Graph.fold(formula, written, (node, args) -> place(node, notation.write(node, args), user));
    }

    private Text place(Expr node, Text text, String user) {
        Variable variable = program.names.get(node);
        String remark = variable == null ? "" : vocabulary.describe(variable);
        String member = vocabulary.members.get(node);
        if (member != null) {
            add(language.member(member), notation.number(text).code(), remark);
            return Text.atom(language.member(member), false);
        }
        String local = vocabulary.locals.get(node);
        if (local != null) {
            return declare(local, text, remark);
        }
        boolean costly = text.size() >= WORTH_A_NAME || node.op() == Op.POW || node.op() == Op.EXP;
        if ((costly && uses.getOrDefault(node, 0) > 1) || text.depth() >= DEEPEST || text.size() >= LARGEST) {
            return declare(temporaries.part(user, "term"), text, "");
        }
        return text;
    }

    private Text declare(String name, Text text, String remark) {
        add(language.local(name, text.truth()), text.code(), remark);
        return Text.atom(name, text.truth());
    }

    private void add(String target, String code, String remark) {
        String statement = language.assignment(target, Texts.lines(code));
        lines.add("    " + statement + (remark.isEmpty() ? "" : "  " + language.comment(Texts.flat(remark))));
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
