import Leftright.Genus.Defs
import Leftright.Genus.Swap
/-!
# Adding one edge to a subgraph

A new edge joins the components of its ends, and exchanges what follows its two darts on their
faces. Every subgraph is reached by such steps, both from the empty one and back from the whole.
-/
namespace Leftright
open Genus
variable {G : Graph} {σ : Nat → Nat} {S T : Nat → Prop} {u v w d e : Nat}

namespace Graph.ConnectedBy

theorem refl : G.ConnectedBy S v v := Reach.refl
theorem trans : G.ConnectedBy S u v → G.ConnectedBy S v w → G.ConnectedBy S u w := Reach.trans

theorem symm (h : G.ConnectedBy S u v) : G.ConnectedBy S v u :=
  Reach.symm h fun _ _ ⟨d, hd, s, t, h⟩ => ⟨twin d, twin_lt hd, by simpa, h, head_twin.trans t⟩

theorem edge (hd : G.Dart d) (s : S (d / 2)) : G.ConnectedBy S (G.tail d) (G.head d) :=
  Reach.single ⟨d, hd, s, rfl, rfl⟩

theorem mono (h : G.ConnectedBy S u v) (sub : ∀ i, i < G.m → S i → T i) : G.ConnectedBy T u v :=
  Reach.mono h fun _ _ ⟨d, hd, s, ends⟩ => ⟨d, hd, sub _ (Nat.div_lt_of_lt_mul hd) s, ends⟩

theorem connected (h : G.ConnectedBy S u v) : G.Connected u v :=
  Reach.mono h fun _ _ ⟨d, hd, _, ends⟩ => ⟨d, hd, ends⟩

end Graph.ConnectedBy

namespace Genus

theorem turn_of_mem (s : S (d / 2)) : turn σ S d = σ (twin d) := by simp [turn, s]
theorem turn_of_not_mem (s : ¬ S (d / 2)) : turn σ S d = σ d := by simp [turn, s]

theorem turn_congr (same : S (d / 2) ↔ T (d / 2)) : turn σ S d = turn σ T d := by
  rw [turn, turn, propext same]

theorem permutes_turn (h : Permutes (2 * G.m) σ) (S : Nat → Prop) :
    Permutes (2 * G.m) (turn σ S) := by
  refine ⟨fun d hd => h.lt _ (by split <;> simpa [Graph.Dart]), fun d e hd he same => ?_⟩
  have := h.injective _ _ (by split <;> simpa [Graph.Dart]) (by split <;> simpa [Graph.Dart]) same
  have edge : d / 2 = e / 2 := by
    have := congrArg (· / 2) this
    split at this <;> split at this <;> simpa using this
  by_cases s : S (e / 2) <;> simpa [edge, s] using this

theorem turn_permutes (h : G.Rotation σ) (S : Nat → Prop) : Permutes (2 * G.m) (turn σ S) :=
  permutes_turn h.permutes S

/-- Two maps that agree on 0, …, k - 1 have the same orbits there. -/
theorem orbit_congr {k : Nat} {f g : Nat → Nat} (p : Permutes k f)
    (same : ∀ x, x < k → f x = g x) (hd : d < k) : Orbit f d e ↔ Orbit g d e :=
  ⟨fun o => o.congr fun x r => (same x (p.orbit_lt hd r)).symm, fun o =>
    o.invariant (P := Orbit f d) .refl fun x r => same x (p.orbit_lt hd r) ▸ r.next⟩

theorem orbit_turn_congr (h : G.Rotation σ) (same : ∀ i, i < G.m → (S i ↔ T i)) (hd : G.Dart d) :
    Orbit (turn σ S) d e ↔ Orbit (turn σ T) d e :=
  orbit_congr (turn_permutes h S) (fun _ hx => turn_congr (same _ (by omega))) hd

