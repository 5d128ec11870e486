//! The variables of PcmStore, and the store that they describe.

use std::ops::RangeInclusive;

use crate::blocks::common::{FluidPort, HeatHolder, ROOM, SENSORS, Sensor};
use crate::blocks::wall_connection::WallConnection;
use crate::model::{
    Declare, Parameter, Parameters, Role, Signal, array, choice, flatten, only_if, optional, output, parameter,
    temperature_output, temperature_parameter, variables,
};
use crate::physics::WATER_DENSITY;
use crate::physics::pcm::{self, Capsule, Conductivities, Contact, Grid, Holdup, MAX_SEGMENTS, Material, Store};

pub const MAX_SHELLS: usize = 100;

/// What only some geometries of model 2 have.
fn shaped(geometries: RangeInclusive<i32>, declaration: impl Declare<Parameter>) -> impl Declare<Parameter> {
    only_if("model", 2..=2, only_if("geometry", geometries, declaration))
}

variables! {
    /// What a Tank has too keeps the Tank's value reference.
    pub struct Variables() {
        /// Heat content
        0 holder: HeatHolder = flatten(HeatHolder::declare(298.15, ROOM, "wall.Q_flow"));
        /// Wall connection
        15 wall: WallConnection = WallConnection::declare();
        /// Mean temperature
        20 T_mean: Signal = temperature_output().needs("state").role(Role::MeanTemperature).plotted(Some(""));
        /// Molten share of the mass
        21 liquidFraction: Signal = output("1").needs("state");
        /// Temperature at sensor #
        40 T_sensor: [Signal; SENSORS] = array(1, |_| temperature_output().needs("state").role(Role::Sensor));
        /// Sensor #
        50 sensor: [Sensor; SENSORS] = array(1, Sensor::declare);
        /// Charging bundle
        100 charge: Bundle = Bundle::declare(333.15, 1.28, "m_flow T_in charge2.m_flow charge2.T_in state");
        /// Discharging bundle
        120 discharge: Bundle = Bundle::declare(283.15, 3.84, "m_flow T_in discharge2.m_flow discharge2.T_in state");
        /// Second circuit through the charging bundle
        140 charge2: FluidPort = optional(FluidPort::declare(333.15, "m_flow T_in charge.m_flow charge.T_in state"));
        /// Second circuit through the discharging bundle
        160 discharge2: FluidPort = optional(FluidPort::declare(283.15, "m_flow T_in discharge.m_flow discharge.T_in state"));
        /// Model: 1 single core, 2 resolved around and along the tubes
        200 model: Parameter = choice(2, 1, 2);
        /// Mass of the material
        201 mass: Parameter = parameter("kg", 549.236, 0.01, 1e9);
        /// Melting point, the middle of the melting range
        202 T_melt: Parameter = temperature_parameter(308.15);
        /// Width of the melting range
        203 dT_melt: Parameter = parameter("K", 0.0, 0.0, 100.0);
        /// How far the freezing range lies below the melting range
        204 dT_hysteresis: Parameter = parameter("K", 0.0, 0.0, 50.0);
        /// Latent heat
        205 latent: Parameter = parameter("J/kg", 275e3, 1.0, 5e6);
        /// Specific heat below T_melt
        206 cp_solid: Parameter = parameter("J/(kg.K)", 1220.0, 100.0, 2e4);
        /// Specific heat above T_melt
        207 cp_liquid: Parameter = parameter("J/(kg.K)", 1220.0, 100.0, 2e4);
        /// Heat capacity of casing and tubes
        208 C_shell: Parameter = parameter("J/K", 24541.0, 0.0, 1e12);
        /// Conductance to the surroundings
        209 UA_loss: Parameter = parameter("W/K", 1.866, 0.0, 1e7);
        /// Liquid fraction at the start, where T_start leaves it open
        210 liquid_start: Parameter = parameter("1", 0.0, 0.0, 1.0);
        /// Density of the material, for model 2
        220 rho: Parameter = parameter("kg/m3", 1520.0, 100.0, 2e4);
        /// Conductivity of the solid, for model 2
        221 k_solid: Parameter = only_if("model", 2..=2, parameter("W/(m.K)", 0.51, 0.01, 500.0));
        /// Conductivity of the melt at rest, for model 2
        222 k_liquid: Parameter = only_if("model", 2..=2, parameter("W/(m.K)", 0.48, 0.01, 500.0));
        /// Factor by which convection raises k_liquid, for model 2
        223 convection: Parameter = only_if("model", 2..=2, parameter("1", 6.0, 1.0, 100.0));
        /// Outer diameter of the tubes, for model 2
        224 tubeDiameter: Parameter = shaped(1..=1, parameter("m", 0.034, 0.001, 1.0));
        /// Number of segments along the flow, for model 2
        225 nSegments: Parameter = only_if("model", 2..=2, choice(4, 1, MAX_SEGMENTS as i32));
        /// Number of shells around each tube or within each capsule, for model 2
        226 nShells: Parameter = only_if("model", 2..=2, choice(8, 1, MAX_SHELLS as i32));
        /// Geometry: 1 tubes in the material, 2 spheres of it in a bed, 3 plates of it in a bed
        230 geometry: Parameter = only_if("model", 2..=2, choice(1, 1, 3));
        /// Inner diameter of the spheres
        231 sphereDiameter: Parameter = shaped(2..=2, parameter("m", 0.055, 0.001, 1.0));
        /// Inner thickness of the plates
        232 plateThickness: Parameter = shaped(3..=3, parameter("m", 0.03, 0.001, 1.0));
        /// Share of the bed's volume that is fluid
        233 porosity: Parameter = shaped(2..=3, parameter("1", 0.4, 0.01, 0.99));
        /// Coefficient from the fluid through a sphere's or a plate's wall
        234 K_capsule: Parameter = shaped(2..=3, parameter("W/(m2.K)", 100.0, 0.0, 1e9));
    }
}

