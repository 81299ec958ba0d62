package org.petersen.exchange.internal.sheet;

import java.net.URI;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.message.MessageFactory;
import org.apache.logging.log4j.simple.SimpleLogger;
import org.apache.logging.log4j.simple.SimpleLoggerContext;
import org.apache.logging.log4j.spi.ExtendedLogger;
import org.apache.logging.log4j.spi.LoggerContext;
import org.apache.logging.log4j.spi.LoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * POI logs to the Log4j API. In a program that has nothing behind that API, Log4j would complain on the console and then
 * print POI's messages there. This keeps both away, and leaves the program's own loggers as they would have been.
 */
public final class Quiet {
    private static final String PROVIDER = "log4j.provider";
    private static boolean done;

    private Quiet() {}

    /** Must run before any class of POI is loaded. */
    public static synchronized void poi() {
        if (!done && !isSetUp()) {
            // Log4j reads the property once, as it starts.
            System.setProperty(PROVIDER, Fallback.class.getName());
            try {
                LogManager.getFactory();
            } finally {
                System.clearProperty(PROVIDER);
            }
        }
        done = true;
    }

    private static boolean isSetUp() {
        return LogManager.class.getResource("/META-INF/services/org.apache.logging.log4j.spi.Provider") != null
                || System.getProperty(PROVIDER) != null
                || System.getProperty("log4j2.loggerContextFactory") != null;
    }

    /** What Log4j itself falls back to, less the messages of POI and XMLBeans. Public, since Log4j creates it. */
    public static final class Fallback extends Provider implements LoggerContextFactory {
        private final LoggerContext context = new SimpleLoggerContext() {
            @Override
            public ExtendedLogger getLogger(String name, @Nullable MessageFactory messages) {
                ExtendedLogger logger = super.getLogger(name, messages);
                if (name.startsWith("org.apache.poi.") || name.startsWith("org.apache.xmlbeans.")) {
                    ((SimpleLogger) logger).setLevel(Level.OFF);
                }
                return logger;
            }
        };

        public Fallback() {
            super(0, CURRENT_VERSION);
        }

        @Override
        public LoggerContextFactory getLoggerContextFactory() {
            return this;
        }

        @Override
        public LoggerContext getContext(String caller, ClassLoader loader, Object external, boolean current) {
            return context;
        }

        @Override
        public LoggerContext getContext(
                String caller, ClassLoader loader, Object external, boolean current, URI configuration, String name) {
            return context;
        }

        @Override
        public void removeContext(LoggerContext unused) {}
    }
}
