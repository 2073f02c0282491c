//! Tests of the `epd` binary, as a user runs it.

mod bench;
#[cfg(all(target_os = "linux", feature = "linux"))]
mod board;
mod check;
mod config;
mod draw;
mod drivers;
mod export;
mod families;
mod frame_on_a_wall;
mod frames;
mod generated;
mod generated_wire;
mod habits;
mod hardware;
mod import;
mod label;
mod library;
mod limits;
#[cfg(unix)]
mod manual;
#[cfg(all(target_os = "linux", feature = "linux"))]
mod manual_messages;
mod meaning;
mod modes;
mod no_busy;
mod otp;
mod outputs;
mod pages;
mod picture_files;
mod picture_look;
mod registers;
mod released_state;
mod sandbox;
mod slips;
#[cfg(target_os = "linux")]
mod stand_in;
mod tables;
mod trust;
mod twins;
#[cfg(target_os = "linux")]
mod usb;
mod vectors;
mod waveform_files;
mod waveform_text;
mod waveforms;
