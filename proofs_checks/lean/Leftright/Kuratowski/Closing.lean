import Leftright.Criterion.Successor
import Leftright.Genus.Stages
/-!
# Closing up the legs with two vertices

Let F be plane, with all legs on one face: first those to r, then those to u. Go round r and u
against the order of that face, with the edge between them where the marks change.

Now add the edges to F: the edge ru, the legs in their order, and the loops at r. The edge ru and
the first leg close no cycle. Any other leg crosses the face that runs from its foot to the leg
before it, and from there along F.
-/
namespace Leftright.Graph
open Genus
variable {G : Graph} {σ pos : Nat → Nat} {S : Nat → Prop} {t top c d : Nat}

/-- The dart leaves F, which is all above `h`. -/
def Leaves (G : Graph) (h d : Nat) : Prop := G.Dart d ∧ h < G.tail d ∧ G.head d ≤ h

/-- The dart has both ends in F. -/
def Stays (G : Graph) (h d : Nat) : Prop := G.Dart d ∧ h < G.tail d ∧ h < G.head d

/-- A face of F leads from one dart to the other, and passes no leg. -/
def Skirts (G : Graph) (h : Nat) (σ : Nat → Nat) : Nat → Nat → Prop :=
  Reach fun x y => G.Stays h x ∧ σ (twin x) = y

/-- No edge of F adds a handle to any part of F. -/
def FlatAbove (G : Graph) (h : Nat) (σ : Nat → Nat) : Prop := ∀ (S : Nat → Prop) d,
  (∀ x, S (x / 2) → G.Stays h x) → G.Stays h d → ¬ S (d / 2) → Flat G σ S d

/-- What a trunk contracted up to `t` leaves below F: `t` loops at r = `t`, and an edge to u. -/
structure Stump (G : Graph) (t : Nat) : Prop where
  lt : t < G.m
  ge : ∀ d, t ≤ G.tail d
  loops : ∀ d, d ≤ 2 * t → G.tail d = t
  edge : G.tail (2 * t + 1) = t + 1
  above : ∀ d, G.Dart d → 2 * t + 2 ≤ d → t + 1 < G.tail d ∨ t + 1 < G.head d

/-- `pos` numbers the legs along a face of F, and those to r come first. -/
structure Lineup (G : Graph) (h : Nat) (σ pos : Nat → Nat) (top : Nat) : Prop where
  lt : ∀ d, G.Leaves h d → pos d < top
  injective : ∀ c d, G.Leaves h c → G.Leaves h d → pos c = pos d → c = d
  sorted : ∀ c d, G.Leaves h c → G.Leaves h d → pos c < pos d → G.head c ≤ G.head d
  previous : ∀ d, G.Leaves h d → 0 < pos d →
    ∃ c, G.Leaves h c ∧ pos c + 1 = pos d ∧ G.Skirts h σ (σ c) d

/-- The rotation at r and u. From the foot of a leg it leads to the foot of the leg before. -/
structure Seals (G : Graph) (t : Nat) (σ pos : Nat → Nat) : Prop where
  loops : ∀ j, j < t → σ (2 * j) = 2 * j + 1
  feet : ∀ c d, G.Leaves (t + 1) c → G.Leaves (t + 1) d → pos c + 1 = pos d →
    σ (twin d) = twin c ∨ σ (twin d) = 2 * t + 1 ∧ σ (2 * t) = twin c

theorem Stump.kinds (stump : G.Stump t) (hd : G.Dart d) :
    d < 2 * t ∧ G.tail d = t ∧ G.head d = t ∨ d = 2 * t ∧ G.tail d = t ∧ G.head d = t + 1 ∨
    d = 2 * t + 1 ∧ G.tail d = t + 1 ∧ G.head d = t ∨
    2 * t + 2 ≤ d ∧ (t + 1 < G.tail d ∨ t + 1 < G.head d) := by
  obtain lt | rfl | rfl | le : d < 2 * t ∨ d = 2 * t ∨ d = 2 * t + 1 ∨ 2 * t + 2 ≤ d := by omega
  · exact .inl ⟨lt, stump.loops _ (by omega), stump.loops _ (by have := twin_div d; omega)⟩
  · simp [head, stump.edge, stump.loops]
  · simp [head, stump.edge, stump.loops]
  · exact .inr (.inr (.inr ⟨le, stump.above d hd le⟩))

