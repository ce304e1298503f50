//! Every public item and stored form that the release `ede1d86` added.

mod building;
mod captures;
mod search;
mod stored;
mod syntax;
mod traits;
mod typed;
mod words;
