//! An SSP 1.0 archive: FMUs, their values, their connections and a diagram.

use anyhow::Result;

use super::binaries::Binaries;
use super::fmu::Fmu;
use super::units;
use super::xml::{Element, element};
use crate::model::{Causality, Kind, Role, Value};

const SSP: &str = "http://ssp-standard.org/SSP1";
const OMS: &str = "https://raw.githubusercontent.com/OpenModelica/OMSimulator/master/schema/oms.xsd";
const SIGNAL_FILTER: &str = "resources/signalFilter.xml";
/// Of a component in the diagram, and from one to the next.
const SIZE: f64 = 40.0;
const SPACING: f64 = 90.0;

pub enum SspSource {
    Own(Box<Fmu>),
    /// Another's FMU, as it is.
    File(Vec<u8>),
}

#[derive(Default)]
pub struct SspVariable {
    pub name: String,
    pub type_name: String,
    pub unit: &'static str,
    pub is_input: bool,
    /// Whether it is recorded though it is not connected.
    pub is_result: bool,
    /// What it is bound to.
    pub value: Option<Value>,
}

pub struct SspComponent {
    pub name: String,
    /// Column and row, counted from the top left.
    pub position: (f64, f64),
    pub source: SspSource,
    pub variables: Vec<SspVariable>,
}

impl SspComponent {
    pub fn own(name: String, position: (f64, f64), fmu: Fmu) -> Self {
        // The FMU holds these values too, for masters that ignore bindings. OMSimulator takes no strings.
        let changes: Vec<_> = fmu.instance.changes().filter(|(variable, _)| variable.kind != Kind::Text).collect();
        let variables = fmu.instance.schema.variables.iter().map(|variable| SspVariable {
            name: variable.name.clone(),
            type_name: variable.kind.type_name().to_owned(),
            unit: variable.unit,
            is_input: variable.causality == Causality::Input,
            is_result: variable.integral_of.is_some()
                || variable.energy().is_some()
                || variable.is(Role::MeanTemperature),
            value: changes.iter().find(|(changed, _)| changed.name == variable.name).map(|(_, value)| value.clone()),
        });
        Self { name, position, variables: variables.collect(), source: SspSource::Own(Box::new(fmu)) }
    }
}

/// Each end is a component and one of its variables, by index.
pub struct SspConnection {
    pub from: (usize, usize),
    pub to: (usize, usize),
}

pub struct Ssp {
    pub title: String,
    pub start: f64,
    pub stop: f64,
    pub step: f64,
    /// Seconds between rows of the results.
    pub record: f64,
    pub components: Vec<SspComponent>,
    pub connections: Vec<SspConnection>,
}

impl Ssp {
    pub fn archive(&self, binaries: &Binaries) -> Result<Vec<u8>> {
        let mut entries = vec![("SystemStructure.ssd".to_owned(), self.description().document().into_bytes())];
        entries.push((SIGNAL_FILTER.to_owned(), self.signal_filter().document().into_bytes()));
        for (index, component) in self.components.iter().enumerate() {
            let archive = match &component.source {
                SspSource::Own(fmu) => fmu.archive(binaries)?,
                SspSource::File(bytes) => bytes.clone(),
            };
            entries.push((self.source(index), archive));
        }
        super::archive::zip(&entries)
    }

    /// The number keeps names apart on file systems that ignore case.
    fn source(&self, component: usize) -> String {
        let name = self.components[component].name.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
        format!("resources/{:02}_{name}.fmu", component + 1)
    }

    fn variable(&self, (component, variable): (usize, usize)) -> &SspVariable {
        &self.components[component].variables[variable]
    }

    fn is_connected(&self, end: (usize, usize)) -> bool {
        self.connections.iter().any(|connection| [connection.from, connection.to].contains(&end))
    }

    /// The components that a master runs with other values if it ignores bindings.
    pub fn bound_only(&self) -> impl Iterator<Item = &str> {
        let is_bound = |(index, component): &(usize, &SspComponent)| {
            let mut variables = component.variables.iter().enumerate();
            matches!(component.source, SspSource::File(_))
                && variables.any(|(at, variable)| variable.value.is_some() && !self.is_connected((*index, at)))
        };
        self.components.iter().enumerate().filter(is_bound).map(|(_, component)| component.name.as_str())
    }

    /// The variables of a component that the archive names. FMPy puts 0 on every input among them, so only connected ones
    /// are. Masters record the outputs.
    fn listed(&self, component: usize) -> impl Iterator<Item = &SspVariable> {
        let variables = self.components[component].variables.iter().enumerate();
        variables.filter(move |(at, each)| each.is_result || self.is_connected((component, *at))).map(|(_, each)| each)
    }

    fn signal_filter(&self) -> Element {
        let kept = self.components.iter().enumerate().flat_map(|(index, component)| {
            self.listed(index).filter(|variable| !variable.is_input).map(|output| {
                let name = format!("heatblocks.system.{}.{}", component.name, output.name);
                element("oms:Variable").with("name", name).with("type", &output.type_name).with("kind", "output")
            })
        });
        element("oms:SignalFilter").with("xmlns:oms", OMS).with("version", "1.0").children(kept)
    }

