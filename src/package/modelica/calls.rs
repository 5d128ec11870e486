//! The calls of the library that give a class its states, rates and outputs.
//!
//! Each call has a function of its own, with scalars for arguments. OpenModelica allocates for every array that it passes, which
//! costs more than the library's work.

use super::part::Part;
use super::settings::size;
use super::syntax::{arrays, identifier, list, pattern, start, string};
use super::views::{View, Views};
use crate::model::{Causality, Instance, Kind, Role, Variable};

const LINKING: &str = r##"Include = "#include \"heatblocks_modelica.c\"",
      IncludeDirectory = "modelica://HeatBlocks/Resources/Include",
      Library = "heatblocks", LibraryDirectory = "modelica://HeatBlocks/Resources/Library""##;

fn handle(instance: &Instance, views: &[View]) -> Part {
    let parameters = arrays(instance.schema.with_causality(Causality::Parameter));
    let (texts, numbers): (Vec<_>, Vec<_>) = parameters.iter().partition(|array| array[0].kind == Kind::Text);
    let texts: String = texts
        .iter()
        .map(|text| format!(" + \"{}=\" + {} + \"\\n\"", text[0].name, identifier(&text[0].name)))
        .collect();
    // Every view must build the same block, so each option is named, by way of one of its inputs.
    let of_option = |option: &String| {
        let input =
            instance.schema.with_causality(Causality::Input).find(|input| input.option.as_ref() == Some(option))?;
        Some(format!("{}={};", input.name, start(input)))
    };
    let options = string(&instance.schema.options.iter().filter_map(of_option).collect::<String>());
    let value = |array: &&Vec<&Variable>| match (size(array), identifier(&array[0].name)) {
        (Some(_), name) => format!("1.0*{name}"),
        (None, name) => format!("{{1.0*{name}}}"),
    };
    let names =
        |named: &[(String, String)]| string(&Vec::from_iter(named.iter().map(|each| each.0.as_str())).join(" "));
    let arguments = [
        format!("getInstanceName(), {}, {options}{texts}", string(instance.kind.name)),
        list(numbers.iter().map(|array| string(&pattern(&array[0].name).0))),
        list(numbers.iter().map(|array| size(array).unwrap_or("1".to_owned()))),
        format!("cat(1, {})", Vec::from_iter(numbers.iter().map(value)).join(", ")),
        list(views.iter().map(|view| names(&view.inputs))),
        list(views.iter().map(|view| names(&view.outputs))),
        "stateCount".to_owned(),
    ];
    Part::new("parameter Internal.Handle", "handle", "", "The block in the library")
        .valued(format!("Internal.Handle(\n    {})", arguments.join(",\n    ")))
}

/// What a function gives.
enum Results {
    Scalars(usize),
    /// Of this size.
    Array(String),
}

struct Calls<'a> {
    views: &'a [View],
    /// The expressions for the continuous states, and for each discrete one.
    states: &'static str,
    switches: Vec<String>,
    parts: Vec<Part>,
}

