//! The shipped binary on a simulated Raspberry Pi.

use std::time::Duration;

use epd::{Frame, Panel, Refresh};
use serde_json::json;

use crate::sandbox::{Outcome, Sandbox};
use crate::stand_in::Board;

const SOLOMON: &str = "2in13-rbw";
const ULTRACHIP: &str = "2in9-bw-uc8151";

const INKY: &str = "2in13-rybw-jd79661-inky";

struct Pi {
    sandbox: Sandbox,
    board: Board,
    card: Frame,
}

impl Pi {
    fn with(panel: &str) -> Self {
        Self::with_fault(panel, "")
    }

    fn with_fault(panel: &str, fault: &str) -> Self {
        let mut sandbox = Sandbox::bare();
        sandbox.environment = vec![("EPD_PANEL", panel.into()), ("EPD_DEVICE", "/dev/spidev0.0".into())];
        let board = Board::new(&Panel::find(panel).unwrap(), &format!("refresh=0.05+{fault}"));
        Self { card: sandbox.save_card(panel, Refresh::Full, 0), sandbox, board }
    }

    #[track_caller]
    fn run(&self, line: &str) -> Outcome {
        let mut command = self.sandbox.command(line);
        self.board.attach(&mut command);
        let outcome = Outcome::of(command, &[]);
        assert_eq!(self.board.kernel().objections, [""; 0]);
        outcome
    }

    fn shows_the_card_and_sleeps(&self) -> bool {
        let kernel = self.board.kernel();
        kernel.simulator.glass() == self.card && kernel.simulator.is_asleep()
    }
}

#[test]
fn a_waveshare_hat_needs_no_flag_and_the_node_is_left_in_its_plain_mode() {
    for panel in [SOLOMON, ULTRACHIP] {
        let pi = Pi::with(panel);
        pi.run("draw card.png").exits(0);
        assert!(pi.shows_the_card_and_sleeps());
        assert_eq!(pi.run("read-temperature --json").exits(0).json()["celsius"], 23.0);
        let kernel = pi.board.kernel();
        assert_eq!((&kernel.taken_lines, kernel.mode), (&[17, 18, 24, 25].into(), 0));
    }
}

#[test]
fn glass_with_two_chip_selects_has_both_on_gpio_lines() {
    let pi = Pi::with("10in85-bw-jd79686");
    pi.board.kernel().drives_selects = false;
    pi.run("draw card.png").exits(0);
    assert!(pi.shows_the_card_and_sleeps());
    assert_eq!(pi.board.kernel().taken_lines, [7, 8, 17, 18, 24, 25].into());
}

#[test]
fn a_pulse_of_busy_that_is_over_before_the_look_still_counts() {
    let pi = Pi::with(SOLOMON);
    pi.board.kernel().lateness = Duration::from_millis(10);
    pi.run("check").exits(0);
}

#[test]
fn no_answer_is_invented_and_a_draw_needs_none() {
    for (has_3wire_mode, reason) in [(false, "cannot read"), (true, "MOSI")] {
        let pi = Pi::with(SOLOMON);
        // With this range, a temperature of zeros would bring a warning.
        pi.sandbox.write("warm.json", json!({ "extends": SOLOMON, "operating_celsius": [15, 35] }).to_string());
        pi.board.kernel().has_3wire_mode = has_3wire_mode;
        pi.board.kernel().has_one_way_buffer = has_3wire_mode;
        pi.run("read-otp").exits(6).says(reason);
        // A wire that should answer and does not is a fault, and a host that cannot read is none.
        pi.run("check").exits(if has_3wire_mode { 7 } else { 0 }).says(reason);
        assert_eq!(pi.run("draw card.png --panel warm.json --json").exits(0).json()["warnings"], json!([]));
        assert!(pi.shows_the_card_and_sleeps());
    }
}

