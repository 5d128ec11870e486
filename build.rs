//! Builds the library that goes inside the FMUs, so that the program can carry it and export with no compiler at hand.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var_os("CARGO_FEATURE_CLI").is_none() {
        return;
    }
    let modules = ["lib.rs", "blocks", "boundary", "direct", "fmi", "input", "model", "physics"]
        .map(|name| format!("src/{name}"));
    for source in modules.iter().map(String::as_str).chain(["Cargo.toml", "Cargo.lock"]) {
        println!("cargo::rerun-if-changed={source}");
    }
    let variable = |name: &str| env::var(name).unwrap_or_else(|_| panic!("Cargo sets {name}"));
    let (out, target) = (PathBuf::from(variable("OUT_DIR")), variable("TARGET"));
    // Naming one folder lets the builds for clippy, tests and release share the work.
    let build_folder = env::var_os("HEATBLOCKS_LIBRARY_TARGET_DIR").map_or(out.join("target"), PathBuf::from);

    let mut cargo = Command::new(variable("CARGO"));
    cargo.args([
        "rustc",
        "--lib",
        "--crate-type",
        "cdylib",
        "--profile",
        "fmu",
        "--no-default-features",
        "--target",
        &target,
    ]);
    cargo.arg("--target-dir").arg(&build_folder);
    // The outer build's lints, instrumentation and CPU tuning must not reach a library that is handed on.
    for inherited in ["RUSTC_WORKSPACE_WRAPPER", "RUSTFLAGS", "CARGO_FEATURE_CLI", "CARGO_FEATURE_DEFAULT"] {
        cargo.env_remove(inherited);
    }
    cargo.env("CARGO_BUILD_BUILD_DIR", &build_folder).env("CARGO_ENCODED_RUSTFLAGS", compiler_flags().join("\x1f"));
    // With a name of its own inside, a program that links to the library finds it wherever it is copied.
    let (file, naming) = match variable("CARGO_CFG_TARGET_OS").as_str() {
        "windows" => ("heatblocks.dll", None),
        "macos" => ("libheatblocks.dylib", Some("-Clink-arg=-Wl,-install_name,@rpath/libheatblocks.dylib")),
        _ => ("libheatblocks.so", Some("-Clink-arg=-Wl,-soname,libheatblocks.so")),
    };
    cargo.args(["--message-format=json-render-diagnostics", "--"]).args(naming);
    let built = cargo.stderr(Stdio::inherit()).output().expect("cargo starts");
    assert!(built.status.success(), "the FMU library did not build");

    let linked = linked_crates(&String::from_utf8_lossy(&built.stdout), &build_folder.join(&target));
    fs::write(out.join("licences"), licences(&linked)).expect("OUT_DIR can be written");
    fs::copy(build_folder.join(target).join("fmu").join(file), out.join("library")).expect("the FMU library was built");
}

/// The folders of the crates that were built for the target. Macros and build scripts are built elsewhere.
fn linked_crates(messages: &str, target_folder: &Path) -> BTreeSet<PathBuf> {
    let folder = |line: &str| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        let artifact = std::path::absolute(message["filenames"][0].as_str()?).ok()?;
        let is_linked = artifact.starts_with(std::path::absolute(target_folder).ok()?);
        Some(Path::new(message["manifest_path"].as_str()?).parent()?.to_owned()).filter(|_| is_linked)
    };
    messages.lines().filter_map(folder).collect()
}

/// Each distinct text once, under the crates that it belongs to.
fn licences(crates: &BTreeSet<PathBuf>) -> String {
    let mut owners: BTreeMap<String, Vec<String>> = BTreeMap::new();
    let mut list = String::new();
    for folder in crates {
        let manifest = fs::read_to_string(folder.join("Cargo.toml")).expect("a crate has a manifest");
        let field =
            |key: &str| manifest.lines().find_map(|line| line.strip_prefix(key)).unwrap_or_default().trim_matches('"');
        let name = format!("{} {}", field("name = "), field("version = "));
        list += &format!("{name}: {}\n", field("license = "));
        for file in fs::read_dir(folder).into_iter().flatten().flatten() {
            let file_name = file.file_name().to_string_lossy().to_uppercase();
            if ["LICEN", "UNLICEN", "COPYING", "COPYRIGHT", "NOTICE"].iter().any(|start| file_name.starts_with(start)) {
                let text = fs::read_to_string(file.path()).unwrap_or_default().replace("\r\n", "\n");
                owners.entry(text).or_default().push(name.clone());
            }
        }
    }
    assert!(crates.len() > 1, "cargo names the crates that it built");
    let texts = owners.iter().map(|(text, names)| format!("\n======== {}\n\n{text}", names.join(", ")));
    let lead =
        "The heatblocks library is built from these crates, and from Rust's standard library (MIT OR Apache-2.0).";
    format!("{lead}\nTheir licence texts follow.\n\n{list}{}", texts.collect::<String>())
}

fn compiler_flags() -> Vec<String> {
    let mut flags = Vec::new();
    // Keeps the builder's folders out of panic messages, and so out of the FMUs.
    if let Some(home) = env::var_os("CARGO_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cargo"))) {
        let registries = fs::read_dir(home.join("registry").join("src")).into_iter().flatten().flatten();
        flags.extend(registries.map(|registry| format!("--remap-path-prefix={}=crates", registry.path().display())));
        flags.sort();
    }
    // The steps ask for what they need inlined. Sparing the readers and builders saves a seventh of the size. `scripts/dist`
    // reads the flag from here.
    flags.push("-Cllvm-args=-inline-threshold=10 -inlinehint-threshold=60 -unroll-runtime=false".to_owned());
    // Hosts then need no Visual C++ runtime.
    if env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|environment| environment == "msvc") {
        flags.push("-Ctarget-feature=+crt-static".to_owned());
    }
    flags
}
