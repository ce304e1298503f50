//! The `monexp` command.

mod args;
mod commands;
mod erased;
mod failure;
mod input;
mod matcher;
mod paint;
mod patterns;
mod serve;
mod source;
mod strands;
mod weights;

use failure::Failure;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let command = args::Cli::read().command;
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = commands::run(command, &mut out);
    // What was computed before an error is printed before it.
    let flushed = out.flush().map_err(Failure::Output);
    match outcome.and_then(|status| flushed.map(|()| status)) {
        Ok(status) => status,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            failure.report();
            ExitCode::from(2)
        }
    }
}
