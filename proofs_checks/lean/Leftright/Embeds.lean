import Leftright.Euler.Exact
import Leftright.IsPlanar
import Leftright.Phase3.Restore
import Leftright.Statements
/-! # A planar graph gets an embedding that the checker accepts -/
namespace Leftright
open Py Phase1 Phase2 Phase3

/-- The phases in a row, as `certify` runs them, end and do not fault. Phase 2 reports a conflict
only if the graph is not planar; otherwise `check_embedding` accepts what phase 3 makes. -/
def Statement.embedding_found : Prop := ∀ (G : Graph) n ends, G.IsGivenBy n ends →
  G.n < 2 ^ 29 → G.m < 2 ^ 28 → ∃ lists dfs outcome, Reference.simplify ⟨n, G.m, ends⟩ = .ok lists ∧
    Reference.orient lists = .ok dfs ∧ Reference.partition dfs none = .ok outcome ∧
    match outcome with
    | .inr _ => ¬ G.Planar
    | .inl sides => ∃ simple whole, Reference.embed dfs sides = .ok simple ∧
      Reference.restore_multiedges ⟨n, G.m, ends⟩ simple = .ok whole ∧
      Accepts (Checkers.check_embedding n ends whole.first whole.darts)

variable {G : Graph} {graph : Reference.Multigraph}

