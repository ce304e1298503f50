//! The process's compiled expressions. A query's planner and all its partitions share one.
//!
//! An expression stays for as long as a plan that runs it does, however many that plan has. Besides those,
//! the few that were used last are kept.

use crate::rows::Compiled;
use crate::weights::Weights;
use datafusion_common::arrow::datatypes::{Field, FieldRef};
use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, Hash};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, OnceLock, PoisonError, Weak};

/// The expressions that are kept with no plan to use them.
const MOST_IDLE: usize = 64;
/// The calls that are remembered to be sound.
const MOST_CHECKED: usize = 1 << 16;

type Outcome = Result<Arc<dyn Compiled>, monexp::Error>;

#[derive(Default)]
struct Entry {
    outcome: Arc<OnceLock<Outcome>>,
    /// The result field of each call that has run it. A plan holds those, so they last as long as it does.
    users: Vec<Weak<Field>>,
    last_use: u64,
}

#[derive(Default)]
struct Contents {
    entries: HashMap<(&'static str, String), Entry>,
    uses: u64,
    /// Hashes of calls. Should two collide, a fault is only reported later, when its query runs.
    checked: HashSet<u64>,
}

#[derive(Default)]
pub struct Cache(Mutex<Contents>);

pub static CACHE: LazyLock<Cache> = LazyLock::new(Cache::default);

impl Cache {
    fn lock(&self) -> MutexGuard<'_, Contents> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The expression, which is kept for as long as `user` is. Compiling holds no lock, so only those who
    /// want the same expression wait for it.
    pub fn compiled(&self, weights: &Weights, text: &str, user: Option<&FieldRef>) -> Outcome {
        let outcome = self.lock().outcome(weights.name, text, user);
        outcome.get_or_init(|| (weights.compile)(text)).clone()
    }

    /// Runs `check` unless `call` has passed it before. A planner looks at each call many times, and would
    /// otherwise compile it for each.
    pub fn check_once<E>(
        &self,
        call: impl Hash,
        check: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        let hash = self.lock().checked.hasher().hash_one(call);
        if !self.lock().checked.contains(&hash) {
            check()?;
            let checked = &mut self.lock().checked;
            if checked.len() == MOST_CHECKED {
                checked.clear();
            }
            checked.insert(hash);
        }
        Ok(())
    }
}

impl Contents {
    fn outcome(
        &mut self,
        weights: &'static str,
        text: &str,
        user: Option<&FieldRef>,
    ) -> Arc<OnceLock<Outcome>> {
        let known = self.entries.len();
        self.uses += 1;
        let entry = self.entries.entry((weights, text.into())).or_default();
        entry.last_use = self.uses;
        entry.users.retain(|other| other.strong_count() > 0);
        let user = user.map(Arc::downgrade);
        entry.users.extend(user.filter(|user| !entry.users.iter().any(|other| other.ptr_eq(user))));
        let outcome = entry.outcome.clone();
        if self.entries.len() > known {
            self.drop_idle();
        }
        outcome
    }

    fn drop_idle(&mut self) {
        let is_idle = |entry: &Entry| entry.users.iter().all(|user| user.strong_count() == 0);
        let mut idle = Vec::from_iter(
            self.entries.values().filter(|entry| is_idle(entry)).map(|entry| entry.last_use),
        );
        idle.sort_unstable();
        if let Some(&last_dropped) = idle.iter().rev().nth(MOST_IDLE) {
            self.entries.retain(|_, entry| entry.last_use > last_dropped || !is_idle(entry));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::function::{Function, Kind};
    use datafusion::prelude::SessionContext;

    #[test]
    fn the_expressions_used_last_are_kept() {
        let (cache, nat) = (Cache::default(), Weights::named("nat").unwrap());
        let get = |count: usize| cache.compiled(nat, &format!("a{{{count}}}"), None).unwrap();
        let (busy, idle) = (get(0), get(1));
        for count in 2..=MOST_IDLE {
            get(count);
            assert!(Arc::ptr_eq(&busy, &get(0)));
        }
        assert!(!Arc::ptr_eq(&idle, &get(1)));
        assert_eq!(cache.lock().entries.len(), MOST_IDLE);
    }

    #[test]
    fn a_call_is_checked_until_it_passes() {
        let cache = Cache::default();
        assert_eq!(cache.check_once("call", || Err(1)), Err(1));
        assert_eq!(cache.check_once("call", || Ok::<(), u8>(())), Ok(()));
        assert_eq!(cache.check_once("call", || Err(2)), Ok(()));
    }

    #[tokio::test]
    async fn a_plan_keeps_all_its_expressions_and_then_lets_them_go() {
        let context = SessionContext::new();
        context.register_udf(Function::new(Kind::Weight).into());
        let calls = (0..3 * MOST_IDLE).map(|count| format!("monexp_weight(t, 'a{{{count}}}')"));
        let sql = format!(
            "SELECT {} FROM (VALUES ('a'), ('aa')) AS texts(t)",
            Vec::from_iter(calls).join(", ")
        );
        let plan = context.sql(&sql).await.unwrap().create_physical_plan().await.unwrap();
        let outcomes = || {
            let mut all =
                Vec::from_iter(CACHE.lock().entries.values().map(|entry| entry.outcome.clone()));
            all.sort_by_key(Arc::as_ptr);
            all
        };
        let run = || datafusion::physical_plan::collect(plan.clone(), context.task_ctx());
        run().await.unwrap();
        let first = outcomes();
        run().await.unwrap();
        assert_eq!(first.len(), 3 * MOST_IDLE);
        assert!(first.iter().map(Arc::as_ptr).eq(outcomes().iter().map(Arc::as_ptr)));

        drop(plan);
        CACHE.compiled(Weights::named("nat").unwrap(), "b", None).unwrap();
        assert_eq!(outcomes().len(), MOST_IDLE);
    }
}
