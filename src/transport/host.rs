//! A place where a panel can be attached, before it is opened.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::path::Path;
use std::sync::Arc;

use super::board::InkyEeprom;
use super::interface::Transport;
use super::wiring::Wiring;
use crate::error::{Error, Parameter, Result};

macro_rules! rules_for {
    ($product:literal) => {
        concat!(
            r#"SUBSYSTEM=="usb", ATTR{idVendor}=="0403", ATTR{idProduct}==""#,
            $product,
            r#"", MODE="0660", TAG+="uaccess""#,
            "\n",
            r#"SUBSYSTEM=="usb", ATTR{idVendor}=="0403", ATTR{idProduct}==""#,
            $product,
            r#"", GROUP="plugdev""#,
        )
    };
}

/// The udev rules that let the logged-in user, and the `plugdev` group, use every FT232H, FT2232H and FT4232H.
///
/// Each chip has two lines, because udev drops a whole line whose group does not exist.
pub const UDEV_RULE: &str = concat!(rules_for!("6014"), "\n", rules_for!("6010"), "\n", rules_for!("6011"));

/// Hardware that can be opened as a [`Transport`]. It is displayed as messages name it.
pub trait Host: fmt::Debug + fmt::Display + Send + Sync + RefUnwindSafe {
    /// What it is, such as `FT232H`.
    fn kind(&self) -> &'static str;

    /// Where it is plugged in, which `--device` takes and its state file is named after.
    fn port(&self) -> &str;

    fn serial(&self) -> Option<&str>;

    /// Its device node, on systems that have one.
    fn node(&self) -> Option<&Path>;

    /// A number that changes each time that it is plugged in.
    fn address(&self) -> u8;

    /// Why it cannot be used, as far as can be seen without disturbing it.
    fn obstacle(&self) -> Option<Obstacle>;

    /// The same hardware as it is now, if it has been unplugged and plugged in again.
    fn replugged(&self) -> Option<Arc<dyn Host>>;

    /// What the EEPROM of an Inky on this host would say, if one answers. Other makers' EEPROMs answer too.
    fn inky_eeprom(&self) -> Option<InkyEeprom> {
        None
    }

    /// Fails if it lacks a pin that the wiring needs. Nothing is opened.
    fn check(&self, wiring: &Wiring) -> Result<()>;

    /// Does now whatever part of opening would disturb its neighbours. No pin moves, and a failure is left for
    /// [`open`](Self::open) to report.
    fn reserve(&self) {}

    /// Opens this host and no other, with the panel deselected and out of reset.
    fn open(&self, wiring: &Wiring) -> Result<Box<dyn Transport>>;
}

/// Whether a name is some hardware's port, its serial or its device node.
pub fn is_name_of(name: &str, port: &str, serial: Option<&str>, node: Option<&Path>) -> bool {
    // A udev rule can give the node a link of its own.
    let linked = || Path::new(name).canonicalize().ok();
    port.eq_ignore_ascii_case(name)
        || serial.is_some_and(|serial| serial.eq_ignore_ascii_case(name))
        || node.is_some_and(|node| node == Path::new(name) || linked().is_some_and(|target| target == node))
}

/// A host as the subject of a sentence.
pub fn title(host: &dyn Host) -> String {
    format!("the {} at {host}", host.kind())
}

/// An FTDI chip that is plugged in, and is no FT232H.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OtherChip {
    /// Where it is plugged in.
    pub port: String,
    /// What its product ID says that it is.
    pub name: String,
    /// Why it is not used unasked.
    pub reason: &'static str,
    /// The names of its channels that can drive a panel, such as `1-1/B`.
    pub channels: Vec<String>,
}

/// Why a bridge cannot be used. It is also the [`source`](std::error::Error::source) of an error that says so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// This user may not open it.
    NoPermission,
    /// Another program has it.
    InUse,
    /// It has gone.
    Unplugged,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.reason())
    }
}

impl std::error::Error for Obstacle {}

impl Obstacle {
    /// The obstacle in a few words.
    pub fn reason(self) -> &'static str {
        match self {
            Self::NoPermission => "no permission",
            Self::InUse => "in use",
            Self::Unplugged => "unplugged",
        }
    }

    /// What to do about it.
    pub fn remedy(self) -> &'static str {
        match self {
            Self::NoPermission => "install the rule that `epd udev-rule` prints, then plug the bridge in again",
            Self::InUse => "choose another bridge, or queue for this one",
            Self::Unplugged => {
                "check its cable and hub, plug it in again, and draw again so that the panel ends in deep sleep"
            }
        }
    }

    /// `host` is a [`title`].
    pub(crate) fn error(self, host: &str) -> Error {
        let message = match self {
            Self::NoPermission => format!("no permission to open {host}"),
            Self::InUse => format!("{host} is in use by another program"),
            Self::Unplugged => format!("{host} was unplugged"),
        };
        let error = Error::bridge(message).with_hint(self.remedy()).with_source(self);
        if self == Self::InUse { error.about_value(Parameter::Wait, "SECONDS") } else { error }
    }
}
