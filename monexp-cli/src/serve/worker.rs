//! Each request is answered by a process of its own, so that its work can be ended.
//!
//! The limits count steps, and not all that the library does is a step. A thread cannot be stopped, but a
//! process can. The worker fills in a [`Draft`] part by part, and at the deadline it prints that as it stands
//! and exits. The server kills it sooner if the client leaves.

use super::job::{Draft, Question, TIME_LIMIT};
use super::{evaluate, sample, search};
use crate::failure::{Failure, Result};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Output, Stdio};
use std::sync::{Arc, mpsc};
use std::time::Duration;
use tokio::io::AsyncWriteExt;

/// A worker on a busy machine may take this much longer to start and to print.
const GRACE: Duration = Duration::from_secs(3);
/// As the main thread has, which is enough for the deepest expression that is allowed.
const STACK: usize = 8 << 20;

/// This program. Where the system has a name for it that outlives its file, that is used.
pub fn program() -> io::Result<PathBuf> {
    let running = Path::new("/proc/self/exe");
    if running.exists() { Ok(running.into()) } else { std::env::current_exe() }
}

/// The JSON that a worker answers. To drop this future ends the worker.
pub async fn ask(program: &Path, route: &str, query: &[u8]) -> io::Result<Vec<u8>> {
    let mut command = tokio::process::Command::new(program);
    command.args(["serve", "--worker", route]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut worker = command.kill_on_drop(true).spawn()?;
    let exchange = async {
        worker.stdin.take().expect("it was piped").write_all(query).await?;
        let Output { status, stdout, .. } = worker.wait_with_output().await?;
        if status.success() { Ok(stdout) } else { Err(io::Error::other(status.to_string())) }
    };
    tokio::time::timeout(TIME_LIMIT + GRACE, exchange).await?
}

/// Answers the query on standard input. The caller must then exit.
pub fn run(route: &str, out: &mut dyn Write) -> Result<()> {
    match route {
        evaluate::Query::ROUTE => answer::<evaluate::Query>(out),
        search::Query::ROUTE => answer::<search::Query>(out),
        sample::Query::ROUTE => answer::<sample::Query>(out),
        _ => Err(Failure::new(format!("the playground has no route `{route}`"))),
    }
}

fn answer<Q: Question>(out: &mut dyn Write) -> Result<()> {
    let query: Q = match serde_json::from_reader(io::stdin().lock()) {
        Ok(query) => query,
        // The client left while the query was being sent.
        Err(error) if error.is_eof() => return Ok(()),
        Err(error) => return Err(Failure::new(format!("bad query: {error}"))),
    };
    let (draft, (done, is_done)) = (Arc::new(Draft::new(Q::unanswered())), mpsc::channel());
    let shared = draft.clone();
    std::thread::Builder::new().stack_size(STACK).spawn(move || {
        query.answer(&shared);
        done.send(())
    })?;
    match is_done.recv_timeout(TIME_LIMIT) {
        Ok(()) | Err(mpsc::RecvTimeoutError::Timeout) => Ok(write!(out, "{}", draft.take())?),
        Err(mpsc::RecvTimeoutError::Disconnected) => Err(Failure::new("the worker failed")),
    }
}
