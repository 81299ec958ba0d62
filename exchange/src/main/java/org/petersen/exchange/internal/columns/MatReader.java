package org.petersen.exchange.internal.columns;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.petersen.internal.Limits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Source;

/** MFL's reader, held to the limits: on its own it allocates whatever size a file claims. */
final class MatReader extends Mat5Reader {
    private final Room room;

    /** What all variables of a file have taken so far. */
    private static final class Room implements BufferAllocator {
        final String file;
        long bytes;
        long arrays;
        int depth;

        Room(String file) {
            this.file = file;
        }

        void take(int more) {
            bytes += Integer.toUnsignedLong(more);
            Limits.requireSize(bytes, Limits.TABLE_MEGABYTES, file + ": unpacked, the MAT-file");
        }

        @Override
        public ByteBuffer allocate(int size) {
            take(size);
            return ByteBuffer.allocate(size);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }

    MatReader(Source source, String file) {
        this(source, new Room(file));
    }

    private MatReader(Source source, Room room) {
        super(source);
        this.room = room;
        setBufferAllocator(room);
        disableSubsystemProcessing();
    }

    @Override
    protected Mat5Reader createChildReader(Source inflated) {
        return new MatReader(inflated, room);
    }

    @Override
    protected Mat5Tag readTagWithExpectedType(Mat5Type expected) throws IOException {
        Mat5Tag tag = super.readTagWithExpectedType(expected);
        if (expected == Mat5Type.Matrix) {
            count(1);
            Limits.requireSize(
                    Integer.toUnsignedLong(tag.getNumBytes()),
                    Limits.TABLE_MEGABYTES,
                    room.file + ": unpacked, the MAT-file");
        } else {
            room.take(tag.getNumBytes());
        }
        return tag;
    }

    @Override
    protected Array readNestedArray() throws IOException {
        Limits.requireCount(++room.depth, Limits.MAT_DEPTH, room.file, "arrays inside each other");
        Array array = super.readNestedArray();
        room.depth--;
        return array;
    }

    @Override
    protected Array readCell(EntryHeader header) throws IOException {
        count(elements(header));
        return super.readCell(header);
    }

    @Override
    protected Array[][] readValues(EntryHeader header, int fields, String[] names) throws IOException {
        count(elements(header) * Math.max(1, fields));
        return super.readValues(header, fields, names);
    }

    private static double elements(EntryHeader header) {
        return Arrays.stream(header.getDimensions()).asDoubleStream().reduce(1, (all, size) -> all * Math.abs(size));
    }

    /** An array inside another counts when room is made for it, and again when it is read. */
    private void count(double more) {
        room.arrays += (long) Math.min(more, Integer.MAX_VALUE);
        Limits.requireCount(room.arrays / 2, Limits.MAT_ARRAYS, room.file, "arrays");
    }
}
