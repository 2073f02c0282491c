//! A Raspberry Pi's kernel with a HAT on its header, and the simulator behind that.
//!
//! The simulator takes MPSSE commands, so each change of a line and each transfer is turned into some.

use std::collections::BTreeSet;
use std::io::{self, Read, Write};
use std::os::unix::net::{UnixListener, UnixStream};
use std::path::PathBuf;
use std::process::Command;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard};
use std::time::Duration;
use std::{fs, thread};

use epd::{Panel, Simulator};
use ftdi_embedded_hal::ftdi_mpsse::MpsseCmdExecutor;
use rustix::io::Errno;
use rustix::time::{ClockId, clock_gettime};
use tempfile::TempDir;

static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| super::compile("board"));

/// A HAT's lines.
#[derive(Clone, Copy)]
struct Hat {
    res: u32,
    busy: u32,
    dc: u32,
}

const WAVESHARE: Hat = Hat { res: 17, busy: 24, dc: 25 };
const INKY: Hat = Hat { res: 27, busy: 17, dc: 22 };
const CS: u32 = 8;
const CS2: u32 = 7;

/// The simulator's pins.
const SCL_PIN: u8 = 1 << 0;
const SDA_PIN: u8 = 1 << 1;
const CS_PIN: u8 = 1 << 3;
const CS2_PIN: u8 = 1 << 4;
const DC_PIN: u8 = 1 << 5;
const RES_PIN: u8 = 1 << 6;
const BUSY_PIN: u8 = 1 << 7;

const SPI_3WIRE: u32 = 0x10;
/// Less than the usual 4096, so that a program that does not read it fails.
const BUFFER_SIZE: usize = 2048;
const BUSY_POLL: Duration = Duration::from_micros(200);

pub struct Kernel {
    pub simulator: Simulator,
    pub objections: Vec<String>,
    pub has_3wire_mode: bool,
    /// Whether a level shifter keeps the panel's answers from MOSI, which then reads low.
    pub has_one_way_buffer: bool,
    pub may_open_node: bool,
    /// A line that another program holds.
    pub held_line: Option<u32>,
    /// How long the program loses the processor after each call that sets the panel to work.
    pub lateness: Duration,
    /// Whether the SPI controller has its chip selects, as it has not with dtoverlay=spi0-0cs.
    pub drives_selects: bool,
    pub eeprom: Option<[u8; 7]>,
    hat: Hat,
    pub taken_lines: BTreeSet<u32>,
    pub low_lines: BTreeSet<u32>,
    pub mode: u32,
    levels: u8,
    is_busy_high: bool,
    edges: Option<UnixStream>,
    edge_listener: UnixListener,
}

/// One call of `board.c`.
struct Call {
    code: u32,
    first: u32,
    second: u32,
    /// What is sent, or the room for what is received.
    data: Vec<u8>,
}

const OPEN_NODE: u32 = 0;
const SET_MODE: u32 = 1;
const SEND: u32 = 2;
const RECEIVE: u32 = 3;
const IS_HELD: u32 = 4;
const TAKE_LINE: u32 = 5;
const SET_LINE: u32 = 6;
const READ_EEPROM: u32 = 8;

pub struct Board {
    root: TempDir,
    kernel: Arc<Mutex<Kernel>>,
}

impl Board {
    pub fn new(panel: &Panel, options: &str) -> Self {
        let root = tempfile::tempdir().unwrap();
        for file in
            ["dev/spidev0.0", "dev/spidev10.0", "dev/gpiochip0", "dev/gpiochip4", "sys/module/spidev/parameters/bufsiz"]
        {
            let path = root.path().join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, format!("{BUFFER_SIZE}\n")).unwrap();
        }
        let kernel = Arc::new(Mutex::new(Kernel {
            simulator: Simulator::new(panel, options).unwrap(),
            objections: Vec::new(),
            has_3wire_mode: true,
            has_one_way_buffer: false,
            may_open_node: true,
            held_line: None,
            lateness: Duration::ZERO,
            drives_selects: true,
            eeprom: None,
            hat: if panel.board().is_some() { INKY } else { WAVESHARE },
            taken_lines: BTreeSet::new(),
            low_lines: BTreeSet::new(),
            mode: 0,
            levels: CS_PIN | CS2_PIN | RES_PIN,
            is_busy_high: false,
            edges: None,
            edge_listener: UnixListener::bind(root.path().join("edges")).unwrap(),
        }));
        let (calls, served) = (UnixListener::bind(root.path().join("calls")).unwrap(), kernel.clone());
        thread::spawn(move || calls.incoming().flatten().for_each(|socket| serve(socket, &served).unwrap_or(())));
        Self { root, kernel }
    }

    pub fn kernel(&self) -> MutexGuard<'_, Kernel> {
        self.kernel.lock().unwrap()
    }

    pub fn attach(&self, command: &mut Command) {
        command.env("LD_PRELOAD", &*LIBRARY).env("STAND_IN_ROOT", self.root.path());
    }
}

/// Serves one program until it ends.
fn serve(mut socket: UnixStream, kernel: &Mutex<Kernel>) -> io::Result<()> {
    loop {
        let mut call = read_call(&mut socket)?;
        let (result, lateness) = {
            let mut kernel = kernel.lock().unwrap();
            let result = kernel.answer(&mut call).unwrap_or_else(|errno| -errno.raw_os_error());
            let may_start_work = call.second == u32::from(call.code == SET_LINE)
                && (call.code == SEND || (call.code, call.first) == (SET_LINE, kernel.hat.res));
            (result, if may_start_work { kernel.lateness } else { Duration::ZERO })
        };
        for _ in 0..lateness.div_duration_f64(BUSY_POLL) as u32 {
            thread::sleep(BUSY_POLL);
            kernel.lock().unwrap().run(&[]);
        }
        socket.write_all(&result.to_ne_bytes())?;
        if matches!(call.code, RECEIVE | READ_EEPROM) && result > 0 {
            socket.write_all(&call.data)?;
        }
    }
}

