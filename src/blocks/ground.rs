//! Ground: the soil around a store that is sunk into it.

use std::ops::Range;

use super::common::HeatHolder;
use super::envelope::StoreConnection;
use crate::model::{
    Block, Build, Context, Declare, Enclosure, Energy, Interval, Outcome, Parameter, Parameters, Role, Signal, Signals,
    Situation, StateVariable, array, choice, complete, flatten, integral, only_if, optional, output, parameter,
    temperature_input, variables,
};
use crate::physics::ground::{self, Flows, Inputs, Site};
use crate::physics::vessel::{SIDES, Vessel, ZONES, by_zone};

/// 10 °C.
const SOIL: f64 = 283.15;

variables! {
    pub struct Variables() {
        /// Heat content
        0 holder: HeatHolder = flatten(HeatHolder::declare(SOIL, SOIL, "inputs"));
        /// Store connection
        10 store: StoreConnection = complete(StoreConnection::declare());
        /// Steady conductance from the store to the air and the deep soil
        15 UA: Signal = output("W/K").role(Role::Surroundings);
        /// Shape: 1 upright cylinder, 2 lying cylinder, 3 truncated cone, 4 truncated square pyramid
        20 shape: Parameter = choice(1, 1, 4).role(Role::Dimension(0));
        /// Volume of the store
        21 volume: Parameter = parameter("m3", 100.0, 1e-4, 1e7).role(Role::Dimension(1));
        /// Height of the store; of a lying cylinder, its diameter
        22 height: Parameter = parameter("m", 4.0, 0.01, 200.0).role(Role::Dimension(2));
        /// Widening of each side for each metre upward
        23 slope: Parameter = only_if("shape", 3..=4, parameter("1", 0.0, 0.0, 10.0).role(Role::Dimension(3)));
        /// Soil over the lid; a negative value is how far the store stands above the ground
        24 cover: Parameter = parameter("m", 0.0, -200.0, 1000.0);
        /// Film coefficient of the ground's surface and of what stands above it, radiation included
        26 h_out: Parameter = parameter("W/(m2.K)", 20.0, 0.0, 1e12);
        /// Start: 1 uniform at T_start, 2 in steady state with the inputs
        28 initialState: Parameter = choice(1, 1, 2);
        /// Conductivity of the soil
        30 k: Parameter = parameter("W/(m.K)", 1.5, 0.01, 100.0);
        /// Density of the soil
        31 rho: Parameter = parameter("kg/m3", 1800.0, 1.0, 3e4);
        /// Specific heat of the soil
        32 cp: Parameter = parameter("J/(kg.K)", 1100.0, 1.0, 2e4);
        /// Depth of flowing groundwater, which stays at T_start; 0 is none
        33 groundwater: Parameter = parameter("m", 0.0, 0.0, 1e4);
        /// Insulation on the ground around the store
        35 apron: Apron = Apron::declare();
        /// Side # from the bottom
        40 side: [Insulation; SIDES] = array(1, |_| Insulation::declare());
        /// Floor
        50 floor: Insulation = Insulation::declare();
        /// Lid
        51 lid: Insulation = Insulation::declare();
        /// Zones of the store's surface, in the place of the store connection
        400 zones: Zones = optional(Zones::declare());
    }
}

variables! {
    pub struct Insulation() {
        /// Resistance of its insulation
        0 R: Parameter = parameter("m2.K/W", 0.0, 0.0, 1e30);
    }
}

variables! {
    pub struct Apron() {
        /// Width
        0 width: Parameter = parameter("m", 0.0, 0.0, 1000.0);
        /// Resistance
        1 R: Parameter = parameter("m2.K/W", 2.5, 0.0, 1e30);
    }
}

