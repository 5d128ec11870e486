//! HeatPump's variables.

use crate::blocks::common::{Electricity, FluidPort, MAX_POWER};
use crate::model::{
    Energy, Parameter, Role, Signal, Text, array, choice, counted, flatten, heat_source, input, integral, only_for,
    only_if, optional, output, parameter, temperature_input, temperature_parameter, text, variables, whole_output,
};
use crate::physics::DAY;

const POINTS: usize = 8;

variables! {
    pub struct Variables() {
        /// Electricity
        0 electricity: Electricity = flatten(Electricity::declare("inputs state", Energy::Compressor));
        /// Heat given over electric power; 0 when stopped
        2 COP: Signal = output("1").needs("inputs state");
        /// 0 running; stopped: 1 no demand, 2 no source flow, 3 no sink flow, 4 source too cold, 5 source too hot,
        /// 6 sink too cold, 7 sink too hot; turned down: 8 by the sink's limit, 9 by the source's; cycling: 10 running,
        /// 11 resting; 12 running on for t_run_min, 13 waiting for t_rest_min
        3 status: Signal = whole_output().needs("inputs state");
        /// Heat taken over electric power; 0 when stopped
        4 EER: Signal = output("1").needs("inputs state");
        /// Number of starts
        5 starts: Signal = output("1").needs("state").role(Role::Starts);
        /// Electricity that reaches neither port: stand-by, fans and pumps, and the loss after a start (step mean)
        6 Q_loss: Signal = output("W").needs("inputs state").summed();
        /// Heat lost since the start
        7 E_loss: Signal = integral("J", Q_loss).counts_as(Energy::Loss);
        /// Share of the capacity, for control 1
        10 u: Signal = only_if("control", 1..=1, input("1", 1.0, 0.0, 1.0));
        /// Outlet temperature to hold: the sink's for control 2, and the source's for control 4
        11 T_set: Signal = only_for("control", &[2, 4], temperature_input(308.15));
        /// Electric power to draw, for control 3; 0 or less stops it
        12 P_set: Signal = only_if("control", 3..=3, input("W", 0.0, -MAX_POWER, MAX_POWER));
        /// Control: 1 by u, 2 by T_set, 3 by P_set, 4 as a chiller by T_set
        20 control: Parameter = choice(1, 1, 4);
        /// Rated heat output
        21 Q_nominal: Parameter = parameter("W", 6000.0, 1.0, MAX_POWER);
        /// Rated COP
        22 COP_nominal: Parameter = parameter("1", 4.5, 1.0, 30.0);
        /// Rated source inlet temperature
        23 T_source_nominal: Parameter = temperature_parameter(273.15);
        /// Rated sink outlet temperature
        24 T_sink_nominal: Parameter = temperature_parameter(308.15);
        /// Number of data-sheet points; 0 uses the rating instead
        25 nPoints: Parameter = choice(0, 0, POINTS as i32);
        /// Share of the COP that is lost as the load falls from full to none
        26 partLoadLoss: Parameter = parameter("1", 0.1, 0.0, 0.9);
        /// Share of capacity and COP that an air source loses to defrosting at 0 degC; data-sheet points include it
        27 defrostLoss: Parameter = parameter("1", 0.1, 0.0, 0.5);
        /// A maker's table, which takes the place of the rating and the points
        28 file: Text = text().role(Role::File);
        /// The points or the file's rows are: 1 not stated, 2 at full load, 3 the part loads of a certificate
        29 pointKind: Parameter = choice(1, 1, 3);
        /// Lowest source inlet temperature
        30 T_source_min: Parameter = temperature_parameter(248.15);
        /// Highest source inlet temperature
        31 T_source_max: Parameter = temperature_parameter(323.15);
        /// Lowest sink inlet temperature
        32 T_sink_min: Parameter = temperature_parameter(274.15);
        /// Highest sink outlet temperature
        33 T_sink_max: Parameter = temperature_parameter(348.15);
        /// Lowest outlet temperature of brine or water; raise it above 0 degC for plain water
        34 T_freeze: Parameter = temperature_parameter(258.15);
        /// Least modulation, and 1 for an on/off unit; asked for less, it cycles
        40 u_min: Parameter = parameter("1", 0.0, 0.0, 1.0);
        /// Least running time
        41 t_run_min: Parameter = parameter("s", 0.0, 0.0, DAY);
        /// Least resting time
        42 t_rest_min: Parameter = parameter("s", 0.0, 0.0, DAY);
        /// Time constant of the heat after a start
        43 tau: Parameter = parameter("s", 0.0, 0.0, DAY);
        /// Electric power while stopped
        44 P_standby: Parameter = parameter("W", 0.0, 0.0, MAX_POWER);
        /// Electric power of fans and pumps while running, beyond what the COP includes
        45 P_aux: Parameter = parameter("W", 0.0, 0.0, MAX_POWER);
        /// Reversing
        50 cooling: Cooling = optional(flatten(Cooling::declare()));
        /// While reversed
        60 reversed: ReversedRating = ReversedRating::declare();
        /// Source
        100 source: Source = heat_source(Source::declare());
        /// Sink
        120 sink: FluidPort = FluidPort::declare(303.15, "inputs state");
        /// Data-sheet point #
        200 point: [Point; POINTS] = array(10, |index| counted("nPoints", index, Point::declare(index)));
    }
}

