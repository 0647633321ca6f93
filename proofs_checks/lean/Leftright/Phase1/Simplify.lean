import Leftright.Phase1.Adjacency
import Leftright.Phase1.Compacting
/-!
# `simplify`

It compacts the lists in place. It writes at `kept` and reads at `p`, never before `kept`, so what
is still to be read is as `adjacency` left it. `last_seen_from[w]` is `v` exactly if the new list of
`v` has `w` already.
-/
namespace Leftright.Phase1
open Py
attribute [local congr] line_by_line
variable {G : Graph} {graph : Reference.Multigraph} {R : Rows}

/-- The first `kept` darts, and those from position `p` on, lead where the lists say. -/
def Darts (G : Graph) (R : Rows) (a : Vec) (p kept : Nat) (own nb : Nat → Nat) : Prop :=
  len a = 2 * G.m ∧
  (∀ q : Nat, q < kept → ∃ d : Nat, rd a q = d ∧ G.Dart d ∧ G.tail d = own q ∧ G.head d = nb q) ∧
  ∀ q : Nat, p ≤ q → q < 2 * G.m →
    ∃ d : Nat, rd a q = d ∧ G.Dart d ∧ G.tail d = R.own q ∧ G.head d = R.nb q

theorem Darts.skip {a p kept own nb} (h : Darts G R a p kept own nb) :
    Darts G R a (p + 1) kept own nb :=
  ⟨h.1, h.2.1, fun q _ => h.2.2 q (by omega)⟩

theorem Darts.keep {a b p kept own nb} (h : Darts G R a p kept own nb) (le : kept ≤ p ∧ p < 2 * G.m)
    (size : len b = len a) (moved : ∀ q : Nat, rd b q = if q = kept then rd a p else rd a q) :
    Darts G R b (p + 1) (kept + 1) (put own kept (R.own p)) (put nb kept (R.nb p)) := by
  refine ⟨size ▸ h.1, fun q _ => ?_, fun q _ => ?_⟩ <;> simp only [moved, put] <;> split
  · exact h.2.2 p (Nat.le_refl _) le.2
  · exact h.2.1 q (by omega)
  · omega
  · exact h.2.2 q (by omega)

/-- The first `kept` neighbours are the new ones, and those from position `p` on are untouched. -/
def Neighbours (G : Graph) (R : Rows) (a : Vec) (p kept : Nat) (nb : Nat → Nat) : Prop :=
  ∃ f, Agrees a (2 * G.m) (2 * G.m) f ∧ (∀ q, q < kept → f q = nb q) ∧ ∀ q, p ≤ q → f q = R.nb q

