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
fn case_342() { CASES[342].check(&monexp!(bool: Re("^abc"))); }
#[test]
fn case_343() { CASES[343].check(&monexp!(bool: Re(r"\bcat\b"))); }
#[test]
fn case_344() { CASES[344].check(&monexp!(bool: Re("(?m)^a$"))); }
#[test]
fn case_346() { CASES[346].check(&monexp!(bool: (?<='$') '0'..='9'{1,} (?!'%' + '0'..='9'))); }
#[test]
fn case_347() { CASES[347].check(&monexp!(bool: (Start() _*) & (_* b))); }
#[test]
fn case_348() { CASES[348].check(&monexp!(bool: Re("<.+?>"))); }
#[test]
fn case_349() { CASES[349].check(&monexp!(bool: Re("^a$") ',' Re("^b$"))); }
#[test]
fn case_350() { CASES[350].check(&monexp!(bool: Re("<.+?>"))); }
#[test]
fn case_352() { CASES[352].check(&monexp!(bool: ((!(((Re("(?m)^") . _)*)) & _{1,2}) . (?=((a* + Re(r"[ab]\b")) + (Start() + Re(r"\ba+"))))))); }
#[test]
fn case_354() { CASES[354].check(&monexp!(bool: ((b & a* . _*) & ('a'..='b'{1,} . (?!'a'..='b'{1,})) . _*))); }
#[test]
fn case_356() { CASES[356].check(&monexp!(bool: ((?<!End()) . Re("(?m)$")))); }
#[test]
fn case_357() { CASES[357].check(&monexp!(bool: ((?<=((?!(!(_) & _{1,2})) . (_ . (?<=Re("(?m)^"))))) . ((((a . _)*) . _)*)))); }
#[test]
fn case_362() { CASES[362].check(&monexp!(bool: (!((' ' . (?<!'a'..='b'{1,}))) & _{1,2}))); }
#[test]
fn case_366() { CASES[366].check(&monexp!(bool: ((b & _ . _*) + ((?<!Re(r"\b")) . Re("(?m)$"))))); }
#[test]
fn case_379() { CASES[379].check(&monexp!(bool: _* (((!(Re(r"\ba+")) & _{1,2}) . (_ . (?=End()))) & ([true]*>('a'..='b'{1,} . b)) . _*) . _*)); }
#[test]
fn case_383() { CASES[383].check(&monexp!(bool: ((((End() & "ab" . _*) . _)*) + ((Re("(?m)^") . (?!"ab")) + (Re(r"\ba+") . _))))); }
#[test]
fn case_384() { CASES[384].check(&monexp!(bool: (((Re(r"\ba+") + 'a'..='b'{1,}) . _)*))); }
#[test]
fn case_385() { CASES[385].check(&monexp!(bool: (((!('a'..='b'{1,}) & _{1,2}) . (?<=(_ . _))) . (?<=(([true]*>Re("(?m)^")) + ((Re(r"\ba+") . _)*)))))); }
#[test]
fn case_391() { CASES[391].check(&monexp!(bool: (((((a* . _)*) . _)*) & ((End() . Re("(?m)$")) + (End() . Re(r"[ab]\b"))) . _*))); }
#[test]
fn case_392() { CASES[392].check(&monexp!(bool: ((?<=Re("(?m)^")) . End()))); }
#[test]
fn case_393() { CASES[393].check(&monexp!(bool: (b + End()))); }
#[test]
fn case_398() { CASES[398].check(&monexp!(bool: (!(([false]*>Re("(?m)$"))) & _{1,2}))); }
#[test]
fn case_400() { CASES[400].check(&monexp!(bool: ((Re(r"\ba+") . _)*))); }
#[test]
fn case_401() { CASES[401].check(&monexp!(bool: ('a'..='b'{1,} + _))); }
#[test]
fn case_403() { CASES[403].check(&monexp!(bool: _* (([true]*>Re(r"\ba+")) . (?!(End() + Re(r"[ab]\b")))) . _*)); }
#[test]
fn case_405() { CASES[405].check(&monexp!(bool: ((a & a . _*) + ((a . _)*)))); }
#[test]
fn case_406() { CASES[406].check(&monexp!(bool: _* (!((Re(r"\ba+") & Re("(?m)^") . _*)) & _{1,2}) . _*)); }
#[test]
fn case_407() { CASES[407].check(&monexp!(bool: ((?!(a . (?=a))) . ([true]*>a)))); }
#[test]
fn case_408() { CASES[408].check(&monexp!(bool: ([true]*>(((a & ' ' . _*) . _)*)))); }
#[test]
fn case_411() { CASES[411].check(&monexp!(bool: (_ . End()))); }
#[test]
fn case_412() { CASES[412].check(&monexp!(bool: (!((("ab" . End()) + ((Re(r"\b") . _)*))) & _{1,2}))); }
#[test]
fn case_415() { CASES[415].check(&monexp!(bool: (!(((?<!(a* . (?<=' '))) . (' ' & b . _*))) & _{1,2}))); }
#[test]
fn case_417() { CASES[417].check(&monexp!(bool: (!(([true]*>((?!_) . a))) & _{1,2}))); }
#[test]
fn case_418() { CASES[418].check(&monexp!(bool: ((!(((?=Re(r"[ab]\b")) . a)) & _{1,2}) + (([false]*>End()) + (Re("(?m)$") . Start()))))); }
#[test]
fn case_419() { CASES[419].check(&monexp!(bool: ([true]*>"ab"))); }
#[test]
fn case_420() { CASES[420].check(&monexp!(bool: ((((?=b) . Re("(?m)^")) . (Start() + a)) + ([false]*>((?<!"ab") . Re("(?m)$")))))); }
#[test]
fn case_421() { CASES[421].check(&monexp!(bool: (' ' & ' ' . _*))); }
#[test]
fn case_425() { CASES[425].check(&monexp!(bool: ((((?<=a*) . ' ') + ((?!Re("(?m)$")) . _)) . (((!(a) & _{1,2}) . _)*)))); }
#[test]
fn case_430() { CASES[430].check(&monexp!(bool: (End() . (?=Re("(?m)$"))))); }
#[test]
fn case_433() { CASES[433].check(&monexp!(bool: (!((((!(End()) & _{1,2}) . _)*)) & _{1,2}))); }
#[test]
fn case_436() { CASES[436].check(&monexp!(bool: _* (([false]*>Re(r"[ab]\b")) + ([true]*>Re(r"\ba+"))) . _*)); }
#[test]
fn case_437() { CASES[437].check(&monexp!(bool: _* (a . (?<=_)) . _*)); }
#[test]
fn case_440() { CASES[440].check(&monexp!(bool: (!(((?<!Start()) . Start())) & _{1,2}))); }
#[test]
fn case_441() { CASES[441].check(&monexp!(bool: ((_ . _)*))); }
#[test]
fn case_443() { CASES[443].check(&monexp!(bool: ((Re(r"[ab]\b") . Re(r"[ab]\b")) + (!(a) & _{1,2})))); }
#[test]
fn case_444() { CASES[444].check(&monexp!(bool: ((?<!('a'..='b'{1,} . Re(r"\ba+"))) . (!("ab") & _{1,2})))); }
#[test]
fn case_448() { CASES[448].check(&monexp!(bool: (Re(r"\ba+") . (?<=Re("(?m)$"))))); }
#[test]
fn case_450() { CASES[450].check(&monexp!(bool: ((((?<!(Re(r"[ab]\b") . a)) . (!(Start()) & _{1,2})) . _)*))); }
#[test]
fn case_452() { CASES[452].check(&monexp!(bool: (Re("(?m)^") . (?<!End())))); }
#[test]
fn case_453() { CASES[453].check(&monexp!(bool: ((Re(r"\b") . a) . ((' ' . _)*)))); }
#[test]
fn case_455() { CASES[455].check(&monexp!(bool: ((!(Re("(?m)^")) & _{1,2}) . (?<=(Re(r"[ab]\b") + 'a'..='b'{1,}))))); }
#[test]
fn case_460() { CASES[460].check(&monexp!(bool: (Re("(?m)^") + a*))); }
#[test]
fn random_bool_1171800() {  random::<bool>(1171800, &monexp!(bool: ((Not((_ . 1)) . ((Not((_*)))<*[true])) + ([true]*>(Min((Re("[^a]+"))*, (_ + Re("(a|a)b?")))))))); }
#[test]
fn random_bool_1171801() { type Hidden = bool; random::<bool>(1171801, &monexp!(Hidden: (((([<bool as Model>::read("true")]*>('é'))){2,2})* + (Spread(((_*) . 1), Not(b)) . (Max(Re("(a|a)b?"), 'a'..='b'))*)))); }
#[test]
fn random_bool_1171802() {  random::<bool>(1171802, &monexp!(bool: ((Re("[^a]+"))* . a))); }
#[test]
fn random_bool_1171803() { type Hidden = bool; random::<bool>(1171803, &monexp!(Hidden: ((Re("(?i)(A*|[語É])*") + (And((b*), Re("(a|a)b?")))*) . (Max((0 . a), Not(Re("[^a]+"))))*))); }
#[test]
fn random_bool_1171804() {  random::<bool>(1171804, &monexp!(bool: ([false]*>((Max(((_*) + Re("[^a]+") + _), (1 . "ab")))*)))); }
#[test]
fn random_bool_1171805() { type Hidden = bool; random::<bool>(1171805, &monexp!(Hidden: ([<bool as Model>::read("false")]*>((a . (([<bool as Model>::read("false")]*>("ab")) . (a)*)))))); }
#[test]
fn random_bool_1171806() {  random::<bool>(1171806, &monexp!(bool: (((((_*))*){1,3} . 'a'..='b') . ([false]*>(Max((a . Re("(a|a)b?")), ('a'..='b' . a))))))); }
#[test]
fn random_bool_1171807() { type Hidden = bool; random::<bool>(1171807, &monexp!(Hidden: a)); }
#[test]
fn random_bool_1171808() {  random::<bool>(1171808, &monexp!(bool: Spread(((_){1,} + (('é')* + (1)*)), Spread((((Re("(?i)(A*|[語É])*")){2,})<*[true]), ((1 + 0))*)))); }
#[test]
fn random_bool_1171809() { type Hidden = bool; random::<bool>(1171809, &monexp!(Hidden: (Re("(a|a)b?") + ((((Re("[^a]+") + a))<*[<bool as Model>::read("true")]))*))); }
#[test]
fn random_bool_1171810() {  random::<bool>(1171810, &monexp!(bool: a)); }
#[test]
fn random_bool_1171811() { type Hidden = bool; random::<bool>(1171811, &monexp!(Hidden: Spread((((_ + 'é'))* . ((Spread("ab", a))<*[<bool as Model>::read("true")])), And(((Re("(a|a)b?"))* . Min(Re("[^a]+"), 0)), (((Re("[^a]+"))<*[<bool as Model>::read("true")]))*)))); }
#[test]
fn random_bool_1171812() {  random::<bool>(1171812, &monexp!(bool: ((And(([true]*>(a)), ('é' + 'a'..='b' + 'é' + 'a'..='b' + 1 + Re("(?i)(A*|[語É])*")), (0 + 'a'..='b')) + (((_*) . Re("(?i)(A*|[語É])*")) . ([false]*>(b)))) + Re("(a|a)b?")))); }
#[test]
fn random_bool_1171813() { type Hidden = bool; random::<bool>(1171813, &monexp!(Hidden: ((([<bool as Model>::read("false")]*>((_)*)) . Not((Re("(?i)(A*|[語É])*") . (_*)))) + 0))); }
#[test]
fn random_bool_1171814() {  random::<bool>(1171814, &monexp!(bool: (Spread(Max(([false]*>("ab")), ("ab"){2,2}), ((Re("[^a]+") . (_*)) + (b . 'a'..='b'))) + 'a'..='b'))); }
#[test]
fn random_bool_1171815() { type Hidden = bool; random::<bool>(1171815, &monexp!(Hidden: ([<bool as Model>::read("true")]*>((((Re("(?i)(A*|[語É])*") . Re("[^a]+")) . ((b*) . a)) + (((_*))* . Impl(1, Re("[^a]+")))))))); }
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
fn case_345() { CASES[345].check(&monexp!(u64: _* Re("(?m)^a") _*)); }
#[test]
fn case_351() { CASES[351].check(&monexp!(u64: _* ((((?=a*) . Re(r"\ba+")) & ((Start() . _)*) . _*) . (!(((?!Re("(?m)^")) . b)) & _{1,2})) . _*)); }
#[test]
fn case_353() { CASES[353].check(&monexp!(u64: (!(((Re("(?m)^") . Re(r"\ba+")) + (' ' + _))) & _{1,2}))); }
#[test]
fn case_359() { CASES[359].check(&monexp!(u64: _* ((?<!(Re(r"\ba+") . Re("(?m)$"))) . (Start() . 'a'..='b'{1,})) . _*)); }
#[test]
fn case_363() { CASES[363].check(&monexp!(u64: ((?<!Re("(?m)^")) . a))); }
#[test]
fn case_367() { CASES[367].check(&monexp!(u64: ('a'..='b'{1,} . (?<=Re(r"[ab]\b"))))); }
#[test]
fn case_369() { CASES[369].check(&monexp!(u64: _* (((!((Re(r"[ab]\b") . a)) & _{1,2}) . _)*) . _*)); }
#[test]
fn case_370() { CASES[370].check(&monexp!(u64: ([2]*>Re(r"[ab]\b")))); }
#[test]
fn case_372() { CASES[372].check(&monexp!(u64: ('a'..='b'{1,} + "ab"))); }
#[test]
fn case_374() { CASES[374].check(&monexp!(u64: ((' ' . _)*))); }
#[test]
fn case_375() { CASES[375].check(&monexp!(u64: (((?=((?<='a'..='b'{1,}) . a*)) . (Re(r"[ab]\b") + Re(r"[ab]\b"))) . (((?<=' ') . a) + ((?<!' ') . ' '))))); }
#[test]
fn case_376() { CASES[376].check(&monexp!(u64: _* ([2]*>(b . 'a'..='b'{1,})) . _*)); }
#[test]
fn case_377() { CASES[377].check(&monexp!(u64: (!(((?!('a'..='b'{1,} + a)) . (a + ' '))) & _{1,2}))); }
#[test]
fn case_381() { CASES[381].check(&monexp!(u64: (!(((?<!' ') . a*)) & _{1,2}))); }
#[test]
fn case_382() { CASES[382].check(&monexp!(u64: (!((Re(r"\ba+") . _)) & _{1,2}))); }
#[test]
fn case_386() { CASES[386].check(&monexp!(u64: (!(((((?<!_) . Re(r"\b")) . _)*)) & _{1,2}))); }
#[test]
fn case_389() { CASES[389].check(&monexp!(u64: ((Re(r"[ab]\b") . _)*))); }
#[test]
fn case_396() { CASES[396].check(&monexp!(u64: ((((?!(Re(r"[ab]\b") . Re("(?m)^"))) . (!(Re("(?m)^")) & _{1,2})) . _)*))); }
#[test]
fn case_399() { CASES[399].check(&monexp!(u64: ((' ' . _)*))); }
#[test]
fn case_410() { CASES[410].check(&monexp!(u64: (!(a*) & _{1,2}))); }
#[test]
fn case_413() { CASES[413].check(&monexp!(u64: (!((Re(r"[ab]\b") & Re(r"[ab]\b") . _*)) & _{1,2}))); }
#[test]
fn case_414() { CASES[414].check(&monexp!(u64: (' ' + Re("(?m)^")))); }
#[test]
fn case_416() { CASES[416].check(&monexp!(u64: _* ([3]*>"ab") . _*)); }
#[test]
fn case_422() { CASES[422].check(&monexp!(u64: (((a* . _)*) . (?<!(Re(r"\b") . Re(r"\b")))))); }
#[test]
fn case_423() { CASES[423].check(&monexp!(u64: ((Re(r"[ab]\b") . _)*))); }
#[test]
fn case_424() { CASES[424].check(&monexp!(u64: ([2]*>(Re(r"\b") + Re(r"\b"))))); }
#[test]
fn case_426() { CASES[426].check(&monexp!(u64: _* ([2]*>(End() . Re(r"\b"))) . _*)); }
#[test]
fn case_429() { CASES[429].check(&monexp!(u64: (('a'..='b'{1,} . _)*))); }
#[test]
fn case_432() { CASES[432].check(&monexp!(u64: ((!("ab") & _{1,2}) . (('a'..='b'{1,} . _)*)))); }
#[test]
fn case_434() { CASES[434].check(&monexp!(u64: ([3]*>a*))); }
#[test]
fn case_435() { CASES[435].check(&monexp!(u64: ((!((Re("(?m)^") . Re("(?m)$"))) & _{1,2}) + ((?<!(a* & b . _*)) . (!(Re(r"[ab]\b")) & _{1,2}))))); }
#[test]
fn case_438() { CASES[438].check(&monexp!(u64: ('a'..='b'{1,} + a))); }
#[test]
fn case_439() { CASES[439].check(&monexp!(u64: (((End() . _)*) . (Re(r"\b") + _)))); }
#[test]
fn case_442() { CASES[442].check(&monexp!(u64: _* ([2]*>a) . _*)); }
#[test]
fn case_446() { CASES[446].check(&monexp!(u64: (Start() + End()))); }
#[test]
fn case_447() { CASES[447].check(&monexp!(u64: ((!(((Re("(?m)^") . _)*)) & _{1,2}) . (?<!((a & b . _*) . (Re(r"\b") . a)))))); }
#[test]
fn case_449() { CASES[449].check(&monexp!(u64: _* ((([0]*>a*) . _)*) . _*)); }
#[test]
fn case_451() { CASES[451].check(&monexp!(u64: ((([3]*>(Re("(?m)$") . b)) . _)*))); }
#[test]
fn random_nat_2449800() {  random::<u64>(2449800, &monexp!(u64: ExtDist(((And(Re("[^a]+"), (_*)) + ([0]*>('é')) + ('é')*) . Not(Not("ab"))), Not((((b)<*[2]))*), (a . 0)))); }
#[test]
fn random_nat_2449801() { type Hidden = u64; random::<u64>(2449801, &monexp!(Hidden: (((('a'..='b' + a)){0,1} . ([<u64 as Model>::read("3")]*>((0 . Re("(?i)(A*|[語É])*"))))) + ((And(1, "ab", 1) . (b . 1)) . ExtMult(('é' . b), (0 . (b*))))))); }
#[test]
fn random_nat_2449803() { type Hidden = u64; random::<u64>(2449803, &monexp!(Hidden: ((Not((0 . Re("[^a]+"))) . (Spread((_*), "ab") + Max(0, b)))){0,1})); }
#[test]
fn random_nat_2449804() {  random::<u64>(2449804, &monexp!(u64: (Spread((([0]*>(Re("(a|a)b?"))) + Impl(1, b) + 'a'..='b'), a)){1,3})); }
#[test]
fn random_nat_2449806() {  random::<u64>(2449806, &monexp!(u64: _)); }
#[test]
fn random_nat_2449808() {  random::<u64>(2449808, &monexp!(u64: (((ExtMult(b, a) + Spread('a'..='b', a) + (a + Re("(a|a)b?")) + Min(a, _) + 'é' + And('é', a, (b*))) . ((b + a) . ([0]*>(Re("(a|a)b?"))))) . ((Min(Re("(a|a)b?"), 1) . (Re("[^a]+") + a + Re("(a|a)b?") + b + (b*) + Re("(?i)(A*|[語É])*"))))*))); }
#[test]
fn random_nat_2449810() {  random::<u64>(2449810, &monexp!(u64: (([0]*>((((_*) . (b*)) . ((a)<*[1])))) . ((((Re("(a|a)b?") . a)){2,2})<*[2])))); }
#[test]
fn random_nat_2449811() { type Hidden = u64; random::<u64>(2449811, &monexp!(Hidden: ((([<u64 as Model>::read("1")]*>(('a'..='b' . a))) + (And((b*), b) . And(0, 'é'))) + ((("ab"){1,3} + ExtMult(Re("[^a]+"), 1) + (Re("[^a]+") + a + (b*)) + Spread(1, _) + (Re("(a|a)b?") . Re("(?i)(A*|[語É])*")) + (Re("(a|a)b?") . a)) . ((_*) . Impl(Re("(?i)(A*|[語É])*"), Re("(a|a)b?"))))))); }
#[test]
fn random_nat_2449815() { type Hidden = u64; random::<u64>(2449815, &monexp!(Hidden: (((((Re("(a|a)b?") + (_*))){0,1}){1,3})<*[<u64 as Model>::read("3")]))); }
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
fn random_int_2819600() {  random::<i64>(2819600, &monexp!(i64: ((((((a)* . ((b)<*[2])))<*[2]))<*[-3]))); }
#[test]
fn random_int_2819602() {  random::<i64>(2819602, &monexp!(i64: (Not(((Re("[^a]+") . b) + (_ . (b*)) + (b . _) + ('a'..='b')* + ExtDist(Re("[^a]+"), _, Re("(?i)(A*|[語É])*")) + (0){1,3})))*)); }
#[test]
fn random_int_2819603() { type Hidden = i64; random::<i64>(2819603, &monexp!(Hidden: (((('é')* . (Re("(a|a)b?") . a)) + (([<i64 as Model>::read("-1")]*>(Re("(a|a)b?")))){2,}))*)); }
#[test]
fn random_int_2819604() {  random::<i64>(2819604, &monexp!(i64: (((Not((Re("(?i)(A*|[語É])*") . "ab")) . Not((('a'..='b')<*[2]))))<*[-3]))); }
#[test]
fn random_int_2819606() {  random::<i64>(2819606, &monexp!(i64: ([-3]*>((((((_*) + 0)){2,2})<*[2]))))); }
#[test]
fn random_int_2819607() { type Hidden = i64; random::<i64>(2819607, &monexp!(Hidden: And(((([<i64 as Model>::read("-1")]*>(Re("[^a]+"))))<*[<i64 as Model>::read("2")]), (([<i64 as Model>::read("-1")]*>(((_*) . (b*)))) + (((b*) . _)){1,3}), And((((a)<*[<i64 as Model>::read("-1")]) + (Re("(a|a)b?"))*), ([<i64 as Model>::read("2")]*>((Re("(?i)(A*|[語É])*") . Re("(?i)(A*|[語É])*")))))))); }
#[test]
fn random_int_2819608() {  random::<i64>(2819608, &monexp!(i64: (Min(Max((Re("[^a]+"))*, (b)*), ((((b*) . (b*)))<*[-1]))){0,1})); }
#[test]
fn random_int_2819613() { type Hidden = i64; random::<i64>(2819613, &monexp!(Hidden: (_*))); }
#[test]
fn random_int_2819615() { type Hidden = i64; random::<i64>(2819615, &monexp!(Hidden: ('a'..='b' . ExtMult((ExtMult(Re("[^a]+"), (b*)) . ("ab" + b + Re("(a|a)b?"))), Not((b)*))))); }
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
fn random_bigint_3194100() {  random::<BigInt>(3194100, &monexp!(BigInt: (Impl((((1 + Re("(a|a)b?")))<*[-1]), Not(Max('a'..='b', 1))))*)); }
#[test]
fn random_bigint_3194101() { type Hidden = BigInt; random::<BigInt>(3194101, &monexp!(Hidden: Re("(a|a)b?"))); }
#[test]
fn random_bigint_3194103() { type Hidden = BigInt; random::<BigInt>(3194103, &monexp!(Hidden: (((((Re("[^a]+"))<*[<BigInt as Model>::read("7")]) . ('a'..='b'){1,}) . ((_ . Re("(?i)(A*|[語É])*")) . ((a)<*[<BigInt as Model>::read("7")]))) + (((b . _) . ("ab" . (b*))) . ExtMult(([<BigInt as Model>::read("-1")]*>(0)), (Re("(?i)(A*|[語É])*") . b)))))); }
#[test]
fn random_bigint_3194104() {  random::<BigInt>(3194104, &monexp!(BigInt: Not((ExtMult(((Re("(?i)(A*|[語É])*"))<*[7]), (0)*) . (And(a, _)){2,})))); }
#[test]
fn random_bigint_3194110() {  random::<BigInt>(3194110, &monexp!(BigInt: "ab")); }
#[test]
fn random_bigint_3194112() {  random::<BigInt>(3194112, &monexp!(BigInt: ((((Not(Re("(a|a)b?")))<*[7]) . And((Re("(?i)(A*|[語É])*") + 'a'..='b'), ("ab")*)) . ((((a . _))<*[-1]) + 0)))); }
#[test]
fn random_bigint_3194113() { type Hidden = BigInt; random::<BigInt>(3194113, &monexp!(Hidden: (((ExtDist((b*), a, 'é') . And('é', a, _)) + Spread((a + (b*)), ((_*) . _))) + Not(((([<BigInt as Model>::read("-1")]*>(b)))<*[<BigInt as Model>::read("-1")]))))); }
#[test]
fn random_bigint_3194115() { type Hidden = BigInt; random::<BigInt>(3194115, &monexp!(Hidden: Not(((Spread(((1)<*[<BigInt as Model>::read("7")]), Not((b*))))<*[<BigInt as Model>::read("7")])))); }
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
fn random_rat_3647501() { type Hidden = BigRational; random::<BigRational>(3647501, &monexp!(Hidden: And(Max(([<BigRational as Model>::read("2")]*>(Impl(1, 'a'..='b'))), (((_*) . "ab")){1,3}), ((Not((a + b + 0 + (_*) + 0 + 'a'..='b')))<*[<BigRational as Model>::read("-1/3")]), ((Not('a'..='b') + Not(Re("(?i)(A*|[語É])*"))) . (((_)<*[<BigRational as Model>::read("2")]))*)))); }
#[test]
fn random_rat_3647502() {  random::<BigRational>(3647502, &monexp!(BigRational: (b*))); }
#[test]
fn random_rat_3647503() { type Hidden = BigRational; random::<BigRational>(3647503, &monexp!(Hidden: ((([<BigRational as Model>::read("2")]*>(((And(_, 'é'))<*[<BigRational as Model>::read("2")]))))<*[<BigRational as Model>::read("-1/3")]))); }
#[test]
fn random_rat_3647504() {  random::<BigRational>(3647504, &monexp!(BigRational: ((Not((0 . 1)) . (('é' . Re("(a|a)b?")) . ('a'..='b' . (b*)))) . 'a'..='b'))); }
#[test]
fn random_rat_3647505() { type Hidden = BigRational; random::<BigRational>(3647505, &monexp!(Hidden: Max(Re("[^a]+"), ((((a + "ab"))*)<*[<BigRational as Model>::read("1/2")])))); }
#[test]
fn random_rat_3647506() {  random::<BigRational>(3647506, &monexp!(BigRational: (((Max(a, 0) . (1 + _))){2,} . (Re("(?i)(A*|[語É])*") + Not((a + (b*) + 0)))))); }
#[test]
fn random_rat_3647509() { type Hidden = BigRational; random::<BigRational>(3647509, &monexp!(Hidden: ((((Re("[^a]+") . (b*)) . (0 . 1)) + Not((a + 1))))*)); }
#[test]
fn random_rat_3647512() {  random::<BigRational>(3647512, &monexp!(BigRational: (Min(Min(([1/2]*>(Re("[^a]+"))), ((Re("[^a]+"))<*[2])), (('é'){0,1} + a)) + b + And((Re("(a|a)b?") . Re("[^a]+")), ((And(Re("(?i)(A*|[語É])*"), 'a'..='b'))<*[1/2]), ([-1/3]*>((((_*))<*[-1/3]))))))); }
#[test]
fn random_rat_3647513() { type Hidden = BigRational; random::<BigRational>(3647513, &monexp!(Hidden: ((((Max('a'..='b', 1))<*[<BigRational as Model>::read("1/2")]) . (a . (Re("[^a]+") . b))) . ((((0 . (b*)))<*[<BigRational as Model>::read("1/2")]) . ([<BigRational as Model>::read("1/2")]*>((0 . Re("(a|a)b?")))))))); }
#[test]
fn random_rat_3647514() {  random::<BigRational>(3647514, &monexp!(BigRational: Not((And((b)*, Max(_, a), ((b*) . 'a'..='b')) . (('é' + 'é' + 1) . (a + _)))))); }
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
fn random_real_4016600() {  random::<f64>(4016600, &monexp!(f64: (([2]*>((Impl(Re("[^a]+"), 1) . ((_*) . Re("(a|a)b?"))))))*)); }
#[test]
fn random_real_4016602() {  random::<f64>(4016602, &monexp!(f64: (((((_*) + (b*)) + (b . 'a'..='b')) + (And("ab", a))*) . (Min((Re("[^a]+") . a), (Re("(a|a)b?"))*) . (("ab" . a))*)))); }
#[test]
fn random_real_4016604() {  random::<f64>(4016604, &monexp!(f64: ((Max(Max(_, b), (0){1,}) + ([2]*>((Re("(a|a)b?"))*))) + (((a + b + Re("(a|a)b?") + Re("(?i)(A*|[語É])*") + (b*) + _) + (a . 'é')) . Min(Max(1, 'é'), Impl((_*), "ab")))))); }
#[test]
fn random_real_4016605() { type Hidden = f64; random::<f64>(4016605, &monexp!(Hidden: ((([<f64 as Model>::read("0.5")]*>(((0){0,1} . ([<f64 as Model>::read("2")]*>("ab"))))))<*[<f64 as Model>::read("0.5")]))); }
#[test]
fn random_real_4016606() {  random::<f64>(4016606, &monexp!(f64: ((((0 + Re("(a|a)b?")) . Not(Re("[^a]+"))) + (('é')* . ([0.25]*>("ab"))) + "ab") . Min(Not(a), (Re("(?i)(A*|[語É])*") . (a . (b*))))))); }
#[test]
fn random_real_4016607() { type Hidden = f64; random::<f64>(4016607, &monexp!(Hidden: Min((Min(Min(a, a), Not(Re("[^a]+"))) + ((b){1,} . ('é' + (b*)))), ((Not(_) + ('é'){2,2}) + 'a'..='b')))); }
#[test]
fn random_real_4016609() { type Hidden = f64; random::<f64>(4016609, &monexp!(Hidden: (((Min((b*), "ab") . 1) . (('a'..='b' + _)){2,2}))*)); }
#[test]
fn random_real_4016611() { type Hidden = f64; random::<f64>(4016611, &monexp!(Hidden: ((Min("ab", Max((((_*))<*[<f64 as Model>::read("0.5")]), 1)))<*[<f64 as Model>::read("2")]))); }
#[test]
fn random_real_4016612() {  random::<f64>(4016612, &monexp!(f64: ((((((b*) + Re("[^a]+") + Re("(?i)(A*|[語É])*")))<*[2]) . (Min(_, (_*)) . ((_)<*[0.5]))) . (((Re("(a|a)b?") + 0))* . ((Re("(a|a)b?") + _) . Impl(Re("[^a]+"), (_*))))))); }
#[test]
fn random_real_4016613() { type Hidden = f64; random::<f64>(4016613, &monexp!(Hidden: ((([<f64 as Model>::read("0.5")]*>(And("ab", Re("[^a]+")))) . And(("ab" + a + Re("(a|a)b?")), (_)*)) + ((((b*) . (b*)) + (1 . 'é')) + Not(('a'..='b')*) + (([<f64 as Model>::read("0.25")]*>((_*))) + Max(a, _)))))); }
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
fn case_355() { CASES[355].check(&monexp!(Tropical: (_ . End()))); }
#[test]
fn case_358() { CASES[358].check(&monexp!(Tropical: (((Re("(?m)$") & a . _*) . _)*))); }
#[test]
fn case_360() { CASES[360].check(&monexp!(Tropical: (((((a* . _)*) + ((?=b) . Re(r"[ab]\b"))) . _)*))); }
#[test]
fn case_361() { CASES[361].check(&monexp!(Tropical: (Re("(?m)^") . Re(r"[ab]\b")))); }
#[test]
fn case_364() { CASES[364].check(&monexp!(Tropical: ((a . _)*))); }
#[test]
fn case_365() { CASES[365].check(&monexp!(Tropical: _* ([2]*>'a'..='b'{1,}) . _*)); }
#[test]
fn case_368() { CASES[368].check(&monexp!(Tropical: _* (((Re(r"[ab]\b") . Re(r"\b")) . (?<=("ab" & _ . _*))) + ([0.5]*>(!(Start()) & _{1,2}))) . _*)); }
#[test]
fn case_371() { CASES[371].check(&monexp!(Tropical: _* ((?<!([0.5]*>Re(r"\ba+"))) . ([5]*>'a'..='b'{1,})) . _*)); }
#[test]
fn case_373() { CASES[373].check(&monexp!(Tropical: ((?<=Start()) . 'a'..='b'{1,}))); }
#[test]
fn case_378() { CASES[378].check(&monexp!(Tropical: ((?<!((?<!((?=Re("(?m)$")) . Re(r"\b"))) . (a* . ' '))) . ((a* . (?<!_)) . ((Re(r"[ab]\b") . _)*))))); }
#[test]
fn case_380() { CASES[380].check(&monexp!(Tropical: ((a* . _)*))); }
#[test]
fn case_387() { CASES[387].check(&monexp!(Tropical: _* ((!(([5]*>' ')) & _{1,2}) + ([1]*>(End() . (?<=Re("(?m)$"))))) . _*)); }
#[test]
fn case_388() { CASES[388].check(&monexp!(Tropical: (!((Re("(?m)^") + End())) & _{1,2}))); }
#[test]
fn case_390() { CASES[390].check(&monexp!(Tropical: _* (([2]*>(Re(r"\ba+") + Re(r"\b"))) + ((Re(r"\ba+") . Re("(?m)^")) . ("ab" . b))) . _*)); }
#[test]
fn case_394() { CASES[394].check(&monexp!(Tropical: (([1]*>(' ' + Re("(?m)$"))) + ((Re("(?m)^") & Re(r"\ba+") . _*) . (?<!(Re(r"\ba+") . Re("(?m)$"))))))); }
#[test]
fn case_395() { CASES[395].check(&monexp!(Tropical: ([5]*>Re(r"\b")))); }
#[test]
fn case_397() { CASES[397].check(&monexp!(Tropical: (a* + "ab"))); }
#[test]
fn case_402() { CASES[402].check(&monexp!(Tropical: (!(((?!(a* + ' ')) . ((?=Start()) . _))) & _{1,2}))); }
#[test]
fn case_404() { CASES[404].check(&monexp!(Tropical: (([0.5]*>(End() . (?<!_))) + (('a'..='b'{1,} . b) + (a . b))))); }
#[test]
fn case_409() { CASES[409].check(&monexp!(Tropical: _* ([5]*>(([1]*>a*) . ((?=_) . a))) . _*)); }
#[test]
fn case_427() { CASES[427].check(&monexp!(Tropical: (("ab" . _)*))); }
#[test]
fn case_428() { CASES[428].check(&monexp!(Tropical: ((_ . (?<=Re(r"[ab]\b"))) . (a* . (?<='a'..='b'{1,}))))); }
#[test]
fn case_431() { CASES[431].check(&monexp!(Tropical: (!((!(b) & _{1,2})) & _{1,2}))); }
#[test]
fn case_445() { CASES[445].check(&monexp!(Tropical: (a* . Re("(?m)$")))); }
#[test]
fn case_454() { CASES[454].check(&monexp!(Tropical: (([0.5]*>(Re(r"\ba+") . b)) & (!(((Start() . _)*)) & _{1,2}) . _*))); }
#[test]
fn case_456() { CASES[456].check(&monexp!(Tropical: _* ((Re(r"\b") + End()) . (_ & b . _*)) . _*)); }
#[test]
fn case_457() { CASES[457].check(&monexp!(Tropical: ((' ' . _)*))); }
#[test]
fn case_458() { CASES[458].check(&monexp!(Tropical: ((!(Re("(?m)^")) & _{1,2}) . ((End() . _)*)))); }
#[test]
fn case_459() { CASES[459].check(&monexp!(Tropical: ((?<=a*) . ' '))); }
#[test]
fn random_tropical_4870900() {  random::<Tropical>(4870900, &monexp!(Tropical: Impl(Max(((1 . a) . (_ . (_*))), (('a'..='b' + (b*)) . ('é' . Re("(a|a)b?")))), a))); }
#[test]
fn random_tropical_4870901() { type Hidden = Tropical; random::<Tropical>(4870901, &monexp!(Hidden: (((a + Min((a . Re("(?i)(A*|[語É])*")), Impl((b*), 'é'))))<*[<Tropical as Model>::read("-2")]))); }
#[test]
fn random_tropical_4870902() {  random::<Tropical>(4870902, &monexp!(Tropical: ("ab" . ((('é')* . ([-2]*>(Re("[^a]+")))) . ([1]*>(((_*) . 1))))))); }
#[test]
fn random_tropical_4870903() { type Hidden = Tropical; random::<Tropical>(4870903, &monexp!(Hidden: ((And((Impl("ab", b) + Impl("ab", 'a'..='b')), (Max(b, (b*)) . And(Re("(a|a)b?"), (_*)))))<*[<Tropical as Model>::read("inf")]))); }
#[test]
fn random_tropical_4870904() {  random::<Tropical>(4870904, &monexp!(Tropical: b)); }
#[test]
fn random_tropical_4870905() { type Hidden = Tropical; random::<Tropical>(4870905, &monexp!(Hidden: (And(Min(Min(a, Re("[^a]+")), (Re("(a|a)b?"))*), (((a . (_*)))<*[<Tropical as Model>::read("1")]), Max((a + 1), ((b*) . 'é'))) . And((((b + Re("[^a]+") + 'é' + _ + a + b))<*[<Tropical as Model>::read("1")]), ((a . 1)){1,}, ((b + 0 + b) . And(_, Re("[^a]+"), Re("(a|a)b?"))))))); }
#[test]
fn random_tropical_4870906() {  random::<Tropical>(4870906, &monexp!(Tropical: 'é')); }
#[test]
fn random_tropical_4870907() { type Hidden = Tropical; random::<Tropical>(4870907, &monexp!(Hidden: (((((b)<*[<Tropical as Model>::read("0.5")]) . Not(Re("(?i)(A*|[語É])*"))) + (((b + 'é'))<*[<Tropical as Model>::read("1")]))){2,})); }
#[test]
fn random_tropical_4870908() {  random::<Tropical>(4870908, &monexp!(Tropical: ((((((_*))* . (b + b + b + 1 + _ + Re("(a|a)b?"))) . ((("ab")<*[inf]) . (1 . Re("(a|a)b?")))))<*[1]))); }
#[test]
fn random_tropical_4870909() { type Hidden = Tropical; random::<Tropical>(4870909, &monexp!(Hidden: And("ab", And(((And('a'..='b', "ab"))<*[<Tropical as Model>::read("0.5")]), Max((Re("(a|a)b?") . b), ((b*) + 'a'..='b' + _ + a + (_*) + a)))))); }
#[test]
fn random_tropical_4870910() {  random::<Tropical>(4870910, &monexp!(Tropical: And(([-2]*>((((b*)){1,3})*)), ((Impl(_, Re("(a|a)b?")) + (_ + 0)) . ((Re("(?i)(A*|[語É])*") + Re("(a|a)b?")) . ('é')*)), ([1]*>(Max(((_*) . a), ('a'..='b' . (b*)))))))); }
#[test]
fn random_tropical_4870911() { type Hidden = Tropical; random::<Tropical>(4870911, &monexp!(Hidden: ((((Re("(a|a)b?") + "ab")){2,} . (Max("ab", Re("(?i)(A*|[語É])*")) . (Re("[^a]+") + Re("(?i)(A*|[語É])*") + _))) + (((a)* . Re("(a|a)b?")) . (((0)<*[<Tropical as Model>::read("inf")])){1,})))); }
#[test]
fn random_tropical_4870912() {  random::<Tropical>(4870912, &monexp!(Tropical: (Not(((((b*))*)<*[1])) + (((Min(a, Re("[^a]+")))*)<*[1])))); }
#[test]
fn random_tropical_4870913() { type Hidden = Tropical; random::<Tropical>(4870913, &monexp!(Hidden: (((Min(Min(Re("(?i)(A*|[語É])*"), a), (Re("(?i)(A*|[語É])*"))*))<*[<Tropical as Model>::read("inf")]) . 'a'..='b'))); }
#[test]
fn random_tropical_4870914() {  random::<Tropical>(4870914, &monexp!(Tropical: a)); }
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
fn random_arctic_5357200() {  random::<Arctic>(5357200, &monexp!(Arctic: Min(((((a . 'a'..='b'))<*[0.5]) + 'é'), Re("(a|a)b?")))); }
#[test]
fn random_arctic_5357201() { type Hidden = Arctic; random::<Arctic>(5357201, &monexp!(Hidden: ((((Re("[^a]+") + Re("(?i)(A*|[語É])*")) . ('a'..='b')*))* . (((And('é', 0, (_*)) + (a . 'é')))<*[<Arctic as Model>::read("-1")])))); }
#[test]
fn random_arctic_5357202() {  random::<Arctic>(5357202, &monexp!(Arctic: (((('a'..='b' + 1) + (_ . 'é'))){1,})*)); }
#[test]
fn random_arctic_5357203() { type Hidden = Arctic; random::<Arctic>(5357203, &monexp!(Hidden: (((('a'..='b' . (Re("(?i)(A*|[語É])*") + 1 + Re("(a|a)b?") + a + b + _)) + ((_ . 'a'..='b') + Max('a'..='b', 'é'))))<*[<Arctic as Model>::read("-2")]))); }
#[test]
fn random_arctic_5357204() {  random::<Arctic>(5357204, &monexp!(Arctic: ((And(((b*) . b), Max(Re("[^a]+"), Re("(?i)(A*|[語É])*")), Re("(?i)(A*|[語É])*"))){1,3} . (Min('é', a) + ([-1]*>((Re("(?i)(A*|[語É])*") + 'é'))))))); }
#[test]
fn random_arctic_5357205() { type Hidden = Arctic; random::<Arctic>(5357205, &monexp!(Hidden: (((((_*) . "ab"))* + ((Re("(?i)(A*|[語É])*") . Re("(a|a)b?")) . ("ab" . _))) . (a . (And(0, 'é', _))*)))); }
#[test]
fn random_arctic_5357206() {  random::<Arctic>(5357206, &monexp!(Arctic: (((Re("(?i)(A*|[語É])*") . "ab") . (('é' + Re("(a|a)b?")))*))*)); }
#[test]
fn random_arctic_5357207() { type Hidden = Arctic; random::<Arctic>(5357207, &monexp!(Hidden: ((And(And('a'..='b', a, Re("(?i)(A*|[語É])*")), ('é')*) + And((Re("[^a]+") . 'é'), (0 + a), (_ + Re("[^a]+")))) . (((Max("ab", _)){1,3})<*[<Arctic as Model>::read("-1")])))); }
#[test]
fn random_arctic_5357208() {  random::<Arctic>(5357208, &monexp!(Arctic: (Max(((([-2]*>('é')))<*[-1]), Impl(Impl((b*), b), (b . 'a'..='b'))) . (([0.5]*>(((a)<*[-1])))){1,}))); }
#[test]
fn random_arctic_5357209() { type Hidden = Arctic; random::<Arctic>(5357209, &monexp!(Hidden: (((Min(Not("ab"), (_ . 0)))<*[<Arctic as Model>::read("-2")]))*)); }
#[test]
fn random_arctic_5357210() {  random::<Arctic>(5357210, &monexp!(Arctic: (((((a . "ab") . Max(1, "ab")))*)<*[0.5]))); }
#[test]
fn random_arctic_5357211() { type Hidden = Arctic; random::<Arctic>(5357211, &monexp!(Hidden: Min((Min((Re("[^a]+") + (b*)), Not('é')))*, ((And(a, (_*), Re("(a|a)b?")))*)*))); }
#[test]
fn random_arctic_5357212() {  random::<Arctic>(5357212, &monexp!(Arctic: (Not('é') . ((Not("ab") . ([0.5]*>(_)))){1,}))); }
#[test]
fn random_arctic_5357213() { type Hidden = Arctic; random::<Arctic>(5357213, &monexp!(Hidden: (((((1 . 'é') . (_)*))<*[<Arctic as Model>::read("-1")]) . (((((b*))<*[<Arctic as Model>::read("-1")]) . ([<Arctic as Model>::read("0.5")]*>(Re("(?i)(A*|[語É])*")))) . Max((Re("[^a]+"))*, ((_)<*[<Arctic as Model>::read("-1")])))))); }
#[test]
fn random_arctic_5357214() {  random::<Arctic>(5357214, &monexp!(Arctic: (Min(((_ . 0) + (Re("[^a]+") + Re("(a|a)b?") + Re("(?i)(A*|[語É])*") + 'é' + (b*) + a)), Max(Not('a'..='b'), And(1, 'a'..='b'))) . (And(And(a, Re("(a|a)b?")), (("ab")<*[0.5])) + (([-2]*>(Re("(a|a)b?"))) . Max(Re("(a|a)b?"), "ab")))))); }
#[test]
fn random_arctic_5357215() { type Hidden = Arctic; random::<Arctic>(5357215, &monexp!(Hidden: Max((([<Arctic as Model>::read("-1")]*>(And('a'..='b', "ab", Re("(a|a)b?"))))){2,2}, ((((b)<*[<Arctic as Model>::read("-1")]) . ([<Arctic as Model>::read("0.5")]*>(Re("(?i)(A*|[語É])*"))))){2,2}))); }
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
fn random_viterbi_5861000() {  random::<Viterbi>(5861000, &monexp!(Viterbi: ([2]*>(a)))); }
#[test]
fn random_viterbi_5861001() { type Hidden = Viterbi; random::<Viterbi>(5861001, &monexp!(Hidden: ((((((_*))*)<*[<Viterbi as Model>::read("0.5")]) . ((Re("(a|a)b?") . a))*)){0,1})); }
#[test]
fn random_viterbi_5861002() {  random::<Viterbi>(5861002, &monexp!(Viterbi: (((('é')* . (1 . 0))){1,} . Not(And(a, ('a'..='b')*, (('a'..='b')<*[2])))))); }
#[test]
fn random_viterbi_5861003() { type Hidden = Viterbi; random::<Viterbi>(5861003, &monexp!(Hidden: Min((Max(('a'..='b')*, (1){2,}) . ('é' . Not((b*)))), (b . Min(('a'..='b' . Re("(?i)(A*|[語É])*")), (Re("(a|a)b?") . 'a'..='b')))))); }
#[test]
fn random_viterbi_5861004() {  random::<Viterbi>(5861004, &monexp!(Viterbi: (((([0.25]*>(Re("(?i)(A*|[語É])*")))){2,2})* + ((Not(('a'..='b' + Re("[^a]+") + 'a'..='b')))<*[0.5])))); }
#[test]
fn random_viterbi_5861005() { type Hidden = Viterbi; random::<Viterbi>(5861005, &monexp!(Hidden: ((((Re("(a|a)b?") . 1) + (a . 'é')))*)*)); }
#[test]
fn random_viterbi_5861006() {  random::<Viterbi>(5861006, &monexp!(Viterbi: (Min(([0.25]*>(And(Re("(?i)(A*|[語É])*"), a))), (([0.5]*>('é')))*) . ((Not(('a'..='b')*))<*[2])))); }
#[test]
fn random_viterbi_5861007() { type Hidden = Viterbi; random::<Viterbi>(5861007, &monexp!(Hidden: ((([<Viterbi as Model>::read("0.5")]*>(Max(a, ((_*))*))))<*[<Viterbi as Model>::read("2")]))); }
#[test]
fn random_viterbi_5861008() {  random::<Viterbi>(5861008, &monexp!(Viterbi: ('é')*)); }
#[test]
fn random_viterbi_5861009() { type Hidden = Viterbi; random::<Viterbi>(5861009, &monexp!(Hidden: Min((And(Min((b*), Re("[^a]+")), (a . (_*)), Max(a, (b*))))*, Max(((Min(Re("(a|a)b?"), 0))<*[<Viterbi as Model>::read("2")]), Not((1 . a)))))); }
#[test]
fn random_viterbi_5861010() {  random::<Viterbi>(5861010, &monexp!(Viterbi: (((And(b, (b*), 'é'))* . Not((a)*)) + ((Max((_*), b) . (b . Re("[^a]+"))))* + ((('é' . Re("(a|a)b?")) . (0 . 0)) . Max(("ab" . "ab"), Re("(a|a)b?")))))); }
#[test]
fn random_viterbi_5861011() { type Hidden = Viterbi; random::<Viterbi>(5861011, &monexp!(Hidden: (((a + Not(a) + And(1, a, 0) + (_)* + Max(b, b) + ((b*) . _)) . (((b*))* + (1)* + (Re("(a|a)b?")){0,1} + (1 . a) + ('a'..='b' . Re("(a|a)b?")) + ([<Viterbi as Model>::read("0.5")]*>((_*))))) . Max(((Re("(?i)(A*|[語É])*") . 'é') . (Re("(a|a)b?") . _)), (("ab"){2,2})*)))); }
#[test]
fn random_viterbi_5861012() {  random::<Viterbi>(5861012, &monexp!(Viterbi: (Max(([0.5]*>(Max(a, "ab"))), (Max('é', 0) . ((b*) + Re("(a|a)b?")))) . ((Min(0, 'é') . ('a'..='b'){2,}) + (Min(1, 1) + (a . 1)))))); }
#[test]
fn random_viterbi_5861013() { type Hidden = Viterbi; random::<Viterbi>(5861013, &monexp!(Hidden: (And(((a + 0))*, Not(Min(_, (b*))), ((((Re("[^a]+"))<*[<Viterbi as Model>::read("2")]))<*[<Viterbi as Model>::read("0.5")])))*)); }
#[test]
fn random_viterbi_5861014() {  random::<Viterbi>(5861014, &monexp!(Viterbi: (((((_*))* + ('é')* + a) + (('a'..='b' + Re("(?i)(A*|[語É])*")))*) . ((Max((b*), a))* . Not(And((_*), a, (b*))))))); }
#[test]
fn random_viterbi_5861015() { type Hidden = Viterbi; random::<Viterbi>(5861015, &monexp!(Hidden: 1)); }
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
fn random_log_6355500() {  random::<Log>(6355500, &monexp!(Log: Re("(?i)(A*|[語É])*"))); }
#[test]
fn random_log_6355501() { type Hidden = Log; random::<Log>(6355501, &monexp!(Hidden: Min((And(Not(b), Not('a'..='b'), Impl(Re("(a|a)b?"), (_*))) . ((_)* . Re("(?i)(A*|[語É])*"))), (And((_ . Re("(?i)(A*|[語É])*")), Impl(b, _)))*))); }
#[test]
fn random_log_6355502() {  random::<Log>(6355502, &monexp!(Log: Min((((b . (_*)) + (b . 'a'..='b')) . ((Re("(?i)(A*|[語É])*") + "ab") . (_ . "ab"))), ((b*) . "ab")))); }
#[test]
fn random_log_6355505() { type Hidden = Log; random::<Log>(6355505, &monexp!(Hidden: Not((((1 . And('a'..='b', 1, 'é')))<*[<Log as Model>::read("0.5")])))); }
#[test]
fn random_log_6355508() {  random::<Log>(6355508, &monexp!(Log: Not(((([2]*>(Re("(?i)(A*|[語É])*"))) . Re("[^a]+")))*))); }
#[test]
fn random_log_6355509() { type Hidden = Log; random::<Log>(6355509, &monexp!(Hidden: Not((Max((((_*))<*[<Log as Model>::read("0.5")]), (1 . Re("[^a]+"))) + ((_ + a))*)))); }
#[test]
fn random_log_6355512() {  random::<Log>(6355512, &monexp!(Log: (((Not((_*))){1,3}){2,} + ((((_*) + b) + ([2]*>(Re("[^a]+")))) + ([2]*>((0 . 'a'..='b'))))))); }
#[test]
fn random_log_6355513() { type Hidden = Log; random::<Log>(6355513, &monexp!(Hidden: (((([<Log as Model>::read("0.5")]*>(a)))* . Re("(?i)(A*|[語É])*")) . Min(((0 . Re("(?i)(A*|[語É])*")) . ((b*) . (_*))), ((a)*){0,1})))); }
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
fn random_gf2_6634400() {  random::<Gf2>(6634400, &monexp!(Gf2: ([1]*>(Not(Not((Re("(?i)(A*|[語É])*") . 0))))))); }
#[test]
fn random_gf2_6634401() { type Hidden = Gf2; random::<Gf2>(6634401, &monexp!(Hidden: (_ . And(And((b . _), ((0)<*[<Gf2 as Model>::read("0")])), Max((a . 0), ('é'){1,}))))); }
#[test]
fn random_gf2_6634402() {  random::<Gf2>(6634402, &monexp!(Gf2: ((((0 . a) . (Re("(a|a)b?")){0,1}) . Impl((0)*, (_ . 'é'))))*)); }
#[test]
fn random_gf2_6634404() {  random::<Gf2>(6634404, &monexp!(Gf2: ((((a . ('é'){1,3}) . (([1]*>(Re("(?i)(A*|[語É])*"))) . (Re("(a|a)b?") . (b*)))))<*[1]))); }
#[test]
fn random_gf2_6634405() { type Hidden = Gf2; random::<Gf2>(6634405, &monexp!(Hidden: Not(Min(Max((0){1,}, ("ab" + Re("(?i)(A*|[語É])*"))), Min((a . 1), Max("ab", (_*))))))); }
#[test]
fn random_gf2_6634407() { type Hidden = Gf2; random::<Gf2>(6634407, &monexp!(Hidden: a)); }
#[test]
fn random_gf2_6634408() {  random::<Gf2>(6634408, &monexp!(Gf2: (((Max(Re("(?i)(A*|[語É])*"), "ab") + ((_*) + 'é' + Re("(?i)(A*|[語É])*") + a + _ + (_*))))* . ([1]*>(((([1]*>("ab")))<*[1])))))); }
#[test]
fn random_gf2_6634409() { type Hidden = Gf2; random::<Gf2>(6634409, &monexp!(Hidden: (Not(And(('a'..='b' . "ab"), ('a'..='b' . a), Impl(0, Re("[^a]+")))) + ((('é' . (b*)))* . (("ab")* . Min("ab", b)))))); }
#[test]
fn random_gf2_6634410() {  random::<Gf2>(6634410, &monexp!(Gf2: (a . And(Min(((_*) . Re("[^a]+")), Min('é', 0)), Max(Max(a, a), And((_*), b, a)))))); }
#[test]
fn random_gf2_6634411() { type Hidden = Gf2; random::<Gf2>(6634411, &monexp!(Hidden: Min(Impl(((Re("(a|a)b?"))* . (0 . "ab")), Min(Min('é', Re("[^a]+")), Not(Re("(a|a)b?")))), And(And(Min(Re("[^a]+"), 0), (_ + a)), ((Re("(?i)(A*|[語É])*") + b + a + 0 + 'a'..='b' + 1) + (a . b)), ((Re("(a|a)b?") . 'a'..='b') . _))))); }
#[test]
fn random_gf2_6634412() {  random::<Gf2>(6634412, &monexp!(Gf2: Min(((([1]*>(a)) . Re("(?i)(A*|[語É])*"))){1,3}, Impl(Max((((_*))<*[1]), Max(Re("(a|a)b?"), Re("(a|a)b?"))), (([1]*>(Re("(a|a)b?")))){0,1})))); }
#[test]
fn random_gf2_6634414() {  random::<Gf2>(6634414, &monexp!(Gf2: (Impl(And(('a'..='b' . Re("(a|a)b?")), Min((b*), 0), And(a, 1)), (And('é', 'a'..='b') . Impl(a, a))) + (Min(([1]*>(_)), Min(_, "ab")) . Min((0 . "ab"), ('a'..='b' . (_*))))))); }
#[test]
fn random_gf2_6634415() { type Hidden = Gf2; random::<Gf2>(6634415, &monexp!(Hidden: ((Min(((b*) . a), Max("ab", Re("(a|a)b?"))) . (Not('a'..='b') . (a){1,})) . ([<Gf2 as Model>::read("0")]*>(((Re("[^a]+") . _) . (a){1,3})))))); }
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
fn random_lang_7202200() {  random::<Lang>(7202200, &monexp!(Lang: ((((Impl(Re("(?i)(A*|[語É])*"), Re("[^a]+")))<*["x"]))* + ((((_*) . "ab")){1,3})*))); }
#[test]
fn random_lang_7202201() { type Hidden = Lang; random::<Lang>(7202201, &monexp!(Hidden: (((Re("(a|a)b?") . _))<*[<Lang as Model>::read("\"y\"")]))); }
#[test]
fn random_lang_7202202() {  random::<Lang>(7202202, &monexp!(Lang: (And(((a . Re("(?i)(A*|[語É])*")))*, (Impl((_*), Re("[^a]+")) . And((b*), 'a'..='b', a)), (Re("[^a]+") . And('a'..='b', Re("[^a]+"), Re("(a|a)b?")))) + Re("(?i)(A*|[語É])*") + (And((a)*, (0)*))*))); }
#[test]
fn random_lang_7202203() { type Hidden = Lang; random::<Lang>(7202203, &monexp!(Hidden: ((((And(Re("(a|a)b?"), 0) . (a + 1)) . Not(And(a, (_*), _))))<*[<Lang as Model>::read("\"y\"")]))); }
#[test]
fn random_lang_7202204() {  random::<Lang>(7202204, &monexp!(Lang: ((Re("[^a]+") . (((0 . 1))<*[["", "zx"]])) . (((b + 1))* . ((1 . 'é') + (["x"]*>((_*))) + (_){0,1} + And("ab", (b*), _) + (["x"]*>(b)) + And(Re("(?i)(A*|[語É])*"), 'é')))))); }
#[test]
fn random_lang_7202205() { type Hidden = Lang; random::<Lang>(7202205, &monexp!(Hidden: ([<Lang as Model>::read("[\"\", \"zx\"]")]*>(((((b*) + Re("(?i)(A*|[語É])*") + (b*) + (b*) + (b*) + 0) . ('a'..='b' . (b*)))){2,2})))); }
#[test]
fn random_lang_7202206() {  random::<Lang>(7202206, &monexp!(Lang: (Not('a'..='b') . (Not(And("ab", "ab", b)))*))); }
#[test]
fn random_lang_7202207() { type Hidden = Lang; random::<Lang>(7202207, &monexp!(Hidden: ((b*)){2,})); }
#[test]
fn random_lang_7202210() {  random::<Lang>(7202210, &monexp!(Lang: Re("[^a]+"))); }
#[test]
fn random_lang_7202211() { type Hidden = Lang; random::<Lang>(7202211, &monexp!(Hidden: Re("(?i)(A*|[語É])*"))); }
#[test]
fn random_lang_7202212() {  random::<Lang>(7202212, &monexp!(Lang: ((((_)<*[["", "zx"]]) + Impl(((b*) . 1), (a + Re("(?i)(A*|[語É])*")))) + And(_, (("ab")*)*, (((Re("(a|a)b?") . Re("[^a]+")))<*["x"]))))); }
#[test]
fn random_lang_7202213() { type Hidden = Lang; random::<Lang>(7202213, &monexp!(Hidden: ([<Lang as Model>::read("[\"\", \"zx\"]")]*>(([<Lang as Model>::read("\"y\"")]*>(0)))))); }
#[test]
fn random_lang_7202214() {  random::<Lang>(7202214, &monexp!(Lang: (([["", "zx"]]*>(((1){0,1})*)) + (((Re("(a|a)b?") + Re("(a|a)b?")) . Not(a)) . Impl(And('é', Re("(?i)(A*|[語É])*"), 'é'), Not(1)))))); }
#[test]
fn random_lang_7202215() { type Hidden = Lang; random::<Lang>(7202215, &monexp!(Hidden: 1)); }
