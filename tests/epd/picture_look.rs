//! Where a picture goes on the glass, and in which inks.

use std::io::Cursor;

use epd::{Colour, Dither, Fit, Flip, Frame, Ink, Panel, Picture, Refresh, Rotation, Style};
use image::{ImageFormat, Rgb, RgbImage};

use crate::sandbox::{at, share};

const RED: &str = "2in13-rbw";
const SQUARE: &str = "1in54-rbw";

fn render(picture: &RgbImage, panel: &str, change: impl FnOnce(&mut Style)) -> Frame {
    let (mut file, mut style) = (Cursor::new(Vec::new()), Style::default());
    picture.write_to(&mut file, ImageFormat::Bmp).unwrap();
    change(&mut style);
    let surface = Panel::find(panel).unwrap().surface(Refresh::Full).unwrap();
    Picture::from_bytes(file.into_inner()).unwrap().render(&surface, &style).unwrap()
}

fn flat(colour: &str, change: impl FnOnce(&mut Style)) -> Frame {
    render(&RgbImage::from_pixel(122, 250, Rgb(colour.parse::<Colour>().unwrap().0)), RED, change)
}

const SIGNS: [(char, Ink); 3] = [('#', Ink::Black), ('.', Ink::White), ('r', Ink::Red)];

fn art(rows: &[&str]) -> RgbImage {
    let ink = |sign: u8| SIGNS.iter().find(|(known, _)| *known == char::from(sign)).unwrap().1;
    RgbImage::from_fn(rows[0].len() as u32, rows.len() as u32, |x, y| {
        Rgb(ink(rows[y as usize].as_bytes()[x as usize]).pure().0)
    })
}

/// The middle of each cell of a 4 by 4 grid.
fn sketch(frame: &Frame) -> [String; 4] {
    let sign = |ink| SIGNS.iter().find(|(_, known)| *known == ink).unwrap().0;
    let middle = |cell: u32, length: u32| (2 * cell + 1) * length / 8;
    [0, 1, 2, 3].map(|y| (0..4).map(|x| sign(at(frame, middle(x, frame.width()), middle(y, frame.height())))).collect())
}

#[test]
fn a_lopsided_flag_is_fitted_turned_and_flipped() {
    let flag = art(&["#r##", "#..r"]);
    let placed = |fit, rotation, flip| {
        sketch(&render(&flag, SQUARE, |style| (style.fit, style.rotation, style.flip) = (fit, rotation, flip)))
    };
    assert_eq!(placed(Fit::Contain, Rotation::Auto, Flip::None), ["....", "#r##", "#..r", "...."]);
    assert_eq!(placed(Fit::Cover, Rotation::Auto, Flip::None), ["rr##", "rr##", "....", "...."]);
    assert_eq!(placed(Fit::Stretch, Rotation::Auto, Flip::None), ["#r##", "#r##", "#..r", "#..r"]);
    assert_eq!(placed(Fit::Contain, Rotation::Clockwise, Flip::None), [".##.", "..r.", "..#.", ".r#."]);
    assert_eq!(placed(Fit::Contain, Rotation::Half, Flip::None), ["....", "r..#", "##r#", "...."]);
    assert_eq!(placed(Fit::Contain, Rotation::None, Flip::Horizontal), ["....", "##r#", "r..#", "...."]);
    assert_eq!(sketch(&render(&flag, RED, |_| {})), ["##rr", "##..", "rr..", "####"]);
}

#[test]
fn slivers_and_single_pixels_fit_in_every_way() {
    for (width, height) in [(1, 1), (1, 30_000), (30_000, 1), (3, 2)] {
        let picture = RgbImage::from_fn(width, height, |x, y| Rgb([(x + y) as u8 % 3; 3]));
        for fit in [Fit::Contain, Fit::Cover, Fit::Stretch, Fit::None] {
            let black = share(&render(&picture, RED, |style| style.fit = fit), Ink::Black);
            assert!(
                if matches!(fit, Fit::Cover | Fit::Stretch) { black == 1.0 } else { black > 0.0 },
                "{width}x{height} {fit}"
            );
        }
    }
}

#[test]
fn a_code_enlarged_by_a_whole_factor_keeps_hard_edges() {
    let module = |x: u32, y: u32| if (x * x + 3 * y + x * y) % 5 < 2 { Ink::Black } else { Ink::White };
    let code = RgbImage::from_fn(38, 38, |x, y| Rgb(module(x, y).pure().0));
    assert!(render(&code, SQUARE, |_| {}) == Frame::from_fn(152, 152, |x, y| module(x / 4, y / 4)));
    let unscaled = render(&code, SQUARE, |style| style.fit = Fit::None);
    assert!((0..38 * 38).all(|n| at(&unscaled, 57 + n % 38, 57 + n / 38) == module(n % 38, n / 38)));
}

