//! What a variable means. Wiring, the balance, figures and diagrams read this, and never a name.

/// What passes through a connector. An input or output in no connector is a plain signal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Carries {
    Fluid,
    Heat,
    Sun,
}

/// A group of variables that is connected as one.
#[derive(Clone, Debug)]
pub struct Connector {
    pub name: String,
    pub description: String,
    pub carries: Carries,
    /// For a fluid port: whether heat that it takes from no loop of a system is free, as a heat pump's from the air.
    pub is_source: bool,
}

/// The connector that a variable belongs to.
#[derive(Clone, Debug, PartialEq)]
pub struct Membership {
    /// Index into the schema's connectors.
    pub connector: usize,
    /// The variable's name within the connector.
    pub name: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// Of a fluid port. It is an input where the port takes a flow, and an output where the port sets one.
    MassFlow,
    Inlet,
    Outlet,
    /// The outlet temperature of the last step with flow.
    HeldOutlet,
    /// The mass flow that left with the outlet temperature.
    FlowOut,
    /// A choice of a port that sets its flow: 2 makes it a bypass, as it is in a system that does not connect it.
    Bypass,
    /// Of a fluid port's fluid, or outside any port of the fluid that the block holds.
    SpecificHeat,
    /// Of the fluid that the block holds.
    Density,
    /// Through a fluid port into the block, or through a heat connector from the side that gives the temperature.
    HeatFlow,
    /// Of a heat connector.
    SurfaceTemperature,
    /// A sum since the start.
    Energy(Energy),
    /// Having one makes a block a store, whose outlets follow its inlets only slowly.
    MeanTemperature,
    /// Having one makes a block a room, and the heat that it takes useful.
    RoomTemperature,
    /// The time integral of how much too cold a room is.
    Discomfort,
    /// How often a machine has started.
    Starts,
    /// A store's temperature sensors and their relative heights, which pair up in the order declared.
    Sensor,
    SensorHeight,
    /// A parameter of a `Vessel`, by its place among shape, volume, height and slope. In a system, one that is not set comes from
    /// the `Block::outline` at the other end of the block's heat connection.
    Dimension(usize),
    /// The conductance of a block that is a store's surroundings, so that the heat which it holds is lost to the store.
    Surroundings,
    /// The area that a collector's yield refers to.
    Aperture,
    /// The temperature that a block loses heat to.
    Ambient,
    OutdoorAir,
    /// The result of a formula, whose inputs are read as the step starts.
    Formula,
    /// Names a file that the block reads.
    File,
    WeatherFile,
}

/// An energy's place in its block's balance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Energy {
    Stored,
    /// To the surroundings. It is negative where they give heat.
    Loss,
    /// What a heat connector passes on of the `Loss`.
    LossPassedOn,
    /// Into the block through a connector.
    Exchanged,
    Sunlight,
    /// What a room gets from people, appliances and the sun.
    Gain,
    Fuel,
    /// Electricity that becomes heat in the block.
    Heater,
    /// Electricity that lifts heat from the block's source port to its other one.
    Compressor,
    /// What a reversed heat pump takes at its other port, as a part of the `Exchanged` there.
    Cooling,
    /// The part of the `Compressor` that it uses meanwhile.
    CoolingDrive,
    /// Electricity for pumps and the like, which becomes heat in no block.
    Auxiliary,
    Demand,
    /// What a load adds to meet its demand.
    Backup,
    /// What another's FMU takes through all its connectors, for an end that is not known.
    Taken,
}

/// The ranges of a condition on a text.
pub const UNSET: std::ops::RangeInclusive<i32> = 0..=0;
pub const SET: std::ops::RangeInclusive<i32> = 1..=1;

/// A variable has an effect only while an Integer parameter lies in a range, or a text is set or not.
#[derive(Clone, Debug)]
pub struct Condition {
    pub parameter: String,
    pub values: std::ops::RangeInclusive<i32>,
    /// Values in that range with which it has none all the same.
    pub gaps: Vec<i32>,
}

impl Condition {
    pub fn holds(&self, value: i32) -> bool {
        self.values.contains(&value) && !self.gaps.contains(&value)
    }

    /// Whether the parameter says how many elements of an array count.
    pub fn is_count(&self) -> bool {
        *self.values.end() == i32::MAX
    }
}
