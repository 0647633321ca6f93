import Leftright.Genus.Euler
/-!
# Cutting a vertex in two, and joining two into one

Here a vertex is just a cycle of a permutation `σ`. Exchanging two values of `σ` cuts a vertex, or
joins two. If a face of a plane graph passes a vertex twice, cutting it there makes the graph fall
apart. Joining two components at a vertex keeps them plane, and so does mirroring one.
-/
namespace Leftright.Genus
variable {G : Graph} {σ τ f : Nat → Nat} {S T F C : Nat → Prop} {k x y u v d : Nat}

/-- `f`, with its values `x` and `y` exchanged. -/
def exchange (x y : Nat) (f : Nat → Nat) (u : Nat) : Nat :=
  if f u = x then y else if f u = y then x else f u

theorem exchange_exchange : exchange x y (exchange x y f) = f := by
  funext u; unfold exchange; grind

theorem exchange_permutes (p : Permutes k f) (hx : x < k) (hy : y < k) :
    Permutes k (exchange x y f) :=
  ⟨fun a ha => by have := p.lt a ha; unfold exchange; grind,
    fun a b ha hb same => p.injective a b ha hb (by unfold exchange at same; grind)⟩

theorem exchange_orbits (p : Permutes k f) (hx : x < k) (hy : y < k) :
    (x ≠ y → Orbit f x y → ¬ Orbit (exchange x y f) x y) ∧ (¬ Orbit f x y →
      ∀ {u v}, u < k → (Orbit (exchange x y f) u v ↔ Joined (Orbit f) x y u v)) := by
  have q := exchange_permutes p hx hy
  obtain ⟨a, ha, rfl⟩ := p.surjective hx
  obtain ⟨b, hb, rfl⟩ := p.surjective hy
  have s : Swapped k f (exchange (f a) (f b) f) a b :=
    ⟨p, q, ha, hb, if_pos rfl, by unfold exchange; grind, fun u hu one two => by
      rw [exchange, if_neg (mt (p.injective u a hu ha) one),
        if_neg (mt (p.injective u b hu hb) two)]⟩
  have into {g} (p : Permutes k g) {a u} (ha : a < k) : Orbit g u (g a) ↔ Orbit g u a :=
    ⟨(·.trans (p.orbit_back ha)), .next⟩
  have out {g} (p : Permutes k g) {a u} (ha : a < k) : Orbit g (g a) u ↔ Orbit g a u :=
    ⟨Orbit.single.trans, (p.orbit_back ha).trans⟩
  simp only [Joined, into p ha, into p hb, out p ha, out p hb]
  refine ⟨fun ne o still => s.splits (mt (congrArg f) ne) o (q.orbit_symm hb ?_),
    fun apart _ _ => s.orbit_iff apart⟩
  rw [← out q hb, ← into q ha, s.left, s.right]; exact still

/-- The orbits before a cut are those after it, with two of them joined. -/
theorem orbit_cut (p : Permutes k f) (hx : x < k) (hy : y < k)
    (apart : ¬ Orbit (exchange x y f) x y) (hu : u < k) :
    Orbit f u v ↔ Joined (Orbit (exchange x y f)) x y u v := by
  rw [← (exchange_orbits (exchange_permutes p hx hy) hx hy).2 apart hu, exchange_exchange]

open Classical in
/-- The dart by which a face of `S` arrives, after `d`: `turn σ S d` is `σ (across S d)`. -/
noncomputable def across (S : Nat → Prop) (d : Nat) : Nat := if S (d / 2) then twin d else d

@[simp] theorem across_across : across S (across S d) = d := by
  by_cases s : S (d / 2) <;> simp [across, s]

theorem across_dart (hd : G.Dart d) : G.Dart (across S d) := by
  unfold across; split
  · exact twin_lt hd
  · exact hd

theorem Adds.twin (a : Adds G S T d) : Adds G S T (twin d) :=
  ⟨twin_lt a.dart, by simpa using a.new, by simpa using a.mem⟩

