import Leftright.Phase1.Correct
import Leftright.Phase3.ReadOut
/-!
# `simplify` and `orient`, as phase 3 needs them

For a verdict it is enough that the search has an LR partition exactly if the graph is planar. An
embedding must also be told in the caller's names. The search is one of a simple graph `H`, and its
arrays `vertex` and `dart` lead back from `H` to the multigraph. `H` is simple because `simplify`
lists no neighbour twice, and because a search never directs a pair of vertices both ways.
-/
namespace Leftright.Algorithm
open Py Phase1 Phase2 Phase3
variable {G H : Graph} {graph : Reference.Multigraph} {D : Orientation H} {R : Rows} {s : State}

/-- `dfs` holds a search `D` of the simple graph `H` that underlies `G`. The vertices and darts of
`H` are called `vertex` and `ι` in `G`. -/
structure Simplified (G : Graph) (dfs : Reference.Orientation) (D : Orientation H)
    (vertex ι : Nat → Nat) : Prop where
  describes : Describes dfs D
  dart : ∀ e, D.dart e = 2 * e
  names : Names G H dfs vertex ι
  criterion : G.Planar ↔ ∃ r, D.IsLR r

private theorem halves {a} (ha : H.Dart a) : ∃ e, e < H.m ∧ (a = 2 * e ∨ a = 2 * e + 1) :=
  ⟨a / 2, by unfold Graph.Dart at ha; omega⟩

private theorem tails (E : Ended R s D) (e : Nat) :
    H.tail (2 * e) = s.source e ∧ H.tail (2 * e + 1) = s.target e :=
  ⟨by rw [← E.source, Orientation.source, E.dart],
    by rw [← E.target, Orientation.target, E.dart, Graph.head, twin_even]⟩