theorem Stump.embedding (stump : G.Stump t) (rotation : G.Rotation σ)
    (flat : G.FlatAbove (t + 1) σ) (line : G.Lineup (t + 1) σ pos top) (seals : G.Seals t σ pos) :
    G.Embedding σ := by
  obtain ⟨stage, spec⟩ : ∃ stage : Nat → Nat, ∀ x, stage x =
      if x / 2 < t then top + 2 else if x / 2 = t then 1 else
      if G.head x ≤ t + 1 then pos x + 2 else if G.tail x ≤ t + 1 then pos (twin x) + 2 else 0 :=
    ⟨_, fun _ => rfl⟩
  have kinds {x} (hx : G.Dart x) : x / 2 < t ∧ stage x = top + 2 ∨ x / 2 = t ∧ stage x = 1 ∨
      G.Stays (t + 1) x ∧ stage x = 0 ∨ G.Leaves (t + 1) x ∧ stage x = pos x + 2 ∨
      G.Leaves (t + 1) (twin x) ∧ stage x = pos (twin x) + 2 := by
    have := stump.kinds hx
    rw [spec]
    by_cases loop : x / 2 < t
    · simp [loop]
    by_cases edge : x / 2 = t
    · simp [edge]
    simp only [loop, edge, false_and, false_or, if_false]
    split
    · exact .inr (.inl ⟨⟨hx, by omega, ‹_›⟩, rfl⟩)
    split
    · exact .inr (.inr ⟨⟨twin_lt hx, Nat.lt_of_not_le ‹_›, by simpa⟩, rfl⟩)
    · exact .inl ⟨⟨hx, by omega, by omega⟩, rfl⟩
  have inner {x} (stays : G.Stays (t + 1) x) : stage x = 0 := by
    have := stump.kinds stays.1; have := spec x; have := stays.2; clear spec kinds; grind
  have leg {x} (leaves : G.Leaves (t + 1) x) : stage x = pos x + 2 := by
    have := stump.kinds leaves.1; have := spec x; have := leaves.2; clear spec kinds inner; grind
  have even x (hx : G.Dart x) : stage (twin x) = stage x := by
    have := stump.kinds hx
    rw [spec, spec, twin_div, head_twin, twin_twin, ← head]; clear spec kinds inner leg; grind
  have bridge : stage (2 * t) = 1 := by simp [spec]
  clear spec
  have legs {S d} (hd : G.Leaves (t + 1) d) (before : Before G stage S d) : Flat G σ S d := by
    intro cycle
    by_cases first : pos d = 0
    · refine absurd (Reach.invariant (P := (t + 1 < ·)) cycle hd.2.1 ?_) (Nat.not_lt.2 hd.2.2)
      rintro _ _ above ⟨x, hx, s, rfl, rfl⟩
      refine Nat.lt_of_not_le fun low => before.new (line.injective x d ⟨hx, above, low⟩ hd ?_ ▸ s)
      have := (before.le x s).2; have := leg hd; have := leg ⟨hx, above, low⟩; omega
    obtain ⟨c, hc, next, skirts⟩ := line.previous d hd (by omega)
    have late := leg hd
    have has {x} (hx : G.Dart x) (lt : stage x < stage d) : turn σ S x = σ (twin x) :=
      turn_of_mem (before.earlier x hx lt)
    have start : Orbit (turn σ S) (twin d) (σ (twin d)) :=
      Reach.single (turn_of_not_mem (by simpa using before.new))
    have foot : Orbit (turn σ S) (twin d) (twin c) := by
      obtain direct | ⟨one, two⟩ := seals.feet c d hc hd next
      · exact direct ▸ start
      · refine Reach.step start ?_
        have := stump.lt
        rw [one, turn_of_mem, twin_odd, two]
        rw [← twin_even, twin_div]; exact before.earlier _ (by omega) (by omega)
    refine (turn_permutes rotation S).orbit_symm (twin_lt hd.1) (foot.next.trans ?_)
    rw [has (twin_lt hc.1) (by rw [even c hc.1, leg hc]; omega), twin_twin]
    exact Reach.mono skirts fun x _ ⟨stays, eq⟩ =>
      (has stays.1 (by rw [inner stays]; omega)).trans eq
  refine embedding_of_stages rotation stage even fun S d hd before => ?_
  have early (le : stage d ≤ 1) (eq : stage d = 1 → d / 2 = t) x (s : S (x / 2)) :
      G.Stays (t + 1) x := by
    obtain ⟨hx, _⟩ := before.le x s
    have : x / 2 ≠ d / 2 := fun same => before.new (same ▸ s)
    obtain _ | _ | ⟨stays, _⟩ | ⟨-, _⟩ | ⟨-, _⟩ := kinds hx <;> first | exact stays | omega
  obtain ⟨loop, _⟩ | ⟨edge, _⟩ | ⟨stays, _⟩ | ⟨leaves, _⟩ | ⟨leaves, _⟩ := kinds hd
  · have : Flat G σ S (2 * (d / 2)) := fun _ => Reach.single <| by
      rw [turn_of_not_mem (by simpa using before.new), seals.loops _ loop, twin_even]
    exact (same_edge.1 (show 2 * (d / 2) / 2 = d / 2 by omega)).imp
      (fun e => by rwa [e] at this) fun e => by rwa [e] at this
  · refine .inl fun cycle => ?_
    have := stump.kinds hd
    obtain _ | ⟨_, ⟨x, _, s, _, _⟩, _⟩ := Reach.cases_head cycle
    · omega
    · have := (early (by omega) (fun _ => edge) x s).2.1; omega
  · exact .inl (flat S d (early (by omega) (by omega)) stays before.new)
  · exact .inl (legs leaves before)
  · exact .inr (legs leaves ⟨even d hd ▸ before.earlier, even d hd ▸ before.le,
      by simpa using before.new⟩)

