fn main() -> std::process::ExitCode {
    heatblocks::run_program()
}
