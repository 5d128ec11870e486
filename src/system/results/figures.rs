//! The figures of a system, as far as its blocks have the roles for them.

use super::accounts::{Accounts, OpenLine};
use super::balance::Balance;
use super::figure::{Figure, Measure};
use crate::model::{Energy, Role};
use crate::system::network::End;

/// The members by what they do, which follows from their roles and the wiring.
pub struct Figures<'a> {
    accounts: &'a Accounts<'a>,
    loads: Vec<usize>,
    rooms: Vec<usize>,
    stores: Vec<usize>,
    collectors: Vec<usize>,
    sunlit_stores: Vec<usize>,
    heat_pumps: Vec<usize>,
    /// Heat pumps that are there to cool.
    chillers: Vec<usize>,
    open_lines: Vec<OpenLine>,
}

fn energy(key: &str, label: &str, value: f64) -> Figure {
    Figure::new(key, label, Measure::Energy, value)
}

fn ratio(above: f64, below: f64) -> f64 {
    if below > 0.0 { above / below } else { 0.0 }
}

/// The ports of other members that a heat pump's source, or else its sink, exchanges heat with.
fn beside(accounts: &Accounts, member: usize, source: bool) -> Vec<End> {
    let is_its_port = |inlet: &End| inlet.member == member && accounts.system.is_source(*inlet) == source;
    let own = accounts.system.sides().into_iter().filter(|side| side.iter().any(is_its_port));
    own.flatten().filter(|inlet| inlet.member != member).collect()
}

/// A heat pump is a chiller if it says so. Or else if it takes heat from a store or a room that no collector charges, and gives it
/// to no store, load or room.
fn is_chiller(accounts: &Accounts, member: usize) -> bool {
    let system = accounts.system;
    let keeps_heat = |inlet: &End| system.members[inlet.member].is_store() || accounts.uses_heat(inlet.member);
    let [takes, gives] = [true, false].map(|source| beside(accounts, member, source).iter().any(keeps_heat));
    let is_sunlit = |plant: &Vec<usize>| plant.iter().any(|&other| accounts.has(other, Energy::Sunlight));
    system.members[member].instance.block().is_chiller()
        || (takes && !gives && !system.plants().iter().any(|plant| plant.contains(&member) && is_sunlit(plant)))
}

/// What heat pumps give, without the heat that one of a cascade only hands to the next.
fn heat_of_all(accounts: &Accounts, heat_pumps: &[usize]) -> f64 {
    let handed_on = |&member: &usize| {
        let sinks = beside(accounts, member, true).into_iter().filter(|&inlet| !accounts.system.is_source(inlet));
        let feeders = Vec::from_iter(sinks.map(|inlet| inlet.member).filter(|other| heat_pumps.contains(other)));
        accounts.lifted(&[member]).min(accounts.given(&feeders)).max(0.0)
    };
    accounts.given(heat_pumps) + accounts.sum(heat_pumps, Energy::Cooling)
        - heat_pumps.iter().map(handed_on).sum::<f64>()
}

impl<'a> Figures<'a> {
    pub fn new(accounts: &'a Accounts) -> Self {
        let members = &accounts.system.members;
        let (sunlit_stores, collectors) =
            accounts.having(Energy::Sunlight).into_iter().partition(|&member| members[member].is_store());
        let heat_pumps = accounts.having(Energy::Compressor);
        Self {
            accounts,
            loads: accounts.having(Energy::Demand),
            rooms: (0..members.len()).filter(|&member| members[member].has(Role::RoomTemperature)).collect(),
            stores: (0..members.len()).filter(|&member| members[member].is_store()).collect(),
            collectors,
            sunlit_stores,
            chillers: heat_pumps.iter().copied().filter(|&member| is_chiller(accounts, member)).collect(),
            heat_pumps,
            open_lines: accounts.open_lines(),
        }
    }

    pub fn all(&self) -> Vec<Figure> {
        let (system, mut figures) = (self.accounts.system, self.ratios());
        figures.extend(self.energies());
        for &store in &self.stores {
            let name = &system.members[store].name;
            let loss = energy(&format!("{name}_heat_loss"), &format!("Loss of {name}"), self.store_loss(&[store]));
            figures.push(loss.headline_if(self.stores.len() > 1));
        }
        for member in &system.members {
            let (key, label) = (format!("{}_temperature", member.name), format!("{} at the end", member.name));
            let mean = member.instance.read(Role::MeanTemperature);
            figures.extend(mean.map(|mean| Figure::new(&key, &label, Measure::Temperature, mean)));
        }
        let counts = [
            (Role::Discomfort, "discomfort", "Too cold in", Measure::DegreeHours),
            (Role::Starts, "starts", "Starts of", Measure::Ratio),
        ];
        for (role, key, label, measure) in counts {
            for (end, value) in self.accounts.totals.counts(role) {
                let name = &system.members[end.member].name;
                figures.push(Figure::new(&format!("{name}_{key}"), &format!("{label} {name}"), measure, value));
            }
        }
        for member in self.accounts.having(Energy::Taken) {
            let (name, heat) = (&system.members[member].name, self.accounts.sum(&[member], Energy::Taken));
            figures.push(energy(&format!("{name}_heat"), &format!("Heat into {name}"), heat));
        }
        let lost = self.accounts.delays().into_iter().map(|(_, lost, _)| lost).reduce(|sum, lost| sum + lost);
        figures.extend(lost.map(|lost| energy("delay_loss", "Heat lost to delays", lost)));
        let error = Balance::over(self.accounts).error();
        figures.push(Figure::new("energy_balance_error", "Energy balance error", Measure::Share, error));
        figures
    }

