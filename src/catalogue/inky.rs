//! Pimoroni's Inky boards, by the number that their EEPROM gives their glass.

use std::sync::Arc;

use super::by_file_name;
use super::panel::Panel;
use crate::transport::InkyEeprom;

/// The variants of Pimoroni's `auto.py`. Where a panel has several, they get the same bytes.
const VARIANTS: [(&str, &[u8]); 20] = [
    ("2in1-bw-ssd1675", &[4]),
    ("2in1-rbw-ssd1675-inky", &[1]),
    ("2in1-ybw-ssd1675-inky", &[5]),
    ("4in2-bw-ssd1619-inky", &[3]),
    ("4in2-rbw-ssd1619-inky", &[6, 7, 8]),
    ("4in2-ybw-ssd1619-inky", &[2]),
    ("2in13-bw-inky1608", &[10]),
    ("2in13-rbw-inky1608", &[11]),
    ("2in13-ybw-inky1608", &[12]),
    ("5in65-acep-uc8159-inky", &[14]),
    ("4in01-acep-uc8159-inky", &[15, 16]),
    ("4in2-bw-ssd1683-inky", &[17]),
    ("4in2-rbw-ssd1683-inky", &[18]),
    ("4in2-ybw-ssd1683", &[19]),
    ("7in3-acep-ac073tc1a-inky", &[20]),
    ("13in3-spectra6-inky", &[21, 27]),
    ("7in3-spectra6-inky", &[22, 26]),
    ("2in13-rybw-jd79661-inky", &[23]),
    ("4in2-rybw-jd79668-inky", &[24]),
    ("4in0-spectra6-inky", &[25]),
];
/// The red glass that Pimoroni drives with its table `red_ht`.
const HIGH_TEMPERATURE_RED: [u8; 2] = [1, 6];
const LONGEST_SIDE: u16 = 1600;

impl Panel {
    /// The panel that an EEPROM describes, unless it is not an Inky's.
    pub(crate) fn of_inky(eeprom: InkyEeprom) -> Option<Self> {
        let has_a_size = [eeprom.width, eeprom.height].iter().all(|side| (1..=LONGEST_SIDE).contains(side));
        let (name, _) = VARIANTS.iter().find(|(_, variants)| has_a_size && variants.contains(&eeprom.variant))?;
        let mut panel = by_file_name(name)?;
        if HIGH_TEMPERATURE_RED.contains(&eeprom.variant) {
            Arc::make_mut(&mut panel.spec).vendor_waveform = Some("inky.py --name red_ht".into());
        }
        Some(panel)
    }

    /// Whether two panels have one size, the same inks and one controller.
    pub(crate) fn is_same_glass(&self, other: &Self) -> bool {
        self.width() == other.width()
            && self.height() == other.height()
            && self.inks().iter().eq(other.inks().iter())
            && self.controller() == other.controller()
    }

    /// This panel as it is driven on an Inky board: no more boldly than Pimoroni drives the same glass.
    pub(crate) fn on_inky(mut self) -> Self {
        if self.board().is_some() {
            return self;
        }
        let mut inkys = VARIANTS.iter().filter_map(|(name, _)| by_file_name(name));
        if let Some(inky) = inkys.find(|inky| inky.is_same_glass(&self)) {
            let spec = Arc::make_mut(&mut self.spec);
            spec.reset_pulse = spec.reset_pulse.max(inky.spec.reset_pulse);
            spec.software_reset_time = spec.software_reset_time.max(inky.spec.software_reset_time);
            spec.clock = spec.clock.min(inky.spec.clock);
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::transport::Board;

    #[test]
    fn the_variants_are_the_panels_that_imply_the_board() {
        let mut listed = VARIANTS.map(|(name, _)| name);
        listed.sort_unstable();
        let inkys = Panel::catalogue().iter().filter(|panel| panel.board() == Some(Board::Inky));
        let mut names: Vec<_> = inkys.map(Panel::name).collect();
        names.sort_unstable();
        assert_eq!(names, listed);
    }

    #[test]
    fn only_a_known_variant_of_a_likely_size_is_believed() {
        let found = |width, variant| Panel::of_inky(InkyEeprom { width, height: 300, variant });
        assert_eq!(found(400, 6).unwrap().vendor_waveform(), Some("inky.py --name red_ht"));
        assert_eq!(found(400, 7).unwrap().vendor_waveform(), Some("inky.py --name red"));
        assert_eq!([found(400, 9), found(400, 255), found(1601, 17), found(0, 17)], [const { None }; 4]);
    }

    #[test]
    fn shared_glass_gets_pimoronis_reset_only_on_an_inky() {
        let shared = Panel::find("4in2-bw-ssd1683").unwrap();
        assert_eq!(
            [shared.spec.reset_pulse, shared.clone().on_inky().spec.reset_pulse],
            [2, 500].map(Duration::from_millis)
        );
    }
}
