#[test]
fn case_22() { CASES[22].check(&monexp!(bool: (a+1){1,}{1,})); }
#[test]
fn case_23() { CASES[23].check(&monexp!(bool: (ab*)*)); }
#[test]
fn case_24() { CASES[24].check(&monexp!(bool: _* & a_*)); }
#[test]
fn case_25() { CASES[25].check(&monexp!(bool: _)); }
#[test]
fn case_26() { CASES[26].check(&monexp!(bool: _* '0'..='9' _* & _{12,} & !(_* "password" _*))); }
#[test]
fn case_35() { CASES[35].check(&monexp!(bool: ((Re("(a|a)b?"))* ("ab")*))); }
#[test]
fn case_37() { CASES[37].check(&monexp!(bool: (((a _) (Re("(a|a)b?") Re("[^a]+")))){1,3})); }
#[test]
fn case_49() { CASES[49].check(&monexp!(bool: (!(((b + a) ('a'..='b' + a)))))); }
#[test]
fn case_51() { CASES[51].check(&monexp!(bool: (((Re("[^a]+") + b))*){1,})); }
#[test]
fn case_63() { CASES[63].check(&monexp!(bool: ((Re("(a|a)b?"))*)?)); }
#[test]
fn case_65() { CASES[65].check(&monexp!(bool: ((((_*)*)* ((1 _*) + (a)?)) -> (((c + Re("[^a]+")) (!("ab"))) ((a + b) ("ab")*))))); }
#[test]
fn case_77() { CASES[77].check(&monexp!(bool: ((a* + 0) + (Re("[^a]+") + Re("[^a]+"))))); }
#[test]
fn case_79() { CASES[79].check(&monexp!(bool: ((0 -> 1)){2})); }
#[test]
fn case_91() { CASES[91].check(&monexp!(bool: ((a){1,3} -> (_ a)))); }
#[test]
fn case_93() { CASES[93].check(&monexp!(bool: (!(((_)<*[true]))))); }
#[test]
fn case_105() { CASES[105].check(&monexp!(bool: (!((1){2})))); }
#[test]
fn case_107() { CASES[107].check(&monexp!(bool: (((b* + a)){0,2}){0,2})); }
#[test]
fn case_119() { CASES[119].check(&monexp!(bool: ((((a a))* -> (([true]*>(b*)) ("ab" Re("[^a]+")))) + (([true]*>((a 'a'..='b'))) ((b* _*) (b){1,}))))); }
#[test]
fn case_121() { CASES[121].check(&monexp!(bool: ([true]*>((((Re("[^a]+") + b))* + ((("ab")*)<*[false])))))); }
#[test]
fn case_133() { CASES[133].check(&monexp!(bool: (((b* + Re("(a|a)b?")) + (Re("[^a]+"))*) -> ((b _*)){0,2}))); }
#[test]
fn case_135() { CASES[135].check(&monexp!(bool: ((1 a))*)); }
#[test]
fn case_147() { CASES[147].check(&monexp!(bool: (((((a*)* + (1 + Re("(a|a)b?"))) + ((a & 'a'..='b') (_ + Re("[^a]+")))))<*[true]))); }
#[test]
fn case_149() { CASES[149].check(&monexp!(bool: (([true]*>(((a Re("(a|a)b?")))*)) + ((("ab")* & (!(b))) + ((_* 'a'..='b') ("ab")*))))); }
#[test]
fn case_161() { CASES[161].check(&monexp!(bool: (((_)*)?){0,2})); }
#[test]
fn case_163() { CASES[163].check(&monexp!(bool: ((("ab" a*) ('a'..='b' -> a)) ((!(_*)))*))); }
#[test]
fn case_175() { CASES[175].check(&monexp!(bool: ((b* _*))*)); }
#[test]
fn case_177() { CASES[177].check(&monexp!(bool: (((((_ 'a'..='b') + (_*){1,3}) (((Re("[^a]+"))<*[false]) + (a)*)))<*[true]))); }
#[test]
fn case_189() { CASES[189].check(&monexp!(bool: (((1 _*))<*[true]))); }
#[test]
fn case_191() { CASES[191].check(&monexp!(bool: ((((1)<*[true])){1,} ((_* b*) + (Re("[^a]+") + b*))))); }
#[test]
fn case_203() { CASES[203].check(&monexp!(bool: ((((_*)* (1){1,}) -> ((b)*){1,}) + ((((_*)<*[true]) (_* + b)) (("ab" a)){0,2})))); }
#[test]
fn case_205() { CASES[205].check(&monexp!(bool: ((_* "ab") -> ("ab")*))); }
#[test]
fn case_217() { CASES[217].check(&monexp!(bool: (!((('a'..='b' a) + ("ab" Re("[^a]+"))))))); }
#[test]
fn case_219() { CASES[219].check(&monexp!(bool: ((c){2} + (c)*))); }
#[test]
fn case_231() { CASES[231].check(&monexp!(bool: ([true]*>(((_*)<*[true]))))); }
#[test]
fn case_233() { CASES[233].check(&monexp!(bool: ((("ab")* + (a* _*)) + (((1)<*[true]) (a)*)))); }
#[test]
fn case_259() { CASES[259].check(&monexp!(bool: ((a*)_x b $x)* c $x)); }
#[test]
fn case_260() { CASES[260].check(&monexp!(bool: ((a*)_x b $x)* c $x)); }
#[test]
fn case_261() { CASES[261].check(&monexp!(bool: ((a*)_x)* b $x)); }
#[test]
fn case_262() { CASES[262].check(&monexp!(bool: ((a)_x)? b $x)); }
#[test]
fn case_263() { CASES[263].check(&monexp!(bool: (a $x)_x)); }
#[test]
fn case_264() { CASES[264].check(&monexp!(bool: (a)_x ((b $x)_x)*)); }
#[test]
fn case_265() { CASES[265].check(&monexp!(bool: (_*)_x c (!($x)))); }
#[test]
fn case_268() { CASES[268].check(&monexp!(bool: (((((b*)_x) (0 0)))* ((((((_*)_x))_x))_y)))); }
#[test]
fn case_269() { CASES[269].check(&monexp!(bool: ([true]*>(((('a'..='b')_x) (!(b*))))))); }
#[test]
fn case_274() { CASES[274].check(&monexp!(bool: (((_)*)* + (((_ 1))_x)))); }
#[test]
fn case_275() { CASES[275].check(&monexp!(bool: ((((_*)*)_x))*)); }
#[test]
fn case_280() { CASES[280].check(&monexp!(bool: (((0 + Re("[^a]+")) + ('a'..='b' + 'a'..='b')) (((a)_x) + ((b*)_x))))); }
#[test]
fn case_281() { CASES[281].check(&monexp!(bool: ((((('a'..='b' b*)){0,2}){0,2})_x))); }
#[test]
fn case_286() { CASES[286].check(&monexp!(bool: ((b)* + (("ab")_x)))); }
#[test]
fn case_287() { CASES[287].check(&monexp!(bool: (((((_* + _))*)_y) (((((Re("(a|a)b?") & _))_x))_x)))); }
#[test]
fn case_292() { CASES[292].check(&monexp!(bool: (((b* Re("(a|a)b?")))_x))); }
#[test]
fn case_293() { CASES[293].check(&monexp!(bool: (((((a a*) + ($x + b)))<*[true]) ((((_)_y) + ((a*)_x)))*))); }
#[test]
fn case_298() { CASES[298].check(&monexp!(bool: ((((_){1,} ((_*)_y)))_x))); }
#[test]
fn case_299() { CASES[299].check(&monexp!(bool: ((((($x)_y))_x) + ((a + Re("[^a]+")) ((_)_x))))); }
#[test]
fn case_304() { CASES[304].check(&monexp!(bool: (((((0){1,3} (("ab")_x)))_y) + (((('a'..='b')*)_x) + (("ab" Re("(a|a)b?")) + (_* + "ab")))))); }
#[test]
fn case_305() { CASES[305].check(&monexp!(bool: (((((b*)_x))_x) + (((0){1,3})_x)))); }
#[test]
fn case_310() { CASES[310].check(&monexp!(bool: ((((((0)_x) + (Re("[^a]+") & c)) ((_* + a) + (1){1,3})))<*[true]))); }
#[test]
fn case_311() { CASES[311].check(&monexp!(bool: (((_* -> _*))_x))); }
#[test]
fn case_316() { CASES[316].check(&monexp!(bool: ((Re("[^a]+"))? + ((Re("[^a]+"))_x)))); }
#[test]
fn case_317() { CASES[317].check(&monexp!(bool: ((((b + _*) + (a + $y)) (("ab" & a*) ((b)_y))) + ((((Re("[^a]+") Re("[^a]+")))*)_y)))); }
#[test]
fn case_322() { CASES[322].check(&monexp!(bool: (((((('a'..='b')_y)){1,3})*)_y))); }
#[test]
fn case_323() { CASES[323].check(&monexp!(bool: (("ab" + 0) + ((Re("[^a]+"))_x)))); }
#[test]
fn case_328() { CASES[328].check(&monexp!(bool: (((((a*){2})_y))_x))); }
#[test]
fn case_329() { CASES[329].check(&monexp!(bool: ((($x + _*))_x))); }
#[test]
fn case_334() { CASES[334].check(&monexp!(bool: (((((a + 1) + (b _)))_x) + (((_* & c) + ([true]*>(a*))))?))); }
#[test]
fn case_335() { CASES[335].check(&monexp!(bool: ((c)* + (('a'..='b')_y)))); }
#[test]
fn random_bool_635600() {  random::<bool>(635600, &monexp!(bool: (([true]*>((([false]*>("ab")) . Min(a, Re("(?i)(A*|[語É])*"))))))*)); }
#[test]
fn random_bool_635601() { type Hidden = bool; random::<bool>(635601, &monexp!(Hidden: (((Not(Re("[^a]+")) . 'a'..='b'))* . And(Not(Spread('a'..='b', (_*))), (Max(a, 0))*, (Impl(Re("(a|a)b?"), (_*)) . ((a)<*[<bool as Model>::read("true")])))))); }
#[test]
fn random_bool_635602() {  random::<bool>(635602, &monexp!(bool: (((((_*))*)* + (('a'..='b' . Re("[^a]+"))){2,2}))*)); }
#[test]
fn random_bool_635603() { type Hidden = bool; random::<bool>(635603, &monexp!(Hidden: (((([<bool as Model>::read("true")]*>((_*))) . (((_*))<*[<bool as Model>::read("false")])) + ([<bool as Model>::read("true")]*>(('a'..='b' + 'a'..='b')))) . ((('é' . b) . (Re("(?i)(A*|[語É])*") . a)) . ((a . b))*)))); }
#[test]
fn random_bool_635604() {  random::<bool>(635604, &monexp!(bool: (((Impl(Re("(a|a)b?"), "ab"))* . (Max(b, 0) . ("ab" . 'a'..='b'))))*)); }
#[test]
fn random_bool_635605() { type Hidden = bool; random::<bool>(635605, &monexp!(Hidden: ([<bool as Model>::read("false")]*>(((And(1, _, 0) + 0 + ([<bool as Model>::read("false")]*>(a))) + (Spread((b*), Re("(a|a)b?")) + ((b)<*[<bool as Model>::read("true")]) + ([<bool as Model>::read("true")]*>(a)))))))); }
#[test]
fn random_bool_635606() {  random::<bool>(635606, &monexp!(bool: Impl((((a + "ab") + (0 + a) + (a + Re("(a|a)b?") + Re("[^a]+") + Re("(a|a)b?") + 'é' + 'é') + (0)* + (_)* + ((_*) . a)))*, (And(Spread(Re("(?i)(A*|[語É])*"), a), Max(0, b), ('é' + Re("[^a]+"))) . (Not('é') . ([false]*>((b*)))))))); }
#[test]
fn random_bool_635607() { type Hidden = bool; random::<bool>(635607, &monexp!(Hidden: ((And(("ab"){2,2}, a) . (Min(a, Re("(a|a)b?")))*) . ((('é')*)* . (('é' + Re("(a|a)b?")) . Impl((_*), 0)))))); }
#[test]
fn random_bool_635608() {  random::<bool>(635608, &monexp!(bool: ((And((_ + a), Min(Re("(?i)(A*|[語É])*"), _), ('é' + a)) . Max((Re("[^a]+") . "ab"), ((b*))*)) . (((a){1,} . ('é'){2,2})){2,}))); }
#[test]
fn random_bool_635609() { type Hidden = bool; random::<bool>(635609, &monexp!(Hidden: ((Impl(And(_, 1), And(b, Re("(?i)(A*|[語É])*"))) . (((a)<*[<bool as Model>::read("true")]) . ('a'..='b')*)))*)); }
#[test]
fn random_bool_635610() {  random::<bool>(635610, &monexp!(bool: (And(Min((Re("[^a]+") . 'a'..='b'), (Re("[^a]+"))*), (('é' + 1)){1,}, ([false]*>((b){2,}))) + ((((("ab")<*[true]))<*[true]) . (("ab" . a) + Spread(Re("(a|a)b?"), (b*))))))); }
#[test]
fn random_bool_635611() { type Hidden = bool; random::<bool>(635611, &monexp!(Hidden: Re("(?i)(A*|[語É])*"))); }
#[test]
fn random_bool_635612() {  random::<bool>(635612, &monexp!(bool: (_*))); }
#[test]
fn random_bool_635613() { type Hidden = bool; random::<bool>(635613, &monexp!(Hidden: ((((((("ab")<*[<bool as Model>::read("true")]))<*[<bool as Model>::read("true")]))<*[<bool as Model>::read("false")]) + (((0 . 0) + And(_, _, Re("[^a]+")) + (Re("(?i)(A*|[語É])*") + 0 + 'a'..='b' + b + _ + a) + Max(Re("(a|a)b?"), 1) + Not(a) + (Re("(a|a)b?") + _)) . Min(("ab")*, (Re("(a|a)b?")){1,3}))))); }
#[test]
fn random_bool_635614() {  random::<bool>(635614, &monexp!(bool: ((((((_)<*[true]))*)<*[false]) . (Min(Not(0), (a + 'é' + b + _ + "ab" + Re("(a|a)b?"))) . 0)))); }
#[test]
fn random_bool_635615() { type Hidden = bool; random::<bool>(635615, &monexp!(Hidden: (Impl((("ab")* + (b + a)), (Max(b, (b*)) + (_)*))){2,})); }
#[test]
fn case_0() { CASES[0].check(&monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*))); }
#[test]
fn case_1() { CASES[1].check(&monexp!(u64: ExtDist(a*.b*+b*.a*,b*.a*.b*,a*.b*.a*))); }
#[test]
fn case_2() { CASES[2].check(&monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*))); }
#[test]
fn case_3() { CASES[3].check(&monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*) c*)); }
#[test]
fn case_4() { CASES[4].check(&monexp!(u64: c* ExtDist(a*b* + b*a*, b*a*b*, a*b*a*))); }
#[test]
fn case_5() { CASES[5].check(&monexp!(u64: (ExtDist(a*b* + b*a*, b*a*b*, a*b*a*) c)*)); }
#[test]
fn case_6() { CASES[6].check(&monexp!(u64: a*a*)); }
#[test]
fn case_7() { CASES[7].check(&monexp!(u64: ab*)); }
#[test]
fn case_8() { CASES[8].check(&monexp!(u64: "ab"*)); }
#[test]
fn case_9() { CASES[9].check(&monexp!(u64: _*a_*)); }
#[test]
fn case_10() { CASES[10].check(&monexp!(u64: (a+b)._b)); }
#[test]
fn case_11() { CASES[11].check(&monexp!(u64: a.1.b+0.1+1.(c))); }
#[test]
fn case_12() { CASES[12].check(&monexp!(u64: if as | do)); }
#[test]
fn case_13() { CASES[13].check(&monexp!(u64: (1+a){0,2})); }
#[test]
fn case_14() { CASES[14].check(&monexp!(u64: let digit = '0'..='9'; #digit{2,3} "-"? #digit*)); }
#[test]
fn case_15() { CASES[15].check(&monexp!(u64: _* Re("(?i)a|a|é") _*)); }
#[test]
fn case_16() { CASES[16].check(&monexp!(u64: !(a) b)); }
#[test]
fn case_17() { CASES[17].check(&monexp!(u64: Spread(_*a_*, _*b_*))); }
#[test]
fn case_18() { CASES[18].check(&monexp!(u64: ([4294967296]*>a)* b + a* c)); }
#[test]
fn case_36() { CASES[36].check(&monexp!(u64: ExtDist(([2]*>(ExtDist(_, a*, _))), ((b){1,3})*, Min((Re("[^a]+") + "ab"), (a)*)))); }
#[test]
fn case_38() { CASES[38].check(&monexp!(u64: (ExtDist(_*, _, b) ((a)<*[3])))); }
#[test]
fn case_50() { CASES[50].check(&monexp!(u64: (!(((([3]*>(Re("(a|a)b?"))) (Re("(a|a)b?") b)) & ((_* _))*))))); }
#[test]
fn case_52() { CASES[52].check(&monexp!(u64: ((((Re("(a|a)b?") -> b*) ("ab" b)) + ExtDist((c 0), (c + b), (Re("(a|a)b?") + a))) ((!((a a))) + ((Re("[^a]+") b) + ((a)<*[3])))))); }
#[test]
fn case_64() { CASES[64].check(&monexp!(u64: (!(([2]*>(('a'..='b')*)))))); }
#[test]
fn case_66() { CASES[66].check(&monexp!(u64: ((([3]*>(b)) (b _*)) ExtDist((_* + b*), (1 0), (0)*)))); }
#[test]
fn case_78() { CASES[78].check(&monexp!(u64: ((1 c))*)); }
#[test]
fn case_80() { CASES[80].check(&monexp!(u64: ((((Re("[^a]+"))* + ("ab")*))<*[3]))); }
#[test]
fn case_92() { CASES[92].check(&monexp!(u64: ExtDist(((a*){0,2} -> (0 + b)), ((Re("[^a]+") c) (0)*), Min((_ + b), (0 Re("(a|a)b?")), (b a*))))); }
#[test]
fn case_94() { CASES[94].check(&monexp!(u64: ((('a'..='b' 'a'..='b') ([3]*>(0))) + (!(((Re("[^a]+"))<*[3])))))); }
#[test]
fn case_106() { CASES[106].check(&monexp!(u64: (((_)* (a)*) ([3]*>(((_*)<*[3])))))); }
#[test]
fn case_108() { CASES[108].check(&monexp!(u64: ([2]*>((("ab" a*)){0,2})))); }
#[test]
fn case_120() { CASES[120].check(&monexp!(u64: (('a'..='b' + Re("[^a]+")) (a* + b)))); }
#[test]
fn case_122() { CASES[122].check(&monexp!(u64: Spread((Re("[^a]+")){1,3}, (b){1,}, (c + 'a'..='b')))); }
#[test]
fn case_134() { CASES[134].check(&monexp!(u64: Max(([0]*>(1)), (b)*, (b b*)))); }
#[test]
fn case_136() { CASES[136].check(&monexp!(u64: ((Re("(a|a)b?") + a*) -> (Re("[^a]+") Re("[^a]+"))))); }
#[test]
fn case_148() { CASES[148].check(&monexp!(u64: ((a + a*) + (1 + Re("[^a]+"))))); }
#[test]
fn case_150() { CASES[150].check(&monexp!(u64: ((a* a))*)); }
#[test]
fn case_162() { CASES[162].check(&monexp!(u64: ((Min((!(b*)), (1 + c), (a)*) + Max((_ b*), (b* + a)))){0,2})); }
#[test]
fn case_164() { CASES[164].check(&monexp!(u64: (((a a*) & ([0]*>(Re("(a|a)b?")))) + Max((b* + 'a'..='b'), Max(_, a))))); }
#[test]
fn case_176() { CASES[176].check(&monexp!(u64: ExtMult(((!(0))){1,3}, ((a -> 0) + Min(Re("(a|a)b?"), b*))))); }
#[test]
fn case_178() { CASES[178].check(&monexp!(u64: ((("ab" b*))? Spread((Re("[^a]+") + a), (b* + _*))))); }
#[test]
fn case_190() { CASES[190].check(&monexp!(u64: (Max(_, 1) + ExtMult(b*, b)))); }
#[test]
fn case_192() { CASES[192].check(&monexp!(u64: ((("ab" + _*))<*[3]))); }
#[test]
fn case_204() { CASES[204].check(&monexp!(u64: (!(((!(a*)))*)))); }
#[test]
fn case_206() { CASES[206].check(&monexp!(u64: (Max(Spread(c, c, 1), Spread(c, b*, 0)))?)); }
#[test]
fn case_218() { CASES[218].check(&monexp!(u64: ((([3]*>(b)) + (("ab")<*[2])) (Max(b, b, c) + (_* + b))))); }
#[test]
fn case_220() { CASES[220].check(&monexp!(u64: (((a + _*) (_ + 'a'..='b'))){0,2})); }
#[test]
fn case_232() { CASES[232].check(&monexp!(u64: (((a){2} -> ([2]*>(c))))?)); }
#[test]
fn case_234() { CASES[234].check(&monexp!(u64: ExtDist((!(Max(Re("(a|a)b?"), a, 1))), (('a'..='b' a))*, Spread(([0]*>(_)), (b){2}, ("ab" b))))); }
#[test]
fn case_258() { CASES[258].check(&monexp!(u64: (a+a)*)); }
#[test]
fn case_266() { CASES[266].check(&monexp!(u64: _* (_{1,})_x $x _*)); }
#[test]
fn case_270() { CASES[270].check(&monexp!(u64: ((((a* + b) (0 + 1)))_x))); }
#[test]
fn case_276() { CASES[276].check(&monexp!(u64: (((([3]*>(("ab" Re("(a|a)b?")))))_x) (((ExtDist(b, _*, "ab"))_y) + ((0 -> b*) (c + $y)))))); }
#[test]
fn case_282() { CASES[282].check(&monexp!(u64: (([3]*>((b* + _))) ((("ab" b*))_x)))); }
#[test]
fn case_288() { CASES[288].check(&monexp!(u64: ((Spread(b, _*, "ab"))_y))); }
#[test]
fn case_294() { CASES[294].check(&monexp!(u64: ((((([2]*>(Re("[^a]+"))))*){2})_y))); }
#[test]
fn case_300() { CASES[300].check(&monexp!(u64: (((((('a'..='b')_y)){2})_x) + (((([0]*>(a*)))<*[2]) + ((0 'a'..='b'))*)))); }
#[test]
fn case_306() { CASES[306].check(&monexp!(u64: ((((((("ab")_x))_x) + (ExtMult('a'..='b', b*) (a)*)))_x))); }
#[test]
fn case_312() { CASES[312].check(&monexp!(u64: (((b*)_x) + ('a'..='b'){0,2}))); }
#[test]
fn case_318() { CASES[318].check(&monexp!(u64: (((((1 + 'a'..='b'))_x) ((Spread(_*, b*))_y)) + (([3]*>((a* 0))) + ((a* + c) + (($x)_y)))))); }
#[test]
fn case_324() { CASES[324].check(&monexp!(u64: (((((_)_y))*)_y))); }
#[test]
fn case_330() { CASES[330].check(&monexp!(u64: (((((("ab" + b))<*[3]))*)_x))); }
#[test]
fn case_336() { CASES[336].check(&monexp!(u64: ((((b*)_x) + Min(Re("(a|a)b?"), _*)) + (((a "ab"))<*[3])))); }
#[test]
fn random_nat_1595001() { type Hidden = u64; random::<u64>(1595001, &monexp!(Hidden: (Max("ab", Spread(((b*) . (_*)), ('a'..='b')*)) + ([<u64 as Model>::read("0")]*>(And(ExtMult(a, Re("(?i)(A*|[語É])*")), Spread(Re("[^a]+"), 'a'..='b'))))))); }
#[test]
fn random_nat_1595002() {  random::<u64>(1595002, &monexp!(u64: (((((0 . a) . (Re("[^a]+")){1,3}) . Impl(((_*) + 'a'..='b'), Max(b, 'é'))))<*[1]))); }
#[test]
fn random_nat_1595003() { type Hidden = u64; random::<u64>(1595003, &monexp!(Hidden: (([<u64 as Model>::read("2")]*>(([<u64 as Model>::read("3")]*>(And((b*), Re("[^a]+"), b))))) . Spread(And(((a)<*[<u64 as Model>::read("2")]), ([<u64 as Model>::read("2")]*>(b))), (((0)<*[<u64 as Model>::read("1")]) + Min(_, 'é')))))); }
#[test]
fn random_nat_1595004() {  random::<u64>(1595004, &monexp!(u64: Max(((And(((0)<*[0]), ("ab")*))<*[2]), (ExtMult(([1]*>('a'..='b')), (Re("(?i)(A*|[語É])*")){1,3}) . (((1 + b))<*[3]))))); }
#[test]
fn random_nat_1595008() {  random::<u64>(1595008, &monexp!(u64: And(((((Re("(a|a)b?") . Re("(a|a)b?")))<*[3])){1,3}, (And((1 . Re("(?i)(A*|[語É])*")), b, ((a)<*[1])))*))); }
#[test]
fn random_nat_1595011() { type Hidden = u64; random::<u64>(1595011, &monexp!(Hidden: 1)); }
#[test]
fn random_nat_1595012() {  random::<u64>(1595012, &monexp!(u64: (And(((([1]*>(b)))<*[3]), (ExtDist(Re("(a|a)b?"), 1, 1) . Re("(a|a)b?")), And(('a'..='b' . _), Min(0, 'a'..='b'))) + (ExtDist(Spread((_*), 0), (a)*, And(0, (_*), 'é'))){0,1}))); }
#[test]
fn random_nat_1595014() {  random::<u64>(1595014, &monexp!(u64: 'é')); }
#[test]
fn random_nat_1595015() { type Hidden = u64; random::<u64>(1595015, &monexp!(Hidden: ((Impl((("ab" . a) + Min(Re("(?i)(A*|[語É])*"), _)), a))<*[<u64 as Model>::read("1")]))); }
#[test]
fn case_20() { CASES[20].check(&monexp!(i64: !(a* + [-1]*>a*))); }
#[test]
fn case_39() { CASES[39].check(&monexp!(i64: ((([2]*>((!((b + a))))))<*[2]))); }
#[test]
fn case_53() { CASES[53].check(&monexp!(i64: (((0 c) + ('a'..='b')*)){1,3})); }
#[test]
fn case_67() { CASES[67].check(&monexp!(i64: ((!((("ab")<*[2]))) ((a & a) + ExtDist(b*, 'a'..='b', a))))); }
#[test]
fn case_81() { CASES[81].check(&monexp!(i64: ([2]*>(((0 b) + (a)*))))); }
#[test]
fn case_95() { CASES[95].check(&monexp!(i64: (((((c + _*) + (b & 0)))<*[2]))?)); }
#[test]
fn case_109() { CASES[109].check(&monexp!(i64: ((a + 0))*)); }
#[test]
fn case_123() { CASES[123].check(&monexp!(i64: ([2]*>(((_){2})*)))); }
#[test]
fn case_137() { CASES[137].check(&monexp!(i64: ((ExtMult(ExtDist((Re("[^a]+") b), Max(a, _, c), (b -> "ab")), ExtDist((!(a)), (a* & a*), (b + 0)), ((a*){2} -> ('a'..='b')*)))<*[-1]))); }
#[test]
fn case_151() { CASES[151].check(&monexp!(i64: ((('a'..='b'){1,3})* + (([2]*>(_)) (("ab")<*[2]))))); }
#[test]
fn case_165() { CASES[165].check(&monexp!(i64: ((Re("[^a]+") "ab") ExtDist("ab", b, Re("(a|a)b?"))))); }
#[test]
fn case_179() { CASES[179].check(&monexp!(i64: (ExtDist(((a _*) -> (1 + 0)), (("ab" Re("[^a]+")))*, Spread((a* + 1), (_ b*), (!(a*)))) (((a + b))* ((b + 0) + ((0)<*[-1])))))); }
#[test]
fn case_193() { CASES[193].check(&monexp!(i64: ((((a + a*) + ((a)<*[-1])) ((a Re("[^a]+")) + ExtDist(1, a, "ab"))))?)); }
#[test]
fn case_207() { CASES[207].check(&monexp!(i64: Min((([2]*>(_*)) ([-3]*>(_*))), ((a + b) ExtDist(Re("(a|a)b?"), c, _*))))); }
#[test]
fn case_221() { CASES[221].check(&monexp!(i64: ((((_)* (a* a*)) + (([2]*>(b)) + (b + b))) + (([-1]*>(Spread(b, a))) (((Re("(a|a)b?") + a*))<*[-1]))))); }
#[test]
fn case_235() { CASES[235].check(&monexp!(i64: (!((((_* + b) Min('a'..='b', a*, Re("[^a]+"))))*)))); }
#[test]
fn random_int_1953300() {  random::<i64>(1953300, &monexp!(i64: (ExtMult(Not(Spread(b, 0)), ExtMult((Re("[^a]+"))*, _)) . Min(Not((1 . 'é')), ((1 + Re("(?i)(A*|[語É])*")) . Spread((_*), 'a'..='b')))))); }
#[test]
fn random_int_1953301() { type Hidden = i64; random::<i64>(1953301, &monexp!(Hidden: ((([<i64 as Model>::read("2")]*>((a . Re("[^a]+")))) . ((a . b) + (0 . 0))))*)); }
#[test]
fn random_int_1953302() {  random::<i64>(1953302, &monexp!(i64: Spread(((Not('é') . (b + a + 'a'..='b' + 'a'..='b' + (b*) + 0)) . ([-1]*>(("ab" . b)))), ([-3]*>(ExtMult((a + "ab" + a + b + Re("(?i)(A*|[語É])*") + b), ((_*)){0,1})))))); }
#[test]
fn random_int_1953304() {  random::<i64>(1953304, &monexp!(i64: Not(Min(((a . 0)){1,3}, ((1 . 'a'..='b')){0,1})))); }
#[test]
fn random_int_1953306() {  random::<i64>(1953306, &monexp!(i64: (Not((("ab" . a))*)){2,2})); }
#[test]
fn random_int_1953311() { type Hidden = i64; random::<i64>(1953311, &monexp!(Hidden: (([<i64 as Model>::read("-3")]*>(And(("ab" + Re("(a|a)b?")), ([<i64 as Model>::read("-1")]*>(b)), "ab"))))*)); }
#[test]
fn random_int_1953313() { type Hidden = i64; random::<i64>(1953313, &monexp!(Hidden: ((Re("(a|a)b?") . ((a . 'é') . (Re("(a|a)b?") . Re("(a|a)b?")))) + ((([<i64 as Model>::read("-1")]*>(Re("(a|a)b?"))) + (Re("(?i)(A*|[語É])*") . 'a'..='b') + And(0, a, _) + ((a)<*[<i64 as Model>::read("-3")]) + ("ab" + 0 + Re("(?i)(A*|[語É])*") + Re("[^a]+") + (b*) + Re("(?i)(A*|[語É])*")) + (a){2,2}) . ((((_*))<*[<i64 as Model>::read("-3")]) + ((_*) + b)))))); }
#[test]
fn random_int_1953314() {  random::<i64>(1953314, &monexp!(i64: (Max((And('é', Re("[^a]+"))){1,}, Impl(Not("ab"), (1 . "ab"))))*)); }
#[test]
fn case_19() { CASES[19].check(&monexp!(BigInt: (a+b+ab)* c)); }
#[test]
fn case_40() { CASES[40].check(&monexp!(BigInt: (([-1]*>(((_* a) + ([4294967296]*>(c))))) (((("ab")<*[-1]))* -> (((b*)<*[4294967296]) Max(a, "ab", 'a'..='b')))))); }
#[test]
fn case_54() { CASES[54].check(&monexp!(BigInt: (((Re("(a|a)b?") + a) + (Re("[^a]+") + b))){0,2})); }
#[test]
fn case_68() { CASES[68].check(&monexp!(BigInt: (((((c + "ab"))<*[4294967296]) & ExtDist((0 + 0), ('a'..='b' b*), (c b*))) ((Max((Re("[^a]+") a), (a)*, ([-1]*>(Re("[^a]+")))))<*[7])))); }
#[test]
fn case_82() { CASES[82].check(&monexp!(BigInt: ([7]*>(((1 a*) + ExtMult(a*, b, 1)))))); }
#[test]
fn case_96() { CASES[96].check(&monexp!(BigInt: (([-1]*>(Spread((b _), ([-1]*>(a)), (c)*))) (((Re("(a|a)b?") & Re("(a|a)b?")) & (a + 'a'..='b'))){2}))); }
#[test]
fn case_110() { CASES[110].check(&monexp!(BigInt: ((((_* 0) ((_*)<*[4294967296])) + ((Re("[^a]+") + a) + ((Re("(a|a)b?"))<*[-1]))))*)); }
#[test]
fn case_124() { CASES[124].check(&monexp!(BigInt: (((a)?){1,3} ((0 a) + ((Re("(a|a)b?"))<*[7]))))); }
#[test]
fn case_138() { CASES[138].check(&monexp!(BigInt: Spread((((('a'..='b' + b))<*[4294967296]))*, (!(([7]*>(('a'..='b' -> _))))), (Max((Re("[^a]+") -> Re("[^a]+")), (c + 'a'..='b')) ((([7]*>(a*)))<*[4294967296]))))); }
#[test]
fn case_152() { CASES[152].check(&monexp!(BigInt: ((a Re("[^a]+")))*)); }
#[test]
fn case_166() { CASES[166].check(&monexp!(BigInt: ((a* + c)){0,2})); }
#[test]
fn case_180() { CASES[180].check(&monexp!(BigInt: (ExtDist("ab", _, 0) + ("ab")*))); }
#[test]
fn case_194() { CASES[194].check(&monexp!(BigInt: (ExtMult(((Max(0, 'a'..='b', a))<*[-1]), (((_ + Re("[^a]+")))<*[7]), ((b a) ExtDist(a*, a*, 'a'..='b'))))*)); }
#[test]
fn case_208() { CASES[208].check(&monexp!(BigInt: (((('a'..='b' Re("(a|a)b?")) + ([-1]*>(b))) + ((0)* (0)*))){2})); }
#[test]
fn case_222() { CASES[222].check(&monexp!(BigInt: ((((b){2} + ("ab" _)) + (('a'..='b' a*) + (Re("(a|a)b?") a*))) + (((a + b*) -> ([-1]*>(a))) -> (ExtMult(b, a) Min(Re("(a|a)b?"), b)))))); }
#[test]
fn case_236() { CASES[236].check(&monexp!(BigInt: (([4294967296]*>(b)))*)); }
#[test]
fn random_bigint_2334801() { type Hidden = BigInt; random::<BigInt>(2334801, &monexp!(Hidden: ((([<BigInt as Model>::read("-1")]*>((Min(Re("(a|a)b?"), Re("[^a]+")))*)))<*[<BigInt as Model>::read("7")]))); }
#[test]
fn random_bigint_2334803() { type Hidden = BigInt; random::<BigInt>(2334803, &monexp!(Hidden: (Min((("ab" . _))*, a) + (And(((Re("[^a]+"))<*[<BigInt as Model>::read("7")]), (Re("(a|a)b?"))*)){2,2}))); }
#[test]
fn random_bigint_2334804() {  random::<BigInt>(2334804, &monexp!(BigInt: ((And((a . a), (b + 'a'..='b')) . Not(ExtDist(b, a, Re("(a|a)b?")))) + (((0 . Re("(?i)(A*|[語É])*"))){0,1} . ((a . (b*)))*)))); }
#[test]
fn random_bigint_2334807() { type Hidden = BigInt; random::<BigInt>(2334807, &monexp!(Hidden: ([<BigInt as Model>::read("-1")]*>((And(("ab" + "ab"), ("ab" . Re("(?i)(A*|[語É])*"))))*)))); }
#[test]
fn random_bigint_2334808() {  random::<BigInt>(2334808, &monexp!(BigInt: Re("[^a]+"))); }
#[test]
fn random_bigint_2334809() { type Hidden = BigInt; random::<BigInt>(2334809, &monexp!(Hidden: (('a'..='b'){1,3} . ((Spread((_*), 'é') + (b . b)) + a + (Impl(1, 'a'..='b')){2,})))); }
#[test]
fn random_bigint_2334810() {  random::<BigInt>(2334810, &monexp!(BigInt: Not(([-1]*>(([-1]*>(Impl(Re("(?i)(A*|[語É])*"), 0)))))))); }
#[test]
fn random_bigint_2334815() { type Hidden = BigInt; random::<BigInt>(2334815, &monexp!(Hidden: ExtMult(((Not(b) . a) . ((1 . 'é') . Not(_))), (Min((a . 'a'..='b'), (_ + _)) + Spread(('é' . 1), a))))); }
#[test]
fn case_21() { CASES[21].check(&monexp!(BigRational: ([1/2]*>a*)*)); }
#[test]
fn case_42() { CASES[42].check(&monexp!(BigRational: (([-1/3]*>(a)) + ([1/2]*>(Re("[^a]+")))))); }
#[test]
fn case_56() { CASES[56].check(&monexp!(BigRational: (((a a*))<*[2]))); }
#[test]
fn case_70() { CASES[70].check(&monexp!(BigRational: ((a* + c))?)); }
#[test]
fn case_84() { CASES[84].check(&monexp!(BigRational: ((Re("(a|a)b?") + Re("(a|a)b?")))*)); }
#[test]
fn case_98() { CASES[98].check(&monexp!(BigRational: (((1 + a) ("ab" + _)))*)); }
#[test]
fn case_112() { CASES[112].check(&monexp!(BigRational: ((((c)<*[-1/3]))* (('a'..='b' + _) & Spread(b*, 'a'..='b'))))); }
#[test]
fn case_126() { CASES[126].check(&monexp!(BigRational: (Mean(_, a)){2})); }
#[test]
fn case_140() { CASES[140].check(&monexp!(BigRational: Spread((ExtMult(_, b) + ((a*)<*[1/4])), (('a'..='b')? + (a 1)), ((0 + a) (1 + 1))))); }
#[test]
fn case_154() { CASES[154].check(&monexp!(BigRational: ([1/4]*>((Min((Re("(a|a)b?") . _), (_ + b*), Spread(b, c)) + Max((b)*, Mean(b*, 'a'..='b'), (1 + c))))))); }
#[test]
fn case_168() { CASES[168].check(&monexp!(BigRational: ((((Re("(a|a)b?") a)){1,3}){1,} + (!(((0 "ab") + ([1/4]*>(c)))))))); }
#[test]
fn case_182() { CASES[182].check(&monexp!(BigRational: (((a 1) + (b*){1,3})){2})); }
#[test]
fn case_196() { CASES[196].check(&monexp!(BigRational: ((Spread(ExtDist(0, 1, 0), (0)*) + (((a + b))<*[1/4])))*)); }
#[test]
fn case_210() { CASES[210].check(&monexp!(BigRational: ((0)* + (1 a*)))); }
#[test]
fn case_224() { CASES[224].check(&monexp!(BigRational: (([1/4]*>(ExtDist(a, Re("[^a]+"), _*))) ((_* a) ((_*)<*[1/4]))))); }
#[test]
fn case_238() { CASES[238].check(&monexp!(BigRational: Min((b)*, (b)*))); }
#[test]
fn case_272() { CASES[272].check(&monexp!(BigRational: (((b a*))_x))); }
#[test]
fn case_278() { CASES[278].check(&monexp!(BigRational: (((((b* _*))_x))<*[-1/3]))); }
#[test]
fn case_284() { CASES[284].check(&monexp!(BigRational: (((((Re("(a|a)b?") + b) + (0 1)))*)_x))); }
#[test]
fn case_290() { CASES[290].check(&monexp!(BigRational: (((($x + a*) + (("ab")_x)))_x))); }
#[test]
fn case_296() { CASES[296].check(&monexp!(BigRational: ((((_*)_x) ((a*)_x))){1,3})); }
#[test]
fn case_302() { CASES[302].check(&monexp!(BigRational: (((!(Re("(a|a)b?"))))_y))); }
#[test]
fn case_308() { CASES[308].check(&monexp!(BigRational: (((((([-1/3]*>(Re("[^a]+"))))*)_x))_y))); }
#[test]
fn case_314() { CASES[314].check(&monexp!(BigRational: (((ExtDist(b*, Re("[^a]+"), b*))_x) + (Mean(0, 0))*))); }
#[test]
fn case_320() { CASES[320].check(&monexp!(BigRational: (((!((('a'..='b' + Re("[^a]+")) -> (Re("(a|a)b?"))*))))_y))); }
#[test]
fn case_326() { CASES[326].check(&monexp!(BigRational: ((([-1/3]*>(_*)) ((b)_x))){1,})); }
#[test]
fn case_332() { CASES[332].check(&monexp!(BigRational: (((0 -> a) ((Re("(a|a)b?"))_x)) + ((((b)_x))_x)))); }
#[test]
fn case_338() { CASES[338].check(&monexp!(BigRational: ((((((!('a'..='b')))_x) (((($x)_x))_x)))_x))); }
#[test]
fn random_rat_2781000() {  random::<BigRational>(2781000, &monexp!(BigRational: _)); }
#[test]
fn random_rat_2781001() { type Hidden = BigRational; random::<BigRational>(2781001, &monexp!(Hidden: Max(((Re("(?i)(A*|[語É])*"))<*[<BigRational as Model>::read("2")]), (((_ . 0))* . ((Re("[^a]+")){2,} . Max(1, a)))))); }
#[test]
fn random_rat_2781004() {  random::<BigRational>(2781004, &monexp!(BigRational: (((Max((1 + a), Max("ab", (_*))) . ((0){1,3} . ((_*) + _))))<*[2]))); }
#[test]
fn random_rat_2781005() { type Hidden = BigRational; random::<BigRational>(2781005, &monexp!(Hidden: Min((((a)* . 1)){2,2}, ((Min('é', a) . 1) . (("ab" . 'é') + ([<BigRational as Model>::read("-1/3")]*>(b))))))); }
#[test]
fn random_rat_2781007() { type Hidden = BigRational; random::<BigRational>(2781007, &monexp!(Hidden: a)); }
#[test]
fn random_rat_2781008() {  random::<BigRational>(2781008, &monexp!(BigRational: (("ab" . Min((0 + (b*)), ('a'..='b'){1,})))*)); }
#[test]
fn random_rat_2781013() { type Hidden = BigRational; random::<BigRational>(2781013, &monexp!(Hidden: Max(((Impl(Re("(?i)(A*|[語É])*"), 1) + ('a'..='b' + Re("(a|a)b?")) + Min((b*), 0) + ((Re("[^a]+"))<*[<BigRational as Model>::read("1/2")]) + (1 + _) + ('a'..='b' . 'é')) + (((Re("[^a]+"))<*[<BigRational as Model>::read("-1/3")]) . (_){2,})), Impl(Min((b + "ab"), (b . 0)), (b + Not(Re("[^a]+"))))))); }
#[test]
fn random_rat_2781014() {  random::<BigRational>(2781014, &monexp!(BigRational: (((((b*) . 0) . (_*)) . Not(('é' . a))))*)); }
#[test]
fn case_43() { CASES[43].check(&monexp!(f64: (((0 + _) Mean(Re("[^a]+"), c, Re("[^a]+"))))*)); }
#[test]
fn case_57() { CASES[57].check(&monexp!(f64: (Mean(1, b) Mean('a'..='b', a, 'a'..='b')))); }
#[test]
fn case_71() { CASES[71].check(&monexp!(f64: ((b a*) + (_* + "ab")))); }
#[test]
fn case_85() { CASES[85].check(&monexp!(f64: ((((c)<*[0.5]) + (Re("(a|a)b?") + _)) + (([0.5]*>(c)) (a + a))))); }
#[test]
fn case_99() { CASES[99].check(&monexp!(f64: (('a'..='b' + a))*)); }
#[test]
fn case_113() { CASES[113].check(&monexp!(f64: (Max(b, a, _*) (c Re("[^a]+"))))); }
#[test]
fn case_127() { CASES[127].check(&monexp!(f64: ((((a _) + (1 Re("(a|a)b?"))))<*[2]))); }
#[test]
fn case_141() { CASES[141].check(&monexp!(f64: ((Mean(c, "ab") (0 + b*))){2})); }
#[test]
fn case_155() { CASES[155].check(&monexp!(f64: (Max(c, b) (a)*))); }
#[test]
fn case_169() { CASES[169].check(&monexp!(f64: ((1 + a) -> (b){1,}))); }
#[test]
fn case_183() { CASES[183].check(&monexp!(f64: GeoMean((Re("(a|a)b?") + Re("[^a]+")), (b -> b*)))); }
#[test]
fn case_197() { CASES[197].check(&monexp!(f64: ([2]*>(Mean((('a'..='b'){1,3} ("ab" b)), Mean(Mean(a, c, a), (a + _*)), (((b){1,})<*[0.25])))))); }
#[test]
fn case_211() { CASES[211].check(&monexp!(f64: (([0.5]*>((((a)*)<*[0.5]))))*)); }
#[test]
fn case_225() { CASES[225].check(&monexp!(f64: (([0.25]*>((((b)<*[0.5]))*)))*)); }
#[test]
fn case_239() { CASES[239].check(&monexp!(f64: ((0 Re("(a|a)b?")) + (_ _*)))); }
#[test]
fn random_real_3078501() { type Hidden = f64; random::<f64>(3078501, &monexp!(Hidden: (((((_*) . a) . Min(0, "ab")) + Min(("ab" . a), ("ab"){1,3}) + (('a'..='b' . 1) + 'é')) . And(And((_*), ('a'..='b' . 1)), (Min((_*), Re("(a|a)b?")))*)))); }
#[test]
fn random_real_3078504() {  random::<f64>(3078504, &monexp!(f64: (And(And(And(a, _, Re("[^a]+")), ("ab")*, (Re("[^a]+") . Re("(?i)(A*|[語É])*"))), ([2]*>((a + Re("(a|a)b?"))))) . ((('a'..='b')* . ([0.25]*>(a))))*))); }
#[test]
fn random_real_3078506() {  random::<f64>(3078506, &monexp!(f64: Impl(((((Re("[^a]+") . (_*)))<*[2]))*, (Not(Min("ab", Re("(a|a)b?")))){0,1}))); }
#[test]
fn random_real_3078508() {  random::<f64>(3078508, &monexp!(f64: (((Not(Re("(a|a)b?")) . (a . 1)) . ('é')*))*)); }
#[test]
fn random_real_3078511() { type Hidden = f64; random::<f64>(3078511, &monexp!(Hidden: b)); }
#[test]
fn random_real_3078512() {  random::<f64>(3078512, &monexp!(f64: ((((Re("[^a]+") + _) . Max('a'..='b', 1)) . (('a'..='b' + _ + "ab" + a + 'é' + (b*)) + ('a'..='b' + Re("(?i)(A*|[語É])*") + Re("(?i)(A*|[語É])*") + _ + 'é' + 'é') + ('a'..='b' . 'a'..='b'))))*)); }
#[test]
fn random_real_3078513() { type Hidden = f64; random::<f64>(3078513, &monexp!(Hidden: Not(Re("(?i)(A*|[語É])*")))); }
#[test]
fn case_27() { CASES[27].check(&monexp!(Tropical: ([1]*>a)* + ([11]*>a)*)); }
#[test]
fn case_28() { CASES[28].check(&monexp!(Tropical: [2]*>a [inf]*>b)); }
#[test]
fn case_44() { CASES[44].check(&monexp!(Tropical: ((((Re("[^a]+") b))<*[5]) + ((b)* + ((b)<*[5]))))); }
#[test]
fn case_58() { CASES[58].check(&monexp!(Tropical: ((b b*))*)); }
#[test]
fn case_72() { CASES[72].check(&monexp!(Tropical: ((Max((('a'..='b')<*[0.5]), ("ab")*, (a + Re("(a|a)b?"))) + ((a*){0,2}){2}) + Min(((b* a*) (b* + b*)), ((("ab" + 1))<*[5]))))); }
#[test]
fn case_86() { CASES[86].check(&monexp!(Tropical: (([1]*>(b*)))*)); }
#[test]
fn case_100() { CASES[100].check(&monexp!(Tropical: (((1)* ('a'..='b' b)) (("ab" + b) + (1)*)))); }
#[test]
fn case_114() { CASES[114].check(&monexp!(Tropical: ((0 + b))*)); }
#[test]
fn case_128() { CASES[128].check(&monexp!(Tropical: (("ab" a) + (a b*)))); }
#[test]
fn case_142() { CASES[142].check(&monexp!(Tropical: (Max((c){1,3}, Min(b, 0, 1), (a* c)) -> ((Re("[^a]+"))* + (b + b))))); }
#[test]
fn case_156() { CASES[156].check(&monexp!(Tropical: Min((_ b*), (b)*))); }
#[test]
fn case_170() { CASES[170].check(&monexp!(Tropical: ((b Re("(a|a)b?")) + (b)*))); }
#[test]
fn case_184() { CASES[184].check(&monexp!(Tropical: (((((Re("(a|a)b?"))<*[5]) + (Re("[^a]+") + Re("(a|a)b?"))))* + ((("ab")* ([2]*>(Re("(a|a)b?")))) + Min(("ab"){2}, ([0.5]*>(0)), (a + a)))))); }
#[test]
fn case_198() { CASES[198].check(&monexp!(Tropical: (Min(Min((a){1,}, Max(Re("(a|a)b?"), c, _*)), (([0.5]*>(b)) + ("ab" _*))) + (!(((Re("[^a]+") & b*) (_* & _*))))))); }
#[test]
fn case_212() { CASES[212].check(&monexp!(Tropical: ((((Min(Re("[^a]+"), 0) ("ab" b*))){0,2})<*[2]))); }
#[test]
fn case_226() { CASES[226].check(&monexp!(Tropical: ([2]*>(((b)* (_*){1,}))))); }
#[test]
fn case_240() { CASES[240].check(&monexp!(Tropical: (((Min('a'..='b', a))*)* + (((_)*){1,3} ((a + "ab") + (a* -> a)))))); }
#[test]
fn case_267() { CASES[267].check(&monexp!(Tropical: (([1]*>a)*)_x ([2]*>a)* b $x)); }
#[test]
fn case_271() { CASES[271].check(&monexp!(Tropical: (((((Re("[^a]+"))_y) ((b)<*[0.5])))<*[2]))); }
#[test]
fn case_277() { CASES[277].check(&monexp!(Tropical: (((_ -> 0))_x))); }
#[test]
fn case_283() { CASES[283].check(&monexp!(Tropical: ((((((('a'..='b')*)<*[1]))_y))_x))); }
#[test]
fn case_289() { CASES[289].check(&monexp!(Tropical: ((Max((((0)<*[2]) + (_* + "ab")), ((Re("(a|a)b?") + b*))*))_y))); }
#[test]
fn case_295() { CASES[295].check(&monexp!(Tropical: ((Min((0 + b), ("ab" + Re("(a|a)b?"))) -> ((Re("[^a]+") + 'a'..='b') + (b* 1))) (([5]*>(((Re("[^a]+"))_x))))*))); }
#[test]
fn case_301() { CASES[301].check(&monexp!(Tropical: ((!(("ab")*)) + ((Max(a, 0))_x)))); }
#[test]
fn case_307() { CASES[307].check(&monexp!(Tropical: (((!(_)) (b + _)) (((c)_x) + ((0)_x))))); }
#[test]
fn case_313() { CASES[313].check(&monexp!(Tropical: (((((((Re("[^a]+"))_x))*)<*[1]))_x))); }
#[test]
fn case_319() { CASES[319].check(&monexp!(Tropical: ((((b*)_x))_y))); }
#[test]
fn case_325() { CASES[325].check(&monexp!(Tropical: ((((($x + b) ((b)_x)))_x) ((Min(('a'..='b' a*), ("ab" + _)))_x)))); }
#[test]
fn case_331() { CASES[331].check(&monexp!(Tropical: (((((a)*)_y))_x))); }
#[test]
fn case_337() { CASES[337].check(&monexp!(Tropical: ([2]*>(((Min(0, Re("[^a]+")))_y))))); }
#[test]
fn random_tropical_3534100() {  random::<Tropical>(3534100, &monexp!(Tropical: Min(And((Min(Re("(?i)(A*|[語É])*"), 'a'..='b') . (Re("(a|a)b?") . b)), (("ab" . Re("(a|a)b?")) . (a . (b*))), And(('é' . Re("[^a]+")), (a . (b*)))), ((And(('a'..='b' . 1), 'a'..='b', Impl(1, Re("[^a]+"))))<*[-2])))); }
#[test]
fn random_tropical_3534101() { type Hidden = Tropical; random::<Tropical>(3534101, &monexp!(Hidden: Max((((Re("(?i)(A*|[語É])*") + Re("[^a]+")) . ('a'..='b')*) . (Not(a) . ((b*))*)), Not(("ab" + (Re("[^a]+") . Re("(a|a)b?")) + (a){1,} + (Re("(a|a)b?"))* + Impl("ab", "ab") + Not(1)))))); }
#[test]
fn random_tropical_3534102() {  random::<Tropical>(3534102, &monexp!(Tropical: Not((b . ((("ab" . Re("[^a]+")))<*[0.5]))))); }
#[test]
fn random_tropical_3534103() { type Hidden = Tropical; random::<Tropical>(3534103, &monexp!(Hidden: ((((And('é', Re("[^a]+"), Re("(a|a)b?")))<*[<Tropical as Model>::read("0.5")]) + (Not(a))*) . (((a . _)){0,1})*))); }
#[test]
fn random_tropical_3534104() {  random::<Tropical>(3534104, &monexp!(Tropical: Not((And(Not((_*)), (((b*))<*[-2]), And((_*), b)))*))); }
#[test]
fn random_tropical_3534105() { type Hidden = Tropical; random::<Tropical>(3534105, &monexp!(Hidden: (((Not('a'..='b')){2,2}){2,2}){0,1})); }
#[test]
fn random_tropical_3534106() {  random::<Tropical>(3534106, &monexp!(Tropical: ((((a + _)){2,2}){2,2}){1,})); }
#[test]
fn random_tropical_3534107() { type Hidden = Tropical; random::<Tropical>(3534107, &monexp!(Hidden: (Not((("ab")* . Impl((_*), a))) . (_*)))); }
#[test]
fn random_tropical_3534108() {  random::<Tropical>(3534108, &monexp!(Tropical: (((((_*) . a) . ((_*) + 1)) . (((Re("(?i)(A*|[語É])*"))<*[1]) + ('é' . 1))))*)); }
#[test]
fn random_tropical_3534109() { type Hidden = Tropical; random::<Tropical>(3534109, &monexp!(Hidden: (1){2,2})); }
#[test]
fn random_tropical_3534110() {  random::<Tropical>(3534110, &monexp!(Tropical: ((([-2]*>(Max((b*), a))) . a) . b))); }
#[test]
fn random_tropical_3534111() { type Hidden = Tropical; random::<Tropical>(3534111, &monexp!(Hidden: (([<Tropical as Model>::read("inf")]*>((((b*) + a) . ('a'..='b'){2,2}))) . ((Not((Re("[^a]+")){2,2}))<*[<Tropical as Model>::read("inf")])))); }
#[test]
fn random_tropical_3534112() {  random::<Tropical>(3534112, &monexp!(Tropical: Max((([inf]*>(((b*) + 1))) + (([1]*>(0)))*), Impl(_, Max(And(Re("(a|a)b?"), b), 'a'..='b'))))); }
#[test]
fn random_tropical_3534113() { type Hidden = Tropical; random::<Tropical>(3534113, &monexp!(Hidden: (And(((Re("(a|a)b?") . _))*, ((_ + 1))*, Not(And(Re("(a|a)b?"), 0, _))) . And('a'..='b', Re("[^a]+"))))); }
#[test]
fn random_tropical_3534114() {  random::<Tropical>(3534114, &monexp!(Tropical: ((And((_*), a) + ((Re("(?i)(A*|[語É])*")){2,} . ('a'..='b'){2,})) . ((a . ([0.5]*>(a))))*))); }
#[test]
fn random_tropical_3534115() { type Hidden = Tropical; random::<Tropical>(3534115, &monexp!(Hidden: Min((((a . 'a'..='b') . 'é') . And((1 . 0), ('é' . a))), ((Not((b*)) . (("ab")<*[<Tropical as Model>::read("inf")]))){0,1}))); }
#[test]
fn case_45() { CASES[45].check(&monexp!(Arctic: ((('a'..='b' Re("[^a]+")) (Re("(a|a)b?") + _)) + ((a* + a*) + (b b))))); }
#[test]
fn case_59() { CASES[59].check(&monexp!(Arctic: ((((a + a)){1,}){0,2}){1,})); }
#[test]
fn case_73() { CASES[73].check(&monexp!(Arctic: (!(((Re("[^a]+") + b) + ([-2]*>(Re("(a|a)b?")))))))); }
#[test]
fn case_87() { CASES[87].check(&monexp!(Arctic: (!(Max(((([1]*>(a*)))<*[-2]), ((b* Re("(a|a)b?")))*))))); }
#[test]
fn case_101() { CASES[101].check(&monexp!(Arctic: ((((Re("(a|a)b?") + "ab"))* + (((b* 0))<*[1]))){1,3})); }
#[test]
fn case_115() { CASES[115].check(&monexp!(Arctic: ((("ab" _))* + (("ab" b))*))); }
#[test]
fn case_129() { CASES[129].check(&monexp!(Arctic: Max((a 'a'..='b'), Max(0, Re("(a|a)b?")), (_* + a*)))); }
#[test]
fn case_143() { CASES[143].check(&monexp!(Arctic: Max(Min((b* _*), Min(Re("(a|a)b?"), a*, b)), (((b)<*[-2]) (_)*), ((a + b) Min(Re("(a|a)b?"), Re("[^a]+")))))); }
#[test]
fn case_157() { CASES[157].check(&monexp!(Arctic: (([0.5]*>((([0.5]*>(b)) (a)*))) (((_ + b*))* + ((c + a))*)))); }
#[test]
fn case_171() { CASES[171].check(&monexp!(Arctic: ((Max(b*, 1) + ([-2]*>(_*))) (("ab")* + (Re("[^a]+") + c))))); }
#[test]
fn case_185() { CASES[185].check(&monexp!(Arctic: (((Re("[^a]+") 'a'..='b') (a){2}))?)); }
#[test]
fn case_199() { CASES[199].check(&monexp!(Arctic: ((1 + a*) ('a'..='b' + _)))); }
#[test]
fn case_213() { CASES[213].check(&monexp!(Arctic: ((((c + 1) (b + _*)) + Min(("ab" _), Min(Re("[^a]+"), b))) + (Min(Min("ab", _*, _), Min(a, Re("[^a]+"))) + ((Re("[^a]+"))* + (0 + b*)))))); }
#[test]
fn case_227() { CASES[227].check(&monexp!(Arctic: ((!(([0.5]*>(1)))) ((a*){1,} (b*)*)))); }
#[test]
fn case_241() { CASES[241].check(&monexp!(Arctic: (Max(a*, c))*)); }
#[test]
fn random_arctic_4013200() {  random::<Arctic>(4013200, &monexp!(Arctic: (And((Max("ab", b))*, ((Re("(a|a)b?") . 'é') . And(a, 'é', a))) . 0))); }
#[test]
fn random_arctic_4013201() { type Hidden = Arctic; random::<Arctic>(4013201, &monexp!(Hidden: Not(Min('é', Max(And((_*), 'é'), 'é'))))); }
#[test]
fn random_arctic_4013202() {  random::<Arctic>(4013202, &monexp!(Arctic: Not(((((_*)){0,1})*)*))); }
#[test]
fn random_arctic_4013203() { type Hidden = Arctic; random::<Arctic>(4013203, &monexp!(Hidden: (((Max(_, 1)){2,2}){2,2} . (And(('a'..='b')*, (a + 'é'), Max(0, 0)) + Min(Max(a, (b*)), b) + Min(Max((b*), Re("(a|a)b?")), Not((_*))))))); }
#[test]
fn random_arctic_4013204() {  random::<Arctic>(4013204, &monexp!(Arctic: Re("[^a]+"))); }
#[test]
fn random_arctic_4013205() { type Hidden = Arctic; random::<Arctic>(4013205, &monexp!(Hidden: Not((((Re("[^a]+") . Re("(?i)(A*|[語É])*")) + Re("(?i)(A*|[語É])*")))*))); }
#[test]
fn random_arctic_4013206() {  random::<Arctic>(4013206, &monexp!(Arctic: ((Impl((Re("(a|a)b?"))*, And(b, 'a'..='b', 'é')) . Impl((b . 'a'..='b'), (_ + 'é'))) . Max((([-1]*>(0)))*, (And(Re("(a|a)b?"), 1, _) + b))))); }
#[test]
fn random_arctic_4013207() { type Hidden = Arctic; random::<Arctic>(4013207, &monexp!(Hidden: (Max(((Re("(a|a)b?") . 'a'..='b') . Min(b, 0)), (Min((_*), _) + (b . _) + Min(Re("(a|a)b?"), a) + ('a'..='b' . Re("(a|a)b?")) + Min("ab", 'é') + And(Re("(a|a)b?"), _))) . (Not((a . 0)) . (Max(b, b) + Max(b, 'é')))))); }
#[test]
fn random_arctic_4013208() {  random::<Arctic>(4013208, &monexp!(Arctic: ((Not((a + 'a'..='b' + (_*)))){0,1}){0,1})); }
#[test]
fn random_arctic_4013209() { type Hidden = Arctic; random::<Arctic>(4013209, &monexp!(Hidden: ((((a)* . (((_*))<*[<Arctic as Model>::read("-1")])) + Max((_ + (_*)), (Re("[^a]+") . _))) + ((([<Arctic as Model>::read("0.5")]*>(Re("(a|a)b?"))))* + Min(("ab" . 0), And(a, a, 1)))))); }
#[test]
fn random_arctic_4013210() {  random::<Arctic>(4013210, &monexp!(Arctic: ((b + Not((a){2,})) . (Max(((b*) . Re("[^a]+")), Not(_)) . (([0.5]*>(Re("(a|a)b?"))) . (Re("[^a]+") + 'é')))))); }
#[test]
fn random_arctic_4013211() { type Hidden = Arctic; random::<Arctic>(4013211, &monexp!(Hidden: ((((([<Arctic as Model>::read("-2")]*>((_*))))<*[<Arctic as Model>::read("0.5")])){1,3} + ((('a'..='b'){2,2}){2,} . (Max(Re("[^a]+"), a) . Min(b, _)))))); }
#[test]
fn random_arctic_4013212() {  random::<Arctic>(4013212, &monexp!(Arctic: (Min((((1){1,3})<*[0.5]), Impl(Max(a, _), ((b)<*[0.5]))))*)); }
#[test]
fn random_arctic_4013213() { type Hidden = Arctic; random::<Arctic>(4013213, &monexp!(Hidden: (((((b)<*[<Arctic as Model>::read("-2")]))* . (Min((_*), Re("(?i)(A*|[語É])*"))){2,2}) . Max((Max(1, "ab"))*, (Max(1, "ab"))*)))); }
#[test]
fn random_arctic_4013214() {  random::<Arctic>(4013214, &monexp!(Arctic: Max((Not((_ . 'é')) + ((((b*))<*[-2]))*), ([-1]*>((('a'..='b' . 'a'..='b') . (Re("(a|a)b?") + "ab"))))))); }
#[test]
fn random_arctic_4013215() { type Hidden = Arctic; random::<Arctic>(4013215, &monexp!(Hidden: ((a . Max((_)*, (Re("(?i)(A*|[語É])*")){0,1})) . (((((b*) . (_*)))*)<*[<Arctic as Model>::read("-1")])))); }
#[test]
fn case_46() { CASES[46].check(&monexp!(Viterbi: ((_*)* + ([0.75]*>(Re("[^a]+")))))); }
#[test]
fn case_60() { CASES[60].check(&monexp!(Viterbi: (Max(([0.25]*>("ab")), ('a'..='b')?, (a){1,3}) + (([0.75]*>(1)) (Re("[^a]+") + c))))); }
#[test]
fn case_74() { CASES[74].check(&monexp!(Viterbi: ((((c + "ab"))*)<*[0.25]))); }
#[test]
fn case_88() { CASES[88].check(&monexp!(Viterbi: ((((a*)*)*)<*[0.5]))); }
#[test]
fn case_102() { CASES[102].check(&monexp!(Viterbi: (((('a'..='b' _))* Max(Min(b*, 'a'..='b', Re("[^a]+")), (a + _*))) + ((([0.5]*>(([0.75]*>(b)))))<*[0.5])))); }
#[test]
fn case_116() { CASES[116].check(&monexp!(Viterbi: ((((a)<*[0.5]))*)*)); }
#[test]
fn case_130() { CASES[130].check(&monexp!(Viterbi: (((0 + _*) (a 'a'..='b')))*)); }
#[test]
fn case_144() { CASES[144].check(&monexp!(Viterbi: (Max(([0.5]*>(Max(Re("(a|a)b?"), b))), (((c)<*[0.75]) + (!(_*)))) (((c _*) + (c){1,3}) (([0.25]*>(Re("(a|a)b?"))) (_* b)))))); }
#[test]
fn case_158() { CASES[158].check(&monexp!(Viterbi: (((Re("[^a]+") + b) (Re("[^a]+") -> a)) -> (([0.5]*>(a)))?))); }
#[test]
fn case_172() { CASES[172].check(&monexp!(Viterbi: ((a a*) (b*)*))); }
#[test]
fn case_186() { CASES[186].check(&monexp!(Viterbi: (([0.25]*>(_)) + (c + b*)))); }
#[test]
fn case_200() { CASES[200].check(&monexp!(Viterbi: ((b* a*) + (1 a*)))); }
#[test]
fn case_214() { CASES[214].check(&monexp!(Viterbi: (Min(_*, _) (b)*))); }
#[test]
fn case_228() { CASES[228].check(&monexp!(Viterbi: (!((Re("(a|a)b?"))*)))); }
#[test]
fn case_242() { CASES[242].check(&monexp!(Viterbi: (((Min(b, 'a'..='b') -> ((_*)<*[0.75])))<*[0.25]))); }
#[test]
fn random_viterbi_4488900() {  random::<Viterbi>(4488900, &monexp!(Viterbi: 'a'..='b')); }
#[test]
fn random_viterbi_4488901() { type Hidden = Viterbi; random::<Viterbi>(4488901, &monexp!(Hidden: And((Not(Max(Re("(?i)(A*|[語É])*"), b))){2,2}, (('é' . ([<Viterbi as Model>::read("2")]*>((_*))))){2,}))); }
#[test]
fn random_viterbi_4488902() {  random::<Viterbi>(4488902, &monexp!(Viterbi: And(1, ((And(((1)<*[2]), ((_*))*, Not(Re("[^a]+"))))<*[2])))); }
#[test]
fn random_viterbi_4488903() { type Hidden = Viterbi; random::<Viterbi>(4488903, &monexp!(Hidden: ((((Not("ab"))<*[<Viterbi as Model>::read("0.5")]) + ((1 + Re("(a|a)b?")) . ((_*))*)))*)); }
#[test]
fn random_viterbi_4488904() {  random::<Viterbi>(4488904, &monexp!(Viterbi: Max("ab", Impl(((('a'..='b' . a))<*[0.5]), ([0.25]*>((Re("(a|a)b?") + 0))))))); }
#[test]
fn random_viterbi_4488905() { type Hidden = Viterbi; random::<Viterbi>(4488905, &monexp!(Hidden: Not(And((((b + 0))<*[<Viterbi as Model>::read("0.25")]), And(([<Viterbi as Model>::read("2")]*>(Re("(a|a)b?"))), ((_*) . a), ([<Viterbi as Model>::read("0.25")]*>((b*)))), Impl(a, Re("(?i)(A*|[語É])*")))))); }
#[test]
fn random_viterbi_4488906() {  random::<Viterbi>(4488906, &monexp!(Viterbi: Re("(?i)(A*|[語É])*"))); }
#[test]
fn random_viterbi_4488907() { type Hidden = Viterbi; random::<Viterbi>(4488907, &monexp!(Hidden: (Max(Min((1 + Re("(?i)(A*|[語É])*")), Impl('é', Re("(a|a)b?"))), (([<Viterbi as Model>::read("2")]*>((_*))) . (Re("(?i)(A*|[語É])*") . 'a'..='b'))) + (((b . a) + ((0)<*[<Viterbi as Model>::read("2")]) + (0)* + ([<Viterbi as Model>::read("0.5")]*>(a)) + Min(b, 'é') + ((b*) . 0)))*))); }
#[test]
fn random_viterbi_4488908() {  random::<Viterbi>(4488908, &monexp!(Viterbi: Re("(?i)(A*|[語É])*"))); }
#[test]
fn random_viterbi_4488909() { type Hidden = Viterbi; random::<Viterbi>(4488909, &monexp!(Hidden: _)); }
#[test]
fn random_viterbi_4488910() {  random::<Viterbi>(4488910, &monexp!(Viterbi: Max(((Min(Re("(a|a)b?"), 'é') + And(0, a, b)) . ((a . "ab") . ((_*) . a))), ((((b*) . (_*)) + (a){1,} + (a){1,3} + And(1, a) + (b + Re("(?i)(A*|[語É])*")) + (_ . _)) + a)))); }
#[test]
fn random_viterbi_4488911() { type Hidden = Viterbi; random::<Viterbi>(4488911, &monexp!(Hidden: (Max(((a)* . And(Re("(a|a)b?"), 'é')), (((_*) . a) . (Re("[^a]+") . 1))) + ([<Viterbi as Model>::read("2")]*>((Min('a'..='b', 'é'))*))))); }
#[test]
fn random_viterbi_4488912() {  random::<Viterbi>(4488912, &monexp!(Viterbi: Max((b*), ((((_*) + (b*))){2,}){1,3}))); }
#[test]
fn random_viterbi_4488913() { type Hidden = Viterbi; random::<Viterbi>(4488913, &monexp!(Hidden: ((Min((b*), (Re("(?i)(A*|[語É])*")){2,}) . (Impl(a, Re("(?i)(A*|[語É])*")))*) . (((Re("(?i)(A*|[語É])*"))*)* . (([<Viterbi as Model>::read("2")]*>('a'..='b')) . And(1, _)))))); }
#[test]
fn random_viterbi_4488914() {  random::<Viterbi>(4488914, &monexp!(Viterbi: Max((Re("(?i)(A*|[語É])*") . ([0.5]*>(Not("ab")))), (Not((a + Re("[^a]+"))) + (Min(Re("(?i)(A*|[語É])*"), (_*)) + Max('a'..='b', "ab") + ('a'..='b')* + Max(0, 'a'..='b') + ("ab" + Re("[^a]+") + Re("[^a]+") + _ + b + (b*)) + Not((b*))))))); }
#[test]
fn random_viterbi_4488915() { type Hidden = Viterbi; random::<Viterbi>(4488915, &monexp!(Hidden: (((('é' . Re("(?i)(A*|[語É])*")) + ('é' . (b*))) + (Min((b*), Re("(a|a)b?")) . ((b*) + _))))*)); }
#[test]
fn case_29() { CASES[29].check(&monexp!(Log: [800]*>a + [801]*>a)); }
#[test]
fn case_47() { CASES[47].check(&monexp!(Log: ((((((a)<*[1]) + (_* + _*)) + (([1]*>(b)) (a _*))))<*[0.5]))); }
#[test]
fn case_61() { CASES[61].check(&monexp!(Log: ([1]*>((((Re("[^a]+") + Re("(a|a)b?")))* + (!((Re("(a|a)b?") + a)))))))); }
#[test]
fn case_75() { CASES[75].check(&monexp!(Log: (((('a'..='b' + b)){0,2})<*[2]))); }
#[test]
fn case_89() { CASES[89].check(&monexp!(Log: ((((_)<*[2]) (Re("(a|a)b?"))*) (("ab" 'a'..='b') + (Re("(a|a)b?") + _))))); }
#[test]
fn case_103() { CASES[103].check(&monexp!(Log: ((1 Re("[^a]+")) + (b)*))); }
#[test]
fn case_117() { CASES[117].check(&monexp!(Log: (((0)* (c)*) + (((a*)<*[0.5]) ("ab" -> Re("(a|a)b?")))))); }
#[test]
fn case_131() { CASES[131].check(&monexp!(Log: (([0.5]*>(((a + b)){0,2})) ((('a'..='b' + _) + (_ b*)) + (('a'..='b')* (_ + "ab")))))); }
#[test]
fn case_145() { CASES[145].check(&monexp!(Log: (('a'..='b')* + (Re("(a|a)b?"))*))); }
#[test]
fn case_159() { CASES[159].check(&monexp!(Log: (('a'..='b' + Re("(a|a)b?")))*)); }
#[test]
fn case_173() { CASES[173].check(&monexp!(Log: (((((a* Re("[^a]+")) ('a'..='b' + b*)))<*[2]) + ((("ab" + "ab") (a){0,2}))*))); }
#[test]
fn case_187() { CASES[187].check(&monexp!(Log: ((!(1)))*)); }
#[test]
fn case_201() { CASES[201].check(&monexp!(Log: ([1]*>(((b + a) (_* _)))))); }
#[test]
fn case_215() { CASES[215].check(&monexp!(Log: ((((_* + "ab") (0)?) + ((_ + _) + ([2]*>('a'..='b')))) + ((((a*)<*[0.5]) (c + b)) + ((b* + _*) (Re("[^a]+") + a)))))); }
#[test]
fn case_229() { CASES[229].check(&monexp!(Log: (((1 + b) + (Re("(a|a)b?"))*) ((c){1,} + (1 'a'..='b'))))); }
#[test]
fn case_243() { CASES[243].check(&monexp!(Log: ((Re("[^a]+"))* (a* + Re("(a|a)b?"))))); }
#[test]
fn random_log_4999900() {  random::<Log>(4999900, &monexp!(Log: (Min(a, Min(([2]*>(1)), (a){2,})) + (((((b*))<*[2]) . Max(_, 'é')))*))); }
#[test]
fn random_log_4999901() { type Hidden = Log; random::<Log>(4999901, &monexp!(Hidden: (Not(((Re("[^a]+") + _))*) . (And(Max(Re("(a|a)b?"), (b*)), (1 + 'é')) . ((Re("(a|a)b?") + _) + b + (Re("[^a]+") + b)))))); }
#[test]
fn random_log_4999903() { type Hidden = Log; random::<Log>(4999903, &monexp!(Hidden: ((((_){1,} . (Re("[^a]+") . a))){2,2})*)); }
#[test]
fn random_log_4999904() {  random::<Log>(4999904, &monexp!(Log: ((((("ab" + a) + (Re("[^a]+")){2,2}) . Min((Re("[^a]+") + (b*)), (_ . a))))<*[2]))); }
#[test]
fn random_log_4999905() { type Hidden = Log; random::<Log>(4999905, &monexp!(Hidden: Impl((Not(Min(Re("(a|a)b?"), (_*))) + ((b + (_*)) . (b*))), (((('é' . 'é'))<*[<Log as Model>::read("2")]) . (Re("(?i)(A*|[語É])*") . Not(a)))))); }
#[test]
fn random_log_4999906() {  random::<Log>(4999906, &monexp!(Log: ((Min(Max(1, a), Max(a, Re("[^a]+")))){1,3}){2,2})); }
#[test]
fn random_log_4999908() {  random::<Log>(4999908, &monexp!(Log: a)); }
#[test]
fn random_log_4999909() { type Hidden = Log; random::<Log>(4999909, &monexp!(Hidden: Min('é', (And(((_*) . Re("(a|a)b?")), ('é' . b), ((_*) + Re("(?i)(A*|[語É])*"))) + (('a'..='b' . 1) . Impl(b, Re("(?i)(A*|[語É])*"))))))); }
#[test]
fn random_log_4999910() {  random::<Log>(4999910, &monexp!(Log: Min(And((Min(a, Re("[^a]+"))){1,3}, ([2]*>(Impl(Re("(a|a)b?"), a)))), ((([2]*>(Not("ab"))))<*[2])))); }
#[test]
fn random_log_4999911() { type Hidden = Log; random::<Log>(4999911, &monexp!(Hidden: ((Re("(a|a)b?") . (Min('a'..='b', "ab"))*))*)); }
#[test]
fn random_log_4999912() {  random::<Log>(4999912, &monexp!(Log: 'é')); }
#[test]
fn random_log_4999913() { type Hidden = Log; random::<Log>(4999913, &monexp!(Hidden: (((And('a'..='b', _) + Re("[^a]+") + ((b*) . 1)) . ((('é')*)<*[<Log as Model>::read("0.5")])) . (((Not(b) + (Re("(a|a)b?") . "ab")))<*[<Log as Model>::read("0.5")])))); }
#[test]
fn random_log_4999914() {  random::<Log>(4999914, &monexp!(Log: Impl((((Re("(a|a)b?") . 'a'..='b')){1,3})*, Max(([1]*>(([2]*>(Re("[^a]+"))))), Re("(a|a)b?"))))); }
#[test]
fn random_log_4999915() { type Hidden = Log; random::<Log>(4999915, &monexp!(Hidden: Min(Impl(((Re("(?i)(A*|[語É])*") . Re("(?i)(A*|[語É])*")) . (b){1,}), (((a){1,})<*[<Log as Model>::read("0.5")])), Min(Min(Not((_*)), b), ((Re("(a|a)b?") . 'é') . Impl(b, Re("(a|a)b?"))))))); }
#[test]
fn case_41() { CASES[41].check(&monexp!(Gf2: ((Re("(a|a)b?") + _*) (a* + 1)))); }
#[test]
fn case_55() { CASES[55].check(&monexp!(Gf2: (((!(1)) + (0)?)){2})); }
#[test]
fn case_69() { CASES[69].check(&monexp!(Gf2: ((((b* b) (c + a)))* + (([1]*>((a* + "ab"))) ((Re("[^a]+") b))*)))); }
#[test]
fn case_83() { CASES[83].check(&monexp!(Gf2: ((!(((c)<*[1]))))?)); }
#[test]
fn case_97() { CASES[97].check(&monexp!(Gf2: (((Re("[^a]+") + "ab"))* (((a)*)<*[1])))); }
#[test]
fn case_111() { CASES[111].check(&monexp!(Gf2: ((!((a + b))) ((_)* ('a'..='b')*)))); }
#[test]
fn case_125() { CASES[125].check(&monexp!(Gf2: ((((_)* (a){2}) ((a + _*) (b)*)))*)); }
#[test]
fn case_139() { CASES[139].check(&monexp!(Gf2: (((Re("(a|a)b?") b)){0,2} -> ((a b) (_* a))))); }
#[test]
fn case_153() { CASES[153].check(&monexp!(Gf2: (((a)* (0 + c)) + ((a + 0))*))); }
#[test]
fn case_167() { CASES[167].check(&monexp!(Gf2: ((Re("(a|a)b?") 1) + (1 + c)))); }
#[test]
fn case_181() { CASES[181].check(&monexp!(Gf2: ((((([1]*>(Re("[^a]+"))))?)<*[1]))?)); }
#[test]
fn case_195() { CASES[195].check(&monexp!(Gf2: ((a + b))*)); }
#[test]
fn case_209() { CASES[209].check(&monexp!(Gf2: ((_* + 1) (a _*)))); }
#[test]
fn case_223() { CASES[223].check(&monexp!(Gf2: ((Re("(a|a)b?"))*){2})); }
#[test]
fn case_237() { CASES[237].check(&monexp!(Gf2: (((_* + a*))* + ((Re("(a|a)b?") + "ab"))?))); }
#[test]
fn random_gf2_5385802() {  random::<Gf2>(5385802, &monexp!(Gf2: (((((Re("(a|a)b?") + _))<*[0]) . (("ab"){2,} + (_)*)) . ((([0]*>(Re("(?i)(A*|[語É])*"))) + ('é' . 1))){2,}))); }
#[test]
fn random_gf2_5385803() { type Hidden = Gf2; random::<Gf2>(5385803, &monexp!(Hidden: (([<Gf2 as Model>::read("1")]*>(Min(Not("ab"), (('a'..='b')<*[<Gf2 as Model>::read("1")])))))*)); }
#[test]
fn random_gf2_5385806() {  random::<Gf2>(5385806, &monexp!(Gf2: ((((b . 'é') . a) + ((Re("(?i)(A*|[語É])*") . "ab"))* + ((Re("(a|a)b?") . Re("(a|a)b?")) . ("ab" . Re("(a|a)b?")))) + And((Not(1) + ([0]*>("ab"))), ([0]*>((("ab")<*[0]))))))); }
#[test]
fn random_gf2_5385807() { type Hidden = Gf2; random::<Gf2>(5385807, &monexp!(Hidden: ((Max(Not(((b*) . (b*))), 'é'))<*[<Gf2 as Model>::read("1")]))); }
#[test]
fn random_gf2_5385808() {  random::<Gf2>(5385808, &monexp!(Gf2: (((((_ . 1))<*[1]))* + Max(((Re("(a|a)b?") + 'a'..='b' + a) . ((b)<*[1])), ([1]*>((a . Re("[^a]+")))))))); }
#[test]
fn random_gf2_5385809() { type Hidden = Gf2; random::<Gf2>(5385809, &monexp!(Hidden: (And(And(Not(b), (_ + 'é')), ([<Gf2 as Model>::read("1")]*>((_){2,})))){0,1})); }
#[test]
fn random_gf2_5385810() {  random::<Gf2>(5385810, &monexp!(Gf2: ([1]*>(Min(((Re("(a|a)b?") + (_*) + Re("(?i)(A*|[語É])*") + Re("(a|a)b?") + 0 + a) + ("ab" + Re("(?i)(A*|[語É])*") + (b*))), 1))))); }
#[test]
fn random_gf2_5385811() { type Hidden = Gf2; random::<Gf2>(5385811, &monexp!(Hidden: ([<Gf2 as Model>::read("1")]*>(([<Gf2 as Model>::read("1")]*>(Min(Not(b), And(Re("(?i)(A*|[語É])*"), "ab")))))))); }
#[test]
fn random_gf2_5385813() { type Hidden = Gf2; random::<Gf2>(5385813, &monexp!(Hidden: ((Not(([<Gf2 as Model>::read("1")]*>(Max(Re("(?i)(A*|[語É])*"), "ab")))))<*[<Gf2 as Model>::read("1")]))); }
#[test]
fn random_gf2_5385815() { type Hidden = Gf2; random::<Gf2>(5385815, &monexp!(Hidden: Max(((0)* + (("ab" . a))*), (([<Gf2 as Model>::read("0")]*>((1){0,1}))){1,3}))); }
#[test]
fn case_30() { CASES[30].check(&monexp!(Lang: (["x"]*>a <*["y"])* <*["z"])); }
#[test]
fn case_48() { CASES[48].check(&monexp!(Lang: (((a* + 'a'..='b') (b* + 1)) ((b*)* + (["x"]*>(a)))))); }
#[test]
fn case_62() { CASES[62].check(&monexp!(Lang: (((!(Re("[^a]+")))){2} + ((b 'a'..='b') ("ab" _*))))); }
#[test]
fn case_76() { CASES[76].check(&monexp!(Lang: (((_*){0,2} (b)*))*)); }
#[test]
fn case_90() { CASES[90].check(&monexp!(Lang: ((("ab" 0)){0,2} ((_* + 1))*))); }
#[test]
fn case_104() { CASES[104].check(&monexp!(Lang: ((b* -> Re("(a|a)b?")) (b* b*)))); }
#[test]
fn case_118() { CASES[118].check(&monexp!(Lang: (((((0)<*["y"]) (1 + _*)) + ((["x"]*>(_*)) (c){2})))?)); }
#[test]
fn case_132() { CASES[132].check(&monexp!(Lang: (["zx"]*>(((((b){0,2} (_ a)))<*["y"]))))); }
#[test]
fn case_146() { CASES[146].check(&monexp!(Lang: ((c)*)?)); }
#[test]
fn case_160() { CASES[160].check(&monexp!(Lang: ((!((1 + c))) ((b + 'a'..='b') (["y"]*>("ab")))))); }
#[test]
fn case_174() { CASES[174].check(&monexp!(Lang: ((((a + a))* + ((_ _*))*) (((Re("(a|a)b?"))* (_)*) -> ((_*)* + ('a'..='b'){1,}))))); }
#[test]
fn case_188() { CASES[188].check(&monexp!(Lang: ((("ab" b*)){1,3} + ((0)* (b _))))); }
#[test]
fn case_202() { CASES[202].check(&monexp!(Lang: (((((b)<*["zx"]) + (b)*) + ((b)*)*) (((!(_*)) + (["x"]*>('a'..='b'))) ((a* + a*) + (c _*)))))); }
#[test]
fn case_216() { CASES[216].check(&monexp!(Lang: (["x"]*>(((Re("[^a]+") "ab") + (b* + a)))))); }
#[test]
fn case_230() { CASES[230].check(&monexp!(Lang: (["zx"]*>(((_* _)){1,})))); }
#[test]
fn case_244() { CASES[244].check(&monexp!(Lang: ((((b "ab")){2} -> ((_ + 1) + ("ab" + b))) (((c + b) + (c)*) + ((a -> 'a'..='b') (["zx"]*>(c))))))); }
#[test]
fn case_273() { CASES[273].check(&monexp!(Lang: ((((((b)_x))* (('a'..='b' + Re("[^a]+")) ((Re("(a|a)b?"))_x))))_x))); }
#[test]
fn case_279() { CASES[279].check(&monexp!(Lang: ((((c){1,3} + (($x)_x)) (((a)*)_x)) (((((0)_x))*)<*["x"])))); }
#[test]
fn case_285() { CASES[285].check(&monexp!(Lang: (((((Re("(a|a)b?"))_x)){1,} + (((0 Re("(a|a)b?")))_y)))*)); }
#[test]
fn case_291() { CASES[291].check(&monexp!(Lang: (((((c)_x) + ((Re("(a|a)b?"))_y)) (["x"]*>((b* + 0)))))*)); }
#[test]
fn case_297() { CASES[297].check(&monexp!(Lang: ((((["y"]*>((('a'..='b')_y))))_x) + ((["y"]*>((a)*)) ((a*)* (a* + Re("[^a]+"))))))); }
#[test]
fn case_303() { CASES[303].check(&monexp!(Lang: (((!(('a'..='b' "ab"))))* (((((Re("(a|a)b?"))_y))*)_x)))); }
#[test]
fn case_309() { CASES[309].check(&monexp!(Lang: (((((b*)<*["y"]) -> (a + _)) + (((1 a))_y)) ((((Re("[^a]+") + a))?)<*["x"])))); }
#[test]
fn case_315() { CASES[315].check(&monexp!(Lang: (((b)_y))*)); }
#[test]
fn case_321() { CASES[321].check(&monexp!(Lang: ((((((1 + c))_y))<*["zx"]) ((((Re("(a|a)b?") 1))<*["zx"]))*))); }
#[test]
fn case_327() { CASES[327].check(&monexp!(Lang: (((a* + b))_x))); }
#[test]
fn case_333() { CASES[333].check(&monexp!(Lang: ((((((["zx"]*>(1)))_y))_x) + (((Re("[^a]+")){1,} (["zx"]*>('a'..='b'))) (((Re("(a|a)b?") + a))_y))))); }
#[test]
fn case_339() { CASES[339].check(&monexp!(Lang: ((((Re("[^a]+"))<*["y"]) ((a)_x)) + ((0 + b) (('a'..='b')_x))))); }
#[test]
fn random_lang_5895700() {  random::<Lang>(5895700, &monexp!(Lang: (Not(((((a)<*["x"]))<*["x"])) . ((Impl(1, a) + Not((b*))) . ((1 . Re("(a|a)b?")))*)))); }
#[test]
fn random_lang_5895701() { type Hidden = Lang; random::<Lang>(5895701, &monexp!(Hidden: ((((b + "ab"))* + Impl(((0)<*[<Lang as Model>::read("\"x\"")]), ([<Lang as Model>::read("\"y\"")]*>(a))) + 0))*)); }
#[test]
fn random_lang_5895702() {  random::<Lang>(5895702, &monexp!(Lang: ((["x"]*>(((Re("(a|a)b?") . "ab") . And(a, "ab", Re("(a|a)b?"))))) + a))); }
#[test]
fn random_lang_5895703() { type Hidden = Lang; random::<Lang>(5895703, &monexp!(Hidden: (And(((Re("(a|a)b?"))*)*, (((b*) + (b*) + Re("[^a]+")))*, Not((('a'..='b')<*[<Lang as Model>::read("[\"\", \"zx\"]")]))) . Not(((_ . b) + (0 + b)))))); }
#[test]
fn random_lang_5895704() {  random::<Lang>(5895704, &monexp!(Lang: ((And((a . 'a'..='b'), (1 + (b*)), ('é')*) . ((1 . (_*)) . ((b*))*)) + (["y"]*>((("ab" + 0))*))))); }
#[test]
fn random_lang_5895705() { type Hidden = Lang; random::<Lang>(5895705, &monexp!(Hidden: (Not(((("ab" . Re("(?i)(A*|[語É])*")))<*[<Lang as Model>::read("\"y\"")])) . ((((a . (_*)))<*[<Lang as Model>::read("\"x\"")]) . (([<Lang as Model>::read("[\"\", \"zx\"]")]*>(0)))*)))); }
#[test]
fn random_lang_5895706() {  random::<Lang>(5895706, &monexp!(Lang: (((('é' + 'a'..='b' + a + 0 + Re("(a|a)b?") + Re("(?i)(A*|[語É])*")) . ((b*) + 'é')) . (Not(a))*))*)); }
#[test]
fn random_lang_5895707() { type Hidden = Lang; random::<Lang>(5895707, &monexp!(Hidden: (Not(((Re("(a|a)b?") . 'a'..='b') . ('a'..='b'){0,1})))*)); }
#[test]
fn random_lang_5895708() {  random::<Lang>(5895708, &monexp!(Lang: ((Re("[^a]+") . And(('a'..='b' . 'é'), ("ab" . (_*)), (b)*)) + (Impl((0 . a), (["y"]*>(a))) + ((Re("[^a]+") + Re("(a|a)b?") + (b*)) + ([["", "zx"]]*>((b*)))) + (And(Re("[^a]+"), 1) . Not(b)))))); }
#[test]
fn random_lang_5895709() { type Hidden = Lang; random::<Lang>(5895709, &monexp!(Hidden: (((0 . (0 . b)) + ((a)* . And(Re("[^a]+"), 0))))*)); }
#[test]
fn random_lang_5895710() {  random::<Lang>(5895710, &monexp!(Lang: And((Not((["y"]*>(Re("(a|a)b?")))) + And(((b)<*["x"]), ((Re("[^a]+"))<*["x"]), (a . 0))), (["x"]*>((["y"]*>(("ab" . Re("(?i)(A*|[語É])*"))))))))); }
#[test]
fn random_lang_5895711() { type Hidden = Lang; random::<Lang>(5895711, &monexp!(Hidden: (((0 . (a + 'a'..='b')) . (('a'..='b'){1,} + (0 + (_*)))) + (([<Lang as Model>::read("\"y\"")]*>(And(1, Re("[^a]+")))) . ([<Lang as Model>::read("[\"\", \"zx\"]")]*>(([<Lang as Model>::read("\"x\"")]*>((b*))))))))); }
#[test]
fn random_lang_5895712() {  random::<Lang>(5895712, &monexp!(Lang: Impl(((Not(Not(1)))<*[["", "zx"]]), Not(Not(And(a, "ab", Re("(?i)(A*|[語É])*"))))))); }
#[test]
fn random_lang_5895713() { type Hidden = Lang; random::<Lang>(5895713, &monexp!(Hidden: ([<Lang as Model>::read("\"y\"")]*>(Not(((Not('a'..='b'))<*[<Lang as Model>::read("\"x\"")])))))); }
#[test]
fn random_lang_5895714() {  random::<Lang>(5895714, &monexp!(Lang: ((((_ . (_*)) . (Re("[^a]+") . (_*))))*)*)); }
#[test]
fn random_lang_5895715() { type Hidden = Lang; random::<Lang>(5895715, &monexp!(Hidden: (And(((Re("(?i)(A*|[語É])*") . _) . "ab"), ([<Lang as Model>::read("\"y\"")]*>(Not('é')))) . ((((Re("(?i)(A*|[語É])*"))*)<*[<Lang as Model>::read("[\"\", \"zx\"]")]) . b)))); }
