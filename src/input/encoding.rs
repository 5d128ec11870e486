//! The encodings besides UTF-8. A general crate for them would bring the tables of East Asia into every FMU.

/// What the bytes from 0x80 to 0x9f stand for. All others are their own code points.
const WINDOWS_SIGNS: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

pub fn from_windows_1252(bytes: &[u8]) -> String {
    let sign = |byte: u8| WINDOWS_SIGNS.get(usize::from(byte.wrapping_sub(0x80))).copied();
    bytes.iter().map(|&byte| sign(byte).unwrap_or(char::from(byte))).collect()
}

/// Text that is not UTF-8 is taken as Windows-1252.
pub fn from_utf_8_or_windows(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| from_windows_1252(error.as_bytes()))
}

/// `None` unless a byte-order mark shows it, or the zero halves of its first characters. The mark stays.
pub fn from_utf_16(bytes: &[u8]) -> Option<String> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, 1..=255, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=255, 0, 1..=255, ..] => u16::from_be_bytes,
        _ => return None,
    };
    let (pairs, cut_off) = bytes.as_chunks();
    let letters =
        char::decode_utf16(pairs.iter().copied().map(unit)).map(Result::ok).chain(cut_off.iter().map(|_| None));
    Some(letters.map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

#[cfg(test)]
mod tests {
    use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

    #[test]
    fn they_agree_with_encoding_rs() {
        let all = Vec::from_iter(0..=255);
        assert_eq!(super::from_windows_1252(&all), WINDOWS_1252.decode(&all).0);
        for (encoding, mark) in [(UTF_16LE, [0xff, 0xfe]), (UTF_16BE, [0xfe, 0xff])] {
            let bytes = [&mark[..], &all, &[65]].concat();
            assert_eq!(super::from_utf_16(&bytes).unwrap(), encoding.decode_without_bom_handling(&bytes).0);
        }
    }
}
