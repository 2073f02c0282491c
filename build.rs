//! Embeds every file in `panels/`, so that adding a panel takes no code.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=panels");
    let mut names = Vec::new();
    for entry in fs::read_dir("panels")? {
        names.extend(entry?.file_name().to_string_lossy().strip_suffix(".json").map(str::to_owned));
    }
    names.sort();
    let embed =
        |name| format!("({name:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/panels/{name}.json\"))),");
    let table: String = names.iter().map(embed).collect();
    let folder = env::var_os("OUT_DIR").map(PathBuf::from).ok_or(io::ErrorKind::NotFound)?;
    fs::write(folder.join("panels.rs"), format!("&[{table}]"))
}
