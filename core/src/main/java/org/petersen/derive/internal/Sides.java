package org.petersen.derive.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.internal.Spellings;

/** The two models, and what the names in a user's table mean in them. */
public record Sides(Model origin, Model destination) {
    /** The sides that a table's name for a model fits: both if it is empty or the models are the same, or none. */
    public List<Key> keys(String model, String component) {
        return Stream.of(true, false)
                .filter(origin -> model.isEmpty() || names(origin).anyMatch(Names.bare(model)::equals))
                .map(origin -> new Key(
                        origin,
                        Spellings.find(component, labels(origin)).map(Label::id).orElse(component)))
                .toList();
    }

    /** The one component that is meant. With no model named, one that neither has goes to the destination. */
    public Key key(String model, String component) {
        List<Key> keys = keys(model, component);
        if (keys.isEmpty()) {
            throw new InputException("'" + model + "' is neither of the two models. Write " + name(true) + " or "
                    + name(false) + ", or 'from' or 'to'.");
        }
        List<Key> known = keys.stream().filter(this::carried).toList();
        if (known.size() > 1) {
            throw new InputException("both sides have a component " + component + ". Say which one is meant, with "
                    + (model.isEmpty() ? "the model's name" : "'from' or 'to' as its model") + ".");
        }
        return known.isEmpty() ? keys.get(keys.size() - 1) : known.get(0);
    }

    private Stream<String> names(boolean origin) {
        Model model = model(origin);
        String file = model.about().source().replaceAll(".*[/\\\\]|\\.\\w+$", "");
        return Stream.of(model.about().id(), file, origin ? "from" : "to", origin ? "origin" : "destination")
                .map(Names::bare);
    }

    private List<Label> labels(boolean origin) {
        return model(origin).components().stream().map(Component::label).toList();
    }

    Model model(boolean origin) {
        return origin ? this.origin : destination;
    }

    /** The model's id, unless both sides have the same. */
    String name(boolean origin) {
        boolean same = this.origin.about().id().equals(destination.about().id());
        return same ? origin ? "from" : "to" : model(origin).about().id();
    }

    String name(Key key) {
        return key.id() + " (" + name(key.origin()) + ")";
    }

    Optional<Component> component(Key key) {
        return model(key.origin()).components().stream()
                .filter(component -> component.id().equals(key.id()))
                .findFirst();
    }

    /** Whether streams carry it. All others are auxiliary. */
    boolean carried(Key key) {
        return component(key).filter(Component::transported).isPresent();
    }

    List<Key> carried(boolean origin) {
        return model(origin).transported().stream()
                .map(component -> new Key(origin, component.id()))
                .toList();
    }

    /** Refuses anything but a component of that side's streams. */
    public Key require(Key key, boolean origin) {
        if (key.origin() != origin || !carried(key)) {
            throw new InputException("streams of the " + (origin ? "origin" : "destination") + " do not carry "
                    + name(key) + "." + hint(new Key(origin, key.id())));
        }
        return key;
    }

    String hint(Key key) {
        return Names.hint(key.id(), labels(key.origin()).stream().map(Label::id).toList());
    }
}
