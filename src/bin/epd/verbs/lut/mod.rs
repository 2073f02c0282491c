mod dump;
mod show;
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
    /// Decode, measure and plot a waveform, with no hardware
    #[command(after_help = "Example:\n  epd lut show cold.bin -o cold.svg")]
    Show(show::Show),
}

impl Lut {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        match self {
            Self::Upload(verb) => verb.run(flags),
            Self::Dump(verb) => verb.run(flags),
            Self::Show(verb) => verb.run(flags),
        }
    }
}