variables! {
    pub struct Bundle(inlet: f64, outer_area: f64, outlet_needs: &'static str) {
        /// Fluid
        0 fluid: FluidPort = flatten(FluidPort::declare(inlet, outlet_needs));
        /// Outer area of the tubes; 0 is no bundle
        10 area: Parameter = only_if("geometry", 1..=1, parameter("m2", outer_area, 0.0, 1e7));
        /// Coefficient from fluid to core while all is solid, for model 1
        11 K_solid: Parameter = only_if("model", 1..=1, parameter("W/(m2.K)", 14.79, 0.0, 1e6));
        /// Coefficient from fluid to core once there is melt, for model 1
        12 K_melt: Parameter = only_if("model", 1..=1, parameter("W/(m2.K)", 130.6, 0.0, 1e6));
        /// Coefficient from the fluid through the tube's wall, for model 2
        13 K_tube: Parameter = shaped(1..=1, parameter("W/(m2.K)", 1000.0, 0.0, 1e9));
        /// Volume of the fluid in the tubes
        14 volume: Parameter = only_if("geometry", 1..=1, parameter("m3", 0.0, 0.0, 1e6));
        /// Density of the fluid
        15 rho: Parameter = parameter("kg/m3", WATER_DENSITY, 0.1, 2e4);
    }
}

impl Variables {
    /// `None` is tubes.
    fn capsule(&self, p: &Parameters) -> Option<Capsule> {
        match (p.whole(self.model), p.whole(self.geometry)) {
            (2, 2) => Some(Capsule::Sphere(p[self.sphereDiameter])),
            (2, 3) => Some(Capsule::Plate(p[self.plateThickness])),
            _ => None,
        }
    }

    /// Of the fluid in each bundle, or in the bed, m³.
    pub fn fluid_volumes(&self, p: &Parameters) -> [f64; 2] {
        // Less than a cubic millimetre is none.
        let in_tubes =
            |bundle: Bundle| if bundle.area(p) > 0.0 && p[bundle.volume] >= 1e-9 { p[bundle.volume] } else { 0.0 };
        match self.capsule(p) {
            Some(_) => [p[self.mass] / p[self.rho] * p[self.porosity] / (1.0 - p[self.porosity]), 0.0],
            None => [self.charge, self.discharge].map(in_tubes),
        }
    }

    fn grid(&self, p: &Parameters) -> Grid {
        let (mass, bundles) = (p[self.mass], [self.charge, self.discharge]);
        let counts = [p.whole(self.nSegments), p.whole(self.nShells)];
        let conductivities = Conductivities { solid: p[self.k_solid], liquid: p[self.k_liquid] * p[self.convection] };
        if let Some(capsule) = self.capsule(p) {
            Grid::bed([mass, p[self.rho], p[self.K_capsule]], capsule, counts, conductivities)
        } else if p.whole(self.model) == 1 || bundles.iter().all(|bundle| bundle.area(p) == 0.0) {
            let contact = |bundle: Bundle| Contact::Core {
                solid: bundle.area(p) * p[bundle.K_solid],
                melt: bundle.area(p) * p[bundle.K_melt],
            };
            Grid::core(mass, bundles.map(contact))
        } else {
            let tubes = bundles.map(|bundle| pcm::Bundle { area: bundle.area(p), coefficient: p[bundle.K_tube] });
            Grid::shells([mass, p[self.rho], p[self.tubeDiameter]], tubes, counts, conductivities)
        }
    }

    pub fn store(&self, p: &Parameters) -> Store {
        let cp = [self.cp_solid, self.cp_liquid].map(|cp| p[cp] + p[self.C_shell] / p[self.mass]);
        let material = Material::new(p[self.latent], cp, p[self.dT_melt], p[self.dT_hysteresis]);
        let [first, second] = self.fluid_volumes(p);
        let holdups = [(self.charge, first), (self.discharge, second)]
            .map(|(bundle, volume)| Holdup { mass: volume * p[bundle.rho], cp: p[bundle.fluid.cp] });
        let start = (p[self.holder.T_start] - p[self.T_melt], p[self.liquid_start]);
        Store::new(self.grid(p), material, holdups, p[self.UA_loss], start)
    }
}

impl Bundle {
    /// Less than a square millimetre of tube is no bundle.
    fn area(&self, p: &Parameters) -> f64 {
        if p[self.area] < 1e-6 { 0.0 } else { p[self.area] }
    }
}
