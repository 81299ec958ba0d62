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

    /** Rows times changing columns. A value costs about 600 bytes of MathML, of which simulators hold several copies. */
    public static final int EXPORTED_INFLUENT_VALUES = 25_000;

    public static final int ARCHIVE_ENTRIES = 10_000;
    /** All entries of an archive together, unpacked. They are held in memory beside the model that is read. */
    public static final int ARCHIVE_MEGABYTES = 128;
    /** The results in an archive that a run is compared with. */
    public static final int STORED_RESULT_MEGABYTES = 32;

    public static final int STORED_RESULT_CELLS = 1_000_000;

    public static final int SUBMODEL_DEPTH = 50;
    public static final int SUBMODEL_ELEMENTS = 300_000;
    /** Brackets, signs and calls inside each other, in an infix formula. */
    public static final int FORMULA_DEPTH = 200;

    /** The infix text of one formula, read or written. */
    public static final int FORMULA_CHARACTERS = 2_000_000;
    /** A formula that is typed into a table. */
    public static final int CELL_FORMULA_CHARACTERS = 1_000_000;
    /** Twice what Excel allows. */
    public static final int LIVE_FORMULA_CHARACTERS = 16_384;

    public static final int CELL_FORMULA_DEPTH = 100;
    /** The formulas, written out, that replace the calls of a model's functions, and likewise its submodels. */
    public static final int EXPANDED_OPERATIONS = 1_000_000;
    /** A unit or a chemical formula. Longer text is not understood as one. */
    public static final int UNIT_CHARACTERS = 200;

    /** A table of samples, unpacked: text, a workbook or a MAT-file. */
    public static final int TABLE_MEGABYTES = 128;

    public static final int TABLE_CELLS = 10_000_000;
    /** Cells that hold neither a number nor nothing, such as dates. */
    public static final int TABLE_TEXTS = 1_500_000;

    public static final int TABLE_COLUMNS = 16_384;
    /** Rows above the first numbers. */
    public static final int TABLE_HEADING_ROWS = 1_000;

    public static final int ROW_CHARACTERS = 1_000_000;
    /** Matrices, conversions and other tables of words, as text. */
    public static final int MATRIX_MEGABYTES = 16;

    public static final int MATRIX_CELLS = 500_000;
    /** A workbook that is held in memory whole, unpacked. */
    public static final int WORKBOOK_MEGABYTES = 32;
    /** The tags and attributes of what is held of a workbook. */
    public static final int WORKBOOK_NODES = 1_000_000;

    public static final int XLS_MEGABYTES = 16;
    public static final int MAT_ARRAYS = 100_000;
    public static final int MAT_DEPTH = 50;

    /** A JSON file, and a plant file together with all that it extends. */
    public static final int JSON_MEGABYTES = 16;

    public static final int JSON_VALUES = 500_000;
    public static final int JSON_DEPTH = 50;
    public static final int EXTENSION_DEPTH = 32;
    public static final int SCHEDULE_TIMES = 10_000;

    /** Reactions times species of a network without a composition, in the search for masses that balance it. */
    public static final int MASS_SEARCH_CELLS = 150_000;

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

    /** Refuses more than the most of something, named in the plural. */
    public static void requireCount(long count, long most, String source, String things) {
        if (count > most) {
            throw new InputException(source + ": it has more than " + most + " " + things
                    + ", the most that Petersen reads. Take out what is not needed.");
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
