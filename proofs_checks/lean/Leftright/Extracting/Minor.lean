import Leftright.Extracting.Held
import Leftright.Kuratowski.Minor
import Leftright.Running.Arrays
/-!
# `minor_of`

The code never computes the part of a vertex: it tells from a dart's place in its stretch, and from
whether it is a leg, where the dart leads. With that, each turn of its loops is `Draft.add`.
-/
namespace Leftright.Extracting
open Py Graph Numbers
variable {H : Graph} {C : Reference.Culprit} {h k kind : Nat} {walk : List Nat} {s : Draft}
  {parents links : Vec}

/-- The two arrays of a `Minor` hold the draft. -/
private structure Stores (H : Graph) (parents links : Vec) (s : Draft) : Prop where
  parent : Agrees parents H.n H.n fun x => code (s.parent x)
  room : len links = 36
  link : ∀ a b : Nat, a < 6 → b < 6 → H.Dart (s.link a b) → rd links (6 * a + b) = s.link a b

private theorem Stores.setLink (stores : Stores H parents links s) (size : Int) {a b d : Nat}
    (ok : a < 6 ∧ b < 6 ∧ d < 2 * H.m ∧ H.m < 2 ^ 28) :
    ∃ links', Reference.Minor.set_link ⟨size, parents, links⟩ a b d = pure links' ∧
      Stores H parents links' (s.setLink a b d) := by
  have room := stores.room; have := twin_lt ok.2.2.1
  refine ⟨wr (wr links (6 * a + b) d) (6 * b + a) (twin d), ?_, stores.parent, by simpa,
    fun x y _ _ => ?_⟩
  · exec [Reference.Minor.set_link, xor1_natCast]
  rw [rd_wr _ _ _ _ (by rw [len_wr]; omega) (by unfold Fits32; omega),
    rd_wr _ _ _ _ (by omega) (by unfold Fits32; omega)]
  simp only [Draft.setLink, show (6 * x + y : Int) = 6 * b + a ↔ x = b ∧ y = a by omega,
    show (6 * x + y : Int) = 6 * a + b ↔ x = a ∧ y = b by omega]
  split
  · exact fun _ => rfl
  split
  · exact fun _ => rfl
  · exact stores.link x y ‹_› ‹_›

private theorem part_of_stretch {found : Reference.Obstruction} (is : found.kind = kind) {i : Nat}
    (lt : i < 4) : Reference._part_of_stretch found i = pure (own kind i : Int) := by
  by_cases two : kind = 2
  · exec [Reference._part_of_stretch, show found.kind = 2 by omega, own, two]; rfl
  · exec [Reference._part_of_stretch, show ¬ found.kind = 2 by omega, own, two]

private theorem length_between {start stop : Nat} (le : stop ≤ 2 * walk.length) :
    (between walk start stop).length = stop - start := by
  rw [between, List.length_drop, List.length_take, List.length_append]; omega

private theorem at_between {start stop j : Nat} (lt : j < (between walk start stop).length) :
    (walk ++ walk)[start + j]! = (between walk start stop)[j] := by
  simp only [between, List.getElem_drop, List.getElem_take]; exact getElem!_pos ..

