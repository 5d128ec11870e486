//! An FMU as a member of a system. The system steps it as a `Block`, and does all else through `Foreign`.

use std::sync::{Arc, Mutex, MutexGuard};

use super::archive::Archive;
use super::entries::Access;
use super::layout::Layout;
use super::messages::with_names;
use super::running::Running;
use super::twin;
use super::units::lasting;
use crate::model::{
    Block, BlockKind, Build, Context, Declare, Enclosure, Instance, Interval, Outcome, Parameters, Scope, Signal,
    Signals,
};
use crate::physics::vessel::Vessel;

/// In a system file.
pub const TYPE: &str = "Fmu";

pub struct Foreign {
    pub archive: Archive,
    /// For each variable of its block.
    pub accesses: Vec<Option<Access>>,
    /// Whether it can take a step over again.
    pub rolls_back: bool,
    running: Mutex<Option<Running>>,
    failure: Mutex<String>,
}

impl Foreign {
    /// The instance is for setting and connecting, and runs once it has been given to `attach`.
    pub fn new(archive: Archive, layout: Layout, may_roll_back: bool) -> (Arc<Self>, Instance) {
        let name = lasting(&archive.path.file_name().unwrap_or_default().to_string_lossy());
        let icon = twin::kind_of(&archive.model).map_or(Stepping::ICON, |kind| kind.icon);
        let instance = Instance::listed(BlockKind::of::<Stepping>().renamed(name, icon), layout.schema);
        let (rolls_back, (running, failure)) = (archive.model.can_roll_back && may_roll_back, Default::default());
        (Arc::new(Self { archive, accesses: layout.accesses, rolls_back, running, failure }), instance)
    }

    /// For when the instance has its parameters. No code of the FMU runs yet.
    pub fn attach(self: &Arc<Self>, instance: &mut Instance) -> Result<(), String> {
        let twin = twin::build(&self.archive, instance)?;
        let wired = instance
            .schema
            .variables
            .iter()
            .zip(&self.accesses)
            .filter(|(_, access)| access.is_some_and(|each| each.is_wired));
        let in_twin = |name| Some(twin.as_ref()?.schema.by_name(name)?.signal());
        let signals = wired.filter_map(|(variable, _)| Some((variable.signal(), in_twin(&variable.name)?))).collect();
        instance.adopt(Box::new(Stepping { foreign: Arc::clone(self), twin, signals }));
        Ok(())
    }

    fn running(&self) -> MutexGuard<'_, Option<Running>> {
        self.running.lock().expect("no holder panics")
    }

    fn with_running<T>(&self, act: impl FnOnce(&mut Running) -> Result<T, String>) -> Result<T, String> {
        let outcome = act(self.running().as_mut().expect("the FMU is started before it is used"));
        outcome.map_err(|cause| with_names(&self.archive.model, &cause))
    }

    /// Loads the FMU if it is not yet. It takes the instance's inputs, and gives the outputs that those lead to at the start.
    pub fn initialize(&self, instance: &mut Instance, name: &str, times: [f64; 2]) -> Result<(), String> {
        let model = &self.archive.model;
        if self.running().is_none() {
            let running = Running::new(&self.archive, &self.accesses, instance, name, times);
            *self.running() = Some(running.map_err(|cause| with_names(model, &cause))?);
        }
        let io = &mut instance.values.signals;
        self.with_running(|running| running.give(model, io).and_then(|()| running.take(model, io)))
    }

    /// Whether a system may take its steps together, and undo that. Only of our own is it known that any step is accurate.
    pub fn may_stride(&self) -> bool {
        self.rolls_back && twin::kind_of(&self.archive.model).is_some()
    }

    /// `is_repeated` says whether the system may ask for a step more than once.
    pub fn begin(&self, instance: &mut Instance, step: f64, is_repeated: bool) -> Result<(), String> {
        self.with_running(|running| {
            running.repeats = is_repeated && self.rolls_back;
            running.fixed_step = (!self.archive.model.can_vary_step).then_some(step);
            running.end_initialization(&self.archive.model, &mut instance.values.signals)
        })
    }

    /// The value of one of the block's outputs, if it is not wired.
    pub fn fetch(&self, variable: usize) -> Option<f64> {
        let access = self.accesses[variable].filter(|access| !access.is_wired)?;
        Some(self.running().as_mut()?.fetch(&self.archive.model, access))
    }

    /// What it has logged since this was last called, each with its time.
    pub fn news(&self) -> Vec<String> {
        self.running().as_mut().map(|running| running.news(&self.archive.model)).unwrap_or_default()
    }

    /// Why its step has failed.
    pub fn failure(&self) -> String {
        self.failure.lock().expect("no holder panics").clone()
    }
}

struct Stepping {
    foreign: Arc<Foreign>,
    twin: Option<Instance>,
    /// Each signal, and the twin's of the same name.
    signals: Vec<(Signal, Signal)>,
}

impl Stepping {
    fn in_twin(&self, signal: Signal) -> Option<(&dyn Block, Signal)> {
        Some((self.twin.as_ref()?.block(), self.signals.iter().find(|pair| pair.0 == signal)?.1))
    }
}

impl Build for Stepping {
    const NAME: &'static str = TYPE;
    const SUMMARY: &'static str = "Another FMU";
    const MODEL_EXCHANGE: bool = false;
    const PAGE: &'static str = "";
    const ICON: &'static [(&'static str, u32)] = &[
        ("M50 10l36 18-36 18-36-18z", 0xa9_b8_c6),
        ("M14 32l34 17v41L14 73z", 0x55_60_6b),
        ("M86 32L52 49v41l34-17z", 0x3b_7d_c4),
    ];

    type Variables = ();

    fn variables() -> impl Declare<()> {
        |_: &mut Scope| {}
    }

    fn build((): (), _: &Parameters, _: &mut Context) -> Result<Self, String> {
        Err("an FMU's parameters cannot change once it is attached".to_owned())
    }
}

impl Block for Stepping {
    fn step(&mut self, io: &mut Signals, _state: &mut [f64], interval: Interval) -> Outcome {
        let foreign = &self.foreign;
        let Err(cause) = foreign.with_running(|running| running.step(&foreign.archive.model, io, interval)) else {
            return Outcome::Fine;
        };
        *foreign.failure.lock().expect("no holder panics") = cause;
        Outcome::Failure("its step failed")
    }

    fn observe(&mut self, _io: &mut Signals, _state: &[f64], _time: f64, _rates: &mut [f64]) {}

    fn reading(&self, output: Signal, _state: &[f64]) -> f64 {
        self.foreign.running().as_ref().map_or(0.0, |running| running.result(output))
    }

    fn imposed_cp(&self, inlet: Signal) -> Option<f64> {
        self.in_twin(inlet).and_then(|(twin, inlet)| twin.imposed_cp(inlet))
    }

    fn ignores(&self, output: Signal, input: Signal) -> bool {
        let pair = self.in_twin(output).zip(self.in_twin(input)).filter(|_| self.foreign.rolls_back);
        pair.is_some_and(|((twin, output), (_, input))| twin.ignores(output, input))
    }

    fn steady_until(&self, time: f64) -> f64 {
        self.twin.as_ref().map_or(f64::INFINITY, |twin| twin.block().steady_until(time))
    }

    fn is_chiller(&self) -> bool {
        self.twin.as_ref().is_some_and(|twin| twin.block().is_chiller())
    }

    fn outline(&self) -> Option<Vessel> {
        self.twin.as_ref()?.block().outline()
    }

    fn enclosure(&self) -> Option<Enclosure> {
        self.twin.as_ref()?.block().enclosure()
    }
}
