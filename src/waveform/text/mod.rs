//! A drive written down, as TOML. `docs/waveforms.md` describes the format.

mod phases;
mod read;
#[cfg(test)]
mod tests;
mod write;

/// Raise this when a key changes its meaning.
const VERSION: i64 = 1;
