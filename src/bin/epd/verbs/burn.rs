use clap::{Args, Subcommand};
use epd::{BurnReport, Controller, OtpValue, Vcom, text};
use serde::Serialize;

use crate::arguments::Globals;
use crate::arguments::parsers::{self, usage};
use crate::printing::Report;
use crate::stations::{self, Bench, gang};

pub const CAUTION: &str = "A burn cannot be undone. Its sequence comes from the datasheets, and has not been tried on glass. \
                           It needs your own supply of 7.5 V on the panel's VPP pin.";

#[derive(Subcommand)]
pub enum Burn {
    /// Burn the VCOM that the controller starts with
    #[command(after_help = format!("Example:\n  epd burn vcom -1.5 --panel 2in13-rbw --for-good\n\n{CAUTION}"))]
    Vcom {
        /// Volts, such as -1.5, or a register code, such as 0x3C
        #[arg(allow_hyphen_values = true)]
        volts: Vcom,
        #[command(flatten)]
        intent: Consent,
    },
    /// Burn a user ID of up to 10 bytes, such as a serial number
    #[command(after_help = format!("Example:\n  epd burn user-id --text EPD0117 --panel 2in13-rbw --for-good\n\n{CAUTION}"))]
    UserId {
        /// The bytes in hex; zeros fill the rest
        #[arg(value_parser = parsers::hex_bytes, required_unless_present = "text")]
        hex: Option<Box<[u8]>>,
        /// The bytes as text
        #[arg(long, value_name = "SERIAL", conflicts_with = "hex")]
        text: Option<String>,
        #[command(flatten)]
        intent: Consent,
    },
}

#[derive(Args)]
pub struct Consent {
    /// Really burn it. Without this, only show what would be burned
    #[arg(long)]
    for_good: bool,
}

#[derive(Serialize)]
struct BurnResult<'a> {
    old: String,
    new: String,
    commands: Option<&'a str>,
    last_slot: bool,
    burned: bool,
}

impl Burn {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let (value, Consent { for_good }) = match self {
            Self::Vcom { volts, intent } => (OtpValue::Vcom(volts), intent),
            Self::UserId { hex, text, intent } => {
                (OtpValue::UserId(hex.map(Vec::from).or(text.map(String::into_bytes)).unwrap_or_default()), intent)
            }
        };
        let bench = Bench::choose(flags)?;
        let (false, [station]) = (bench.is_gang, &bench.stations[..]) else {
            return Err(usage("a burn is for one panel at a time").with_hint("name one bridge or station").into());
        };
        value.bytes_for(station.panel.as_ref().ok_or_else(stations::no_panel)?)?;
        gang::run(flags, bench, |display| {
            let burn = if for_good { display.burn(&value)? } else { display.plan_burn(&value)? };
            Ok(report(&value, &burn, display.panel()?.controller()))
        })
    }
}

fn report(value: &OtpValue, burn: &BurnReport, controller: Controller) -> Report {
    let is_vcom = matches!(value, OtpValue::Vcom(_));
    let describe = |bytes: &[u8]| match *bytes {
        [code] if is_vcom => Vcom::describe(code, controller.vcom_volts(code)),
        _ => text::spaced_hex(bytes),
    };
    let mut facts = vec![("old value", describe(&burn.old)), ("new value", describe(&burn.new))];
    if burn.takes_last_slot {
        facts.push(("slot", if is_vcom { "the spare one, which is the last" } else { "the only one" }.into()));
    }
    facts.extend(burn.commands.clone().map(|commands| ("commands", commands)));
    let result = match (&burn.commands, burn.burned) {
        (None, _) => "the OTP already holds this, so nothing is burned".into(),
        (Some(_), true) => "burned, and read back".into(),
        (Some(_), false) => format!("a dry run: --for-good burns it. {CAUTION}"),
    };
    facts.push(("result", result));
    let fields = BurnResult {
        old: hex::encode(&burn.old),
        new: hex::encode(&burn.new),
        commands: burn.commands.as_deref(),
        last_slot: burn.takes_last_slot,
        burned: burn.burned,
    };
    Report::facts(facts, fields)
}
