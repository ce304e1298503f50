//! The typed graded module.

use monexp::monad::{GradMod, Term, TypedGradMod};
use monexp::operad::{Arity, Counted, Member, Operation};
use monexp::{ErrorKind, derivative, graded};

fn arity<const N: usize>(value: &TypedGradMod<u64, u64, N>) -> usize
where
    Arity<N>: Counted,
{
    fn is_member(_: &impl Member<Weight = u64, Item = u64>) {}
    is_member(value);
    value.items().len()
}

#[test]
fn arities_add_up_in_the_types() {
    let pair = TypedGradMod::<u64, u64, 2>::new(Operation::plus(), [2, 3]);
    let square = |x| TypedGradMod::new(Operation::times(), [x, x]);
    let three: TypedGradMod<_, _, 3> =
        pair.bind(|&[x, y]| graded![square(x), TypedGradMod::pure(y)]);
    assert_eq!((arity(&three), three.map(|x| x + 1).evaluate(|&x| x)), (3, 13));
    let same: TypedGradMod<u64, u64, 2> =
        TypedGradMod::compose(Operation::plus(), graded![pair.clone(), TypedGradMod::zero()]);
    assert_eq!((same.evaluate(|&x| x), pair.to_string()), (5, "(+, (2, 3))".into()));
    let hidden = GradMod::from(three.clone());
    assert_eq!(TypedGradMod::try_from(hidden.clone()), Ok(three));
    assert_eq!(TypedGradMod::<_, _, 4>::try_from(hidden).unwrap_err().kind(), ErrorKind::Arity);
}

#[test]
fn a_derivative_is_taken_while_compiling() {
    let d: TypedGradMod<u64, Term<u64>, 5> =
        derivative!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*), "aaa");
    let operation: &Operation<u64, 5> = d.operation();
    assert_eq!(
        (operation.to_string(), d.evaluate(Term::null)),
        ("ExtDist∘(+, id, +∘(id, 3×))".into(), 3)
    );
    assert_eq!(derivative!(i64: [-2]*>(a b?), "a").evaluate(Term::null), -2);
}
