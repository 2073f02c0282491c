//! SVG: drawn as a browser draws it, or with a warning that names what is missing.

use epd::{Frame, Ink};

use crate::sandbox::{Sandbox, load_frame, share};

struct Drawing {
    frame: Frame,
    warnings: String,
}

fn drawn(sandbox: &Sandbox, body: &str) -> Drawing {
    sandbox
        .write("art/a.svg", format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 122 250">{body}</svg>"#));
    let warnings = sandbox.json("convert art/a.svg -o out.png")["warnings"].to_string();
    Drawing { frame: load_frame(&sandbox.path("out.png")), warnings }
}

#[test]
fn a_linked_picture_is_read_only_from_the_svgs_own_folder() {
    let sandbox = Sandbox::with("2in13-rbw");
    let linking = |link: &str| drawn(&sandbox, &format!(r#"<image href="{link}" width="122" height="250"/>"#));
    sandbox.write("art/my card.png", sandbox.read("card.png"));
    assert!(linking("my%20card.png").frame == load_frame(&sandbox.path("card.png")));
    let mut outside = vec!["../card.png".into(), sandbox.path("card.png").display().to_string()];
    outside.push("https://example.org/card.png".into());
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("../card.png", sandbox.path("art/link.png")).unwrap();
        outside.push("link.png".into());
    }
    for link in outside {
        let Drawing { frame, warnings } = linking(&link);
        assert!(share(&frame, Ink::White) == 1.0 && warnings.contains("is left out"), "{link}");
    }
}

#[test]
fn css_variables_are_resolved() {
    let body = r#"<style>:root { --ink: #f00 }</style><rect width="122" height="250" style="fill: var(--ink)"/>"#;
    assert_eq!(share(&drawn(&Sandbox::with("2in13-rbw"), body).frame, Ink::Red), 1.0);
}

#[test]
fn text_in_a_foreign_object_or_an_unknown_font_is_drawn() {
    let sandbox = Sandbox::with("2in13-rbw");
    let html = r#"<div xmlns="http://www.w3.org/1999/xhtml">Start here</div>"#;
    for body in [
        format!(r#"<foreignObject width="122" height="60">{html}</foreignObject>"#),
        r#"<text y="40" font-family="No Such Family">Start here</text>"#.into(),
    ] {
        assert!(share(&drawn(&sandbox, &body).frame, Ink::Black) > 0.002, "{body}");
    }
}

#[test]
fn every_character_that_no_font_has_is_named() {
    let warnings = drawn(&Sandbox::with("2in13-rbw"), "<text y='40'>a \u{10FFFC} b \u{10FFFD}</text>").warnings;
    assert!(warnings.contains("U+10FFFC") && warnings.contains("U+10FFFD"), "{warnings}");
}
