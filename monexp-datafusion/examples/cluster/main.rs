//! A Ballista cluster that knows the functions. With no argument, all of it runs in this process.

mod nodes;

use datafusion::prelude::SessionContext;
use std::process::ExitCode;

const USAGE: &str = "\
usage: cluster scheduler IP:PORT
       cluster executor SCHEDULER_IP:PORT [OWN_IP]
       cluster query SCHEDULER_IP:PORT SQL...";

const SAMPLE: &str = r#"
    SELECT line, monexp_find(line, '"timeout"~', 'tropical', 1) AS found
    FROM (VALUES ('read timout'), ('all is well'), ('timeout, timeout')) AS logs(line)
    WHERE monexp_contains(line, '"timeout"~1', 'bool')"#;

async fn show(context: SessionContext, queries: &[&str]) -> ballista_core::error::Result<()> {
    for query in queries {
        context.sql(query).await?.show().await?;
    }
    Ok(())
}

async fn run() -> Result<(), Box<dyn std::error::Error>> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        [] => nodes::locally(async |context| show(context, &[SAMPLE]).await).await?,
        ["scheduler", address] => nodes::scheduler(address.parse()?).await?,
        ["executor", scheduler] => nodes::executor(scheduler.parse()?, nodes::LOCAL).await?,
        ["executor", scheduler, host] => nodes::executor(scheduler.parse()?, host.parse()?).await?,
        ["query", scheduler, ref queries @ ..] => {
            show(nodes::client(scheduler.parse()?).await?, queries).await?
        }
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

#[tokio::main]
async fn main() -> ExitCode {
    run()
        .await
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::from(2), |()| ExitCode::SUCCESS)
}
