fn main() {
    monexp::derivative!((a*)_x b, "a");
}