/-- Round each vertex by falling `key`, and by rising number where that does not decide. -/
theorem exists_falling (G : Graph) (key : Nat → Nat) : ∃ σ, G.Rotation σ ∧ ∀ c d,
    G.Dart c → G.Dart d → G.tail c = G.tail d → key d < key c ∨ key d = key c ∧ c < d →
    (∀ x, G.Dart x → G.tail x = G.tail c → key x < key c ∨ key x = key c ∧ c < x →
      ¬ (key d < key x ∨ key d = key x ∧ x < d)) → σ c = d := by
  have order : G.OrdersDarts fun c d => (G.Dart c ∧ G.Dart d ∧ G.tail c = G.tail d) ∧
      (key d < key c ∨ key d = key c ∧ c < d) :=
    ⟨(·.1), by omega, fun ⟨p, _⟩ ⟨q, _⟩ => ⟨⟨p.1, q.2.1, p.2.2.trans q.2.2⟩, by omega⟩, by omega⟩
  obtain ⟨σ, rotation, next⟩ := order.exists_rotation
  refine ⟨σ, rotation, fun c d hc hd same lt none => ?_⟩
  obtain ⟨⟨⟨-, hs, here⟩, after⟩, least⟩ := next c d ⟨⟨hc, hd, same⟩, lt⟩
  have := none _ hs here.symm after
  have := not_and.1 least ⟨hd, hs, same.symm.trans here⟩
  omega

