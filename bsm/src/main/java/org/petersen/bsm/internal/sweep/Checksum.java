package org.petersen.bsm.internal.sweep;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;
import org.petersen.system.TimeSeries;

/** SHA-256, in hexadecimal. */
public final class Checksum {
    private Checksum() {}

    public static String of(byte[] content) {
        return HexFormat.of().formatHex(digest().digest(content));
    }

    static String of(Stream<String> texts) {
        MessageDigest digest = digest();
        texts.forEachOrdered(text -> digest.update((text + "\n").getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Of the numbers, whatever the name and the form of the file that they came in. */
    public static String of(TimeSeries series) {
        return of(Stream.concat(
                Stream.of(of(series.times())), series.names().stream().map(name -> name + of(series.column(name)))));
    }

    static String of(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        Arrays.stream(values).forEach(bytes::putDouble);
        return of(bytes.array());
    }

    /** Of all that decides a result, from whichever file or option it came. */
    static String of(Plant plant) {
        EquationSystem system = PlantEquations.of(plant).system();
        Protocol protocol = plant.protocol();
        return of(Stream.<Stream<?>>of(
                        system.variables().values().stream()
                                .map(v -> List.of(v.id(), v.kind().name(), v.formula())),
                        system.derivatives().entrySet().stream(),
                        system.events().stream().map(Event::formulas),
                        plant.controls().values().stream().map(b -> List.of(b.id(), b.sensorClass(), b.settings())),
                        plant.generator().stream().map(TreeMap::new),
                        plant.evaluation().stream()
                                .map(e -> List.of(
                                        e.influent(),
                                        e.effluent(),
                                        e.sludge(),
                                        e.untreated(),
                                        e.pumping(),
                                        e.sludgeWeight())),
                        Stream.of(of(new double[] {
                            protocol.runIn(),
                            protocol.duration().orElse(0),
                            protocol.evaluateFrom(),
                            protocol.interval(),
                            protocol.seed()
                        })))
                .flatMap(part -> part.map(Object::toString).sorted()));
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
