//! A password policy as one table: every rule is checked in a single pass.

use monexp::{Monexp, monexp};

static STRONG: Monexp<bool> = monexp!(bool:
    _{12,64}
    & _* '0'..='9' _*
    & _* Re(r"\p{Uppercase}") _*
    & !(_* Re("(?i)password") _*)
);

fn by_hand(password: &str) -> bool {
    (12..=64).contains(&password.chars().count())
        && password.contains(|c: char| c.is_ascii_digit())
        && password.contains(char::is_uppercase)
        && !password.to_lowercase().contains("password")
}

fn main() {
    for password in
        ["Correct horse 9", "correct horse 9", "My PassWord 123", "Éléphant rosé 7", "Short 1"]
    {
        println!(
            "{password:<16} {}",
            if STRONG.is_match(password) { "accepted" } else { "refused" }
        );
        assert_eq!(STRONG.is_match(password), by_hand(password));
    }
}
