//! Rewrites what a browser draws and the renderer would silently drop, or warns of it.

use std::collections::BTreeSet;
use std::ops::Range;

use quick_xml::escape::escape;
use roxmltree::{Document, Node, ParsingOptions};

use super::foreign;
use super::variables::Variables;
use crate::error::Result;
use crate::picture::read::format::damaged;
use crate::text::excerpt;

struct Edit {
    place: Range<usize>,
    text: String,
}

pub(super) fn simplified(source: &str, warnings: &mut BTreeSet<String>) -> Result<String> {
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(source, options).map_err(damaged)?;
    let mut edits = without_variables(&document, warnings);
    for node in document.descendants().filter(Node::is_element) {
        match node.tag_name().name() {
            "foreignObject" if !has_fallback(node) => {
                let text = foreign::as_text(node);
                if text.is_some() {
                    warnings
                        .insert("the HTML in <foreignObject> is drawn as plain text, and may be out of place".into());
                } else if node.descendants().any(|inner| matches!(inner.tag_name().name(), "img" | "svg" | "canvas")) {
                    warnings.insert("a picture in <foreignObject> is left out".into());
                }
                edits.push(Edit { place: node.range(), text: text.unwrap_or_default() });
            }
            // draw.io ends with a notice for renderers that lack HTML, which a browser hides.
            "switch" if node.first_element_child().is_some_and(is_empty_test_for_html) => {
                edits.push(Edit { place: node.range(), text: String::new() });
            }
            "use" => {
                let link =
                    node.attributes().find(|attribute| attribute.name() == "href").map(|link| link.value().trim());
                if let Some(link) = link.filter(|link| !link.starts_with('#')) {
                    warnings.insert(format!("<use> of another file, {}, is left out", excerpt(link)));
                }
            }
            _ => {}
        }
    }
    Ok(edited(source, edits))
}

fn has_fallback(object: Node) -> bool {
    object.parent().is_some_and(|parent| parent.has_tag_name("switch")) && object.next_sibling_element().is_some()
}

fn is_empty_test_for_html(node: Node) -> bool {
    !node.has_children()
        && node.attribute("requiredFeatures").is_some_and(|feature| feature.ends_with("#Extensibility"))
}

fn without_variables(document: &Document, warnings: &mut BTreeSet<String>) -> Vec<Edit> {
    let is_affected = |style: &str| style.contains("--") || style.contains("light-dark(");
    let (mut variables, mut sheets, mut attributes) = (Variables::default(), Vec::new(), Vec::new());
    for node in document.descendants() {
        if let Some(sheet) = node.text().filter(|sheet| node.has_tag_name("style") && is_affected(sheet)) {
            sheets.push(Edit { place: node.range(), text: variables.take_from(sheet) });
        }
        for attribute in
            node.attributes().filter(|attribute| attribute.name() != "href" && is_affected(attribute.value()))
        {
            let value = attribute.value();
            let text = if attribute.name() == "style" { variables.take_from(value) } else { value.to_owned() };
            attributes.push(Edit { place: attribute.range_value(), text });
        }
    }
    for edit in sheets.iter_mut().chain(&mut attributes) {
        edit.text = escape(variables.expand(&edit.text)).into_owned();
    }
    for sheet in &mut sheets {
        sheet.text = format!(r#"<style xmlns="http://www.w3.org/2000/svg">{}</style>"#, sheet.text);
    }
    if let Some(name) = variables.in_doubt.first() {
        warnings.insert(format!("CSS var() of {} has no one value, so colours may be wrong", excerpt(name)));
    }
    sheets.into_iter().chain(attributes).collect()
}

/// An edit inside an earlier one is dropped.
fn edited(source: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| edit.place.start);
    let (mut text, mut copied) = (String::new(), 0);
    for edit in edits {
        if let Some(unchanged) =
            source.get(copied..edit.place.start).filter(|_| source.is_char_boundary(edit.place.end))
        {
            text += unchanged;
            text += &edit.text;
            copied = edit.place.end;
        }
    }
    text + &source[copied..]
}
