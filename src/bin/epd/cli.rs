//! The verbs and their examples.

use clap::{Command, CommandFactory, Parser, Subcommand};

use crate::arguments::Globals;
use crate::printing::Report;
use crate::verbs::{
    burn, check, clear, completions, config, convert, devices, draw, export, identify, import, init, label, lut,
    panels, pattern, raw, read_otp, read_status, read_temperature, sense_vcom, set_vcom, udev_rule,
};

/// Draw on, read and test e-paper panels through an FTDI USB-SPI bridge or a Raspberry Pi's own SPI
#[derive(Parser)]
#[command(
    name = "epd",
    version,
    max_term_width = 80,
    after_help = "\
Examples:
  epd draw photo.jpg --panel 2in13-rbw
  epd pattern --panel 2in13-rbw --device sim    (needs no hardware)

The glass is the sheet that shows the picture, and the flex is its ribbon cable.
Nothing has been tried on physical hardware yet."
)]
pub struct Cli {
    #[command(subcommand)]
    verb: Verb,
    #[command(flatten)]
    pub globals: Globals,
}

#[derive(Subcommand)]
enum Verb {
    /// Draw a picture on the panel
    #[command(after_help = "Example:\n  epd draw photo.jpg --panel 2in13-rbw --fit cover")]
    Draw(draw::Draw),
    /// Draw text, a QR code or a barcode
    #[command(
        after_help = "Example:\n  epd label \"Rack 4\" \"DUT 0117\" --qr https://example.org/117 --panel 2in13-rbw"
    )]
    Label(label::Label),
    /// Turn a picture into a PNG, or into planes for firmware, with no hardware
    #[command(after_help = "Example:\n  epd convert logo.svg --panel 2in13-rbw -o logo.h")]
    Convert(convert::Convert),
    /// Leave the panel white, as it should be stored
    #[command(after_help = "Example:\n  epd clear --panel 4in2-bw --cycles 2")]
    Clear(clear::Clear),
    /// Draw a test card that shows mirroring, an offset, swapped inks or a dead edge
    #[command(after_help = "Example:\n  epd pattern --panel 2in9-bw-ssd1680")]
    Pattern(pattern::Pattern),
    /// Reset the panel's controller, and forget what `set-vcom` and `lut upload` set
    #[command(after_help = "Example:\n  epd init --panel 2in13-rbw --trace")]
    Init,
    /// Test the supply and the high voltages, and read the status
    #[command(after_help = "Example:\n  epd read-status --json")]
    ReadStatus,
    /// Read what the factory stored in the panel's one-time programmable memory (OTP)
    #[command(visible_alias = "otp-read", after_help = "Example:\n  epd read-otp")]
    ReadOtp(read_otp::ReadOtp),
    /// Read the temperature sensor
    #[command(after_help = "Example:\n  epd read-temperature --device all")]
    ReadTemperature,
    /// Set the pixels' common voltage (VCOM), and remember it until `init`
    #[command(after_help = "Example:\n  epd set-vcom -1.5V --panel 2in13-rbw")]
    SetVcom(set_vcom::SetVcom),
    /// Let the controller measure the VCOM that suits its panel
    #[command(after_help = "Example:\n  epd sense-vcom --panel 2in13-rbw")]
    SenseVcom,
    /// Send commands, waits and reads as they are written
    #[command(after_help = "Example:\n  epd raw '12; B; 18 80; 22 B1; 20; B; read 1B 2'")]
    Raw(raw::Raw),
    /// Upload, read back or examine a waveform, the look-up table (LUT) of voltages that drives a refresh
    #[command(subcommand, after_help = "Example:\n  epd lut show driver.c --name lut_full")]
    Lut(lut::Lut),
    /// Turn a vendor's driver, an init table or a capture into a panel file, a script, a picture or a waveform
    #[command(after_help = "Example:\n  epd import epd2in13b_V3.py --name init -o mine.json")]
    Import(import::Import),
    /// Write a firmware driver that sends what `draw` sends, in C, Python or Rust
    #[command(after_help = "Example:\n  epd export --panel 2in13-rbw -o panel.c")]
    Export(export::Export),
    /// Write a VCOM or a user ID into the OTP, which cannot be undone
    #[command(subcommand, after_help = format!("Example:\n  epd burn vcom -1.5 --panel 2in13-rbw\n\n{}", burn::CAUTION))]
    Burn(burn::Burn),
    /// Find out which panel this is, without changing its picture
    #[command(after_help = "Example:\n  epd identify")]
    Identify,
    /// Show each setting and where it comes from, or save some
    #[command(after_help = "Example:\n  epd config --save --panel 2in13-rbw --orientation landscape")]
    Config(config::Config),
    /// List or search the panels, or show one in full
    #[command(after_help = "Example:\n  epd panels waveshare 2.9")]
    Panels(panels::Panels),
    /// List the bridges, their channels and the SPI nodes, without disturbing any
    #[command(after_help = "Example:\n  epd devices --json")]
    Devices,
    /// Test a panel and its wiring; the exit code is 7 if it fails
    #[command(after_help = "Example:\n  epd check --panel 2in13-rbw --device all --junit report.xml")]
    Check(check::Check),
    /// Print completions for a shell, or the man page
    #[command(after_help = "Example:\n  epd completions bash > ~/.local/share/bash-completion/completions/epd")]
    Completions(completions::Completions),
    /// Print the udev rule that lets you use an FTDI bridge on Linux
    #[command(after_help = "Example:\n  epd udev-rule | sudo tee /etc/udev/rules.d/60-epd.rules")]
    UdevRule,
}