theorem minor_spec {B found} (culprit : HoldsCulprit C H k) (pos : 0 < h) (lt : h < k)
    (held : HoldsWalk B H h walk) (obstruction : HoldsObstruction found H h walk) :
    Gives (Reference.minor_of C h B found) fun (M, steps) =>
      (∃ P part parent link, HoldsMinor M H P part parent link) ∧
        steps ≤ 2 * H.n + 8 * walk.length + 50 := by
  obtain ⟨kind, first, start, stop, kindIs, firstIs, places, obstruction⟩ := obstruction
  obtain ⟨part, root, parts⟩ := obstruction.parts pos
  have small := culprit.small; have := culprit.trunk.lt; have := culprit.trunk.le
  have short := held.short; have kind_lt := parts.kind_lt
  have few : stretches kind ≤ 4 := by unfold stretches; split <;> decide
  generalize sizeIs : (if found.kind = 1 then 5 else 6 : Int) = size
  have init : Reference.Minor.init C.n size =
      pure (⟨size, filled H.n (-1), filled 36 (-1)⟩, (H.n : Int) + 36) := by
    exec [Reference.Minor.init, Reference.filled, culprit.size.1,
      show i64 (6 * 6) = pure 36 from rfl, Int.zero_add]
  rw [Reference.minor_of, sizeIs, init]
  simp -zeta only [pure_bind]
  extract_lets steps u r count ring rest side
  suffices main : Gives (rest () (marked kind first false) (marked kind first true)) _ by
    by_cases two : kind = 2
    · subst two; rw [if_pos (by omega)]
      cases first <;> simp only [side, firstIs] <;> exact main
    · rw [if_neg (by omega)]; rwa [marked, marked, if_neg two, if_neg two] at main
  have countIs : count = stretches kind := by unfold count stretches; split <;> split <;> omega
  -- The path r.
  refine ensures_bind.2 <| ensures_range (fun j s => ∃ parents,
    s = (H.n + 35 + j, ⟨size, parents, filled 36 (-1)⟩) ∧
      Agrees parents H.n H.n fun x => code ((H.stem j.toNat).parent x)) (by omega)
    ⟨_, Prod.ext (by simp only [steps]; omega) rfl,
      .filled (by omega) fun x _ => congrArg code (if_neg (by omega))⟩ ?_ ?_
  · rintro j _ low high ⟨parents, rfl, agrees⟩
    obtain ⟨j, rfl⟩ := Int.eq_ofNat_of_zero_le (show 0 ≤ j by omega)
    have := agrees.length
    exec [Gives]
    refine ⟨_, Prod.ext (by simp only; omega) rfl, agrees.set (by omega) ?_ fun x _ _ => ?_⟩
    · simp only [stem]; rw [if_pos (by omega), code_some]; omega
    · simp only [stem, show x < ((j : Int) + 1).toNat ↔ x < (j : Int).toNat by omega]
  rintro _ ⟨parents, rfl, agrees⟩
  have marked_lt := marked_lt kind first
  obtain ⟨links, linked, stores⟩ := Stores.setLink (s := H.stem h) (links := filled 36 (-1))
    ⟨agrees, len_filled _ _ (by decide), fun _ _ _ _ dart => (Nat.lt_irrefl _ dart).elim⟩ size
    (d := 2 * h - 2) ⟨marked_lt true, marked_lt false, by omega⟩
  rw [show ((2 * h - 2 : Nat) : Int) = 2 * h - 2 by omega] at linked
  exec [↓atLoop, linked]
  rw [ensures_bind, countIs]
  -- The stretches.
  apply ensures_upto (fun i s => ∃ steps parents links, s = (steps, ⟨size, parents, links⟩) ∧
    steps ≤ 2 * (H.n : Int) + 36 + i + 2 * (i * walk.length : Nat) ∧
    Stores H parents links (H.drafted h (fun i => between walk (start i) (stop i)) part root i))
  · exact ⟨_, _, _, rfl, by omega, by simpa [drafted, parts.low, pos] using stores⟩
  rotate_left
  · rintro _ ⟨steps, parents, links, rfl, bound, stores⟩
    have minor := parts.minor culprit.trunk pos lt
    have := Nat.mul_le_mul_right walk.length few
    refine ⟨⟨_, _, _, _, ?_, stores.parent, stores.room, fun a b edge => ?_, minor⟩,
      by simp only; omega⟩
    · simp only [← sizeIs, pattern, show found.kind = 1 ↔ kind = 1 by omega]; split <;> simp
    · have six : a < 6 ∧ b < 6 := by
        rcases edge with edge | edge <;> have := leads kind kind_lt first _ edge
        · exact ⟨this.1, this.2.1⟩
        · exact ⟨this.2.1, this.1⟩
      exact stores.link a b six.1 six.2 (minor.links a b edge).1
  clear linked stores agrees init
  rintro i _ below ⟨steps, parents, links, rfl, bound, stores⟩
  obtain ⟨startIs, stopIs, rising, within⟩ := places i below
  obtain ⟨own_lt, next_lt, next_ne, marked_ne⟩ := stretch_facts kind kind_lt i below
  have := order_le kind
  have length := length_between (start := start i) within
  have stroll := parts.stroll i below; have inside := parts.inside i below
  have onward : ∀ j d, (between walk (start i) (stop i))[j]? = some d →
      (j + 1 < stop i - start i → ¬ H.Leg h d → part (H.head d) = own kind i) ∧
      (j + 1 = stop i - start i → part (H.head d) = next kind i) := fun j d is => by
    obtain ⟨_, rfl⟩ := List.getElem?_eq_some_iff.1 is
    exact ⟨fun _ => parts.stays below (by omega), fun _ => parts.leaves below (by omega)⟩
  have at' := @at_between walk (start i) (stop i)
  simp only [drafted, Nat.succ_mul]
  generalize H.drafted h _ part root i = before at stores ⊢
  generalize between walk (start i) (stop i) = l at length stroll inside onward at' ⊢
  have dartIs (j) (lt : j < l.length) : load B.dart (start i + j) = pure (l[j] : Int) :=
    at' lt ▸ held.dart (start i + j) (by omega)
  have rootIs : load B.vertex (start i) = pure (root (own kind i) : Int) := by
    rw [held.vertex _ (by omega), ← (stroll.at_index (j := 0) (by omega)).1 rfl, ← at']; rfl
  exec [↓atLoop, part_of_stretch kindIs, startIs, stopIs, rootIs]
  rw [ensures_bind]
  apply ensures_range (fun p s => ∃ (j : Nat) (parents links : Vec), p = start i + j ∧
    s = (steps + 1 + j, ⟨size, parents, links⟩) ∧
    Stores H parents links ((l.take j).foldl (Draft.add H part root) before)) (by omega)
    ⟨0, _, _, by omega, Prod.ext (by simp only; omega) rfl, stores⟩ <;> clear stores
  · rintro _ _ - high ⟨j, parents, links, rfl, rfl, stores⟩
    have lt : j < l.length := by omega
    suffices step : ∀ parents links, Stores H parents links
        (((l.take j).foldl (Draft.add H part root) before).add H part root l[j]) →
        ∃ (j' : Nat) (parents' links' : Vec), (start i + j + 1 : Int) = start i + j' ∧
          (steps + 1 + j + 1, Reference.Minor.mk size parents links) =
            (steps + 1 + j', ⟨size, parents', links'⟩) ∧
          Stores H parents' links' ((l.take j').foldl (Draft.add H part root) before) by
      have dart := (stroll.mem (List.getElem_mem lt)).1
      have far : load C.ends (twin l[j]) = pure (H.head l[j] : Int) := culprit.ends _ (twin_lt dart)
      have stays := (onward j _ (List.getElem?_eq_getElem lt)).1 (by omega)
      have dartIs := dartIs j lt
      rw [Draft.add, inside _ (List.getElem_mem lt)] at step
      generalize l[j] = d at step dart far stays dartIs
      generalize List.foldl _ before (l.take j) = s at step stores
      by_cases leg : H.head d ≤ h
      · obtain ⟨links, linked, stores⟩ := stores.setLink size (a := own kind i)
          ⟨by omega, marked_lt (H.head d < h), dart, small.2⟩
        have mark : (if (H.head d : Int) = h then marked kind first false
            else marked kind first true : Int) = marked kind first (H.head d < h) := by
          split
          · rw [decide_eq_false (by omega)]
          · rw [decide_eq_true (by omega)]
        exec [dartIs, xor1_natCast, far, Int.ofNat_le, leg, mark, linked]
        exact step _ _ (by rwa [parts.low _ leg, if_pos (marked_ne _ _)])
      rw [stays leg, if_neg (not_not_intro rfl)] at step
      have := head_lt dart; have := twin_lt dart; have := stores.parent.length
      have old := stores.parent.get _ (head_lt dart)
      by_cases isRoot : H.head d = root (own kind i)
      · exec [dartIs, xor1_natCast, far, Int.ofNat_le, leg, Int.natCast_inj, eq_true isRoot]
        exact step _ _ (by rwa [if_neg fun fresh => fresh.1 isRoot])
      by_cases new : s.parent (H.head d) = none <;>
        exec [dartIs, xor1_natCast, far, Int.ofNat_le, leg, Int.natCast_inj, isRoot, old,
          code_eq_none, new] <;> apply step
      · rw [if_pos ⟨isRoot, new⟩]
        exact ⟨stores.parent.set (by omega) (congrArg code (if_pos rfl))
          fun _ _ ne => congrArg code (if_neg ne), stores.room, stores.link⟩
      · rwa [if_neg fun fresh => new fresh.2]
    exact fun _ _ stores => ⟨j + 1, _, _, by omega, Prod.ext (by simp only; omega) rfl, by
      rwa [List.take_succ_eq_append_getElem lt, List.foldl_append]⟩
  -- The last dart.
  rintro _ ⟨j, parents, links, last, rfl, stores⟩
  have lt : j < l.length := by omega
  obtain ⟨links, linked, stores⟩ := stores.setLink size (a := own kind i) (b := next kind i)
    ⟨by omega, by omega, (stroll.mem (List.getElem_mem lt)).1, small.2⟩
  have following : (if (i + 1 : Int) < stretches kind then pure (i + 1) else pure 0 : M Int) =
      pure (((i + 1) % stretches kind : Nat) : Int) := by
    split
    · rw [Nat.mod_eq_of_lt (by omega)]; rfl
    · rw [show i + 1 = stretches kind by omega, Nat.mod_self]; rfl
  have nextIs : (if ring = true then own kind ((i + 1) % stretches kind) else 5 : Int) =
      next kind i := by
    simp only [ring, next, decide_eq_true_eq]; split <;> split <;> omega
  have := Nat.mod_lt (i + 1) (Nat.zero_lt_of_lt below)
  exec [following, part_of_stretch kindIs, last, dartIs j lt, nextIs, linked]
  refine ⟨_, _, _, rfl, by omega, ?_⟩
  rwa [← List.take_of_length_le (l := l) (i := j + 1) (by omega),
    List.take_succ_eq_append_getElem lt, List.foldl_append, List.foldl_cons, List.foldl_nil,
    Draft.add, inside _ (List.getElem_mem lt),
    (onward j _ (List.getElem?_eq_getElem lt)).2 (by omega), if_pos next_ne]

end Leftright.Extracting
