//! Tank's variables.

use crate::blocks::common::{Electricity, FluidPort, HeatHolder, MAX_FLOW, MAX_POWER, ROOM, SENSORS, Sensor};
use crate::blocks::wall_connection::WallConnection;
use crate::model::{
    Energy, Parameter, Parameters, Role, Signal, array, choice, counted, flatten, input, integral, only_if, optional,
    output, parameter, temperature_input, temperature_output, temperature_parameter, variables,
};
use crate::physics::tank::{Connection, MAX_LAYERS, MAX_PORTS, USUAL_LAYERS};
use crate::physics::vessel::{SIDES, ZONES, by_zone};
use crate::physics::{WATER_CP, WATER_DENSITY};

const START: f64 = 323.15;
/// One heater can lock the other out.
const SET_POINTS: &str = "heater1.T_set heater2.T_set heater1.P_set heater2.P_set";
const SURFACE_FLOWS: &str = "wall.Q_flow zones.floor.Q_flow zones.lid.Q_flow zones.side[1].Q_flow zones.side[2].Q_flow \
    zones.side[3].Q_flow zones.side[4].Q_flow zones.side[5].Q_flow zones.side[6].Q_flow zones.side[7].Q_flow \
    zones.side[8].Q_flow zones.side[9].Q_flow zones.side[10].Q_flow";

variables! {
    pub struct Variables() {
        /// Heat content
        0 holder: HeatHolder = flatten(HeatHolder::declare(START, ROOM, SURFACE_FLOWS));
        /// Both heaters
        10 electricity: Electricity = flatten(Electricity::declare(SET_POINTS, Energy::Heater));
        /// Wall connection
        15 wall: WallConnection = WallConnection::declare();
        /// Mean temperature
        20 T_mean: Signal = temperature_output().on_demand().role(Role::MeanTemperature);
        /// Water volume
        21 volume: Parameter = parameter("m3", 0.3, 1e-4, 1e7);
        /// Inner height; of a lying cylinder, its diameter
        22 height: Parameter = parameter("m", 1.5, 0.01, 200.0);
        /// Number of layers; 1 is fully mixed
        23 nLayers: Parameter = choice(USUAL_LAYERS as i32, 1, MAX_LAYERS as i32);
        /// Density of the water
        24 rho: Parameter = parameter("kg/m3", WATER_DENSITY, 100.0, 2e4).role(Role::Density);
        /// Specific heat of the water
        25 cp: Parameter = parameter("J/(kg.K)", WATER_CP, 100.0, 2e4).role(Role::SpecificHeat);
        /// Vertical conductivity of water and shell together
        26 k_eff: Parameter = parameter("W/(m.K)", 0.9, 0.0, 1000.0);
        /// Transport scheme: 1 sharp thermocline, 2 classic multi-node
        27 scheme: Parameter = choice(1, 1, 2);
        /// Loss coefficient of the top
        28 U_top: Parameter = parameter("W/(m2.K)", 0.7, 0.0, 1e4);
        /// Loss coefficient of the side
        29 U_side: Parameter = parameter("W/(m2.K)", 0.7, 0.0, 1e4);
        /// Loss coefficient of the bottom
        30 U_bottom: Parameter = parameter("W/(m2.K)", 0.7, 0.0, 1e4);
        /// Heater that locks the other out: 1 heater1, 2 heater2, 3 neither
        31 priority: Parameter = choice(1, 1, 3);
        /// Number of points in the start profile; 0 starts uniform at T_start
        32 nProfile: Parameter = choice(0, 0, 12);
        /// Shape: 1 upright cylinder, 2 lying cylinder, 3 truncated cone, 4 truncated square pyramid
        33 shape: Parameter = choice(1, 1, 4);
        /// Widening of each side for each metre upward
        34 slope: Parameter = only_if("shape", 3..=4, parameter("1", 0.0, 0.0, 10.0));
        /// Inner diameter of an upright cylinder, which then sets its height; 0 uses height
        35 diameter: Parameter = only_if("shape", 1..=1, parameter("m", 0.0, 0.0, 1000.0));
        /// Standing loss by the data sheet, at 45 K over the room, to which the U values are scaled; 0 uses them as they are
        36 standingLoss: Parameter = parameter("W", 0.0, 0.0, MAX_POWER);
        /// Buoyancy: 1 of water with its density maximum, 2 of antifreeze
        37 buoyancy: Parameter = choice(1, 1, 2);
        /// Temperature at sensor #
        40 T_sensor: [Signal; SENSORS] = array(1, |index| temperature_output().on_demand().role(Role::Sensor).plotted(end_label(index)));
        /// Sensor #
        50 sensor: [Sensor; SENSORS] = array(1, Sensor::declare);
        /// Extra loss of zone # of ten, counted from the bottom
        60 UA_zone: [Parameter; 10] = array(1, |_| parameter("W/K", 0.0, 0.0, 1e7));
        /// Charging port
        100 charge: Port = Port::declare(333.15, 1.0, 0.0);
        /// Discharging port
        120 discharge: Port = Port::declare(283.15, 0.0, 1.0);
        /// Second charging port
        140 charge2: Port = Port::declare(333.15, 1.0, 0.0);
        /// Second discharging port
        160 discharge2: Port = Port::declare(283.15, 0.0, 1.0);
        /// First heater
        200 heater1: Heater = Heater::declare(0.7);
        /// Second heater
        220 heater2: Heater = Heater::declare(0.2);
        /// Point # of the start profile
        300 profile: [ProfilePoint; 12] = array(2, |index| counted("nProfile", index, ProfilePoint::declare(index)));
        /// Zones of the surface
        400 zones: Zones = optional(Zones::declare());
        /// Port 5
        500 port5: Port = optional(Port::declare(333.15, 1.0, 0.0));
        /// Port 6
        520 port6: Port = optional(Port::declare(333.15, 1.0, 0.0));
        /// Port 7
        540 port7: Port = optional(Port::declare(333.15, 1.0, 0.0));
        /// Port 8
        560 port8: Port = optional(Port::declare(333.15, 1.0, 0.0));
        /// Port 9
        580 port9: Port = optional(Port::declare(333.15, 1.0, 0.0));
        /// Port 10
        600 port10: Port = optional(Port::declare(333.15, 1.0, 0.0));
    }
}

