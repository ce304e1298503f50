//! The output of a transducer: a string that shares its start with those that it was made from.
//!
//! Each symbol of a word appends to several outputs, and copying them would take quadratic time. So all but
//! the last few bytes lie in shared binary trees, one for each bit of the number of leaves, as in Okasaki's
//! random-access lists: a string of 13 leaves has trees of 8, 4 and 1. Two strings are cut at the same
//! offsets, so comparing them skips each tree that they share, or that was found equal before.

use crate::algebra::meter::Meter;
use crate::prelude::*;
use core::cmp::Ordering;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use once_cell::race::OnceBox;

/// The bytes in a leaf.
const LEAF: usize = 128;
/// The work of copying a byte, in passes over it.
const COPYING: usize = 24;

#[derive(Default)]
pub(super) struct Rope {
    /// The tallest first. `None` spares a short string an allocation.
    trees: Option<Arc<[Arc<RopeNode>]>>,
    /// Less than a leaf.
    tail: Vec<u8>,
    len: usize,
    /// The whole of a long string, once it has been asked for.
    flat: OnceBox<String>,
}

struct RopeNode {
    height: u8,
    /// Trees with the same name, other than [`UNNAMED`], hold the same bytes.
    name: AtomicUsize,
    content: Content,
}

enum Content {
    Leaf(Box<[u8]>),
    Halves([Arc<RopeNode>; 2]),
}

const UNNAMED: usize = usize::MAX;

impl RopeNode {
    fn new(height: u8, content: Content) -> Arc<Self> {
        Arc::new(Self { height, name: AtomicUsize::new(UNNAMED), content })
    }

    /// Compares two trees of one height, and remembers if they are equal.
    fn compare(&self, other: &Self) -> Ordering {
        static NAMES: AtomicUsize = AtomicUsize::new(0);
        let names = [self.name.load(Relaxed), other.name.load(Relaxed)];
        if core::ptr::eq(self, other) || names[0] == names[1] && names[0] != UNNAMED {
            return Ordering::Equal;
        }
        let order = match (&self.content, &other.content) {
            (Content::Halves([a, b]), Content::Halves([c, d])) => {
                a.compare(c).then_with(|| b.compare(d))
            }
            _ => self.first_leaf().cmp(other.first_leaf()),
        };
        if order.is_eq() {
            // Should the names run out, comparing only takes longer.
            let fresh = || {
                NAMES.fetch_update(Relaxed, Relaxed, |name| name.checked_add(1)).unwrap_or(UNNAMED)
            };
            let name =
                names.into_iter().filter(|&name| name != UNNAMED).min().unwrap_or_else(fresh);
            [self, other].into_iter().for_each(|tree| tree.name.store(name, Relaxed));
        }
        order
    }

    fn first_leaf(&self) -> &[u8] {
        match &self.content {
            Content::Leaf(bytes) => bytes,
            Content::Halves([first, _]) => first.first_leaf(),
        }
    }

    fn for_each_leaf(&self, visit: &mut dyn FnMut(&[u8])) {
        match &self.content {
            Content::Leaf(bytes) => visit(bytes),
            Content::Halves(halves) => halves.iter().for_each(|half| half.for_each_leaf(visit)),
        }
    }
}

impl Rope {
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    fn trees(&self) -> &[Arc<RopeNode>] {
        self.trees.as_deref().unwrap_or_default()
    }

    fn for_each_piece(&self, visit: &mut dyn FnMut(&[u8])) {
        self.trees().iter().for_each(|tree| tree.for_each_leaf(visit));
        visit(&self.tail);
    }

    pub fn as_str(&self) -> &str {
        if self.trees.is_none() {
            return str::from_utf8(&self.tail).expect("a rope is made of whole strings");
        }
        self.flat.get_or_init(|| {
            let mut bytes = Vec::with_capacity(self.len);
            self.for_each_piece(&mut |piece| bytes.extend_from_slice(piece));
            Box::new(String::from_utf8(bytes).expect("a rope is made of whole strings"))
        })
    }

