//! An FMU's library and its functions.

use std::error::Error;
use std::ffi::{c_char, c_int, c_uint, c_void};
use std::path::Path;

use libloading::Library;

use crate::fmi::{fmi2CallbackFunctions, fmi2Status};

type Component = *mut c_void;
type Text = *const c_char;

macro_rules! functions {
    ($($name:ident($($argument:ty),*) -> $result:ty;)*) => {
        /// A library need not have those that it never needs.
        #[allow(non_snake_case)]
        pub struct Functions {
            $(pub $name: Option<unsafe extern "C" fn($($argument),*) -> $result>,)*
            /// Only Windows must unload a library before it can delete it, and some crash when they are unloaded.
            #[cfg(windows)]
            _library: Library,
        }

        impl Functions {
            pub fn load(path: &Path) -> Result<Self, String> {
                let library = open(path).map_err(|error| error.source().unwrap_or(&error).to_string())?;
                #[cfg(not(windows))]
                let library = std::mem::ManuallyDrop::new(library);
                Ok(Self {
                    $($name: unsafe { library.get(stringify!($name).as_bytes()) }.ok().map(|symbol| *symbol),)*
                    #[cfg(windows)]
                    _library: library,
                })
            }
        }
    };
}

functions! {
    fmi2Instantiate(Text, c_int, Text, Text, *const fmi2CallbackFunctions, c_int, c_int) -> Component;
    fmi2FreeInstance(Component) -> ();
    fmi2SetDebugLogging(Component, c_int, usize, *const Text) -> fmi2Status;
    fmi2SetupExperiment(Component, c_int, f64, f64, c_int, f64) -> fmi2Status;
    fmi2EnterInitializationMode(Component) -> fmi2Status;
    fmi2ExitInitializationMode(Component) -> fmi2Status;
    fmi2Terminate(Component) -> fmi2Status;
    fmi2GetReal(Component, *const c_uint, usize, *mut f64) -> fmi2Status;
    fmi2GetInteger(Component, *const c_uint, usize, *mut c_int) -> fmi2Status;
    fmi2GetBoolean(Component, *const c_uint, usize, *mut c_int) -> fmi2Status;
    fmi2SetReal(Component, *const c_uint, usize, *const f64) -> fmi2Status;
    fmi2SetInteger(Component, *const c_uint, usize, *const c_int) -> fmi2Status;
    fmi2SetBoolean(Component, *const c_uint, usize, *const c_int) -> fmi2Status;
    fmi2SetString(Component, *const c_uint, usize, *const Text) -> fmi2Status;
    fmi2GetFMUstate(Component, *mut *mut c_void) -> fmi2Status;
    fmi2SetFMUstate(Component, *mut c_void) -> fmi2Status;
    fmi2FreeFMUstate(Component, *mut *mut c_void) -> fmi2Status;
    fmi2DoStep(Component, f64, f64, c_int) -> fmi2Status;
    fmi2GetStatus(Component, c_int, *mut fmi2Status) -> fmi2Status;
    fmi2GetBooleanStatus(Component, c_int, *mut c_int) -> fmi2Status;
}

/// A symbol that is missing is an error now, and no crash later.
#[cfg(unix)]
fn open(path: &Path) -> Result<Library, libloading::Error> {
    use libloading::os::unix::{Library, RTLD_LOCAL, RTLD_NOW};
    unsafe { Library::open(Some(path), RTLD_NOW | RTLD_LOCAL) }.map(Into::into)
}

/// The libraries that it needs may lie beside it.
#[cfg(windows)]
fn open(path: &Path) -> Result<Library, libloading::Error> {
    use libloading::os::windows::{LOAD_WITH_ALTERED_SEARCH_PATH, Library};
    unsafe {
        Library::load_with_flags(path.components().collect::<std::path::PathBuf>(), LOAD_WITH_ALTERED_SEARCH_PATH)
    }
    .map(Into::into)
}
