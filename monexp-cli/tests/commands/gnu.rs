//! `grep` beside GNU grep, on a folder with all sorts of files. Without version 3.5 or later of that, nothing is compared.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::process::{Command, Stdio};

fn has_gnu_grep() -> bool {
    let said =
        Command::new("grep").arg("--version").output().map(|done| done.stdout).unwrap_or_default();
    let version = String::from_utf8_lossy(&said).strip_prefix("grep (GNU grep) ").map(|rest| {
        Vec::from_iter(rest.split(['.', '\n']).map_while(|part| part.parse::<u32>().ok()))
    });
    version.is_some_and(|version| version >= vec![3, 5])
}

fn folder() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let files: [(&[u8], &[u8]); 12] = [
        (b"a.txt", b"foo 1\nx\nbar\n\nfoo foo\nfoo\n3\n4\n5\n6 \xc3\xa9 foo\nlast"),
        (b"b.rs", b"none\nhere\n"),
        (b"empty", b""),
        (b"-", b"foo in a dash\n"),
        (b"caf\xe9.txt", b"foo\n"),
        (b"image.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR foo\xff\0foo\nbar\xe2\x82"),
        (b"numbers.dat", b"\x01\0\0\0\x02\0\0\0\x03\0\0\0"),
        (b"src/c.rs", b"1\nfoo\n2\n"),
        (b"src/latin.txt", b"foo plain\nfoo caf\xe9\nfoo again\n"),
        (b"src/pack.zip", b"PK\x03\x04\x14\0\x08\0foo\xff\n"),
        (b"src/deep/[d].rs", b"foo\n"),
        (b"target/e.rs", b"foo\n"),
    ];
    for (name, bytes) in files {
        let path = folder.path().join(OsStr::from_bytes(name));
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }
    folder
}

/// The status, the lines of the output, and the notes of binary files, and whether anything else was said.
fn outcome(
    program: &[&str],
    line: &str,
    folder: &Path,
) -> (Option<i32>, Vec<String>, Vec<String>, bool) {
    let mut command = Command::new(program[0]);
    command
        .args(&program[1..])
        .args(line.split(' '))
        .env("LC_ALL", "C.UTF-8")
        .env_remove("GREP_COLORS");
    let done = command.current_dir(folder).stdin(Stdio::null()).output().unwrap();
    let mut lines = Vec::from_iter(
        done.stdout.split(|&byte| byte == b'\n').map(|line| line.escape_ascii().to_string()),
    );
    let said = String::from_utf8_lossy(&done.stderr);
    let (notes, errors): (Vec<_>, Vec<_>) =
        said.lines().partition(|line| line.ends_with("binary file matches"));
    let mut notes =
        Vec::from_iter(notes.iter().map(|note| note.split_once(": ").unwrap().1.to_owned()));
    // GNU grep takes the files of a folder in the system's order.
    if line.starts_with("-r") {
        lines.sort();
        notes.sort();
    }
    (done.status.code(), lines, notes, !errors.is_empty())
}

fn compare(lines: impl IntoIterator<Item = impl AsRef<str>>) {
    let (folder, has_peer) = (folder(), has_gnu_grep());
    for line in lines {
        let ours =
            outcome(&[env!("CARGO_BIN_EXE_monexp"), "grep", "-E"], line.as_ref(), folder.path());
        assert!(matches!(ours.0, Some(0..=2)), "{}", line.as_ref());
        if has_peer {
            assert_eq!(
                ours,
                outcome(&["grep", "-E"], line.as_ref(), folder.path()),
                "{}",
                line.as_ref()
            );
        }
    }
}

#[test]
fn each_pair_of_flags_agrees() {
    let flags = [
        "-A1", "-B2", "-C1", "-A0", "-m1", "-m3", "-m0", "-v", "-o", "-b", "-n", "-c", "-l", "-L",
        "-h", "-H", "-x", "-q", "-a", "-I",
    ];
    let pairs =
        (0..flags.len()).flat_map(|first| (first..flags.len()).map(move |second| (first, second)));
    compare(pairs.map(|(first, second)| {
        format!("{} {} fo+ a.txt b.rs image.png empty src/c.rs", flags[first], flags[second])
    }));
}

#[test]
fn context_counts_and_offsets_agree_together() {
    compare([
        "-nb -C1 foo a.txt",
        "-A3 -C1 -m2 -n foo a.txt",
        "-v -m2 -A2 -n foo a.txt",
        "-vo -C1 -nb foo a.txt",
        "-ob foo|é a.txt",
        "-aob foo|bar image.png",
        "-ab bar image.png",
        "-m -1 -c foo a.txt",
        "-B 999999999999 last a.txt",
        "-Hh -L -l foo a.txt b.rs",
        "-I -a -c foo image.png",
        "-i -i -n -n -m5 -m1 -E FOO a.txt",
    ]);
}

#[test]
fn folders_agree() {
    compare([
        "-r foo",
        "-r foo .",
        "-rl foo",
        "-rL foo",
        "-rc foo",
        "-rI foo",
        "-rIL foo",
        "-ra foo",
        "-rh foo src",
        "-ro fo+ src",
        "-r zebra",
        "-rl --include=*.rs foo",
        "-rl --exclude=*.rs --exclude=?.txt foo",
        "-rl --include=*.rs --exclude=c* foo",
        "-rl --exclude=c* --include=*.rs foo",
        "-rl --include=[!a-b].* --include=\\[* foo",
        "-rl --include=[[:punct:]]* foo",
        "-rl --include=[d foo",
        "-rl --exclude-dir=target --exclude-dir=d*/ foo",
        "-rl --exclude-dir=src foo src target",
        "-rl --exclude-dir=.* foo",
        "--exclude-dir=src foo src a.txt",
        "-l foo src/pack.zip a.txt",
        "-l --exclude=c.rs foo src/c.rs a.txt",
        "-l --include=src/*.rs foo src/c.rs a.txt",
    ]);
}

#[test]
fn files_that_cannot_be_read_agree() {
    compare([
        "foo missing a.txt",
        "-s foo missing a.txt",
        "-s foo src",
        "-qs foo missing a.txt",
        "-L foo missing b.rs",
        "foo numbers.dat",
    ]);
}
