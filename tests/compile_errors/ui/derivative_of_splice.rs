fn main() {
    let e = monexp::monexp!(a*);
    monexp::derivative!(#e b, "a");
}