impl Cli {
    pub fn run(self) -> anyhow::Result<Report> {
        let globals = &self.globals;
        match self.verb {
            Verb::Draw(verb) => verb.run(globals),
            Verb::Label(verb) => verb.run(globals),
            Verb::Convert(verb) => verb.run(globals),
            Verb::Clear(verb) => verb.run(globals),
            Verb::Pattern(verb) => verb.run(globals),
            Verb::Init => init::run(globals),
            Verb::ReadStatus => read_status::run(globals),
            Verb::ReadOtp(verb) => verb.run(globals),
            Verb::ReadTemperature => read_temperature::run(globals),
            Verb::SetVcom(verb) => verb.run(globals),
            Verb::SenseVcom => sense_vcom::run(globals),
            Verb::Raw(verb) => verb.run(globals),
            Verb::Lut(verb) => verb.run(globals),
            Verb::Import(verb) => verb.run(globals),
            Verb::Export(verb) => verb.run(globals),
            Verb::Burn(verb) => verb.run(globals),
            Verb::Identify => identify::run(globals),
            Verb::Config(verb) => verb.run(globals),
            Verb::Panels(verb) => verb.run(),
            Verb::Devices => Ok(devices::run()),
            Verb::Check(verb) => verb.run(globals),
            Verb::Completions(verb) => verb.run(command()),
            Verb::UdevRule => Ok(udev_rule::run()),
        }
    }
}

/// The command line. Global options parse everywhere, but are left out of the help of verbs that ignore them.
pub fn command() -> Command {
    let root = Cli::command();
    let hide_all_but = |kept: &[&str]| {
        let ignored = root.get_arguments().filter(|option| !kept.contains(&option.get_id().as_str()));
        let hidden: Vec<_> = ignored.map(|option| option.clone().hide(true)).collect();
        |verb: Command| verb.args(hidden)
    };
    let with_a_panel = ["panel", "json", "quiet"];
    let offline = |command: Command, verb| command.mut_subcommand(verb, hide_all_but(&with_a_panel));
    let command = root.clone().mut_subcommand("lut", |lut| ["show", "convert"].into_iter().fold(lut, offline));
    let command = ["import", "export"].into_iter().fold(command, offline);
    let command = command.mut_subcommand("convert", hide_all_but(&["panel", "orientation", "json", "quiet"]));
    let with_neither = ["panels", "devices", "completions", "udev-rule"];
    with_neither.into_iter().fold(command, |command, verb| command.mut_subcommand(verb, hide_all_but(&["json"])))
}
