//! A logic analyser's capture of a 4-wire bus.

mod channels;
mod spi;
