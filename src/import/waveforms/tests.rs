use super::tables::{from_array, from_set};
use super::*;
use crate::family::ultrachip::lut::LAYOUTS;
use crate::waveform::Level;

/// Each table drives 10 frames one way and 10 the other, and is told by its count of runs.
fn table(runs: u8) -> String {
    format!("0x60, 10, 10, 0, 0, {runs}")
}

fn runs_by_opcode(text: &str, name: Option<&str>) -> Result<Vec<u8>> {
    Ok(read(Family::UltraChip, LAYOUTS, &SourceFile::read(text.as_bytes()), name)?
        .tables()
        .iter()
        .map(|table| table.bytes[5])
        .collect())
}

fn arrays(names: [&str; 5], first_runs: u8) -> String {
    (first_runs..).zip(names).map(|(runs, name)| format!("const uint8_t {name}[] = {{ {} }};\n", table(runs))).collect()
}

#[test]
fn names_give_each_table_its_opcode_and_its_set() {
    let sets = [
        ["lut_vcom0", "lut_ww", "lut_bw", "lut_wb", "lut_bb"],
        ["lut_vcom1", "lut_ww1", "lut_bw1", "lut_wb1", "lut_bb1"],
        [
            "lut_20_LUTC_partial",
            "lut_21_LUTWW_partial",
            "lut_22_LUTKW_partial",
            "lut_23_LUTWK_partial",
            "lut_24_LUTKK_partial",
        ],
        [
            "EPD_2IN7B_lut_R20_GC",
            "EPD_2IN7B_lut_R21_GC",
            "EPD_2IN7B_lut_R22_GC",
            "EPD_2IN7B_lut_R23_GC",
            "EPD_2IN7B_lut_R24_GC",
        ],
    ];
    let text: String = (0..).zip(sets).map(|(number, names)| arrays(names, 1 + 10 * number)).collect();
    for (number, names) in (0..).zip(sets) {
        assert_eq!(runs_by_opcode(&text, Some(names[2])).unwrap(), (1 + 10 * number..).take(5).collect::<Vec<_>>());
    }
    assert!(runs_by_opcode(&text, None).unwrap_err().to_string().starts_with("4 sets of tables"));
}

#[test]
fn the_opcode_that_an_array_is_sent_with_beats_its_name() {
    let sends = "void load() {\n  SendCommand(0x23);\n  SendData(lut_bb[i]);\n  SendCommand(0x24);\n  SendData(lut_wb[i]);\n}\n";
    let text = arrays(["lut_vcom", "lut_ww", "lut_bw", "lut_wb", "lut_bb"], 1) + sends;
    assert_eq!(runs_by_opcode(&text, None).unwrap(), [1, 2, 3, 5, 4]);
}

#[test]
fn a_devicetree_node_is_a_set() {
    let node = |name: &str, runs: u8| {
        let lines =
            ["lutc", "lutww", "lutkw", "lutwk", "lutkk"].map(|key| format!("{key} = [60 0a 0a 00 00 0{runs}];\n"));
        format!("{name} {{\n{}}};\n", lines.concat())
    };
    assert_eq!(runs_by_opcode(&(node("full", 1) + &node("partial", 2)), Some("partial")).unwrap(), [2; 5]);
}

#[test]
fn a_simple_define_is_resolved_and_one_in_doubt_is_refused() {
    let text = arrays(["lut_vcom", "lut_ww", "lut_bw", "lut_wb", "lut_bb"], 1).replace(", 3 }", ", RUNS }");
    assert_eq!(runs_by_opcode(&format!("//#define RUNS 8\n#define RUNS (9) // nine\n{text}"), None).unwrap()[2], 9);
    let either = format!("#ifdef OLD\n#define RUNS 8\n#else\n#define RUNS 9\n#endif\n{text}");
    assert!(runs_by_opcode(&either, None).unwrap_err().to_string().contains("`RUNS` has no one value"));
}

#[test]
fn forty_two_bytes_are_read_in_the_groups_that_make_the_tables_last_alike() {
    let seven = |level: u8| [vec![1, level << 6 | 10, 20, 0, 0, 2, 1], vec![0; 35]].concat();
    let set = [0, 1, 1, 2, 2].map(seven);
    let waveform = from_set(LAYOUTS, &set).unwrap();
    assert_eq!((waveform.layout(), waveform.frames()), (Layout::SevenByteGroups, 60));
    assert!(from_set(&[Layout::SixByteGroups], &set).unwrap_err().to_string().contains("6-byte groups"));
}

#[test]
fn a_band_of_uc8179_has_its_frame_rate_voltages_and_vcom() {
    let tables = [[0x60, 10, 10, 0, 0, 1].to_vec(), vec![0; 36]].concat().repeat(5);
    let waveform = from_array(LAYOUTS, &[&[0x67, 0xBF, 0x3F, 0x0D, 0x00, 0x1C], &tables[..]].concat()).unwrap();
    assert_eq!((waveform.hertz(), waveform.gate_volts(), waveform.vcom_volts()), (Some(50.0), Some(20.0), Some(-1.5)));
    assert_eq!([Level::Vsh1, Level::Vsl, Level::Vsh2].map(|level| waveform.volts(level)), [15.0, -15.0, 5.0]);
}

#[test]
fn a_profile_brings_its_own_registers_and_no_others() {
    let lut = format!("lut = [90{}1414{}];", "00".repeat(34), "00".repeat(33));
    let text = format!("full {{ gdv = [15]; sdv = [3c a8 2e]; vcom = <0x3c>; {lut} }};\npartial {{ {lut} }};");
    let load =
        |text: &str, name| read(Family::Solomon, solomon::lut::LAYOUTS, &SourceFile::read(text.as_bytes()), name);
    let full = load(&text, Some("full")).unwrap();
    assert_eq!((full.gate_volts(), full.volts(Level::Vsh1), full.vcom_volts()), (Some(19.0), 14.0, Some(-1.5)));
    assert!(!load(&text, Some("partial")).unwrap().has_trailer());
    assert!(load(&text, None).unwrap_err().to_string().starts_with("2 profiles"));
    assert!(load(&text.replace("[15]", "[35]"), Some("full")).unwrap_err().to_string().contains("VGH"));
    let in_doubt = text.replace("vcom = <0x3c>;", "\n#ifdef NEW\nvcom = <0x3c>;\n#endif\n");
    assert!(load(&in_doubt, Some("full")).unwrap_err().to_string().starts_with("line 2"));

    let tables = ultrachip::lut::TABLE_PROPERTIES.map(|name| format!("{name} = [60 0a 0a 00 00 01];")).concat();
    let text = format!("full {{ pwr = [07 17 3f 3f]; pll = <0x0b>; vdcs = <28>; {tables} }};");
    let set = read(Family::UltraChip, LAYOUTS, &SourceFile::read(text.as_bytes()), None).unwrap();
    assert_eq!((set.hertz(), set.volts(Level::Vsl), set.vcom_volts()), (Some(100.0), -15.0, Some(-1.5)));
}
