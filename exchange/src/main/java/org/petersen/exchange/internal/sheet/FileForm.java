package org.petersen.exchange.internal.sheet;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** What the name and the first bytes of a file say about its form. A final {@code .gz} is no part of the name. */
public final class FileForm {
    private static final Set<String> TEXT = Set.of("csv", "tsv", "tab", "txt");
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xltx", "xltm", "xls", "xlsb", "ods");

    private FileForm() {}

    public static String extension(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    public static String stem(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName())
                .replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
    }

    public static boolean isNamedAsTable(Path file) {
        return TEXT.contains(extension(file)) || WORKBOOKS.contains(extension(file));
    }

    /** Whether it begins as a zip file or an old Office file does. */
    public static boolean isWorkbook(byte[] content) {
        return content.length > 3
                && ((content[0] == 'P' && content[1] == 'K' && content[2] == 3)
                        || (content[0] == (byte) 0xd0 && content[1] == (byte) 0xcf && content[2] == 0x11));
    }

    static boolean isNamedAsText(Path file) {
        return TEXT.contains(extension(file));
    }
}
