fn main() {
    monexp::derivative!(([4294967296]*>a)*, "aaa");
}
