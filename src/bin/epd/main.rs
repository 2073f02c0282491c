//! The `epd` command.

mod bench;
mod choices;
mod cli;
mod config;
mod gang;
mod junit;
mod options;
mod output;
mod preview;
mod progress;
mod report;
mod signals;
mod values;
mod verbs;

use std::process::ExitCode;

use clap::FromArgMatches;

use crate::cli::Cli;
use crate::output::Output;
use crate::report::Report;

fn main() -> ExitCode {
    match cli::command().try_get_matches().and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => {
            let output = cli.globals.output;
            output.finish(cli.run().unwrap_or_else(Report::from))
        }
        Err(refusal) => {
            let json = std::env::args_os().take_while(|word| word != "--").any(|word| word == "--json");
            Output { json, quiet: false }.refuse(&refusal)
        }
    }
}
