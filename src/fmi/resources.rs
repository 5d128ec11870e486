//! Finding an FMU's resources folder from whatever the host passes.

use std::path::PathBuf;

use percent_encoding::percent_decode_str;

/// Tries the URI, then the folder beside the library, which is in `binaries/<platform>`.
pub fn locate(uri: Option<&str>, library: impl FnOnce() -> Option<PathBuf>) -> Option<PathBuf> {
    let named = uri.into_iter().flat_map(|uri| readings(uri, cfg!(windows))).map(PathBuf::from);
    // Some hosts name the FMU's root.
    let mut candidates = named.flat_map(|folder| [folder.join("resources"), folder]);
    let beside_library = || Some(library()?.ancestors().nth(3)?.join("resources")).filter(|folder| folder.is_dir());
    candidates.find(|folder| folder.is_dir()).or_else(beside_library)
}

/// The paths that a URI may mean, likeliest first. Hosts differ in their slashes and in what they escape.
fn readings(uri: &str, windows: bool) -> Vec<String> {
    let Some((_, rest)) = uri.split_at_checked(5).filter(|(scheme, _)| scheme.eq_ignore_ascii_case("file:")) else {
        return if uri.is_empty() { Vec::new() } else { vec![uri.to_owned()] };
    };
    let rest = rest.strip_prefix("//localhost/").map_or(rest, |local| &rest[rest.len() - local.len() - 1..]);
    let path = rest.trim_start_matches('/');
    let slashes = rest.len() - path.len();
    let spellings = [percent_decode_str(path).decode_utf8_lossy().into_owned(), path.to_owned()];
    let complete = |path: String| match () {
        () if windows && path.as_bytes().get(1) == Some(&b':') => path,
        () if windows && (slashes == 2 || slashes > 3) => format!("//{path}"),
        () => format!("/{path}"),
    };
    spellings.map(complete).into()
}

#[cfg(test)]
mod tests {
    use super::readings;

    #[test]
    fn windows_uris_become_drive_and_network_paths() {
        for (uri, path) in [
            ("file:///C:/My%20FMUs/resources", "C:/My FMUs/resources"),
            ("file://C:/a", "C:/a"),
            ("file:/C%3A/a", "C:/a"),
            ("FILE://localhost/C:/a", "C:/a"),
            ("file://server/share", "//server/share"),
            ("file:////server/share", "//server/share"),
            (r"C:\a", r"C:\a"),
        ] {
            assert_eq!(readings(uri, true)[0], path);
        }
    }
}