#[test]
fn mid_grey_reflects_about_a_third_with_every_dither() {
    // L* 50 of the source is about 66 between inks of L* 23 and 100, which is 32% of the way in reflectance.
    for dither in [Dither::Best, Dither::FloydSteinberg, Dither::Ordered] {
        let white = share(&flat("#777777", |style| style.dither = dither), Ink::White);
        assert!((0.30..0.35).contains(&white), "{dither}: {white}");
    }
    let plain = |colour| share(&flat(colour, |style| style.dither = Dither::None), Ink::White);
    assert_eq!([plain("#707070"), plain("#808080")], [0.0, 1.0]);
}

#[test]
fn red_goes_only_where_the_source_is_reddish() {
    for dither in Dither::NAMES.iter().map(|name| name.parse().unwrap()) {
        let red = |colour| share(&flat(colour, |style| style.dither = dither), Ink::Red);
        assert_eq!(
            ["#808080", "#968c82", "#ffff00", "#00a000", "#0000ff", "#000080", "#6080ff"].map(red),
            [0.0; 7],
            "{dither}"
        );
        assert!(red("#c81e28") > 0.7, "{dither}");
    }
    assert_eq!(share(&flat("red", |style| style.red = 0.0), Ink::Red), 0.0);
}

#[test]
fn adjustments_go_the_way_that_they_say() {
    let white = |change: fn(&mut Style)| share(&flat("#555555", change), Ink::White);
    let plain = white(|_| {});
    assert!(white(|style| style.brightness = 1.5) > plain + 0.1);
    assert!(white(|style| style.contrast = 2.0) < plain - 0.05);
    assert_eq!(white(|style| style.sharpen = 3.0), plain);
    assert_eq!(
        sketch(&render(&art(&["#r.."]), SQUARE, |style| (style.invert, style.fit) = (true, Fit::Stretch))),
        [".r##"; 4]
    );
}

#[test]
fn a_stroke_between_two_pixels_stays_one_solid_line_on_any_ground() {
    for ground in [255, 240, 200] {
        let line = RgbImage::from_fn(152, 152, |x, _| Rgb([if x == 70 || x == 71 { ground / 2 } else { ground }; 3]));
        let frame = render(&line, SQUARE, |_| {});
        assert!((1..152).all(|y| [69, 70, 71, 72].map(|x| at(&frame, x, y)) == [Ink::White, Ink::Black, Ink::Black, Ink::White]), "{ground}");
    }
}

#[test]
fn a_line_in_a_smooth_photograph_gets_no_rim() {
    let shade = |x: u32, y: u32| if x == 70 { 20 } else { 150 + ((x / 6 + y / 6) % 3) as u8 };
    let frame = render(&RgbImage::from_fn(152, 152, |x, y| Rgb([shade(x, y); 3])), SQUARE, |_| {});
    assert!((0..152).filter(|&y| at(&frame, 72, y) == Ink::Black).count() > 30);
}

#[test]
fn pure_inks_stay_clean_beside_shades() {
    let shade = |x: u32, y: u32| Rgb([(x * 2 + y % 7) as u8, y as u8, 90]);
    let board = RgbImage::from_fn(122, 250, |x, y| {
        if (50..200).contains(&y) { shade(x, y) } else { Rgb(SIGNS[x as usize / 41].1.pure().0) }
    });
    let frame = render(&board, RED, |_| {});
    assert!((0..50).chain(200..250).all(|y| (0..122).all(|x| at(&frame, x, y) == SIGNS[x as usize / 41].1)));
    assert!(frame == render(&board, RED, |_| {}));
}

#[test]
fn sharpening_lightens_the_crests_of_a_ripple_and_darkens_its_troughs() {
    let sandbox = crate::sandbox::Sandbox::with("1in54-bw");
    let wave = |x: u32| (f64::from(x) * std::f64::consts::TAU / 10.0).sin();
    let ripple = image::GrayImage::from_fn(200, 200, |x, _| [(140.0 + 25.0 * wave(x)) as u8].into());
    ripple.save(sandbox.path("ripple.png")).unwrap();
    let contrast = |options: &str| {
        let frame = sandbox.convert(&format!("ripple.png{options}"));
        let is_white = |x, y| frame.get(x, y) == Some(Ink::White);
        (0..200).map(|x| wave(x) * (0..200).filter(|&y| is_white(x, y)).count() as f64).sum::<f64>()
    };
    assert!(contrast(" --sharpen 3") > 1.2 * contrast(""), "{} and {}", contrast(" --sharpen 3"), contrast(""));
}
