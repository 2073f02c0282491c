//! The public jobs. Each checks its request, gets a plan from the panel's family, and runs it in a session.

mod burn;
mod check;
mod device;
mod draw;
mod draw_options;
mod drawn;
mod glass_file;
mod handle;
mod hat;
mod history;
mod identify;
mod offline;
mod overrides;
mod ram;
mod readings;
mod reads;
mod remembered;
mod resolve;
mod runner;
mod script;
mod silicon;
mod simulation;

pub use burn::{BurnReport, OtpValue};
pub use check::{CheckReport, Expectations, Finding, Verdict};
pub use device::Device;
pub use draw_options::DrawOptions;
pub use drawn::{Drawn, WaveformSource};
pub use handle::Display;
pub use identify::Identity;
pub(crate) use offline::OfflineDraw;
pub use readings::{Otp, Status};
pub use reads::Band;
pub use script::Reply;
pub use simulation::SimulatedGlass;
