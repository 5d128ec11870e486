//! The one place where a user's file becomes text.

use std::io::Read;
use std::path::Path;

use super::encoding::{from_utf_16, from_windows_1252};
use super::{Fault, quoted};

/// Ten years of one-minute EPW rows are about 1 GiB.
pub const MAX_BYTES: u64 = 4 << 30;
/// A year of one-second rows has 31.5 million.
pub const MAX_LINES: usize = 40_000_000;
/// What the readers need for a row, besides its text.
const BYTES_PER_LINE: usize = 160;
/// In the text of a workbook, each sheet begins with this and a line with its name.
pub const SHEET_MARK: &str = "\u{c}sheet ";
const ZIP_MARK: &[u8] = b"PK\x03\x04";

pub struct Decoded {
    /// Every line ends in a plain newline.
    pub text: String,
    /// Why its letters may be wrong.
    pub doubt: Option<Fault>,
}

/// Turns a lack of memory into an error, where using it would abort the host.
pub fn ensure_memory(bytes: usize) -> Result<(), Fault> {
    let mut room = Vec::<u8>::new();
    let outcome = room.try_reserve_exact(bytes);
    std::hint::black_box(&room);
    outcome.map_err(|_| Fault::whole(format!("does not fit into memory: reading it takes about {} MiB", bytes >> 20)))
}

fn bytes_of(file: &Path) -> Result<Vec<u8>, Fault> {
    let unreadable = |error: std::io::Error| Fault::whole(format!("cannot be read: {error}"));
    let metadata = std::fs::metadata(file).map_err(unreadable)?;
    if !metadata.is_file() {
        return Err(Fault::whole("is not a file"));
    }
    if metadata.len() > MAX_BYTES {
        return Err(Fault::whole(format!("has {} bytes, more than the limit of 4 GiB", metadata.len())));
    }
    ensure_memory(metadata.len() as usize)?;
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    std::fs::File::open(file).and_then(|file| file.take(MAX_BYTES).read_to_end(&mut bytes)).map_err(unreadable)?;
    Ok(bytes)
}

pub fn load(file: &Path) -> Result<Decoded, Fault> {
    decode(bytes_of(file)?)
}

/// What an FMU carries of a file: the end to add to its name, and its contents. The library reads no workbooks.
#[cfg(feature = "cli")]
pub fn for_packing(file: &Path) -> Result<(&'static str, Vec<u8>), Fault> {
    let bytes = bytes_of(file)?;
    Ok(if bytes.starts_with(ZIP_MARK) { (".txt", super::workbook::as_text(&bytes)?.into_bytes()) } else { ("", bytes) })
}

/// Takes UTF-8, UTF-16 and, failing those, Windows-1252.
pub fn decode(bytes: Vec<u8>) -> Result<Decoded, Fault> {
    #[cfg(feature = "cli")]
    let bytes = if bytes.starts_with(ZIP_MARK) { super::workbook::as_text(&bytes)?.into_bytes() } else { bytes };
    if [ZIP_MARK, b"\x1f\x8b", b"\xd0\xcf\x11\xe0"].iter().any(|mark| bytes.starts_with(mark)) {
        return Err(Fault::whole(
            "is a compressed archive or a spreadsheet; unpack it, or save it as CSV (the program reads and exports .xlsx)",
        ));
    }
    ensure_room_for_rows(&bytes)?;
    let is_marked = bytes.starts_with("\u{feff}".as_bytes());
    let (mut text, is_guessed) = match from_utf_16(&bytes) {
        Some(text) => (text, false),
        None => match String::from_utf8(bytes) {
            Ok(text) => (text, false),
            Err(error) if is_marked || is_mostly_utf8(error.as_bytes()) => {
                (String::from_utf8_lossy(error.as_bytes()).into_owned(), !is_marked)
            }
            Err(error) => (from_windows_1252(error.as_bytes()), true),
        },
    };
    // A DOS end-of-file mark, or padding.
    text.truncate(text.trim_end_matches(['\u{1a}', '\0']).len());
    if text.contains('\0') {
        return Err(Fault::whole("is not a text file"));
    }
    if text.contains('\r') {
        text = text.replace("\r\r\n", "\n");
        text = text.replace("\r\n", "\n");
        text = text.replace('\r', "\n");
    }
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    Ok(Decoded { doubt: is_guessed.then(|| foreign_letters(&text)).flatten(), text })
}

/// One stray byte must not spoil every other sign.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let signs: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().bytes().filter(|byte| *byte >= 0xc0).count()).sum();
    signs > 2 * bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>()
}

fn ensure_room_for_rows(bytes: &[u8]) -> Result<(), Fault> {
    let end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let lines = bytes.iter().filter(|byte| **byte == end).count();
    if lines > MAX_LINES {
        return Err(Fault::whole(format!(
            "does not fit into memory: it has {lines} lines, and the limit is 40 million"
        )));
    }
    // Decoding copies the text.
    ensure_memory(lines.saturating_mul(BYTES_PER_LINE).saturating_add(bytes.len()))
}

/// Western words seldom have three accents in a row or a sign in their midst. Those of other code pages do.
fn foreign_letters(text: &str) -> Option<Fault> {
    let is_garbled = |word: &&str| {
        let letters: Vec<_> = word.chars().take(100).collect();
        word.contains(char::REPLACEMENT_CHARACTER)
            || letters.windows(3).any(|three| {
                three.iter().all(|letter| !letter.is_ascii())
                    || ("¹³£¥¿¾¼".contains(three[1]) && three[0].is_alphabetic() && three[2].is_lowercase())
            })
    };
    text.lines().zip(1..).filter(|(line, _)| !line.is_ascii()).find_map(|(line, number)| {
        let word = quoted(line.split([' ', ',', ';', '\t', '"']).find(is_garbled)?);
        Some(Fault::at(number, format!("the file is not UTF-8, and this is read as {word}; save it as UTF-8")))
    })
}
