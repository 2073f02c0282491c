//! The tables in which libraries keep the commands that set a panel up.

use std::time::Duration;

use crate::family::{self, FAMILIES};
use crate::step::Instruction;

/// How a library lays its rows out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    /// An opcode, a length and the data. `FF n` waits for BUSY and then n ms, and `FE` is the end.
    AdafruitEpd,
    /// A length that counts the opcode, the opcode and the data. Lengths from F0 are marks, and 0 is the end.
    BbEpaper,
    /// An opcode, a length of this many bytes and the data. The length's top bit adds a pause.
    CircuitPython { length_bytes: usize },
}

#[derive(Debug, PartialEq, Eq)]
pub enum TableRow {
    Send(Instruction),
    Pause(Duration),
    /// One of the marks that stand for a wait, a reset or some work of the library's own.
    Mark(u8),
    /// The mark that ends the table.
    End,
}

pub const WAIT_MARK: u8 = 0xFF;

impl TableFormat {
    pub const ALL: [Self; 4] = [
        Self::AdafruitEpd,
        Self::BbEpaper,
        Self::CircuitPython { length_bytes: 1 },
        Self::CircuitPython { length_bytes: 2 },
    ];

    /// The rows, if they use up the bytes. Only the zeros of an array that was declared too long may follow the end.
    pub fn rows(self, mut rest: &[u8]) -> Option<Vec<TableRow>> {
        let mut rows = Vec::new();
        while let Some(&first) = rest.split_off_first() {
            match (self, first) {
                (Self::AdafruitEpd, 0xFE) | (Self::BbEpaper, 0) => {
                    rows.push(TableRow::End);
                    return rest.iter().all(|&byte| byte == 0).then_some(rows);
                }
                (Self::AdafruitEpd, WAIT_MARK) => {
                    rows.extend([TableRow::Mark(first), pause((*rest.split_off_first()?).into())])
                }
                (Self::AdafruitEpd, opcode) => {
                    let length = usize::from(*rest.split_off_first()?);
                    rows.push(TableRow::Send(Instruction::new(opcode, rest.split_off(..length)?)));
                }
                (Self::BbEpaper, 0xF0..) => rows.push(TableRow::Mark(first)),
                (Self::BbEpaper, length) => {
                    let (&opcode, data) = rest.split_off(..usize::from(length))?.split_first()?;
                    rows.push(TableRow::Send(Instruction::new(opcode, data)));
                }
                (Self::CircuitPython { length_bytes }, opcode) => {
                    let (&high, low) = rest.split_off(..length_bytes)?.split_first()?;
                    let length =
                        low.iter().fold(usize::from(high & 0x7F), |length, &byte| length << 8 | usize::from(byte));
                    rows.push(TableRow::Send(Instruction::new(opcode, rest.split_off(..length)?)));
                    if high & 0x80 != 0 {
                        let millis = *rest.split_off_first()?;
                        rows.push(pause(if millis == 255 { 500 } else { millis.into() }));
                    }
                }
            }
        }
        Some(rows)
    }

    /// The commands among the [rows](Self::rows).
    pub fn commands(self, bytes: &[u8]) -> Option<Vec<Instruction>> {
        let command = |row| if let TableRow::Send(instruction) = row { Some(instruction) } else { None };
        Some(self.rows(bytes)?.into_iter().filter_map(command).collect())
    }
}

fn pause(millis: u64) -> TableRow {
    TableRow::Pause(Duration::from_millis(millis))
}

/// Whether most of some rows are one family's commands, with lengths that they take. Other bytes often divide into
/// rows by chance, and then make no such sense.
pub fn are_a_familys(commands: &[Instruction]) -> bool {
    FAMILIES.into_iter().any(|entry| {
        let driver = family::for_any(entry.family());
        let fits = |command: &&Instruction| {
            driver.takes(command.opcode).is_some_and(|takes| takes.contains(&command.data.len()))
        };
        let fitting = commands.iter().filter(fits).count();
        fitting >= 3 && 2 * fitting > commands.len()
    })
}
