//! A text or a word in another script, letter for letter, so that a job keeps its answer and its statistics.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Script {
    Latin,
    Cyrillic,
    Han,
}

/// For `a` to `z`, and then `A` to `Z`.
const CYRILLIC: &str = "абцдефгхийклмнопщрстувшжызАБЦДЕФГХИЙКЛМНОПЩРСТУВШЖЫЗ";
const HAN: &str = "我那就这的吗么他是死杀在好不了想钱们有你一会要谁道快福尔摩斯夏洛克华生警察案件凶手证据伦敦街房间门窗信枪";

impl Script {
    pub fn spell(self, text: &str) -> String {
        let letters: Vec<char> = match self {
            Self::Latin => return text.into(),
            Self::Cyrillic => CYRILLIC.chars().collect(),
            Self::Han => HAN.chars().collect(),
        };
        let letter = |c: char| match c {
            'a'..='z' => letters[c as usize - 'a' as usize],
            'A'..='Z' => letters[26 + c as usize - 'A' as usize],
            _ => c,
        };
        text.chars().map(letter).collect()
    }
}
