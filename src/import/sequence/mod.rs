//! The commands that a script, an init table, a driver or a capture sends.

mod capture;
mod driver;
mod found;
mod table;
