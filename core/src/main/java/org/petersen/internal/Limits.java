package org.petersen.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.petersen.InputException;

/** How large and how deep input may be. Each limit is a row of {@code docs/limits.md}. */
public final class Limits {
    /** Any file, as it lies on disk and again when it is gzipped and unpacked. */
    public static final int FILE_MEGABYTES = 256;

    /** One document, read or written, and all external files of a hierarchical model together. */
    public static final int XML_MEGABYTES = 64;

    public static final int XML_ELEMENTS = 1_000_000;
    public static final int XML_ATTRIBUTES = 1_000_000;
    public static final int XML_DEPTH = 400;
    public static final int ARCHIVE_ENTRIES = 10_000;
    /** All entries of an archive together, unpacked. */
    public static final int ARCHIVE_MEGABYTES = 256;

    public static final int SUBMODEL_DEPTH = 50;
    public static final int SUBMODEL_ELEMENTS = 300_000;
    /** Brackets, signs and calls inside each other, in an infix formula. */
    public static final int FORMULA_DEPTH = 200;

    /** The infix text of one formula, read or written. */
    public static final int FORMULA_CHARACTERS = 2_000_000;
    /** A formula in a table, which is three times what a cell of Excel holds. */
    public static final int CELL_FORMULA_CHARACTERS = 100_000;

    public static final int CELL_FORMULA_DEPTH = 100;
    /** The formulas, written out, that replace the calls of a model's functions, and likewise its submodels. */
    public static final int EXPANDED_OPERATIONS = 1_000_000;
    /** A unit or a chemical formula. Longer text is not understood as one. */
    public static final int UNIT_CHARACTERS = 200;

    /** Rows times columns of a time course. */
    public static final long COURSE_VALUES = 50_000_000;

    private Limits() {}

    public static long bytes(int megabytes) {
        return (long) megabytes << 20;
    }

    /**
     * Refuses a size that is known beforehand.
     *
     * @param what begins the message, as in {@code "a.csv: the file"}
     */
    public static void requireSize(long bytes, int megabytes, String what) {
        if (bytes > bytes(megabytes)) {
            throw new InputException(what + " is larger than " + megabytes
                    + " MB, the most that Petersen reads. Take out what is not needed.");
        }
    }

    /** All of a stream, or the refusal of {@link #requireSize} as soon as it has given too much. */
    public static byte[] read(InputStream in, int megabytes, String what) throws IOException {
        return bounded(in, megabytes, what).readAllBytes();
    }

    /** A stream that throws the refusal of {@link #requireSize} as soon as it has given too much. */
    public static InputStream bounded(InputStream source, int megabytes, String what) {
        return new FilterInputStream(source) {
            private long given;

            @Override
            public int read() throws IOException {
                int next = super.read();
                count(next < 0 ? 0 : 1);
                return next;
            }

            @Override
            public int read(byte[] data, int from, int length) throws IOException {
                int read = super.read(data, from, length);
                count(Math.max(read, 0));
                return read;
            }

            @Override
            public long skip(long length) throws IOException {
                long skipped = super.skip(length);
                count(skipped);
                return skipped;
            }

            private void count(long more) {
                given += more;
                requireSize(given, megabytes, what);
            }
        };
    }
}
