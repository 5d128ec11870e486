//! An FMU under way: moving its values to and from a block's signals, and taking each step once or over again.

use super::abi::{Message, Slave};
use super::archive::Archive;
use super::carried::Carried;
use super::entries::Access;
use super::messages::Messages;
use super::model_description::{Model, Type, Use};
use crate::model::{Causality, Instance, Interval, Signal, Signals, Value};

/// The wired inputs or outputs of one type.
struct Batch {
    kind: Type,
    references: Vec<u32>,
    signals: Vec<(Signal, Access)>,
    values: Vec<f64>,
}

pub struct Running {
    slave: Slave,
    inputs: Vec<Batch>,
    outputs: Vec<Batch>,
    carried: Carried,
    /// The signals after the last step, and those of them that it wrote.
    results: Signals,
    written: Vec<Signal>,
    /// When the last step began, or the run starts.
    time: f64,
    has_stepped: bool,
    /// The slot with its state of that time, and the time of the state in the other slot.
    slot: usize,
    earlier: Option<f64>,
    /// Whether it takes a step over again when asked to. If not, its first answer stands.
    pub repeats: bool,
    /// The step, if the FMU needs it to be the same to the bit.
    pub fixed_step: Option<f64>,
    messages: Messages,
}

impl Running {
    /// Leaves the FMU in its initialization, with its parameters and constant inputs set.
    pub fn new(
        archive: &Archive,
        accesses: &[Option<Access>],
        instance: &Instance,
        name: &str,
        [start, stop]: [f64; 2],
    ) -> Result<Self, String> {
        let (model, mut slave) = (&archive.model, Slave::new(archive, name)?);
        let reached = || {
            instance.schema.variables.iter().zip(accesses).filter_map(|(variable, access)| Some((variable, (*access)?)))
        };
        let set_constants = |slave: &mut Slave, are_inputs: bool| {
            let constants = reached().filter(|(variable, _)| variable.causality == Causality::Parameter);
            constants
                .filter(|(_, access)| (model.scalars[access.scalar].usage == Use::Input) == are_inputs)
                .try_for_each(|(variable, access)| {
                    let scalar = &model.scalars[access.scalar];
                    match instance.values.value(variable) {
                        Value::Text(text) => slave.set_text(scalar.reference, &text),
                        Value::Number(number) => {
                            slave.set(scalar.kind, &[scalar.reference], &[access.to_fmu(number, scalar)])
                        }
                    }
                    .map_err(|cause| format!("setting {}: {cause}", variable.name))
                })
        };
        slave.set_up(model.tolerance, start, stop)?;
        set_constants(&mut slave, false)?;
        slave.enter_initialization()?;
        set_constants(&mut slave, true)?;

        let batches = |causality: Causality| {
            // The system sums energies itself, once a step stands.
            let wired = reached()
                .filter(|(each, access)| each.causality == causality && access.is_wired && each.integral_of.is_none());
            let signals: Vec<_> = wired.map(|(variable, access)| (variable.signal(), access)).collect();
            let batch = |kind: Type| {
                let signals: Vec<_> =
                    signals.iter().copied().filter(|(_, access)| model.scalars[access.scalar].kind == kind).collect();
                let references = signals.iter().map(|(_, access)| model.scalars[access.scalar].reference).collect();
                (!signals.is_empty()).then(|| Batch { kind, references, values: vec![0.0; signals.len()], signals })
            };
            [Type::Real, Type::Integer, Type::Boolean].into_iter().filter_map(batch).collect::<Vec<_>>()
        };
        let (inputs, outputs) = (batches(Causality::Input), batches(Causality::Output));
        let carried = Carried::new(instance, accesses);
        let fetched = outputs.iter().flat_map(|batch| &batch.signals).map(|(signal, _)| *signal);
        let written = fetched.chain(carried.outputs()).collect();
        Ok(Self {
            slave,
            inputs,
            outputs,
            carried,
            results: instance.values.signals,
            written,
            time: start,
            has_stepped: false,
            slot: 0,
            earlier: None,
            repeats: false,
            fixed_step: None,
            messages: Messages::default(),
        })
    }

    pub fn give(&mut self, model: &Model, io: &Signals) -> Result<(), String> {
        self.inputs.iter_mut().try_for_each(|batch| {
            for (value, &(signal, access)) in batch.values.iter_mut().zip(&batch.signals) {
                *value = access.to_fmu(io[signal], &model.scalars[access.scalar]);
            }
            self.slave.set(batch.kind, &batch.references, &batch.values)
        })
    }

    pub fn take(&mut self, model: &Model, io: &mut Signals) -> Result<(), String> {
        for batch in &mut self.outputs {
            self.slave.get(batch.kind, &batch.references, &mut batch.values)?;
            for (&value, &(signal, access)) in batch.values.iter().zip(&batch.signals) {
                if self.has_stepped && !value.is_finite() {
                    return Err(format!("{} is not a finite number", model.scalars[access.scalar].name));
                }
                io[signal] = access.conversion.apply(value);
            }
        }
        self.carried.compute(io);
        self.written.iter().for_each(|&signal| self.results[signal] = io[signal]);
        self.collect_messages(model);
        Ok(())
    }

    pub fn end_initialization(&mut self, model: &Model, io: &mut Signals) -> Result<(), String> {
        self.slave.exit_initialization()?;
        self.take(model, io)
    }

    pub fn step(&mut self, model: &Model, io: &mut Signals, interval: Interval) -> Result<(), String> {
        // An undone stride goes back one further.
        if self.earlier == Some(interval.start) {
            (self.time, self.slot, self.earlier) = (interval.start, 1 - self.slot, None);
        }
        let is_again = self.has_stepped && interval.start == self.time;
        if self.has_stepped && !is_again {
            (self.slot, self.earlier) = (1 - self.slot, Some(self.time));
        }
        (self.time, self.has_stepped) = (interval.start, true);
        let opt_out = |cause| format!("{cause}; set rollback = false to do without");
        match (is_again, self.repeats) {
            (true, false) => {
                self.written.iter().for_each(|&signal| io[signal] = self.results[signal]);
                return Ok(());
            }
            (true, true) => self.slave.restore(self.slot).map_err(opt_out)?,
            (false, true) => self.slave.save(self.slot).map_err(opt_out)?,
            (false, false) => {}
        }
        self.give(model, io)?;
        self.slave.step(interval.start, self.fixed_step.unwrap_or(interval.length))?;
        self.take(model, io)
    }

    /// A wired output, as of the last step.
    pub fn result(&self, output: Signal) -> f64 {
        self.results[output]
    }

    /// Any output, from the FMU itself. It is not a number if that fails.
    pub fn fetch(&mut self, model: &Model, access: Access) -> f64 {
        let (scalar, mut value) = (&model.scalars[access.scalar], [0.0]);
        self.slave.get(scalar.kind, &[scalar.reference], &mut value).map_or_else(
            |cause| {
                self.slave.messages.push(Message { is_warning: true, text: cause });
                f64::NAN
            },
            |()| access.conversion.apply(value[0]),
        )
    }

    fn collect_messages(&mut self, model: &Model) {
        self.slave.messages.drain(..).for_each(|message| self.messages.add(model, message, self.time));
    }

    /// What it has logged since this was last called.
    pub fn news(&mut self, model: &Model) -> Vec<String> {
        self.collect_messages(model);
        std::mem::take(&mut self.messages.news)
    }
}
