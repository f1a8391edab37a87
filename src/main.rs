//! Arguments in, exit code out.

fn main() -> std::process::ExitCode {
    apery::run(std::env::args_os())
}
