import Leftright.Basics.Reach
import Leftright.Kuratowski.Terms
/-!
# A centred minor holds a subdivision

The branch vertices are the roots. The *route* for an edge goes down from one root to the link, and
up to the other root. Its inner vertices have parents, and roots have none. Two halves of routes
lie in different parts, or start from different links of one part, and then meet only in its root.
-/
namespace Leftright

/-- `a` and `b` are adjacent. -/
abbrev Pattern.Joins (P : Pattern) (a b : Nat) : Prop := (a, b) ∈ P.edges ∨ (b, a) ∈ P.edges

/-- Each edge is listed once, with its lesser end first, and each vertex has one. -/
abbrev Pattern.Tidy (P : Pattern) : Prop := P.edges.Nodup ∧
  (∀ e ∈ P.edges, e.1 < e.2 ∧ e.2 < P.order) ∧ ∀ a, a < P.order → ∃ b, b < P.order ∧ P.Joins a b

theorem Pattern.tidy {P : Pattern} (which : P = complete 5 ∨ P = bipartite 3 3) : P.Tidy := by
  rcases which with rfl | rfl <;> decide

namespace Graph
variable {G H : Graph} {P : Pattern} {part root vertex dart : Nat → Nat} {parent : Nat → Option Nat}
  {link : Nat → Nat → Nat} {up : Nat → Nat → List Nat} {x y r : Nat} {l l' : List Nat}

/-- The darts by which `parent` leads from a vertex up to a root. -/
inductive Rises (H : Graph) (parent : Nat → Option Nat) : Nat → List Nat → Nat → Prop
  | root {x : Nat} : parent x = none → Rises H parent x [] x
  | up {d r : Nat} {l : List Nat} : parent (H.tail d) = some d → H.Dart d →
      Rises H parent (H.head d) l r → Rises H parent (H.tail d) (d :: l) r

namespace Rises

theorem nil_iff : H.Rises parent x [] r ↔ parent x = none ∧ x = r :=
  ⟨fun | .root top => ⟨top, rfl⟩, fun ⟨top, same⟩ => same ▸ .root top⟩

theorem cons_iff {d} : H.Rises parent x (d :: l) r ↔
    H.tail d = x ∧ parent x = some d ∧ H.Dart d ∧ H.Rises parent (H.head d) l r :=
  ⟨fun | .up a b c => ⟨rfl, a, b, c⟩, fun ⟨same, a, b, c⟩ => by subst same; exact .up a b c⟩

theorem unique {r'} (one : H.Rises parent x l r) (two : H.Rises parent x l' r') : l = l' := by
  induction one generalizing l' with
  | root => cases l' <;> simp_all [cons_iff]
  | up first _ _ ih =>
    cases l' with
    | nil => simp_all [nil_iff]
    | cons e l' =>
      obtain ⟨-, next, -, rest⟩ := cons_iff.1 two
      obtain rfl := Option.some.inj (first.symm.trans next)
      rw [ih rest]

theorem mem (rises : H.Rises parent x l r) (member : y ∈ l.map H.tail) :
    H.Climbs parent x y ∧ parent y ≠ none ∧ ∃ l', l'.length ≤ l.length ∧ H.Rises parent y l' r := by
  induction rises with
  | root => cases member
  | up next dart rest ih =>
    rcases List.mem_cons.1 member with rfl | member
    · exact ⟨.refl, by simp [next], _, Nat.le_refl _, .up next dart rest⟩
    · obtain ⟨climbs, inner, l', short, rises⟩ := ih member
      exact ⟨Reach.head ⟨_, next, rfl⟩ climbs, inner, l', Nat.le_succ_of_le short, rises⟩

theorem nodup (rises : H.Rises parent x l r) : (l.map H.tail).Nodup := by
  induction rises with
  | root => exact .nil
  | up next dart rest ih =>
    refine List.nodup_cons.2 ⟨fun member => ?_, ih⟩
    obtain ⟨-, -, l', short, again⟩ := rest.mem member
    rw [again.unique (.up next dart rest)] at short
    exact Nat.not_succ_le_self _ short

theorem walk (rises : H.Rises parent x l r) : H.Walk x l r := by
  induction rises with
  | root => rfl
  | up _ dart _ ih => exact ⟨dart, rfl, ih⟩

/-- Go down the path, and on. -/
theorem descend (rises : H.Rises parent x l r) (on : H.Walk x l' y) :
    H.Walk r ((l.map twin).reverse ++ l') y := by
  induction rises generalizing l' with
  | root => exact on
  | up _ dart _ ih =>
    simpa using ih (l' := twin _ :: l') ⟨twin_lt dart, rfl, by rwa [head_twin]⟩

theorem tails (rises : H.Rises parent x l r) :
    ((l.map twin).reverse.map H.tail) ++ [x] = r :: (l.map H.tail).reverse := by
  induction rises with
  | root => rfl
  | up _ _ _ ih => simpa [head] using congrArg (· ++ [_]) ih

end Rises

theorem Walk.mem (walk : H.Walk x l y) {d} (member : d ∈ l) : H.Dart d := by
  induction l generalizing x with
  | nil => cases member
  | cons e l ih => exact (List.mem_cons.1 member).elim (· ▸ walk.1) (ih walk.2.2)

/-- `up a b` leads from the link between `a` and `b` to the root of `a`. -/
def Routed (H : Graph) (P : Pattern) (parent : Nat → Option Nat) (link : Nat → Nat → Nat)
    (root : Nat → Nat) (up : Nat → Nat → List Nat) : Prop := ∀ a b, P.Joins a b →
  H.Dart (link a b) ∧ link b a = twin (link a b) ∧
    H.Rises parent (H.tail (link a b)) (up a b) (root a)

def route (link : Nat → Nat → Nat) (up : Nat → Nat → List Nat) (e : Nat × Nat) : List Nat :=
  ((up e.1 e.2).map twin).reverse ++ link e.1 e.2 :: up e.2 e.1

private theorem Minor.part_eq (minor : H.Minor P part parent link) (inside : part x < P.order)
    (climbs : H.Climbs parent x y) : part y = part x :=
  Reach.invariant (P := (part · = part x)) climbs rfl fun y _ same ⟨d, next, head⟩ =>
    head ▸ ((minor.up y d (same ▸ inside) next).2.2.trans same)

private theorem Minor.routed (minor : H.Minor P part parent link) (tidy : P.Tidy) : ∃ root up,
    H.Routed P parent link root up ∧
      ∀ a, a < P.order → part (root a) = a ∧ parent (root a) = none := by
  obtain ⟨root, rooted⟩ := Classical.axiomOfChoice fun a =>
    (Classical.em (a < P.order)).elim (fun lt => (minor.rooted a lt).imp fun _ h (_ : a < _) => h)
      fun not => ⟨0, fun lt => (not lt).elim⟩
  have (a b : Nat) : ∃ l, P.Joins a b → H.Rises parent (H.tail (link a b)) l (root a) := by
    by_cases joins : P.Joins a b
    rotate_left
    · exact ⟨[], fun h => (joins h).elim⟩
    have lt : a < P.order :=
      joins.elim (fun h => by have := tidy.2.1 _ h; omega) (tidy.2.1 _ · |>.2)
    obtain ⟨-, top, climbs⟩ := rooted a lt
    have inside := (minor.links a b joins).2.2
    refine (Reach.head_induction (P := fun x => part x = a → ∃ l, H.Rises parent x l (root a))
      (climbs _ inside) (fun _ => ⟨_, .root top⟩) ?_ inside).imp fun _ h _ => h
    rintro x _ ⟨d, next, rfl⟩ - ih rfl
    obtain ⟨dart, rfl, same⟩ := minor.up x d lt next
    exact (ih same).elim fun _ rest => ⟨_, .up next dart rest⟩
  exact ⟨root, fun a b => (this a b).choose, fun a b joins =>
    ⟨(minor.links a b joins).1, (minor.links a b joins).2.1, (this a b).choose_spec joins⟩,
    fun a lt => ⟨(rooted a lt).1, (rooted a lt).2.1⟩⟩

theorem Minor.subdivision (minor : H.Minor P part parent link) (tidy : P.Tidy)
    (centred : ∀ a, a < P.order → H.Centred P parent link a) : ∃ root up,
      H.Routed P parent link root up ∧
        H.Subdivision P ((List.range P.order).map root) (route link up) := by
  obtain ⟨root, up, routed, roots⟩ := minor.routed tidy
  have ⟨nodup, ends, _⟩ := tidy
  have half {a b x} (joins : P.Joins a b) (member : x ∈ (up a b).map H.tail) :
      a < P.order ∧ part x = a ∧ parent x ≠ none ∧ H.Climbs parent (H.tail (link a b)) x := by
    have lt : a < P.order := joins.elim (fun h => by have := ends _ h; omega) (ends _ · |>.2)
    have ⟨climbs, inner, _⟩ := (routed a b joins).2.2.mem member
    have inside := (minor.links a b joins).2.2
    exact ⟨lt, (minor.part_eq (inside.symm ▸ lt) climbs).trans inside, inner, climbs⟩
  have apart {a b c d x} (one : P.Joins a b) (two : P.Joins c d) (p : x ∈ (up a b).map H.tail)
      (q : x ∈ (up c d).map H.tail) : a = c ∧ b = d := by
    obtain ⟨lt, rfl, inner, first⟩ := half one p
    obtain ⟨-, rfl, -, second⟩ := half two q
    exact ⟨rfl, Decidable.by_contra fun ne => inner (centred _ lt b d x one two ne first second)⟩
  have inner {e} (edge : e ∈ P.edges) : (route link up e).tail.map H.tail =
      ((up e.1 e.2).map H.tail).reverse ++ (up e.2 e.1).map H.tail := by
    rw [List.map_tail, route, List.map_append, List.map_cons, List.append_cons,
      (routed _ _ (.inl edge)).2.2.tails]
    rfl
  refine ⟨root, up, routed, by simp, fun e edge => ?_, List.nodup_append.2 ⟨?_, ?_, ?_⟩⟩
  · obtain ⟨dart, back, down⟩ := routed e.1 e.2 (.inl edge)
    have rest := (routed e.2 e.1 (.inr edge)).2.2.walk
    have := ends e edge
    rw [back] at rest
    simpa [route, this.2, Nat.lt_trans this.1 this.2] using
      down.descend (l' := _ :: _) ⟨dart, rfl, rest⟩
  · refine List.pairwise_map.2 (List.nodup_range.imp_of_mem fun p q ne same => ne ?_)
    rw [← (roots _ (List.mem_range.1 p)).1, same, (roots _ (List.mem_range.1 q)).1]
  · refine List.pairwise_flatMap.2 ⟨fun e edge => ?_, nodup.imp_of_mem ?_⟩
    · rw [inner edge]
      refine List.nodup_append.2 ⟨(List.reverse_perm _).nodup_iff.2
        (routed _ _ (.inl edge)).2.2.nodup, (routed _ _ (.inr edge)).2.2.nodup, ?_⟩
      rintro x p _ q rfl
      have := apart (.inl edge) (.inr edge) (List.mem_reverse.1 p) q
      have := ends e edge; omega
    · rintro ⟨a, b⟩ ⟨c, d⟩ one two ne x p _ q rfl
      simp only [inner one, inner two, List.mem_append, List.mem_reverse] at p q
      have := ends _ one; have := ends _ two
      simp only [ne_eq, Prod.mk.injEq] at *
      rcases p with p | p <;> rcases q with q | q
      · have := apart (.inl one) (.inl two) p q; omega
      · have := apart (.inl one) (.inr two) p q; omega
      · have := apart (.inr one) (.inl two) p q; omega
      · have := apart (.inr one) (.inr two) p q; omega
  · rintro _ p _ q rfl
    obtain ⟨a, lt, rfl⟩ := List.mem_map.1 p
    obtain ⟨e, edge, q⟩ := List.mem_flatMap.1 q
    rw [inner edge, List.mem_append, List.mem_reverse] at q
    exact q.elim (half (.inl edge) · |>.2.2.1) (half (.inr edge) · |>.2.2.1)
      (roots a (List.mem_range.1 lt)).2

/-! ## From the subgraph to the graph -/

theorem Within.head (within : H.Within G vertex dart) {d} (inside : H.Dart d) :
    G.head (dart d) = vertex (H.head d) := by
  rw [Graph.head, ← within.twin d inside, within.tail _ (twin_lt inside), Graph.head]

private theorem Within.walk (within : H.Within G vertex dart) (walk : H.Walk x l y) :
    G.Walk (vertex x) (l.map dart) (vertex y) := by
  induction l generalizing x with
  | nil => exact congrArg vertex walk
  | cons d l ih =>
    obtain ⟨inside, rfl, rest⟩ := walk
    exact ⟨within.is_dart d inside, within.tail d inside, within.head inside ▸ ih rest⟩

/-- Every vertex of the subdivision has a dart. -/
theorem Routed.used (routed : H.Routed P parent link root up) (tidy : P.Tidy)
    (found : H.Subdivision P ((List.range P.order).map root) (route link up))
    (member : x ∈ (List.range P.order).map root ++
      P.edges.flatMap fun e => (route link up e).tail.map H.tail) :
    ∃ d, H.Dart d ∧ H.tail d = x := by
  simp only [List.mem_append, List.mem_map, List.mem_flatMap, List.mem_range] at member
  obtain ⟨a, lt, rfl⟩ | ⟨e, edge, d, member, rfl⟩ := member
  · obtain ⟨b, -, joins⟩ := tidy.2.2 a lt
    obtain ⟨dart, -, rises⟩ := routed a b joins
    have walk := rises.descend (l' := [link a b]) ⟨dart, rfl, rfl⟩
    generalize ((up a b).map twin).reverse = l at walk
    cases l <;> exact ⟨_, walk.1, walk.2.1⟩
  · exact ⟨d, (found.joins e edge).mem (List.mem_of_mem_tail member), rfl⟩

theorem Routed.within (routed : H.Routed P parent link root up) (tidy : P.Tidy)
    (found : H.Subdivision P ((List.range P.order).map root) (route link up))
    (within : H.Within G vertex dart) : G.Subdivision P (((List.range P.order).map root).map vertex)
      fun e => (route link up e).map dart := by
  refine ⟨by simp, fun e edge => ?_, ?_⟩
  · have := tidy.2.1 e edge
    simpa [this.2, Nat.lt_trans this.1 this.2] using within.walk (found.joins e edge)
  have same : (P.edges.flatMap fun e => ((route link up e).map dart).tail.map G.tail) =
      (P.edges.flatMap fun e => (route link up e).tail.map H.tail).map vertex := by
    rw [List.map_flatMap, List.flatMap_def, List.flatMap_def]
    refine congrArg _ (List.map_congr_left fun e edge => ?_)
    rw [← List.map_tail, List.map_map, List.map_map]
    exact List.map_congr_left fun d member =>
      within.tail d ((found.joins e edge).mem (List.mem_of_mem_tail member))
  rw [same, ← List.map_append]
  refine List.pairwise_map.2 (found.distinct.imp_of_mem fun p q ne same => ?_)
  obtain ⟨d, one, rfl⟩ := routed.used tidy found p
  obtain ⟨e, two, rfl⟩ := routed.used tidy found q
  exact ne (within.injective d e one two same)

end Graph
end Leftright