    fn description(&self) -> Element {
        let connect = |connection: &SspConnection| {
            element("ssd:Connection")
                .with("startElement", &self.components[connection.from.0].name)
                .with("startConnector", &self.variable(connection.from).name)
                .with("endElement", &self.components[connection.to.0].name)
                .with("endConnector", &self.variable(connection.to).name)
        };
        // OMSimulator aborts without its master, and libcosim would need the step from its caller.
        let master = element("oms:FixedStepMaster")
            .with("description", "oms-ma")
            .with("stepSize", self.step)
            .with("absoluteTolerance", "1e-4")
            .with("relativeTolerance", "1e-4");
        let for_omsimulator = |information| element("oms:Annotations").with("xmlns:oms", OMS).child(information);
        let information = element("oms:SimulationInformation");
        // It would record every variable at every step. It reads only the experiment's first annotation.
        let recording = (information.clone().with("resultFile", "heatblocks_res.mat"))
            .with("loggingInterval", if self.record > self.step { self.record } else { 0.0 })
            .with("bufferSize", 10)
            .with("signalFilter", SIGNAL_FILTER);
        let for_libcosim =
            element("osp:Algorithm").child(element("osp:FixedStepAlgorithm").with("baseStepSize", self.step));
        let annotation = |tool, content| element("ssc:Annotation").with("type", tool).child(content);
        let experiments = [
            annotation("org.openmodelica", for_omsimulator(recording)),
            annotation("com.opensimulationplatform", for_libcosim),
        ];

        let system = element("ssd:System")
            .with("name", "system")
            .with("description", &self.title)
            .list("ssd:Elements", (0..self.components.len()).map(|index| self.component(index)))
            .list("ssd:Connections", self.connections.iter().map(connect))
            .list("ssd:Annotations", [annotation("org.openmodelica", for_omsimulator(information.child(master)))]);
        let variables = self.components.iter().flat_map(|component| &component.variables);
        let experiment = element("ssd:DefaultExperiment").with("startTime", self.start).with("stopTime", self.stop);
        element("ssd:SystemStructureDescription")
            .with("xmlns:ssc", format!("{SSP}/SystemStructureCommon"))
            .with("xmlns:ssd", format!("{SSP}/SystemStructureDescription"))
            .with("xmlns:ssv", format!("{SSP}/SystemStructureParameterValues"))
            // libcosim would take an attribute on its own element for an algorithm.
            .with("xmlns:osp", "http://opensimulationplatform.com/SSP/OSPAnnotations")
            .with("version", "1.0")
            .with("name", "heatblocks")
            .with("generationTool", concat!("heatblocks ", env!("CARGO_PKG_VERSION")))
            .child(system)
            .list("ssd:Units", units::definitions(variables.map(|variable| variable.unit), "ssc:"))
            .child(experiment.list("ssd:Annotations", experiments))
    }

    fn component(&self, index: usize) -> Element {
        let SspComponent { name, variables, position: (column, row), .. } = &self.components[index];
        let (inputs, outputs): (Vec<_>, Vec<_>) = self.listed(index).partition(|variable| variable.is_input);
        let connectors =
            [("input", 0, inputs), ("output", 1, outputs)].into_iter().flat_map(|(kind, side, variables)| {
                let count = variables.len() as f64;
                variables.into_iter().zip(1..).map(move |(variable, place)| {
                    let geometry = element("ssd:ConnectorGeometry")
                        .with("x", side)
                        .with("y", format!("{:.3}", 1.0 - f64::from(place) / (count + 1.0)));
                    element("ssd:Connector")
                        .with("name", &variable.name)
                        .with("kind", kind)
                        .child(typed("ssc", variable))
                        .child(geometry)
                })
            });
        let (x, y) = (column * SPACING, -row * SPACING);
        let geometry =
            element("ssd:ElementGeometry").with("x1", x).with("y1", y - SIZE).with("x2", x + SIZE).with("y2", y);

        let bind = |variable: &SspVariable| {
            let value = typed("ssv", variable).with("value", variable.value.as_ref()?);
            Some(element("ssv:Parameter").with("name", &variable.name).child(value))
        };
        let parameters: Vec<_> = variables.iter().filter_map(bind).collect();
        let binding = (!parameters.is_empty()).then(|| {
            let set = element("ssv:ParameterSet")
                .with("version", "1.0")
                .with("name", name)
                .list("ssv:Parameters", parameters);
            element("ssd:ParameterBinding").list("ssd:ParameterValues", [set])
        });
        element("ssd:Component")
            .with("name", name)
            .with("type", "application/x-fmu-sharedlibrary")
            .with("source", self.source(index))
            .with("implementation", "CoSimulation")
            .list("ssd:Connectors", connectors)
            .child(geometry)
            .list("ssd:ParameterBindings", binding)
    }
}

fn typed(namespace: &str, variable: &SspVariable) -> Element {
    element(&format!("{namespace}:{}", variable.type_name))
        .with_some("unit", Some(variable.unit).filter(|unit| !unit.is_empty()))
}