#[test]
fn each_obstacle_is_named_with_its_remedy_and_no_line_is_taken() {
    let pi = Pi::with(SOLOMON);
    pi.run("clear --device /dev/spidev0.1").exits(4).says("/dev/spidev0.1").says("dtparam=spi=on");
    pi.run("clear --pins dc=D5").exits(2).says("GPIO");
    pi.run("clear --pins dc=GPIO99").exits(2).says("GPIO99");
    pi.board.kernel().held_line = Some(24);
    pi.run("clear").exits(4).says("GPIO24 of /dev/gpiochip4").says("`fan`").says("--wait");
    pi.board.kernel().may_open_node = false;
    pi.run("clear").exits(4).says("no permission to open /dev/spidev0.0").says("usermod");
    assert!(pi.board.kernel().taken_lines.is_empty());
}

#[test]
fn a_node_is_listed_and_is_used_only_when_named() {
    let mut pi = Pi::with(SOLOMON);
    pi.sandbox.environment.truncate(1);
    assert_eq!(pi.run("devices --json").exits(0).json()["spi_nodes"], json!(["/dev/spidev0.0"]));
    pi.run("clear --device no-such-bridge").exits(4).says("/dev/spidev0.0 is this board's own SPI");
    assert!(pi.board.kernel().taken_lines.is_empty());
}

#[test]
fn version_3_of_epd_toml_gives_the_board_and_its_lines() {
    let mut pi = Pi::with(SOLOMON);
    pi.sandbox.environment.clear();
    pi.sandbox.write("epd.toml", include_str!("../formats/epd-v3.toml"));
    pi.run("draw card.png --station hat").exits(0);
    assert!(pi.shows_the_card_and_sleeps());
    // An Inky board has no PWR line.
    assert_eq!(pi.board.kernel().taken_lines, [17, 24, 25].into());
    pi.run("draw card.png --device sim").exits(0);
}

#[test]
fn an_inky_needs_no_flag_and_its_eeprom_refuses_other_glass() {
    let mut pi = Pi::with(INKY);
    pi.sandbox.environment.clear();
    pi.board.kernel().drives_selects = false;
    // It is 250 by 122, with four inks, and of variant 23.
    pi.board.kernel().eeprom = Some([250, 0, 122, 0, 7, 12, 23]);
    pi.run("clear --panel 2in13-rbw").exits(2).says(INKY);
    assert!(pi.board.kernel().taken_lines.is_empty());
    pi.run("draw card.png").exits(0);
    assert!(pi.shows_the_card_and_sleeps());
    assert_eq!(pi.board.kernel().taken_lines, [8, 17, 22, 27].into());
    assert_eq!(pi.run("identify --json").exits(0).json()["panels"], json!([INKY]));
    pi.run("init --panel 2in13-rybw-jd79661").exits(0);
}

#[test]
fn with_no_eeprom_an_inky_panel_still_implies_its_board() {
    let pi = Pi::with(INKY);
    pi.run("draw card.png").exits(0);
    assert!(pi.shows_the_card_and_sleeps());
}

#[test]
fn a_board_that_is_no_pi_takes_only_lines_that_are_named_by_chip() {
    let mut pi = Pi::with(SOLOMON);
    pi.sandbox.environment.push(("STAND_IN_IS_NO_PI", "1".into()));
    pi.run("clear").exits(4).says("--pins dc=gpiochip");
    pi.run("draw card.png --pins dc=gpiochip4:25,res=gpiochip4:17,busy=gpiochip4:24").exits(0);
    assert!(pi.shows_the_card_and_sleeps());
    assert_eq!(pi.board.kernel().taken_lines, [17, 24, 25].into());
}

#[test]
fn a_pi_5s_boot_flash_is_refused() {
    Pi::with(SOLOMON).run("clear --device /dev/spidev10.0").exits(2).says("boot flash");
}

#[test]
fn an_il91874_gets_a_select_for_each_byte() {
    Pi::with_fault("2in7-rbw-il91874", "cs-each-byte").run("init").exits(0);
}

#[test]
fn pwr_falls_when_nothing_else_stops_the_panel() {
    let pi = Pi::with_fault(SOLOMON, "busy-sticks-on-refresh+no-reset-wire");
    pi.run("clear --timeout 0.3").exits(5).says("unplug");
    assert!(pi.board.kernel().low_lines.contains(&18));
}
