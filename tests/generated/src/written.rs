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
fn case_465() { CASES[465].check(&monexp!(bool: "café"~1)); }
#[test]
fn case_477() { CASES[477].check(&monexp!(bool: a* (a "c"* b)~{max = 1, insert = inf, delete = inf} b?)); }
#[test]
fn case_486() { CASES[486].check(&monexp!(bool: (a "b"* b)~1)); }
#[test]
fn case_487() { CASES[487].check(&monexp!(bool: (a "acb"* b)~1)); }
#[test]
fn case_490() { CASES[490].check(&monexp!(bool: ("ab" "cba")~{max = 2, replace = 2} + abc)); }
#[test]
fn case_492() { CASES[492].check(&monexp!(bool: (a "aab"* b)~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} c)); }
#[test]
fn case_495() { CASES[495].check(&monexp!(bool: (c (("ac" + "ccb") "cb")~{max = 2, replace = 2})*)); }
#[test]
fn case_496() { CASES[496].check(&monexp!(bool: a* ("a" "ba")~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} b?)); }
#[test]
fn case_497() { CASES[497].check(&monexp!(bool: (("cb" + "b") "aba")~{max = 2, replace = 2})); }
#[test]
fn case_498() { CASES[498].check(&monexp!(bool: a* ("ba" "ac")~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} b?)); }
#[test]
fn case_499() { CASES[499].check(&monexp!(bool: (c ("ba" + "a" "b")~{max = 1, insert = inf, delete = inf})*)); }
#[test]
fn case_508() { CASES[508].check(&monexp!(bool: ("a" 'a'..='b' c?)~1 & _* b _*)); }
#[test]
fn case_518() { CASES[518].check(&monexp!(bool: (a "ba"* b)~{max = 1, swap = 1} + abc)); }
#[test]
fn case_523() { CASES[523].check(&monexp!(bool: (c ("aac" 'a'..='b' c?)~1)*)); }
#[test]
fn case_524() { CASES[524].check(&monexp!(bool: ("baa" + "cc" "cac")~{max = 1.5, insert = 0.5, swap = 0.75})); }
#[test]
fn case_526() { CASES[526].check(&monexp!(bool: (c (a "aac"* b)~2)*)); }
#[test]
fn case_527() { CASES[527].check(&monexp!(bool: a* ("c" "cba")~1 b?)); }
#[test]
fn random_bool_1343200() {  random::<bool>(1343200, &monexp!(bool: ((Not(Spread((1 . 'é'), (Re("(a|a)b?") + b))))<*[false]))); }
#[test]
fn random_bool_1343201() { type Hidden = bool; random::<bool>(1343201, &monexp!(Hidden: Max(((([<bool as Model>::read("false")]*>(0)) + Min('a'..='b', b)))*, (Not(((_*) + Re("[^a]+"))) + (Spread(Re("(?i)(A*|[語É])*"), (_*)) . Min('é', Re("(?i)(A*|[語É])*"))))))); }
#[test]
fn random_bool_1343202() {  random::<bool>(1343202, &monexp!(bool: ((((a . (b*)) . Max('é', a))){2,2}){0,1})); }
#[test]
fn random_bool_1343203() { type Hidden = bool; random::<bool>(1343203, &monexp!(Hidden: (0 . ((((1)<*[<bool as Model>::read("true")]) + 'é'))*))); }
#[test]
fn random_bool_1343204() {  random::<bool>(1343204, &monexp!(bool: ((And((Re("(?i)(A*|[語É])*") . 'é'), ((_*) . "ab"), Not("ab")) . (Not(Re("(?i)(A*|[語É])*")) . Impl(a, (b*)))) + (((Min(b, 1))<*[true]) . Min(((Re("(?i)(A*|[語É])*"))<*[true]), Impl(_, "ab")))))); }
#[test]
fn random_bool_1343205() { type Hidden = bool; random::<bool>(1343205, &monexp!(Hidden: ((([<bool as Model>::read("true")]*>((b + a))) . (([<bool as Model>::read("true")]*>("ab")) . (a + 1))) + Not((Min(b, _) + And('a'..='b', a, 0)))))); }
#[test]
fn random_bool_1343206() {  random::<bool>(1343206, &monexp!(bool: Spread(([false]*>('a'..='b')), Min(Min(Not(Re("(a|a)b?")), Not(Re("[^a]+"))), (((b*) . Re("(?i)(A*|[語É])*"))){2,})))); }
#[test]
fn random_bool_1343207() { type Hidden = bool; random::<bool>(1343207, &monexp!(Hidden: And((And(Spread(0, "ab"), (a){1,3}))*, Impl(((a . a) . (_)*), (([<bool as Model>::read("true")]*>("ab")))*)))); }
#[test]
fn random_bool_1343208() {  random::<bool>(1343208, &monexp!(bool: (((Max(Re("[^a]+"), 0) . ((b*))*))* . Impl((Max(a, (b*)) + ((_*) . 'a'..='b') + ([true]*>("ab")) + (1 + "ab") + ((_)<*[true]) + Not('é')), (Max(Re("(a|a)b?"), (b*))){1,})))); }
#[test]
fn random_bool_1343209() { type Hidden = bool; random::<bool>(1343209, &monexp!(Hidden: (((Not(a)){2,} . Impl((a . 1), And('é', 'a'..='b', (_*)))) . ((((0 + a))<*[<bool as Model>::read("true")]) . (((_ . Re("(?i)(A*|[語É])*")))<*[<bool as Model>::read("true")]))))); }
#[test]
fn random_bool_1343210() {  random::<bool>(1343210, &monexp!(bool: ((((Re("[^a]+") . _) . And(0, _)) . ((Re("[^a]+"))* . (Re("[^a]+"))*))){1,3})); }
#[test]
fn random_bool_1343211() { type Hidden = bool; random::<bool>(1343211, &monexp!(Hidden: And(((Spread(Min('é', 1), (('é')<*[<bool as Model>::read("true")])))<*[<bool as Model>::read("true")]), Max((Re("(a|a)b?") . (a . "ab")), ([<bool as Model>::read("true")]*>((Re("[^a]+") + (b*)))))))); }
#[test]
fn random_bool_1343212() {  random::<bool>(1343212, &monexp!(bool: Min((1 + (((_*) + (_*)) . (("ab")<*[false])) + (((b*)){0,1})*), (((a . Re("(?i)(A*|[語É])*"))){1,})*))); }
#[test]
fn random_bool_1343213() { type Hidden = bool; random::<bool>(1343213, &monexp!(Hidden: ((Impl((a){1,3}, (('é')<*[<bool as Model>::read("false")])) . ((a)*)*) + Not(a) + Impl((Not(a)){1,3}, ((Re("(?i)(A*|[語É])*") + (b*)) + (a . Re("(a|a)b?"))))))); }
#[test]
fn random_bool_1343214() {  random::<bool>(1343214, &monexp!(bool: ((((Not("ab"))<*[true]) . And((Re("(a|a)b?") . 'é'), ((b*))*)) . (Spread((_ + 'a'..='b'), (Re("(?i)(A*|[語É])*"))*) + (Spread((b*), (_*)) + Max(a, a)))))); }
#[test]
fn random_bool_1343215() { type Hidden = bool; random::<bool>(1343215, &monexp!(Hidden: And(Not(Not(([<bool as Model>::read("true")]*>(Re("(?i)(A*|[語É])*"))))), Not(([<bool as Model>::read("true")]*>((_ . _)))), (Min(_, And('é', b)) . ((And(a, 1))<*[<bool as Model>::read("false")]))))); }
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
fn case_466() { CASES[466].check(&monexp!(u64: _* "ab"~1 _*)); }
#[test]
fn case_479() { CASES[479].check(&monexp!(u64: (a "bcc"* b)~2 + abc)); }
#[test]
fn case_483() { CASES[483].check(&monexp!(u64: (a "a"* b)~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} & _* b _*)); }
#[test]
fn case_485() { CASES[485].check(&monexp!(u64: ("c" + "c" "b")~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} + abc)); }
#[test]
fn case_494() { CASES[494].check(&monexp!(u64: ("ab" 'a'..='b' c?)~{max = 1.5, insert = 0.5, swap = 0.75} c)); }
#[test]
fn case_501() { CASES[501].check(&monexp!(u64: (c (a "ccb"* b)~1)*)); }
#[test]
fn case_502() { CASES[502].check(&monexp!(u64: (a "acc"* b)~1)); }
#[test]
fn case_503() { CASES[503].check(&monexp!(u64: ("aca" "c")~{max = 1, swap = 1})); }
#[test]
fn case_506() { CASES[506].check(&monexp!(u64: (c ("cbb" + "ba" "a")~1)*)); }
#[test]
fn case_509() { CASES[509].check(&monexp!(u64: ("c" 'a'..='b' c?)~{max = 2, replace = 2})); }
#[test]
fn case_510() { CASES[510].check(&monexp!(u64: a* ("ccc" 'a'..='b' c?)~{max = 1.5, insert = 0.5, swap = 0.75} b?)); }
#[test]
fn case_512() { CASES[512].check(&monexp!(u64: (a "c"* b)~{max = 2, replace = 2})); }
#[test]
fn case_521() { CASES[521].check(&monexp!(u64: ("bb" + "ca" "bca")~{max = 1, insert = inf, delete = inf})); }
#[test]
fn case_522() { CASES[522].check(&monexp!(u64: ("abc" 'a'..='b' c?)~{max = 1.5, insert = 0.5, swap = 0.75} c)); }
#[test]
fn case_533() { CASES[533].check(&monexp!(u64: (("c" + "b") "ca")~2)); }
#[test]
fn case_534() { CASES[534].check(&monexp!(u64: (a "bbb"* b)~{max = 1.5, insert = 0.5, swap = 0.75} + abc)); }
#[test]
fn case_535() { CASES[535].check(&monexp!(u64: (c ("bb" + "ac" "ccb")~{max = 2, replace = 2})*)); }
#[test]
fn random_nat_2867800() {  random::<u64>(2867800, &monexp!(u64: (ExtMult(ExtMult((Re("(a|a)b?"))*, (((b*))<*[1])), Re("(a|a)b?")) . ((((b*) . Re("(a|a)b?")))* . ((a){2,} . ((b)<*[1])))))); }
#[test]
fn random_nat_2867801() { type Hidden = u64; random::<u64>(2867801, &monexp!(Hidden: ((([<u64 as Model>::read("3")]*>(b)) . (([<u64 as Model>::read("2")]*>('é')))*))*)); }
#[test]
fn random_nat_2867802() {  random::<u64>(2867802, &monexp!(u64: ExtDist(((b*) . (("ab"){1,}){0,1}), (Re("[^a]+") + And(("ab"){2,}, (Re("[^a]+"))*)), Not(((([0]*>(_)))<*[1]))))); }
#[test]
fn random_nat_2867805() { type Hidden = u64; random::<u64>(2867805, &monexp!(Hidden: ([<u64 as Model>::read("2")]*>(('é' + Min((a + (_*)), b)))))); }
#[test]
fn random_nat_2867808() {  random::<u64>(2867808, &monexp!(u64: ((ExtMult(And((_*), a, b), ExtMult('a'..='b', a)))* . ([2]*>((And(a, Re("(a|a)b?")))*))))); }
#[test]
fn random_nat_2867810() {  random::<u64>(2867810, &monexp!(u64: ((Max(1, (Re("(?i)(A*|[語É])*") . 'é'))){2,2} . Not((('é' . a) . Spread(a, _)))))); }
#[test]
fn random_nat_2867811() { type Hidden = u64; random::<u64>(2867811, &monexp!(Hidden: Min(((ExtDist(1, Re("[^a]+"), (_*)) + 'a'..='b') . ((a + 1 + (_*)) . ([<u64 as Model>::read("3")]*>(Re("(a|a)b?"))))), ((Not(Re("[^a]+")) . Not((_*))) + ((_ . 'a'..='b'))*)))); }
#[test]
fn random_nat_2867813() { type Hidden = u64; random::<u64>(2867813, &monexp!(Hidden: ((Not((0)*) . (Impl(a, 'a'..='b') . (Re("(a|a)b?") + Re("(?i)(A*|[語É])*")))) . ((Not(0) . ("ab" + Re("(a|a)b?"))))*))); }
#[test]
fn random_nat_2867814() {  random::<u64>(2867814, &monexp!(u64: (ExtMult((Not(a) . ExtMult("ab", 0)), ([2]*>(([3]*>(1))))) . ExtDist((Not(a)){2,2}, Spread((Re("[^a]+") . Re("(a|a)b?")), (a){2,}), Re("(a|a)b?"))))); }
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
fn random_int_3228100() {  random::<i64>(3228100, &monexp!(i64: Max((((a . (_*))){2,2}){1,3}, (([-3]*>((b*))) . ((Re("(a|a)b?") + 1) . (a)*))))); }
#[test]
fn random_int_3228101() { type Hidden = i64; random::<i64>(3228101, &monexp!(Hidden: Not((((_){1,3} . (a){1,}) . (Min(Re("[^a]+"), "ab") . Max(a, a)))))); }
#[test]
fn random_int_3228103() { type Hidden = i64; random::<i64>(3228103, &monexp!(Hidden: ((And(And(0, a, b), ("ab" + a + _ + (b*) + a + "ab")) + ((Re("(?i)(A*|[語É])*") . (b*)) . ((_*) . Re("(a|a)b?"))) + (And(0, (b*), 1) + (a . 'é') + (b . b)))){1,3})); }
#[test]
fn random_int_3228104() {  random::<i64>(3228104, &monexp!(i64: (And(((Re("[^a]+") . (_*)))*, (((_*) . a) . ExtMult(0, _))) . (ExtMult((Re("(?i)(A*|[語É])*") . a), ((b*) . 'é')) . And(Max(Re("(?i)(A*|[語É])*"), 0), (Re("(?i)(A*|[語É])*") . (_*))))))); }
#[test]
fn random_int_3228106() {  random::<i64>(3228106, &monexp!(i64: And(Spread(((0)* . Max((_*), 'a'..='b')), ExtDist((a){1,}, ([-3]*>(_)), ((b*) . a))), (((Re("(a|a)b?") . 'a'..='b'))* + (And(a, Re("[^a]+"), a)){1,}), (((b){2,} + ('é' + a) + (1 . 'é') + (Re("(?i)(A*|[語É])*")){2,2} + (Re("(a|a)b?") . Re("[^a]+")) + (a . b)) + (('é'){2,2}){2,2})))); }
#[test]
fn random_int_3228109() { type Hidden = i64; random::<i64>(3228109, &monexp!(Hidden: ((ExtDist((_)*, Not(a), Max(Re("(a|a)b?"), Re("(?i)(A*|[語É])*"))))* . ExtDist(((b . a) . (a . (_*))), (((b*) . b) + (0 . 0)), (Spread(a, "ab") + ("ab"){2,2} + 'é'))))); }
#[test]
fn random_int_3228110() {  random::<i64>(3228110, &monexp!(i64: (((Re("(a|a)b?"))<*[-1]) . (([-1]*>(((_*) . 1))) . ((a . 0) + (_*) + (Re("(a|a)b?") . a)))))); }
#[test]
fn random_int_3228112() {  random::<i64>(3228112, &monexp!(i64: Impl(Not(((Re("(a|a)b?") + 1) . ('é')*)), 'é'))); }
#[test]
fn random_int_3228114() {  random::<i64>(3228114, &monexp!(i64: 0)); }
#[test]
fn random_int_3228115() { type Hidden = i64; random::<i64>(3228115, &monexp!(Hidden: ([<i64 as Model>::read("2")]*>((((([<i64 as Model>::read("-3")]*>(a)) + And((b*), 'a'..='b') + ExtDist(Re("[^a]+"), _, a) + ('a'..='b' + Re("[^a]+") + "ab") + ("ab")* + ([<i64 as Model>::read("-1")]*>(Re("[^a]+")))))<*[<i64 as Model>::read("-1")]))))); }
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
fn random_bigint_3661900() {  random::<BigInt>(3661900, &monexp!(BigInt: ([-1]*>(Impl(((((Re("(?i)(A*|[語É])*"))<*[-1]))<*[-1]), (Max(_, b)){0,1}))))); }
#[test]
fn random_bigint_3661903() { type Hidden = BigInt; random::<BigInt>(3661903, &monexp!(Hidden: (Not(((b . 1) + (1 + a))) . ((Not(Re("(?i)(A*|[語É])*")) . ((Re("[^a]+"))<*[<BigInt as Model>::read("-1")])) . (((1 . 1))<*[<BigInt as Model>::read("7")]))))); }
#[test]
fn random_bigint_3661905() { type Hidden = BigInt; random::<BigInt>(3661905, &monexp!(Hidden: ExtDist((((a . "ab")){1,3} . And(([<BigInt as Model>::read("-1")]*>(1)), a, (0 + Re("[^a]+")))), (Max(([<BigInt as Model>::read("-1")]*>((_*))), (Re("[^a]+") . Re("[^a]+"))) + ExtMult((b . "ab"), (_ + Re("[^a]+")))), (((b + b) . (_ . (b*))))*))); }
#[test]
fn random_bigint_3661906() {  random::<BigInt>(3661906, &monexp!(BigInt: b)); }
#[test]
fn random_bigint_3661907() { type Hidden = BigInt; random::<BigInt>(3661907, &monexp!(Hidden: ExtDist(((Impl('é', (b*)) . ("ab" . a)) + Impl((Re("(a|a)b?") + (_*)), (Re("(a|a)b?") + _ + b))), (Max((_ . (_*)), (1 . 'a'..='b')))*, Min(((Re("(?i)(A*|[語É])*") . "ab") + Min("ab", b)), (((a)<*[<BigInt as Model>::read("-1")]) . ("ab" + (_*) + Re("[^a]+"))))))); }
#[test]
fn random_bigint_3661908() {  random::<BigInt>(3661908, &monexp!(BigInt: (((Re("(a|a)b?"))<*[7]) . (And(Spread('é', Re("(a|a)b?")), Min(1, b), (_ + 'a'..='b')) + And(('a'..='b')*, ("ab" . (_*))))))); }
#[test]
fn random_bigint_3661909() { type Hidden = BigInt; random::<BigInt>(3661909, &monexp!(Hidden: ((("ab" . Min(a, b)) . ((0 + "ab") . Re("(?i)(A*|[語É])*")))){1,})); }
#[test]
fn random_bigint_3661911() { type Hidden = BigInt; random::<BigInt>(3661911, &monexp!(Hidden: 'a'..='b')); }
#[test]
fn random_bigint_3661912() {  random::<BigInt>(3661912, &monexp!(BigInt: ((Re("(?i)(A*|[語É])*") . ((Re("[^a]+") . Re("(?i)(A*|[語É])*")) + And(1, Re("(a|a)b?"), b))) . ((('é' . "ab") . ([-1]*>(a))) . ((a . _) + (_ + (b*))))))); }
#[test]
fn random_bigint_3661915() { type Hidden = BigInt; random::<BigInt>(3661915, &monexp!(Hidden: Not(And(([<BigInt as Model>::read("7")]*>((b . (b*)))), (((b*) . 'é') + ((a)<*[<BigInt as Model>::read("7")])), Re("(a|a)b?"))))); }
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
fn random_rat_4181900() {  random::<BigRational>(4181900, &monexp!(BigRational: Min(a, ((("ab" + Re("(?i)(A*|[語É])*") + Re("(?i)(A*|[語É])*") + Re("[^a]+") + Re("(a|a)b?") + 'é') . ((b)<*[-1/3])))*))); }
#[test]
fn random_rat_4181902() {  random::<BigRational>(4181902, &monexp!(BigRational: ((Not(Not(a)) + 1)){2,2})); }
#[test]
fn random_rat_4181903() { type Hidden = BigRational; random::<BigRational>(4181903, &monexp!(Hidden: (And(a, Not((('é')<*[<BigRational as Model>::read("1/2")]))) + Not((("ab")* . And("ab", "ab")))))); }
#[test]
fn random_rat_4181904() {  random::<BigRational>(4181904, &monexp!(BigRational: Not(((((b*) . 0) . Max(0, Re("(a|a)b?"))))*))); }
#[test]
fn random_rat_4181905() { type Hidden = BigRational; random::<BigRational>(4181905, &monexp!(Hidden: Min(((('é' + _ + 0 + 'é' + 1 + Re("(a|a)b?")) + (Re("[^a]+") + (b*) + 1)) + ([<BigRational as Model>::read("-1/3")]*>((b . "ab"))) + Not((a + a))), ((Impl(0, Re("(a|a)b?")) . ([<BigRational as Model>::read("1/2")]*>("ab"))) + a)))); }
#[test]
fn random_rat_4181906() {  random::<BigRational>(4181906, &monexp!(BigRational: (Min(((((b*))<*[2]) + ([2]*>('a'..='b'))), Min((Re("[^a]+") . "ab"), ('a'..='b' . _))))*)); }
#[test]
fn random_rat_4181907() { type Hidden = BigRational; random::<BigRational>(4181907, &monexp!(Hidden: a)); }
#[test]
fn random_rat_4181910() {  random::<BigRational>(4181910, &monexp!(BigRational: a)); }
#[test]
fn random_rat_4181911() { type Hidden = BigRational; random::<BigRational>(4181911, &monexp!(Hidden: ('a'..='b' . a))); }
#[test]
fn random_rat_4181912() {  random::<BigRational>(4181912, &monexp!(BigRational: (Max((And(1, a) . ("ab" + 'é')), Max(('a'..='b' + a + Re("[^a]+")), (Re("(?i)(A*|[語É])*") . a))) . 'é'))); }
#[test]
fn random_rat_4181914() {  random::<BigRational>(4181914, &monexp!(BigRational: (((Not(a) . And((b*), (b*), a)) . Not(([1/2]*>('a'..='b')))) . a))); }
#[test]
fn random_rat_4181915() { type Hidden = BigRational; random::<BigRational>(4181915, &monexp!(Hidden: a)); }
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
fn random_real_4530900() {  random::<f64>(4530900, &monexp!(f64: Min(([0.25]*>((((Re("[^a]+") . Re("[^a]+")))<*[0.5]))), ((a + ((b*) + b)) + And(([2]*>(Re("[^a]+"))), And(a, b)))))); }
#[test]
fn random_real_4530901() { type Hidden = f64; random::<f64>(4530901, &monexp!(Hidden: Not(((((0 + b))<*[<f64 as Model>::read("2")]) . Min(0, ([<f64 as Model>::read("0.5")]*>(1))))))); }
#[test]
fn random_real_4530903() { type Hidden = f64; random::<f64>(4530903, &monexp!(Hidden: ([<f64 as Model>::read("0.5")]*>("ab")))); }
#[test]
fn random_real_4530904() {  random::<f64>(4530904, &monexp!(f64: ((Min((Re("(a|a)b?") . a), Max(b, a)) + Not(And('a'..='b', Re("(?i)(A*|[語É])*"))) + (b*)) . ((((b*) . 0) . Re("(a|a)b?"))){1,3}))); }
#[test]
fn random_real_4530906() {  random::<f64>(4530906, &monexp!(f64: Max((((('a'..='b' . _) . ((b*) . 0)))<*[0.5]), Max((Max(a, a) + ((0)<*[0.25])), ((a)* + ('é' + (b*) + _)))))); }
#[test]
fn random_real_4530907() { type Hidden = f64; random::<f64>(4530907, &monexp!(Hidden: (((Max(Re("(?i)(A*|[語É])*"), Re("[^a]+")) + (Re("[^a]+") . (_*))) . Re("[^a]+")))*)); }
#[test]
fn random_real_4530908() {  random::<f64>(4530908, &monexp!(f64: ((((a)* + (b)*) . ([0.25]*>((a + Re("(?i)(A*|[語É])*") + Re("[^a]+") + (b*) + 1 + _)))) + Re("(a|a)b?")))); }
#[test]
fn random_real_4530909() { type Hidden = f64; random::<f64>(4530909, &monexp!(Hidden: Min((Max(Max("ab", "ab"), Max(a, Re("(?i)(A*|[語É])*"))) . (('é' . 'a'..='b') . ("ab")*)), (((a . 'a'..='b') . (Re("(?i)(A*|[語É])*") . 0)))*))); }
#[test]
fn random_real_4530910() {  random::<f64>(4530910, &monexp!(f64: And((And((a . 'a'..='b'), b) + (([0.5]*>((_*))) . (a . Re("[^a]+"))) + Min(Min(a, "ab"), (a)*)), (Max((a . b), (Re("[^a]+")){1,}) . ([0.25]*>(("ab")*))), (And((0){2,}, ((0)<*[2])) . (((b*) + Re("(?i)(A*|[語É])*") + 0 + 1 + a + b) . ((b*) . (b*))))))); }
#[test]
fn random_real_4530912() {  random::<f64>(4530912, &monexp!(f64: (((Min(a, (_*)) . ('é' . 'a'..='b'))){1,3}){2,})); }
#[test]
fn random_real_4530914() {  random::<f64>(4530914, &monexp!(f64: ([0.25]*>(Impl(Not(((0)<*[0.5])), ((Re("(?i)(A*|[語É])*") . "ab") . And(a, 1))))))); }
#[test]
fn random_real_4530915() { type Hidden = f64; random::<f64>(4530915, &monexp!(Hidden: ((((((_*) + 0))<*[<f64 as Model>::read("0.25")]) . (([<f64 as Model>::read("2")]*>('a'..='b')) . a)) . (((Max(_, b) + Not(_)))<*[<f64 as Model>::read("2")])))); }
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
fn case_461() { CASES[461].check(&monexp!(Tropical: "kitten"~)); }
#[test]
fn case_462() { CASES[462].check(&monexp!(Tropical: "form"~{swap = 1})); }
#[test]
fn case_463() { CASES[463].check(&monexp!(Tropical: "modern"~{max = 1, "m" => "rn" = 0.25, "rn" => "m" = 0.25})); }
#[test]
fn case_464() { CASES[464].check(&monexp!(Tropical: ([3]*>"the" + [7]*>"tea")~{swap = 1})); }
#[test]
fn case_467() { CASES[467].check(&monexp!(Tropical: "detective"~)); }
#[test]
fn case_468() { CASES[468].check(&monexp!(Tropical: "cat"~)); }
#[test]
fn case_469() { CASES[469].check(&monexp!(Tropical: "cat"~)); }
#[test]
fn case_470() { CASES[470].check(&monexp!(Tropical: "cat"~)); }
#[test]
fn case_476() { CASES[476].check(&monexp!(Tropical: (("bb" + "acc") "bc")~{swap = 1} c)); }
#[test]
fn case_478() { CASES[478].check(&monexp!(Tropical: ("c" 'a'..='b' c?)~1 c)); }
#[test]
fn case_480() { CASES[480].check(&monexp!(Tropical: ([0.5]*>"bc" + [2]*>("ccc" "b"))~{swap = 1})); }
#[test]
fn case_481() { CASES[481].check(&monexp!(Tropical: (c ("c" "ca")~2)*)); }
#[test]
fn case_482() { CASES[482].check(&monexp!(Tropical: (c ([0.5]*>"b" + [2]*>("bb" "baa"))~{"b" => "ca" = 0.5, replace = 1.5})*)); }
#[test]
fn case_484() { CASES[484].check(&monexp!(Tropical: ("a" + "aba" "a")~{max = 1, swap = 1} & _* b _*)); }
#[test]
fn case_488() { CASES[488].check(&monexp!(Tropical: a* ("bbb" 'a'..='b' c?)~{max = 1, swap = 1} b?)); }
#[test]
fn case_489() { CASES[489].check(&monexp!(Tropical: (("c" + "bba") "ca")~{insert = 2, delete = 1.5} c)); }
#[test]
fn case_491() { CASES[491].check(&monexp!(Tropical: (a "cb"* b)~)); }
#[test]
fn case_493() { CASES[493].check(&monexp!(Tropical: ("c" 'a'..='b' c?)~{max = 2, replace = 2})); }
#[test]
fn case_500() { CASES[500].check(&monexp!(Tropical: ([0.5]*>"a" + [2]*>("c" "cb"))~{"b" => "ca" = 0.5, replace = 1.5})); }
#[test]
fn case_504() { CASES[504].check(&monexp!(Tropical: ("c" "acb")~2)); }
#[test]
fn case_505() { CASES[505].check(&monexp!(Tropical: ([0.5]*>"aa" + [2]*>("ba" "a"))~{insert = 2, delete = 1.5})); }
#[test]
fn case_507() { CASES[507].check(&monexp!(Tropical: ("bb" "cbb")~{"b" => "ca" = 0.5, replace = 1.5} c)); }
#[test]
fn case_511() { CASES[511].check(&monexp!(Tropical: a* (("ab" + "b") "ba")~{max = 1.5, insert = 0.5, swap = 0.75} b?)); }
#[test]
fn case_513() { CASES[513].check(&monexp!(Tropical: (("b" + "b") "bc")~1 c)); }
#[test]
fn case_514() { CASES[514].check(&monexp!(Tropical: (a "ca"* b)~{max = 1, swap = 1} & _* b _*)); }
#[test]
fn case_515() { CASES[515].check(&monexp!(Tropical: a* ("ca" 'a'..='b' c?)~{swap = 1} b?)); }
#[test]
fn case_516() { CASES[516].check(&monexp!(Tropical: ("b" + "c" "b")~1 & _* b _*)); }
#[test]
fn case_517() { CASES[517].check(&monexp!(Tropical: (c (a "cb"* b)~{max = 1.5, insert = 0.5, swap = 0.75})*)); }
#[test]
fn case_519() { CASES[519].check(&monexp!(Tropical: (("ccb" + "bbb") "ca")~ & _* b _*)); }
#[test]
fn case_520() { CASES[520].check(&monexp!(Tropical: (c ("a" 'a'..='b' c?)~2)*)); }
#[test]
fn case_525() { CASES[525].check(&monexp!(Tropical: ("cca" + "c" "c")~ & _* b _*)); }
#[test]
fn case_528() { CASES[528].check(&monexp!(Tropical: ("acb" 'a'..='b' c?)~ c)); }
#[test]
fn case_529() { CASES[529].check(&monexp!(Tropical: (c (a "b"* b)~{swap = 1})*)); }
#[test]
fn case_530() { CASES[530].check(&monexp!(Tropical: (a "bb"* b)~)); }
#[test]
fn case_531() { CASES[531].check(&monexp!(Tropical: (("ba" + "aab") "cb")~)); }
#[test]
fn case_532() { CASES[532].check(&monexp!(Tropical: (("b" + "cc") "cc")~{"b" => "ca" = 0.5, replace = 1.5} c)); }
#[test]
fn case_536() { CASES[536].check(&monexp!(Tropical: ("baa" 'a'..='b' c?)~2)); }
#[test]
fn case_537() { CASES[537].check(&monexp!(Tropical: ("a" "aca")~1 + abc)); }
#[test]
fn case_538() { CASES[538].check(&monexp!(Tropical: ("c" + "bc" "cb")~{"b" => "ca" = 0.5, replace = 1.5} c)); }
#[test]
fn case_540() { CASES[540].check(&monexp!(Tropical: (((Max(0, 'a'..='b', a*) + (_ b)))<*[1]))); }
#[test]
fn case_541() { CASES[541].check(&monexp!(Tropical: (((a _) + (0 + "ab")) + (([5]*>(_)))?))); }
#[test]
fn case_543() { CASES[543].check(&monexp!(Tropical: a* ("bcb" + "bab" "aab")~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} b?)); }
#[test]
fn case_544() { CASES[544].check(&monexp!(Tropical: (c (a "bba"* b)~{max = 1, swap = 1})*)); }
#[test]
fn case_545() { CASES[545].check(&monexp!(Tropical: ([0.5]*>"c" + [2]*>("baa" "bab"))~{max = 1.5, insert = 0.5, swap = 0.75} c)); }
#[test]
fn case_546() { CASES[546].check(&monexp!(Tropical: a* (("cc" + "c") "cb")~{max = 1.5, insert = 0.5, swap = 0.75} b?)); }
#[test]
fn case_547() { CASES[547].check(&monexp!(Tropical: (((Re("[^a]+") + b)){0,2}){2})); }
#[test]
fn case_548() { CASES[548].check(&monexp!(Tropical: (c ("a" 'a'..='b' c?)~{insert = 2, delete = 1.5})*)); }
#[test]
fn case_549() { CASES[549].check(&monexp!(Tropical: (a "bac"* b)~ + abc)); }
#[test]
fn case_551() { CASES[551].check(&monexp!(Tropical: a* ("a" + "bc" "b")~{insert = 2, delete = 1.5} b?)); }
#[test]
fn case_552() { CASES[552].check(&monexp!(Tropical: ((Min('a'..='b', c) + Min(Re("[^a]+"), 1)) ((a* + b*))*))); }
#[test]
fn case_554() { CASES[554].check(&monexp!(Tropical: (("caa" + "b") "bba")~{insert = 2, delete = 1.5})); }
#[test]
fn case_555() { CASES[555].check(&monexp!(Tropical: Min(Max((Re("[^a]+") Re("[^a]+")), (1 a), (c)*), ((Re("(a|a)b?") b))*, ((a* + _*) + (_ + "ab"))))); }
#[test]
fn case_557() { CASES[557].check(&monexp!(Tropical: ("a" 'a'..='b' c?)~{"b" => "ca" = 0.5, replace = 1.5} c)); }
#[test]
fn case_559() { CASES[559].check(&monexp!(Tropical: (!(([1]*>((b + b*))))))); }
#[test]
fn case_560() { CASES[560].check(&monexp!(Tropical: ((('a'..='b' 0) + ([2]*>(_*))) ((a & a) (1 c))))); }
#[test]
fn case_561() { CASES[561].check(&monexp!(Tropical: ("cbb" + "bca" "aab")~{swap = 1} & _* b _*)); }
#[test]
fn case_562() { CASES[562].check(&monexp!(Tropical: (Min((c)*, ([0.5]*>(_))) ((Min(b, c))<*[1])))); }
#[test]
fn case_565() { CASES[565].check(&monexp!(Tropical: (((b* -> 0))* -> (Min(0, 0) + (_ & c))))); }
#[test]
fn case_568() { CASES[568].check(&monexp!(Tropical: (c ("ccc" + "c" "b")~)*)); }
#[test]
fn case_569() { CASES[569].check(&monexp!(Tropical: ((Max(b*, 'a'..='b') & ((Re("[^a]+"))<*[1])) ((1){2})*))); }
#[test]
fn case_570() { CASES[570].check(&monexp!(Tropical: (a "b"* b)~{max = 1.5, insert = 0.5, swap = 0.75})); }
#[test]
fn case_573() { CASES[573].check(&monexp!(Tropical: (((Re("(a|a)b?"))* + (0 Re("[^a]+"))) (Max(0, 'a'..='b'))*))); }
#[test]
fn case_574() { CASES[574].check(&monexp!(Tropical: ("ab" 'a'..='b' c?)~{max = 2, replace = 2})); }
#[test]
fn case_576() { CASES[576].check(&monexp!(Tropical: (c ([0.5]*>"aab" + [2]*>("ac" "acb"))~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5})*)); }
#[test]
fn case_578() { CASES[578].check(&monexp!(Tropical: (a "a"* b)~{max = 2, replace = 2})); }
#[test]
fn case_579() { CASES[579].check(&monexp!(Tropical: (("b" + "c") "ac")~{insert = 2, delete = 1.5})); }
#[test]
fn case_580() { CASES[580].check(&monexp!(Tropical: ("abb" + "ac" "ca")~{insert = 2, delete = 1.5} c)); }
#[test]
fn case_581() { CASES[581].check(&monexp!(Tropical: (("bcc" + "bac") "b")~1)); }
#[test]
fn case_583() { CASES[583].check(&monexp!(Tropical: ("bcb" "bcb")~{insert = 2, delete = 1.5} + abc)); }
#[test]
fn case_584() { CASES[584].check(&monexp!(Tropical: ([0.5]*>"b" + [2]*>("c" "cbc"))~{max = 2, replace = 2} & _* b _*)); }
#[test]
fn case_585() { CASES[585].check(&monexp!(Tropical: ([0.5]*>"bab" + [2]*>("ab" "a"))~{insert = 2, delete = 1.5} & _* b _*)); }
#[test]
fn case_586() { CASES[586].check(&monexp!(Tropical: a* ([0.5]*>"aca" + [2]*>("a" "cba"))~2 b?)); }
#[test]
fn case_587() { CASES[587].check(&monexp!(Tropical: a* (a "ca"* b)~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} b?)); }
#[test]
fn case_588() { CASES[588].check(&monexp!(Tropical: a* ("a" 'a'..='b' c?)~{max = 1, swap = 1} b?)); }
#[test]
fn case_590() { CASES[590].check(&monexp!(Tropical: ([0.5]*>"ccc" + [2]*>("aac" "bc"))~{max = 1, insert = inf, delete = inf})); }
#[test]
fn case_591() { CASES[591].check(&monexp!(Tropical: (([1]*>((Re("[^a]+") + Re("[^a]+")))) + (Min(a, Re("[^a]+"))){2}))); }
#[test]
fn case_592() { CASES[592].check(&monexp!(Tropical: a* ("bca" 'a'..='b' c?)~ b?)); }
#[test]
fn case_595() { CASES[595].check(&monexp!(Tropical: (((b){0,2})*)*)); }
#[test]
fn case_596() { CASES[596].check(&monexp!(Tropical: ([0.5]*>"b" + [2]*>("c" "b"))~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5} & _* b _*)); }
#[test]
fn case_599() { CASES[599].check(&monexp!(Tropical: (("a" + "caa") "b")~{max = 2, replace = 2})); }
#[test]
fn case_600() { CASES[600].check(&monexp!(Tropical: (!((([5]*>(b)) + (c & 0)))))); }
#[test]
fn case_601() { CASES[601].check(&monexp!(Tropical: (((a)*){0,2}){2})); }
#[test]
fn case_602() { CASES[602].check(&monexp!(Tropical: (a "c"* b)~2 c)); }
#[test]
fn case_604() { CASES[604].check(&monexp!(Tropical: ((('a'..='b' 0) + Min(b*, "ab", b*)))*)); }
#[test]
fn case_606() { CASES[606].check(&monexp!(Tropical: (c ([0.5]*>"a" + [2]*>("aab" "abb"))~1)*)); }
#[test]
fn case_607() { CASES[607].check(&monexp!(Tropical: (("bbc" + "cab") "b")~{max = 2, replace = 2} c)); }
#[test]
fn case_608() { CASES[608].check(&monexp!(Tropical: ("b" + "bba" "bba")~{insert = 2, delete = 1.5})); }
#[test]
fn case_610() { CASES[610].check(&monexp!(Tropical: (c ("abb" "a")~1)*)); }
#[test]
fn case_611() { CASES[611].check(&monexp!(Tropical: ([0.5]*>"c" + [2]*>("bbc" "ba"))~2)); }
#[test]
fn case_612() { CASES[612].check(&monexp!(Tropical: (c (a "cbc"* b)~1)*)); }
#[test]
fn case_613() { CASES[613].check(&monexp!(Tropical: (c (("a" + "b") "aca")~{swap = 1})*)); }
#[test]
fn case_616() { CASES[616].check(&monexp!(Tropical: ("a" "bcb")~1)); }
#[test]
fn case_617() { CASES[617].check(&monexp!(Tropical: (!(Max((_* + _), ([2]*>(b))))))); }
#[test]
fn case_619() { CASES[619].check(&monexp!(Tropical: (("aca" + "cab") "c")~ c)); }
#[test]
fn case_620() { CASES[620].check(&monexp!(Tropical: (("c" + "ba") "cb")~{max = 1, "ab" => "c" = 0.25, "c" => "" = 0.5})); }
#[test]
fn case_621() { CASES[621].check(&monexp!(Tropical: ("ba" 'a'..='b' c?)~{max = 2, replace = 2})); }
#[test]
fn case_622() { CASES[622].check(&monexp!(Tropical: (a "ca"* b)~{max = 1.5, insert = 0.5, swap = 0.75} & _* b _*)); }
#[test]
fn case_623() { CASES[623].check(&monexp!(Tropical: ("b" 'a'..='b' c?)~1 c)); }
#[test]
fn case_624() { CASES[624].check(&monexp!(Tropical: ("b" 'a'..='b' c?)~{swap = 1})); }
#[test]
fn random_tropical_6459800() {  random::<Tropical>(6459800, &monexp!(Tropical: (Max(Max((1){2,2}, Impl(Re("(?i)(A*|[語É])*"), 'a'..='b')), ((a)* + (Re("[^a]+") . a))))*)); }
#[test]
fn random_tropical_6459801() { type Hidden = Tropical; random::<Tropical>(6459801, &monexp!(Hidden: ([<Tropical as Model>::read("inf")]*>(Min(And(("ab" + "ab"), (Re("[^a]+")){1,}, (_)*), (((b*) . b) . ((Re("(a|a)b?"))<*[<Tropical as Model>::read("0.5")]))))))); }
#[test]
fn random_tropical_6459802() {  random::<Tropical>(6459802, &monexp!(Tropical: (Not(((Re("[^a]+") . 'é') . a)))*)); }
#[test]
fn random_tropical_6459803() { type Hidden = Tropical; random::<Tropical>(6459803, &monexp!(Hidden: ((((Min(0, (b*))){2,})<*[<Tropical as Model>::read("0.5")]))*)); }
#[test]
fn random_tropical_6459804() {  random::<Tropical>(6459804, &monexp!(Tropical: ((([0.5]*>(Not('é'))) . Not((b + 0))) . ((Not(0) . Min(b, 1)) + Min((b . Re("(?i)(A*|[語É])*")), ((b*))*))))); }
#[test]
fn random_tropical_6459805() { type Hidden = Tropical; random::<Tropical>(6459805, &monexp!(Hidden: ((Max((And('a'..='b', 'é', Re("[^a]+")))*, ((("ab")<*[<Tropical as Model>::read("1")]) . (a . 'a'..='b'))))<*[<Tropical as Model>::read("-2")]))); }
#[test]
fn random_tropical_6459806() {  random::<Tropical>(6459806, &monexp!(Tropical: (([-2]*>((Min(Re("(?i)(A*|[語É])*"), Re("(a|a)b?"))){1,})) . (((('é' + "ab"))<*[inf]))*))); }
#[test]
fn random_tropical_6459807() { type Hidden = Tropical; random::<Tropical>(6459807, &monexp!(Hidden: ((Min((Re("[^a]+") + _ + 0), (a . 0)) . ([<Tropical as Model>::read("-2")]*>(Max("ab", 0)))) + ([<Tropical as Model>::read("1")]*>(((0 . 'a'..='b') . ([<Tropical as Model>::read("inf")]*>(0)))))))); }
#[test]
fn random_tropical_6459808() {  random::<Tropical>(6459808, &monexp!(Tropical: (((((Re("[^a]+") . b))* . (((a)<*[0.5]) . (((_*))<*[inf]))))<*[inf]))); }
#[test]
fn random_tropical_6459809() { type Hidden = Tropical; random::<Tropical>(6459809, &monexp!(Hidden: ([<Tropical as Model>::read("1")]*>(Impl((Min((_*), a) . ("ab")*), (([<Tropical as Model>::read("1")]*>(0)) . (0 + b))))))); }
#[test]
fn random_tropical_6459811() { type Hidden = Tropical; random::<Tropical>(6459811, &monexp!(Hidden: ((Max((((_*) . a))*, (Not(Re("(a|a)b?")))*))<*[<Tropical as Model>::read("-2")]))); }
#[test]
fn random_tropical_6459812() {  random::<Tropical>(6459812, &monexp!(Tropical: Impl(((And(a, "ab")){1,3} . (((b*) + (_*)) . ((b*) . Re("(a|a)b?")))), (((((b*) + (b*))){2,})<*[inf])))); }
#[test]
fn random_tropical_6459813() { type Hidden = Tropical; random::<Tropical>(6459813, &monexp!(Hidden: ((Impl(Max(Re("(?i)(A*|[語É])*"), 0), ("ab"){2,2}) . (([<Tropical as Model>::read("0.5")]*>(1)))*) + 'é'))); }
#[test]
fn random_tropical_6459814() {  random::<Tropical>(6459814, &monexp!(Tropical: (((a)*)* + ((((a + a)){2,})<*[1])))); }
#[test]
fn random_tropical_6459815() { type Hidden = Tropical; random::<Tropical>(6459815, &monexp!(Hidden: (([<Tropical as Model>::read("inf")]*>((((b*) + (b*)) . (a){2,2}))) + (_*)))); }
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
fn case_471() { CASES[471].check(&monexp!(Arctic: ([2]*>t + [-1]*>_) ([3]*>a + [-2]*>_))); }
#[test]
fn case_542() { CASES[542].check(&monexp!(Arctic: ((Max(_, c) + (Re("[^a]+")){2}))*)); }
#[test]
fn case_550() { CASES[550].check(&monexp!(Arctic: ((!(Min(_, b, _))) ((c + 1) ("ab")*)))); }
#[test]
fn case_553() { CASES[553].check(&monexp!(Arctic: Min(([0.5]*>((Re("(a|a)b?") 1))), (Min(_*, 0) + Max(_*, "ab", b))))); }
#[test]
fn case_567() { CASES[567].check(&monexp!(Arctic: Max((!(("ab" + b))), ((("ab" c))<*[-2])))); }
#[test]
fn case_572() { CASES[572].check(&monexp!(Arctic: Max(([1]*>((a b))), ([0.5]*>((a* + 0))), ((Re("(a|a)b?"))* + (b* a*))))); }
#[test]
fn case_582() { CASES[582].check(&monexp!(Arctic: ((!(("ab")*)) (((_* "ab"))<*[0.5])))); }
#[test]
fn case_589() { CASES[589].check(&monexp!(Arctic: ((([0.5]*>("ab"))){1,3}){1,3})); }
#[test]
fn case_593() { CASES[593].check(&monexp!(Arctic: (((a)* (1 -> a*)) + (!((b & Re("[^a]+"))))))); }
#[test]
fn case_594() { CASES[594].check(&monexp!(Arctic: Min(((_* + Re("[^a]+")) + (0)*), Max((b + "ab"), (b)*, (a)*), ([1]*>((a){2}))))); }
#[test]
fn case_603() { CASES[603].check(&monexp!(Arctic: (((a)* + (1 + b)))*)); }
#[test]
fn case_605() { CASES[605].check(&monexp!(Arctic: (((_)* + Min(a*, _*, b*)) (((0)<*[0.5]) + (Re("[^a]+")){1,})))); }
#[test]
fn case_609() { CASES[609].check(&monexp!(Arctic: (Min((b + Re("[^a]+")), Min(b, b*)) + (([-2]*>(a)) ("ab" & a))))); }
#[test]
fn random_arctic_7082900() {  random::<Arctic>(7082900, &monexp!(Arctic: (((((('a'..='b' + Re("[^a]+") + (b*) + (b*) + a + 0))*)<*[-1]))<*[0.5]))); }
#[test]
fn random_arctic_7082901() { type Hidden = Arctic; random::<Arctic>(7082901, &monexp!(Hidden: (([<Arctic as Model>::read("-1")]*>(([<Arctic as Model>::read("0.5")]*>(('a'..='b' . 'a'..='b'))))))*)); }
#[test]
fn random_arctic_7082902() {  random::<Arctic>(7082902, &monexp!(Arctic: ((((Re("(a|a)b?")){2,2} . ('é')*) . Impl(Min(Re("(a|a)b?"), Re("(?i)(A*|[語É])*")), ((b*) . 0))) . And(Re("[^a]+"), ([0.5]*>((_)*)), (('é' . a)){0,1})))); }
#[test]
fn random_arctic_7082903() { type Hidden = Arctic; random::<Arctic>(7082903, &monexp!(Hidden: ((((And("ab", Re("(a|a)b?")) . (Re("[^a]+"))*))<*[<Arctic as Model>::read("-1")]) . And(((a + "ab") . ((b*) . 1)), (([<Arctic as Model>::read("0.5")]*>(Re("[^a]+"))) . (_)*))))); }
#[test]
fn random_arctic_7082904() {  random::<Arctic>(7082904, &monexp!(Arctic: ((([-2]*>((1 + a))) + And((("ab")<*[-2]), Max('é', "ab"), (a)*)) + Min((((a)*)<*[-1]), ((a + (b*) + a + Re("(?i)(A*|[語É])*") + 'a'..='b' + "ab") + (a){1,} + Min(b, Re("(?i)(A*|[語É])*"))))))); }
#[test]
fn random_arctic_7082905() { type Hidden = Arctic; random::<Arctic>(7082905, &monexp!(Hidden: Not((((("ab")<*[<Arctic as Model>::read("-1")]) . (a . 'é')) . (('a'..='b')*)*)))); }
#[test]
fn random_arctic_7082906() {  random::<Arctic>(7082906, &monexp!(Arctic: (b*))); }
#[test]
fn random_arctic_7082907() { type Hidden = Arctic; random::<Arctic>(7082907, &monexp!(Hidden: (((Min(a, Re("[^a]+"))){1,})* + (((a)* + (Re("[^a]+"))*) + a)))); }
#[test]
fn random_arctic_7082908() {  random::<Arctic>(7082908, &monexp!(Arctic: ((((0)* + (a . 0))){1,3} . ((And((b . 'a'..='b'), (b . 'a'..='b'), (1 . b)))<*[0.5])))); }
#[test]
fn random_arctic_7082909() { type Hidden = Arctic; random::<Arctic>(7082909, &monexp!(Hidden: Min(([<Arctic as Model>::read("-2")]*>((Max(Re("[^a]+"), Re("(?i)(A*|[語É])*")) . Not(b)))), (Min(([<Arctic as Model>::read("-2")]*>(Re("(a|a)b?"))), ((b*))*) . (('a'..='b'){2,} . (a)*))))); }
#[test]
fn random_arctic_7082910() {  random::<Arctic>(7082910, &monexp!(Arctic: (((And(((b*) + 0), ('é' + 'a'..='b')) + ((a){1,})*))<*[0.5]))); }
#[test]
fn random_arctic_7082911() { type Hidden = Arctic; random::<Arctic>(7082911, &monexp!(Hidden: ([<Arctic as Model>::read("-1")]*>((Max(((_*) . _), ([<Arctic as Model>::read("-2")]*>(Re("[^a]+")))) + ((Min('a'..='b', "ab"))<*[<Arctic as Model>::read("-1")])))))); }
#[test]
fn random_arctic_7082912() {  random::<Arctic>(7082912, &monexp!(Arctic: Not(_))); }
#[test]
fn random_arctic_7082913() { type Hidden = Arctic; random::<Arctic>(7082913, &monexp!(Hidden: ((a . ((a)* + ('a'..='b'){1,3})) . (((_ + (_*)))*)*))); }
#[test]
fn random_arctic_7082914() {  random::<Arctic>(7082914, &monexp!(Arctic: ((((a){1,} . Re("(a|a)b?")) + And(((1)<*[-1]), (b . (b*)))) + ((And(b, a) . (Re("(a|a)b?")){1,3}))*))); }
#[test]
fn random_arctic_7082915() { type Hidden = Arctic; random::<Arctic>(7082915, &monexp!(Hidden: And(Max(((_ + 1)){2,}, Not((_ . b))), Re("(a|a)b?")))); }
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
fn case_539() { CASES[539].check(&monexp!(Viterbi: (([0.5]*>((a Re("(a|a)b?")))) + Max(([0.25]*>(b*)), (b)*, (a + 0))))); }
#[test]
fn case_556() { CASES[556].check(&monexp!(Viterbi: ((Max(a*, a) + (b)?) + ((Re("[^a]+") a) ((Re("[^a]+"))<*[0.5]))))); }
#[test]
fn case_558() { CASES[558].check(&monexp!(Viterbi: ((Max('a'..='b', b, b) & (_* + 'a'..='b')))*)); }
#[test]
fn case_563() { CASES[563].check(&monexp!(Viterbi: Max((('a'..='b')* (_* a*)), ((a*)*)*))); }
#[test]
fn case_564() { CASES[564].check(&monexp!(Viterbi: (((_ c) + (a)*) ((a* + a*) -> ([0.5]*>(b)))))); }
#[test]
fn case_566() { CASES[566].check(&monexp!(Viterbi: ((((c)<*[0.75]) ([0.75]*>(c))) + ((b* 'a'..='b') ((0)<*[0.75]))))); }
#[test]
fn case_571() { CASES[571].check(&monexp!(Viterbi: (((b + 0))* + ([0.5]*>((a + a*)))))); }
#[test]
fn case_575() { CASES[575].check(&monexp!(Viterbi: (((c _*))* ([0.25]*>((c + 'a'..='b')))))); }
#[test]
fn case_577() { CASES[577].check(&monexp!(Viterbi: (((a + b) + (a)*)){1,})); }
#[test]
fn case_597() { CASES[597].check(&monexp!(Viterbi: (((a* 1) ("ab" Re("(a|a)b?"))) + Max((a){0,2}, (Re("[^a]+") a), ('a'..='b' + a))))); }
#[test]
fn case_598() { CASES[598].check(&monexp!(Viterbi: (((a c))* ((a* a*) Min(Re("[^a]+"), Re("[^a]+")))))); }
#[test]
fn case_614() { CASES[614].check(&monexp!(Viterbi: Max(Max(([0.25]*>(Re("(a|a)b?"))), (b + 0)), Min((b)*, (Re("[^a]+") & 0), (Re("[^a]+") + b)), ((!(a*)) + (b){1,3})))); }
#[test]
fn case_615() { CASES[615].check(&monexp!(Viterbi: (((Re("[^a]+") + a*) ([0.5]*>(a*))) + ((a*){1,} ((a)<*[0.75]))))); }
#[test]
fn case_618() { CASES[618].check(&monexp!(Viterbi: (((a)* -> Max(b, 0)) ((a + b*) + (b* a))))); }
#[test]
fn case_625() { CASES[625].check(&monexp!(Viterbi: ((('a'..='b' + b*))* + Max((a* 1), Max('a'..='b', c, b*))))); }
#[test]
fn random_viterbi_7734400() {  random::<Viterbi>(7734400, &monexp!(Viterbi: (((((_*) . a)){2,}){2,2} . (((1)* . ("ab")*)){2,2}))); }
#[test]
fn random_viterbi_7734401() { type Hidden = Viterbi; random::<Viterbi>(7734401, &monexp!(Hidden: Not(((Min((_*), (b*)) + (0){1,}) + ((a . 'é') . (Re("(?i)(A*|[語É])*") . "ab")))))); }
#[test]
fn random_viterbi_7734402() {  random::<Viterbi>(7734402, &monexp!(Viterbi: (a){1,})); }
#[test]
fn random_viterbi_7734403() { type Hidden = Viterbi; random::<Viterbi>(7734403, &monexp!(Hidden: Min(([<Viterbi as Model>::read("0.5")]*>(((0)* . (b*)))), Min(((1)* . And((_*), Re("(?i)(A*|[語É])*"))), Max(("ab")*, (_)*))))); }
#[test]
fn random_viterbi_7734404() {  random::<Viterbi>(7734404, &monexp!(Viterbi: (Min(([0.5]*>(('a'..='b' + a))), ((b . "ab") . "ab")) . Not(((Re("(?i)(A*|[語É])*"))* . ([0.5]*>(a))))))); }
#[test]
fn random_viterbi_7734405() { type Hidden = Viterbi; random::<Viterbi>(7734405, &monexp!(Hidden: Not(Max(Max(And(1, 'a'..='b'), (Re("(?i)(A*|[語É])*")){1,3}), Max((0 . Re("(?i)(A*|[語É])*")), Min(Re("(a|a)b?"), (b*))))))); }
#[test]
fn random_viterbi_7734406() {  random::<Viterbi>(7734406, &monexp!(Viterbi: ([0.5]*>((b*))))); }
#[test]
fn random_viterbi_7734407() { type Hidden = Viterbi; random::<Viterbi>(7734407, &monexp!(Hidden: ((Max((((_*))<*[<Viterbi as Model>::read("0.25")]), ((_*) . Re("[^a]+"))))* + ([<Viterbi as Model>::read("0.25")]*>(Max(("ab" . a), ((_*) + a))))))); }
#[test]
fn random_viterbi_7734408() {  random::<Viterbi>(7734408, &monexp!(Viterbi: ((Min((Re("(a|a)b?") + 1), ("ab")*) . ("ab")*))*)); }
#[test]
fn random_viterbi_7734409() { type Hidden = Viterbi; random::<Viterbi>(7734409, &monexp!(Hidden: ((Min(Min(Re("(a|a)b?"), "ab"), (Re("(?i)(A*|[語É])*"))*) . ((Re("[^a]+") . a)){1,}) . (((a . 'a'..='b'))* + (((_ . (b*)))<*[<Viterbi as Model>::read("0.5")]))))); }
#[test]
fn random_viterbi_7734410() {  random::<Viterbi>(7734410, &monexp!(Viterbi: ((And((a){0,1}, And(_, "ab")) . (((b)*)<*[2])) . Min(((_)* + ('a'..='b')* + (Re("(?i)(A*|[語É])*") . 'é') + Not("ab") + (a . Re("[^a]+")) + (1 + (b*) + "ab" + a + _ + a)), (And('a'..='b', "ab") + ((1)<*[0.25]) + ('é' + 'a'..='b' + 'a'..='b')))))); }
#[test]
fn random_viterbi_7734411() { type Hidden = Viterbi; random::<Viterbi>(7734411, &monexp!(Hidden: (Not(((1)<*[<Viterbi as Model>::read("0.5")])) . ((Re("(?i)(A*|[語É])*"))* . ((a + "ab") + (a . Re("(a|a)b?"))))))); }
#[test]
fn random_viterbi_7734412() {  random::<Viterbi>(7734412, &monexp!(Viterbi: And((((("ab")<*[0.5]) . 'é') + ([0.5]*>(Max((b*), a)))), ('a'..='b')*))); }
#[test]
fn random_viterbi_7734413() { type Hidden = Viterbi; random::<Viterbi>(7734413, &monexp!(Hidden: (Min((Not((b*)) . ([<Viterbi as Model>::read("2")]*>(Re("[^a]+")))), ((Impl('a'..='b', a))<*[<Viterbi as Model>::read("0.5")])) . Not((((1)<*[<Viterbi as Model>::read("2")]) . (Re("(a|a)b?"))*))))); }
#[test]
fn random_viterbi_7734414() {  random::<Viterbi>(7734414, &monexp!(Viterbi: ((([0.5]*>((a + a)))){0,1})*)); }
#[test]
fn random_viterbi_7734415() { type Hidden = Viterbi; random::<Viterbi>(7734415, &monexp!(Hidden: ([<Viterbi as Model>::read("0.25")]*>(Not(((b + (_*)) . ('a'..='b' . b))))))); }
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
fn random_log_8231601() { type Hidden = Log; random::<Log>(8231601, &monexp!(Hidden: Max(Not(((Max(a, 'é'))<*[<Log as Model>::read("0.5")])), ((((_*) . 'a'..='b') . ("ab" . 'é')) + (_*))))); }
#[test]
fn random_log_8231603() { type Hidden = Log; random::<Log>(8231603, &monexp!(Hidden: Not((((Re("[^a]+") . "ab") . And(a, 'é'))){2,2}))); }
#[test]
fn random_log_8231604() {  random::<Log>(8231604, &monexp!(Log: 'é')); }
#[test]
fn random_log_8231605() { type Hidden = Log; random::<Log>(8231605, &monexp!(Hidden: Min(Impl(And(Not((_*)), ('é')*, Min(Re("(?i)(A*|[語É])*"), a)), ((Re("[^a]+") . (_*)) + b)), (And((a)*, (Re("(a|a)b?") + Re("(a|a)b?"))))*))); }
#[test]
fn random_log_8231607() { type Hidden = Log; random::<Log>(8231607, &monexp!(Hidden: ('a'..='b')*)); }
#[test]
fn random_log_8231608() {  random::<Log>(8231608, &monexp!(Log: (([1]*>(([0.5]*>(Not(Re("[^a]+")))))) . And(((_ . 1))*, And((b)*, 1))))); }
#[test]
fn random_log_8231609() { type Hidden = Log; random::<Log>(8231609, &monexp!(Hidden: (Min(Not((b*)), (((1)<*[<Log as Model>::read("1")]))*) . Min(Not((b . 'é')), (Max(b, Re("[^a]+")) . (a){0,1}))))); }
#[test]
fn random_log_8231611() { type Hidden = Log; random::<Log>(8231611, &monexp!(Hidden: (Max((((a . "ab"))<*[<Log as Model>::read("1")]), (("ab" . a) + ([<Log as Model>::read("1")]*>(a)) + (b)* + Max(a, _) + ((_*) . 'a'..='b') + (Re("[^a]+")){2,2})))*)); }
#[test]
fn random_log_8231612() {  random::<Log>(8231612, &monexp!(Log: Max(And(((b . 1))*, ((1 . 1) + (_ . a))), Max((((a)<*[1]) . Max(0, a)), And(([0.5]*>(1)), ([1]*>(a))))))); }
#[test]
fn random_log_8231613() { type Hidden = Log; random::<Log>(8231613, &monexp!(Hidden: Min(Max((Max(1, 0) . (1 . 'é')), (([<Log as Model>::read("0.5")]*>('a'..='b')) . And(Re("(a|a)b?"), Re("(a|a)b?")))), ((([<Log as Model>::read("2")]*>((('a'..='b')<*[<Log as Model>::read("0.5")]))))<*[<Log as Model>::read("2")])))); }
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
fn random_gf2_8560500() {  random::<Gf2>(8560500, &monexp!(Gf2: (((Min(_, Re("[^a]+")))*){0,1})*)); }
#[test]
fn random_gf2_8560502() {  random::<Gf2>(8560502, &monexp!(Gf2: ([1]*>(((('a'..='b' . 'a'..='b') + And('é', 'a'..='b')))*)))); }
#[test]
fn random_gf2_8560504() {  random::<Gf2>(8560504, &monexp!(Gf2: (('a'..='b')<*[1]))); }
#[test]
fn random_gf2_8560505() { type Hidden = Gf2; random::<Gf2>(8560505, &monexp!(Hidden: (And((('é' . (b*)) . ((_*) . 'a'..='b')), Min(((_*) . _), ("ab" + a)), (Impl(1, 'a'..='b') . (Re("[^a]+") . 1))) + ([<Gf2 as Model>::read("0")]*>(((a){2,} + ([<Gf2 as Model>::read("0")]*>((_*))))))))); }
#[test]
fn random_gf2_8560506() {  random::<Gf2>(8560506, &monexp!(Gf2: ((Max(("ab" + Re("(?i)(A*|[語É])*") + 1), (_*)) . Max(Min(a, (b*)), Not(0))) . Re("(?i)(A*|[語É])*")))); }
#[test]
fn random_gf2_8560509() { type Hidden = Gf2; random::<Gf2>(8560509, &monexp!(Hidden: ((([<Gf2 as Model>::read("1")]*>((0 + b))) . Not(Max(b, (b*)))) . And((_*), ([<Gf2 as Model>::read("0")]*>((a . 'a'..='b'))))))); }
#[test]
fn random_gf2_8560510() {  random::<Gf2>(8560510, &monexp!(Gf2: (1 . ((('a'..='b' + Re("[^a]+")) + 0))*))); }
#[test]
fn random_gf2_8560511() { type Hidden = Gf2; random::<Gf2>(8560511, &monexp!(Hidden: (_*))); }
#[test]
fn random_gf2_8560512() {  random::<Gf2>(8560512, &monexp!(Gf2: (Max((("ab"){1,3} . Not('é')), Max((_ . a), Max(a, 1))) + (Not((a + "ab" + Re("(a|a)b?"))) + (And(a, (b*), _) . ([0]*>(Re("(a|a)b?")))))))); }
#[test]
fn random_gf2_8560513() { type Hidden = Gf2; random::<Gf2>(8560513, &monexp!(Hidden: ([<Gf2 as Model>::read("1")]*>(((Max(b, Re("(a|a)b?")))*){1,3})))); }
#[test]
fn random_gf2_8560515() { type Hidden = Gf2; random::<Gf2>(8560515, &monexp!(Hidden: ([<Gf2 as Model>::read("0")]*>((0 . ((0){1,})*))))); }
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
fn random_lang_9054700() {  random::<Lang>(9054700, &monexp!(Lang: ((("ab" + (a . a)) . ((Re("(?i)(A*|[語É])*"))* . And((b*), 'é'))) + ((["y"]*>((0 . (_*)))))*))); }
#[test]
fn random_lang_9054701() { type Hidden = Lang; random::<Lang>(9054701, &monexp!(Hidden: (_){1,})); }
#[test]
fn random_lang_9054702() {  random::<Lang>(9054702, &monexp!(Lang: And((Impl(((b*))*, And('é', 1, 0)))*, (Not(((_*) . Re("(?i)(A*|[語É])*"))) + (((Re("(a|a)b?"))<*[["", "zx"]])){1,} + (Not(a) . (Re("(?i)(A*|[語É])*") + a)))))); }
#[test]
fn random_lang_9054703() { type Hidden = Lang; random::<Lang>(9054703, &monexp!(Hidden: (And((Impl(b, "ab")){0,1}, Not(And(a, 0, "ab"))) . (a . ((_*) + ('é' . (b*))))))); }
#[test]
fn random_lang_9054704() {  random::<Lang>(9054704, &monexp!(Lang: (((('a'..='b' + (_*)))* + ((["x"]*>(a)))*)){2,})); }
#[test]
fn random_lang_9054705() { type Hidden = Lang; random::<Lang>(9054705, &monexp!(Hidden: ([<Lang as Model>::read("[\"\", \"zx\"]")]*>(((('é' . 1)){0,1})*)))); }
#[test]
fn random_lang_9054706() {  random::<Lang>(9054706, &monexp!(Lang: And(((And(Re("(?i)(A*|[語É])*"), b) + (1 + a) + ("ab")* + Not(Re("(?i)(A*|[語É])*")) + Not(Re("[^a]+")) + (Re("[^a]+") . _)))*, And((["y"]*>(((_*))*)), (Re("[^a]+") + (Re("(a|a)b?"))*))))); }
#[test]
fn random_lang_9054707() { type Hidden = Lang; random::<Lang>(9054707, &monexp!(Hidden: (b . ((b*))*))); }
#[test]
fn random_lang_9054708() {  random::<Lang>(9054708, &monexp!(Lang: (((Not(_) . ((_*) + _ + "ab" + 0 + (b*) + 0)) . (((b*) . Re("(?i)(A*|[語É])*")) . (["y"]*>(Re("[^a]+"))))) + ((Impl((_*), (b*)) . (a . 'é')) + ((Re("[^a]+"))* + ('é')*))))); }
#[test]
fn random_lang_9054709() { type Hidden = Lang; random::<Lang>(9054709, &monexp!(Hidden: And((((1 . Re("[^a]+")) . Impl(a, Re("(a|a)b?"))) . Not(((_*))*)), ((And(Re("[^a]+"), 'a'..='b', a))* . ((('é'){1,3})<*[<Lang as Model>::read("\"y\"")])), ((Not(a) . ((b*) + b + _ + a + Re("(?i)(A*|[語É])*") + a)))*))); }
#[test]
fn random_lang_9054710() {  random::<Lang>(9054710, &monexp!(Lang: (((('é'){2,} + ('é' . Re("[^a]+"))) . And(And(b, 'é'), (Re("(a|a)b?") . "ab"), (a . Re("[^a]+"))))){2,2})); }
#[test]
fn random_lang_9054711() { type Hidden = Lang; random::<Lang>(9054711, &monexp!(Hidden: And(((('a'..='b' . 'é') + (Re("(a|a)b?"))*) . (('a'..='b' . Re("(?i)(A*|[語É])*")) . (1 . "ab"))), (((Impl(Re("(?i)(A*|[語É])*"), 0))<*[<Lang as Model>::read("[\"\", \"zx\"]")]) + (And('a'..='b', Re("(?i)(A*|[語É])*"), 'é'))*)))); }
#[test]
fn random_lang_9054712() {  random::<Lang>(9054712, &monexp!(Lang: Impl((((((b*) . a))<*["x"])){0,1}, Not(And((b + (b*)), (["y"]*>((b*)))))))); }
#[test]
fn random_lang_9054713() { type Hidden = Lang; random::<Lang>(9054713, &monexp!(Hidden: (([<Lang as Model>::read("\"y\"")]*>(And((Re("(a|a)b?") . b), Not(Re("(a|a)b?"))))) + Re("(a|a)b?")))); }
#[test]
fn random_lang_9054714() {  random::<Lang>(9054714, &monexp!(Lang: Impl(Not(((0 . Re("[^a]+")))*), (((b){1,} . ("ab")*))*))); }
#[test]
fn random_lang_9054715() { type Hidden = Lang; random::<Lang>(9054715, &monexp!(Hidden: Not((((Re("[^a]+"))* . (1 . Re("[^a]+"))) . ((Impl(Re("(?i)(A*|[語É])*"), 'a'..='b'))<*[<Lang as Model>::read("\"y\"")]))))); }
#[test]
fn syms_bool_400() { with_syms::<bool>(400, &monexp!(bool: And(((Sym('a', 'b' | 'é') . (b*)) + (Sym(c if c != 'b')){2,}), ([true]*>(([false]*>(Sym(c if c != 'b'))))), (((_*) . Sym(x, y if x <= y => score(x))) + Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_bool_402() { with_syms::<bool>(402, &monexp!(bool: ((((Re("(a|a)b?") . 0) . (Re("(?i)(A*|[語É])*") + Sym(x, y if x <= y => score(x)))))<*[true]))); }
#[test]
fn syms_bool_403() { with_syms::<bool>(403, &monexp!(bool: And(((Spread(Sym(c => score(c)), Sym('a', 'b' | 'é')))<*[false]), (((b*) + Re("(a|a)b?")))*))); }
#[test]
fn syms_bool_404() { with_syms::<bool>(404, &monexp!(bool: (((1 + Sym(x, y if x <= y => score(x))) . And(Re("(?i)(A*|[語É])*"), 'a'..='b', Sym(c if c != 'b'))) . ((Sym('a', 'b' | 'é') . Re("[^a]+")) + (a . Sym(c if c != 'b')))))); }
#[test]
fn syms_nat_300() { with_syms::<u64>(300, &monexp!(u64: (((Sym(x, y if x <= y => score(x)) . Sym('a', 'b' | 'é')) . (a . Sym(c => score(c)))))*)); }
#[test]
fn syms_nat_301() { with_syms::<u64>(301, &monexp!(u64: ((([1]*>(Sym('a', 'b' | 'é'))) + Not(Re("(?i)(A*|[語É])*"))) . (((a)<*[1]))*))); }
#[test]
fn syms_nat_303() { with_syms::<u64>(303, &monexp!(u64: (((((_*) + Sym('a', 'b' | 'é')) + And(a, Re("[^a]+"))))<*[3]))); }
#[test]
fn syms_nat_304() { with_syms::<u64>(304, &monexp!(u64: And((ExtDist(Sym(x, y if x <= y => score(x)), Sym(x, y if x <= y => score(x)), Sym(c => score(c))) + ExtDist(Sym(x, y if x <= y => score(x)), a, 1) + (Sym('a', 'b' | 'é') . Sym('a', 'b' | 'é')) + ((0)<*[1]) + (_ . Sym(c if c != 'b')) + Re("(a|a)b?")), Impl(((Re("(?i)(A*|[語É])*"))<*[1]), (Sym(c if c != 'b') + Sym(c => score(c)))), ((Sym(c => score(c)) . 1) + ([2]*>(Sym('a', 'b' | 'é'))))))); }
#[test]
fn syms_nat_305() { with_syms::<u64>(305, &monexp!(u64: ((Max(Sym(c => score(c)), Sym(x, y if x <= y => score(x))) . ((b*) + Sym(c if c != 'b') + 0)) . ExtMult(Min(Sym('a', 'b' | 'é'), 0), Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_int_300() { with_syms::<i64>(300, &monexp!(i64: (((Sym(x, y if x <= y => score(x)) . Sym('a', 'b' | 'é')) . (a . Sym(c => score(c)))))*)); }
#[test]
fn syms_int_301() { with_syms::<i64>(301, &monexp!(i64: ((([-3]*>(Sym('a', 'b' | 'é'))) + Not(Re("(?i)(A*|[語É])*"))) . (((a)<*[-3]))*))); }
#[test]
fn syms_int_303() { with_syms::<i64>(303, &monexp!(i64: (((((_*) + Sym('a', 'b' | 'é')) + And(a, Re("[^a]+"))))<*[-3]))); }
#[test]
fn syms_int_304() { with_syms::<i64>(304, &monexp!(i64: And((ExtDist(Sym(x, y if x <= y => score(x)), Sym(x, y if x <= y => score(x)), Sym(c => score(c))) + ExtDist(Sym(x, y if x <= y => score(x)), a, 1) + (Sym('a', 'b' | 'é') . Sym('a', 'b' | 'é')) + ((0)<*[-3]) + (_ . Sym(c if c != 'b')) + Re("(a|a)b?")), Impl(((Re("(?i)(A*|[語É])*"))<*[-1]), (Sym(c if c != 'b') + Sym(c => score(c)))), ((Sym(c => score(c)) . 1) + ([-3]*>(Sym('a', 'b' | 'é'))))))); }
#[test]
fn syms_int_305() { with_syms::<i64>(305, &monexp!(i64: ((Max(Sym(c => score(c)), Sym(x, y if x <= y => score(x))) . ((b*) + Sym(c if c != 'b') + 0)) . ExtMult(Min(Sym('a', 'b' | 'é'), 0), Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_bigint_600() { with_syms::<BigInt>(600, &monexp!(BigInt: ((Re("(?i)(A*|[語É])*") . And(Sym(c if c != 'b'), Sym(c => score(c)))) . (And(Sym('a', 'b' | 'é'), Sym(x, y if x <= y => score(x))) + ((Sym('a', 'b' | 'é'))<*[7]) + (Sym(c => score(c)) . a) + (Sym(c if c != 'b') + Re("(a|a)b?")) + (a)* + (Sym(c if c != 'b')){2,})))); }
#[test]
fn syms_bigint_601() { with_syms::<BigInt>(601, &monexp!(BigInt: ([7]*>(((a){0,1} . ([7]*>(Sym(c if c != 'b')))))))); }
#[test]
fn syms_bigint_603() { with_syms::<BigInt>(603, &monexp!(BigInt: And(((1 . _) + (Sym(x, y if x <= y => score(x))){1,}), ([7]*>(ExtMult(_, Re("(?i)(A*|[語É])*"))))))); }
#[test]
fn syms_bigint_604() { with_syms::<BigInt>(604, &monexp!(BigInt: (((([-1]*>(a)))<*[7]) + Re("[^a]+") + Spread(ExtMult(Sym(c => score(c)), (_*)), (0)*)))); }
#[test]
fn syms_bigint_605() { with_syms::<BigInt>(605, &monexp!(BigInt: Max(And(Not(a), ([7]*>((b*))), ([7]*>(Sym(c if c != 'b')))), Impl(And("ab", Sym('a', 'b' | 'é')), (Sym(c if c != 'b'))*)))); }
#[test]
fn syms_rat_300() { with_syms::<BigRational>(300, &monexp!(BigRational: (((Sym(x, y if x <= y => score(x)) . Sym('a', 'b' | 'é')) . (a . Sym(c => score(c)))))*)); }
#[test]
fn syms_rat_301() { with_syms::<BigRational>(301, &monexp!(BigRational: ((([2]*>(Sym('a', 'b' | 'é'))) + Not(Re("(?i)(A*|[語É])*"))) . (((a)<*[2]))*))); }
#[test]
fn syms_rat_303() { with_syms::<BigRational>(303, &monexp!(BigRational: (((((_*) + Sym('a', 'b' | 'é')) + And(a, Re("[^a]+"))))<*[2]))); }
#[test]
fn syms_rat_305() { with_syms::<BigRational>(305, &monexp!(BigRational: ((Max(Sym(c => score(c)), Sym(x, y if x <= y => score(x))) . ((b*) + Sym(c if c != 'b') + 0)) . Min(Max(Sym('a', 'b' | 'é'), 0), Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_real_400() { with_syms::<f64>(400, &monexp!(f64: And(((Sym('a', 'b' | 'é') . (b*)) + (Sym(c if c != 'b')){2,}), ([0.5]*>(([2]*>(Sym(c if c != 'b'))))), (((_*) . Sym(x, y if x <= y => score(x))) + Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_real_402() { with_syms::<f64>(402, &monexp!(f64: ((((Re("(a|a)b?") . 0) . (Re("(?i)(A*|[語É])*") + Sym(x, y if x <= y => score(x)))))<*[0.25]))); }
#[test]
fn syms_real_404() { with_syms::<f64>(404, &monexp!(f64: (((1 + Sym(x, y if x <= y => score(x))) . And(Re("(?i)(A*|[語É])*"), 'a'..='b', Sym(c if c != 'b'))) . ((Sym('a', 'b' | 'é') . Re("[^a]+")) + (a . Sym(c if c != 'b')))))); }
#[test]
fn syms_tropical_800() { with_syms::<Tropical>(800, &monexp!(Tropical: (Max(Max(a, Sym(x, y if x <= y => score(x))), ("ab" . Sym(x, y if x <= y => score(x)))) . And(Not('a'..='b'), Min(Sym(c if c != 'b'), b))))); }
#[test]
fn syms_tropical_801() { with_syms::<Tropical>(801, &monexp!(Tropical: ((((Sym(c => score(c)))<*[-2]) + Re("(?i)(A*|[語É])*"))){1,3})); }
#[test]
fn syms_tropical_803() { with_syms::<Tropical>(803, &monexp!(Tropical: ((((b)*)<*[1]) . ((Sym('a', 'b' | 'é') + Sym(c => score(c)) + Sym(x, y if x <= y => score(x)) + _ + 0 + Sym(x, y if x <= y => score(x))) . Min(b, Sym(x, y if x <= y => score(x))))))); }
#[test]
fn syms_tropical_804() { with_syms::<Tropical>(804, &monexp!(Tropical: And(([1]*>((0 . Sym('a', 'b' | 'é')))), ((a . Sym(x, y if x <= y => score(x))) . (a + Sym(c => score(c)) + Sym('a', 'b' | 'é')))))); }
#[test]
fn syms_tropical_805() { with_syms::<Tropical>(805, &monexp!(Tropical: ((Max(Sym(c if c != 'b'), Sym(x, y if x <= y => score(x))) + ((Sym('a', 'b' | 'é'))<*[-2]) + (a){2,}) + ((Not(Sym(c if c != 'b')))<*[inf]) + ((Re("[^a]+")){1,3} . ("ab"){2,})))); }
#[test]
fn syms_arctic_600() { with_syms::<Arctic>(600, &monexp!(Arctic: ((Re("(?i)(A*|[語É])*") . And(Sym(c if c != 'b'), Sym(c => score(c)))) . (And(Sym('a', 'b' | 'é'), Sym(x, y if x <= y => score(x))) + ((Sym('a', 'b' | 'é'))<*[-1]) + (Sym(c => score(c)) . a) + (Sym(c if c != 'b') + Re("(a|a)b?")) + (a)* + (Sym(c if c != 'b')){2,})))); }
#[test]
fn syms_arctic_601() { with_syms::<Arctic>(601, &monexp!(Arctic: ([-2]*>(((a){0,1} . ([-2]*>(Sym(c if c != 'b')))))))); }
#[test]
fn syms_arctic_603() { with_syms::<Arctic>(603, &monexp!(Arctic: And(((1 . _) + (Sym(x, y if x <= y => score(x))){1,}), ([-2]*>(Min(_, Re("(?i)(A*|[語É])*"))))))); }
#[test]
fn syms_arctic_604() { with_syms::<Arctic>(604, &monexp!(Arctic: (((([0.5]*>(a)))<*[0.5]) + Re("[^a]+") + Min(Min(Sym(c => score(c)), (_*)), (0)*)))); }
#[test]
fn syms_arctic_605() { with_syms::<Arctic>(605, &monexp!(Arctic: Min(And(Not(a), ([0.5]*>((b*))), ([-1]*>(Sym(c if c != 'b')))), Impl(And("ab", Sym('a', 'b' | 'é')), (Sym(c if c != 'b'))*)))); }
#[test]
fn syms_viterbi_700() { with_syms::<Viterbi>(700, &monexp!(Viterbi: ((((b*))* . ((_*) . Sym('a', 'b' | 'é'))))*)); }
#[test]
fn syms_viterbi_701() { with_syms::<Viterbi>(701, &monexp!(Viterbi: And((((Sym(x, y if x <= y => score(x)))<*[0.5]) + (Sym(c if c != 'b') + "ab" + _ + Sym(c => score(c)) + 1 + Sym('a', 'b' | 'é'))), (Impl(_, Sym(c if c != 'b')) . (Sym(c if c != 'b') + Sym('a', 'b' | 'é')))))); }
#[test]
fn syms_viterbi_702() { with_syms::<Viterbi>(702, &monexp!(Viterbi: (((Sym(c if c != 'b') . Sym(c => score(c))) + (Sym('a', 'b' | 'é')){2,}) + (Re("(a|a)b?") + (a . Sym(c if c != 'b')) + (Sym(c if c != 'b') . Sym('a', 'b' | 'é')))))); }
#[test]
fn syms_viterbi_703() { with_syms::<Viterbi>(703, &monexp!(Viterbi: Impl(Min((a)*, Min(Sym(c if c != 'b'), Sym(c if c != 'b'))), ([2]*>((Sym(x, y if x <= y => score(x)) . Sym(x, y if x <= y => score(x)))))))); }
#[test]
fn syms_viterbi_704() { with_syms::<Viterbi>(704, &monexp!(Viterbi: (((((Sym(x, y if x <= y => score(x)))<*[2]))<*[2]) . ([2]*>(And(Re("(a|a)b?"), a)))))); }
#[test]
fn syms_log_300() { with_syms::<Log>(300, &monexp!(Log: (((Sym(x, y if x <= y => score(x)) . Sym('a', 'b' | 'é')) . (a . Sym(c => score(c)))))*)); }
#[test]
fn syms_log_301() { with_syms::<Log>(301, &monexp!(Log: ((([2]*>(Sym('a', 'b' | 'é'))) + Not(Re("(?i)(A*|[語É])*"))) . (((a)<*[2]))*))); }
#[test]
fn syms_log_303() { with_syms::<Log>(303, &monexp!(Log: (((((_*) + Sym('a', 'b' | 'é')) + And(a, Re("[^a]+"))))<*[2]))); }
#[test]
fn syms_log_305() { with_syms::<Log>(305, &monexp!(Log: ((Max(Sym(c => score(c)), Sym(x, y if x <= y => score(x))) . ((b*) + Sym(c if c != 'b') + 0)) . Min(Max(Sym('a', 'b' | 'é'), 0), Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_gf2_300() { with_syms::<Gf2>(300, &monexp!(Gf2: (((Sym(x, y if x <= y => score(x)) . Sym('a', 'b' | 'é')) . (a . Sym(c => score(c)))))*)); }
#[test]
fn syms_gf2_301() { with_syms::<Gf2>(301, &monexp!(Gf2: ((([1]*>(Sym('a', 'b' | 'é'))) + Not(Re("(?i)(A*|[語É])*"))) . (((a)<*[1]))*))); }
#[test]
fn syms_gf2_303() { with_syms::<Gf2>(303, &monexp!(Gf2: (((((_*) + Sym('a', 'b' | 'é')) + And(a, Re("[^a]+"))))<*[1]))); }
#[test]
fn syms_gf2_305() { with_syms::<Gf2>(305, &monexp!(Gf2: ((Max(Sym(c => score(c)), Sym(x, y if x <= y => score(x))) . ((b*) + Sym(c if c != 'b') + 0)) . Min(Max(Sym('a', 'b' | 'é'), 0), Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_lang_400() { with_syms::<Lang>(400, &monexp!(Lang: And(((Sym('a', 'b' | 'é') . (b*)) + (Sym(c if c != 'b')){2,}), (["x"]*>((["y"]*>(Sym(c if c != 'b'))))), (((_*) . Sym(x, y if x <= y => score(x))) + Not(Sym(c if c != 'b')))))); }
#[test]
fn syms_lang_402() { with_syms::<Lang>(402, &monexp!(Lang: ((((Re("(a|a)b?") . 0) . (Re("(?i)(A*|[語É])*") + Sym(x, y if x <= y => score(x)))))<*[["", "zx"]]))); }
#[test]
fn syms_lang_403() { with_syms::<Lang>(403, &monexp!(Lang: And(((And(Sym(c => score(c)), Sym('a', 'b' | 'é'), Sym(c => score(c))))<*["x"]), (And("ab", Re("[^a]+"), Sym('a', 'b' | 'é'))){2,2}))); }
#[test]
fn syms_lang_404() { with_syms::<Lang>(404, &monexp!(Lang: (((1 + Sym(x, y if x <= y => score(x))) . And(Re("(?i)(A*|[語É])*"), 'a'..='b', Sym(c if c != 'b'))) . ((Sym('a', 'b' | 'é') . Re("[^a]+")) + (a . Sym(c if c != 'b')))))); }
#[test]
fn random_matrix_10465100() {  random::<Matrix>(10465100, &monexp!(Matrix: (((("ab"){1,3} . ("ab")*) . ((_ . 1) . ((b*) . 'a'..='b')))){1,})); }
#[test]
fn random_matrix_10465101() { type Hidden = Matrix; random::<Matrix>(10465101, &monexp!(Hidden: Not((Not((_ + a + (b*))) . Re("(a|a)b?"))))); }
#[test]
fn random_matrix_10465102() {  random::<Matrix>(10465102, &monexp!(Matrix: ((And((a){2,}, _, Not('é')) . And(Impl((b*), 0), ((b*) + 'a'..='b'))) + Impl((([5]*>((b*))) + Not(b)), And(((_*) . "ab"), ("ab" + 1)))))); }
#[test]
fn random_matrix_10465103() { type Hidden = Matrix; random::<Matrix>(10465103, &monexp!(Hidden: And(((And(b, _) . Not('a'..='b')) . Re("(?i)(A*|[語É])*")), (([<Matrix as Model>::read("2")]*>(((_*) + Re("(?i)(A*|[語É])*") + 1 + Re("(a|a)b?") + Re("(?i)(A*|[語É])*") + 'a'..='b'))) . ((0 + (_*) + 0 + Re("(a|a)b?") + _ + b) . (Re("[^a]+") . a)))))); }
#[test]
fn random_matrix_10465104() {  random::<Matrix>(10465104, &monexp!(Matrix: ([3]*>(Not((Not(1))*))))); }
#[test]
fn random_matrix_10465105() { type Hidden = Matrix; random::<Matrix>(10465105, &monexp!(Hidden: ((a){1,3})*)); }
#[test]
fn random_matrix_10465106() {  random::<Matrix>(10465106, &monexp!(Matrix: Impl((([2]*>(a)) + (((a)<*[3]) + ((b)<*[5]))), ([3]*>((And(a, b)){2,2}))))); }
#[test]
fn random_matrix_10465107() { type Hidden = Matrix; random::<Matrix>(10465107, &monexp!(Hidden: ([<Matrix as Model>::read("3")]*>(([<Matrix as Model>::read("5")]*>(And(('é' . "ab"), Not(a)))))))); }
#[test]
fn random_matrix_10465110() {  random::<Matrix>(10465110, &monexp!(Matrix: ('é' . (Impl((_)*, ((_*)){2,2}) + Impl(And(Re("(a|a)b?"), _, (_*)), (a . (b*))))))); }
#[test]
fn random_matrix_10465111() { type Hidden = Matrix; random::<Matrix>(10465111, &monexp!(Hidden: ((((a . 1) . (0 . Re("[^a]+")))){2,2} + Not((([<Matrix as Model>::read("5")]*>(a)))*)))); }
#[test]
fn random_matrix_10465112() {  random::<Matrix>(10465112, &monexp!(Matrix: (((((([5]*>('é')) . ('é' + _)))<*[5]))<*[5]))); }
#[test]
fn random_matrix_10465113() { type Hidden = Matrix; random::<Matrix>(10465113, &monexp!(Hidden: ((([<Matrix as Model>::read("5")]*>((b + Re("(a|a)b?")))))* . Not((('a'..='b' . b) . ([<Matrix as Model>::read("3")]*>(Re("[^a]+")))))))); }
#[test]
fn random_matrix_10465114() {  random::<Matrix>(10465114, &monexp!(Matrix: ([5]*>(Not((And((_*), 'é', (b*)))*))))); }
#[test]
fn random_matrix_10465115() { type Hidden = Matrix; random::<Matrix>(10465115, &monexp!(Hidden: ((Not(Not((b*))) . ((a)<*[<Matrix as Model>::read("3")])) . (Not(Not(a)) . Re("(a|a)b?"))))); }
#[test]
fn syms_matrix_600() { with_syms::<Matrix>(600, &monexp!(Matrix: ((Re("(?i)(A*|[語É])*") . And(Sym(c if c != 'b'), Sym(c => score(c)))) . (And(Sym('a', 'b' | 'é'), Sym(x, y if x <= y => score(x))) + ((Sym('a', 'b' | 'é'))<*[2]) + (Sym(c => score(c)) . a) + (Sym(c if c != 'b') + Re("(a|a)b?")) + (a)* + (Sym(c if c != 'b')){2,})))); }
#[test]
fn syms_matrix_601() { with_syms::<Matrix>(601, &monexp!(Matrix: ([5]*>(((a){0,1} . ([5]*>(Sym(c if c != 'b')))))))); }
#[test]
fn syms_matrix_603() { with_syms::<Matrix>(603, &monexp!(Matrix: And(((1 . _) + (Sym(x, y if x <= y => score(x))){1,}), ([5]*>(Not(_)))))); }
#[test]
fn syms_matrix_604() { with_syms::<Matrix>(604, &monexp!(Matrix: (((([3]*>(a)))<*[3]) + Re("[^a]+") + Impl(Not(Sym(c => score(c))), (b){2,})))); }
#[test]
fn syms_matrix_605() { with_syms::<Matrix>(605, &monexp!(Matrix: And(And(Not(a), ([3]*>((b*))), ([2]*>(Sym(c if c != 'b')))), Impl(And("ab", Sym('a', 'b' | 'é')), (Sym(c if c != 'b'))*)))); }
