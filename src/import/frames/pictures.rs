//! Which of a file's arrays are pictures, and which two are the planes of one.

use std::ops::Range;

use crate::error::{Error, Parameter, Result};
use crate::import::code::Array;
use crate::text::{excerpt, fit_for_one_line};

/// A list of more would not be read.
const MOST_LISTED: usize = 200;

/// What a word of an array's name says that it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Black,
    Red,
    Yellow,
    /// Whichever of those two the glass has.
    Accent,
    LowBit,
    HighBit,
}

pub(super) struct Candidate<'a> {
    /// An array's name, or what those of two planes share.
    pub name: String,
    pub first: &'a Array,
    /// The second plane, and what it holds.
    pub second: Option<(&'a Array, Role)>,
    /// The lines from the end of the picture before it to the start of its bytes, counted from 0.
    pub heading: Range<usize>,
}

/// An array's name in lower case without the last word that gives a role, and that role.
fn without_role(name: &str) -> (String, Option<Role>) {
    let lower = name.to_lowercase();
    let mut words: Vec<_> = lower.split('_').collect();
    let role_of = |word: &str| match word {
        "black" | "b" | "bw" | "k" | "blk" => Some(Role::Black),
        "red" | "r" | "rw" => Some(Role::Red),
        "yellow" | "y" => Some(Role::Yellow),
        "ry" | "color" | "colour" => Some(Role::Accent),
        "low" => Some(Role::LowBit),
        "high" => Some(Role::HighBit),
        _ => None,
    };
    let role = words.iter().rposition(|word| role_of(word).is_some()).and_then(|at| role_of(words.remove(at)));
    (words.join("_"), role)
}

/// Two planes follow each other, in either order, and have one length and one name but for their roles.
pub(super) fn find(arrays: &[Array]) -> Vec<Candidate<'_>> {
    // image2cpp ends with an array of pointers to its pictures.
    let mut arrays = arrays.iter().filter(|array| !array.name.ends_with("allArray")).peekable();
    let mut pictures = Vec::new();
    let mut last_end = 0;
    while let Some(array) = arrays.next() {
        let mut picture = Candidate {
            name: array.name.clone(),
            first: array,
            second: None,
            heading: last_end.min(array.line - 1)..array.line + 1,
        };
        last_end = *array.lines.end();
        let (stem, role) = without_role(&array.name);
        if let Some(&next) = arrays.peek().filter(|next| next.length == array.length) {
            let (next_stem, next_role) = without_role(&next.name);
            let is_plane_after = |first: Option<Role>, second: Option<Role>| match (first, second) {
                (Some(Role::LowBit), Some(Role::HighBit))
                | (Some(Role::Black), Some(Role::Red | Role::Yellow | Role::Accent)) => second,
                _ => None,
            };
            let planes = is_plane_after(role, next_role)
                .map(|role| (array, next, role))
                .or(is_plane_after(next_role, role).map(|role| (next, array, role)));
            if let Some((first, second, role)) = planes.filter(|_| stem == next_stem) {
                picture = Candidate {
                    name: if stem.is_empty() { first.name.clone() } else { stem },
                    first,
                    second: Some((second, role)),
                    ..picture
                };
                last_end = *next.lines.end();
                arrays.next();
            }
        }
        pictures.push(picture);
    }
    pictures
}

/// The one picture of a file, or the one that `name` chooses.
pub(super) fn choose<'a, 'b>(pictures: &'a [Candidate<'b>], name: Option<&str>) -> Result<&'a Candidate<'b>> {
    let called = |is_same: fn(&str, &str) -> bool| -> Vec<_> {
        let is_called = |picture: &Candidate, name| {
            let mut planes = [picture.first].into_iter().chain(picture.second.map(|(second, _)| second));
            is_same(&picture.name, name)
                || planes.any(|plane| is_same(&plane.name, name) || plane.line.to_string() == name)
        };
        pictures.iter().filter(|picture| name.is_none_or(|name| is_called(picture, name))).collect()
    };
    let exact = called(|a, b| a == b);
    let problem = match (&if exact.is_empty() { called(str::eq_ignore_ascii_case) } else { exact }[..], name) {
        ([only], _) => return Ok(only),
        _ if pictures.is_empty() => return Err(Error::input("it holds no array of bytes")),
        ([], Some(name)) => format!("no picture is called {}", excerpt(name)),
        (several, _) => format!("{} arrays could be the picture", several.len()),
    };
    let describe =
        |picture: &Candidate| format!("\n  {} (line {})", fit_for_one_line(&picture.name), picture.first.line);
    let mut list: String = pictures.iter().take(MOST_LISTED).map(describe).collect();
    list.extend(
        pictures.len().checked_sub(MOST_LISTED).filter(|more| *more > 0).map(|more| format!("\n  and {more} more")),
    );
    Err(Error::input(format!("{problem}; it holds:{list}"))
        .with_hint("choose one by its name or its line")
        .about(Parameter::Name))
}
