use epd::{Frame, Ink};
use qrcode::{Color, EcLevel, QrCode};

use crate::sandbox::{Outcome, Sandbox, at, load_frame, share};

fn label(sandbox: &Sandbox, words: &str) -> Frame {
    sandbox.run(&format!("label -o label.png {words}")).exits(0);
    load_frame(&sandbox.path("label.png"))
}

#[test]
fn the_glass_shows_what_the_file_does_from_arguments_or_a_pipe() {
    let sandbox = Sandbox::with("2in13-rbw");
    let written = label(&sandbox, "Rack~4 DUT~0117 --accent");
    assert!(share(&written, Ink::Red) > 0.02 && share(&written, Ink::Black) > 0.02);
    Outcome::of(sandbox.command("label --accent"), b"Rack 4  \r\nDUT 0117\r\n").exits(0);
    assert!(sandbox.glass() == written);
}

#[test]
fn the_inverted_style_swaps_the_inks() {
    let sandbox = Sandbox::with("1in54-bw");
    assert_eq!(share(&label(&sandbox, "Ready"), Ink::Black), share(&label(&sandbox, "Ready --invert"), Ink::White));
}

#[test]
fn a_status_line_is_updated_with_a_partial_refresh() {
    let sandbox = Sandbox::with("1in54-bw");
    sandbox.run("label Running").exits(0);
    assert_eq!(sandbox.json("label Passed --refresh partial")["refresh"], "partial");
}

#[test]
fn a_qr_code_has_whole_pixel_modules_and_its_quiet_zone() {
    // 21 modules and 4 on each side go into 200 pixels 6 times, with 37 pixels left on each side.
    let frame = label(&Sandbox::with("1in54-bw"), "--qr 117");
    let is_it = |level| {
        let modules = QrCode::with_error_correction_level("117", level).unwrap().to_colors();
        frame
            == Frame::from_fn(200, 200, |x, y| {
                let is_inside = [x, y].iter().all(|place| (37..163).contains(place));
                let is_dark = is_inside && modules[((y - 37) / 6 * 21 + (x - 37) / 6) as usize] == Color::Dark;
                if is_dark { Ink::Black } else { Ink::White }
            })
    };
    assert!([EcLevel::L, EcLevel::M, EcLevel::Q, EcLevel::H].into_iter().any(is_it));
}

#[test]
fn a_line_breaks_between_words_and_not_inside_a_serial_number() {
    let frame = label(&Sandbox::with("1in54-bw"), "SN-00/451");
    let inked_rows: Vec<_> = (0..200).filter(|&y| (0..200).any(|x| at(&frame, x, y) == Ink::Black)).collect();
    assert!(inked_rows[inked_rows.len() - 1] - inked_rows[0] < 40, "it takes more than one line");
}

#[test]
fn what_cannot_fit_or_be_set_is_said() {
    let sandbox = Sandbox::with("2in1-rbw");
    for words in [format!("--qr {}", "x".repeat(2000)), format!("--barcode {}", "x".repeat(40)), "word~".repeat(900)] {
        assert!(!sandbox.run(&format!("label {words} --trace")).exits(2).says("fit").touched_the_panel());
    }
    sandbox.run("label --qr=").exits(2);
    sandbox.run("label a\u{10FFFD}").exits(0).says("U+10FFFD");
}
