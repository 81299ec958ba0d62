package org.petersen.exchange.internal.sheet;

/** Keeps Log4j, to which POI logs, from writing to standard error where the application has not set it up. */
public final class Quiet {
    private Quiet() {}

    /** Must run before any class of POI is loaded. */
    public static synchronized void poi() {
        String providers = "META-INF/services/org.apache.logging.log4j.spi.Provider";
        if (Quiet.class.getResource("/" + providers) == null && System.getProperty("log4j.provider") == null) {
            System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
        }
    }
}
