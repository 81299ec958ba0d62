package org.petersen.sbml.internal.document;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.petersen.internal.Names;
import org.petersen.sbml.internal.xml.Grammar;

/** Hands out valid SBML ids that are not yet taken. */
public final class Ids {
    private final Set<String> taken;

    public Ids(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** Avoids all ids of a model, those of its local parameters too. */
    public static Ids of(SbmlModel model) {
        Ids ids = new Ids(SbmlElement.byId(model.elements()).keySet());
        ids.taken.add(model.id());
        model.reactions().forEach(reaction -> reaction.localParameters().forEach(local -> ids.taken.add(local.id())));
        return ids;
    }

    public static boolean isValid(String id) {
        return Grammar.conforms(id, "id");
    }

    /** The wish itself if it is valid and free, and else something like it. */
    public String fresh(String wish) {
        return Names.claim(isValid(wish) ? wish : spelled(wish), taken);
    }

    private static String spelled(String wish) {
        StringBuilder id = new StringBuilder();
        Normalizer.normalize(wish, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .codePoints()
                .forEach(c -> {
                    if (Character.isLetter(c) && Character.UnicodeScript.of(c) == Character.UnicodeScript.GREEK) {
                        id.append(Character.getName(c)
                                .replaceAll(".* ", "")
                                .replace("LAMDA", "LAMBDA")
                                .toLowerCase(Locale.ROOT));
                    } else {
                        id.appendCodePoint(c);
                    }
                });
        String plain = id.toString().replaceAll("[^A-Za-z0-9_]+", "_");
        return isValid(plain) ? plain : "_" + plain;
    }
}
