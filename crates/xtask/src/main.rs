//! `cargo xtask`: everything about the project that is more than one `cargo` command.

mod android;
mod checks;
mod cross;
mod icon;
mod interface;
mod ios;
mod machine;
mod screenshots;
mod serve;
mod web;

use anyhow::Result;
use clap::Parser;

/// Builds, checks and photographs Immunopolis. Each task installs what it lacks, or says what to install.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    Test(checks::Arguments),
    Web(web::Arguments),
    Android(android::Arguments),
    Ios(ios::Arguments),
    Screenshots(screenshots::Arguments),
    /// Run every benchmark
    Bench,
}

fn main() -> std::process::ExitCode {
    let result = run(Task::parse()).inspect_err(|error| eprintln!("error: {error:#}"));
    u8::from(result.is_err()).into()
}

fn run(task: Task) -> Result<()> {
    match task {
        Task::Test(arguments) => checks::run(&arguments),
        Task::Web(arguments) => web::run(&arguments),
        Task::Android(arguments) => android::run(&arguments),
        Task::Ios(arguments) => ios::run(&arguments),
        Task::Screenshots(arguments) => screenshots::run(&arguments),
        Task::Bench => {
            // The frame benchmark counts draw calls, so it needs a window.
            let mut cargo = screenshots::on_a_display(machine::cargo("").get_program().as_ref())?;
            let arguments = "bench --workspace --exclude xtask --features harness,immunopolis-grammar/peers,immunopolis-city/peers --no-fail-fast --bench *";
            machine::run(cargo.args(arguments.split(' '))).and(checks::bench_the_browser())
        }
    }
}
