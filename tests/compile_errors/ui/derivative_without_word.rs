fn main() {
    monexp::derivative!(a*b*);
}
