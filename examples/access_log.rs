//! Reads a web server's log into structs, sums it up, and shows where each bad line goes wrong.
//!
//! It reads the file that the argument names, or else a few lines of its own.

use monexp::{Mismatch, Parse};
use std::collections::BTreeMap;
use std::net::IpAddr;
use std::process::ExitCode;

/// A line in the Common Log Format. What other formats add at its end is passed over.
#[derive(Parse)]
#[monexp(
    let word = Re(r"\S+");
    (#word)_client ' ' #word ' ' #word " [" #time "] \"" #method ' ' (#word)_path ' ' #word "\" "
    (#status & _{3}) ' ' (#bytes + '-') (' ' _*)?
)]
struct Request<'t> {
    client: IpAddr,
    time: Time,
    method: Method,
    path: &'t str,
    status: u16,
    bytes: Option<u64>,
}

#[derive(Parse)]
#[monexp(Re("[0-9]{2}/[A-Z][a-z]{2}/[0-9]{4}:") #hour ':' #minute Re(":[0-9]{2} [+-][0-9]{4}"))]
struct Time {
    hour: u8,
    minute: u8,
}

#[derive(Debug, Parse)]
enum Method {
    #[monexp("GET" + "HEAD" + "OPTIONS")]
    Read,
    #[monexp("POST" + "PUT" + "PATCH" + "DELETE")]
    Write,
}

const SAMPLE: &str = r#"192.0.2.7 - ann [10/Oct/2030:13:55:36 +0200] "GET /index.html HTTP/1.1" 200 2326
192.0.2.7 - ann [10/Oct/2030:13:55:41 +0200] "POST /basket HTTP/1.1" 503 -
192.0.2.9 - - [10/Oct/2030:13:56:02 +0200] "GOT /logo.png HTTP/1.1" 200 810
192.0.2.300 - - [10/Oct/2030:13:56:09 +0200] "GET / HTTP/1.1" 200 512
2001:db8::1 - - [10/Oct/2030:13:57:15 +0200] "GET /logo.png HTTP/2" 200 810 "-" "curl/9"
192.0.2.9 - - [10/Oct/2030:13:5"#;

/// So many bad lines are shown, and the others only counted.
const MOST_SHOWN: usize = 5;

fn show(number: usize, line: &str, mismatch: &Mismatch) {
    let column = line[..mismatch.offset()].chars().count();
    println!("line {number}, {mismatch}\n  {line}\n  {:column$}^", "");
}

/// Prints the report, and gives the number of bad lines.
fn report(log: &str) -> usize {
    let (mut bytes_by_client, mut bad) = (BTreeMap::<IpAddr, u128>::new(), 0);
    for (line, number) in log.trim_start_matches('\u{feff}').lines().zip(1..) {
        match Request::parse(line) {
            Ok(Request { client, time, method, path, status, bytes }) => {
                *bytes_by_client.entry(client).or_default() += u128::from(bytes.unwrap_or(0));
                if status >= 500 {
                    println!(
                        "{:02}:{:02} {method:?} of {path} failed with {status}",
                        time.hour, time.minute
                    );
                }
            }
            Err(mismatch) => {
                bad += 1;
                if bad <= MOST_SHOWN {
                    show(number, line, &mismatch);
                }
            }
        }
    }
    bytes_by_client.iter().for_each(|(client, bytes)| println!("{client}: {bytes} bytes"));
    println!("{bad} bad lines");
    bad
}

fn main() -> ExitCode {
    let Some(path) = std::env::args_os().nth(1) else {
        assert_eq!(report(SAMPLE), 3);
        return ExitCode::SUCCESS;
    };
    match std::fs::read(&path) {
        Ok(log) => {
            report(&String::from_utf8_lossy(&log));
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("cannot read {}: {error}", path.display());
            ExitCode::from(2)
        }
    }
}