variables! {
    pub struct Zones(): Heat {
        /// Heat flow out of the store through all of them (step mean)
        0 Q_flow: Signal = output("W").needs("inputs state").summed();
        /// Heat out of the store since the start
        1 E: Signal = integral("J", Q_flow).counts_as(Energy::Exchanged);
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
        /// Temperature of the store
        0 T: Signal = temperature_input(323.15).role(Role::SurfaceTemperature);
        /// Heat flow out of the store (step mean)
        1 Q_flow: Signal = output("W").needs("inputs state").role(Role::HeatFlow);
    }
}

/// The state is the modes' amplitudes, then the heat that they held at the start.
pub struct Ground {
    v: Variables,
    physics: ground::Ground,
    /// In the order of a vessel's zones, if the block has them.
    zones: Option<[Zone; ZONES]>,
    volume: f64,
    soil: f64,
    starts_steady: bool,
    /// As `physics` gives it.
    conductance: (f64, f64),
}

fn site(v: &Variables, p: &Parameters) -> Result<Site, String> {
    let vessel = Vessel::new(p.whole(v.shape), p[v.volume], p[v.height], p[v.slope])?;
    let mut site = Site {
        vessel,
        cover: p[v.cover],
        conductivity: p[v.k],
        heat_capacity: p[v.rho] * p[v.cp],
        groundwater: Some(p[v.groundwater]).filter(|depth| *depth > 0.0),
        resistances: by_zone(v.side, v.floor, v.lid).map(|insulation| p[insulation.R]),
        film: 1.0 / p[v.h_out].max(1e-30),
        apron_resistance: p[v.apron.R],
        apron_width: p[v.apron.width],
    };
    let (cover, floor) = (site.cover, site.floor_depth());
    if floor < -1e-9 * vessel.height {
        return Err(format!("cover = {cover} m lifts the store off the ground; its height is {} m", vessel.height));
    }
    if let Some(depth) = site.groundwater.filter(|depth| *depth < floor + 1e-3 * site.radius()) {
        return Err(format!("groundwater = {depth} m must lie deeper than the floor, which is {floor} m down"));
    }
    // A sliver of soil is too thin for the mesh, and acts as insulation alone.
    let sliver = 5e-4 * site.radius();
    if cover > 0.0 && cover < sliver {
        site.resistances[site.floor_and_lid()[1]] += cover / site.conductivity;
        site.cover = 0.0;
    } else if floor < sliver {
        site.cover = -vessel.height;
    }
    Ok(site)
}

impl Build for Ground {
    const NAME: &'static str = "Ground";
    const SUMMARY: &'static str = "Soil around a sunken store, with its memory over years";
    const MODEL_EXCHANGE: bool = true;
    const PAGE: &'static str = include_str!("../../docs/blocks/Ground.md");
    const ICON: &'static [(&'static str, u32)] = &[
        ("M4 28h92v62H4z", 0x9c_7a_54),
        ("M4 22h92v6H4z", 0x5d_9b_4a),
        ("M16 22h68L66 64H34z", 0xd6_45_33),
        ("M12 16h76v6H12z", 0xf0_cf_65),
    ];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        let zones = p.has(v.zones.Q_flow).then(|| by_zone(v.zones.side, v.zones.floor, v.zones.lid));
        let site = site(&v, p)?;
        let physics = ground::Ground::new(&site, zones.is_some()).ok_or_else(|| {
            let (extent, radius) = (site.extent(), site.radius());
            format!("the soil cannot be resolved from a half width of {radius:.1e} m out to {extent:.1e} m; check volume and height")
        })?;
        let (soil, starts_steady) = (p[v.holder.T_start], p.whole(v.initialState) == 2);
        Ok(Self { v, conductance: physics.conductance(), physics, zones, volume: p[v.volume], soil, starts_steady })
    }

    fn advice(v: Variables, situation: &Situation) -> Vec<String> {
        let has_zones = situation.parameters.has(v.zones.Q_flow);
        let store = (!has_zones).then_some(v.store.T);
        let mut advice = situation.forgotten(store.into_iter().chain(situation.outdoors(v.holder.T_amb)));
        if has_zones && situation.gives(v.store.T) {
            advice.push("store has no effect, since zones takes its place".to_owned());
        }
        if has_zones && situation[v.cover] <= 0.0 && situation[v.shape] != 2.0 && !situation.gives(v.lid.R) {
            advice.push("the lid lies bare to the air; set lid.R".to_owned());
        }
        if (has_zones || situation.gives(v.store.T)) && !situation.gives(v.volume) {
            advice.push("volume and height keep their defaults, since no connected block tells its shape".to_owned());
        }
        advice
    }
}