/-- Two darts are in one component: `σ` and the edges of `S` lead from one to the other. -/
inductive Tied (G : Graph) (σ : Nat → Nat) (S : Nat → Prop) : Nat → Nat → Prop
  | refl {u : Nat} : Tied G σ S u u
  | symm {u v : Nat} : Tied G σ S u v → Tied G σ S v u
  | trans {u v w : Nat} : Tied G σ S u v → Tied G σ S v w → Tied G σ S u w
  | round {u : Nat} : G.Dart u → Tied G σ S u (σ u)
  | edge {u : Nat} : G.Dart u → S (u / 2) → Tied G σ S u (twin u)

namespace Tied

theorem le {R : Nat → Nat → Prop} (tied : Tied G σ S u v) (equivalence : Equivalence R)
    (round : ∀ u, G.Dart u → R u (σ u)) (edge : ∀ u, G.Dart u → S (u / 2) → R u (twin u)) :
    R u v := by
  induction tied with
  | refl => exact equivalence.refl _
  | symm _ ih => exact equivalence.symm ih
  | trans _ _ one two => exact equivalence.trans one two
  | round hu => exact round _ hu
  | edge hu s => exact edge _ hu s

theorem equivalence : Equivalence (Tied G σ S) := ⟨fun _ => refl, symm, trans⟩

theorem joined_equivalence : Equivalence (Joined (Tied G σ S) x y) := by
  refine ⟨fun _ => .inl refl, ?_, ?_⟩
  · rintro _ _ (p | ⟨p, q⟩ | ⟨p, q⟩)
    · exact .inl p.symm
    · exact .inr (.inr ⟨q.symm, p.symm⟩)
    · exact .inr (.inl ⟨q.symm, p.symm⟩)
  · rintro _ _ _ j (p | ⟨p, q⟩ | ⟨p, q⟩)
    · exact j.step fun _ => (·.trans p)
    · exact ((j.step fun _ => (·.trans p)).cross refl).step fun _ => (·.trans q)
    · exact Joined.comm.1 <|
        (((Joined.comm.1 j).step fun _ => (·.trans p)).cross refl).step fun _ => (·.trans q)

theorem mono (tied : Tied G σ S u v) (sub : ∀ i, i < G.m → S i → T i) : Tied G σ T u v :=
  tied.le equivalence (fun _ => round) fun _ hu s => edge hu (sub _ (Nat.div_lt_of_lt_mul hu) s)

theorem of_orbit (p : Permutes (2 * G.m) σ) (hu : G.Dart u) (o : Orbit σ u v) : Tied G σ S u v :=
  (o.invariant (P := fun v => G.Dart v ∧ Tied G σ S u v) ⟨hu, refl⟩
    fun v ⟨hv, t⟩ => ⟨p.lt v hv, t.trans (round hv)⟩).2

theorem to_across (hu : G.Dart u) : Tied G σ S u (across S u) := by
  unfold across; split
  · exact edge hu ‹_›
  · exact refl

theorem of_face (p : Permutes (2 * G.m) σ) (hu : G.Dart u) (o : Orbit (turn σ S) u v) :
    Tied G σ S u v :=
  (o.invariant (P := fun v => G.Dart v ∧ Tied G σ S u v) ⟨hu, refl⟩ fun v ⟨hv, t⟩ =>
    ⟨(permutes_turn p S).lt v hv, t.trans ((to_across hv).trans (round (across_dart hv)))⟩).2

theorem exchanged (tied : Tied G (exchange x y σ) S u v) : Joined (Tied G σ S) x y u v := by
  refine tied.le joined_equivalence (fun u hu => ?_) fun _ hu s => .inl (edge hu s)
  unfold exchange; split
  next e => exact .inr (.inl ⟨e ▸ round hu, refl⟩)
  split
  next e => exact .inr (.inr ⟨e ▸ round hu, refl⟩)
  exact .inl (round hu)