theorem connected_of_orbit : Fact.connected_of_orbit := by
  intro G σ h S d e hd o
  refine (o.invariant (P := fun e => G.Dart e ∧ G.ConnectedBy S (G.tail d) (G.tail e))
    ⟨hd, .refl⟩ fun x ⟨hx, c⟩ => ⟨(turn_permutes h S).lt x hx, ?_⟩).2
  by_cases s : S (x / 2)
  · rw [turn_of_mem s, h.tail_eq (twin_lt hx)]
    exact c.trans (.edge hx s)
  · rwa [turn_of_not_mem s, h.tail_eq hx]

/-- With no edges, the faces are the vertices. -/
theorem orbit_empty (h : G.Rotation σ) (empty : ∀ i, i < G.m → ¬ S i) (hd : G.Dart d) :
    Orbit (turn σ S) d e ↔ G.Dart e ∧ G.tail d = G.tail e := by
  rw [orbit_congr (turn_permutes h S) (fun _ hx => turn_of_not_mem (empty _ (by omega))) hd]
  exact ⟨fun o => have he := h.permutes.orbit_lt hd o; ⟨he, (h.cycles d e hd he).1 o⟩,
    fun ⟨he, t⟩ => (h.cycles d e hd he).2 t⟩

theorem connectedBy_empty (empty : ∀ i, i < G.m → ¬ S i) : G.ConnectedBy S u v ↔ u = v :=
  ⟨fun c => Reach.invariant (P := (u = ·)) c rfl
    fun _ _ _ ⟨_, hd, s, _⟩ => (empty _ (Nat.div_lt_of_lt_mul hd) s).elim, fun e => e ▸ .refl⟩

/-- With all edges, the faces are those of the graph. -/
theorem orbit_full (h : G.Rotation σ) (full : ∀ i, i < G.m → S i) (hd : G.Dart d) :
    Orbit (turn σ S) d e ↔ SameFace σ d e :=
  orbit_congr (turn_permutes h S) (fun _ hx => turn_of_mem (full _ (by omega))) hd

theorem connectedBy_full (full : ∀ i, i < G.m → S i) : G.ConnectedBy S u v ↔ G.Connected u v :=
  ⟨(·.connected), fun c => Reach.mono c
    fun _ _ ⟨d, hd, ends⟩ => ⟨d, hd, full _ (Nat.div_lt_of_lt_mul hd), ends⟩⟩

/-- `T` is `S` with one more edge, that of the dart `d`. -/
structure Adds (G : Graph) (S T : Nat → Prop) (d : Nat) : Prop where
  dart : G.Dart d
  new : ¬ S (d / 2)
  mem : ∀ i, i < G.m → (T i ↔ S i ∨ i = d / 2)

namespace Adds

theorem lt (a : Adds G S T d) : d / 2 < G.m := Nat.div_lt_of_lt_mul a.dart
theorem added (a : Adds G S T d) : T (d / 2) := (a.mem _ a.lt).2 (.inr rfl)
theorem sub (a : Adds G S T d) (i : Nat) (hi : i < G.m) (s : S i) : T i := (a.mem i hi).2 (.inl s)

theorem swapped (a : Adds G S T d) (h : Permutes (2 * G.m) σ) :
    Swapped (2 * G.m) (turn σ S) (turn σ T) d (twin d) where
  before := permutes_turn h S
  after := permutes_turn h T
  left_lt := a.dart
  right_lt := twin_lt a.dart
  left := by simp [turn, a.added, a.new]
  right := by simp [turn, a.added, a.new]
  other x hx p q := turn_congr (by simp [a.mem (x / 2) (by omega), same_edge, p, q])