theorem orient_simple (input : Input G graph) : Gives (Reference.simplify graph) fun lists =>
    Gives (Reference.orient lists) fun dfs => ∃ (H : Graph) (D : Orientation H) (vertex ι : Nat → Nat),
      Describes dfs D ∧ (∀ e, D.dart e = 2 * e) ∧ Names G H dfs vertex ι ∧ (G.Planar ↔ ∃ r, D.IsLR r) := by
  refine (simplify_correct input).then fun adj ⟨R, given, covers, darts, _, apart⟩ => ?_
  refine (orient_spec given).then fun dfs ⟨s, _, _, I, held, d, edges, seen⟩ => ?_
  obtain ⟨H, D, E⟩ := exists_ended I d seen
  have F := I.forest
  have renames := E.renames covers
  have n : H.n = G.n := by rw [E.n, E.all, covers.n]
  have even e : H.tail (2 * e) = s.source e := by rw [← E.source, Orientation.source, E.dart]
  have odd e : H.tail (2 * e + 1) = s.target e := by rw [← E.target, Orientation.target, E.dart, Graph.head, twin_even]
  obtain ⟨name, named⟩ : ∃ name : Nat → Nat, ∀ e, e < H.m → load dfs.dart e = pure (name e : Int) ∧ G.Dart (name e) ∧
      G.tail (name e) = s.vertex (s.source e) ∧ G.head (name e) = s.vertex (s.target e) := by
    refine ⟨fun e => (rd dfs.dart e).toNat, fun e lt => ?_⟩
    rw [E.m] at lt
    obtain ⟨l, own, nb, -⟩ := I.scan.pos e lt
    obtain ⟨c, eq, hc, ends⟩ := darts.2.1 _ l
    obtain ⟨size, same⟩ := held.dart (by have := darts.1; unfold Graph.Dart at hc; omega)
    have := (given.fits I).2
    simp only [load_eq, same e lt, eq, Int.toNat_natCast, ← own, ← nb]
    exact ⟨⟨by omega, trivial⟩, hc, ends⟩
  obtain ⟨ι, isEven, isOdd⟩ : ∃ ι : Nat → Nat, (∀ e, ι (2 * e) = name e) ∧ ∀ e, ι (2 * e + 1) = twin (name e) :=
    ⟨fun a => if a % 2 = 0 then name (a / 2) else twin (name (a / 2)), by simp, fun e => by simp [show (2 * e + 1) / 2 = e by omega]⟩
  have halves {a} (ha : H.Dart a) : ∃ e, e < H.m ∧ (a = 2 * e ∨ a = 2 * e + 1) := ⟨a / 2, by unfold Graph.Dart at ha; omega⟩
  refine ⟨H, D, s.vertex, ι, E.describes given held edges, E.dart,
    ⟨⟨n, ⟨s.number, fun u lt => ?_⟩, fun a ha => ?_, fun a b ha hb => ?_, fun c hc ne => ?_⟩, input.small.2,
      E.n ▸ held.vertex.get, fun e lt => by simp only [isEven, named e lt]⟩, renames.planar_iff E.isDFS⟩
  · exact ⟨covers.n ▸ (F.vertex u (E.n ▸ lt)).1, renames.number_vertex u lt, renames.vertex_number u (n ▸ lt)⟩
  · obtain ⟨e, lt, rfl | rfl⟩ := halves ha <;> obtain ⟨-, hc, t, h⟩ := named e lt
    · simp only [twin_even, isEven, isOdd, even]; exact ⟨hc, t, trivial⟩
    · simp only [twin_odd, isEven, isOdd, odd, twin_twin]; exact ⟨twin_lt hc, h, trivial⟩
  · obtain ⟨e, le, a⟩ := halves ha
    obtain ⟨f, lf, b⟩ := halves hb
    rw [E.m] at le lf
    have same (one : s.source e = s.source f) (two : s.target e = s.target f) : e = f := by
      obtain ⟨a, b, c, -⟩ := I.scan.pos e le
      obtain ⟨a', b', c', -⟩ := I.scan.pos f lf
      exact I.scan.apart e f le lf (apart _ _ a a' (by rw [b, b', one]) (by rw [c, c', two]))
    have opposite (one : s.source e = s.target f) (two : s.target e = s.source f) : False := by
      have x := F.tree e le; have y := F.back e le; have := F.tree f lf; have := F.back f lf
      rw [one, two] at x y; omega
    rcases a with rfl | rfl <;> rcases b with rfl | rfl <;> simp only [Graph.head, twin_even, twin_odd, even, odd] <;>
      intro one two
    · rw [same one two]
    · exact (opposite one two).elim
    · exact (opposite two one).elim
    · rw [same two one]
  · obtain ⟨e, lt, ends⟩ := renames.joined _ _ ne ⟨c, hc, rfl, rfl⟩
    obtain ⟨-, -, t, h⟩ := named e lt
    have one := (renames.vertex_number _ (G.tail_lt c hc)).2
    have two := (renames.vertex_number _ (G.head_lt hc)).2
    rw [E.source, E.target] at ends
    obtain ⟨a, b⟩ | ⟨a, b⟩ := ends
    · exact ⟨2 * e, by unfold Graph.Dart; omega, by rw [isEven, t, h, a, b]; exact ⟨one, two⟩⟩
    · exact ⟨2 * e + 1, by unfold Graph.Dart; omega, by rw [isOdd, G.head_twin, ← Graph.head, t, h, a, b]; exact ⟨one, two⟩⟩

theorem embedding_found : Statement.embedding_found := by
  intro G n ends given fewVertices fewEdges
  have input : Input G ⟨n, G.m, ends⟩ := ⟨given, rfl, fewVertices, fewEdges⟩
  obtain ⟨lists, simplified, rest⟩ := (orient_simple input).result
  obtain ⟨dfs, oriented, H, D, vertex, ι, describes, dart, names, criterion⟩ := rest.result
  obtain ⟨outcome, partitioned, post⟩ := (partition_spec describes).result
  refine ⟨lists, dfs, outcome, simplified, oriented, partitioned, ?_⟩
  rcases outcome with sides | _
  rotate_left
  · exact fun planar => (criterion.1 planar).elim post.1
  obtain ⟨r, rank, sided⟩ := post
  have S : Setting dfs D r rank := ⟨describes, dart, sided.nesting⟩
  obtain ⟨simple, embedded, laid⟩ := (embed_spec S names sided).result
  obtain ⟨j, slots⟩ := exists_slots names.reduces S.order
  obtain ⟨whole, restored, laid⟩ := (restore_spec input laid names.reduces S.order slots describes.size.2.2.2).result
  obtain ⟨τ, small⟩ := exists_cyclic S.order
  obtain ⟨σ, big⟩ := exists_cyclic slots.order
  have plane := Orientation.embedding_of_lrOrdering describes.isDFS sided.lr sided.aligned sided.extended sided.nesting
    (σ := τ) ⟨small.rotation, fun _ _ => small.follows⟩
  exact ⟨simple, whole, embedded, restored, (embedding_exact G _ _ _ _ given).2 ⟨by unfold Graph.Small; omega, σ,
    names.reduces.embedding small big slots.lanes (slots.same names.reduces S.order) plane, laid.givenBy big⟩⟩

end Leftright
