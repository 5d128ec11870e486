//! The CRC-32 of zip files.

/// Its table is a sixteenth of those of faster crates, and every FMU carries it.
pub fn checksum(bytes: &[u8]) -> u32 {
    static CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);
    CRC.checksum(bytes)
}
