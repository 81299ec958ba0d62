package org.petersen.sbml.internal.comp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.internal.UserFiles;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SourceUri;
import org.petersen.sbml.internal.read.DocumentReader;
import org.petersen.sbml.internal.xml.Xml;

/** Finds the model that a submodel names: in its own file, or in one within the main file's folder. */
final class ModelSources {

    private final Optional<Path> folder;
    private final Map<Path, File> files = new HashMap<>();
    private long bytes;

    final File main;
    final Set<String> warnings = new LinkedHashSet<>();

    ModelSources(SbmlDocument document, Optional<Path> path) {
        folder = path.map(file -> file.toAbsolutePath().getParent()).map(ModelSources::real);
        main = new File(document, folder);
        path.ifPresent(file -> files.put(real(file), main));
    }

    /** A model, and the file in which its own references are looked up. */
    record Definition(File file, SbmlModel model) {}

    /** One document, each of whose models is read once. */
    static final class File {
        final SbmlDocument document;
        private final Optional<Path> folder;
        private final Map<String, Xml> declared = new LinkedHashMap<>();
        private final Map<String, SbmlModel> models = new LinkedHashMap<>();

        File(SbmlDocument document, Optional<Path> folder) {
            this.document = document;
            this.folder = folder;
            models.put(document.model().id(), document.model());
            for (Xml list : naming(() -> Comp.on(document.meta()))) {
                for (Xml element : Comp.children(list)) {
                    String id = element.attribute(element.namespace(), "id").orElse(element.get("id"));
                    if (models.containsKey(id) || declared.put(id, element) != null) {
                        throw error(element, "there is a second model '" + id + "'. Rename one of them.");
                    }
                }
            }
        }

        InputException error(Xml element, String cause) {
            return element.error(cause).at(document.source());
        }

        /** Puts the name of the file before a fault. */
        <T> T naming(Supplier<T> work) {
            try {
                return work.get();
            } catch (InputException e) {
                throw e.at(document.source());
            }
        }
    }

    /** The model that an element in one file names. */
    Definition find(File file, Xml submodel) {
        return find(file, submodel.get("modelRef"), file, submodel, new HashSet<>());
    }

    private Definition find(File file, String id, File asking, Xml reference, Set<List<String>> followed) {
        Xml element = file.declared.get(id);
        if (element == null && !file.models.containsKey(id)) {
            Set<String> known = new TreeSet<>(file.declared.keySet());
            known.add(file.document.model().id());
            known.remove("");
            throw asking.error(
                    reference,
                    "there is no model '" + id + "' in " + file.document.source() + "." + Names.hint(id, known));
        }
        if (element == null || element.name().equals("modelDefinition")) {
            if (element != null && !file.models.containsKey(id)) {
                file.models.put(id, file.naming(() -> DocumentReader.model(element, file.document.level())));
            }
            return new Definition(file, Ordered.get(file.models, id));
        }
        if (!followed.add(List.of(file.document.source(), id))) {
            throw file.error(element, "the external model '" + id + "' leads back to itself. Break the circle.");
        }
        if (followed.size() > Limits.SUBMODEL_DEPTH) {
            throw file.error(
                    element,
                    "external models refer to each other through more than " + Limits.SUBMODEL_DEPTH
                            + " levels. Name the model directly.");
        }
        File other = open(file, element);
        return element.get("modelRef").isEmpty()
                ? new Definition(other, other.document.model())
                : find(other, element.get("modelRef"), file, element, followed);
    }

    private File open(File from, Xml external) {
        Path path = from.naming(() -> locate(from, external));
        File known = files.get(path);
        if (known != null) {
            return known;
        }
        byte[] content = UserFiles.read(path);
        bytes += content.length;
        Limits.requireSize(bytes, Limits.XML_MEGABYTES, path + ": with this file, the XML of the external models");
        SbmlDocument document = DocumentReader.read(content, path.toString());
        File file = new File(document, Optional.ofNullable(path.getParent()));
        file.naming(document::requireSupportedPackages);
        document.warnings().forEach(warning -> warnings.add(external.get("source") + ": " + warning));
        if (!external.get("md5").isEmpty() && !external.get("md5").equalsIgnoreCase(md5(content))) {
            warnings.add("The file '" + external.get("source") + "' has changed since its MD5 checksum was noted.");
        }
        files.put(path, file);
        return file;
    }

    private Path locate(File from, Xml external) {
        String source = external.get("source");

        String advice = " Put the file in the model's own folder or below, and name it by a relative path.";
        String name = SourceUri.path(source)
                .orElseThrow(() ->
                        external.error("the external model '" + source + "' is a URL, which is never read." + advice));
        if (from.folder.isEmpty() || folder.isEmpty()) {
            throw external.error("the external model '" + source
                    + "' cannot be looked up, since this model was not read from a folder. Open it as a file.");
        }
        try {
            Path path = from.folder.get().resolve(SourceUri.decoded(name)).normalize();
            // The name is judged before the disk is asked, so that the answer tells nothing of files elsewhere.
            if (path.startsWith(folder.get()) && !Files.isRegularFile(path)) {
                throw external.error("the external model '" + source + "' is not there." + advice);
            }
            if (!path.startsWith(folder.get()) || !real(path).startsWith(folder.get())) {
                throw external.error("the external model '" + source + "' is outside the model's folder." + advice);
            }
            return real(path);
        } catch (InvalidPathException e) {
            throw external.error("the external model '" + source + "' is no valid file name." + advice);
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new InputException(path + ": cannot be read. Check the name and the permissions.", e);
        }
    }

    private static String md5(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
