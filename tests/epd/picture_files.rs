//! Pictures as people save them, and the files that `convert` writes.

use std::io::Cursor;

use epd::{Frame, Ink};
use image::codecs::png::PngEncoder;
use image::{DynamicImage, ExtendedColorType, ImageEncoder, ImageFormat, Rgb, RgbImage, RgbaImage};

use crate::sandbox::{Outcome, Sandbox, at, load_frame, share};

/// Quadrants in black, red, white and black, twice the size of `2in13-rbw`.
fn chart() -> RgbImage {
    RgbImage::from_fn(244, 500, |x, y| {
        Rgb([Ink::Black, Ink::Red, Ink::White, Ink::Black][(x / 122 + y / 250 * 2) as usize].pure().0)
    })
}

fn is_the_chart(frame: &Frame) -> bool {
    [(30, 60), (90, 60), (30, 190), (90, 190)].map(|(x, y)| at(frame, x, y))
        == [Ink::Black, Ink::Red, Ink::White, Ink::Black]
        && [(Ink::Red, 0.25), (Ink::White, 0.25)].iter().all(|&(ink, wanted)| (share(frame, ink) - wanted).abs() < 0.03)
}

fn encoded(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    picture.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

fn exif(orientation: u8) -> Vec<u8> {
    [&b"Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"[..], &[orientation, 0, 0, 0, 0, 0, 0]].concat()
}

fn jpeg(picture: &RgbImage, exif_orientation: u8) -> Vec<u8> {
    let mut encoder = mozjpeg::Compress::new(mozjpeg::ColorSpace::JCS_RGB);
    encoder.set_size(picture.width() as usize, picture.height() as usize);
    encoder.set_quality(95.0);
    let mut started = encoder.start_compress(Vec::new()).unwrap();
    started.write_marker(mozjpeg::Marker::APP(1), &exif(exif_orientation));
    started.write_scanlines(picture).unwrap();
    started.finish().unwrap()
}

#[test]
fn every_format_is_told_by_its_content() {
    use ImageFormat::{Bmp, Gif, Png, Pnm, Qoi, Tiff, WebP};
    let sandbox = Sandbox::with("2in13-rbw");
    let mut files = [Bmp, Gif, Png, Pnm, Qoi, Tiff, WebP].map(|format| encoded(chart(), format)).to_vec();
    files.extend([Png, Tiff].map(|format| encoded(DynamicImage::from(chart()).into_rgb16(), format)));
    files.push(jpeg(&chart(), 1));
    // Orientation 6 is stored a quarter turn anticlockwise.
    files.push(jpeg(&image::imageops::rotate270(&chart()), 6));
    for (number, file) in files.iter().enumerate() {
        sandbox.write("picture.txt", file);
        assert!(is_the_chart(&sandbox.convert("picture.txt --rotate 0")), "file {number}");
    }
    Outcome::of(sandbox.command("convert - -o piped.png"), &files[2]).exits(0);
    assert!(is_the_chart(&load_frame(&sandbox.path("piped.png"))));
}

#[test]
fn a_tiff_palette_is_looked_up() {
    use tiff::tags::Tag;
    let (sandbox, mut file) = (Sandbox::with("2in13-rbw"), Cursor::new(Vec::new()));
    let mut encoder = tiff::encoder::TiffEncoder::new(&mut file).unwrap();
    let mut page = encoder.new_image::<tiff::encoder::colortype::Gray8>(2, 2).unwrap();
    // The reds, greens and blues of 256 entries: 0 is black, 1 is red and 2 is white.
    let palette: Vec<_> = (0..768).map(|at| if [1, 2, 258, 514].contains(&at) { u16::MAX } else { 0 }).collect();
    page.encoder().write_tag(Tag::PhotometricInterpretation, 3_u16).unwrap();
    page.encoder().write_tag(Tag::ColorMap, &palette[..]).unwrap();
    page.write_data(&[0, 1, 2, 0]).unwrap();
    sandbox.write("indexed.tif", file.into_inner());
    assert!(is_the_chart(&sandbox.convert("indexed.tif --fit stretch")));
}

#[test]
fn transparency_shows_the_background() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("clear.png", encoded(RgbaImage::new(9, 9), ImageFormat::Png));
    assert_eq!(share(&sandbox.convert("clear.png"), Ink::White), 1.0);
    assert_eq!(share(&sandbox.convert("clear.png --background red"), Ink::Red), 1.0);
}

