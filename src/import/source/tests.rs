use proptest::prelude::*;

use super::*;

fn bytes(file: &[u8], name: Option<&str>) -> Result<Vec<u8>> {
    SourceFile::read(file).bytes(name)
}

fn read(source: &str) -> Result<Vec<u8>> {
    bytes(source.as_bytes(), None)
}

#[test]
fn every_shape_of_driver_gives_the_same_bytes() {
    for source in [
        "const uint8_t Epd::lut[4] PROGMEM =\n{\n 0x80, /* 15 */ 96, // 3 phases\n 0x5, 0,\n};",
        "static const unsigned char lut[2][2] = {{0X80U, 0x60}, {05, 00}};",
        "#include <x.h>\n#define N 4\nuint8_t lut[N] = {0x80,0x60,0x05,0x00};",
        "class Epd:\n    '''It's 2.13\"'''\n    lut = [  # 1, 2\n  0b10000000, 0x60, 5, 0]",
        "luts = {\n  \"black\": [0x80, 0x60, 5, 0],\n}",
        "LUT = (\n  b\"\\x80`\"  # VS\n  b'\\x05\\0'\n)",
        "LUT = bytes([128, 96, 5, 0])",
        "#[rustfmt::skip]\npub(crate) const LUT: [u8; 4] = [0x80u8, 0b0110_0000, 5, 0];",
        "static LUT: &'static [u8] = &[0x80, 0x60, 5, 0];",
        "full { lut = [\n 80 60 /* 12 */\n 0500 ]; };",
        "0x80, 0x60,\n0x05, 0x00,\n",
        "{0x80, 0x60, 0x05, 0x00};",
        "80 60\n05 00\n",
        "80,60,05,00",
        "128, 96, 5, 0",
        "80600500",
        "#define HIGH (1 << 7)\nenum { A = 4, B };\nconst int N = 0x160;\nchar lut[] = {HIGH, (uint8_t)N, B, 7 / 8};",
        "T = const(10)\nlut = [0x80, 0x40 | 0x20] + [\nT // 2,\n] + [0] * 1",
        "[0x80, 0x60,\n10 // 2,\n0]",
        "char lut[] = {0x80, 0x60, // old \\\n1, 1,\n5, 0};",
        "It's this one (I think):\nuint8_t lut[] = {0x80, 0x60, 5, 0};\nThanks, it's 2 s.",
        "It's this one:\nlut = [0x80, 0x60, 5, 0]\nThanks, it's good",
        "lut = [0x80, // white\n0x60, /* black */ 5, 0]",
        "b'\\x80`\\x05\\0'",
        "const unsigned char code lut[] __attribute__((aligned(4))) = {0x80, 0x60, 5, 0};",
        "pub const LUT: [u8; 4] =\n    [0x80_u8, 0x60, 5, 0];\nfn f<'a>(x: &'a u8) -> u8 { 1 }",
        "Time [s];Packet ID;MOSI;MISO\n0,1;1;0x80;0\n0,2;1;0x60;0\n0,3;1;0x05;0\n0,4;1;0x00;0",
    ] {
        assert_eq!(read(source), Ok(vec![0x80, 0x60, 0x05, 0x00]), "{source}");
    }
}

#[test]
fn what_is_no_plain_byte_is_refused_by_line() {
    for (source, message) in [
        ("lut[] = {\n 1,\n L(1, 2),\n};", "line 3: `L(1, 2)` is not understood"),
        ("lut[] = { 1,\n# ifdef COLD\n 2,\n# endif\n};", "line 2: the array's bytes depend on this directive"),
        ("char lut[] = { 1,\n#include \"rest.h\"\n};", "line 2: the array's bytes depend on this directive"),
        ("char lut[] = {[3] = 1};", "line 1: `[3] = 1` is not understood"),
        (
            "#define T 1 + 2\nchar lut[] = {T * 2};",
            "line 2: the macro `T` has no brackets round its value, and is part of a sum",
        ),
        ("int t = 3;\nchar lut[] = {t};", "line 2: `t` has no one value that is known"),
        ("const uint8_t T = 300;\nchar lut[] = {T / 2};", "line 2: `T` has no one value that is known"),
        ("T = 1\nT = 2\nlut = [T]", "line 3: `T` has no one value that is known"),
        ("#define A B\n#define B A\nchar lut[] = {A};", "line 3: `A` has no one value that is known"),
        ("lut = [40 / 2]", "line 1: `40 / 2` is not understood"),
        ("lut = [1] * 2000000000", "line 1: the lists make more than the limit of 64 MB"),
        ("struct lut l = {{1, 2}, {3}};", "line 1: these rows differ in length, and have no declared one"),
        ("lut = [1, 256]", "line 1: `256` is not a byte"),
        ("lut = [1, -2]", "line 1: `-2` is not a byte"),
        ("lut[] = {1, 010};", "line 1: `010` is not understood"),
    ] {
        assert_eq!(read(source).unwrap_err().to_string(), message, "{source}");
    }
}

