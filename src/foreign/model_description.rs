//! Reading modelDescription.xml.

use std::collections::HashMap;

use roxmltree::{Document, Node};

use super::units::Units;
use crate::input::quoted;
pub use crate::model::Type;
use crate::model::Value;

/// The causality. Constants, calculated parameters and time count as local.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Use {
    Parameter,
    Input,
    Output,
    Local,
}

/// A variable, in the FMU's own unit.
pub struct Scalar {
    pub name: String,
    pub description: String,
    pub reference: u32,
    pub kind: Type,
    pub usage: Use,
    pub unit: String,
    pub is_difference: bool,
    pub start: Option<Value>,
    pub min: f64,
    pub max: f64,
    /// For an output or a local: whether its start value can be set, as a state's can.
    pub has_free_start: bool,
    /// For an output: whether an input may act on it at once.
    pub follows_inputs: bool,
    /// The names of its values.
    pub items: Vec<(String, f64)>,
}

pub struct Model {
    pub name: String,
    pub description: String,
    pub guid: String,
    pub tool: String,
    /// The name of its library.
    pub identifier: String,
    pub can_roll_back: bool,
    pub can_vary_step: bool,
    pub is_once_per_process: bool,
    pub needs_tool: bool,
    pub tolerance: Option<f64>,
    pub log_categories: Vec<String>,
    pub units: Units,
    pub scalars: Vec<Scalar>,
}

pub fn children<'a, 'i>(node: Node<'a, 'i>, name: &str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name(name))
}

/// The elements of a list, such as each `Unit` of `UnitDefinitions`.
fn listed<'a, 'i>(node: Node<'a, 'i>, list: &str) -> impl Iterator<Item = Node<'a, 'i>> {
    children(node, list).flat_map(|list| list.children().filter(Node::is_element))
}

fn text(node: Node, attribute: &str) -> String {
    node.attribute(attribute).unwrap_or_default().replace(char::is_control, " ")
}

fn is_true(text: Option<&str>) -> bool {
    matches!(text.map(str::trim), Some("true" | "1"))
}

fn number(text: Option<&str>) -> Option<f64> {
    text?.trim().parse().ok().filter(|number: &f64| !number.is_nan()).map(|number| number.clamp(f64::MIN, f64::MAX))
}

impl Model {
    pub fn parse(xml: &str) -> Result<Self, String> {
        let document = Document::parse(xml).map_err(|error| format!("its modelDescription.xml is broken: {error}"))?;
        let root = document.root_element();
        let again = "export the model again as FMI 2.0 for Co-Simulation";
        match root.attribute("fmiVersion").map(str::trim) {
            Some(version) if version.starts_with("2.") => {}
            Some(version) => return Err(format!("it is an FMU of FMI {version}; {again}")),
            None => return Err(format!("its modelDescription.xml states no fmiVersion; {again}")),
        }
        let interface = children(root, "CoSimulation").next();
        let interface = interface.ok_or(format!("it offers Model Exchange alone, and so has no solver; {again}"))?;
        let types = listed(root, "TypeDefinitions")
            .filter_map(|definition| Some((definition.attribute("name")?, definition.first_element_child()?)));
        let types: HashMap<_, _> = types.collect();
        let mut scalars =
            listed(root, "ModelVariables").map(|node| scalar(node, &types)).collect::<Result<Vec<_>, _>>()?;
        for output in children(root, "ModelStructure").flat_map(|structure| listed(structure, "Outputs")) {
            let place =
                |index: &str| index.trim().parse::<usize>().ok()?.checked_sub(1).filter(|at| *at < scalars.len());
            if let (Some(at), Some(needs)) =
                (output.attribute("index").and_then(place), output.attribute("dependencies"))
            {
                let follows = needs.split_whitespace().filter_map(place).any(|need| scalars[need].usage == Use::Input);
                scalars[at].follows_inputs = follows;
            }
        }
        let can = |flag| is_true(interface.attribute(flag));
        Ok(Self {
            name: text(root, "modelName"),
            description: text(root, "description"),
            guid: text(root, "guid"),
            tool: text(root, "generationTool"),
            identifier: text(interface, "modelIdentifier"),
            can_roll_back: can("canGetAndSetFMUstate"),
            can_vary_step: can("canHandleVariableCommunicationStepSize"),
            is_once_per_process: can("canBeInstantiatedOnlyOncePerProcess"),
            needs_tool: can("needsExecutionTool"),
            tolerance: children(root, "DefaultExperiment").find_map(|node| number(node.attribute("tolerance"))),
            log_categories: listed(root, "LogCategories").map(|node| text(node, "name")).collect(),
            units: units(root),
            scalars,
        })
    }
}

