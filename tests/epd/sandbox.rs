//! A folder that is home, state and working folder to the runs of one test.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use epd::{Frame, Ink, Panel, Refresh};
use image::RgbImage;
use serde_json::Value;
use tempfile::TempDir;

/// A simulator whose waits take no real time.
pub const SIM: &str = "sim:time=virtual";

const INKS: [Ink; 9] = {
    use Ink::{Black, Blue, DarkGrey, Green, LightGrey, Orange, Red, White, Yellow};
    [Black, DarkGrey, LightGrey, White, Red, Yellow, Green, Blue, Orange]
};

pub struct Sandbox {
    folder: TempDir,
    pub environment: Vec<(&'static str, String)>,
}

pub struct Outcome {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Runs a command to its end. The deadline only turns a hang into a failure.
    pub fn of(command: Command, stdin: &[u8]) -> Self {
        let output = assert_cmd::Command::from_std(command)
            .write_stdin(stdin)
            .timeout(Duration::from_secs(120))
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code().unwrap_or(-1), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(
            self.stdout.contains(words) || self.stderr.contains(words),
            "no {words:?} in {}{}",
            self.stdout,
            self.stderr
        );
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }

    /// Whether `--trace` showed anything on the wire.
    pub fn touched_the_panel(&self) -> bool {
        self.stderr.contains("trace:")
    }
}

impl Sandbox {
    pub fn bare() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), environment: Vec::new() }
    }

    /// With this panel on the simulator, and `card.png` to draw on it.
    pub fn with(panel: &str) -> Self {
        let environment = vec![("EPD_PANEL", panel.to_owned()), ("EPD_DEVICE", SIM.to_owned())];
        let sandbox = Self { environment, ..Self::bare() };
        sandbox.save_card(panel, Refresh::Full, 0);
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// `line` is split at spaces; `~` stands for a space inside a word.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_epd"));
        command.args(line.split(' ').map(|word| word.replace('~', " "))).current_dir(self.folder.path());
        command.envs(["EPD_PANEL", "EPD_DEVICE", "EPD_PINS", "EPD_BOARD", "EPD_BUS"].map(|name| (name, "")));
        command.env_remove("CLICOLOR_FORCE").env("EPD_STATE_DIR", self.path("state"));
        command.envs(["HOME", "XDG_CONFIG_HOME", "APPDATA"].map(|name| (name, self.path("home"))));
        command.envs(self.environment.clone());
        command
    }

    pub fn run(&self, line: &str) -> Outcome {
        Outcome::of(self.command(line), &[])
    }

    /// The JSON of a run that must succeed.
    #[track_caller]
    pub fn json(&self, line: &str) -> Value {
        self.run(&format!("{line} --json")).exits(0).json()
    }

    /// Saves `card.png`: every ink on offer, with no symmetry.
    pub fn save_card(&self, panel: &str, refresh: Refresh, seed: u32) -> Frame {
        let panel = Panel::find(panel).unwrap();
        let surface = panel.surface(refresh).unwrap();
        let inks = surface.inks();
        let card = Frame::from_fn(panel.width(), panel.height(), |x, y| {
            inks[(x * x / 50 + y / 3 + seed * (x / 9)) as usize % inks.len()]
        });
        RgbImage::from_fn(card.width(), card.height(), |x, y| at(&card, x, y).pure().0.into())
            .save(self.path("card.png"))
            .unwrap();
        card
    }

    /// What the simulator shows.
    pub fn glass(&self) -> Frame {
        load_frame(&self.path("state/sim.png"))
    }

    pub fn shows_the_card(&self) -> bool {
        self.glass() == load_frame(&self.path("card.png"))
    }

    /// The frame that `convert` makes of a file, with further options.
    #[track_caller]
    pub fn convert(&self, file_and_options: &str) -> Frame {
        self.run(&format!("convert {file_and_options} -o out.png")).exits(0);
        load_frame(&self.path("out.png"))
    }
}

pub fn at(frame: &Frame, x: u32, y: u32) -> Ink {
    frame.pixels()[(y * frame.width() + x) as usize]
}

/// The part of a frame that has this ink.
pub fn share(frame: &Frame, ink: Ink) -> f64 {
    frame.pixels().iter().filter(|&&found| found == ink).count() as f64 / frame.pixels().len() as f64
}

/// Reads a PNG that must hold only pure inks.
pub fn load_frame(path: &Path) -> Frame {
    let picture = image::open(path).unwrap().into_rgb8();
    Frame::from_fn(picture.width(), picture.height(), |x, y| {
        INKS.into_iter().find(|ink| ink.pure().0 == picture[(x, y)].0).unwrap()
    })
}
