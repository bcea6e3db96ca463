//! Ctrl-C.

/// From now on, an interrupt lets the files that are being written get their names, and then ends the process.
///
/// If that cannot be arranged, an interrupt still ends the process, and at worst leaves a hidden file.
#[cfg(unix)]
pub fn finish_writes_first() {
    use signal_hook::{
        consts::{SIGINT, SIGTERM},
        iterator::Signals,
        low_level::emulate_default_handler,
    };

    let Ok(mut signals) = Signals::new([SIGINT, SIGTERM]) else { return };
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            xgo_syntax::stop_writing();
            // A shell stops a loop only if the command has died of the signal itself.
            let _ = emulate_default_handler(signal);
        }
    });
}

/// The same on Windows, which has no signals.
#[cfg(windows)]
pub fn finish_writes_first() {
    const STATUS_CONTROL_C_EXIT: u32 = 0xC000_013A;
    let _ = ctrlc::set_handler(|| {
        xgo_syntax::stop_writing();
        std::process::exit(STATUS_CONTROL_C_EXIT.cast_signed());
    });
}

#[cfg(not(any(unix, windows)))]
pub fn finish_writes_first() {}
