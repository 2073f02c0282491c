//! Orientation, crops, backgrounds, plain text and the quickest refresh.

use epd::{Frame, Ink};

use crate::sandbox::{Sandbox, at, load_frame};

/// A picture that is black in its upper half, and white in its lower.
fn with_halves(panel: &str, width: usize, height: usize) -> Sandbox {
    let sandbox = Sandbox::with(panel);
    let pixels = (0..width * height).map(|place| if place < width * height / 2 { 0 } else { 255 });
    sandbox.write("halves.pgm", format!("P5 {width} {height} 255\n").bytes().chain(pixels).collect::<Vec<_>>());
    sandbox
}

fn label(sandbox: &Sandbox, options: &str) -> Frame {
    sandbox.run(&format!("label {options} -o label.png")).exits(0);
    load_frame(&sandbox.path("label.png"))
}

/// The first and last column of a line of text, and its height.
fn lines_of(frame: &Frame) -> Vec<[u32; 3]> {
    let inked = |y| (0..frame.width()).filter(|&x| at(frame, x, y) == Ink::Black).collect::<Vec<_>>();
    let rows: Vec<_> = (0..frame.height()).map(inked).collect();
    let line =
        |rows: &[Vec<u32>]| Some([*rows.concat().iter().min()?, *rows.concat().iter().max()?, rows.len() as u32]);
    rows.split(Vec::is_empty).filter_map(line).collect()
}

#[test]
fn an_orientation_turns_pictures_and_labels_whatever_their_shape() {
    let sandbox = with_halves("2in13-bw-ssd1680", 60, 100);
    for (orientation, degrees) in
        [("portrait", 0), ("portrait-flipped", 180), ("landscape", 270), ("landscape-flipped", 90)]
    {
        let [hung, turned] = [format!("--orientation {orientation}"), format!("--rotate {degrees}")];
        assert_eq!(sandbox.convert(&format!("halves.pgm {hung}")), sandbox.convert(&format!("halves.pgm {turned}")));
        assert_eq!(label(&sandbox, &format!("Flour {hung}")), label(&sandbox, &format!("Flour {turned}")));
    }
}

#[test]
fn a_packed_frame_is_not_turned_again() {
    let sandbox = with_halves("2in13-bw-ssd1680", 250, 122);
    sandbox.write("epd.toml", "orientation = 'landscape-flipped'");
    sandbox.run("convert halves.pgm -o frame.bin").exits(0);
    sandbox.run("draw frame.bin").exits(0);
    assert_eq!(sandbox.glass(), sandbox.convert("halves.pgm --rotate 90"));
}

#[test]
fn the_anchor_is_an_edge_of_the_picture_as_it_is_seen() {
    for width in [200, 333] {
        let sandbox = with_halves("1in54-bw", width, 3 * width);
        let middle = |options: &str| at(&sandbox.convert(&format!("halves.pgm --fit cover {options}")), 100, 90);
        assert_eq!([middle("--anchor top"), middle("--anchor bottom")], [Ink::Black, Ink::White]);
        assert_eq!(
            [middle("--anchor top --flip vertical"), middle("--anchor top --rotate 90")],
            [Ink::White, Ink::Black]
        );
    }
}

#[test]
fn a_blurred_background_follows_the_picture() {
    let sandbox = with_halves("1in54-bw", 100, 200);
    let blurred = sandbox.convert("halves.pgm --background blur");
    let black_in_row = |y| (0..40).filter(|&x| at(&blurred, x, y) == Ink::Black).count();
    assert!(black_in_row(10) > 36 && black_in_row(190) < 4);
    assert!((80..120).filter(|&y| (5..35).contains(&black_in_row(y))).count() > 10, "the edge is soft");
}

#[test]
fn saturation_is_another_name_for_red() {
    let sandbox = Sandbox::with("2in13-rbw");
    assert!(!sandbox.convert("card.png --saturation 0").pixels().contains(&Ink::Red));
    assert_eq!(sandbox.convert("card.png --saturation 0"), sandbox.convert("card.png --red 0"));
}

#[test]
fn auto_is_the_quickest_refresh_and_says_which() {
    for (panel, quickest) in [("2in13-bw-ssd1680", "partial"), ("2in13-rbw", "fast"), ("7in3-spectra6", "full")] {
        let sandbox = Sandbox::with(panel);
        sandbox.run("label one --refresh auto").exits(0);
        sandbox.run("label two --refresh auto").exits(0).says(&format!("with a {quickest} refresh"));
    }
}

#[test]
fn plain_text_keeps_its_columns_and_does_not_wrap() {
    let sandbox = Sandbox::with("4in2-bw");
    let lines = lines_of(&label(&sandbox, "--plain ~~~~~~~~H HWWWWWW~H HI\tH Hfiffl~~H"));
    assert!(lines.len() == 4 && lines.iter().all(|line| line[1] == lines[0][1]), "{lines:?}");
    assert_eq!(lines[0][2], lines[1][2], "the first line is no heading");
    assert_eq!(lines_of(&label(&sandbox, &format!("--plain {}", "HEFT~".repeat(16)))).len(), 1);
    sandbox.run(&format!("label --plain {}", "HEFT~".repeat(40))).exits(2).says("not wrapped");
}

#[test]
fn size_and_align_place_the_type() {
    let sandbox = Sandbox::with("4in2-bw");
    // DejaVu's capitals are 0.73 em high, and the margin is a sixteenth of 300 pixels.
    let [left, _, height] = lines_of(&label(&sandbox, "HE HE --size 40 --align left"))[1];
    assert!((29..=30).contains(&height) && (18..26).contains(&left), "{left} {height}");
    assert!((374..382).contains(&lines_of(&label(&sandbox, "HE HE --size 40 --align right"))[1][1]));
    sandbox.run("label HE --size 4000000000 -o a.png").exits(0).says("set smaller");
    sandbox.run("label HE --size 0 -o a.png").exits(2);
}
