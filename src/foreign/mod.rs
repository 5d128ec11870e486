//! Other people's FMUs, as blocks of a system.
//!
//! ```text
//! archive, model_description, units        what the file says
//! entries, ports, carried, twin, layout    its variables as a block's, in SI and with their meaning
//! abi, messages, running, block            its library, stepping
//! ```
//!
//! An FMU may have any number of variables, and a block has room for 255 signals. So only those that the system connects or
//! reads in formulas are *wired*, and pass through signals in every step. Other outputs are asked for when they are recorded.

#[allow(unsafe_code)]
mod abi;
mod archive;
mod block;
mod carried;
mod entries;
mod layout;
mod messages;
mod model_description;
mod ports;
mod running;
mod twin;
mod units;

pub use archive::Archive;
pub use block::{Foreign, TYPE};
pub use entries::{Access, Wishes};
pub use layout::{FILE, Layout};
pub use model_description::{Scalar, Type, Use};
pub use ports::StatedMember;
