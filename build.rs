//! Builds the library that goes inside the FMUs, so that the program can carry it and export with no compiler at hand.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if env::var_os("CARGO_FEATURE_CLI").is_none() {
        return;
    }
    for source in
        ["Cargo.toml", "Cargo.lock", "src/lib.rs", "src/blocks", "src/fmi", "src/input", "src/model", "src/physics"]
    {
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
    assert!(cargo.status().expect("cargo starts").success(), "the FMU library did not build");

    let file = match variable("CARGO_CFG_TARGET_OS").as_str() {
        "windows" => "heatblocks.dll",
        "macos" => "libheatblocks.dylib",
        _ => "libheatblocks.so",
    };
    fs::copy(build_folder.join(target).join("fmu").join(file), out.join("library")).expect("the FMU library was built");
}

fn compiler_flags() -> Vec<String> {
    let mut flags = Vec::new();
    // Keeps the builder's folders out of panic messages, and so out of the FMUs.
    if let Some(home) = env::var_os("CARGO_HOME").map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cargo"))) {
        let registries = fs::read_dir(home.join("registry").join("src")).into_iter().flatten().flatten();
        flags.extend(registries.map(|registry| format!("--remap-path-prefix={}=crates", registry.path().display())));
        flags.sort();
    }
    // Hosts then need no Visual C++ runtime.
    if env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|environment| environment == "msvc") {
        flags.push("-Ctarget-feature=+crt-static".to_owned());
    }
    flags
}
