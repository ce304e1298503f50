//! The process's compiled expressions. A query's planner and all its partitions share one.

use crate::rows::Compiled;
use crate::weights::Weights;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

const CAPACITY: usize = 64;

type Outcome = Result<Arc<dyn Compiled>, monexp::Error>;

struct Entry {
    weights: &'static str,
    text: String,
    outcome: OnceLock<Outcome>,
}

/// The one used last comes first.
pub struct Cache(Mutex<VecDeque<Arc<Entry>>>);

pub static CACHE: Cache = Cache::new();

impl Cache {
    const fn new() -> Self {
        Self(Mutex::new(VecDeque::new()))
    }

    /// Compiling holds no lock, so only those who want the same expression wait for it.
    pub fn compiled(&self, weights: &Weights, text: &str) -> Outcome {
        self.entry(weights.name, text).outcome.get_or_init(|| (weights.compile)(text)).clone()
    }

    fn entry(&self, weights: &'static str, text: &str) -> Arc<Entry> {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = entries.iter().position(|entry| entry.weights == weights && entry.text == text);
        let new = || Arc::new(Entry { weights, text: text.into(), outcome: OnceLock::new() });
        let entry = known.and_then(|index| entries.remove(index)).unwrap_or_else(new);
        entries.push_front(entry.clone());
        entries.truncate(CAPACITY);
        entry
    }
}

#[test]
fn the_expressions_used_last_are_kept() {
    let (cache, nat) = (Cache::new(), Weights::named("nat").unwrap());
    let get = |count: usize| cache.compiled(nat, &format!("a{{{count}}}")).unwrap();
    let (busy, idle) = (get(0), get(1));
    for count in 2..=CAPACITY {
        get(count);
        assert!(Arc::ptr_eq(&busy, &get(0)));
    }
    assert!(!Arc::ptr_eq(&idle, &get(1)));
    assert_eq!(cache.0.lock().unwrap().len(), CAPACITY);
}
