//! Rounding does not add up over a long life.

use heatblocks::fmi::{fmi2CoSimulation, fmi2OK};

use crate::host::{Fmu, descriptions};

#[test]
fn years_of_minutes_keep_the_energy_balance() {
    let description = descriptions().into_iter().find(|description| description.name == "Tank").unwrap();
    let names = ["heater2.P_max", "discharge.m_flow", "discharge.T_out", "P_el", "Q_loss", "T_mean"];
    let [heater, flow, outlet, power, loss, mean] =
        names.map(|name| description.variables.iter().find(|variable| variable.name == name).unwrap());
    let tank = Fmu::new(&description, fmi2CoSimulation);
    assert!(tank.set(heater, 3000.0) == fmi2OK && tank.initialize());

    let (mut net, mut heated) = (0.0, 0.0);
    for minute in 0..crate::effort(30, 2) * 525_600 {
        let draw = if minute % 480 < 10 { 0.1 } else { 0.0 };
        assert!(tank.set(flow, draw) == fmi2OK && tank.step(60.0 * f64::from(minute), 60.0) == fmi2OK);
        let [outlet, power, loss] = [outlet, power, loss].map(|output| tank.get(output).unwrap());
        net += 60.0 * (draw * 4186.0 * (283.15 - outlet) + power - loss);
        heated += 60.0 * power;
    }
    let stored = 300.0 * 4186.0 * (tank.get(mean).unwrap() - 323.15);
    assert!(heated > 1e10 && (net - stored).abs() < 1e-9 * heated, "{net} against {stored}");
}