#[test]
fn an_icc_profile_is_applied() {
    let sandbox = Sandbox::with("2in13-rbw");
    // sRGB's pure red is 234, 51, 35 in Display P3.
    let (mut file, pixels) = (Vec::new(), RgbImage::from_pixel(122, 250, Rgb([234, 51, 35])));
    let mut encoder = PngEncoder::new(&mut file);
    encoder.set_icc_profile(moxcms::ColorProfile::new_display_p3().encode().unwrap()).unwrap();
    encoder.write_image(&pixels, 122, 250, ExtendedColorType::Rgb8).unwrap();
    sandbox.write("p3.png", file);
    sandbox.write("untagged.png", encoded(pixels, ImageFormat::Png));
    assert_eq!(share(&sandbox.convert("p3.png"), Ink::Red), 1.0);
    assert!(share(&sandbox.convert("untagged.png"), Ink::Red) < 0.98);
}

#[test]
fn a_pngs_gamma_is_applied() {
    let sandbox = Sandbox::with("2in13-rbw");
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 1, 1);
    encoder.set_source_gamma(png::ScaledFloat::new(1.0));
    encoder.write_header().unwrap().write_image_data(&[55]).unwrap();
    sandbox.write("linear.png", file);
    // 55 of 255 in linear light is 128 in sRGB.
    sandbox.write("plain.png", encoded(RgbImage::from_pixel(1, 1, Rgb([128; 3])), ImageFormat::Png));
    let [linear, plain] = ["linear.png", "plain.png"].map(|name| share(&sandbox.convert(name), Ink::Black));
    assert!((linear - plain).abs() < 0.01, "{linear} and {plain}");
}

#[test]
fn a_webps_orientation_is_found_after_an_exif_prefix() {
    let (sandbox, mut file) = (Sandbox::with("2in13-rbw"), Vec::new());
    let mut encoder = image::codecs::webp::WebPEncoder::new_lossless(&mut file);
    encoder.set_exif_metadata(exif(6)).unwrap();
    encoder.write_image(&image::imageops::rotate270(&chart()), 500, 244, ExtendedColorType::Rgb8).unwrap();
    sandbox.write("turned.webp", file);
    assert!(is_the_chart(&sandbox.convert("turned.webp --rotate 0")));
}

/// A TIFF whose pixels start at byte 8. Each tag has one to three short values.
fn tiff_with(pixels: &[u8], tags: &[(u16, &[u16])]) -> Vec<u8> {
    let shorts = |values: &[u16]| values.iter().flat_map(|value| value.to_le_bytes()).collect::<Vec<_>>();
    let mut body = pixels.to_vec();
    body.resize(pixels.len().next_multiple_of(2), 0);
    let mut directory = vec![tags.len() as u16];
    for &(tag, values) in tags {
        let field = if let [only] = *values { only } else { 8 + body.len() as u16 };
        directory.extend([tag, 3, values.len() as u16, 0, field, 0]);
        body.extend(shorts(values));
    }
    [b"II*\0".to_vec(), shorts(&[8 + body.len() as u16, 0]), body, shorts(&directory), vec![0; 4]].concat()
}

/// A TIFF of one row in one strip.
fn tiff_row(pixels: &[u8], width: u16, bits: &[u16], [compression, photometric, fill_order]: [u16; 3]) -> Vec<u8> {
    let tags: [(u16, &[u16]); 10] = [
        (256, &[width]),
        (257, &[1]),
        (258, bits),
        (259, &[compression]),
        (262, &[photometric]),
        (266, &[fill_order]),
        (273, &[8]),
        (277, &[bits.len() as u16]),
        (278, &[1]),
        (279, &[pixels.len() as u16]),
    ];
    tiff_with(pixels, &tags)
}

#[test]
fn rarer_tiffs_are_read() {
    let sandbox = Sandbox::with("1in54-rbw");
    let tile = |left: u8| [[left; 8], [255; 8]].concat().repeat(16);
    let tiled_planar: [(u16, &[u16]); 11] = [
        (256, &[16]),
        (257, &[9]),
        (258, &[8, 8, 8]),
        (259, &[1]),
        (262, &[2]),
        (277, &[3]),
        (284, &[2]),
        (322, &[16]),
        (323, &[16]),
        (324, &[8, 264, 520]),
        (325, &[256; 3]),
    ];
    for (name, file, left) in [
        ("fill order 2", tiff_row(&[0x0F], 8, &[1], [1, 0, 2]), Ink::Black),
        // T.4: an end of line, then runs of 0 white, 4 black and 4 white.
        ("Group 3", tiff_row(&[0x00, 0b0001_0011, 0b0101_0111, 0b0110_0000], 8, &[1], [3, 0, 1]), Ink::Black),
        ("Lab", tiff_row(&[[0, 0, 0].repeat(4), [255, 0, 0].repeat(4)].concat(), 8, &[8, 8, 8], [1, 8, 1]), Ink::Black),
        ("tiled planar", tiff_with(&[tile(255), tile(0), tile(0)].concat(), &tiled_planar), Ink::Red),
    ] {
        sandbox.write("rare.tif", file);
        let frame = sandbox.convert("rare.tif --fit stretch --rotate 0");
        assert_eq!([at(&frame, 10, 70), at(&frame, 140, 70)], [left, Ink::White], "{name}");
    }
}

