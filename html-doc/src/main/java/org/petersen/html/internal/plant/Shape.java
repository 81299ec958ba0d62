package org.petersen.html.internal.plant;

import org.petersen.plant.Unit;

/** The room that a symbol takes, around the point where the pipe through it runs. flowsheet.xsl draws within it. */
enum Shape {
    TANK(30, -30, 20),
    DIGESTER(30, -40, 30),
    CLARIFIER(40, -20, 30),
    THICKENER(30, -20, 30),
    DEWATERING(30, -16, 20),
    STORAGE(20, -24, 24),
    INTERFACE(20, -14, 14),
    END(14, -11, 11),
    ROUND(11, -11, 11),
    DOT(6, -6, 6),
    CONTROLLER(30, -18, 18);

    final int half;
    final int top;
    final int bottom;

    Shape(int half, int top, int bottom) {
        this.half = half;
        this.top = top;
        this.bottom = bottom;
    }

    static Shape of(Unit unit) {
        return switch (unit.type()) {
            case TANK -> unit.settings().containsKey("headspace") ? DIGESTER : TANK;
            case SETTLER, PRIMARY_CLARIFIER -> CLARIFIER;
            case THICKENER -> THICKENER;
            case DEWATERING -> DEWATERING;
            case STORAGE -> STORAGE;
            case INTERFACE -> INTERFACE;
            case INFLUENT, OUTLET -> END;
            case SPLITTER, BYPASS, PUMP, LAG -> ROUND;
            case MIXER -> DOT;
        };
    }

    boolean hasUnderflow() {
        return this == CLARIFIER || this == THICKENER || this == DEWATERING;
    }
}
