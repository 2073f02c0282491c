//! The result of `epd check` as JUnit XML, one suite a bridge.

use std::io;

use epd::text::fit_for_xml;
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};
use serde_json::Value;

struct Case {
    name: String,
    /// The element that says why it did not pass.
    problem: Option<&'static str>,
    detail: String,
}

fn text(value: &Value) -> String {
    fit_for_xml(value.as_str().unwrap_or_default())
}

fn cases(result: &Value) -> Vec<Case> {
    let Some(checks) = result["checks"].as_array() else {
        return vec![Case { name: "bridge".into(), problem: Some("error"), detail: text(&result["error"]["message"]) }];
    };
    let case = |check: &Value| {
        let problem = match check["result"].as_str() {
            Some("pass") => None,
            Some("skipped") => Some("skipped"),
            _ => Some("failure"),
        };
        Case { name: text(&check["name"]), problem, detail: text(&check["detail"]) }
    };
    checks.iter().map(case).collect()
}

fn write_suite(xml: &mut Writer<Vec<u8>>, result: &Value) -> io::Result<()> {
    let names: Vec<_> =
        ["station", "port", "serial"].iter().map(|key| text(&result[key])).filter(|name| !name.is_empty()).collect();
    let (name, cases) = (if names.is_empty() { "no bridge".into() } else { names.join(" ") }, cases(result));
    let count = |problem| cases.iter().filter(|case| case.problem == Some(problem)).count().to_string();
    let (tests, failures, errors, skipped) =
        (cases.len().to_string(), count("failure"), count("error"), count("skipped"));
    let attributes =
        [("name", &name), ("tests", &tests), ("failures", &failures), ("errors", &errors), ("skipped", &skipped)];
    let suite = xml.create_element("testsuite").with_attributes(attributes.map(|(key, value)| (key, value.as_str())));
    suite.write_inner_content(|xml| cases.iter().try_for_each(|case| write_case(xml, &name, case))).map(drop)
}

fn write_case(xml: &mut Writer<Vec<u8>>, suite: &str, case: &Case) -> io::Result<()> {
    let element = xml.create_element("testcase").with_attributes([("classname", suite), ("name", &case.name)]);
    match case.problem {
        None => element.write_empty().map(drop),
        Some(problem) => {
            let why = |xml: &mut Writer<_>| {
                // CI servers show the text, and other tools the attribute.
                let element = xml.create_element(problem).with_attribute(("message", case.detail.as_str()));
                element.write_text_content(BytesText::new(&case.detail)).map(drop)
            };
            element.write_inner_content(why).map(drop)
        }
    }
}

/// Takes the JSON of one station or of a gang.
pub fn render(report: &Value) -> io::Result<Vec<u8>> {
    let results = report["results"].as_array().map_or(std::slice::from_ref(report), Vec::as_slice);
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    xml.create_element("testsuites")
        .write_inner_content(|xml| results.iter().try_for_each(|result| write_suite(xml, result)))?;
    Ok([xml.into_inner(), b"\n".to_vec()].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_serial_and_an_error_stay_text() {
        let result = serde_json::json!({ "port": "1-1", "serial": "A\"><x\u{1}", "error": { "message": "a & b" } });
        let xml = String::from_utf8(render(&result).unwrap()).unwrap();
        assert!(xml.contains(r#"<testsuite name="1-1 A&quot;&gt;&lt;x " tests="1" failures="0" errors="1""#), "{xml}");
        assert!(xml.contains(r#"<error message="a &amp; b">a &amp; b</error>"#), "{xml}");
    }
}
