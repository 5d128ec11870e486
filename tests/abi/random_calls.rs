//! Seeded random sequences of calls, legal and not, with values from the whole of each declared range.

use std::ptr::{null, null_mut};

use fmi::schema::fmi2::Causality;
use heatblocks::fmi::*;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::host::{Description, Fmu, Variable, descriptions};

const WILD: [f64; 9] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, f64::MAX, -1.0, 0.0, 5e-324, 20.0, 1e300];

struct Trial<'a> {
    description: &'a Description,
    fmu: Fmu,
    dice: TestRng,
    time: f64,
    saved: (fmi2FMUstate, f64),
}

impl Trial<'_> {
    fn pick<'b, T>(&mut self, items: &'b [T]) -> &'b T {
        &items[self.dice.random_range(0..items.len())]
    }

    fn value(&mut self, variable: &Variable) -> f64 {
        let [start, least, most] = variable.range.unwrap_or([0.0, 0.0, 1.0]);
        match self.dice.random_range(0..40) {
            0 => *self.pick(&WILD),
            // The finest grids of PcmStore take seconds for each step, and show nothing that others do not.
            _ if variable.is_integer => self.dice.random_range(least..=most.min(least + 14.0)).round(),
            1..6 => least,
            6..11 => most,
            11..20 => (most * 10f64.powf(self.dice.random_range(-14.0..0.0))).max(least),
            20..26 => self.dice.random_range(least..=most),
            _ => (start * self.dice.random_range(0.8..1.2)).clamp(least, most),
        }
    }

    fn set_one(&mut self, causality: Causality) -> fmi2Status {
        let variables: Vec<_> = self.description.with(causality).collect();
        if variables.is_empty() {
            return fmi2OK;
        }
        let variable = *self.pick(&variables);
        let value = self.value(variable);
        self.fmu.set(variable, value)
    }

    /// Reads an array, which must be finite whenever the call succeeds.
    fn read(
        &self,
        function: unsafe extern "C" fn(fmi2Component, *mut f64, usize) -> fmi2Status,
        count: usize,
    ) -> (fmi2Status, Vec<f64>) {
        let mut values = vec![0.0; count];
        let status = unsafe { function(self.fmu.raw, values.as_mut_ptr(), count) };
        assert!(values.iter().all(|value| value.is_finite()));
        (status, values)
    }

    /// A call that makes sense in a running instance.
    fn likely_call(&mut self, kind: fmi2Type) -> fmi2Status {
        let (raw, states) = (self.fmu.raw, self.description.states);
        let length = 10f64.powf(self.dice.random_range(-4.0..5.5));
        match (self.dice.random_range(0..8), kind == fmi2CoSimulation) {
            (0..4, _) => self.set_one(Causality::Input),
            (4..7, true) => {
                self.time += length;
                self.fmu.step(self.time - length, length)
            }
            (4, false) => {
                let scale = *self.pick(&[1.0, 1.0, -1.0, 1e3, 1e300, 0.0]);
                let trial = self
                    .read(fmi2GetContinuousStates, states)
                    .1
                    .into_iter()
                    .map(|state| scale * self.dice.random_range(0.5..1.0) * state.clamp(-1e6, 1e6));
                unsafe { fmi2SetContinuousStates(raw, trial.collect::<Vec<_>>().as_ptr(), states) }
            }
            (5, false) => self
                .read(fmi2GetDerivatives, states)
                .0
                .max(self.read(fmi2GetEventIndicators, self.description.indicators).0),
            (6, false) => {
                self.time += length;
                unsafe { fmi2SetTime(raw, self.time) }
            }
            _ => {
                let readable = self.description.with(Causality::Output).map(|output| self.fmu.get(output));
                readable
                    .map(|value| {
                        value.map_or(fmi2Error, |value| if value.is_finite() { fmi2OK } else { panic!("{value}") })
                    })
                    .max()
                    .unwrap()
            }
        }
    }

    fn any_call(&mut self) -> fmi2Status {
        let (raw, wild, mut flags) = (self.fmu.raw, *self.pick(&WILD), [0; 2]);
        let reference = self.dice.random_range(0..40_000) >> self.dice.random_range(0..10);
        unsafe {
            match self.dice.random_range(0..22) {
                0 => fmi2SetupExperiment(raw, 1, wild, *self.pick(&WILD), 1, *self.pick(&WILD)),
                1 => fmi2EnterInitializationMode(raw),
                2 => fmi2ExitInitializationMode(raw),
                3 => fmi2Terminate(raw),
                4 => fmi2EnterEventMode(raw),
                5 => fmi2EnterContinuousTimeMode(raw),
                6 => fmi2NewDiscreteStates(raw, &mut std::mem::zeroed()),
                7 => fmi2CompletedIntegratorStep(raw, 1, &raw mut flags[0], &raw mut flags[1]),
                8 => self.fmu.step(self.time, wild),
                9 => self.fmu.step(wild, 1.0).max(fmi2SetTime(raw, wild)),
                10 => fmi2SetReal(raw, &reference, 1, &wild),
                11 => fmi2GetReal(raw, &reference, 1, &mut 0.0),
                12 => fmi2GetReal(raw, null(), 3, null_mut()),
                13 => fmi2SetString(raw, &reference, 1, &c"no such file".as_ptr()),
                14 => fmi2GetString(raw, &reference, 1, &mut null()).max(fmi2GetBoolean(raw, &reference, 1, &mut 0)),
                15 => self.read(fmi2GetNominalsOfContinuousStates, reference as usize % 50).0,
                16 => self.set_one(Causality::Parameter),
                17 => self.set_one(Causality::Output),
                18 | 19 => {
                    self.saved.1 = self.time;
                    fmi2GetFMUstate(raw, &mut self.saved.0)
                }
                _ => {
                    self.time = self.saved.1;
                    fmi2SetFMUstate(raw, self.saved.0)
                }
            }
        }
    }

    fn restart(&mut self, kind: fmi2Type, changes: u32) -> bool {
        self.time = 0.0;
        assert_eq!(unsafe { fmi2Reset(self.fmu.raw) }, fmi2OK);
        let started = (0..changes).all(|_| self.set_one(Causality::Parameter) == fmi2OK) && self.fmu.initialize();
        started && (kind == fmi2CoSimulation || unsafe { fmi2EnterContinuousTimeMode(self.fmu.raw) } == fmi2OK)
    }

    fn outputs_after_reset(&mut self, kind: fmi2Type) -> Vec<u64> {
        assert!(self.restart(kind, 0), "{:?}", self.fmu.log.last());
        self.fmu.stir(self.description, 1);
        assert!(kind == fmi2ModelExchange || self.fmu.step(0.0, 600.0) == fmi2OK);
        self.fmu.output_bits(self.description)
    }
}

