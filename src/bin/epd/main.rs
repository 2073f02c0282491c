//! The `epd` command.

mod arguments;
mod cli;
mod printing;
mod signals;
mod stations;
mod verbs;

use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;

use clap::FromArgMatches;
use epd::{Error, ErrorKind};

use crate::cli::Cli;
use crate::printing::{Output, Report, crash};

fn main() -> ExitCode {
    crash::hold_panic_messages();
    let words = arguments::with_optional_values_settled(std::env::args_os().collect());
    let command = cli::command();
    let words = verbs::label::with_lines_marked(&command, words);
    let code = match command.try_get_matches_from(&words).and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => run(cli),
        Err(refusal) => {
            if refusal.use_stderr() {
                let why = Error::new(ErrorKind::Usage, "the command line was refused");
                verbs::check::replace_stale_report(&cli::command(), &words, &why);
            }
            let json = words.iter().take_while(|word| *word != "--").any(|word| word == "--json");
            Output { json, quiet: false }.refuse(&refusal)
        }
    };
    code.into()
}

fn run(cli: Cli) -> u8 {
    let output = cli.globals.output;
    let work = || {
        if output.json {
            signals::report_early_signal(output)?;
        }
        cli.run()
    };
    let outcome = panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(crash::error().into()));
    signals::defer();
    output.finish(outcome.unwrap_or_else(Report::from))
}