    pub fn energies(&self) -> Vec<Figure> {
        let Self { accounts, loads, rooms, stores, collectors, sunlit_stores, heat_pumps, .. } = self;
        let of = |members: &[usize], key, label, value| (!members.is_empty()).then(|| energy(key, label, value));
        let summed = |members: &[usize], key, label, role| of(members, key, label, accounts.sum(members, role));
        let every = |key, label, role| summed(&accounts.having(role), key, label, role);
        let unless_zero =
            |figure: Option<Figure>| figure.map(|figure| Figure { is_headline: figure.value != 0.0, ..figure });
        let has_open_lines = self.open_lines.iter().any(|line| !line.is_source);
        let open = |key, label, sign| has_open_lines.then(|| energy(key, label, self.through_open_lines(sign)));
        let loss_label = if stores.len() > 1 { "Loss of all stores" } else { "Store loss" };
        let figures = [
            every("demand", "Heat demand", Energy::Demand),
            summed(loads, "heat_from_store", "Heat from the store", Energy::Exchanged),
            every("backup", "Backup heat", Energy::Backup),
            summed(rooms, "building_heat", "Heat into buildings", Energy::Exchanged),
            of(collectors, "collector_heat", "Collector heat", accounts.given(collectors)),
            summed(sunlit_stores, "heater_sunlight", "Sunlight absorbed", Energy::Sunlight),
            self.cooling().map(|(cooling, _)| energy("cooling", "Cooling", cooling)),
            of(heat_pumps, "heat_pump_heat", "Heat pump heat", heat_of_all(accounts, heat_pumps)),
            every("heat_pump_electricity", "Heat pump electricity", Energy::Compressor),
            unless_zero(every("fuel", "Fuel", Energy::Fuel)),
            unless_zero(every("heater_electricity", "Heater electricity", Energy::Heater)),
            unless_zero(every("pump_electricity", "Pump electricity", Energy::Auxiliary)),
            unless_zero(open("outside_heat", "Heat from outside", 1.0)),
            unless_zero(open("heat_to_outside", "Heat to outside", -1.0)),
            of(stores, "store_loss", loss_label, self.store_loss(stores)),
        ];
        figures.into_iter().flatten().collect()
    }

    /// What open lines bring in, or with a negative sign carry off. Heat pumps' sources are left out.
    fn through_open_lines(&self, sign: f64) -> f64 {
        self.open_lines.iter().filter(|line| !line.is_source).map(|line| (sign * line.heat).max(0.0)).sum()
    }

    /// What reaches the surroundings from stores and their walls. Heat that a cooled wall recovers is no loss.
    fn store_loss(&self, stores: &[usize]) -> f64 {
        let vessels = self.accounts.system.vessels().into_iter();
        let own: Vec<_> =
            vessels.filter(|vessel| stores.iter().any(|store| vessel.contains(store))).flatten().collect();
        let members = &self.accounts.system.members;
        let soil = Vec::from_iter(own.iter().copied().filter(|&member| members[member].has(Role::Surroundings)));
        self.accounts.lost(&own) + self.accounts.sum(&soil, Energy::Stored)
    }

    fn ratios(&self) -> Vec<Figure> {
        let Self { accounts, collectors, heat_pumps, chillers, .. } = self;
        let mut figures = Vec::new();
        let users = [&self.loads[..], &self.rooms].concat();
        // An FMU of no known role may be a load or a source.
        let is_understood = accounts.having(Energy::Taken).is_empty();
        if is_understood && !users.is_empty() && !accounts.having(Energy::Sunlight).is_empty() {
            let solar: f64 = accounts.system.plants().iter().map(|plant| self.met_by_the_sun(plant)).sum();
            let share = ratio(solar, self.used(&users));
            figures.push(Figure::new("solar_fraction", "Solar fraction", Measure::Share, share));
        }
        if !collectors.is_empty() {
            let area = collectors.iter().filter_map(|&at| accounts.system.members[at].instance.read(Role::Aperture));
            let value = ratio(accounts.given(collectors), area.sum());
            figures.push(Figure::new("collector_yield", "Collector yield", Measure::EnergyPerArea, value));
        }
        figures.extend(self.performance_factor().filter(|_| is_understood));
        if !heat_pumps.is_empty() {
            let heating: Vec<_> = heat_pumps.iter().copied().filter(|member| !chillers.contains(member)).collect();
            let counted = if heating.is_empty() { heat_pumps } else { &heating };
            let electricity = accounts.sum(counted, Energy::Compressor) - accounts.sum(counted, Energy::CoolingDrive);
            let only_cools = electricity <= 1e-9 * accounts.sum(counted, Energy::CoolingDrive) && self.reversed() > 0.0;
            let cop = if only_cools { 0.0 } else { ratio(heat_of_all(accounts, counted), electricity) };
            let figure = Figure::new("seasonal_cop", "Seasonal COP", Measure::Ratio, cop);
            figures.push(figure.headline_if(!heating.is_empty() && !only_cools));
        }
        let eer = self.cooling().map(|(cooling, electricity)| ratio(cooling, electricity));
        figures.extend(eer.map(|eer| Figure::new("seasonal_eer", "Seasonal EER", Measure::Ratio, eer)));
        figures
    }

