package org.petersen.bsm.internal;

import java.util.List;
import java.util.Optional;
import org.petersen.model.Label;
import org.petersen.model.Role;
import org.petersen.plant.internal.PlantEquations;

/**
 * One of the benchmark's limits on the effluent.
 *
 * @param key what its criteria start with, for every model
 * @param role how a model marks the quantity. Without one, it is the composite that is named like the key
 */
public record Limit(String key, String name, Optional<Role> role, double value, String unit) {
    public static final List<Limit> ALL = List.of(
            new Limit("S_NH", "Ammonium", Optional.of(Role.AMMONIUM), 4, "g N/m3"),
            new Limit("N_tot", "Total nitrogen", Optional.empty(), 18, "g N/m3"),
            new Limit("TSS", "Suspended solids", Optional.of(Role.SOLIDS), 30, "g SS/m3"),
            new Limit("COD", "COD", Optional.empty(), 100, "g COD/m3"),
            new Limit("BOD5", "BOD5", Optional.empty(), 10, "g/m3"));

    /** The id that the quantity has in a stream, if the stream has it. */
    public Optional<String> quantity(PlantEquations.StreamLayout stream) {
        Optional<String> id =
                role.isPresent() ? stream.model().find(role.get()).map(found -> found.id()) : Optional.of(key);
        return id.filter(stream.quantities().stream().map(Label::id).toList()::contains);
    }
}