impl Calls<'_> {
    /// Declares a function around the C function `hbm_{task}`, and returns a call of it.
    fn call(&mut self, name: &str, task: &str, view: usize, results: Results) -> String {
        let at_point = task != "start";
        // Thermostats bear on no reading, and their start would tie the readings into an initial loop.
        let is_spared = |switch: &String| switch.starts_with("pre(") && self.views[view].are_readings();
        let switches = self.switches.iter().filter(|_| at_point).map(|each| if is_spared(each) { "0" } else { each });
        let scalars =
            ["time"].into_iter().chain(switches.chain(self.views[view].inputs.iter().map(|each| each.1.as_str())));
        let scalars: Vec<_> = scalars.collect();
        let numbered = |letter: &str, count: usize| {
            Vec::from_iter((1..=count).map(|number| format!("{letter}{number}"))).join(", ")
        };
        let (inputs, states) = (numbered("u", scalars.len()), if at_point { self.states } else { "{0.0}" });
        let (declared, passed, size) = match results {
            Results::Scalars(count) => {
                (format!("output Real {};", numbered("y", count)), numbered("y", count), String::new())
            }
            Results::Array(size) => {
                ("input Integer n; output Real y[n];".to_owned(), "y, n".to_owned(), format!(", {size}"))
            }
        };
        let body = format!(
            "\n    input Internal.Handle handle; input Real x[:], {inputs}; {declared}\n    \
            external \"C\" hbm_{task}(handle, {view}, x, {inputs}, {passed}) annotation(\n      {LINKING});\n  end {name}"
        );
        self.parts.push(Part::new("pure function", name, &body, ""));
        format!("{name}(handle, {states}, {}{size})", scalars.join(", "))
    }

    fn add_states(&mut self, instance: &Instance) {
        let described = instance.block().continuous_states();
        let count = instance.kind.modelica.states.map_or(described.len().to_string(), str::to_owned);
        self.parts.push(
            Part::new("final parameter Integer", "stateCount", "", "").valued(count).annotated("Evaluate = true"),
        );
        let Some(first) = described.first() else { return };
        let (unit, nominal) = (string(first.unit), first.nominal);
        let rest = format!(
            "[stateCount](each unit = {unit}, each start = {nominal}, each nominal = {nominal}, each stateSelect = StateSelect.always)"
        );
        let start = self.call("startStates", "start", 1, Results::Array("stateCount".to_owned()));
        // OpenModelica cannot tear an initial loop that runs through an array equation.
        let started = match self.views[1].inputs.is_empty() {
            true => format!("states = {start}"),
            false => format!("for i in 1:stateCount loop states[i] = Internal.pick({start}, i); end for"),
        };
        let states = Part::new("Real", "states", &rest, "").initially(started);
        self.parts.push(states.with("der(states) = rates[1:stateCount]"));
        self.states = "states";
    }

    /// Thermostats and the like are Modelica's own discrete variables, so no state is ever reinitialised.
    fn add_switches(&mut self, count: usize, indicators: usize) {
        let view = usize::from(indicators == 0);
        let whole = self.call("startAll", "start", view, Results::Array(format!("stateCount + {count}")));
        let start = format!("Internal.last({whole}, {count})");
        if indicators == 0 {
            let fixed = Part::new(
                "parameter Real",
                "switches",
                &format!("[{count}](each fixed = false)"),
                "What the start decides",
            );
            self.parts.push(fixed.initially(format!("switches = {start}")));
            self.switches = (1..=count).map(|index| format!("switches[{index}]")).collect();
            return;
        }
        self.switches = (1..=count).map(|index| format!("pre(switches[{index}])")).collect();
        let indicated = self.call("indicate", "indicators", 0, Results::Array(indicators.to_string()));
        let switched = self.call("switch", "switch", 0, Results::Array(count.to_string()));
        let changes = list((1..=indicators).map(|index| format!("change(signs[{index}])")));
        self.parts.extend([
            Part::new("Real", "indicators", &format!("[{indicators}]"), "").with(format!("indicators = {indicated}")),
            Part::new("Boolean", "signs", &format!("[{indicators}]"), "")
                .initially("pre(signs) = signs")
                .with(format!("for i in 1:{indicators} loop signs[i] = indicators[i] > 0; end for")),
            Part::new("discrete Real", "switches", &format!("[{count}]"), "")
                .initially(format!("pre(switches) = {start}"))
                .with(format!("when {changes} then switches = {switched}; end when")),
        ]);
    }

    fn add_rates(&mut self) {
        let energies = &self.views[0].outputs;
        let size = format!("stateCount + {}", energies.len());
        let rated = self.call("rate", "rates", 0, Results::Array(size.clone()));
        let checked = self.call("check", "check", 0, Results::Scalars(1));
        let mut rates = Part::new("Real", "rates", &format!("[{size}]"), "Of the states, and then of the energies")
            .with(format!("rates = {rated}"))
            .with(format!("assert({checked} > 0, Internal.message(handle))"));
        for ((_, energy), place) in energies.iter().zip(1..) {
            rates = rates
                .initially(format!("{energy} = 0"))
                .with(format!("der({energy}) = Internal.unitless(rates[stateCount + {place}])"));
        }
        self.parts.push(rates);
    }

    fn add_outputs(&mut self, view: usize) {
        let targets = Vec::from_iter(self.views[view].outputs.iter().map(|output| output.1.as_str()));
        let call = self.call(&format!("view{view}"), "outputs", view, Results::Scalars(targets.len()));
        let targets = if targets.len() > 1 { format!("({})", targets.join(", ")) } else { targets.concat() };
        self.parts.last_mut().into_iter().for_each(|function| function.equations.push(format!("{targets} = {call}")));
    }
}

pub fn parts(instance: &Instance) -> Vec<Part> {
    let (views, block) = (Views::new(instance), instance.block());
    let mut parts = vec![handle(instance, &views.all)];
    if let Some(lags) = instance.kind.modelica.temperatures_lag_if {
        parts.push(Part::new("final parameter Boolean", "lags", "", "").valued(lags).annotated("Evaluate = true"));
    }
    for cp in instance.schema.with_role(Role::SpecificHeat).filter(|cp| cp.connector().is_some()) {
        let (name, purpose) =
            (format!("{}_scale", views.port(cp)), "Keeps the heat right where the block uses another cp");
        let ratio = format!("{}/Internal.setting(handle, {})", identifier(&cp.name), string(&cp.name));
        parts.push(Part::new("final parameter Real", &name, "", purpose).valued(ratio));
    }
    let mut calls = Calls { views: &views.all, states: "{0.0}", switches: Vec::new(), parts };
    calls.add_states(instance);
    if !block.discrete().is_empty() {
        calls.add_switches(block.discrete().len(), block.indicator_count());
    }
    calls.add_rates();
    (2..views.all.len()).for_each(|view| calls.add_outputs(view));
    calls.parts.into_iter().map(Part::protected).collect()
}