theorem connectedBy_iff (a : Adds G S T d) :
    G.ConnectedBy T u v ↔ Joined (G.ConnectedBy S) (G.tail d) (G.head d) u v := by
  constructor
  · refine fun c => Reach.invariant c (.inl .refl) ?_
    rintro _ _ j ⟨x, hx, t, rfl, rfl⟩
    obtain s | edge := (a.mem _ (Nat.div_lt_of_lt_mul hx)).1 t
    · exact j.step fun _ c => c.trans (.edge hx s)
    obtain rfl | rfl := same_edge.1 edge
    · exact j.cross .refl
    · rw [Graph.head_twin]
      exact Joined.comm.1 ((Joined.comm.1 j).cross .refl)
  · have sub {u v} (c : G.ConnectedBy S u v) := c.mono a.sub
    have edge := Graph.ConnectedBy.edge a.dart a.added
    exact fun j => Joined.collapse (R := G.ConnectedBy T)
      (j.imp sub (.imp (.imp sub sub) (.imp sub sub))) .trans edge edge.symm

end Adds

/-- Every set of edges is built up from none. -/
theorem induction_up (G : Graph) {P : (Nat → Prop) → Prop}
    (empty : ∀ S, (∀ i, i < G.m → ¬ S i) → P S)
    (step : ∀ S T d, Adds G S T d → P S → P T) (T : Nat → Prop) : P T := by
  generalize size : count G.m T = n
  induction n generalizing T with
  | zero => exact empty T (count_eq_zero.1 size)
  | succ n ih =>
    obtain ⟨i, hi, t⟩ := count_pos.1 (show 0 < count G.m T by omega)
    have := count_remove hi t
    refine step (fun j => T j ∧ j ≠ i) T (2 * i) ⟨by omega, by simp, ?_⟩ (ih _ (by omega))
    intro j _
    by_cases e : j = i <;> simp [e, t]

/-- Every set of edges can be built up until it includes `U`. -/
theorem induction_down (G : Graph) (U : Nat → Prop) {P : (Nat → Prop) → Prop}
    (full : ∀ S, (∀ i, i < G.m → U i → S i) → P S)
    (step : ∀ S T d, Adds G S T d → U (d / 2) → P T → P S) (S : Nat → Prop) : P S := by
  suffices ∀ n, n ≤ G.m → ∀ S : Nat → Prop, (∀ i, n ≤ i → i < G.m → U i → S i) → P S from
    this G.m (Nat.le_refl _) S (by omega)
  intro n
  induction n with
  | zero => exact fun _ S h => full S fun i => h i (by omega)
  | succ n ih =>
    intro hn S h
    have ih := ih (by omega)
    by_cases has : U n → S n
    · exact ih S fun i le => if e : i = n then fun _ => e ▸ has else h i (by omega)
    · have ⟨u, s⟩ := Classical.not_imp.1 has
      refine step S (fun i => S i ∨ i = n) (2 * n) ⟨by omega, by simpa, by simp⟩ (by simpa) ?_
      exact ih _ fun i le hi u => if e : i = n then .inr e else .inl (h i (by omega) hi u)

theorem orbit_of_forest : Fact.orbit_of_forest := by
  intro G σ h S
  induction S using induction_up G with
  | empty S empty =>
    exact fun _ d e hd he c => (orbit_empty h empty hd).2 ⟨he, (connectedBy_empty empty).1 c⟩
  | step S T x a ih =>
    intro forest d e hd he c
    have ih := @ih fun y hy s c => forest y hy (a.sub _ (Nat.div_lt_of_lt_mul hy) s)
      (c.mono fun i hi => .imp_left (a.sub i hi))
    have apart : ¬ Orbit (turn σ S) x (twin x) := fun o => forest x a.dart a.added
      ((connected_of_orbit h a.dart o).mono fun i hi s => ⟨a.sub i hi s, fun e => a.new (e ▸ s)⟩)
    have back := twin_lt a.dart
    exact ((a.swapped h.permutes).orbit_iff apart hd).2 <| (a.connectedBy_iff.1 c).imp (ih hd he)
      (.imp (.imp (ih hd a.dart) (ih back he)) (.imp (ih hd back) (ih a.dart he)))

end Genus
end Leftright
