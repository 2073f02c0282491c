//! Panels that we know of and do not drive.

use crate::text::pattern;

struct LeftOut {
    /// A pattern for its names, in lower case and without punctuation.
    names: &'static str,
    reason: &'static str,
}

const LEFT_OUT: [LeftOut; 6] = [
    LeftOut {
        names: "gde[wy]1248|gxepd21248|12in48",
        reason: "the 12.48-inch glass has four controllers, each with its own BUSY and chip select",
    },
    LeftOut {
        names: "it8951|gxepd2it[0-9]|ed060|ed078|es103|^(waveshare)?((6|7in8|9in7|10in3)inch(hd)?epaper|13in3inchepaperhat$)",
        reason: "it is driven through an IT8951 board, which has a protocol of its own",
    },
    LeftOut {
        names: "epd2in13(v1)?$|waveshare2in13v1|^waveshare1$|gxepd2213$|gde0213b1|ttgob1$|hinke0213g01|il3895",
        reason: "its controller, IL3895, needs a waveform from the host in a layout that epd does not have",
    },
    LeftOut {
        names: "epd1in54b(v1)?$|waveshare1in54bv1|gxepd2154c$|gdew0154z04|wft0000cz04|il0376",
        reason: "its controller, IL0376F, needs waveforms from the host in a layout that epd does not have",
    },
    LeftOut { names: "gdeq0583t31|p583010mf1", reason: "its only known sequence leaves a false temperature in force" },
    LeftOut { names: "gdeh0576t81", reason: "its controller has its own packing and way of forcing a temperature" },
];

/// Why the panel of this normalised name is left out, if it is.
pub fn reason(name: &str) -> Option<&'static str> {
    LEFT_OUT.iter().find(|panel| pattern(panel.names).is_match(name)).map(|panel| panel.reason)
}
