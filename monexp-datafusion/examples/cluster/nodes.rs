//! The three parts of a Ballista cluster, each with the functions registered.

use ballista::prelude::{SessionConfigExt, SessionContextExt};
use ballista_core::error::Result;
use ballista_core::utils::default_session_builder;
use ballista_executor::executor_process::{ExecutorProcessConfig, start_executor_process};
use ballista_scheduler::cluster::BallistaCluster;
use ballista_scheduler::config::SchedulerConfig;
use ballista_scheduler::scheduler_process::start_server;
use datafusion::execution::SessionState;
use datafusion::prelude::{SessionConfig, SessionContext};
use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Duration;

pub const LOCAL: IpAddr = IpAddr::V4(Ipv4Addr::LOCALHOST);

fn state(config: SessionConfig) -> datafusion::error::Result<SessionState> {
    let mut state = default_session_builder(config)?;
    monexp_datafusion::register(&mut state)?;
    Ok(state)
}

/// Ballista tells others the port that it was given, so that cannot be 0.
fn free_ports<const N: usize>(host: IpAddr) -> Result<[u16; N]> {
    let (mut ports, mut held) = ([0; N], Vec::new());
    for port in &mut ports {
        let listener = TcpListener::bind((host, 0))?;
        *port = listener.local_addr()?.port();
        held.push(listener);
    }
    Ok(ports)
}

/// Runs a scheduler, which listens at `address` only.
pub async fn scheduler(address: SocketAddr) -> Result<()> {
    let config = SchedulerConfig {
        bind_host: address.ip().to_string(),
        external_host: address.ip().to_string(),
        bind_port: address.port(),
        override_session_builder: Some(Arc::new(state)),
        ..SchedulerConfig::default()
    };
    start_server(BallistaCluster::new_from_config(&config).await?, address, Arc::new(config)).await
}

/// Runs an executor, which listens on two free ports of `host` only.
pub async fn executor(scheduler: SocketAddr, host: IpAddr) -> Result<()> {
    let ([port, grpc_port], state) =
        (free_ports(host)?, state(SessionConfig::new_with_ballista())?);
    let config = ExecutorProcessConfig {
        bind_host: host.to_string(),
        external_host: Some(host.to_string()),
        port,
        grpc_port,
        scheduler_host: scheduler.ip().to_string(),
        scheduler_port: scheduler.port(),
        override_function_registry: Some(Arc::new((&state).into())),
        ..ExecutorProcessConfig::default()
    };
    start_executor_process(Arc::new(config)).await
}

/// A context whose queries run on the cluster.
pub async fn client(scheduler: SocketAddr) -> Result<SessionContext> {
    let mut context = SessionContext::remote(&format!("df://{scheduler}")).await?;
    // Connecting replaces the functions of a state that is passed in, so they are added afterwards.
    monexp_datafusion::register(&mut context)?;
    Ok(context)
}

/// Runs `work` on a scheduler and an executor in this process, on 127.0.0.1.
pub async fn locally(work: impl AsyncFnOnce(SessionContext) -> Result<()>) -> Result<()> {
    let [port] = free_ports(LOCAL)?;
    let address = SocketAddr::new(LOCAL, port);
    let once_it_listens = async {
        while tokio::net::TcpStream::connect(address).await.is_err() {
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
        tokio::select! {
            stopped = executor(address, LOCAL) => stopped,
            done = async { work(client(address).await?).await } => done,
        }
    };
    tokio::select! {
        stopped = scheduler(address) => stopped,
        done = Box::pin(once_it_listens) => done,
    }
}
