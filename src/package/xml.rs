//! A tree of elements that is written with everything escaped.

use std::fmt::Display;

use quick_xml::Writer;
use quick_xml::events::BytesText;

#[derive(Clone)]
pub struct Element {
    name: String,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Element>,
    text: Option<String>,
}

pub fn element(name: &str) -> Element {
    Element { name: name.to_owned(), attributes: Vec::new(), children: Vec::new(), text: None }
}

/// Makes text safe inside HTML or XML.
pub fn escape(text: &str) -> String {
    quick_xml::escape::escape(printable(text)).into_owned()
}

/// XML has no way to hold control characters.
fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ")
}

impl Element {
    pub fn with(mut self, name: &'static str, value: impl Display) -> Self {
        self.attributes.push((name, printable(&value.to_string())));
        self
    }

    pub fn with_some(self, name: &'static str, value: Option<impl Display>) -> Self {
        value.into_iter().fold(self, |element, value| element.with(name, value))
    }

    pub fn text(mut self, text: &str) -> Self {
        self.text = Some(printable(text));
        self
    }

    pub fn child(self, child: Self) -> Self {
        self.children([child])
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }

    /// Adds a list element, unless it would be empty, which the schemas forbid.
    pub fn list(self, name: &str, items: impl IntoIterator<Item = Self>) -> Self {
        self.children(Some(element(name).children(items)).filter(|list| !list.children.is_empty()))
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> std::io::Result<()> {
        let attributes = self.attributes.iter().map(|(name, value)| (*name, value.as_str()));
        let start = writer.create_element(self.name.as_str()).with_attributes(attributes);
        match &self.text {
            Some(text) => start.write_text_content(BytesText::new(text)),
            None if self.children.is_empty() => start.write_empty(),
            None => start.write_inner_content(|writer| self.children.iter().try_for_each(|child| child.write(writer))),
        }
        .map(drop)
    }

    pub fn fragment(&self) -> String {
        let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
        self.write(&mut writer).expect("writing to memory does not fail");
        String::from_utf8_lossy(&writer.into_inner()).into_owned()
    }

    pub fn document(&self) -> String {
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", self.fragment())
    }
}

/// An HTML table whose first row is the header.
pub fn html_table<Row: AsRef<[String]>>(rows: &[Row]) -> String {
    let line = |(index, row): (usize, &Row)| {
        let tag = if index == 0 { "th" } else { "td" };
        let cells: String = row.as_ref().iter().map(|cell| format!("<{tag}>{}</{tag}>", escape(cell))).collect();
        format!("<tr>{cells}</tr>\n")
    };
    format!("<table>\n{}</table>\n", rows.iter().enumerate().map(line).collect::<String>())
}
