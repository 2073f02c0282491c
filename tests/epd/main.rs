//! Tests of the `epd` binary, as a user runs it.

mod bench;
mod draw;
mod generated;
mod hardware;
mod library;
mod modes;
mod picture_files;
mod picture_look;
mod registers;
mod sandbox;
#[cfg(target_os = "linux")]
mod stand_in;
#[cfg(target_os = "linux")]
mod usb;
mod waveforms;
