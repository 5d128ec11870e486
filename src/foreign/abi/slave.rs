//! One instance of an FMU for Co-Simulation, with a copy of the library to itself.

use std::ffi::{CString, c_int, c_void};
use std::ptr::null_mut;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use tempfile::TempDir;

use super::functions::Functions;
use super::logger::{self, Message};
use crate::fmi::{
    fmi2CallbackFunctions, fmi2CoSimulation, fmi2Discard, fmi2DoStepStatus, fmi2Error, fmi2False, fmi2Fatal, fmi2OK,
    fmi2Pending, fmi2Status, fmi2Terminated, fmi2True, fmi2Warning,
};
use crate::foreign::archive::Archive;
use crate::foreign::model_description::Type;

const URI_SIGNS: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b':').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

pub struct Slave {
    component: *mut c_void,
    saved: [*mut c_void; 2],
    is_initialized: bool,
    /// Of any call that failed.
    failure: fmi2Status,
    /// What it logged in calls that did not fail.
    pub messages: Vec<Message>,
    integers: Vec<c_int>,
    // In the order in which they can go. Some FMUs keep pointers to what they were given.
    functions: Functions,
    callbacks: Box<fmi2CallbackFunctions>,
    texts: Vec<CString>,
    _folder: TempDir,
}

// The standard lets an instance be called from any thread, one at a time.
unsafe impl Send for Slave {}

/// Calls a function with the component first, and turns its status into a result.
macro_rules! call {
    ($slave:ident.$name:ident($($argument:expr),*)) => {
        match $slave.functions.$name {
            Some(function) => {
                let status = unsafe { function($slave.component, $($argument),*) };
                $slave.judge(stringify!($name), status)
            }
            None => Err(format!("its library has no function {}", stringify!($name))),
        }
    };
}

fn c_text(text: &str) -> CString {
    CString::new(text).unwrap_or_default()
}

/// With what was logged.
fn explained(cause: &str) -> String {
    let messages = logger::take();
    let last = Vec::from_iter(messages[messages.len().saturating_sub(5)..].iter().map(|each| each.text.as_str()));
    if last.is_empty() { cause.to_owned() } else { format!("{cause}: {}", last.join("; ")) }
}

impl Slave {
    pub fn new(archive: &Archive, name: &str) -> Result<Self, String> {
        let (model, folder) = (&archive.model, archive.unpack()?);
        let needs = if model.needs_tool { format!("; it needs {} on this machine", model.tool) } else { String::new() };
        let functions = Functions::load(&folder.path().join(archive.library()?))
            .map_err(|cause| format!("its library cannot be loaded: {cause}{needs}"))?;
        let instantiate = functions.fmi2Instantiate.ok_or("its library has no function fmi2Instantiate")?;
        let resources = std::path::absolute(folder.path().join("resources")).map_err(|error| error.to_string())?;
        let resources = resources.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        let uri = format!("file:///{}", utf8_percent_encode(resources.trim_start_matches('/'), URI_SIGNS));
        let callbacks = Box::new(fmi2CallbackFunctions {
            logger: logger::callback(),
            allocateMemory: Some(libc::calloc),
            freeMemory: Some(libc::free),
            stepFinished: None,
            componentEnvironment: null_mut(),
        });
        let mut slave = Self {
            component: null_mut(),
            saved: [null_mut(); 2],
            is_initialized: false,
            failure: fmi2OK,
            messages: Vec::new(),
            integers: Vec::new(),
            functions,
            callbacks,
            texts: [name, &model.guid, &uri].map(c_text).into(),
            _folder: folder,
        };
        let [name, guid, uri] = [0, 1, 2].map(|at| slave.texts[at].as_ptr());
        slave.component =
            unsafe { instantiate(name, fmi2CoSimulation, guid, uri, &*slave.callbacks, fmi2False, fmi2False) };
        if slave.component.is_null() {
            return Err(explained("fmi2Instantiate failed") + &needs);
        }
        // Many FMUs say why they fail only if logging is on. The other categories trace every call.
        let is_wanted = |name: &&String| {
            ["warning", "discard", "error", "fatal"].iter().any(|word| name.to_lowercase().contains(word))
        };
        slave.texts.extend(model.log_categories.iter().filter(is_wanted).map(|name| c_text(name)));
        let categories: Vec<_> = slave.texts[3..].iter().map(|name| name.as_ptr()).collect();
        if !categories.is_empty() && slave.functions.fmi2SetDebugLogging.is_some() {
            call!(slave.fmi2SetDebugLogging(fmi2True, categories.len(), categories.as_ptr()))?;
        }
        Ok(slave)
    }

