package org.petersen.compare.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/** Ids of a first and a second model, paired one to one, in rounds from the strongest evidence to the weakest. */
final class Pairs {
    private final Map<String, String> forward = new LinkedHashMap<>();
    private final Map<String, String> backward = new HashMap<>();
    private final Map<String, String> reasons = new HashMap<>();
    private final Map<String, List<String>> doubts = new HashMap<>();

    private record Offer(String first, String second, double score) {}

    /** From the first model's id to the second's. */
    Map<String, String> all() {
        return Collections.unmodifiableMap(forward);
    }

    Optional<String> second(String first) {
        return Optional.ofNullable(forward.get(first));
    }

    Optional<String> first(String second) {
        return Optional.ofNullable(backward.get(second));
    }

    /** Such as "description"; empty where the spelling says it. */
    String reason(String first) {
        return reasons.getOrDefault(first, "");
    }

    /** What an id without a partner could be, had there not been a rival. */
    List<String> candidates(String first) {
        return doubts.getOrDefault(first, List.of()).stream()
                .filter(second -> !backward.containsKey(second))
                .toList();
    }

    /** Pairs those that are each other's only best fit. A score of 0 is no fit. */
    void certain(List<String> firsts, List<String> seconds, String reason, ToDoubleBiFunction<String, String> score) {
        List<Offer> offers = offers(firsts, seconds, score);
        for (String first : firsts) {
            List<Offer> best = best(offers, offer -> offer.first.equals(first));
            if (best.size() == 1 && best.equals(best(offers, offer -> offer.second.equals(best.get(0).second)))) {
                add(best.get(0), reason);
            } else if (!best.isEmpty()) {
                doubts.put(first, best.stream().map(Offer::second).toList());
            }
        }
    }

    /** Pairs the best fits first, and equal ones in their order. */
    void likeliest(List<String> firsts, List<String> seconds, String reason, ToDoubleBiFunction<String, String> score) {
        for (Offer offer : offers(firsts, seconds, score)) {
            if (!forward.containsKey(offer.first) && !backward.containsKey(offer.second)) {
                add(offer, reason);
            }
        }
    }

    /** Best first. Weaker evidence may settle a doubt, but not overrule it. */
    private List<Offer> offers(List<String> firsts, List<String> seconds, ToDoubleBiFunction<String, String> score) {
        List<String> open =
                seconds.stream().filter(id -> !backward.containsKey(id)).toList();
        return firsts.stream()
                .filter(first -> !forward.containsKey(first))
                .flatMap(first -> {
                    List<String> candidates = candidates(first);
                    return open.stream()
                            .filter(second -> candidates.isEmpty() || candidates.contains(second))
                            .map(second -> new Offer(first, second, score.applyAsDouble(first, second)));
                })
                .filter(offer -> offer.score > 0)
                .sorted(Comparator.comparingDouble(Offer::score).reversed())
                .toList();
    }

    private static List<Offer> best(List<Offer> offers, Predicate<Offer> among) {
        List<Offer> own = offers.stream().filter(among).toList();
        return own.stream().filter(offer -> offer.score == own.get(0).score).toList();
    }

    private void add(Offer offer, String reason) {
        forward.put(offer.first, offer.second);
        backward.put(offer.second, offer.first);
        reasons.put(offer.first, reason);
    }
}