impl Ground {
    fn excesses(&self, io: &Signals) -> Inputs {
        let mut inputs = [0.0; ZONES + 1];
        match &self.zones {
            Some(zones) => inputs.iter_mut().zip(zones).for_each(|(input, zone)| *input = io[zone.T] - self.soil),
            None => inputs[0] = io[self.v.store.T] - self.soil,
        }
        inputs[ZONES] = io[self.v.holder.T_amb] - self.soil;
        inputs
    }

    fn write_flows(&self, io: &mut Signals, flows: &Flows) {
        let (v, total) = (&self.v, flows.zones.iter().sum());
        self.zones.iter().flatten().zip(flows.zones).for_each(|(zone, flow)| io[zone.Q_flow] = flow);
        io[if self.zones.is_some() { v.zones.Q_flow } else { v.store.Q_flow }] = total;
        io[v.holder.Q_loss] = total - flows.storing;
    }

    fn report(&self, io: &mut Signals, state: &[f64], flows: &Flows) {
        let (v, (conductance, to_air)) = (&self.v, self.conductance);
        self.write_flows(io, flows);
        io[v.holder.E_stored] = self.physics.heat(state) - state[self.physics.mode_count()];
        (io[v.UA], io[v.store.beyond.UA]) = (conductance, conductance);
        io[v.store.beyond.T] = self.soil + to_air * (io[v.holder.T_amb] - self.soil);
    }
}

impl Block for Ground {
    fn state_len(&self) -> usize {
        self.physics.mode_count() + 1
    }

    fn start(&mut self, io: &Signals, state: &mut [f64]) {
        if self.starts_steady {
            self.physics.settle(state, &self.excesses(io));
        }
        state[self.physics.mode_count()] = self.physics.heat(state);
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        let inputs = self.excesses(io);
        let flows = self.physics.step(state, &inputs, interval.length);
        self.report(io, state, &flows);
        Outcome::Fine
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], _time: f64, rates: &mut [f64]) {
        let flows = self.physics.rates(state, &self.excesses(io), rates);
        self.report(io, state, &flows);
    }

    /// Cold soil on a hot store draws a spike for an instant. A host would apply it for a whole step.
    fn before_first_step(&self, io: &mut Signals) {
        if !self.starts_steady {
            self.write_flows(io, &Flows { zones: [0.0; ZONES], storing: 0.0 });
        }
    }

    fn continuous_states(&self) -> Vec<StateVariable> {
        let describe = |id| {
            let (name, description) =
                (format!("mode[{id}]"), format!("Amplitude of mode {id} of the soil's temperature"));
            let state = StateVariable::temperature(id, name, description, Some(vec![id]), self.start_inputs());
            StateVariable { unit: "1", nominal: 10.0, ..state }
        };
        (1..=self.physics.mode_count() as u32).map(describe).collect()
    }

    fn start_inputs(&self) -> Vec<Signal> {
        self.zones.iter().flatten().map(|zone| zone.T).chain([self.v.store.T, self.v.holder.T_amb]).collect()
    }

    fn discrete(&self) -> Range<usize> {
        self.physics.mode_count()..self.state_len()
    }

    fn enclosure(&self) -> Option<Enclosure> {
        Some(Enclosure { volume: self.volume, is_closed: true })
    }
}