    /// What heat pumps take from their sinks while reversed.
    fn reversed(&self) -> f64 {
        self.accounts.sum(&self.heat_pumps, Energy::Cooling)
    }

    /// The cooling of chillers and reversed heat pumps, and its electricity, if there are any.
    fn cooling(&self) -> Option<(f64, f64)> {
        let (accounts, chillers) = (self.accounts, &self.chillers);
        let mut reversible = accounts.having(Energy::Cooling);
        reversible.retain(|member| !chillers.contains(member));
        (chillers.len() + reversible.len() > 0).then(|| {
            let electricity =
                accounts.sum(chillers, Energy::Compressor) + accounts.sum(&reversible, Energy::CoolingDrive);
            (accounts.lifted(chillers) + accounts.sum(&reversible, Energy::Cooling), electricity)
        })
    }

    /// The demand of loads among members, and the heat that rooms among them take on balance.
    fn used(&self, members: &[usize]) -> f64 {
        let rooms = self.rooms.iter().filter(|room| members.contains(room));
        self.accounts.sum(members, Energy::Demand)
            + rooms.map(|&room| (-self.accounts.given(&[room])).max(0.0)).sum::<f64>()
    }

    /// A plant's demand less all heat from elsewhere, so that its losses are charged to the sun. It is never more than
    /// the sun gave, since the stores may have started warm.
    fn met_by_the_sun(&self, plant: &[usize]) -> f64 {
        let accounts = self.accounts;
        let bought = [Energy::Backup, Energy::Heater, Energy::Compressor].map(|role| accounts.sum(plant, role));
        let lines = self.open_lines.iter().filter(|line| plant.contains(&line.members[0])).map(|line| line.heat);
        let burners = plant.iter().filter(|&&member| accounts.sum(&[member], Energy::Fuel) > 0.0);
        let burnt = burners.map(|&member| accounts.given(&[member]));
        let surroundings =
            plant.iter().filter(|member| !self.rooms.contains(member)).map(|&member| -accounts.lost(&[member]));
        let elsewhere: f64 =
            bought.into_iter().chain(burnt).chain(lines).chain(surroundings).map(|heat| heat.max(0.0)).sum();
        let gathered =
            |&member: &usize| accounts.given(&[member]).min(accounts.sum(&[member], Energy::Sunlight)).max(0.0);
        (self.used(plant) - elsewhere).min(plant.iter().map(gathered).sum()).max(0.0)
    }

    /// What the system is there for, over all that it buys.
    fn performance_factor(&self) -> Option<Figure> {
        let (accounts, chillers, users) = (self.accounts, &self.chillers, [&self.loads[..], &self.rooms].concat());
        let is_use =
            |line: &&OpenLine| !line.is_source && !chillers.iter().any(|chiller| line.members.contains(chiller));
        // Lines and rooms count their heat net, so what was taken back in reverse is added again.
        let reversed = self.reversed();
        let heat = match (users.is_empty(), reversed > 0.0) {
            (true, false) => self.open_lines.iter().filter(is_use).map(|line| (-line.heat).max(0.0)).sum(),
            (true, true) => {
                (reversed - self.open_lines.iter().filter(is_use).map(|line| line.heat).sum::<f64>()).max(0.0)
            }
            (false, false) => self.used(&users),
            (false, true) => self.used(&self.loads) + (reversed - accounts.given(&self.rooms)).max(0.0),
        };
        let roles = [Energy::Backup, Energy::Heater, Energy::Compressor, Energy::Auxiliary, Energy::Fuel];
        let bought = roles.map(|role| accounts.sum(&accounts.having(role), role)).iter().sum::<f64>();
        let outside = self.open_lines.iter().filter(|line| !line.is_source && !line.feeds_sources);
        let bought = bought + (outside.map(|line| line.heat.max(0.0)).sum::<f64>() - reversed).max(0.0);
        let useful = heat + self.cooling().map_or(0.0, |(cooling, _)| cooling);
        (useful > 0.0 && bought > 0.0).then(|| {
            Figure::new("system_performance_factor", "System performance factor", Measure::Ratio, useful / bought)
        })
    }
}