variables! {
    pub struct Source() {
        /// Fluid
        0 fluid: FluidPort = flatten(FluidPort::declare(273.15, "inputs state"));
        /// Kind: 1 brine or water, 2 outdoor air (set source.cp to 1006)
        10 kind: Parameter = choice(1, 1, 2);
    }
}

variables! {
    pub struct Point(index: usize) {
        /// Source inlet temperature
        0 T_source: Parameter = temperature_parameter(273.15);
        /// Sink outlet temperature
        1 T_sink: Parameter = temperature_parameter(308.15 + 5.0 * index as f64);
        /// Heat output at full load
        2 Q: Parameter = parameter("W", 6000.0 - 100.0 * index as f64, 1.0, MAX_POWER);
        /// Coefficient of performance
        3 COP: Parameter = parameter("1", [4.5, 4.0, 3.6, 3.3, 3.0, 2.8, 2.6, 2.5][index], 1.0, 30.0);
    }
}

variables! {
    pub struct Cooling() {
        /// From 0.5 on, the unit is reversed and cools its sink
        0 cooling: Signal = input("1", 0.0, 0.0, 1.0);
        /// Heat taken from the sink while reversed (step mean)
        1 Q_cooling: Signal = output("W").needs("inputs state").summed();
        /// Heat taken from the sink while reversed, since the start
        2 E_cooling: Signal = integral("J", Q_cooling).counts_as(Energy::Cooling);
        /// The part of P_el that is used while reversed (step mean)
        3 P_el_cooling: Signal = output("W").needs("inputs state").summed();
        /// The part of E_el that was used while reversed
        4 E_el_cooling: Signal = integral("J", P_el_cooling).counts_as(Energy::CoolingDrive);
    }
}

variables! {
    pub struct ReversedRating() {
        /// Rated cooling
        0 Q_nominal: Parameter = parameter("W", 5000.0, 1.0, MAX_POWER);
        /// Rated cooling over electric power
        1 EER_nominal: Parameter = parameter("1", 3.0, 0.1, 30.0);
        /// Rated source inlet temperature
        2 T_source_nominal: Parameter = temperature_parameter(308.15);
        /// Rated sink outlet temperature
        3 T_sink_nominal: Parameter = temperature_parameter(280.15);
        /// Lowest sink outlet temperature
        4 T_sink_min: Parameter = temperature_parameter(278.15);
    }
}