theorem added (tied : Tied G σ T u v) (a : Adds G S T d) : Joined (Tied G σ S) d (twin d) u v := by
  refine tied.le joined_equivalence (fun _ hu => .inl (round hu)) fun u hu t => ?_
  obtain s | same := (a.mem _ (Nat.div_lt_of_lt_mul hu)).1 t
  · exact .inl (edge hu s)
  obtain rfl | rfl := same_edge.1 same
  · exact .inr (.inl ⟨refl, refl⟩)
  · exact .inr (.inr ⟨refl, by rw [twin_twin]; exact refl⟩)

end Tied

theorem tied_iff (rotation : G.Rotation σ) (hu : G.Dart u) (hv : G.Dart v) :
    Tied G σ S u v ↔ G.ConnectedBy S (G.tail u) (G.tail v) := by
  refine ⟨fun tied => tied.le (R := fun u v => G.ConnectedBy S (G.tail u) (G.tail v))
    ⟨fun _ => .refl, .symm, .trans⟩ (fun u hu => by rw [rotation.tail_eq hu]; exact .refl)
    fun _ => .edge, fun path => ?_⟩
  have here {u v} (hu) (hv) (same) : Tied G σ S u v :=
    .of_orbit rotation.permutes hu ((rotation.cycles u v hu hv).2 same)
  exact Reach.invariant (P := fun w => ∀ v, G.Dart v → w = G.tail v → Tied G σ S u v) path
    (fun _ => here hu) (fun _ _ ih ⟨d, hd, s, p, q⟩ v hv e =>
      ((ih d hd p.symm).trans (.edge hd s)).trans (here (twin_lt hd) hv (q.trans e))) v hv rfl

/-- In any part of `F`, an edge of `F` that closes a cycle crosses a face. -/
def Level (G : Graph) (σ : Nat → Nat) (F : Nat → Prop) : Prop := ∀ (S : Nat → Prop) d,
  (∀ i, i < G.m → S i → F i) → G.Dart d → F (d / 2) → ¬ S (d / 2) → Tied G σ S d (twin d) →
    Orbit (turn σ S) d (twin d)