#[test]
fn corrupt_scan_data_in_a_jpeg_is_warned_of() {
    let sandbox = Sandbox::with("2in13-rbw");
    let mut file = jpeg(&RgbImage::from_fn(244, 500, |x, y| Rgb([(x * y) as u8, x as u8, y as u8])), 1);
    let middle = file.len() / 2;
    file[middle..middle + 200].fill(0x55);
    sandbox.write("corrupt.jpg", file);
    assert!(sandbox.json("convert corrupt.jpg -o out.png")["warnings"][0].as_str().unwrap().contains("corrupt"));
}

#[test]
fn a_bad_file_is_named_with_its_cause_and_leaves_the_output_alone() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("out.png", "earlier");
    let half = |file: Vec<u8>| file[..file.len() * 2 / 3].to_vec();
    for (file, cause) in [
        (Vec::new(), "empty"),
        (b"hello".to_vec(), "not a picture"),
        (b"<!DOCTYPE html><svg/>".to_vec(), "web page"),
        (b"\0\0\0\x18ftypheic\0\0\0\0mif1heic".to_vec(), "HEIC"),
        (b"\0\0\0\x18ftypavif\0\0\0\0mif1avif".to_vec(), "AVIF"),
        (b"%PDF-1.7".to_vec(), "pdftoppm"),
        (b"P6 20000 20000 255 ".to_vec(), "limit of 250 megapixels"),
        (b"P5 1 9000000 255 ".to_vec(), "limit of 100000 a side"),
        (half(jpeg(&chart(), 1)), "cut short"),
        (half(encoded(chart(), ImageFormat::Png)), "cut short"),
        (b"<svg><pattern id='p' width='9e4' height='9e4'><path d='M0 0h5v5z'/></pattern><path d='M0 0h9v9z' fill='url(#p)'/></svg>".to_vec(), "limit"),
        (b"<svg xmlns='http://www.w3.org/2000/svg'><g>".to_vec(), "cut short"),
    ] {
        sandbox.write("bad.png", file);
        sandbox.run("convert bad.png -o out.png").exits(3).says("bad.png").says(cause);
        assert_eq!(sandbox.read("out.png"), b"earlier");
    }
}

#[test]
fn a_converted_png_draws_the_same_glass() {
    let sandbox = Sandbox::with("4in2-bw-ssd1683");
    sandbox.write("photo.jpg", jpeg(&RgbImage::from_fn(80, 70, |x, y| Rgb([3 * x as u8, 3 * y as u8, 99])), 1));
    for refresh in ["full", "grey"] {
        let frame = sandbox.convert(&format!("photo.jpg --refresh {refresh}"));
        for source in ["photo.jpg", "out.png"] {
            sandbox.run(&format!("draw {source} --refresh {refresh}")).exits(0);
            assert!(sandbox.glass() == frame, "{source} with a {refresh} refresh");
        }
    }
}

#[test]
fn planes_are_packed_for_firmware() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write(
        "dots.png",
        encoded(
            RgbImage::from_fn(122, 250, |x, _| Rgb([Ink::Black, Ink::Red, Ink::White][x.min(2) as usize].pure().0)),
            ImageFormat::Png,
        ),
    );
    ["a.BIN", "2nd~logo;.h", "a.py", "a.png --preview"]
        .iter()
        .for_each(|output| drop(sandbox.json(&format!("convert dots.png -o {output}"))));
    let planes = sandbox.read("a.BIN");
    assert_eq!((planes.len(), planes[0], planes[15], planes[4000], planes[4015]), (8000, 0x7F, 0xFF, 0x40, 0x00));
    let text = |name| String::from_utf8(sandbox.read(name)).unwrap();
    assert!(text("2nd logo;.h").contains("static const uint8_t epd_2nd_logo_red[4000] = {\n    0x40, 0x00,"));
    assert!(text("a.py").contains("A_BW = (\n    b\"\\x7f\\xff"));
    assert_eq!(image::open(sandbox.path("a.png")).unwrap().into_rgb8()[(1, 0)], Rgb([125, 31, 27]));
    sandbox.run("convert dots.png -o a.jpg").exits(2).says(".png, .bin, .h or .py");
}
