import Leftright.Genus.Edges
/-!
# Euler's formula, one edge at a time

The *excess* of a subgraph is vertices - edges + faces - 2 components. With no edges it is 0. An
edge between two components merges two faces, and an edge across one face splits it: neither changes
the excess. The only other edge joins two faces of one component, which adds a handle to the surface
and takes 2 from the excess. So the whole graph has excess 0 just if no edge ever adds a handle,
and whether one does is the same for all orders of adding them.

Everything is counted within a set `C` of vertices that no edge leaves. One component and the whole
graph are both such sets, so no sum over components is needed.
-/
namespace Leftright.Genus
variable {G : Graph} {σ : Nat → Nat} {S T C : Nat → Prop} {d : Nat}

/-- The two darts are in one component of the subgraph. -/
def Linked (G : Graph) (S : Nat → Prop) (d e : Nat) : Prop :=
  G.Dart e ∧ G.ConnectedBy S (G.tail d) (G.tail e)

theorem linked_equivalence (G : Graph) (S : Nat → Prop) : EquivalenceOn (2 * G.m) (Linked G S) :=
  ⟨fun _ l => l.1, fun h => ⟨h, .refl⟩, fun h l => ⟨h, l.2.symm⟩, fun l r => ⟨r.1, l.2.trans r.2⟩⟩

/-- `C` is a union of components. -/
def Closed (G : Graph) (C : Nat → Prop) : Prop := ∀ {u v}, G.Connected u v → (C v ↔ C u)

theorem closed_component (G : Graph) (v : Nat) : Closed G (G.Connected v) :=
  fun c => ⟨(·.trans c.symm), (·.trans c)⟩

noncomputable def excess (G : Graph) (σ : Nat → Nat) (C S : Nat → Prop) : Int :=
  count G.n (fun v => C v ∧ ∃ d, G.Dart d ∧ G.tail d = v)
    - count G.m (fun i => C (G.tail (2 * i)) ∧ S i)
    + classesIn (2 * G.m) (fun d => C (G.tail d)) (Orbit (turn σ S))
    - 2 * classesIn (2 * G.m) (fun d => C (G.tail d)) (Linked G S)

/-- The edge of `d` adds no handle to the subgraph: if it closes a cycle, it crosses a face. -/
def Flat (G : Graph) (σ : Nat → Nat) (S : Nat → Prop) (d : Nat) : Prop :=
  G.ConnectedBy S (G.tail d) (G.head d) → Orbit (turn σ S) d (twin d)

theorem excess_empty (h : G.Rotation σ) (empty : ∀ i, i < G.m → ¬ S i) : excess G σ C S = 0 := by
  have linked d e : Linked G S d e ↔ G.Dart e ∧ G.tail d = G.tail e := by
    rw [Linked, connectedBy_empty empty]
  have faces := classesIn_congr (C := fun d => C (G.tail d)) (R := Orbit (turn σ S))
    (Q := Linked G S) fun d e hd => (orbit_empty h empty hd).trans (linked d e).symm
  have edges : count G.m (fun i => C (G.tail (2 * i)) ∧ S i) = 0 :=
    count_eq_zero.2 fun i hi s => empty i hi s.2
  have vertices : classesIn (2 * G.m) (fun d => C (G.tail d)) (Linked G S) =
      count G.n fun v => C v ∧ ∃ d, G.Dart d ∧ G.tail d = v := by
    refine count_eq_of_bijection G.tail (fun d hd c => ⟨G.tail_lt d hd, c.1, d, hd, rfl⟩)
      (fun d e hd he p q t =>
        (linked_equivalence G S).least_unique hd ((linked d e).2 ⟨he, t⟩) p.2 q.2) ?_
    rintro _ _ ⟨c, d, hd, rfl⟩
    obtain ⟨e, he, l, least⟩ := (linked_equivalence G S).exists_least hd
    have t := ((linked d e).1 l).2
    exact ⟨e, he, ⟨show C (G.tail e) from t ▸ c, least⟩, t.symm⟩
  unfold excess
  omega

theorem excess_full (h : G.Rotation σ) (full : ∀ i, i < G.m → S i) (hd : G.Dart d) :
    excess G σ (G.Connected (G.tail d)) S = G.eulerCharacteristic σ (G.tail d) - 2 := by
  have vertices : count G.n (fun v => G.Connected (G.tail d) v ∧ ∃ d, G.Dart d ∧ G.tail d = v) =
      count G.n (G.Connected (G.tail d)) :=
    count_congr fun v _ => and_iff_left_of_imp fun c =>
      Reach.invariant (P := fun v => ∃ d, G.Dart d ∧ G.tail d = v) c ⟨d, hd, rfl⟩
        fun _ _ _ ⟨e, he, _, t⟩ => ⟨twin e, twin_lt he, t⟩
  have edges := count_congr (Q := fun i => G.Connected (G.tail d) (G.tail (2 * i)))
    fun i hi => and_iff_left (full i hi)
  have faces := classesIn_congr (C := fun e => G.Connected (G.tail d) (G.tail e))
    fun _ e hx => orbit_full (e := e) h full hx
  have one : classesIn (2 * G.m) (fun e => G.Connected (G.tail d) (G.tail e)) (Linked G S) = 1 :=
    ((linked_equivalence G S).count_least_eq (P := (· = d)) (fun _ _ _ e l => e ▸ l.2.connected)
      (fun _ _ c => ⟨d, rfl, hd, (connectedBy_full full).2 c.symm⟩)
      fun _ _ _ _ p q _ => p.trans q.symm).trans (count_single hd)
  rw [excess, vertices, edges, faces, one]
  rfl