fn units(root: Node) -> Units {
    let mut units = Units::default();
    let linear =
        |node: Node| (number(node.attribute("factor")).unwrap_or(1.0), number(node.attribute("offset")).unwrap_or(0.0));
    for unit in listed(root, "UnitDefinitions") {
        for base in children(unit, "BaseUnit") {
            units.define(&text(unit, "name"), |name| number(base.attribute(name)).unwrap_or(0.0) as i32, linear(base));
        }
    }
    for unit in listed(root, "UnitDefinitions") {
        for display in children(unit, "DisplayUnit") {
            units.define_display(&text(display, "name"), &text(unit, "name"), linear(display));
        }
    }
    units
}

fn scalar(node: Node, types: &HashMap<&str, Node>) -> Result<Scalar, String> {
    let name = text(node, "name");
    let lacks = |what| format!("its modelDescription.xml is broken: the variable {} has no {what}", quoted(&name));
    let typed = node.children().find_map(|child| match child.tag_name().name() {
        "Real" => Some((child, Type::Real)),
        "Integer" | "Enumeration" => Some((child, Type::Integer)),
        "Boolean" => Some((child, Type::Boolean)),
        "String" => Some((child, Type::String)),
        _ => None,
    });
    let (typed, kind) = typed.ok_or_else(|| lacks("type"))?;
    let reference = text(node, "valueReference").trim().parse().map_err(|_| lacks("valueReference"))?;
    let declared = typed.attribute("declaredType").and_then(|name| types.get(name)).copied();
    let attribute = |name| typed.attribute(name).or_else(|| declared?.attribute(name));
    let item = |item: Node| Some((text(item, "name"), number(item.attribute("value"))?));
    let (items, [least, most]) = match kind {
        Type::Boolean => (vec![("false".to_owned(), 0.0), ("true".to_owned(), 1.0)], [0.0, 1.0]),
        Type::Integer => {
            let items = declared.into_iter().flat_map(|node| children(node, "Item")).filter_map(item);
            (items.collect(), [i32::MIN, i32::MAX].map(f64::from))
        }
        _ => (Vec::new(), [f64::MIN, f64::MAX]),
    };
    let start = typed.attribute("start").and_then(|start| match kind {
        Type::String => Some(Value::Text(start.to_owned())),
        Type::Boolean => Some(Value::Number(f64::from(is_true(Some(start))))),
        _ => number(Some(start)).map(Value::Number),
    });
    let min = number(attribute("min")).unwrap_or(least);
    Ok(Scalar {
        description: text(node, "description"),
        reference,
        kind,
        usage: match node.attribute("causality") {
            Some("parameter") => Use::Parameter,
            Some("input") => Use::Input,
            Some("output") => Use::Output,
            _ => Use::Local,
        },
        unit: attribute("unit").map(str::trim).filter(|unit| *unit != "-").unwrap_or_default().to_owned(),
        is_difference: is_true(attribute("relativeQuantity")),
        start,
        min,
        max: number(attribute("max")).unwrap_or(most).max(min),
        has_free_start: matches!(node.attribute("initial"), Some("exact" | "approx"))
            && node.attribute("variability") != Some("constant"),
        follows_inputs: true,
        items,
        name,
    })
}