#[test]
fn nothing_crashes_nothing_is_nan_and_reset_recovers() {
    let seeds = u64::from(crate::effort(300, 10));
    for description in &descriptions() {
        for (seed, kind) in (0..seeds).flat_map(|seed: u64| [(seed, fmi2CoSimulation), (seed, fmi2ModelExchange)]) {
            if kind == fmi2ModelExchange && !description.model_exchange {
                continue;
            }
            let dice = TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4));
            let mut trial =
                Trial { description, fmu: Fmu::new(description, kind), dice, time: 0.0, saved: (null_mut(), 0.0) };
            let fresh = trial.outputs_after_reset(kind);
            for call in 0..150 {
                let logged = trial.fmu.log.len();
                let status = if trial.dice.random_bool(0.12) { trial.any_call() } else { trial.likely_call(kind) };
                assert!(
                    status == fmi2OK || (status == fmi2Error && trial.fmu.log.len() > logged),
                    "an error is logged"
                );
                if call == 0 || (status == fmi2Error && trial.dice.random_bool(0.5)) {
                    let changes = trial.dice.random_range(0..16);
                    trial.restart(kind, changes);
                }
            }
            let broken = trial
                .fmu
                .log
                .iter()
                .find(|line| line.contains("internal error") || line.contains("is not a finite number"));
            assert_eq!(broken, None, "{} of kind {kind}, seed {seed}", description.name);
            assert_eq!(trial.outputs_after_reset(kind), fresh, "{} of kind {kind}, seed {seed}", description.name);
            unsafe { fmi2FreeFMUstate(trial.fmu.raw, &mut trial.saved.0) };
        }
    }
}
