//! Contexts: what each capture variable holds (the paper's Section 9).

use crate::prelude::*;
use crate::quoted::byte_string;
use alloc::collections::BTreeMap;

/// What each capture variable holds, in a derivative. It prints as `{x = "ab"}`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Context(BTreeMap<Arc<str>, Arc<[u8]>>);

impl Context {
    /// The context in which no variable is set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether no variable is set.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The word that `name` holds; text is in UTF-8.
    pub fn get(&self, name: &str) -> Option<&[u8]> {
        self.0.get(name).map(|word| &**word)
    }

    /// The variables that are set, by name.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &[u8])> {
        self.0.iter().map(|(name, word)| (&**name, &**word))
    }

    pub(crate) fn with(mut self, name: &Arc<str>, word: &Arc<[u8]>) -> Self {
        self.0.insert(name.clone(), word.clone());
        self
    }
}

impl fmt::Display for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry = |(name, word)| match str::from_utf8(word) {
            Ok(text) => format!("{name} = {}", Json(text)),
            Err(_) => format!("{name} = {}", byte_string(word)),
        };
        f.write_str("{")?;
        write_list(f, self.iter().map(entry), ", ")?;
        f.write_str("}")
    }
}
