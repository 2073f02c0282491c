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

#[test]
fn a_line_may_begin_with_a_dash_and_a_mistyped_flag_is_still_refused() {
    let sandbox = Sandbox::with("2in13-rbw");
    let from_arguments = label(&sandbox, "Outside -5~°C -~milk ---");
    Outcome::of(sandbox.command("label - -o piped.png"), "Outside\n-5 °C\n- milk\n---\n".as_bytes()).exits(0);
    assert!(from_arguments == load_frame(&sandbox.path("piped.png")));
    sandbox.run("label Outside --acent -o out.png").exits(2).says("--accent");
}

#[test]
fn a_terminals_colour_codes_are_left_out() {
    let sandbox = Sandbox::with("2in13-rbw");
    Outcome::of(sandbox.command("label - -o piped.png"), b"All \x1b[1;32mpassed\x1b(B\x1b[m\n").exits(0);
    assert!(label(&sandbox, "All~passed") == load_frame(&sandbox.path("piped.png")));
}

#[test]
fn a_logo_lies_beside_the_text() {
    let sandbox = Sandbox::with("2in13-rbw");
    image::RgbImage::from_pixel(9, 9, image::Rgb([255, 0, 0])).save(sandbox.path("logo.png")).unwrap();
    let frame = epd::Rotation::Anticlockwise.undo(&label(&sandbox, "Bench~4 --logo logo.png"));
    let columns = |ink| (0..250 * 122).filter(|&at| frame.pixels()[at] == ink).map(|at| at % 250).collect::<Vec<_>>();
    let (red, black) = (columns(Ink::Red), columns(Ink::Black));
    assert!(red.len() >= 50 * 50 && red.len().isqrt().pow(2) == red.len() && red.iter().max() < black.iter().min());
    sandbox.run("label Bench --logo none.png -o out.png").exits(3).says("none.png");
}

#[test]
fn a_code_takes_the_free_room_and_warns_of_one_pixel_modules() {
    let sandbox = Sandbox::with("1in54-bw");
    // 60 bytes need version 4, whose 33 modules start with a finder that is 7 wide.
    let frame = label(&sandbox, &format!("Guest --qr {}", "x".repeat(60)));
    let has_finder = |y| (0..170).any(|x| (x..x + 21).all(|x| at(&frame, x, y) == Ink::Black));
    assert!((77..200).any(has_finder));
    sandbox.run(&format!("label --qr {} -o out.png", "x".repeat(900))).exits(0).says("one pixel");
}

#[test]
fn a_label_goes_to_standard_output_in_the_format_that_is_named() {
    let printed = Sandbox::with("1in54-bw").command("label Hi -o - --format bin").output().unwrap();
    assert_eq!(printed.stdout.len(), 200 * 200 / 8);
}

#[test]
fn a_preview_reads_the_right_way_up() {
    let sandbox = Sandbox::with("2in13-rbw");
    let printed = String::from_utf8(sandbox.command("label Hi --preview").output().unwrap().stdout).unwrap();
    assert!(printed.lines().next().unwrap().chars().count() > 3 * printed.lines().count());
    sandbox.run("label L").exits(0).says("sim.upright.png");
    let upright = load_frame(&sandbox.path("state/sim.upright.png"));
    let black_in = |rows: std::ops::Range<usize>| {
        upright.pixels()[250 * rows.start..250 * rows.end].iter().filter(|&&ink| ink == Ink::Black).count()
    };
    assert!(upright.width() == 250 && black_in(61..122) > black_in(0..61));
    sandbox.run("draw card.png").exits(0);
    assert!(!sandbox.path("state/sim.upright.png").exists());
}

#[test]
fn thousands_of_characters_that_our_font_lacks_are_refused_for_their_length() {
    let text: String = ('\u{4e00}'..).take(19_000).collect();
    let outcome =
        crate::sandbox::Outcome::of(Sandbox::with("2in13-rbw").command("label - -o out.png"), text.as_bytes());
    outcome.exits(2).says("does not fit");
}