theorem Stump.exists_seals (stump : G.Stump t) (line : G.Lineup (t + 1) σ pos top) :
    ∃ τ, G.Rotation τ ∧ G.Seals t τ pos := by
  obtain ⟨key, spec⟩ : ∃ key : Nat → Nat, ∀ x, key x =
      if x ≤ 2 * t then top + 1 else if x = 2 * t + 1 then 0 else pos (twin x) + 1 :=
    ⟨_, fun _ => rfl⟩
  have low {x} (le : x ≤ 2 * t) : key x = top + 1 ∧ G.tail x = t :=
    ⟨by simp [spec, le], stump.loops x le⟩
  have last : key (2 * t + 1) = 0 := by rw [spec, if_neg (by omega), if_pos rfl]
  have foot {c} (hc : G.Leaves (t + 1) c) : key (twin c) = pos c + 1 := by
    have := stump.kinds hc.1; have := hc.2; have := twin_div c
    rw [spec, if_neg (by omega), if_neg (by omega), twin_twin]
  obtain ⟨τ, rotation, next⟩ := G.exists_falling key
  have := stump.lt
  refine ⟨τ, rotation, fun j lt => ?_, fun c d hc hd step => ?_⟩
  · have := @low (2 * j) (by omega); have := @low (2 * j + 1) (by omega)
    exact next _ _ (by omega) (by omega) (by omega) (by omega) fun _ _ _ => by omega
  have kinds {x} (hx : G.Dart x) (le : G.tail x ≤ t + 1) :
      x ≤ 2 * t ∧ key x = top + 1 ∧ G.tail x = t ∨ x = 2 * t + 1 ∧ key x = 0 ∧ G.tail x = t + 1 ∨
      x = twin c ∨ x = twin d ∨ 0 < key x ∧ key x ≤ pos c ∧ G.tail x ≤ G.head c ∨
      pos d + 1 < key x ∧ key x ≤ top ∧ G.head d ≤ G.tail x := by
    by_cases first : x ≤ 2 * t
    · exact .inl ⟨first, low first⟩
    by_cases second : x = 2 * t + 1
    · exact .inr (.inl (by rw [second]; exact ⟨rfl, last, stump.edge⟩))
    obtain ⟨e, rfl⟩ : ∃ e, x = twin e := ⟨twin x, by simp⟩
    have he : G.Leaves (t + 1) e := ⟨twin_lt_iff.1 hx, by
      have := stump.above _ hx (by omega); rw [head_twin] at this; omega, le⟩
    have := line.lt e he
    refine .inr (.inr ?_)
    rw [foot he, twin_inj, twin_inj]
    obtain p | p | p | p : pos e = pos c ∨ pos e = pos d ∨ pos e < pos c ∨ pos d < pos e := by omega
    · exact .inl (line.injective _ _ he hc p)
    · exact .inr (.inl (line.injective _ _ he hd p))
    · exact .inr (.inr (.inl ⟨by omega, p, line.sorted _ _ he hc p⟩))
    · exact .inr (.inr (.inr ⟨by omega, this, line.sorted _ _ hd he p⟩))
  have := foot hc; have := foot hd; have := hc.2.2; have := hd.2.2; have := line.lt d hd
  have := line.sorted c d hc hd (by omega); have := stump.ge (twin c)
  have := stump.edge; have := @low (2 * t) (by omega)
  unfold head at *
  by_cases same : G.tail (twin d) = G.tail (twin c)
  · refine .inl (next _ _ (twin_lt hd.1) (twin_lt hc.1) same (by omega) fun x hx _ => ?_)
    obtain _ | _ | rfl | rfl | _ | _ := kinds hx (by omega) <;> omega
  refine .inr ⟨next _ _ (twin_lt hd.1) (by omega) (by omega) (by omega) fun x hx _ => ?_,
    next _ _ (by omega) (twin_lt hc.1) (by omega) (by omega) fun x hx _ => ?_⟩ <;>
  obtain _ | _ | rfl | rfl | _ | _ := kinds hx (by omega) <;> omega

end Leftright.Graph
