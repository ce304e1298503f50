//! The files that `grep` searches, in order. As in GNU grep, a link is followed only if it was named.

use super::glob::Glob;
use crate::args::Grep;
use crate::failure::Result;
use crate::input::bytes::{STANDARD_INPUT, unreadable};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

pub struct File {
    /// Standard input has none.
    pub path: Option<PathBuf>,
    /// What the output calls it, which need not be UTF-8.
    pub name: OsString,
    /// False if it was found in a folder.
    pub was_named: bool,
}

pub struct Files<'a> {
    args: &'a Grep,
    /// Each with whether it includes.
    globs: Vec<(Glob, bool)>,
    excluded_folders: Vec<Glob>,
}

impl<'a> Files<'a> {
    pub fn new(args: &'a Grep) -> Result<Self> {
        let globs = args.globs.0.iter().map(|(glob, includes)| Ok((Glob::new(glob)?, *includes)));
        let folders = args.exclude_dir.iter().map(|glob| Glob::new(glob.trim_end_matches('/')));
        Ok(Self {
            args,
            globs: globs.collect::<Result<_>>()?,
            excluded_folders: folders.collect::<Result<_>>()?,
        })
    }

    /// Whether there may be more than one.
    pub fn are_several(&self) -> bool {
        match &self.args.files[..] {
            [] => self.args.recursive,
            [only] => self.is_walked(only),
            _ => true,
        }
    }

    fn is_walked(&self, path: &Path) -> bool {
        self.args.recursive && path != "-" && path.is_dir()
    }

    /// The last glob that matches decides. If none does, a file is left out only if the first glob includes.
    fn is_wanted(&self, name: &Path) -> bool {
        let deciding =
            self.globs.iter().rfind(|(glob, _)| glob.matches_end_of(&name.to_string_lossy()));
        deciding.map_or_else(|| self.globs.first().is_none_or(|first| !first.1), |glob| glob.1)
    }

    fn is_excluded_folder(&self, name: &Path) -> bool {
        self.excluded_folders.iter().any(|glob| glob.matches_end_of(&name.to_string_lossy()))
    }

    pub fn each(&self) -> impl Iterator<Item = Result<File>> {
        let Grep { files, recursive, .. } = self.args;
        let implied = files.is_empty().then_some(Path::new(if *recursive { "." } else { "-" }));
        files.iter().map(PathBuf::as_path).chain(implied).flat_map(move |path| {
            let is_excluded = match path.is_dir() {
                true => implied.is_none() && self.is_excluded_folder(path),
                false => path.exists() && !self.is_wanted(path),
            };
            let is_entered = !is_excluded && self.is_walked(path);
            let itself = match path {
                _ if path == "-" => {
                    Some(File { path: None, name: STANDARD_INPUT.into(), was_named: true })
                }
                _ if is_excluded || is_entered => None,
                _ => Some(File { path: Some(path.into()), name: path.into(), was_named: true }),
            };
            let inside = is_entered.then(|| self.under(path, implied.unwrap_or(Path::new(""))));
            itself.map(Ok).into_iter().chain(inside.into_iter().flatten())
        })
    }

    /// The files under a `folder`, whose names are without that `prefix`.
    fn under<'p>(
        &'p self,
        folder: &Path,
        prefix: &'p Path,
    ) -> impl Iterator<Item = Result<File>> + use<'a, 'p> {
        let is_kept = |entry: &DirEntry| match (entry.file_type(), Path::new(entry.file_name())) {
            _ if entry.depth() == 0 => true,
            (kind, name) if kind.is_dir() => !self.is_excluded_folder(name),
            (kind, name) => kind.is_file() && self.is_wanted(name),
        };
        let entries = WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_kept);
        entries.filter_map(move |entry| match entry {
            Ok(entry) if !entry.file_type().is_file() => None,
            Ok(entry) => {
                let name = entry.path().strip_prefix(prefix).unwrap_or(entry.path()).into();
                Some(Ok(File { name, path: Some(entry.into_path()), was_named: false }))
            }
            Err(error) => {
                let name = error.path().map(|path| path.display().to_string()).unwrap_or_default();
                Some(Err(unreadable(&name, &error.into())))
            }
        })
    }
}
