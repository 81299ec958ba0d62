package org.petersen.sbml.internal.document;

/** A level and version of SBML. */
public record Level(int level, int version) {
    public static final Level L2V4 = new Level(2, 4);
    public static final Level L3V1 = new Level(3, 1);
    public static final Level L3V2 = new Level(3, 2);

    public boolean exists() {
        return level >= 1 && level <= 3 && version >= 1 && version <= (level == 2 ? 5 : 2);
    }

    public String namespace() {
        String base = "http://www.sbml.org/sbml/level" + level;
        return level == 1 || code() == 21 ? base : base + "/version" + version + (level == 3 ? "/core" : "");
    }

    /** 24 for Level 2 Version 4, so that later ones compare greater. */
    public int code() {
        return 10 * level + version;
    }

    @Override
    public String toString() {
        return "Level " + level + " Version " + version;
    }
}