    fn judge(&mut self, function: &str, mut status: fmi2Status) -> Result<(), String> {
        while let Some(ask) = self.functions.fmi2GetStatus.filter(|_| status == fmi2Pending) {
            std::thread::sleep(std::time::Duration::from_micros(200));
            if unsafe { ask(self.component, fmi2DoStepStatus, &mut status) } > fmi2Warning {
                status = fmi2Error;
            }
        }
        if status == fmi2OK || status == fmi2Warning {
            self.messages.extend(logger::take());
            return Ok(());
        }
        self.failure = self.failure.max(status);
        let names = [(fmi2Discard, "fmi2Discard"), (fmi2Fatal, "fmi2Fatal"), (fmi2Pending, "fmi2Pending")];
        let name = names.iter().find(|(known, _)| *known == status).map_or("fmi2Error", |(_, name)| name);
        Err(explained(&format!("{function} returned {name}")))
    }

    pub fn set_up(&mut self, tolerance: Option<f64>, start: f64, stop: f64) -> Result<(), String> {
        call!(self.fmi2SetupExperiment(
            tolerance.is_some().into(),
            tolerance.unwrap_or_default(),
            start,
            fmi2True,
            stop
        ))
    }

    pub fn enter_initialization(&mut self) -> Result<(), String> {
        call!(self.fmi2EnterInitializationMode())
    }

    pub fn exit_initialization(&mut self) -> Result<(), String> {
        call!(self.fmi2ExitInitializationMode()).inspect(|()| self.is_initialized = true)
    }

    pub fn set_text(&mut self, reference: u32, text: &str) -> Result<(), String> {
        self.texts.push(c_text(text));
        let text = self.texts[self.texts.len() - 1].as_ptr();
        call!(self.fmi2SetString(&reference, 1, &text))
    }

    pub fn set(&mut self, kind: Type, references: &[u32], values: &[f64]) -> Result<(), String> {
        assert_eq!(references.len(), values.len());
        if kind == Type::Real {
            return call!(self.fmi2SetReal(references.as_ptr(), references.len(), values.as_ptr()));
        }
        self.integers.clear();
        self.integers.extend(values.iter().map(|value| value.round() as c_int));
        match kind {
            Type::Boolean => call!(self.fmi2SetBoolean(references.as_ptr(), references.len(), self.integers.as_ptr())),
            _ => call!(self.fmi2SetInteger(references.as_ptr(), references.len(), self.integers.as_ptr())),
        }
    }

    pub fn get(&mut self, kind: Type, references: &[u32], values: &mut [f64]) -> Result<(), String> {
        assert_eq!(references.len(), values.len());
        if kind == Type::Real {
            return call!(self.fmi2GetReal(references.as_ptr(), references.len(), values.as_mut_ptr()));
        }
        self.integers.resize(references.len(), 0);
        match kind {
            Type::Boolean => {
                call!(self.fmi2GetBoolean(references.as_ptr(), references.len(), self.integers.as_mut_ptr()))
            }
            _ => call!(self.fmi2GetInteger(references.as_ptr(), references.len(), self.integers.as_mut_ptr())),
        }?;
        for (value, &integer) in values.iter_mut().zip(&self.integers) {
            *value = if kind == Type::Boolean { f64::from(integer != 0) } else { f64::from(integer) };
        }
        Ok(())
    }

    pub fn save(&mut self, slot: usize) -> Result<(), String> {
        call!(self.fmi2GetFMUstate(&mut self.saved[slot]))
    }

    pub fn restore(&mut self, slot: usize) -> Result<(), String> {
        call!(self.fmi2SetFMUstate(self.saved[slot]))
    }

    pub fn step(&mut self, start: f64, length: f64) -> Result<(), String> {
        call!(self.fmi2DoStep(start, length, fmi2True)).map_err(|cause| {
            let Some(ask) = self.functions.fmi2GetBooleanStatus.filter(|_| self.failure == fmi2Discard) else {
                return cause;
            };
            let mut has_ended = fmi2False;
            match unsafe { ask(self.component, fmi2Terminated, &mut has_ended) } == fmi2OK && has_ended != fmi2False {
                true => format!("{cause}; the FMU has ended its simulation, so stop the run before this time"),
                false => format!("{cause}; the FMU gave the step up, and may manage a shorter one"),
            }
        })
    }
}

impl Drop for Slave {
    fn drop(&mut self) {
        // After fmi2Fatal nothing may be called.
        if self.component.is_null() || self.failure >= fmi2Fatal {
            return;
        }
        for mut state in self.saved.into_iter().filter(|state| !state.is_null()) {
            drop(call!(self.fmi2FreeFMUstate(&mut state)));
        }
        if self.is_initialized && self.failure < fmi2Error {
            drop(call!(self.fmi2Terminate()));
        }
        if let Some(free) = self.functions.fmi2FreeInstance.filter(|_| self.failure < fmi2Fatal) {
            unsafe { free(self.component) };
        }
        logger::take();
    }
}
