//! The picture that a verb is given.

use std::cell::OnceCell;
use std::io::{self, IsTerminal, Read};
use std::path::PathBuf;

use clap::Args;
use epd::import::{self, FoundFrame, FrameOptions};
use epd::{Error, ErrorKind, Panel, Picture, Refresh, Rendered, Result, Rotation, files};

use super::{StyleOptions, parsers};
use crate::printing::Output;

#[derive(Args)]
pub struct Input {
    /// PNG, JPEG, GIF, BMP, TIFF, WebP, PNM, QOI or SVG; a frame as .h, .c, .py, .bin or .xbm; or `-` for standard input
    picture: PathBuf,
    #[command(flatten)]
    style: StyleOptions,
    /// The width and height of a frame whose file does not give them
    #[arg(long, value_name = "WxH", value_parser = parsers::width_and_height)]
    frame_size: Option<[u32; 2]>,
    /// Standard input can be read only once, however many panels there are.
    #[arg(skip)]
    opened: OnceCell<Opened>,
}

struct Opened {
    picture: Result<Picture>,
    /// The start of standard input, which is all of it if it is a frame.
    piped: Option<Vec<u8>>,
}

/// The value of `--name`, which may be meant for a waveform's file.
#[derive(Clone, Copy)]
pub struct ArrayName<'a> {
    pub name: Option<&'a str>,
    pub is_shared: bool,
}

impl Input {
    /// Whether it may be source code, in which `--name` chooses.
    pub fn may_have_arrays(&self) -> bool {
        import::is_frame_file(&self.picture) || files::is_standard_stream(&self.picture)
    }

    /// `upright` takes the place of `--rotate auto`.
    pub fn render(
        &self,
        panel: &Panel,
        upright: Rotation,
        refresh: Refresh,
        array: ArrayName,
        output: Output,
    ) -> Result<Rendered> {
        let surface = panel.surface_for_any_waveform(refresh)?;
        let frame = self.frame(panel, refresh, array);
        // A frame of the panel's own size was turned when it was made.
        let is_turned = matches!(&frame, Some(Ok(FoundFrame { frame, .. })) if (frame.width(), frame.height()) == (panel.width(), panel.height()));
        let mut style = self.style.style();
        if style.rotation == Rotation::Auto && !is_turned {
            style.rotation = upright;
        }
        if let Some(Ok(found)) = &frame {
            self.say_guesses(found, output);
            return Picture::from_frame(&found.frame).render_with_warnings(&surface, &style);
        }
        // A picture is told by its content, whatever it is named.
        match (&self.opened().picture, frame) {
            (Ok(picture), _) => picture.render_with_warnings(&surface, &style),
            (Err(_), Some(Err(not_a_frame))) => Err(not_a_frame),
            (Err(not_a_picture), _) => Err(not_a_picture.clone()),
        }
    }

    fn opened(&self) -> &Opened {
        self.opened.get_or_init(|| {
            if !files::is_standard_stream(&self.picture) || io::stdin().is_terminal() {
                return Opened { picture: Picture::open(&self.picture), piped: None };
            }
            let name = files::input_name(&self.picture);
            let mut head = Vec::new();
            let picture = match io::stdin().take(import::LONGEST_FRAME_FILE + 1).read_to_end(&mut head) {
                Ok(_) => Picture::from_reader(&name, head.as_slice().chain(io::stdin())),
                Err(cause) => Err(Error::new(ErrorKind::Input, format!("{name}: {cause}"))),
            };
            Opened { piped: picture.is_err().then_some(head), picture }
        })
    }

    /// `None` if the input is not meant as a frame.
    fn frame(&self, panel: &Panel, refresh: Refresh, array: ArrayName) -> Option<Result<FoundFrame>> {
        let piped = if files::is_standard_stream(&self.picture) { Some(self.opened().piped.as_deref()?) } else { None };
        let read = |name: Option<&str>| {
            let mut options = FrameOptions::default();
            options.name = name.map(String::from);
            options.size = self.frame_size;
            match piped {
                Some(bytes) => import::frame_in(bytes, panel, refresh, &options)
                    .map_err(|error| error.prefixed(files::input_name(&self.picture))),
                None => import::frame_with(&self.picture, panel, refresh, &options),
            }
        };
        let found = self.may_have_arrays().then(|| read(array.name))?;
        let found = found.or_else(|error| {
            if array.is_shared && array.name.is_some() { read(None).map_err(|_| error) } else { Err(error) }
        });
        // Of a stream that shows no sign of being a frame, the picture's refusal says more.
        let is_meant = |bytes: &[u8]| {
            self.frame_size.is_some() || bytes.windows(2).any(|pair| pair.eq_ignore_ascii_case(b"0x") || pair == b"\\x")
        };
        (found.is_ok() || piped.is_none_or(is_meant)).then_some(found)
    }

    fn say_guesses(&self, found: &FoundFrame, output: Output) {
        let name = files::input_name(&self.picture);
        if found.is_size_guessed {
            let [width, height] = [found.frame.width(), found.frame.height()];
            output.note(format_args!(
                "{name}: it gives no size, and is taken for {width}x{height}; --frame-size gives another"
            ));
        }
        found.notes.iter().for_each(|note| output.note(format_args!("{name}: {note}")));
    }
}
