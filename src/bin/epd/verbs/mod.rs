//! One file a verb.

pub mod burn;
pub mod check;
pub mod clear;
pub mod completions;
pub mod config;
pub mod convert;
pub mod devices;
pub mod draw;
pub mod export;
pub mod identify;
pub mod import;
pub mod init;
pub mod label;
pub mod lut;
pub mod panels;
pub mod pattern;
pub mod raw;
pub mod read_otp;
pub mod read_status;
pub mod read_temperature;
pub mod sense_vcom;
pub mod set_vcom;
pub mod udev_rule;
