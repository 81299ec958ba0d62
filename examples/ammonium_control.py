"""Leads BSM1 through its protocol from Python: a PI controller for ammonium moves the setpoint of the oxygen loop.

    python3 examples/ammonium_control.py [--influent dry.csv] [--out run.csv]

Needs NumPy and JPype (pip's JPype1, or Debian's python3-jpype). In a checkout, run ./petersen once before.
"""

import argparse
import sys
from pathlib import Path

import jpype
import jpype.imports  # lets "import" find Java's packages
import numpy as np

STEP = 1 / 96  # days
RECORDED = ["tank5.S_NH", "tank5.S_O", "oxygen.setpoint"]


class AmmoniumController:
    """Asks for more oxygen while there is too much ammonium. In velocity form, so that it cannot wind up."""

    def __init__(self, setpoint=1.0, gain=0.3, integral_time=0.2):
        self.setpoint, self.gain, self.integral_time = setpoint, gain, integral_time
        self.error, self.oxygen = 0.0, 2.0

    def __call__(self, ammonium):
        error = ammonium - self.setpoint
        change = self.gain * (error - self.error + error * STEP / self.integral_time)
        self.error, self.oxygen = error, min(max(self.oxygen + change, 0.5), 3.0)
        return self.oxygen


def find_jars():
    """They are in lib of the unpacked zip, and in target/app/lib of a checkout."""
    root = Path(__file__).resolve().parent.parent
    for folder in root / "lib", root / "target" / "app" / "lib":
        if (folder / "petersen.jar").is_file():
            return [str(jar) for jar in sorted(folder.glob("*.jar"))]
    sys.exit(f"Petersen's jars are not in {root}. In a checkout, run ./petersen once to build them.")


def start_java():
    jars = find_jars()
    # Debian's JPype keeps its own jar apart, and does not find it.
    if jpype.__file__.startswith("/usr/lib/python3/dist-packages/"):
        jars.append("/usr/share/java/org.jpype.jar")
    jpype.startJVM(classpath=jars)


def daily_wave():
    """An influent from NumPy arrays. What it leaves out stays as in the plant's file."""
    from org.petersen.plant import Influent
    from org.petersen.system import TimeSeries

    doubles = jpype.JArray(jpype.JDouble)
    days = np.arange(14 * 24 + 1) / 24
    flow = 18446 + 6000 * np.sin(2 * np.pi * days)
    return Influent.of("a daily wave", TimeSeries(doubles(days), {"influent.flow": doubles(flow)}))


def run(controller, influent_file=None):
    """Returns the Result. Java's classes can be imported only once the JVM runs."""
    from java.util import ArrayList
    from org.petersen.bsm import Benchmark
    from org.petersen.exchange import InfluentFile
    from org.petersen.library import Library

    plant = Library.plant("bsm1-closed-loop").ideal()
    influent = InfluentFile.read(influent_file).into(plant) if influent_file else daily_wave()
    trial = Benchmark.of(plant).influent(influent).record(ArrayList(RECORDED)).start()
    while not trial.finished():
        trial.set("oxygen.setpoint", controller(trial.read("tank5.S_NH")))
        trial.advance(STEP)
    return trial.finish()


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--influent", type=Path, help="an influent file, in place of a daily wave of the flow")
    parser.add_argument("--out", type=Path, help="a CSV file for the recorded series")
    arguments = parser.parse_args()

    start_java()
    from org.petersen import InputException, SolverException

    try:
        result = run(AmmoniumController(), arguments.influent)
    except (InputException, SolverException) as failure:
        sys.exit(f"error: {failure.getMessage()}")

    # A Java double[] becomes a NumPy array in one copy.
    time = np.array(result.series().times())
    columns = {name: np.array(result.series().column(name)) for name in RECORDED}

    for warning in result.warnings():
        print("warning:", warning, file=sys.stderr)
    print(f"EQI {result.criterion('EQI'):.1f}  OCI {result.criterion('OCI'):.1f}")
    evaluated = time >= 7
    for name, values in columns.items():
        print(f"{name:16} mean {values[evaluated].mean():.2f}  max {values[evaluated].max():.2f}")
    if arguments.out:
        table = np.column_stack([time, *columns.values()])
        np.savetxt(arguments.out, table, delimiter=",", header=",".join(["time", *columns]), comments="")


if __name__ == "__main__":
    main()