/-- **Cutting.** Where one face passes a vertex twice, the graph falls apart. For as edges are
added, the two halves of the vertex get onto one face once they are tied, and stay there. -/
theorem Level.apart (level : Level G σ F) (p : Permutes (2 * G.m) σ) (hx : G.Dart x) (hy : G.Dart y)
    (ne : x ≠ y) (vertex : Orbit σ x y) (face : Orbit (turn σ F) x y) :
    ¬ Tied G (exchange x y σ) F x y := by
  have q := exchange_permutes p hx hy
  have one {S} : Tied G σ S x y := .of_orbit p hx vertex
  have splits {S} : Orbit (turn σ S) x y → ¬ Orbit (turn (exchange x y σ) S) x y :=
    (exchange_orbits (permutes_turn p S) hx hy).1 ne
  suffices ∀ S : Nat → Prop, (∀ i, i < G.m → S i → F i) → Tied G (exchange x y σ) S x y →
    ¬ Orbit (turn σ S) x y from fun tied => this F (fun _ _ => id) tied face
  intro S
  induction S using induction_up G with
  | empty S empty =>
    have e := (permutes_turn q S).equivalence
    refine fun _ tied o => splits o ((tied.le (R := fun u v => Orbit _ x u ↔ Orbit _ x v)
      ⟨fun _ => .rfl, .symm, .trans⟩ (fun u hu => ?_)
      fun _ hu s => (empty _ (Nat.div_lt_of_lt_mul hu) s).elim).1 .refl)
    rw [← turn_of_not_mem (σ := exchange x y σ) (empty _ (Nat.div_lt_of_lt_mul hu))]
    exact ⟨.next, (·.trans (e.symm hu .single))⟩
  | step S T d a ih =>
    intro sub tied o
    have less i hi s := sub i hi (a.sub i hi s)
    have flat {d} (a : Adds G S T d) (start : Tied G σ S x d) (stop : Tied G σ S (twin d) y) :=
      level S d less a.dart (sub _ a.lt a.added) a.new (start.symm.trans (one.trans stop.symm))
    by_cases was : Tied G (exchange x y σ) S x y
    · have via {d} (a : Adds G S T d) (start : Orbit (turn σ S) x d)
          (stop : Orbit (turn σ S) (twin d) y) : Orbit (turn σ S) x y :=
        start.trans ((flat a (.of_face p hx start) (.of_face p a.twin.dart stop)).trans stop)
      obtain o | ⟨start, stop⟩ | ⟨start, stop⟩ := (a.swapped p).joined hx o
      · exact ih less was o
      · exact ih less was (via a start stop)
      · exact ih less was (via a.twin start (by rwa [twin_twin]))
    have whole {u v} (t : Tied G (exchange x y σ) S u v) : Tied G σ S u v :=
      t.exchanged.collapse .trans one one.symm
    have via {d} (a : Adds G S T d) (start : Tied G (exchange x y σ) S x d)
        (stop : Tied G (exchange x y σ) S (twin d) y) : False := by
      have two : ¬ Orbit (turn (exchange x y σ) S) d (twin d) := fun o =>
        was (start.trans ((Tied.of_face q a.dart o).trans stop))
      obtain o' | ⟨r, s⟩ | ⟨r, -⟩ := (orbit_cut (permutes_turn p S) hx hy
        (fun o => was (.of_face q hx o)) a.dart).1 (flat a (whole start) (whole stop))
      · exact two o'
      · exact splits o (((a.swapped q).orbit_iff two hx).2 (.inr (.inl
          ⟨(permutes_turn q S).orbit_symm a.dart r, (permutes_turn q S).orbit_symm hy s⟩)))
      · exact was (start.trans (.of_face q a.dart r))
    obtain t | ⟨start, stop⟩ | ⟨start, stop⟩ := tied.added a
    · exact was t
    · exact via a start stop
    · exact via a.twin start (by rwa [twin_twin])

/-- **Joining** two components at a vertex neither adds a handle nor removes one. -/
theorem level_join (p : Permutes (2 * G.m) σ) (hx : G.Dart x) (hy : G.Dart y)
    (apart : ¬ Tied G σ F x y) : Level G (exchange x y σ) F ↔ Level G σ F := by
  refine forall_congr' fun S => forall_congr' fun d => forall_congr' fun sub =>
    forall_congr' fun hd => forall_congr' fun inside => forall_congr' fun _ => ?_
  have direct {R : Nat → Nat → Prop} (j : Joined R x y d (twin d))
      (tied : ∀ {u v}, G.Dart u → R u v → Tied G σ S u v) : R d (twin d) := by
    have far {u v} (hu) (r) := (@tied u v hu r).mono sub
    obtain r | ⟨r, s⟩ | ⟨r, s⟩ := j
    · exact r
    · exact (apart ((far hd r).symm.trans ((Tied.edge hd inside).trans (far hy s).symm))).elim
    · exact (apart ((far hx s).trans ((Tied.edge hd inside).symm.trans (far hd r)))).elim
  have one : Tied G (exchange x y σ) S x y := .of_orbit (exchange_permutes p hx hy) hx <|
    ((exchange_orbits p hx hy).2 (fun o => apart (.of_orbit p hx o)) hx).2
      (.inr (.inl ⟨.refl, .refl⟩))
  refine imp_congr ⟨fun t => direct t.exchanged fun _ => id, fun t =>
    (Tied.exchanged (by rwa [exchange_exchange])).collapse .trans one one.symm⟩ ?_
  exact ((exchange_orbits (permutes_turn p S) hx hy).2
    (fun o => apart ((Tied.of_face p hx o).mono sub)) hd).trans
    ⟨fun j => direct j (.of_face p), .inl⟩

end Leftright.Genus