open Classical in
theorem Adds.excess_eq (a : Adds G S T d) (h : G.Rotation σ) (closed : Closed G C) :
    excess G σ C T = excess G σ C S - if C (G.tail d) ∧ ¬ Flat G σ S d then 2 else 0 := by
  have s := a.swapped h.permutes
  have across := G.connected_dart a.dart
  have join {R Q} (equivalence : EquivalenceOn (2 * G.m) R) apart joined
      (within : ∀ {x y}, G.Dart x → R x y → G.Connected (G.tail x) (G.tail y)) :=
    classesIn_joined (C := fun d => C (G.tail d)) (Q := Q) equivalence s.left_lt s.right_lt apart
      joined fun _ r =>
        closed (r.elim (within s.left_lt) fun r => across.trans (within s.right_lt r))
  have edges : count G.m (fun i => C (G.tail (2 * i)) ∧ T i) =
      count G.m (fun i => C (G.tail (2 * i)) ∧ S i) + if C (G.tail d) then 1 else 0 := by
    have inside : C (G.tail (2 * (d / 2))) ↔ C (G.tail d) := by
      obtain e | e := same_edge.1 (show 2 * (d / 2) / 2 = d / 2 by omega) <;> rw [e]
      exact closed across
    split
    next c =>
      refine count_insert a.lt (fun s => a.new s.2) fun i hi => ?_
      by_cases e : i = d / 2 <;> simp [a.mem i hi] <;> simp [e, inside, c]
    next c =>
      refine count_congr fun i hi => ?_
      by_cases e : i = d / 2 <;> simp [a.mem i hi] <;> simp [e, inside, c]
  have merge (apart : ¬ Orbit (turn σ S) d (twin d)) := join (Q := Orbit (turn σ T))
    s.before.equivalence apart (fun _ _ => s.orbit_iff apart)
    fun hx o => (connected_of_orbit h hx o).connected
  by_cases cycle : G.ConnectedBy S (G.tail d) (G.head d)
  · have components := classesIn_congr (k := 2 * G.m) (C := fun d => C (G.tail d))
      (R := Linked G T) (Q := Linked G S) fun _ _ _ => and_congr_right fun _ =>
        a.connectedBy_iff.trans ⟨(·.collapse .trans cycle cycle.symm), .inl⟩
    by_cases face : Orbit (turn σ S) d (twin d)
    · have apart := s.splits (twin_ne d).symm face
      have faces := join (Q := Orbit (turn σ S)) s.after.equivalence apart
        (fun _ _ => s.symm.orbit_iff apart)
        fun hx o => (connected_of_orbit h hx o).connected
      rw [if_neg fun n => n.2 fun _ => face, excess, excess]
      omega
    · have faces := merge face
      simp only [excess, edges, faces, components, Flat, cycle, face]
      by_cases c : C (G.tail d) <;> simp [c] <;> omega
  · have faces := merge fun o => cycle (connected_of_orbit h a.dart o)
    have components := join (Q := Linked G T) (linked_equivalence G S) (fun l => cycle l.2)
      (fun x y _ => by
        by_cases hy : G.Dart y <;>
          simp only [Linked, a.connectedBy_iff, Joined, hy, a.dart, Graph.head, true_and,
            show G.Dart (twin d) from s.right_lt, false_and, and_false, or_self])
      fun _ l => l.2.connected
    rw [if_neg fun n => n.2 (absurd · cycle), excess, excess]
    omega

theorem Adds.excess_le (a : Adds G S T d) (h : G.Rotation σ) (closed : Closed G C) :
    excess G σ C T ≤ excess G σ C S := by
  rw [a.excess_eq h closed]
  split <;> omega

theorem Adds.excess_flat (a : Adds G S T d) (h : G.Rotation σ) (closed : Closed G C)
    (flat : Flat G σ S d) : excess G σ C T = excess G σ C S := by
  simp [a.excess_eq h closed, flat]

