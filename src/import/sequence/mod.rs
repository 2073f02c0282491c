//! The commands that a script, an init table, a driver or a capture sends.

mod found;
mod table;
