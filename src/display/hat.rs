//! Settles which HAT and which panel a job is for, from what was named and what the board says.

use super::device::Device;
use crate::catalogue::Panel;
use crate::error::{Error, Parameter, Result};
use crate::transport::Board;

/// A panel and the HAT that it is on.
pub(super) struct Mounted {
    pub board: Board,
    pub panel: Option<Panel>,
    /// The panel that the HAT's EEPROM gives.
    pub described: Option<Panel>,
}

/// Fails if the EEPROM describes other glass than the named panel's.
pub(super) fn settle(device: &Device, named: Option<Panel>, board: Board) -> Result<Mounted> {
    let described = if board == Board::Waveshare { None } else { device.panel() };
    if let (Some(named), Some(described)) = (&named, &described)
        && !named.is_same_glass(described)
    {
        let message =
            format!("the board's EEPROM says that it has {}, which is not {}", described.name(), named.name());
        return Err(Error::usage(message)
            .with_hint("name no panel, or that one")
            .about_value(Parameter::Panel, described.name()));
    }
    let panel = named.or(described.clone());
    let board = match board {
        Board::Auto if described.is_some() => Board::Inky,
        Board::Auto => panel.as_ref().and_then(Panel::board).unwrap_or(Board::Waveshare),
        named => named,
    };
    let panel = if board == Board::Inky { panel.map(Panel::on_inky) } else { panel };
    Ok(Mounted { board, panel, described })
}
