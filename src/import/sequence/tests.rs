use std::io::Write;

use proptest::prelude::*;

use super::*;
use crate::error::ErrorKind;
use crate::step::statement;

fn imported(file: impl AsRef<[u8]>, options: &SequenceOptions) -> Result<Sequence> {
    let found = find(Cursor::new(file.as_ref()), Path::new("-"), options, &mut |_| ())?;
    settle::settle(found, None, "test".into())
}

fn script(sequence: &Sequence) -> String {
    sequence.steps.iter().map(statement).collect::<Vec<_>>().join("; ")
}

fn script_of(text: &str, name: Option<&str>) -> Result<String> {
    imported(text, &SequenceOptions { name: name.map(String::from), ..SequenceOptions::default() })
        .map(|sequence| script(&sequence))
}

#[test]
fn each_librarys_table_has_its_own_waits() {
    for (text, wanted) in [
        (r#"S = b"\x04\x80\xff" b"\x00\x01\x8f""#, "04; wait 500ms; B; 00 8F"),
        (
            "S = b'\\x12\\x80\\x00\\x14\\x11\\x00\\x01\\x03'\nD(S, two_byte_sequence_length=True)",
            "12; wait 20ms; B; 11 03",
        ),
        ("#define PSR 0\nchar s[] {4, 0, 0xFF, 200, PSR, 1, 0x8F, 0xFE};", "04; B; wait 200ms; 00 8F"),
        ("char s[] = {0xFE, 1, 0x12, 0xFF, 0xFC, 2, 0x11, 3, 0};", "reset; 12; B; 11 03"),
    ] {
        assert_eq!(script_of(text, None).unwrap(), wanted, "{text}");
    }
    for (text, cause) in
        [("char s[] = {0, 2, 0x8F, 0xFE};", "does not divide"), ("char s[] = {2, 0, 0x1F, 0xFD, 0};", "mark FD")]
    {
        assert!(script_of(text, None).unwrap_err().to_string().contains(cause), "{text}");
    }
}

const IN_C: &str = "
#define WIDTH 200
void SendCommand(UBYTE c) { DEV_SPI_WriteByte(c); }
void ReadBusy(void) { do { SendCommand(0x71); } while (busy()); }
void SoftReset(void) { SendCommand(0x12); DEV_Delay_ms(15); ReadBusy(); }
void Area(UWORD right, int left = 0) { SendCommand(0x44); SendData(left); SendData(right >> 3); }
int Init(int mode) {
  LINE
  if (asleep) Reset();
  while (digitalRead(BUSY)) delay(1);
  Debug(\"init\"); EPD_W21_RST_0;
  SoftReset(); Area(WIDTH - 1);
  return 0;
  SendCommand(0x10);
}";

#[test]
fn straight_code_is_followed_into_its_calls() {
    assert_eq!(script_of(&IN_C.replace("LINE", ""), Some("init")).unwrap(), "B; 12; wait 15ms; B; 44 00 18");
    let in_python = "ROWS = 212\nclass Tag:\n  def __init__(self):\n    self.height = ROWS\n  def size(self, width=8):\n    \
        self.send_command(0x61)\n    self.send_data2([width, self.height // 256, self.height % 256])\n  def init(self):\n    \
        if config.module_init() != 0:\n      return -1\n    self.reset()\n    width = 13 * 8\n    self.size(width=width)\n";
    assert_eq!(script_of(in_python, Some("Tag.init")).unwrap(), "reset; 61 68 00 D4");
    assert!(script_of(in_python, None).unwrap_err().to_string().contains("Tag.size (line 5)"));
}

#[test]
fn what_only_a_run_could_tell_is_refused_by_its_line() {
    for line in [
        "if (mode) SendCommand(0x0D);",
        "if (mode) Area(1);",
        "if (mode) load_tables();",
        "mode && SendCommand(1);",
        "for (int i = 0; i < 2; i++) SendData(i);",
        "SendCommand(mode);",
        "SendCommand(0x128);",
        "SendData(1);",
        "int a = 1; if (mode) a = 2; SendCommand(a);",
        "int a = 1; a++; SendCommand(a);",
        "load_tables();",
        "Init(mode);",
        "goto end;",
        "#ifdef RED\nSendCommand(1);\n#endif",
        "SendCommand(1;",
    ] {
        let error = script_of(&IN_C.replace("LINE", line), Some("Init")).unwrap_err();
        assert!(error.to_string().starts_with("line 8:") && error.kind() == ErrorKind::Input, "{line}: {error}");
    }
}

#[test]
fn calls_that_multiply_are_refused_in_time() {
    let functions: String =
        (0..12).map(|n| format!("void f{n}() {{ {} }}\n", format!("f{}();", n + 1).repeat(9))).collect();
    let error =
        script_of(&format!("{functions}void f12() {{ }}\nvoid g() {{ SendCommand(1); }}"), Some("f0")).unwrap_err();
    assert!(error.to_string().contains("limit"), "{error}");
}

#[test]
fn a_burn_is_left_out_and_the_family_is_never_guessed() {
    let sequence = imported("11 03\n30\nread 2A 1", &SequenceOptions::default()).unwrap();
    assert_eq!((script(&sequence).as_str(), sequence.warnings().len()), ("11 03", 2));
    assert!(sequence.warnings()[0].starts_with("line 2"));
    assert_eq!(script_of("50 77; 30 3C; A0", None).unwrap(), "50 77; 30 3C");
    for either in ["01 27 01 00; 30 3C", "11 03; 50 77"] {
        assert_eq!(script_of(either, None).unwrap_err().kind(), ErrorKind::Usage);
    }
}

const NAMES: [&str; 5] = ["SCK", "MOSI", "D/C", "nCS", "RST"];
const REST: u8 = 0b1_1000;

/// A sample a microsecond, with a bit for each of [`NAMES`]. `c` and `d` lead a command and its data, `_` is 2 ms of
/// silence, `r` is a reset, and `half` is four bits.
fn samples(traffic: &str) -> Vec<u8> {
    let mut samples = vec![REST; 8];
    for word in traffic.split(' ') {
        let clocked = |byte: u8, bits: u8, dc: u8| {
            let levels = (0..bits).map(move |bit| 0b1_0000 | dc << 2 | (byte >> (7 - bit) & 1) << 1);
            levels.flat_map(|levels| [levels, levels | 1]).chain([REST])
        };
        let byte = || u8::from_str_radix(&word[1..], 16).unwrap();
        match &word[..1] {
            "c" => samples.extend(clocked(byte(), 8, 0)),
            "d" => samples.extend(clocked(byte(), 8, 1)),
            "h" => samples.extend(clocked(0, 4, 1)),
            "r" => samples.extend([0b0_1000, REST]),
            _ => samples.extend([REST; 2000]),
        }
    }
    samples.resize(samples.len().next_multiple_of(8), REST);
    samples
}

fn zipped(members: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut zip = rawzip::ZipArchiveWriter::new(&mut bytes);
    for (name, contents) in members {
        let (mut entry, config) = zip.new_file(name.as_str()).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(contents).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    zip.finish().unwrap();
    bytes
}

/// The same samples as sigrok, DSView and Saleae save them.
fn captures(samples: &[u8]) -> [Vec<u8>; 3] {
    let probes =
        |first: usize| (first..).zip(NAMES).map(|(number, name)| format!("probe{number}={name}\n")).collect::<String>();
    let mut sigrok = vec![("metadata".to_owned(), format!("samplerate=1 MHz\nunitsize=1\n{}", probes(1)).into_bytes())];
    sigrok.extend(
        (1..)
            .zip(samples.chunks(samples.len() / 11))
            .map(|(number, part)| (format!("logic-1-{number}"), part.to_vec())),
    );
    let header = format!("samplerate = 1 MHz\ntotal samples = {}\n{}", samples.len(), probes(0));
    let mut dsview = vec![("header".to_owned(), header.into_bytes())];
    for bit in 0..5 {
        let packed = samples.chunks(8).map(|eight| eight.iter().rfold(0, |byte, sample| byte << 1 | sample >> bit & 1));
        dsview.push((format!("L-{bit}/0"), packed.collect()));
    }
    let mut saleae = format!("Time [s],{}\n", NAMES.join(","));
    for (at, sample) in samples.iter().enumerate().filter(|&(at, sample)| at == 0 || *sample != samples[at - 1]) {
        saleae += &format!(
            "{},{}\n",
            at as f64 / 1e6 - 0.001,
            [0, 1, 2, 3, 4].map(|bit| (sample >> bit & 1).to_string()).join(",")
        );
    }
    [zipped(&sigrok), zipped(&dsview), saleae.into_bytes()]
}

#[test]
fn each_format_of_capture_gives_the_same_steps() {
    let traffic = samples("d01 r _ c00 d8F c04 c71 d02 _ c71 d03 c40 _ d17 d00 c10 d5A half _ c07 dA5 _ r");
    for capture in captures(&traffic) {
        let sequence = imported(capture, &SequenceOptions::default()).unwrap();
        assert_eq!(script(&sequence), "reset; B; 00 8F; 04; B; read 40 2; 10 5A; B; 07 A5; reset");
        assert_eq!(sequence.warnings().len(), 2, "{:?}", sequence.warnings());
    }
}

#[test]
fn a_transfer_that_began_before_the_capture_counts_only_if_it_is_whole_bytes() {
    let mut traffic = samples("c12 c04 c00 d8F c50 d77");
    // The select stays low between the first two commands.
    traffic.remove(8 + 16);
    for (cut, wanted) in [(8, "12; 04; 00 8F; 50 77"), (12, "00 8F; 50 77")] {
        let [.., saleae] = captures(&traffic[cut..]);
        assert_eq!(script(&imported(saleae, &SequenceOptions::default()).unwrap()), wanted);
    }
}

#[test]
fn channels_are_asked_for_where_their_names_do_not_tell() {
    let [.., saleae] = captures(&samples("c50 d77"));
    let unnamed = String::from_utf8(saleae).unwrap().replace("nCS", "SD CS");
    let with = |channels: &str| {
        imported(&unnamed, &SequenceOptions { channels: channels.parse()?, ..SequenceOptions::default() })
    };
    let error = with("").unwrap_err();
    assert!(error.kind() == ErrorKind::Usage && error.to_string().contains("0: `SCK`, 32 edges"), "{error}");
    assert_eq!(["cs=3", "CS=sd cs"].map(|given| script(&with(given).unwrap())), ["50 77"; 2]);
    assert!(["cs=9", "cs=0,clk=0", "cs"].iter().all(|given| with(given).is_err()));
}

#[test]
fn a_zip_is_refused_if_it_declares_too_much_or_outgrows_what_it_declares() {
    let [sigrok, ..] = captures(&samples("c50 d77 _"));
    let last_entry = sigrok.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    for (declared, cause) in [(0x7000_0000_u32, "limit"), (1, "damaged")] {
        let mut lying = sigrok.clone();
        // The unpacked size is at this offset of an entry in the central directory.
        lying[last_entry + 24..][..4].copy_from_slice(&declared.to_le_bytes());
        assert!(imported(lying, &SequenceOptions::default()).unwrap_err().to_string().contains(cause));
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn a_damaged_file_is_read_or_blamed(which in 0..4_usize, at: prop::sample::Index, byte: u8) {
        let [sigrok, dsview, saleae] = captures(&samples("r c00 d8F c04"));
        let mut file = [sigrok, dsview, saleae, IN_C.replace("LINE", "").into_bytes()][which].clone();
        *at.get_mut(&mut file) = byte;
        let options = SequenceOptions { name: Some("Init".into()), ..SequenceOptions::default() };
        if let Err(error) = imported(file, &options) {
            prop_assert!(matches!(error.kind(), ErrorKind::Input | ErrorKind::Usage));
        }
    }
}