fn read_call(socket: &mut UnixStream) -> io::Result<Call> {
    let mut header = [[0; 4]; 4];
    socket.read_exact(header.as_flattened_mut())?;
    let [code, first, second, length] = header.map(u32::from_ne_bytes);
    let mut data = vec![0; length as usize];
    if code == SEND {
        socket.read_exact(&mut data)?;
    }
    Ok(Call { code, first, second, data })
}

impl Kernel {
    fn answer(&mut self, call: &mut Call) -> Result<i32, Errno> {
        match call.code {
            OPEN_NODE if !self.may_open_node => return Err(Errno::ACCESS),
            OPEN_NODE => {}
            SET_MODE if call.first & SPI_3WIRE != 0 && !self.has_3wire_mode => return Err(Errno::INVAL),
            SET_MODE => self.mode = call.first,
            SEND | RECEIVE if call.data.len() > BUFFER_SIZE => return Err(Errno::MSGSIZE),
            SEND | RECEIVE => {
                self.transfer(call);
                return Ok(call.data.len() as i32);
            }
            READ_EEPROM => {
                call.data = self.eeprom.ok_or(Errno::REMOTEIO)?[..call.data.len()].into();
                return Ok(call.data.len() as i32);
            }
            IS_HELD if matches!(call.first, CS | CS2) => return Ok(self.drives_selects.into()),
            IS_HELD => return Ok((self.held_line == Some(call.first)).into()),
            TAKE_LINE if call.first == self.hat.busy => {
                self.taken_lines.insert(call.first);
                self.edges = Some(self.edge_listener.accept().unwrap().0);
            }
            TAKE_LINE | SET_LINE => {
                self.taken_lines.insert(call.first);
                if call.second == 0 {
                    self.low_lines.insert(call.first);
                } else {
                    self.low_lines.remove(&call.first);
                }
                let wires = [(self.hat.dc, DC_PIN), (self.hat.res, RES_PIN), (CS, CS_PIN), (CS2, CS2_PIN)];
                let pin = wires.iter().find(|(line, _)| *line == call.first).map_or(0, |&(_, pin)| pin);
                self.levels = if call.second == 0 { self.levels & !pin } else { self.levels | pin };
                self.run(&self.pins(true));
            }
            _ => {
                self.run(&[]);
                return Ok((call.first == self.hat.busy && self.is_busy_high).into());
            }
        }
        Ok(0)
    }

    /// `first` is the clock, and `second` says whether the chip select stays low afterwards.
    fn transfer(&mut self, call: &mut Call) {
        let is_read = call.code == RECEIVE;
        let [slow, slower] = (30_000_000_u32.div_ceil(call.first) as u16 - 1).to_le_bytes();
        let [few, many] = (call.data.len() as u16 - 1).to_le_bytes();
        let own_select = if self.drives_selects { CS_PIN } else { 0 };
        self.levels &= !own_select;
        let mut commands = vec![0x8A, 0x86, slow, slower];
        commands.extend(self.pins(!is_read || self.mode & SPI_3WIRE == 0));
        commands.extend([if is_read { 0x20 } else { 0x11 }, few, many]);
        commands.extend(if is_read { &[][..] } else { &call.data });
        if call.second == 0 {
            self.levels |= own_select;
            commands.extend(self.pins(true));
        }
        let replies = self.run(&commands);
        if is_read && !self.has_one_way_buffer && replies.len() == call.data.len() {
            call.data = replies;
        }
    }

    fn pins(&self, drives_sda: bool) -> [u8; 3] {
        [0x80, self.levels, SCL_PIN | CS_PIN | CS2_PIN | DC_PIN | RES_PIN | if drives_sda { SDA_PIN } else { 0 }]
    }

    /// Runs commands between two looks at BUSY, and gives what they read.
    fn run(&mut self, commands: &[u8]) -> Vec<u8> {
        const LOOK: u8 = 0x81;
        let outcome = self.simulator.send(&[&[LOOK], commands, &[LOOK]].concat());
        self.objections.extend(outcome.err().map(|objection| objection.to_string()));
        let replies = self.simulator.take_replies();
        let [before, read @ .., after] = &replies[..] else { return Vec::new() };
        for is_high in [before, after].map(|levels| levels & BUSY_PIN != 0) {
            if std::mem::replace(&mut self.is_busy_high, is_high) != is_high {
                self.report_edge(is_high);
            }
        }
        read.to_vec()
    }

    /// Writes a `gpio_v2_line_event`: its time, its kind, its line, and fields that nothing here reads.
    fn report_edge(&mut self, is_rising: bool) {
        let nanos = Duration::try_from(clock_gettime(ClockId::Monotonic)).unwrap().as_nanos() as u64;
        let kind: u32 = if is_rising { 1 } else { 2 };
        let event = [&nanos.to_ne_bytes()[..], &kind.to_ne_bytes(), &self.hat.busy.to_ne_bytes(), &[0; 32]].concat();
        // The program may have ended.
        self.edges.take_if(|socket| socket.write_all(&event).is_err());
    }
}
