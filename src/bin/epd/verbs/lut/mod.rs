mod convert;
mod description;
mod dump;
mod show;
mod source;
mod upload;

use clap::Subcommand;

use crate::arguments::Globals;
use crate::printing::Report;

#[derive(Subcommand)]
pub enum Lut {
    /// Check and upload a waveform, and remember it until `init`
    #[command(after_help = "Example:\n  epd lut upload epd2in9.py --name WF_PARTIAL --panel epd2in9_V2")]
    Upload(upload::Upload),
    /// Read the factory's waveform back
    #[command(after_help = "Example:\n  epd lut dump -o cold.bin --temperature 5")]
    Dump(dump::Dump),
    /// Decode, measure and plot a waveform, or compare two, with no hardware
    #[command(after_help = "Example:\n  epd lut show cold.bin -o cold.svg")]
    Show(show::Show),
    /// Convert a waveform between text, bytes, source code and devicetree, with no hardware
    #[command(after_help = "Example:\n  epd lut convert --built-in partial --panel 2in9-bw-ssd1680 -o quick.toml")]
    Convert(convert::Convert),
}

impl Lut {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        match self {
            Self::Upload(verb) => verb.run(flags),
            Self::Dump(verb) => verb.run(flags),
            Self::Show(verb) => verb.run(flags),
            Self::Convert(verb) => verb.run(flags),
        }
    }
}
