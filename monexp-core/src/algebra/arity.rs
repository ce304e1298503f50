//! The error for a call with the wrong number of arguments.

use crate::prelude::*;

pub(crate) fn check_arity(name: &str, takes: usize, or_more: bool, given: usize) -> Result<()> {
    if given == takes || (or_more && given > takes) {
        return Ok(());
    }
    let at_least = if or_more { "at least " } else { "" };
    let plural = if takes == 1 { "" } else { "s" };
    let were = if given == 1 { "was" } else { "were" };
    let message =
        format!("`{name}` takes {at_least}{takes} argument{plural}, but {given} {were} given");
    let help = if given < takes { "add the missing ones" } else { "remove the extra ones" };
    Err(Error::new(ErrorKind::Arity, message).with_help(help))
}
