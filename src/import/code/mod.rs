//! Source code.

pub mod conditions;