/-- `simplify` lists the underlying simple graph, by darts of the input. -/
theorem simplify_correct (input : Input G graph) :
    Gives (Reference.simplify graph) fun (adj, steps) =>
      (∃ R, Given adj R (R.total / 2) ∧ Covers G R ∧
        Darts G R adj.dart (2 * G.m) R.total R.own R.nb ∧ (∀ q, q < R.total → R.own q ≠ R.nb q) ∧
        (∀ q r, q < R.total → r < R.total → R.own q = R.own r → R.nb q = R.nb r → q = r) ∧
        R.total ≤ 2 * G.m) ∧ steps ≤ 4 * G.n + 10 * G.m + 1 := by
  obtain ⟨⟨lists, spent⟩, sorted, ⟨R, _, s, -, -, firsts, nbs, (darts : Agrees ..)⟩, paid⟩ :=
    (adjacency_spec input true).result
  obtain ⟨eqN, total, zero, last⟩ := s.size
  have small := input.small; have covers := s.covers
  exec [↓atLoop, Reference.simplify, sorted, input.given.1, Reference.filled]
  refine ensures_bind.2 <| ensures_upto (fun v (steps, lists, seen, kept') =>
      ∃ (kept : Nat) (first own nb : Nat → Nat) (mark : Nat → Int),
        kept' = kept ∧ steps = spent + G.n + v + R.first v ∧
        Kept G R v (R.first v) kept first own nb ∧ Darts G R lists.dart (R.first v) kept own nb ∧
        (Agrees lists.first (G.n + 1) (G.n + 1) fun x => if x < v then first x else R.first x) ∧
        Neighbours G R lists.neighbour (R.first v) kept nb ∧
        Agrees seen G.n G.n mark ∧ ∀ w, mark w < v)
    ⟨0, fun _ => 0, id, id, fun _ => -1, rfl, by omega, by constructor <;> simp [zero],
      ⟨darts.length, by omega,
        fun q _ lt => ⟨_, darts.same q lt, by simp [Graph.Dart, s.each q lt]⟩⟩,
      firsts, ⟨_, nbs, by simp⟩, .filled (by omega) fun _ _ => rfl, by simp⟩ ?_ ?_
  · clear paid last zero firsts nbs darts
    rintro v ⟨steps, lists, seen, _⟩ lt
      ⟨kept, first, own, nb, mark, rfl, paid, K, size, firsts, nbs, marks, old⟩
    have rises := R.rises v (by omega); have last := K.last; have := firsts.length
    have one : load lists.first (v + 1) = _ := firsts.get (v + 1) (by omega)
    exec [↓atLoop, one, firsts.get v (by omega), Nat.lt_irrefl, show ¬ v + 1 < v by omega]
    refine ensures_bind.2 <| ensures_range (fun p' (steps, lists, seen, kept') =>
        steps = spent + G.n + v + 1 + p' ∧
        ∃ (p kept : Nat) (first own nb : Nat → Nat) (mark : Nat → Int), p' = p ∧ kept' = kept ∧
          Kept G R (v + 1) p kept first own nb ∧ Darts G R lists.dart p kept own nb ∧
          (Agrees lists.first (G.n + 1) (G.n + 1) fun x =>
            if x < v + 1 then first x else R.first x) ∧
          Neighbours G R lists.neighbour p kept nb ∧ Agrees seen G.n G.n mark ∧
          ∀ w, mark w ≤ v ∧ (mark w = v ↔ ∃ q, q < kept ∧ own q = v ∧ nb q = w)) (by omega)
      ⟨by omega, _, kept, _, own, nb, mark, rfl, rfl, K.begin, size,
        firsts.set (by omega) (by grind) (by grind), nbs, marks,
        fun w => by have := K.inside; grind⟩ ?_ ?_
    rotate_left
    · rintro ⟨steps, lists, seen, _⟩
        ⟨paid, p, kept, first, own, nb, mark, eq, rfl, K, size, firsts, nbs, marks, old⟩
      obtain rfl := Int.natCast_inj.1 eq
      exact ⟨kept, first, own, nb, mark, rfl, by omega, K, size, firsts, nbs, marks,
        fun w => by have := (old w).1; omega⟩
    clear K firsts nbs marks old paid last
    rintro _ ⟨steps, lists, seen, _⟩ l u ⟨paid, p, kept, first, own, nb, mark, rfl, rfl, K, size,
      firsts, ⟨f, nbs, before, after⟩, marks, old⟩
    have owner := R.owns v p (by omega) (by omega) (by omega)
    have ltW := eqN ▸ (R.inside p (by omega)).2.1
    have last := K.last; have := nbs.length; have := marks.length
    have next := after p (Nat.le_refl _) ▸ nbs.get p (by omega)
    by_cases keep : R.nb p ≠ v ∧ mark (R.nb p) ≠ v
    rotate_left
    · have K := K.skip (by have := old (R.nb p); clear old before after; grind)
      by_cases loop : R.nb p = v
      · exec [next, loop]
        exact ⟨by omega, p + 1, _, _, _, _, _, rfl, rfl, K, size.skip, firsts,
          ⟨f, nbs, before, fun q _ => after q (by omega)⟩, marks, old⟩
      exec [next, Int.natCast_inj, loop, marks.get _ ltW, show mark (R.nb p) = v by omega]
      exact ⟨by omega, p + 1, _, _, _, _, _, rfl, rfl, K, size.skip, firsts,
        ⟨f, nbs, before, fun q _ => after q (by omega)⟩, marks, old⟩
    have K := K.keep ⟨owner, ltW, keep.1.symm⟩ (owner ▸ covers.adjacent p (by omega))
      fun q a b c => keep.2 ((old _).2.2 ⟨q, a, b, c⟩)
    have marks' := marks.set (i := R.nb p) (x := v) (k' := G.n) (g := put mark (R.nb p) v)
      (by omega) (by simp [put]) (by simp +contextual [put])
    have firsts' := firsts.congr (Nat.le_refl _)
      (g := fun x => if x < v + 1 then (put first (v + 1) (kept + 1) x : Nat) else R.first x)
      fun x _ => by clear old before after; grind
    have old' w : put mark (R.nb p) v w ≤ v ∧
        (put mark (R.nb p) v w = v ↔
          ∃ q, q < kept + 1 ∧ put own kept v q = v ∧ put nb kept (R.nb p) q = w) := by
      by_cases same : w = R.nb p
      · simp only [put.eq_1 mark, if_pos same, Int.le_refl, true_iff, true_and]
        exact ⟨kept, by simp [put, same]⟩
      · simp only [put.eq_1 mark, if_neg same, old w, true_and]
        exact exists_congr fun q => by clear old before after; grind
    have fits := rd_fits lists.dart p; have := size.1
    by_cases gap : kept < p <;>
      exec [next, Int.natCast_inj, keep.1, marks.get _ ltW, keep.2, Int.ofNat_lt, gap,
        load_rd (a := lists.dart)]
    · exact ⟨by omega, p + 1, kept + 1, _, _, _, _, rfl, rfl, K,
        owner ▸ size.keep (by omega) (by simp) fun q => by
          simp only [rd_wr lists.dart kept _ q (by omega) fits, Int.natCast_inj],
        firsts',
        ⟨put f kept (R.nb p), nbs.set (by omega) (by simp [put]) (by simp +contextual [put]),
          by clear old old'; grind, by clear old old'; grind⟩, marks', old'⟩
    · exact ⟨by omega, p + 1, kept + 1, _, _, _, _, rfl, rfl, K,
        owner ▸ size.keep (by omega) rfl fun q => by
          rw [show p = kept by omega]; split <;> first | rfl | congr,
        firsts', ⟨f, nbs, by clear old old'; grind, by clear old old'; grind⟩, marks', old'⟩
  rintro ⟨steps, lists, seen, _⟩
    ⟨kept, first, own, nb, mark, rfl, paid', K, size, firsts, ⟨f, nbs, same, -⟩, -⟩
  rw [last] at K size paid'
  have := size.1
  have last := K.last; have := firsts.length
  obtain ⟨symm, covers⟩ := (total ▸ K).exists_rows covers
  exec [Reference.Adjacency.init]
  refine ⟨⟨⟨G.n, kept, first, own, nb, K.rises, K.inside, K.owns, symm⟩,
    ⟨by simp only [true_and]; omega, fun x le => ?_,
      fun q lt => same q lt ▸ nbs.get q (by simp only at lt; omega), Rows.atMost_half _ K.apart⟩,
    covers, ⟨size.1, size.2.1, by omega⟩, fun q lt => (K.adjacent q lt).1, K.apart, last.2⟩,
    by omega⟩
  exact (firsts.set (i := G.n) (x := kept) (k' := G.n + 1) (g := fun x => first x) (by omega)
    (by omega) fun x _ _ => by rw [if_pos (by omega)]).get x (Nat.lt_succ_of_le le)

end Leftright.Phase1
