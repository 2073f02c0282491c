use std::io::Write;

use clap::{Args, Command, ValueEnum};
use clap_complete::Shell;
use clap_mangen::Man;
use epd::Panel;
use serde::Serialize;

use crate::printing::Report;

#[derive(Clone, Copy, ValueEnum)]
enum CompletionKind {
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
    shell: CompletionKind,
}

#[derive(Serialize)]
struct CompletionsResult {
    text: String,
}

impl Completions {
    pub fn run(self, command: Command) -> anyhow::Result<Report> {
        let names = panel_names();
        let text = match self.shell {
            CompletionKind::Bash => {
                generated(Shell::Bash, command)?
                    + &BASH.replace("@PANELS@", &names.join(" ")).replace("@DEVICES@", LIST_DEVICES)
            }
            CompletionKind::Zsh => zsh(command, &names)?,
            CompletionKind::Fish => {
                let panels = format!("complete -c epd -s p -l panel -r -F -a '{}'\n", names.join(" "));
                let devices = format!("complete -c epd -s d -l device -x -a \"({LIST_DEVICES})\"\n");
                generated(Shell::Fish, command)? + &panels + &devices
            }
            CompletionKind::Powershell => with_panel_names(&generated(Shell::PowerShell, command)?),
            CompletionKind::Man => {
                let mut page = Vec::new();
                man_page(command, &mut page)?;
                String::from_utf8(page)?
            }
        };
        Ok(Report::answer(text.clone(), CompletionsResult { text }))
    }
}

/// Adds what clap_complete's bash script lacks.
const BASH: &str = include_str!("completions.bash");

/// A command that prints what `--device` takes: each port in the table of `epd devices`, and two words.
const LIST_DEVICES: &str = "epd devices 2>/dev/null | grep usable | cut -d ' ' -f 1; echo sim; echo all";

/// Each panel's name and aliases, but for those that a shell would split.
fn panel_names() -> Vec<&'static str> {
    let names = |panel: &'static Panel| [panel.name()].into_iter().chain(panel.aliases().iter().map(String::as_str));
    Panel::catalogue().iter().flat_map(names).filter(|name| !name.contains(' ')).collect()
}

/// Each verb has its own copy of an option, so the values come from one function each.
fn zsh(command: Command, panels: &[&str]) -> anyhow::Result<String> {
    let named = command.mut_arg("panel", |panel| panel.value_name("PANEL"));
    let script = generated(Shell::Zsh, named)?;
    let script =
        script.replace(":PANEL:_files", ":PANEL:_epd_panels").replace(":DEVICE:_default", ":DEVICE:_epd_devices");
    let functions = format!(
        "_epd_panels() {{ compadd {}; _files -g '*.json' }}\n_epd_devices() {{ compadd $({LIST_DEVICES}) }}\n\n_epd() {{",
        panels.join(" ")
    );
    Ok(script.replacen("_epd() {", &functions, 1))
}

fn generated(shell: Shell, mut command: Command) -> anyhow::Result<String> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "epd", &mut script);
    Ok(String::from_utf8(script)?)
}

/// clap_complete offers no values in PowerShell, so they go in before its last step.
fn with_panel_names(script: &str) -> String {
    const LAST_STEP: &str = "    $completions.Where{";
    let names: Vec<_> = panel_names().iter().map(|name| format!("'{name}'")).collect();
    let lines = [
        "    $previous = @($commandElements | Where-Object { $_.Extent.EndOffset -lt $cursorPosition })[-1]",
        "    if (\"$previous\" -cin '--panel', '-p') {",
        &format!("        $completions = @({}) | ForEach-Object {{ [CompletionResult]::new($_) }}", names.join(", ")),
        "    }",
        "    if (\"$previous\" -cin '--device', '-d') {",
        "        $ports = @((epd devices --json | ConvertFrom-Json).devices | ForEach-Object { $_.port })",
        "        $completions = $ports + 'sim', 'all' | ForEach-Object { [CompletionResult]::new($_) }",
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
    let man = Man::new(verb.clone().bin_name(&name).disable_help_flag(true));
    let mut section = Vec::new();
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
