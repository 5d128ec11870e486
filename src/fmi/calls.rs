//! The standard's state machine: which call is legal when.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Interface {
    ModelExchange,
    CoSimulation,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phase {
    Instantiated = 1,
    Initialization = 2,
    Stepping = 4,
    Event = 8,
    ContinuousTime = 16,
    Terminated = 32,
    Error = 64,
}

use Phase::{ContinuousTime, Error, Event, Initialization, Instantiated, Stepping, Terminated};

impl Phase {
    pub const ALL: [Self; 7] = [Instantiated, Initialization, Stepping, Event, ContinuousTime, Terminated, Error];

    fn when(self) -> &'static str {
        match self {
            Instantiated => "before fmi2EnterInitializationMode",
            Initialization => "in initialization mode",
            Stepping => "after fmi2ExitInitializationMode",
            Event => "in event mode",
            ContinuousTime => "in continuous-time mode",
            Terminated => "after fmi2Terminate",
            Error => "after an error (until fmi2Reset or fmi2SetFMUstate)",
        }
    }
}

/// When a function may be called.
#[derive(Clone, Copy)]
pub struct Legal {
    phases: u8,
    interface: Option<Interface>,
}

const fn legal(phases: &[Phase], interface: Option<Interface>) -> Legal {
    let (mut mask, mut index) = (0, 0);
    while index < phases.len() {
        mask |= phases[index] as u8;
        index += 1;
    }
    Legal { phases: mask, interface }
}

const BOTH: Option<Interface> = None;
const ME: Option<Interface> = Some(Interface::ModelExchange);
const CS: Option<Interface> = Some(Interface::CoSimulation);

// Wider than the standard in two ways that hosts rely on: values can be read before initialization, and
// OpenModelica sets time and states in event mode.
pub const ALWAYS: Legal = legal(&Phase::ALL, BOTH);
pub const BEFORE_INITIALIZATION: Legal = legal(&[Instantiated], BOTH);
pub const IN_INITIALIZATION: Legal = legal(&[Initialization], BOTH);
pub const SETTING: Legal = legal(&[Instantiated, Initialization, Stepping, Event, ContinuousTime], BOTH);
pub const RUNNING: Legal = legal(&[Stepping, Event, ContinuousTime], BOTH);
pub const STEPPING: Legal = legal(&[Stepping], CS);
pub const STATUS: Legal = legal(&[Stepping, Terminated, Error], CS);
pub const ANY_CO_SIMULATION: Legal = legal(&Phase::ALL, CS);
pub const IN_EVENT: Legal = legal(&[Event], ME);
pub const IN_CONTINUOUS_TIME: Legal = legal(&[ContinuousTime], ME);
pub const INTEGRATING: Legal = legal(&[Event, ContinuousTime], ME);
pub const EVALUATING: Legal = legal(&[Initialization, Event, ContinuousTime, Terminated, Error], ME);
pub const ANY_MODEL_EXCHANGE: Legal = legal(&Phase::ALL, ME);

impl Legal {
    #[inline]
    pub fn check(self, interface: Interface, phase: Phase) -> Result<(), String> {
        if self.phases & phase as u8 != 0 && self.interface.is_none_or(|only| only == interface) {
            Ok(())
        } else {
            Err(self.refusal(interface, phase))
        }
    }

    #[cold]
    fn refusal(self, interface: Interface, phase: Phase) -> String {
        if self.interface.is_some_and(|only| only != interface) {
            return format!("not allowed on an instance for {interface:?}");
        }
        let foreign: &[Phase] =
            if interface == Interface::CoSimulation { &[Event, ContinuousTime] } else { &[Stepping] };
        let allowed =
            Phase::ALL.into_iter().filter(|phase| self.phases & *phase as u8 != 0 && !foreign.contains(phase));
        format!(
            "not allowed {}; it is allowed {}",
            phase.when(),
            allowed.map(Phase::when).collect::<Vec<_>>().join(", or ")
        )
    }
}
