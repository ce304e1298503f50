use monexp::operad::Operation;

fn main() {
    let d = monexp::derivative!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*), "aaa");
    let _: &Operation<u64, 4> = d.operation();
}
