//! The HTML in a `foreignObject`, as draw.io and Mermaid write their labels, set as plain SVG text.

use quick_xml::escape::escape;
use roxmltree::Node;

const BREAKS_THE_LINE: [&str; 9] = ["br", "p", "div", "li", "tr", "h1", "h2", "h3", "h4"];
const USUAL_SIZE: f32 = 16.0;
const LINE_HEIGHT: f32 = 1.2;
/// Of the font's size: a wide letter's width, and how far the middle of a line is above its base.
const LETTER_WIDTH: f32 = 0.5;
const MIDDLE: f32 = 0.35;

/// `None` if it holds no text.
pub(super) fn as_text(object: Node) -> Option<String> {
    let is_text = |node: &Node| node.is_text() && node.text().is_some_and(|text| !text.trim().is_empty());
    let first = object.descendants().find(is_text)?;
    let size = property(first, "font-size").or(property(first, "font")).and_then(pixels);
    let em = size.unwrap_or(USUAL_SIZE);
    let length = |name: &str| object.attribute(name).and_then(|value| value.trim_end_matches("px").parse::<f32>().ok());
    let (left, top, width) = (length("x").unwrap_or(0.0), length("y").unwrap_or(0.0), length("width"));

    let wraps = property(first, "white-space") != Some("nowrap");
    let lines = lines(object, width.filter(|_| wraps).map(|width| (width / (LETTER_WIDTH * em)) as usize));
    let (anchor, x) = match (property(first, "text-align"), width) {
        (Some("center"), Some(width)) => ("middle", left + width / 2.0),
        (Some("right"), Some(width)) => ("end", left + width),
        _ => ("start", left),
    };
    let mut style = format!("stroke:none;text-anchor:{anchor};fill:{}", property(first, "color").unwrap_or("black"));
    style.extend(size.map(|size| format!(";font-size:{size}px")));
    style.extend(property(first, "font-weight").map(|weight| format!(";font-weight:{weight}")));
    let shorthand_family = || Some(property(first, "font")?.split_once("px ")?.1);
    style.extend(
        property(first, "font-family").or_else(shorthand_family).map(|family| format!(";font-family:{family}")),
    );

    let transform = escape(object.attribute("transform").unwrap_or("scale(1)"));
    let mut text = format!(r#"<g xmlns="http://www.w3.org/2000/svg" transform="{transform}">"#);
    for (number, line) in lines.iter().enumerate() {
        let y = top + em * (LINE_HEIGHT * (number as f32 + 0.5) + MIDDLE);
        text += &format!(r#"<text x="{x}" y="{y}" style="{}">{}</text>"#, escape(&style), escape(line));
    }
    Some(text + "</g>")
}

/// From the nearest `style` attribute that gives it.
fn property<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    let declarations = node.ancestors().filter_map(|node| node.attribute("style")).flat_map(|style| style.split(';'));
    declarations
        .filter_map(|text| text.split_once(':'))
        .find(|(own, _)| own.trim() == name)
        .map(|(_, value)| value.trim())
}

fn pixels(value: &str) -> Option<f32> {
    value.split([' ', '/']).find_map(|word| word.strip_suffix("px")?.parse().ok())
}

fn lines(object: Node, most_letters: Option<usize>) -> Vec<String> {
    let mut text = String::new();
    for node in object.descendants() {
        if BREAKS_THE_LINE.contains(&node.tag_name().name()) {
            text.push('\n');
        } else if node.is_text() && !node.parent().is_some_and(|parent| parent.has_tag_name("style")) {
            text += &node.text().unwrap_or_default().replace('\n', " ");
        }
    }
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut words = paragraph.split_whitespace();
        let Some(mut line) = words.next().map(str::to_owned) else { continue };
        for word in words {
            if most_letters.is_some_and(|most| line.len() + word.len() > most) {
                lines.push(std::mem::take(&mut line));
            } else {
                line.push(' ');
            }
            line += word;
        }
        lines.push(line);
    }
    lines
}
