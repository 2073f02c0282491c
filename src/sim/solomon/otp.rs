//! A Solomon controller's one-time memory. A burn only sets bits.

use std::collections::BTreeMap;
use std::fs;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::files;
use crate::sim::model::Fixture;
use crate::sim::options::Fault;

/// The simulated factory's choices.
const FACTORY_VCOM: u8 = 0x44;
const FACTORY_USER_ID: [u8; 10] = *b"SIMULATED!";

const SPARE_VCOM: u8 = 0x80;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct OtpCells {
    /// The default slot, then the spare.
    vcom: [u8; 2],
    /// As register 37 has them.
    pub options: [u8; 10],
    pub user_id: [u8; 10],
}

/// Each panel that has been burned on this simulator, by its name.
fn burned(fixture: &Fixture) -> BTreeMap<String, OtpCells> {
    let bytes = fixture.otp_file.as_ref().and_then(|path| fs::read(path).ok());
    bytes.and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
}

impl OtpCells {
    /// The OTP as earlier runs left it, or as the factory did. `option_bytes` counts VCOM too.
    pub fn load(fixture: &Fixture, option_bytes: usize) -> Self {
        let options =
            if option_bytes == 8 { [0, 0, 0, 0, 0, 0x51, 0x01, 0, 0, 0] } else { [0, 0, 0, 0, 0, 0, 0x51, 0, 0, 0x01] };
        let user_id = if fixture.options.has(Fault::BlankUserId) { [0; 10] } else { FACTORY_USER_ID };
        burned(fixture).remove(&fixture.panel.name).unwrap_or(Self { vcom: [FACTORY_VCOM, 0], options, user_id })
    }

    pub fn vcom(&self) -> u8 {
        self.vcom[usize::from(self.options[0] & SPARE_VCOM != 0)]
    }

    /// `selection` is the first byte of register 37.
    pub fn burn_vcom(&mut self, selection: u8, code: u8) {
        self.vcom[usize::from(selection & SPARE_VCOM != 0)] |= code;
    }

    pub fn burn_selection(&mut self, options: &[u8], user_id: &[u8]) {
        let pairs = self.options.iter_mut().zip(options).chain(self.user_id.iter_mut().zip(user_id));
        pairs.for_each(|(held, given)| *held |= given);
    }

    pub fn save(&self, fixture: &Fixture) -> Result<()> {
        let Some(path) = &fixture.otp_file else { return Ok(()) };
        let mut all = burned(fixture);
        all.insert(fixture.panel.name.clone(), self.clone());
        files::replace(path, &serde_json::to_vec(&all).map_err(|error| Error::input(error.to_string()))?)
    }
}
