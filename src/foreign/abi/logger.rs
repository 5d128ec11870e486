//! The callback through which FMUs log.

use std::ffi::{CStr, CString, c_char, c_void};
use std::sync::Mutex;

use crate::fmi::{fmi2CallbackLogger, fmi2OK, fmi2Status};

/// Of one call. The last are kept, since they tell of a failure.
const MAX_MESSAGES: usize = 1000;

pub struct Message {
    pub is_warning: bool,
    pub text: String,
}

/// Not every FMU hands the host's pointer back. A process runs one system, whose FMUs are called in turn, so one list serves.
static MESSAGES: Mutex<Vec<Message>> = Mutex::new(Vec::new());

/// What was logged since it was last called.
pub fn take() -> Vec<Message> {
    MESSAGES.lock().map(|mut messages| std::mem::take(&mut *messages)).unwrap_or_default()
}

/// Rust cannot define a function with `...`. So this one names all the registers and stack slots that the first further
/// arguments can be in, and hands them to `snprintf` in the same places.
macro_rules! logger {
    ($($float:ident)*; $($register:ident)*; $($slot:ident)*) => {
        #[allow(clippy::too_many_arguments)]
        unsafe extern "C" fn log(
            _environment: *mut c_void, _instance: *const c_char, status: fmi2Status, _category: *const c_char,
            format: *const c_char, $($float: f64,)* $($register: usize,)* $($slot: usize,)*
        ) {
            unsafe {
                keep(status, format, |buffer, format| {
                    let (start, room, none) = (buffer.as_mut_ptr().cast(), buffer.len() - 1, c"".as_ptr());
                    // Apple's ARM processors pass all further arguments on the stack.
                    if cfg!(all(target_vendor = "apple", target_arch = "aarch64")) {
                        libc::snprintf(start, room, format, none, none, $($slot),*);
                    } else {
                        libc::snprintf(start, room, format, none, none, $($float,)* $($register,)* $($slot),*);
                    }
                });
            }
        }

        pub fn callback() -> fmi2CallbackLogger {
            unsafe { std::mem::transmute::<*const (), fmi2CallbackLogger>(log as *const ()) }
        }
    };
}
logger!(f0 f1 f2 f3 f4 f5 f6 f7; r0 r1 r2; s0 s1 s2 s3 s4 s5 s6 s7 s8 s9 s10 s11 s12 s13 s14 s15);

unsafe fn keep(status: fmi2Status, format: *const c_char, print: impl FnOnce(&mut [u8], *const c_char)) {
    if format.is_null() {
        return;
    }
    // The logger has two more fixed arguments than snprintf, which two empty strings stand in for.
    let format = CString::new([b"%s%s", unsafe { CStr::from_ptr(format) }.to_bytes()].concat()).unwrap_or_default();
    let mut buffer = [0; 2048];
    print(&mut buffer, format.as_ptr());
    let text = CStr::from_bytes_until_nul(&buffer).unwrap_or_default().to_string_lossy().replace(char::is_control, " ");
    if let Ok(mut messages) = MESSAGES.lock() {
        messages.truncate(MAX_MESSAGES - 1);
        messages.push(Message { is_warning: status != fmi2OK, text: text.trim().to_owned() });
    }
}
