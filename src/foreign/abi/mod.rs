//! Calling another's FMU through its C functions. Whatever those do is beyond any check here: an FMU is a program.

mod functions;
mod logger;
mod slave;

pub use logger::Message;
pub use slave::Slave;
