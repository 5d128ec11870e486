//! The variables of a layered envelope.

use crate::blocks::common::{HeatHolder, MAX_POWER, ROOM};
use crate::model::{
    Energy, Parameter, Parameters, Role, Signal, Situation, array, choice, counted, flatten, input, integral, only_if,
    optional, output, parameter, temperature_input, temperature_output, variables,
};
use crate::physics::wall::{self, MAX_LAYERS, Material};

variables! {
    pub struct Variables() {
        /// Heat content
        0 holder: HeatHolder = flatten(HeatHolder::declare(ROOM, ROOM, "inputs"));
        /// Store connection
        10 store: StoreConnection = StoreConnection::declare();
        /// Steady conductance from store to surroundings, with air gaps at their present temperatures
        15 UA: Signal = output("W/K").needs("inputs state");
        /// Shape: 1 plane, 2 cylinder side, 3 sphere, 4 closed vessel
        20 shape: Parameter = choice(4, 1, 4);
        /// Area of a plane
        21 area: Parameter = only_if("shape", 1..=1, parameter("m2", 1.0, 1e-4, 1e6));
        /// Inner radius
        22 radius: Parameter = only_if("shape", 2..=4, parameter("m", 0.2523, 1e-3, 1000.0));
        /// Inner height; for a plane, the height of its air gaps
        23 height: Parameter = parameter("m", 1.5, 0.01, 200.0);
        /// Number of layers
        24 nLayers: Parameter = choice(2, 1, MAX_LAYERS as i32);
        /// Film coefficient on the store's side
        25 h_in: Parameter = parameter("W/(m2.K)", 300.0, 0.0, 1e12);
        /// Film coefficient on the outside, radiation included
        26 h_out: Parameter = parameter("W/(m2.K)", 8.0, 0.0, 1e12);
        /// Conductance of pipes and supports that bypass the layers
        27 UA_bridge: Parameter = parameter("W/K", 0.0, 0.0, 1e7);
        /// Start: 1 uniform at T_start, 2 in steady state with the inputs
        28 initialState: Parameter = choice(1, 1, 2);
        /// Outer connection
        30 outer: OuterConnection = optional(OuterConnection::declare());
        /// Temperature of face #, where face 1 is the inner surface and face i+1 lies behind layer i
        40 T_face: [Signal; MAX_LAYERS + 1] = array(1, |_| temperature_output().needs("inputs state"));
        /// Layer # from the inside
        100 layer: [Layer; MAX_LAYERS] = array(10, |index| counted("nLayers", index, Layer::declare()));
    }
}

variables! {
    pub struct StoreConnection(): Heat {
        /// Temperature of the store
        0 T: Signal = temperature_input(323.15).role(Role::SurfaceTemperature);
        /// Heat flow out of the store (step mean)
        1 Q_flow: Signal = output("W").needs("inputs state").summed().role(Role::HeatFlow);
        /// Heat out of the store since the start
        2 E: Signal = integral("J", Q_flow).counts_as(Energy::Exchanged);
        /// Beyond the wall
        3 beyond: Beyond = optional(Beyond::declare());
    }
}

variables! {
    pub struct Beyond() {
        /// Temperature at which the store would lose nothing in steady state
        0 T: Signal = temperature_output().needs("inputs state");
        /// Steady conductance to it
        1 UA: Signal = output("W/K").needs("inputs state");
    }
}

variables! {
    pub struct OuterConnection(): Heat {
        /// Temperature of the outer face
        0 T: Signal = temperature_output().on_demand().role(Role::SurfaceTemperature);
        /// Heat flow out of the outer face, which takes the place of the film
        1 Q_flow: Signal = input("W", 0.0, -MAX_POWER, MAX_POWER).summed().role(Role::HeatFlow);
        /// Its sum since the start, which is part of E_loss
        2 E: Signal = integral("J", Q_flow).counts_as(Energy::LossPassedOn);
        /// Beyond the soil
        3 beyond: Far = Far::declare();
        /// Rough conductivity of the soil, which keeps Co-Simulation stable
        5 k: Parameter = parameter("W/(m.K)", 2.0, 1e-6, 1e6);
    }
}

variables! {
    pub struct Far() {
        /// Temperature at which the outer face would lose nothing in steady state
        0 T: Signal = temperature_input(ROOM);
        /// Steady conductance to it; 0 if it is not known
        1 UA: Signal = input("W/K", 0.0, 0.0, 1e30);
    }
}

variables! {
    pub struct Layer() {
        /// Thickness
        0 thickness: Parameter = parameter("m", 0.05, 1e-6, 100.0);
        /// Conductivity
        1 k: Parameter = parameter("W/(m.K)", 0.036, 1e-4, 1e4);
        /// Density; 0 is no mass
        2 rho: Parameter = parameter("kg/m3", 40.0, 0.0, 3e4);
        /// Specific heat
        3 cp: Parameter = parameter("J/(kg.K)", 1030.0, 1.0, 2e4);
        /// Kind: 1 solid, 2 closed air gap
        4 kind: Parameter = choice(1, 1, 2);
        /// Emissivity of an air gap's inner face
        5 emissivity_in: Parameter = only_if(".kind", 2..=2, parameter("1", 0.9, 0.0, 1.0));
        /// Emissivity of an air gap's outer face
        6 emissivity_out: Parameter = only_if(".kind", 2..=2, parameter("1", 0.9, 0.0, 1.0));
    }
}

impl Variables {
    pub fn advice(&self, situation: &Situation) -> Vec<String> {
        let [first, second] = [0, 1].map(|index| situation.gives(self.layer[index].thickness));
        let slip = first && !second && !situation.gives(self.nLayers);
        let is_sealed = situation.parameters.has(self.outer.Q_flow) && !situation.gives(self.outer.Q_flow);
        let causes = [
            (slip, "layer[2] keeps its default thickness; nLayers = 1 takes it away"),
            (is_sealed, "outer.Q_flow is neither connected nor set, so no heat leaves the outer face"),
        ];
        let slips = causes.into_iter().filter(|(holds, _)| *holds).map(|(_, cause)| cause.to_owned());
        situation.forgotten([self.store.T]).into_iter().chain(slips).collect()
    }
}

impl Layer {
    pub fn resolve(&self, p: &Parameters) -> wall::Layer {
        // A trace of mass would only make Model Exchange impossibly stiff.
        let density = if p[self.rho] < 1e-6 { 0.0 } else { p[self.rho] };
        let material = match p.whole(self.kind) {
            1 => Material::Solid { conductivity: p[self.k], heat_capacity: density * p[self.cp] },
            _ => Material::Gap { inner_emissivity: p[self.emissivity_in], outer_emissivity: p[self.emissivity_out] },
        };
        wall::Layer { thickness: p[self.thickness], material }
    }
}
