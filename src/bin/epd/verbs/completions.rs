use std::io::Write;

use clap::{Args, Command, ValueEnum};
use clap_complete::Shell;
use clap_mangen::Man;
use epd::Panel;
use serde_json::json;

use crate::report::Report;

#[derive(Clone, Copy, ValueEnum)]
enum Target {
    Bash,
    Zsh,
    Fish,
    Powershell,
    Man,
}

#[derive(Args)]
pub struct Completions {
    /// The shell, or `man` for the man page
    #[arg(ignore_case = true)]
    shell: Target,
}

impl Completions {
    pub fn run(self, mut command: Command) -> anyhow::Result<Report> {
        let mut script = Vec::new();
        let mut generate = |shell| clap_complete::generate(shell, &mut command, "epd", &mut script);
        match self.shell {
            Target::Bash => generate(Shell::Bash),
            Target::Zsh => generate(Shell::Zsh),
            Target::Fish => generate(Shell::Fish),
            Target::Powershell => generate(Shell::PowerShell),
            Target::Man => man_page(command, &mut script)?,
        }
        let mut text = String::from_utf8(script)?;
        if matches!(self.shell, Target::Powershell) {
            text = with_panel_names(&text);
        }
        Ok(Report::answer(text.clone(), json!({ "text": text })))
    }
}

/// clap_complete offers no values in PowerShell, so they go in before its last step.
fn with_panel_names(script: &str) -> String {
    const LAST_STEP: &str = "    $completions.Where{";
    let names: Vec<_> = Panel::catalogue().iter().map(|panel| format!("'{}'", panel.name())).collect();
    let lines = [
        "    $previous = @($commandElements | Where-Object { $_.Extent.EndOffset -lt $cursorPosition })[-1]",
        "    if (\"$previous\" -cin '--panel', '-p') {",
        &format!("        $completions = @({}) | ForEach-Object {{ [CompletionResult]::new($_) }}", names.join(", ")),
        "    }\n",
        LAST_STEP,
    ];
    script.replace(LAST_STEP, &lines.join("\n"))
}

/// One page for all the verbs, where clap_mangen would refer to a page for each.
fn man_page(command: Command, page: &mut Vec<u8>) -> std::io::Result<()> {
    let man = Man::new(command.clone());
    man.render_title(page)?;
    man.render_name_section(page)?;
    man.render_synopsis_section(page)?;
    man.render_options_section(page)?;
    man.render_extra_section(page)?;
    command.get_subcommands().try_for_each(|verb| verb_section("epd", verb, page))
}

fn verb_section(parent: &str, verb: &Command, page: &mut Vec<u8>) -> std::io::Result<()> {
    let name = format!("{parent} {}", verb.get_name());
    if verb.has_subcommands() {
        return verb.get_subcommands().try_for_each(|inner| verb_section(&name, inner, page));
    }
    let (man, mut section) = (Man::new(verb.clone().bin_name(&name).disable_help_flag(true)), Vec::new());
    man.render_synopsis_section(&mut section)?;
    man.render_description_section(&mut section)?;
    man.render_options_section(&mut section)?;
    man.render_extra_section(&mut section)?;
    writeln!(page, ".SH \"{}\"", name.to_uppercase())?;
    let is_preamble = |line: &&str| line.starts_with(".ie ") || line.starts_with(".el ");
    let section = String::from_utf8_lossy(&section);
    let mut lines = section.lines().filter(|line| !is_preamble(line));
    lines.try_for_each(|line| writeln!(page, "{}", if line.starts_with(".SH") { ".PP" } else { line }))
}
