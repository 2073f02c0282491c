//! Someone else's commands as a script, and as a panel file.

use serde_json::{Value, json};

use super::waveform::Exported;
use crate::catalogue::Panel;
use crate::error::{Error, Parameter, Result};
use crate::family::sequences::KeyGroup;
use crate::files::SMALL_FILE_LIMIT;
use crate::import::Sequence;
use crate::step::{self, NAME_COLUMNS, Script, Step};

type Keys = Vec<(&'static str, Value)>;

/// A script for `epd raw`, with one statement a line and each command's name beside it.
pub fn script(sequence: &Sequence) -> Exported {
    let line = |step: &Step| match step {
        Step::Send(_) | Step::Read { .. } => script_line(step, sequence.name_of(step)),
        _ => step::statement(step) + "\n",
    };
    let text = format!("# From {}, for a controller of the {} family.\n", sequence.source, sequence.family());
    let text = text + &sequence.steps.iter().map(line).collect::<String>();
    let is_too_long = text.len() as u64 > SMALL_FILE_LIMIT || text.parse::<Script>().is_err();
    let warnings =
        Vec::from_iter(is_too_long.then(|| "the script is longer than the 1 MB that `epd raw` takes".into()));
    Exported { bytes: text.into_bytes(), warnings }
}

pub(super) fn script_line(step: &Step, name: &str) -> String {
    format!("{:NAME_COLUMNS$} # {name}\n", step::statement(step))
}

/// A panel file that extends a built-in panel by a sequence's size, and by the last value of each setting before its
/// first refresh. The file always loads, and the warnings name what it could not hold.
pub fn panel_file(sequence: &Sequence, base: &Panel) -> Result<Exported> {
    if !base.is_built_in() {
        return Err(Error::usage(format!("{} is a file, and only a built-in panel can be extended", base.name()))
            .with_hint("name a built-in panel, or none")
            .about(Parameter::Panel));
    }
    let mut keys = vec![("extends", json!(base.name())), ("source", json!(sequence.source))];
    keys.extend(base.size_keys(sequence));
    base.extended(&keys[1..])
        .map_err(|error| error.prefixed(format_args!("{} cannot have the sequence's size", base.name())))?;

    let mut left_out = Vec::new();
    let groups = base.setup.keys_for(&base.spec, &sequence.setup(), &sequence.source);
    // Some keys load only together, so all are tried at once before they are tried in turn.
    let all = groups.iter().fold(keys.clone(), merged);
    let do_all_load = base.extended(&all[1..]).is_ok();
    for group in &groups {
        let with_group = merged(keys.clone(), group);
        if !group.keys.is_empty() && (do_all_load || base.extended(&with_group[1..]).is_ok()) {
            keys = with_group;
        } else {
            left_out.extend(group.opcode.map(|opcode| format!("{opcode:02X} ({})", base.driver().name(opcode))));
        }
    }
    left_out.dedup();
    let warning = format!(
        "the panel file has no key for the sequence's {}; a draw sends its own values, or none",
        left_out.join(", ")
    );
    Ok(Exported {
        bytes: as_json(&keys).into_bytes(),
        warnings: Vec::from_iter((!left_out.is_empty()).then_some(warning)),
    })
}

fn merged(mut keys: Keys, group: &KeyGroup) -> Keys {
    for (key, value) in &group.keys {
        match (keys.iter_mut().find(|(held, _)| held == key), value) {
            (Some((_, Value::Array(held))), Value::Array(more)) if key.ends_with("registers") => {
                held.extend(more.clone())
            }
            (Some(held), _) => held.1 = value.clone(),
            (None, _) => keys.push((key, value.clone())),
        }
    }
    keys
}

/// serde_json would sort the keys.
fn as_json(keys: &Keys) -> String {
    let member = |(key, value): &(&str, Value)| format!("  \"{key}\": {}", format!("{value:#}").replace('\n', "\n  "));
    format!("{{\n{}\n}}\n", keys.iter().map(member).collect::<Vec<_>>().join(",\n"))
}
