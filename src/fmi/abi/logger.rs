//! Messages to the host.

use std::ffi::{CStr, CString};

use super::types::{
    fmi2CallbackFunctions, fmi2CallbackLogger, fmi2ComponentEnvironment, fmi2Error, fmi2Status, fmi2Warning,
};

/// Warnings and errors are logged whether or not debug logging is on; there are no other messages.
pub struct Logger {
    callback: fmi2CallbackLogger,
    environment: fmi2ComponentEnvironment,
    instance_name: CString,
}

impl Logger {
    /// Copies what it needs, since some hosts do not keep the structure alive.
    pub fn new(functions: Option<&fmi2CallbackFunctions>, instance_name: &str) -> Self {
        Self {
            callback: functions.and_then(|functions| functions.logger),
            environment: functions.map_or(std::ptr::null_mut(), |functions| functions.componentEnvironment),
            instance_name: CString::new(instance_name).unwrap_or_default(),
        }
    }

    pub fn warn(&self, message: &str) {
        self.log(fmi2Warning, c"logStatusWarning", message);
    }

    pub fn error(&self, function: &str, cause: &str) {
        self.log(fmi2Error, c"logStatusError", &format!("{function}: {cause}"));
    }

    fn log(&self, status: fmi2Status, category: &CStr, message: &str) {
        let Some(callback) = self.callback else { return };
        // The message is a printf format, in which FMI also gives # a meaning. Some hosts drop the arguments.
        let format = CString::new(message.replace('%', "%%").replace('#', "##").replace('\0', " ")).unwrap_or_default();
        unsafe { callback(self.environment, self.instance_name.as_ptr(), status, category.as_ptr(), format.as_ptr()) }
    }
}
