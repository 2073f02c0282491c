//! The picture that a verb is given.

use std::cell::OnceCell;
use std::path::PathBuf;

use clap::Args;
use epd::{Panel, Picture, Refresh, Rendered, import};

use super::StyleOptions;

#[derive(Args)]
pub struct Input {
    /// PNG, JPEG, GIF, BMP, TIFF, WebP, PNM, QOI or SVG, or `-` for standard input; or a frame as .h, .c, .py, .bin or .xbm
    picture: PathBuf,
    #[command(flatten)]
    style: StyleOptions,
    /// Standard input can be read only once, however many panels there are.
    #[arg(skip)]
    opened: OnceCell<epd::Result<Picture>>,
}

impl Input {
    pub fn render(&self, panel: &Panel, refresh: Refresh) -> epd::Result<Rendered> {
        let surface = panel.surface_for_any_waveform(refresh)?;
        let style = self.style.style();
        let frame = import::is_frame_file(&self.picture).then(|| import::frame(&self.picture, panel, refresh));
        if let Some(Ok(frame)) = &frame {
            return Picture::from_frame(frame).render_with_warnings(&surface, &style);
        }
        // A picture is told by its content, whatever it is named.
        match (self.opened.get_or_init(|| Picture::open(&self.picture)), frame) {
            (Ok(picture), _) => picture.render_with_warnings(&surface, &style),
            (Err(_), Some(Err(not_a_frame))) => Err(not_a_frame),
            (Err(not_a_picture), _) => Err(not_a_picture.clone()),
        }
    }
}
