//! Test data from a validator: records drawn uniformly among all the valid ones of a length.
//!
//! Run it with `--features rand`.

use monexp::{Error, monexp};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;

fn is_valid_by_hand(record: &str) -> bool {
    let [user, date, role] = record.split(',').collect::<Vec<_>>()[..] else { return false };
    let numbers: Vec<u32> = date.split('-').filter_map(|part| part.parse().ok()).collect();
    user.len() >= 3
        && user.bytes().all(|byte| byte.is_ascii_lowercase())
        && !user.contains("root")
        && matches!(numbers[..], [2000..=2099, 1..=12, 1..=28])
        && ["admin", "guest"].contains(&role)
}

fn main() -> Result<(), Error> {
    let valid = monexp!(bool:
        let user = ('a'..='z'){3,} & !(_* "root" _*);
        let date = Re("20[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])");
        #user ',' #date ',' ("admin" + "guest")
    );
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(7);
    for length in 20..=26 {
        let record = valid.sample(&mut rng, length..=length)?;
        println!("{record}");
        assert!(record.len() == length && is_valid_by_hand(&record));
    }
    Ok(())
}