/-- The excess only falls, from 0 with no edges to 0 with all: so no edge adds a handle. -/
theorem flat_of_embedding (h : G.Embedding σ) (hd : G.Dart d) (new : ¬ S (d / 2)) :
    Flat G σ S d := by
  have closed : Closed G _ := closed_component G (G.tail d)
  have above : excess G σ (G.Connected (G.tail d)) S ≤ 0 :=
    induction_up G (P := fun S => excess G σ _ S ≤ 0)
      (fun _ empty => Int.le_of_eq (excess_empty h.1 empty))
      (fun _ _ _ a => Int.le_trans (a.excess_le h.1 closed)) S
  have below : 0 ≤ excess G σ (G.Connected (G.tail d)) fun i => S i ∨ i = d / 2 :=
    induction_down G (fun _ => True) (P := fun S => 0 ≤ excess G σ _ S)
      (fun _ full => by rw [excess_full h.1 (full · · trivial) hd, h.2 d hd]; decide)
      (fun _ _ _ a _ le => Int.le_trans le (a.excess_le h.1 closed)) _
  refine Classical.byContradiction fun handle => ?_
  rw [Adds.excess_eq ⟨hd, new, fun _ _ => .rfl⟩ h.1 closed, if_pos ⟨.refl, handle⟩] at below
  omega

theorem embedding_of_order : Fact.embedding_of_order := by
  refine fun {G σ} h rank injective flat => ⟨h, fun d hd => ?_⟩
  have zero r : ∀ S : Nat → Prop, (∀ i, i < G.m → (S i ↔ rank i < r)) →
      excess G σ (G.Connected (G.tail d)) S = 0 := by
    induction r with
    | zero => exact fun S mem => excess_empty h fun i hi => by simp [mem i hi]
    | succ r ih =>
      intro S mem
      by_cases next : ∃ i, i < G.m ∧ rank i = r
      · obtain ⟨i, hi, rfl⟩ := next
        obtain ⟨e, rfl, flat⟩ := flat i hi
        have a : Adds G (rank · < rank (e / 2)) S e := ⟨by omega, by omega, fun j hj => by
          rw [mem j hj, Nat.lt_succ_iff_lt_or_eq]
          exact or_congr_right ⟨injective j _ hj hi, congrArg rank⟩⟩
        rw [a.excess_flat h (closed_component G _) flat]
        exact ih _ fun _ _ => .rfl
      · refine ih S fun i hi => ?_
        rw [mem i hi, Nat.lt_succ_iff_lt_or_eq]
        exact or_iff_left fun e => next ⟨i, hi, e⟩
  have bound m : ∃ r, ∀ i, i < m → rank i < r := by
    induction m with
    | zero => exact ⟨0, by omega⟩
    | succ m ih => exact ih.elim fun r lt => ⟨r + rank m + 1, fun i hi =>
        if e : i = m then by rw [e]; omega else by have := lt i (by omega); omega⟩
  obtain ⟨r, full⟩ := bound G.m
  have := zero r (rank · < r) fun _ _ => .rfl
  rw [excess_full h full hd] at this
  omega

theorem embedding_iff : Fact.embedding_iff := fun h =>
  ⟨fun plane _ _ => flat_of_embedding plane, fun flat => embedding_of_order h id (fun _ _ _ _ => id)
    fun i hi => ⟨2 * i, by omega, flat _ _ (by omega) (by simp)⟩⟩

/-- Euler's formula for the part of any subgraph that lies in a union of components. -/
theorem excess_eq_zero (h : G.Embedding σ) (closed : Closed G C) (S : Nat → Prop) :
    excess G σ C S = 0 :=
  induction_up G (P := fun S => excess G σ C S = 0) (fun _ => excess_empty h.1)
    (fun _ _ _ a => (a.excess_flat h.1 closed (flat_of_embedding h a.dart a.new)).trans) S

theorem euler : Fact.euler := by
  intro G σ h S
  have := excess_eq_zero (C := fun _ => True) h (fun _ => .rfl) S
  simp only [excess, classesIn, Linked, true_and] at this
  have eta : count G.m (fun i => S i) = count G.m S := rfl
  simp only [classes]
  omega

theorem orbit_of_subset : Fact.orbit_of_subset := by
  intro G σ h S T sub d e hd o
  replace sub : ∀ i, i < G.m → S i → T i := fun i _ => sub i
  induction S using induction_down G T with
  | full S full =>
    exact fun _ => (orbit_turn_congr h.1 (fun i hi => ⟨sub i hi, full i hi⟩) hd).2 o
  | step S U x a t ih =>
    intro c
    have s := a.swapped h.1.permutes
    have j := s.joined hd <|
      ih (fun i hi u => ((a.mem i hi).1 u).elim (sub i hi) (· ▸ t)) (c.mono a.sub)
    have flat := flat_of_embedding h a.dart a.new
    have link {u v} := connected_of_orbit h.1 (S := S) (d := u) (e := v)
    rcases j with o | ⟨p, q⟩ | ⟨p, q⟩
    · exact o
    · exact p.trans ((flat ((link hd p).symm.trans (c.trans (link s.right_lt q).symm))).trans q)
    · exact p.trans ((s.before.orbit_symm a.dart
        (flat ((link a.dart q).trans (c.symm.trans (link hd p))))).trans q)

end Leftright.Genus
