//! Direct binary search.

use crate::frame::Ink;
use crate::picture::separate::Target;

pub(super) fn refine(_: &Target, _: &[Ink], inks: Vec<Ink>) -> Vec<Ink> {
    inks
}
