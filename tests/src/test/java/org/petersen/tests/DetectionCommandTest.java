package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectionCommandTest {
    @TempDir
    Path folder;

    @Test
    void scoresTheColumnsOfATableAndMarksWhatIsAssumed() {
        Path samples = samples("000011111100", "010000110110");
        assertThat(Cli.run("detection", samples, "--json").number("/criteria/J"))
                .isCloseTo(58.0747, within(1e-4));
        assertThat(Cli.run("detection", samples, "--set", "P_FAL_0=1").ok())
                .containsPattern("k_switch +2 +assumed")
                .containsPattern("P_FAL_0 +1\\n");
    }

    @Test
    void takesTheStatesOfAChainFromADayOn() {
        Path samples = samples("771111223344" + "11", "000100001101" + "10");
        assertThat(Cli.run("detection", samples, "--states", "--from", 2, "--json")
                        .number("/criteria/J"))
                .isCloseTo(58.0747, within(1e-4));
        Cli.run("detection", samples).isRefusedWith("line 2", "add --states");
    }

    private Path samples(String faults, String alarms) {
        StringBuilder text = new StringBuilder("time,fault,alarm\n");
        for (int k = 0; k < faults.length(); k++) {
            text.append(k + "," + faults.charAt(k) + "," + alarms.charAt(k) + "\n");
        }
        return Cli.write(folder, "samples.csv", text.toString());
    }
}
