//! Solomon's SSD16xx controllers: their commands, and pure functions that plan a job as steps.

mod command;
pub mod inspect;
mod registers;
mod script;
pub mod setup;
mod step;
pub mod update;

pub use registers::{Otp, Status, celsius};
pub use script::Script;
pub use step::{Step, Wait};
