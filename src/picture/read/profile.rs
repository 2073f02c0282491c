//! Embedded ICC profiles. One that is broken or does not suit the pixels is ignored, as browsers do.

use moxcms::{ColorProfile, DataColorSpace, Layout, TransformOptions};

/// Converts pixels of `channels` colour values each to sRGB, unless the profile changes nothing.
pub(super) struct ToSrgb {
    transform: std::sync::Arc<moxcms::Transform8BitExecutor>,
    channels: usize,
}

impl ToSrgb {
    pub fn new(profile: &[u8], channels: usize) -> Option<Self> {
        let profile = ColorProfile::new_from_slice(profile).ok()?;
        let layout = match (profile.color_space, channels) {
            (DataColorSpace::Gray, 1) => Layout::Gray,
            (DataColorSpace::Rgb, 3) => Layout::Rgb,
            // moxcms takes CMYK in the layout of four channels.
            (DataColorSpace::Cmyk, 4) => Layout::Rgba,
            _ => return None,
        };
        let transform =
            profile.create_transform_8bit(layout, &ColorProfile::new_srgb(), Layout::Rgb, TransformOptions::default());
        Some(Self { transform: transform.ok()?, channels }).filter(|conversion| !conversion.is_identity())
    }

    /// sRGB by another name would only round pure inks off.
    fn is_identity(&self) -> bool {
        let probes = [255, 0, 0, 40, 200, 60, 60, 40, 200, 128, 128, 128, 20, 20, 20];
        let mut converted = [0; 15];
        self.channels == 3
            && self.convert(&probes, &mut converted)
            && probes.iter().zip(converted).all(|(before, after)| before.abs_diff(after) <= 3)
    }

    /// Whether it could fill `rgb`.
    pub fn convert(&self, colours: &[u8], rgb: &mut [u8]) -> bool {
        self.transform.transform(colours, rgb).is_ok()
    }
}
