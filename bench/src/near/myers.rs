//! Myers' bit-vector search as one would write it by hand, for a word of up to 64 bytes.

pub struct Myers {
    masks: [u64; 256],
    length: u64,
}

impl Myers {
    pub fn new(word: &str) -> Self {
        let mut masks = [0; 256];
        word.bytes().enumerate().for_each(|(row, byte)| masks[usize::from(byte)] |= 1 << row);
        Self { masks, length: word.len() as u64 }
    }

    /// The least cost of a match at each end.
    #[inline(always)]
    pub fn costs(&self, text: &str) -> impl Iterator<Item = u64> {
        let (mut rises, mut falls, mut cost, last) =
            (!0u64, 0u64, self.length, 1 << (self.length - 1));
        text.bytes().map(move |byte| {
            let matches = self.masks[usize::from(byte)];
            let vertical = matches | falls;
            let horizontal = ((matches & rises).wrapping_add(rises) ^ rises) | matches;
            let (rose, fell) = (falls | !(horizontal | rises), rises & horizontal);
            cost = cost + u64::from(rose & last != 0) - u64::from(fell & last != 0);
            (rises, falls) = (fell << 1 | !(vertical | rose << 1), rose << 1 & vertical);
            cost
        })
    }

    pub fn is_within(&self, text: &str, most: u64) -> bool {
        self.costs(text).any(|cost| cost <= most)
    }
}
