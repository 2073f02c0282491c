use clap::{Args, value_parser};

use super::draw;
use crate::arguments::{DriveOptions, Globals};
use crate::printing::Report;
use crate::stations::gang;

#[derive(Args)]
pub struct Clear {
    /// Flush ghosts out first, by showing black and then white this many times
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = value_parser!(u32).range(..=20))]
    cycles: u32,
    #[command(flatten)]
    drive: DriveOptions,
}

impl Clear {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let options = self.drive.options();
        gang::on_panels(
            flags,
            |panel| options.check(panel),
            |display, ()| Ok(draw::report("cleared", &display.clear(self.cycles, &options)?)),
        )
    }
}