/-- If no list has a neighbour twice, the search leaves a simple graph. -/
private theorem simple_of_apart (E : Ended R s D)
    (apart : ∀ q r, q < R.total → r < R.total → R.own q = R.own r → R.nb q = R.nb r → q = r) :
    H.Simple := by
  intro a b ha hb
  have I := E.inv
  have F := I.forest
  obtain ⟨e, le, a⟩ := halves ha
  obtain ⟨f, lf, b⟩ := halves hb
  rw [E.m] at le lf
  have same (one : s.source e = s.source f) (two : s.target e = s.target f) : e = f := by
    obtain ⟨a, b, c, -⟩ := I.scan.pos e le
    obtain ⟨a', b', c', -⟩ := I.scan.pos f lf
    exact I.scan.apart e f le lf (apart _ _ a a' (by rw [b, b', one]) (by rw [c, c', two]))
  have opposite (one : s.source e = s.target f) (two : s.target e = s.source f) : False := by
    have x := F.tree e le; have y := F.back e le; have := F.tree f lf; have := F.back f lf
    rw [one, two] at x y; omega
  rcases a with rfl | rfl <;> rcases b with rfl | rfl <;>
    simp only [Graph.head, twin_even, twin_odd, tails E] <;> intro one two
  · rw [same one two]
  · exact (opposite one two).elim
  · exact (opposite two one).elim
  · rw [same two one]

/-- Given a dart of `G` for each edge of the search, `H` underlies `G`. -/
private theorem exists_reduces (E : Ended R s D) (covers : Covers G R) (simple : H.Simple)
    {name : Nat → Nat} (named : ∀ e, e < H.m → G.Dart (name e) ∧
      G.tail (name e) = s.vertex (s.source e) ∧ G.head (name e) = s.vertex (s.target e)) :
    ∃ ι, (∀ e, ι (2 * e) = name e) ∧ Reduces G H s.vertex ι := by
  have renames := E.renames covers
  have n : H.n = G.n := by rw [E.n, E.all, covers.n]
  obtain ⟨ι, even, odd⟩ :
      ∃ ι : Nat → Nat, (∀ e, ι (2 * e) = name e) ∧ ∀ e, ι (2 * e + 1) = twin (name e) :=
    ⟨fun a => if a % 2 = 0 then name (a / 2) else twin (name (a / 2)), by simp,
      fun e => by simp [show (2 * e + 1) / 2 = e by omega]⟩
  refine ⟨ι, even, n, ⟨s.number, fun u lt => ?_⟩, fun a ha => ?_, simple, fun c hc ne => ?_⟩
  · exact ⟨covers.n ▸ (E.inv.forest.vertex u (E.n ▸ lt)).1, renames.number_vertex u lt,
      renames.vertex_number u (n ▸ lt)⟩
  · obtain ⟨e, lt, rfl | rfl⟩ := halves ha <;> obtain ⟨hc, t, h⟩ := named e lt
    · simp only [twin_even, even, odd, tails E]; exact ⟨hc, t, trivial⟩
    · simp only [twin_odd, even, odd, tails E, twin_twin]; exact ⟨twin_lt hc, h, trivial⟩
  · obtain ⟨e, lt, ends⟩ := renames.joined _ _ ne ⟨c, hc, rfl, rfl⟩
    obtain ⟨-, t, h⟩ := named e lt
    have one := (renames.vertex_number _ (G.tail_lt c hc)).2
    have two := (renames.vertex_number _ (G.head_lt hc)).2
    rw [E.source, E.target] at ends
    obtain ⟨a, b⟩ | ⟨a, b⟩ := ends
    · exact ⟨2 * e, by unfold Graph.Dart; omega, by rw [even, t, h, a, b]; exact ⟨one, two⟩⟩
    · exact ⟨2 * e + 1, by unfold Graph.Dart; omega,
        by rw [odd, G.head_twin, ← Graph.head, t, h, a, b]; exact ⟨one, two⟩⟩

/-- `orient(simplify(graph))`, with the steps of both calls. -/
theorem orient_simplified (input : Input G graph) :
    Gives (Reference.simplify graph) fun (lists, start) =>
      Gives (Reference.orient lists) fun (dfs, steps) =>
        (∃ (H : Graph) (D : Orientation H) (vertex ι : Nat → Nat), Simplified G dfs D vertex ι) ∧
          start + steps ≤ 11 * G.n + 17 * G.m + 1 := by
  refine (simplify_correct input).then
    fun (adj, _) ⟨⟨R, given, covers, darts, _, apart, _⟩, _⟩ => ?_
  refine (orient_spec given).then fun (dfs, _) ⟨⟨s, _, _, I, held, d, edges, seen⟩, _⟩ =>
    ⟨?_, by have := covers.n; omega⟩
  obtain ⟨H, D, E⟩ := exists_ended I d seen
  obtain ⟨name, named⟩ : ∃ name : Nat → Nat, ∀ e, e < H.m →
      load dfs.dart e = pure (name e : Int) ∧ G.Dart (name e) ∧
      G.tail (name e) = s.vertex (s.source e) ∧ G.head (name e) = s.vertex (s.target e) := by
    refine ⟨fun e => (rd dfs.dart e).toNat, fun e lt => ?_⟩
    rw [E.m] at lt
    obtain ⟨l, own, nb, -⟩ := I.scan.pos e lt
    obtain ⟨c, eq, hc, ends⟩ := darts.2.1 _ l
    obtain ⟨size, same⟩ := held.dart (by have := darts.1; unfold Graph.Dart at hc; omega)
    have := (given.fits I).2
    simp only [load_eq, same e lt, eq, Int.toNat_natCast, ← own, ← nb]
    exact ⟨⟨by omega, trivial⟩, hc, ends⟩
  obtain ⟨ι, even, reduces⟩ :=
    exists_reduces E covers (simple_of_apart E apart) fun e lt => (named e lt).2
  exact ⟨H, D, s.vertex, ι, E.describes given held edges, E.dart,
    ⟨reduces, input.small.2, E.n ▸ held.vertex.get, fun e lt => by simp only [even, named e lt]⟩,
    (E.renames covers).planar_iff E.isDFS⟩

end Leftright.Algorithm