#[test]
fn several_arrays_are_listed_and_chosen_by_name_or_line() {
    let values = |byte: &str| [byte; 16].join(", ");
    let source = format!("pins = [1, 2]\nself.full = [{}]\nconst PART: [u8; 16] = [{}];", values("1"), values("2"));
    assert_eq!(
        read(&source).unwrap_err().to_string(),
        "2 arrays could be the waveform; it holds:\n  full (line 2, 16 values)\n  PART (line 3, 16 values)"
    );
    assert_eq!(bytes(source.as_bytes(), Some("part")), Ok(vec![2; 16]));
    assert_eq!(bytes(source.as_bytes(), Some("2")), Ok(vec![1; 16]));
    assert!(bytes(source.as_bytes(), Some("fast")).unwrap_err().to_string().starts_with("no array is called"));
}

#[test]
fn what_people_paste_gives_the_same_bytes() {
    for source in [
        "80 6b 5 0",
        "80h 6Bh 05h 00h",
        "const uint8_t lut[4] = {0x80, 0x6B, 5};",
        "#define SIZE (4)\nuint8_t lut[SIZE] = {0x80, 0x6B, 5,};",
        "uint8_t lut[2][2] = {{0x80, 0x6B}, {5}};",
        "constexpr std::array<uint8_t, 4> kLut{{0x80, 0x6B, 5}};",
        "const uint8_t lut[]{0x80, 0x6B, 5, 0};",
        "lut = [0x80]\nlut += [0x6B]\nlut.extend([5])\nlut.append(0)",
        "LUT = bytes.fromhex(\n  \"806b\"\n  '05 00'\n)",
        "LUT = bytearray.fromhex(\"\"\"\n80 6b\n05 00\n\"\"\")",
        "It's the 4.2 one:\n\n```c\nuint8_t lut[] = {0x80, 0x6B, 5, 0};\n```\nIt's 2 s.",
        "[code]\n0x80, 0x6B, 5, 0\n[/code] thanks",
        "> > 0x80, 0x6B,\n> > 5, 0",
        "00000000: 806b 0500                                .k..",
        "$ hexdump -C lut.bin\n00000000  80 6b 05 00                                       |.k..|\n00000004",
        "spi-1: 80\nspi-1: 6B 05 00",
        "Time [s],Packet ID,MOSI,MISO\n0.1,0,0x80,0xFF\n0.2,0,k (0x6B),0xFF\n0.3,0,0x05,\n0.4,0,0x00,",
        "name,type,start_time,\"mosi\"\n\"SPI\",\"enable\",0,\n\"SPI\",\"result\",0,128\nSPI,result,1,107\nSPI,result,1,5\nSPI,result,1,0",
    ] {
        assert_eq!(read(source), Ok(vec![0x80, 0x6B, 0x05, 0x00]), "{source}");
    }
}

#[test]
fn a_star_in_a_hexdump_repeats_the_line_before_it() {
    let dump = format!("00000000  {} |................|\n*\n00000030  07 |.|\n00000031\n", "01 ".repeat(16));
    assert_eq!(read(&dump), Ok([vec![1; 48], vec![7]].concat()));
}

