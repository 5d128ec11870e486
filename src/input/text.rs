//! The one place where a user's file becomes text.

use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::Fault;

/// Ten years of one-minute EPW rows are about 1 GiB.
const MAX_BYTES: u64 = 4 << 30;

pub fn load(file: &Path) -> Result<String, Fault> {
    let unreadable = |error: std::io::Error| Fault::whole(format!("cannot be read: {error}"));
    let metadata = std::fs::metadata(file).map_err(unreadable)?;
    if !metadata.is_file() {
        return Err(Fault::whole("is not a file"));
    }
    if metadata.len() > MAX_BYTES {
        return Err(Fault::whole(format!("has {} bytes, more than the limit of 4 GiB", metadata.len())));
    }
    // Reserving first turns a file that is larger than the memory into an error rather than an abort of the host.
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(metadata.len() as usize).map_err(|_| Fault::whole("does not fit into memory"))?;
    std::fs::File::open(file).and_then(|file| file.take(MAX_BYTES).read_to_end(&mut bytes)).map_err(unreadable)?;
    decode(bytes)
}

/// Takes UTF-8, UTF-16 and, failing those, Windows-1252. Every line of the result ends in a plain newline.
pub fn decode(bytes: Vec<u8>) -> Result<String, Fault> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\x1f\x8b") {
        return Err(Fault::whole("is a compressed archive or a spreadsheet; unpack it, or save it as CSV"));
    }
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    // UTF-16 with no mark shows by the zero halves of its first characters.
    let unmarked = match bytes[..] {
        [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    };
    let mut text = match marked.or(unmarked) {
        Some(encoding) => encoding.decode(&bytes).0.into_owned(),
        None => String::from_utf8(bytes).unwrap_or_else(|error| WINDOWS_1252.decode(error.as_bytes()).0.into_owned()),
    };
    // A DOS end-of-file mark, or padding.
    text.truncate(text.trim_end_matches(['\u{1a}', '\0']).len());
    if text.contains('\0') {
        return Err(Fault::whole("is not a text file"));
    }
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    }
    Ok(if text.starts_with('\u{feff}') { text.trim_start_matches('\u{feff}').to_owned() } else { text })
}
