//! Drives the C functions in process, with the variables of the committed XML.

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::ptr::{null, null_mut};

use fmi::schema::fmi2::{Causality, Fmi2ModelDescription, ScalarVariableElement};
use heatblocks::fmi::*;

pub struct Variable {
    pub name: String,
    pub reference: u32,
    pub causality: Causality,
    pub is_integer: bool,
    /// Start, least and most, if it can be set.
    pub range: Option<[f64; 3]>,
}

pub struct Description {
    pub name: String,
    pub guid: CString,
    /// The numeric ones.
    pub variables: Vec<Variable>,
    pub model_exchange: bool,
    pub states: usize,
    pub indicators: usize,
}

pub fn descriptions() -> Vec<Description> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/modelDescription")).unwrap();
    let mut files: Vec<_> =
        folder.map(|entry| entry.unwrap().path()).filter(|path| path.extension().unwrap() == "xml").collect();
    files.sort();
    assert!(!files.is_empty());
    files.iter().map(|file| describe(&std::fs::read_to_string(file).unwrap())).collect()
}

fn describe(text: &str) -> Description {
    let xml: Fmi2ModelDescription = fmi::schema::deserialize(text).unwrap();
    // The crate's schema has no ranges, so those are cut out of the text.
    let variables =
        xml.get_model_variables().zip(text.split("<ScalarVariable").skip(1)).filter_map(|(variable, text)| {
            let is_integer = match &variable.elem {
                ScalarVariableElement::Real(_) => false,
                ScalarVariableElement::Integer(_) => true,
                _ => return None,
            };
            let number = |name: &str| text.split_once(&format!(" {name}=\""))?.1.split_once('"')?.0.parse().ok();
            let range = number("start").and_then(|start| Some([start, number("min")?, number("max")?]));
            let (name, causality) = (variable.name.clone(), variable.causality.clone());
            Some(Variable { name, reference: variable.value_reference, causality, is_integer, range })
        });
    Description {
        name: xml.model_name.clone(),
        guid: CString::new(xml.guid.clone()).unwrap(),
        variables: variables.collect(),
        model_exchange: xml.model_exchange.is_some(),
        states: xml.num_states(),
        indicators: xml.num_event_indicators(),
    }
}

impl Description {
    pub fn with(&self, causality: Causality) -> impl Iterator<Item = &Variable> {
        self.variables.iter().filter(move |variable| variable.causality == causality)
    }
}

pub struct Fmu {
    pub raw: fmi2Component,
    #[allow(clippy::box_collection)]
    pub log: Box<Vec<String>>,
}

// The standard lets an instance move between threads.
unsafe impl Send for Fmu {}

unsafe extern "C" fn collect(log: *mut c_void, _: *const c_char, _: c_int, _: *const c_char, text: *const c_char) {
    unsafe { (*log.cast::<Vec<String>>()).push(CStr::from_ptr(text).to_string_lossy().into_owned()) }
}

impl Fmu {
    pub fn new(description: &Description, kind: fmi2Type) -> Self {
        let mut log = Box::new(Vec::new());
        let callbacks = fmi2CallbackFunctions {
            // Stable Rust cannot define a variadic function, and the FMUs pass no further arguments.
            logger: unsafe { std::mem::transmute::<*const (), fmi2CallbackLogger>(collect as *const ()) },
            allocateMemory: None,
            freeMemory: None,
            stepFinished: None,
            componentEnvironment: (&raw mut *log).cast(),
        };
        let raw =
            unsafe { fmi2Instantiate(c"test".as_ptr(), kind, description.guid.as_ptr(), null(), &callbacks, 0, 0) };
        assert_ne!(raw, null_mut(), "{log:?}");
        Self { raw, log }
    }

    pub fn initialize(&self) -> bool {
        unsafe { fmi2EnterInitializationMode(self.raw) == fmi2OK && fmi2ExitInitializationMode(self.raw) == fmi2OK }
    }

    pub fn set(&self, variable: &Variable, value: f64) -> fmi2Status {
        match variable.is_integer {
            true => unsafe { fmi2SetInteger(self.raw, &variable.reference, 1, &(value as i32)) },
            false => unsafe { fmi2SetReal(self.raw, &variable.reference, 1, &value) },
        }
    }

    pub fn get(&self, variable: &Variable) -> Option<f64> {
        let (mut real, mut whole) = (0.0, 0);
        let status = match variable.is_integer {
            true => unsafe { fmi2GetInteger(self.raw, &variable.reference, 1, &mut whole) },
            false => unsafe { fmi2GetReal(self.raw, &variable.reference, 1, &mut real) },
        };
        (status == fmi2OK).then_some(real + f64::from(whole))
    }

    pub fn step(&self, time: f64, length: f64) -> fmi2Status {
        unsafe { fmi2DoStep(self.raw, time, length, fmi2True) }
    }

    /// Sets every input to something that moves heat and changes with `beat`.
    pub fn stir(&self, description: &Description, beat: u32) {
        for (input, place) in description.with(Causality::Input).zip(beat..) {
            let ([start, least, _], wave) = (input.range.unwrap(), f64::from(place % 5));
            let value = match () {
                () if least > 100.0 => 295.0 + 12.0 * wave,
                () if input.name.ends_with("m_flow") => 0.01 * wave,
                () if input.name.starts_with("sun.") || input.name.ends_with("Q_flow") => 20.0 * wave,
                () => start,
            };
            assert_eq!(self.set(input, value), fmi2OK);
        }
    }

    /// A started instance with heaters, coils and air gaps where the block has them.
    pub fn busy(description: &Description) -> Self {
        let fmu = Self::new(description, fmi2CoSimulation);
        let settings = [
            ("heater1.P_max", 3000.0),
            ("charge2.kind", 3.0),
            ("charge.kind", 2.0),
            ("layer[2].kind", 2.0),
            ("skyModel", 3.0),
        ];
        for (name, value) in settings {
            description
                .variables
                .iter()
                .filter(|variable| variable.name == name)
                .for_each(|variable| assert_eq!(fmu.set(variable, value), fmi2OK));
        }
        assert!(fmu.initialize());
        fmu
    }

    pub fn output_bits(&self, description: &Description) -> Vec<u64> {
        description.with(Causality::Output).map(|output| self.get(output).unwrap().to_bits()).collect()
    }
}

impl Drop for Fmu {
    fn drop(&mut self) {
        unsafe { fmi2FreeInstance(self.raw) }
    }
}