#[test]
fn what_could_be_misread_is_refused_with_the_cause() {
    for (source, cause) in [
        ("80 48 40 0 0", "could be hex or decimal"),
        ("80h 48 0", "could be hex or decimal"),
        ("uint8_t lut[2] = {1, 2, 3};", "an array of 2 is given 3 values"),
        ("lut = [1, 2]\nlut[0] = 3", "line 2: `lut` is changed here"),
        ("lut = [1, 2]\nlut = lut + [3]", "line 2: `lut` is changed here"),
        ("lut = [1, 2]\nif cold:\n    lut += [3]", "line 3: `lut` is changed here"),
        ("lut = [1, 2]\nif cold: lut += [3]", "line 2: `lut` is changed here"),
        ("lut = [1, 2]\nlut[0:1] = [3, 4]", "line 2: `lut` is changed here"),
        ("lut = [1, 2]\nlut.reverse()", "line 2: `lut` is changed here"),
        ("lut = [1, 2]\ndel lut[0]", "line 2: `lut` is changed here"),
        ("lut = [1, 2]\nsame = lut\nsame[0] = 3", "line 3: `same` is changed here"),
        ("char lut[] = {1, 2};\nvoid f() { memset(&lut[1], 0, 1); }", "line 2: `lut` is changed here"),
        ("let mut lut: [u8; 2] = [1, 2];\n    lut[1] = 3;", "line 2: `lut` is changed here"),
        ("const LUT: [u8; 70] = [0; 70];", "line 1"),
        ("char lut[70] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 1, 2, 3, 4, 5, 6, 7, 8,", "line 1"),
        ("0x80 48 40 00", "could be hex or decimal"),
        ("0x80,\n# ifdef COLD\n0x60,\n# endif", "line 2"),
        ("0000000 6b80 0005\n0000004", "swaps"),
        ("00000000: 00056b80  .k..", "does not match"),
        ("00000000: 806b  .k\n00000010: 0500  ..", "line 2: the dump skips"),
        ("PINS = [1, 2]\ndef init(self):\n    self.command(0x12)", "OTP"),
    ] {
        let refusal = read(source).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{source}: {refusal}");
    }
}

#[test]
fn code_that_changes_an_array_or_switches_it_off_is_never_ignored() {
    let values = "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16";
    let read = |text: String| self::bytes(text.as_bytes(), None);
    for after in ["[::-1]", "[2:]", " if fast else other", ".replace(1, 2)"] {
        assert!(read(format!("lut = bytes([{values}]){after}\n")).is_err(), "{after}");
    }
    let dead = format!("#if 0\nchar old[] = {{{values}, 17}};\n");
    assert!(read(format!("{dead}#endif\n")).unwrap_err().to_string().contains("inside `#if 0`"));
    assert_eq!(read(format!("{dead}#else\nchar new[] = {{{values}}};\n#endif\n")).unwrap().len(), 16);
}

#[test]
fn a_list_that_a_mail_quotes_twice_is_read() {
    let mail =
        "On 3 May, Ann wrote:\n> Try this.\n> > My table is:\n> > 0x80, 0x48,\n> > 0x40, 0x00\n> Thanks!\nIt works.\n";
    assert_eq!(self::bytes(mail.as_bytes(), None), Ok(vec![0x80, 0x48, 0x40, 0x00]));
}

#[test]
fn a_long_run_of_plain_lines_is_read_like_any_other_and_not_in_a_comment() {
    let rows = "0x01, 0X02,\n".repeat(400);
    assert_eq!(
        read(&format!("char a[] = {{7,\n{rows}/*\n{rows}*/ 9}};")),
        Ok([&[7], &[1, 2].repeat(400)[..], &[9]].concat())
    );
    assert_eq!(read(&format!("char a[] = {{// \\\n{rows}}};")), Ok([1, 2].repeat(399)));
    assert!(read(&format!("a = [\n{rows}x]")).unwrap_err().to_string().starts_with("line 402:"));
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn bytes_come_back_from_every_notation(bytes in prop::collection::vec(any::<u8>(), 16..240)) {
        let each = |write: fn(&u8) -> String| bytes.iter().map(write).collect::<String>();
        for source in [
            format!("const uint8_t lut[] = {{{}}};", each(|byte| format!("{byte:#x}, // {byte}\r\n"))),
            format!("lut = [{}]", each(|byte| format!("{byte},"))),
            format!("lut = b\"{}\"", each(|byte| format!("\\x{byte:02x}"))),
            format!("const LUT: &[u8] = &[{}];", each(|byte| format!("{byte:#010b}, "))),
            format!("lut = [{}];", each(|byte| format!("{byte:02x} "))),
        ] {
            prop_assert_eq!(self::bytes(source.as_bytes(), None), Ok(bytes.clone()), "{}", source);
        }
    }

    #[test]
    fn source_like_text_is_read_or_blamed(source in r#"(lut|\+=|\.extend|fromhex|```|spi-1: |00000000: |MOSI,|[<>|]|[\]\[{}()=:;,#'"\\ \n/*+é-]|0x|b"|[0-9a-f]{1,3}){0,80}"#) {
        if let Err(error) = self::bytes(source.as_bytes(), None) {
            prop_assert_eq!(error.kind(), crate::ErrorKind::Input);
        }
    }
}
