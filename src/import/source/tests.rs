use proptest::prelude::*;

use super::*;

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
    ] {
        assert_eq!(read(source), Ok(vec![0x80, 0x60, 0x05, 0x00]), "{source}");
    }
}

#[test]
fn what_is_no_plain_byte_is_refused_by_line() {
    for (source, message) in [
        ("lut[] = {\n 1,\n L(1, 2),\n};", "line 3: `L` is not a byte"),
        ("lut[] = {\n 0x40 | 2 };", "line 2: `|` is not a byte"),
        ("lut[] = { 1,\n#if COLD\n 2,\n#endif\n};", "line 2: `#if` is not a byte"),
        ("lut = [1, 256]", "line 1: `256` is not a byte"),
        ("lut = [1, -2]", "line 1: `-` is not a byte"),
        ("lut[] = {1, 010};", "line 1: `010` is not a byte"),
        ("lut = [1, 2] + [0] * 68", "line 1: `+` is not a byte"),
        ("const LUT: [u8; 70] = [0; 70];", "line 1: `;` is not a byte"),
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
        ("lut = [1, 2]\nlut += [0] * 68", "line 2: `*` is not a byte"),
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
    let read = |text: String| super::bytes(text.as_bytes(), None);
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
    assert_eq!(super::bytes(mail.as_bytes(), None), Ok(vec![0x80, 0x48, 0x40, 0x00]));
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
            prop_assert_eq!(super::bytes(source.as_bytes(), None), Ok(bytes.clone()), "{}", source);
        }
    }

    #[test]
    fn source_like_text_is_read_or_blamed(source in r#"(lut|\+=|\.extend|fromhex|```|spi-1: |00000000: |MOSI,|[<>|]|[\]\[{}()=:;,#'"\\ \n/*+é-]|0x|b"|[0-9a-f]{1,3}){0,80}"#) {
        if let Err(error) = super::bytes(source.as_bytes(), None) {
            prop_assert_eq!(error.kind(), crate::ErrorKind::Input);
        }
    }
}
