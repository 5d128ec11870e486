"""Converges a collector and a tank within each step by rolling back their states, as TRNSYS does.

heatblocks export Collector Tank
python iterate.py
"""

from fmpy import extract, instantiate_fmu, read_model_description

STEP = 900.0
TOLERANCE = 1e-6


class Part:
    def __init__(self, file: str, values: dict[str, float]) -> None:
        description = read_model_description(file)
        self.references = {variable.name: variable.valueReference for variable in description.modelVariables}
        self.fmu = instantiate_fmu(extract(file), description, "CoSimulation")
        for name, value in values.items():
            self.fmu.setReal([self.references[name]], [value])
        self.fmu.enterInitializationMode()
        self.fmu.exitInitializationMode()
        self.state = self.fmu.getFMUstate()

    def __getitem__(self, name: str) -> float:
        return self.fmu.getReal([self.references[name]])[0]

    def attempt(self, time: float, port: str, inlet: float) -> float:
        """Takes the step again from the saved state, and returns the port's outlet temperature."""
        self.fmu.setFMUstate(self.state)
        self.fmu.setReal([self.references[f"{port}.T_in"]], [inlet])
        self.fmu.doStep(time, STEP, noSetFMUStatePriorToCurrentPoint=False)
        return self[f"{port}.T_out"]

    def accept(self) -> None:
        self.fmu.freeFMUstate(self.state)
        self.state = self.fmu.getFMUstate()


def main() -> None:
    collector = Part("fmus/Collector.fmu", {"fluid.m_flow": 0.08, "sun.DNI": 800})
    tank = Part("fmus/Tank.fmu", {"charge.m_flow": 0.08, "T_start": 293.15})
    guess, passes = tank["charge.T_out"], 0
    for index in range(24):
        for _ in range(50):
            passes += 1
            returned = tank.attempt(index * STEP, "charge", collector.attempt(index * STEP, "fluid", guess))
            converged, guess = abs(returned - guess) < TOLERANCE, returned
            if converged:
                break
        else:
            raise RuntimeError("the loop did not converge")
        collector.accept()
        tank.accept()
    print(f"{passes} passes; J from the collector and into the tank: {-collector['fluid.E']} {tank['charge.E']}")


if __name__ == "__main__":
    main()
