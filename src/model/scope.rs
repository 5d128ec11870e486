//! How declarations add up to a schema: names, value references and groups.

use std::ops::RangeInclusive;

use super::meaning::{Carries, Condition, Connector, Membership};
use super::schema::{Schema, Slots};
use super::variable::{Causality, Variable};

/// Defines a struct of handles together with the variables behind them.
///
/// A field reads `offset name: Handle = declaration;` under its description. The field's name is the variable's
/// name. Its value reference is the sum of the offsets on the way to it, so adding a field renumbers nothing.
/// A struct may be a field of another, which prefixes its names and descriptions. A struct that says what it
/// carries, as in `struct Port(): Fluid`, is a connector.
macro_rules! variables {
    (
        $(#[$meta:meta])*
        $vis:vis struct $name:ident($($argument:ident: $argument_type:ty),*) $(: $carries:ident)? {
            $($(#[doc = $doc:literal])* $offset:literal $field:ident: $handle:ty = $declaration:expr;)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy)]
        #[allow(non_snake_case)]
        $vis struct $name {
            // The instance sums integrals itself, so some handles are never read.
            $($(#[doc = $doc])* #[allow(dead_code)] pub $field: $handle,)*
        }

        impl $name {
            #[allow(non_snake_case)]
            $vis fn declare($($argument: $argument_type),*) -> impl $crate::model::Declare<Self> {
                move |scope: &mut $crate::model::Scope| {
                    let carries = None$(.or(Some($crate::model::Carries::$carries)))?;
                    scope.group(carries, |scope| {
                        $(let $field = scope.field($offset, stringify!($field), concat!($($doc),*), $declaration);)*
                        Self { $($field),* }
                    })
                }
            }
        }
    };
}
pub(crate) use variables;

/// Something that adds variables to a schema and yields their handles.
pub trait Declare<Handle> {
    fn declare(self, scope: &mut Scope) -> Handle;
}

impl<Handle, Function: FnOnce(&mut Scope) -> Handle> Declare<Handle> for Function {
    fn declare(self, scope: &mut Scope) -> Handle {
        self(scope)
    }
}

/// A schema under construction, and the place in it that is being declared.
#[derive(Default)]
pub struct Scope {
    variables: Vec<Variable>,
    connectors: Vec<Connector>,
    slots: Slots,
    /// Name and description of each enclosing field.
    path: Vec<(String, String)>,
    reference: u32,
    /// The connector that is being declared, and how many entries of the path name it.
    connector: Option<(usize, usize)>,
    /// For each variable: its group's name with a dot, and what it depends on. That may be declared later.
    needs: Vec<(String, String)>,
}

/// A variable that has no name yet, and what it depends on.
pub(super) struct Draft {
    pub variable: Variable,
    pub needs: String,
}

fn name_of(path: &[(String, String)]) -> String {
    path.iter().map(|(name, _)| name.as_str()).collect::<Vec<_>>().join(".")
}

fn description_of(path: &[(String, String)]) -> String {
    path.iter().fold(String::new(), |outer, (_, description)| match description.split_at(1) {
        _ if outer.is_empty() => description.clone(),
        (initial, rest) => format!("{outer}: {}{rest}", initial.to_lowercase()),
    })
}

impl Scope {
    pub fn collect<Handles>(declaration: impl Declare<Handles>) -> (Schema, Handles) {
        let mut scope = Self::default();
        let handles = declaration.declare(&mut scope);
        (scope.into_schema(), handles)
    }

    #[inline(never)]
    fn into_schema(mut self) -> Schema {
        (0..self.variables.len()).for_each(|index| self.resolve_needs(index));
        Schema::new(self.variables, self.connectors, self.slots)
    }

    pub fn field<Handle>(&mut self, offset: u32, name: &str, doc: &str, declaration: impl Declare<Handle>) -> Handle {
        self.enter(offset, name, doc);
        let handle = declaration.declare(self);
        self.leave(offset);
        handle
    }

    #[inline(never)]
    fn enter(&mut self, offset: u32, name: &str, doc: &str) {
        self.path.push((name.to_owned(), doc.trim().to_owned()));
        self.reference += offset;
    }

    #[inline(never)]
    fn leave(&mut self, offset: u32) {
        self.reference -= offset;
        self.path.pop();
    }

    /// Declares the fields of a struct, as a connector if they carry something.
    pub fn group<Handle>(&mut self, carries: Option<Carries>, fields: impl FnOnce(&mut Self) -> Handle) -> Handle {
        let outer = self.connector;
        if let Some(carries) = carries {
            let (name, description) = (name_of(&self.path), description_of(&self.path));
            self.connector = Some((self.connectors.len(), self.path.len()));
            self.connectors.push(Connector { name, description, carries, is_source: false });
        }
        let handle = fields(self);
        self.connector = outer;
        handle
    }

    /// Names and numbers a variable after the present place, and returns its slot.
    #[inline(never)]
    pub(super) fn add(&mut self, draft: Box<Draft>) -> u16 {
        let Draft { mut variable, needs } = *draft;
        (variable.name, variable.description) = (name_of(&self.path), description_of(&self.path));
        variable.reference = self.reference;
        variable.membership =
            self.connector.map(|(connector, depth)| Membership { connector, name: name_of(&self.path[depth..]) });
        variable.slot = self.slots.assign(&variable);
        self.needs.push((self.enclosing_prefix(), needs));
        self.variables.push(variable);
        self.variables[self.variables.len() - 1].slot
    }

    /// What the names of the present field's siblings begin with.
    fn enclosing_prefix(&self) -> String {
        self.path[..self.path.len().saturating_sub(1)].iter().map(|(name, _)| format!("{name}.")).collect()
    }

    /// A sibling's name is looked up before one at the top.
    fn find(&self, prefix: &str, name: &str) -> &Variable {
        let named = |wanted: &str| self.variables.iter().find(|variable| variable.name == wanted);
        named(&format!("{prefix}{name}")).or_else(|| named(name)).unwrap_or_else(|| panic!("{name} is not declared"))
    }

    fn resolve_needs(&mut self, index: usize) {
        let (prefix, needs) = std::mem::take(&mut self.needs[index]);
        let mut inputs = Vec::new();
        for need in needs.split_whitespace() {
            match need {
                "state" => self.variables[index].reads_state = true,
                "inputs" => inputs.extend(
                    self.variables.iter().filter(|input| input.causality == Causality::Input).map(Variable::signal),
                ),
                _ => inputs.push(self.find(&prefix, need).signal()),
            }
        }
        self.variables[index].feed_through = inputs;
    }

    /// Gives a condition to the variables from the `first` on.
    #[inline(never)]
    fn restrict(&mut self, first: usize, parameter: &str, values: RangeInclusive<i32>) {
        let sibling = parameter.strip_prefix('.').map(|name| self.enclosing_prefix() + name);
        let condition = Condition { parameter: sibling.unwrap_or(parameter.to_owned()), values, gaps: Vec::new() };
        self.variables[first..].iter_mut().for_each(|variable| variable.conditions.insert(0, condition.clone()));
    }

    /// Declares something, and then amends each variable that this added.
    fn amending<Handle>(&mut self, declaration: impl Declare<Handle>, amend: impl Fn(&mut Variable)) -> Handle {
        let first = self.variables.len();
        let handle = declaration.declare(self);
        self.variables[first..].iter_mut().for_each(amend);
        handle
    }
}

/// Elements `name[1]`, `name[2]` …, `stride` value references apart. A `#` in the description becomes the
/// element's number; `element` gets its index from 0.
pub fn array<Handle, Element: Declare<Handle>, const N: usize>(
    stride: u32,
    element: impl Fn(usize) -> Element,
) -> impl Declare<[Handle; N]> {
    move |scope: &mut Scope| {
        let (name, description) = scope.path.pop().unwrap_or_default();
        let handles = std::array::from_fn(|index| {
            let number = (index + 1).to_string();
            let (name, description) = (format!("{name}[{number}]"), description.replace('#', &number));
            scope.field(stride * index as u32, &name, &description, element(index))
        });
        scope.path.push((name, description));
        handles
    }
}

/// Declares a group's variables without the name of the field that holds it.
pub fn flatten<Handle>(group: impl Declare<Handle>) -> impl Declare<Handle> {
    move |scope: &mut Scope| {
        let field = scope.path.pop();
        let handle = group.declare(scope);
        scope.path.extend(field);
        handle
    }
}

/// A connector or input that the block has only when it is asked for, by the name of this field.
pub fn optional<Handle>(declaration: impl Declare<Handle>) -> impl Declare<Handle> {
    move |scope: &mut Scope| {
        let option = name_of(&scope.path);
        scope.amending(declaration, |variable| variable.option = Some(option.clone()))
    }
}

/// A group with all that is `optional` in it.
pub fn complete<Handle>(declaration: impl Declare<Handle>) -> impl Declare<Handle> {
    move |scope: &mut Scope| scope.amending(declaration, |variable| variable.option = None)
}

/// What has an effect only while an Integer parameter has one of `values`. The parameter is one of the block's own, or
/// with a leading dot a sibling of this field.
pub fn only_if<Handle>(
    parameter: &'static str,
    values: RangeInclusive<i32>,
    declaration: impl Declare<Handle>,
) -> impl Declare<Handle> {
    move |scope: &mut Scope| {
        let first = scope.variables.len();
        let handle = declaration.declare(scope);
        scope.restrict(first, parameter, values);
        handle
    }
}

/// Like `only_if`, for rising values that are no range.
pub fn only_for<Handle>(
    parameter: &'static str,
    values: &'static [i32],
    declaration: impl Declare<Handle>,
) -> impl Declare<Handle> {
    move |scope: &mut Scope| {
        let range = values[0]..=values[values.len() - 1];
        let gaps: Vec<_> = range.clone().filter(|value| !values.contains(value)).collect();
        scope.amending(only_if(parameter, range, declaration), |variable| variable.conditions[0].gaps.clone_from(&gaps))
    }
}

/// An element of an array of which only as many count as a parameter says.
pub fn counted<Handle>(count: &'static str, index: usize, element: impl Declare<Handle>) -> impl Declare<Handle> {
    only_if(count, index as i32 + 1..=i32::MAX, element)
}

/// A fluid port from which the block lifts heat.
pub fn heat_source<Handle>(port: impl Declare<Handle>) -> impl Declare<Handle> {
    move |scope: &mut Scope| {
        let first = scope.connectors.len();
        let handle = port.declare(scope);
        scope.connectors[first].is_source = true;
        handle
    }
}
