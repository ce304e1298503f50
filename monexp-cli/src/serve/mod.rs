//! `monexp serve`: the playground's page, and the guards around its API.

mod evaluate;
mod habits;
mod job;
mod sample;
mod search;
pub mod worker;

use crate::failure::{Failure, Result};
use axum::extract::{DefaultBodyLimit, FromRequest, Request, State};
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use job::Question;
use serde_json::json;
use std::io::Write;
use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;

const LARGEST_BODY: usize = 32 << 10;
/// Requests computed at once, and how long another waits for its turn.
const WORKERS: usize = 4;
const PATIENCE: Duration = Duration::from_secs(3);

/// How long the head of a request may take to arrive, and then its body.
const SENDING_TIME: Duration = Duration::from_secs(3);

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; \
    img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const SCRIPT: &str = "text/javascript; charset=utf-8";
const FILES: [(&str, &str, &str); 9] = [
    ("/", "text/html; charset=utf-8", include_str!("../../page/index.html")),
    ("/style.css", "text/css; charset=utf-8", include_str!("../../page/style.css")),
    ("/icon.svg", "image/svg+xml", include_str!("../../page/icon.svg")),
    ("/app.js", SCRIPT, include_str!("../../page/app.js")),
    ("/view.js", SCRIPT, include_str!("../../page/view.js")),
    ("/dom.js", SCRIPT, include_str!("../../page/dom.js")),
    ("/matches.js", SCRIPT, include_str!("../../page/matches.js")),
    ("/picture.js", SCRIPT, include_str!("../../page/picture.js")),
    ("/examples.js", SCRIPT, include_str!("../../page/examples.js")),
];

struct Workers {
    program: PathBuf,
    turns: Semaphore,
}

pub fn run(port: u16, out: &mut dyn Write) -> Result<()> {
    let cannot = |error| {
        Failure::new(format!("cannot serve on port {port}: {error}"))
            .help("`--port 0` picks a free port")
    };
    let program = worker::program().map_err(|error| {
        Failure::new(format!("cannot find this program, to start workers: {error}"))
    })?;
    let runtime =
        tokio::runtime::Builder::new_current_thread().enable_all().build().map_err(cannot)?;
    let listener =
        runtime.block_on(TcpListener::bind((Ipv4Addr::LOCALHOST, port))).map_err(cannot)?;
    writeln!(out, "http://{}/", listener.local_addr().map_err(cannot)?)?;
    out.flush()?;
    let file = |router: Router<_>, (path, kind, text)| {
        router.route(path, get(async move || ([(header::CONTENT_TYPE, kind)], text)))
    };
    let router = FILES
        .into_iter()
        .fold(Router::new(), file)
        .merge(api::<evaluate::Query>())
        .merge(api::<search::Query>())
        .merge(api::<sample::Query>())
        .fallback(async || refusal(StatusCode::NOT_FOUND, "there is no such page"))
        .layer(DefaultBodyLimit::max(LARGEST_BODY))
        .layer(middleware::from_fn(guard))
        .with_state(Arc::new(Workers { program, turns: Semaphore::new(WORKERS) }));
    runtime.block_on(serve(listener, router))
}

fn api<Q: Question>() -> Router<Arc<Workers>> {
    Router::new().route(&format!("/api/{}", Q::ROUTE), post(answer::<Q>))
}

/// As `axum::serve`, which would wait for the rest of a request's head for ever.
async fn serve(mut listener: TcpListener, router: Router) -> ! {
    let mut http = hyper::server::conn::http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(SENDING_TIME);
    loop {
        let (socket, _) = axum::serve::Listener::accept(&mut listener).await;
        tokio::spawn(
            http.serve_connection(TokioIo::new(socket), TowerToHyperService::new(router.clone())),
        );
    }
}

fn refusal(status: StatusCode, message: &str) -> Response {
    (status, Json(json!({ "error": { "kind": "request", "message": message } }))).into_response()
}

/// Refuses a foreign host name, which is how another site would reach this one by DNS rebinding.
/// Any port will do, so that a forwarded one works.
async fn guard(request: Request, next: Next) -> Response {
    let host =
        request.headers().get(header::HOST).and_then(|host| host.to_str().ok()).unwrap_or("");
    let name = host
        .rsplit_once(':')
        .filter(|(_, port)| port.parse::<u16>().is_ok())
        .map_or(host, |pair| pair.0);
    let mut response = match name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost") {
        true => next.run(request).await,
        false => refusal(StatusCode::FORBIDDEN, "the Host must be 127.0.0.1 or localhost"),
    };
    for (name, value) in [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (header::CACHE_CONTROL, "no-store"),
    ] {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

async fn answer<Q: Question>(State(workers): State<Arc<Workers>>, request: Request) -> Response {
    let body = Json::<Q>::from_request(request, &());
    let Ok(query) = tokio::time::timeout(SENDING_TIME, body).await else {
        return refusal(StatusCode::REQUEST_TIMEOUT, "the rest of the request did not come");
    };
    let query = match query {
        Ok(Json(query)) => query,
        Err(rejection) if rejection.status() == StatusCode::PAYLOAD_TOO_LARGE => {
            return refusal(
                rejection.status(),
                &format!("the request is too large: the limit is {LARGEST_BODY} bytes"),
            );
        }
        Err(rejection) => return refusal(rejection.status(), &rejection.body_text()),
    };
    if let Err(message) = query.check() {
        return refusal(StatusCode::UNPROCESSABLE_ENTITY, &message);
    }
    let query = json!(query).to_string();
    let Ok(Ok(_turn)) = tokio::time::timeout(PATIENCE, workers.turns.acquire()).await else {
        return refusal(StatusCode::SERVICE_UNAVAILABLE, "the playground is busy; try again");
    };
    // If the client hangs up, this future is dropped, which ends the worker and frees the turn.
    match worker::ask(&workers.program, Q::ROUTE, query.as_bytes()).await {
        Ok(answer) => ([(header::CONTENT_TYPE, "application/json")], answer).into_response(),
        Err(error) => refusal(
            StatusCode::INTERNAL_SERVER_ERROR,
            &format!("the playground's worker failed: {error}"),
        ),
    }
}
