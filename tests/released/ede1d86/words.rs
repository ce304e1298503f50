//! Questions about all words.

use monexp::automata::Class;
use monexp::{Tropical, monexp};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;

#[test]
fn words_are_summed_ranked_and_drawn() {
    let pin = monexp!(('0'..='9'){4} & !(_* "00" _*));
    assert_eq!(
        [pin.total_weight(), pin.weight_of_length(4), pin.weight_of_length(3)],
        [Ok(9720), Ok(9720), Ok(0)]
    );
    let rng: &mut dyn rand::Rng = &mut Xoshiro256PlusPlus::seed_from_u64(1);
    assert!(pin.is_match(&pin.sample(rng, ..).unwrap()) && pin.sample(rng, 0..4).is_err());
    let route = monexp!(Tropical over u8: ([2]*>a + [3]*>b){1,});
    assert_eq!(route.best_words(3).unwrap()[2], (b"aa".to_vec(), Tropical::new(4.0)));

    let mut typing = pin.stream();
    typing.feed("10").unwrap();
    let next: Vec<Class> = typing.next_symbols().unwrap();
    assert_eq!(Vec::from_iter(next.iter().flat_map(Class::char_ranges)), ['1'..='9']);
}
