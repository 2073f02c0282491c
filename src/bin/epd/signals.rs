//! A signal asks the job to stop at its next safe point, and shows in the exit code.

use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use signal_hook::consts::{SIGINT, SIGTERM};

use crate::printing::Output;

/// Every signal that would end the process, and that does not come of a fault in it.
fn ending_signals() -> impl Iterator<Item = i32> {
    let mut signals = vec![SIGINT, SIGTERM];
    #[cfg(unix)]
    {
        use libc::{SIGABRT, SIGALRM, SIGHUP, SIGPROF, SIGQUIT, SIGUSR1, SIGUSR2, SIGVTALRM, SIGXCPU, SIGXFSZ};
        signals.extend([SIGHUP, SIGQUIT, SIGABRT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, SIGVTALRM, SIGPROF]);
    }
    #[cfg(target_os = "linux")]
    signals.extend([libc::SIGIO, libc::SIGPWR].into_iter().chain(libc::SIGRTMIN()..=libc::SIGRTMAX()));
    signals.retain(|&signal| !is_ignored(signal));
    signals.into_iter()
}

/// Holds back Ctrl-Z, which would stop the process with the high voltages on, and notes in `is_due` that it came.
#[cfg(unix)]
#[expect(unsafe_code, reason = "signal-hook cannot ignore a signal")]
fn hold_back_stops(is_due: Arc<AtomicBool>) -> io::Result<()> {
    // A job in the background gets these for using its terminal, and would get them again if they were only caught.
    for signal in [libc::SIGTTIN, libc::SIGTTOU] {
        // SAFETY: ignoring a signal runs no code of ours.
        unsafe { libc::signal(signal, libc::SIG_IGN) };
    }
    if is_ignored(libc::SIGTSTP) { Ok(()) } else { signal_hook::flag::register(libc::SIGTSTP, is_due).map(drop) }
}

#[cfg(not(unix))]
fn hold_back_stops(_: Arc<AtomicBool>) -> io::Result<()> {
    Ok(())
}

/// Whether whoever started us chose to ignore a signal, as `nohup` does.
#[cfg(unix)]
#[expect(unsafe_code, reason = "signal-hook cannot tell a signal's present action")]
fn is_ignored(signal: i32) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only writes to it.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &raw mut action) == 0 && action.sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: i32) -> bool {
    false
}

/// Whether a signal may still end the process at once: no job has begun, and no result is being printed.
static MAY_END_AT_ONCE: Mutex<bool> = Mutex::new(true);

/// From now on, a signal does not end the process by [`report_early_signal`].
pub fn defer() {
    *MAY_END_AT_ONCE.lock().unwrap_or_else(PoisonError::into_inner) = false;
}

/// Gives a script its JSON if a signal ends the run before any job, as while a picture is converted.
#[cfg(unix)]
pub fn report_early_signal(output: Output) -> io::Result<()> {
    use epd::{Error, ErrorKind};

    use crate::printing::Report;

    let mut signals = signal_hook::iterator::Signals::new(ending_signals())?;
    let watch = move || {
        let Some(signal) = signals.forever().next() else { return };
        let may_end = MAY_END_AT_ONCE.lock().unwrap_or_else(PoisonError::into_inner);
        if *may_end {
            let error = Error::new(ErrorKind::Interrupted, "interrupted before any panel was driven");
            let report = Report { signal: Some(signal as u8), ..Report::failed(error) };
            std::process::exit(output.finish(report).into());
        }
    };
    std::thread::Builder::new().spawn(watch).map(drop)
}

/// signal-hook cannot wait for a signal here, so one ends the process in the usual way.
#[cfg(not(unix))]
pub fn report_early_signal(_: Output) -> io::Result<()> {
    Ok(())
}

#[derive(Default)]
pub struct Signals {
    stop: Arc<AtomicBool>,
    number: Arc<AtomicUsize>,
    is_suspension_due: Arc<AtomicBool>,
}

impl Signals {
    /// Until this is called, a signal ends the process at once, which harms nothing.
    pub fn catch() -> io::Result<Self> {
        let signals = Self::default();
        hold_back_stops(signals.is_suspension_due.clone())?;
        for signal in ending_signals() {
            signal_hook::flag::register_usize(signal, signals.number.clone(), signal as usize)?;
            signal_hook::flag::register(signal, signals.stop())?;
        }
        defer();
        Ok(signals)
    }

    pub fn stop(&self) -> Arc<AtomicBool> {
        self.stop.clone()
    }

    /// Does what a Ctrl-Z during the jobs asked for. Every panel must be asleep by now.
    pub fn suspend_if_asked(&self) {
        #[cfg(unix)]
        if self.is_suspension_due.swap(false, Ordering::SeqCst) {
            signal_hook::low_level::emulate_default_handler(libc::SIGTSTP).ok();
        }
    }

    /// The last signal that came, if one did.
    pub fn received(&self) -> Option<u8> {
        Some(self.number.load(Ordering::SeqCst) as u8).filter(|&number| number != 0)
    }
}
