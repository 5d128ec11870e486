//! Zip files that depend on nothing but their contents.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

pub fn zip(entries: &[(String, Vec<u8>)]) -> anyhow::Result<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in entries {
        let packed_already = name.ends_with(".fmu") || name.ends_with(".png");
        let options = SimpleFileOptions::default()
            .compression_method(if packed_already { CompressionMethod::Stored } else { CompressionMethod::Deflated })
            .compression_level((!packed_already).then_some(9))
            .last_modified_time(DateTime::default())
            .system(System::Unix)
            .unix_permissions(if name.starts_with("binaries/") { 0o755 } else { 0o644 });
        archive.start_file(name, options)?;
        archive.write_all(contents)?;
    }
    Ok(archive.finish()?.into_inner())
}
