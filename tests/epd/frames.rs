//! Frames as firmware holds them.

use epd::{Ink, Refresh};

use crate::sandbox::{Sandbox, at};

#[test]
fn each_of_our_own_exports_reads_back_as_the_same_frame() {
    for (panel, refresh) in [
        ("1in54-bw", Refresh::Full),
        ("2in13-rbw", Refresh::Full),
        ("2in13-bw-ssd1680", Refresh::Grey),
        ("2in13-rybw-jd79661", Refresh::Full),
        ("4in0-spectra6", Refresh::Full),
    ] {
        let sandbox = Sandbox::with(panel);
        let card = sandbox.save_card(panel, refresh, 1);
        for name in ["frame.h", "frame.py", "FRAME.BIN"] {
            sandbox.run(&format!("convert card.png --refresh {refresh} -o {name}")).exits(0);
            assert!(sandbox.convert(&format!("{name} --refresh {refresh}")) == card, "{name} for {panel}");
        }
    }
}

#[test]
fn other_tools_arrays_have_their_own_bit_order_and_polarity() {
    // Each is 8x2 pixels, of which only the first is black.
    let sandbox = Sandbox::with("1in54-bw");
    for (name, text) in [
        ("a.xbm", "#define a_width 8\n#define a_height 2\nstatic char a_bits[] = { 0x01, 0x00 };\n"),
        (
            "image2cpp.h",
            "// 'a', 8x2px\nconst unsigned char a [] PROGMEM = {\n0x7f, 0xff\n};\nconst unsigned char* a_allArray[1] = { a };\n",
        ),
        ("comment.c", "const unsigned char gImage_a[2] = { /* 0X00,0X01,0X08,0X00,0X02,0X00, */\n0X7F,0XFF,};\n"),
        ("header.c", "const unsigned char gImage_a[8] = { 0X10,0X01,0X00,0X08,0X00,0X02,\n0X7F,0XFF,};\n"),
    ] {
        sandbox.write(name, text);
        let frame = sandbox.convert(&format!("{name} --fit none"));
        let black = frame.pixels().iter().filter(|&&ink| ink == Ink::Black).count();
        assert_eq!((at(&frame, 96, 99), black), (Ink::Black, 1), "{name}");
    }
}

#[test]
fn a_frame_whose_size_is_in_doubt_is_refused_with_the_cause() {
    let sandbox = Sandbox::with("1in54-bw");
    for (name, text, cause) in [
        ("bare.c", "char a[] = {1, 2};", "nothing in it gives the size"),
        ("short.h", "// 8x3px\nchar a[] = {1, 2};", "2 bytes of pixels, where 8x3 needs 3"),
        ("two.h", "// 8x2px\nchar a[] = {1, 2}; char b[] = {1, 2};", "b (line 2)"),
        ("across.c", "char a[] = { /* 0X02,0X01,0X08,0X00,0X02,0X00, */ 1, 2};", "horizontal scan"),
        ("other.bin", "12345", "where 200x200 needs 5000"),
    ] {
        sandbox.write(name, text);
        sandbox.run(&format!("draw {name}")).exits(3).says(cause);
    }
}

/// The inks of a frame of this size in the middle of the glass, as letters.
fn letters(frame: &epd::Frame, [width, height]: [u32; 2]) -> String {
    let [left, top] = [(frame.width() - width) / 2, (frame.height() - height) / 2];
    let letter = |x, y| match at(frame, left + x, top + y) {
        Ink::White => '.',
        Ink::Black => '#',
        other => other.name().chars().next().unwrap(),
    };
    (0..height).map(|y| (0..width).map(|x| letter(x, y)).collect::<String>()).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_tools_scan_planes_and_palette_give_the_same_picture() {
    let sandbox = Sandbox::with("1in54-rbw");
    let lvgl = "uint8_t m[] = {0,0,255,255, 0,0,0,255, 0,0,0,0, 255,255,255,255, 0x4E, 0xFF, 0xFF, 0xFF};\n\
                const lv_image_dsc_t d = { .header = { .cf = LV_COLOR_FORMAT_I2, .w = 4, .h = 2, .stride = 2 }, .data = m };";
    for (text, wanted) in [
        ("char a[] = { //0X00,0X01,0X04,0X00,0X02,0X00,\n0x3F, 0xFF};", "##.. ...."),
        ("char a[] = {0X01,0X01,0X04,0X00,0X02,0X00, 0x7F, 0x7F, 0xFF, 0xFF};", "##.. ...."),
        ("char a[] = {0XE0,0X01,0X04,0X00,0X02,0X00, 0xFF, 0xF3};", "##.. ...."),
        ("// 4x2px\nchar a_black[] = {0x7F, 0xFF};\nchar a_red[] = {0xBF, 0xFF};", "#r.. ...."),
        ("// 4x2px\nchar RY_A[] = {0x40, 0x00};\nchar B_A[] = {0x7F, 0xFF};", "#r.. ...."),
        (lvgl, "#r.. ...."),
    ] {
        sandbox.write("a.c", text);
        assert_eq!(letters(&sandbox.convert("a.c --fit none --rotate 0"), [4, 2]), wanted, "{text}");
    }
}

#[test]
fn a_guess_is_said_and_a_flag_overrules_it() {
    let sandbox = Sandbox::with("2in13-bw-ssd1680");
    let bytes = format!("0x7F,{}", "0xFF,".repeat(3999));
    sandbox.write("fills.h", format!("char a[] = {{{bytes}}};"));
    sandbox.run("convert fills.h -o out.png").exits(0).says("taken for 122x250").says("--frame-size");
    sandbox.run("convert fills.h -o out.png --frame-size 128x250").exits(0).says("cut off");
    let frame = sandbox.convert("fills.h --frame-size 128x250");
    assert_eq!((at(&frame, 0, 0), crate::sandbox::share(&frame, Ink::Black)), (Ink::Black, 1.0 / 30_500.0));
    sandbox.run("convert fills.h -o out.png --frame-size 128x251").exits(3).says("needs 4016");
    let piped = crate::sandbox::Outcome::of(sandbox.command("convert - -o piped.png"), &sandbox.read("fills.h"));
    piped.exits(0).says("standard input");
    assert_eq!(sandbox.read("piped.png"), sandbox.read("out.png"));
}

#[test]
fn one_name_chooses_the_picture_or_the_waveform() {
    let sandbox = Sandbox::with("2in1-rbw");
    let lut = |name: &str| format!("char {name}[70] = {{0x90, {}20, 20}};\n", "0, ".repeat(34));
    let picture = |name: &str| format!("// 8x1px\nchar {name}[] = {{0x7F}};\n");
    sandbox.write("one.h", picture("sun"));
    sandbox.write("two.h", picture("sun") + &picture("rain"));
    sandbox.write("lut.h", lut("slow"));
    sandbox.write("luts.h", lut("slow") + &lut("quick"));
    sandbox.run("draw two.h").exits(3).says("rain (line 4)").says("--name");
    sandbox.run("draw one.h --name snow").exits(3).says("sun");
    sandbox.run("draw two.h --name rain --lut lut.h").exits(0);
    sandbox.run("draw one.h --name quick --lut luts.h").exits(0);
    sandbox.run("draw card.png --name rain --lut lut.h").exits(3);
}