    /// The two strings, one after the other. Only the second is copied, and not even that after an empty one.
    pub fn concat(&self, other: &Self, meter: &mut Meter) -> Self {
        if self.is_empty() {
            return other.clone();
        }
        meter.charge_pass(COPYING * other.len);
        let mut tail = Vec::with_capacity(LEAF.min(self.tail.len() + other.len));
        tail.extend_from_slice(&self.tail);
        let mut whole =
            Self { trees: self.trees.clone(), tail, len: self.len, flat: OnceBox::new() };
        other.for_each_piece(&mut |piece| whole.append(piece));
        whole
    }

    fn append(&mut self, mut bytes: &[u8]) {
        self.len += bytes.len();
        while let Some((first, rest)) = bytes.split_at_checked(LEAF - self.tail.len()) {
            self.tail.extend_from_slice(first);
            let leaf = core::mem::take(&mut self.tail);
            self.add_leaf(leaf.into());
            bytes = rest;
        }
        self.tail.extend_from_slice(bytes);
    }

    /// Trees of one height join, as a carry does in binary.
    fn add_leaf(&mut self, bytes: Box<[u8]>) {
        let (mut trees, mut last) = (self.trees().to_vec(), RopeNode::new(0, Content::Leaf(bytes)));
        while let Some(before) = trees.pop_if(|tree| tree.height == last.height) {
            last = RopeNode::new(last.height + 1, Content::Halves([before, last]));
        }
        trees.push(last);
        self.trees = Some(trees.into());
    }

    /// Compares the first bytes of `self` with all of `other`, which is no longer.
    fn compare_start(&self, other: &Self) -> Ordering {
        let (mut own, mut inside) = (self.trees().iter(), None);
        for theirs in other.trees() {
            let mut tree: &RopeNode =
                inside.take().or_else(|| own.next()).expect("it is no shorter");
            // Their later trees are lower still, so all lie in the half that follows.
            while let (Content::Halves([first, second]), true) =
                (&tree.content, tree.height > theirs.height)
            {
                (tree, inside) = (first, Some(second));
            }
            if let order @ (Ordering::Less | Ordering::Greater) = tree.compare(theirs) {
                return order;
            }
        }
        let next = inside.or_else(|| own.next()).map_or(&self.tail[..], |tree| tree.first_leaf());
        next[..other.tail.len()].cmp(&other.tail)
    }
}

impl From<&str> for Rope {
    fn from(text: &str) -> Self {
        let mut rope = Self::default();
        rope.append(text.as_bytes());
        rope
    }
}

impl Clone for Rope {
    fn clone(&self) -> Self {
        Self {
            trees: self.trees.clone(),
            tail: self.tail.clone(),
            len: self.len,
            flat: OnceBox::new(),
        }
    }
}

/// The order of `str`.
impl Ord for Rope {
    fn cmp(&self, other: &Self) -> Ordering {
        match self.len.cmp(&other.len) {
            Ordering::Less => other.cmp(self).reverse(),
            by_length => self.compare_start(other).then(by_length),
        }
    }
}

impl PartialOrd for Rope {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Rope {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.tail == other.tail && self.compare_start(other).is_eq()
    }
}

impl Eq for Rope {}

/// Of the first and the last bytes alone, which take no time to find.
impl Hash for Rope {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_usize(self.len);
        hasher.write(self.trees().first().map_or(&[], |tree| tree.first_leaf()));
        hasher.write(&self.tail);
    }
}

impl fmt::Debug for Rope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

#[test]
fn ropes_order_and_join_as_strings_do() {
    let lengths =
        [0, 1, LEAF - 1, LEAF, LEAF + 1, 2 * LEAF, 3 * LEAF + 5, 4 * LEAF, 7 * LEAF, 13 * LEAF + 1];
    let mut all = Vec::new();
    for (&first, &second) in lengths.iter().flat_map(|a| lengths.iter().map(move |b| (a, b))) {
        for middle in ["", "é", "A"] {
            let parts = ["a".repeat(first), middle.into(), "a".repeat(second)];
            let rope = parts.iter().fold(Rope::default(), |rope, part| {
                rope.concat(&Rope::from(&**part), &mut Meter::endless())
            });
            assert_eq!(rope.as_str(), parts.concat());
            all.push(rope);
        }
    }
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        assert_eq!((a.cmp(b), a == b), (a.as_str().cmp(b.as_str()), a.as_str() == b.as_str()));
    }
}