variables! {
    pub struct Port(inlet: f64, from: f64, to: f64) {
        /// Fluid
        0 fluid: FluidPort = flatten(FluidPort::declare(inlet, "state"));
        /// Relative height of the inlet
        10 height_in: Parameter = parameter("1", from, 0.0, 1.0);
        /// Relative height of the outlet
        11 height_out: Parameter = parameter("1", to, 0.0, 1.0);
        /// Kind: 1 direct, 2 stratifier, 3 immersed coil
        12 kind: Parameter = choice(1, 1, 3);
        /// Mixing zone of a direct inlet, as a share of the height
        13 mixing: Parameter = only_if(".kind", 1..=1, parameter("1", 0.0, 0.0, 1.0));
        /// Conductance of the coil at m_flow_nominal
        14 UA: Parameter = only_if(".kind", 3..=3, parameter("W/K", 500.0, 0.0, 1e10));
        /// Mass flow at which UA holds
        15 m_flow_nominal: Parameter = only_if(".kind", 3..=3, parameter("kg/s", 0.1, 1e-6, MAX_FLOW));
        /// Power of the flow that the coil's conductance grows with; 0 is constant
        16 UA_exponent: Parameter = only_if(".kind", 3..=3, parameter("1", 0.0, 0.0, 1.0));
        /// Inner diameter of a direct inlet, whose jet then mixes; 0 is a perfect diffuser
        17 diameter: Parameter = only_if(".kind", 1..=1, parameter("m", 0.0, 0.0, 100.0));
    }
}

variables! {
    pub struct Zones(): Heat {
        /// Heat flow out of the store through all of them
        0 Q_flow: Signal = output("W").needs(&SURFACE_FLOWS["wall.Q_flow".len()..]).summed();
        /// Heat out of the store since the start, which is part of E_loss
        1 E: Signal = integral("J", Q_flow).counts_as(Energy::LossPassedOn);
        /// Side # from the bottom
        2 side: [Zone; SIDES] = array(2, |_| Zone::declare());
        /// Floor
        22 floor: Zone = Zone::declare();
        /// Lid
        24 lid: Zone = Zone::declare();
    }
}

variables! {
    pub struct Zone() {
        /// Temperature of the water
        0 T: Signal = temperature_output().on_demand().role(Role::SurfaceTemperature);
        /// Heat flow out of the store
        1 Q_flow: Signal = input("W", 0.0, -MAX_POWER, MAX_POWER).role(Role::HeatFlow);
    }
}

variables! {
    pub struct Heater(place: f64) {
        /// Electric power (step mean)
        0 P_el: Signal = output("W").needs(SET_POINTS).summed();
        /// Electricity used since the start
        1 E_el: Signal = integral("J", P_el);
        /// Power while on; 0 is no heater
        2 P_max: Parameter = parameter("W", 0.0, 0.0, MAX_POWER);
        /// Relative height of the element and its thermostat
        3 height: Parameter = parameter("1", place, 0.0, 1.0);
        /// Fall below T_set at which it switches on
        4 deadband: Parameter = parameter("K", 5.0, 0.01, 100.0);
        /// Temperature at which it switches off
        5 T_set: Signal = temperature_input(328.15);
        /// Power on offer, such as surplus PV; it draws no more than that
        6 P_set: Signal = optional(input("W", MAX_POWER, -MAX_POWER, MAX_POWER));
    }
}

variables! {
    pub struct ProfilePoint(index: usize) {
        /// Relative height
        0 height: Parameter = parameter("1", (2 * index + 1) as f64 / 24.0, 0.0, 1.0);
        /// Temperature
        1 T: Parameter = temperature_parameter(START);
    }
}

fn end_label(sensor: usize) -> Option<&'static str> {
    [(0, " bottom"), (SENSORS - 1, " top")].into_iter().find(|(end, _)| *end == sensor).map(|(_, label)| label)
}

impl Variables {
    pub fn ports(&self) -> [Port; MAX_PORTS] {
        let Self { charge, discharge, charge2, discharge2, port5, port6, port7, port8, port9, port10, .. } = *self;
        [charge, discharge, charge2, discharge2, port5, port6, port7, port8, port9, port10]
    }
}

impl Zones {
    /// In the order of a vessel's zones.
    pub fn all(&self) -> [Zone; ZONES] {
        by_zone(self.side, self.floor, self.lid)
    }
}

impl Port {
    pub fn connection(&self, p: &Parameters) -> Connection {
        match p.whole(self.kind) {
            // No pipe is thinner, and the jet's speed would overflow.
            1 if p[self.diameter] > 0.0 => Connection::Jet { diameter: p[self.diameter].max(1e-4) },
            1 => Connection::Direct { mixing: p[self.mixing] },
            2 => Connection::Stratifier,
            _ => Connection::Coil {
                ua: p[self.UA],
                nominal_rate: p[self.m_flow_nominal] * p[self.fluid.cp],
                exponent: p[self.UA_exponent],
            },
        }
    }
}
