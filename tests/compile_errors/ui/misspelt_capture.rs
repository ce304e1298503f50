use monexp::monexp;

fn main() {
    let e = monexp!(bool: (a)_year);
    e.captures("a").unwrap().yaer.get();
}
