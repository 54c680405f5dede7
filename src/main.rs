//! The `immunopolis` binary.

fn main() -> std::process::ExitCode {
    immunopolis::run()
}
