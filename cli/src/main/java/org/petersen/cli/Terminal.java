package org.petersen.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The standard streams: UTF-8 under any locale, and in colour only where a person reads them. */
final class Terminal {
    private Terminal() {}

    static PrintWriter out() {
        return new PrintWriter(writer(FileDescriptor.out));
    }

    static PrintWriter err() {
        if (!showsErr() || !allowsColour()) {
            return new PrintWriter(writer(FileDescriptor.err));
        }
        return new PrintWriter(writer(FileDescriptor.err)) {
            @Override
            public void write(String text) {
                super.write(text.replaceFirst("^error:", "\033[1;31m$0\033[0m")
                        .replaceFirst("^warning:", "\033[1;33m$0\033[0m"));
            }
        };
    }

    /** The launcher knows whether standard error is a terminal; Java only knows whether input and output both are. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean showsErr() {
        String known = System.getProperty("petersen.terminal");
        return known == null ? System.console() != null : Boolean.parseBoolean(known);
    }

    /** Whether standard output takes colour. From Java 22 on there can be a console without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean outHasColour() {
        try {
            return allowsColour()
                    && System.console() != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(System.console()));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** The old console of Windows, which sets neither of these, would show the codes as text. */
    private static boolean allowsColour() {
        String kind = System.getenv("TERM");
        return Objects.toString(System.getenv("NO_COLOR"), "").isEmpty()
                && (kind == null ? System.getenv("WT_SESSION") != null : !kind.equals("dumb"));
    }

    private static BufferedWriter writer(FileDescriptor stream) {
        OutputStream bytes = new FileOutputStream(stream) {
            @Override
            public void write(byte[] data, int from, int length) throws IOException {
                try {
                    super.write(data, from, length);
                } catch (IOException e) {
                    // A reader that has seen enough, such as head, is no failure. A full disk is.
                    if (!String.valueOf(e.getMessage()).contains("pipe")) {
                        throw e;
                    }
                }
            }
        };
        return new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    }
}
