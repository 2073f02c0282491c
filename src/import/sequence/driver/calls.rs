//! What a call does, by its name alone. Case, underscores and the owner mean nothing.

use crate::import::code::Syntax;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    /// It logs, or moves a pin.
    Nothing,
    Wait,
    Command,
    Data,
    Reset,
    Pause,
    Other,
}

fn plain(name: &str) -> String {
    name.to_lowercase().replace('_', "")
}

pub(super) fn is_wait(name: &str) -> bool {
    let name = plain(name);
    ["busy", "idle", "chkstatus"].iter().any(|word| name.contains(word))
}

pub(super) fn is_command(name: &str) -> bool {
    let name = plain(name);
    name.ends_with("command") || name.ends_with("cmd")
}

/// The meaning of a call, or of a macro that stands alone as one.
pub(super) fn meaning(call: Syntax) -> Meaning {
    let function = call.field("function").unwrap_or(call);
    let owner =
        function.field("object").or(function.field("argument")).map_or(String::new(), |owner| plain(owner.last_name()));
    let name = plain(function.last_name());
    let ends_in = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
    let logs = matches!(owner.as_str(), "logger" | "logging" | "log" | "serial")
        || ["debug", "print", "esplog"].iter().any(|start| name.starts_with(start));
    if logs || ends_in(&["digitalwrite", "pinmode", "rst0", "rst1", "cs0", "cs1", "dc0", "dc1"]) {
        Meaning::Nothing
    } else if is_wait(&name) {
        Meaning::Wait
    } else if is_command(&name) && call.arguments().len() == 1 {
        Meaning::Command
    } else if ends_in(&["data", "data2"]) {
        Meaning::Data
    } else if ends_in(&["reset"]) {
        Meaning::Reset
    } else if ends_in(&["delay", "delayms", "delayxms", "sleepms"]) {
        Meaning::Pause
    } else {
        Meaning::Other
    }
}
