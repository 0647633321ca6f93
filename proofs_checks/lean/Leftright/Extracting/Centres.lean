import Leftright.Extracting.Splitting
import Leftright.Kuratowski.Centres
/-!
# `root_at_centres`

The code takes the same steps as `Minor.centred`. Each part is visited a fixed number of times, and
each visit climbs at most `n` edges.
-/
namespace Leftright.Extracting
open Py Graph
variable {H : Graph} {C : Reference.Culprit} {M : Reference.Minor} {P : Pattern}
  {part to : Nat → Nat} {parent : Nat → Option Nat} {link : Nat → Nat → Nat}
  {marks : Reference._Marks} {a b k s rounds : Nat}

private theorem HoldsMinor.foot (held : HoldsMinor M H P part parent link)
    (culprit : HoldsCulprit C H k) (joins : P.Joins a b) :
    M.link a b = pure (link a b : Int) ∧ load C.ends (link a b) = pure (H.tail (link a b) : Int) ∧
      part (H.tail (link a b)) = a := by
  obtain ⟨dart, -, member⟩ := held.minor.links a b joins
  have : a < 6 ∧ b < 6 := by
    obtain ⟨-, rfl⟩ | ⟨-, rfl⟩ := held.pattern
    · rw [joins_k5] at joins; omega
    · rw [joins_k33] at joins; omega
  exact ⟨by rw [link_eq held.room this.1 this.2, held.links a b joins], culprit.ends _ dart, member⟩

private theorem centre_spec (culprit : HoldsCulprit C H k)
    (held : HoldsMinor M H P part parent link) (marked : Marked marks H.n rounds)
    (few : rounds < 100) (lt : s < P.order) (joins : ∀ i, i < 3 → P.Joins s (to i)) :
    Gives (Reference._centre M C.ends marks s (to 0) (to 1) (to 2)) fun (a, marks, steps) =>
      ∃ new, H.Tripod P part parent new link s to ∧
        HoldsMinor { M with parent := a } H P part new link ∧ Marked marks H.n (rounds + 1) ∧
        steps ≤ 4 * H.n + 4 := by
  obtain ⟨link₀, end₀, zero⟩ := held.foot culprit (joins 0 (by omega))
  obtain ⟨⟨_, _⟩, ran₁, mid, first, between, _⟩ :=
    (reroot_spec culprit held (zero.symm ▸ lt)).result
  obtain ⟨link₁, end₁, one⟩ := between.foot culprit (joins 1 (by omega))
  obtain ⟨link₂, end₂, two⟩ := between.foot culprit (joins 2 (by omega))
  obtain ⟨⟨_, _, _⟩, met, t, rfl, owner, meet, marked, _⟩ :=
    (meeting_spec culprit between marked few lt one two).result
  obtain ⟨⟨_, _⟩, ran₂, new, second, after, _⟩ :=
    (reroot_spec culprit between (owner.symm ▸ lt)).result
  exec [Reference._centre, link₀, end₀, ran₁, link₁, end₁, link₂, end₂, met, ran₂]
  exact ⟨new, held.minor.tripod lt joins first meet second, after, marked, by omega⟩

private theorem other_eq (s i : Nat) (few : i < 4) :
    Reference._other s i = pure (otherPart s i : Int) := by
  by_cases less : i < s <;> exec [Reference._other, otherPart, Int.ofNat_lt, less]
  rfl

private theorem centre_of_four_spec (culprit : HoldsCulprit C H k)
    (held : HoldsMinor M H (complete 5) part parent link) (marked : Marked marks H.n rounds)
    (few : rounds < 90) (lt : s < 5) (before : H.CentredBelow (complete 5) parent link s) :
    Gives (Reference._centre_of_four M C.ends marks s) fun (whole, M, marks, steps) =>
      Marked marks H.n (rounds + 4) ∧ steps ≤ 10 * H.n + 52 ∧
      (whole = true ∧ (∃ new, HoldsMinor M H (complete 5) part new link ∧
          H.CentredBelow (complete 5) new link (s + 1)) ∨
        whole = false ∧ ∃ part new link, HoldsMinor M H (bipartite 3 3) part new link) := by
  obtain ⟨⟨a, marks, steps⟩, centred, new, tripod, held, marked, _⟩ := (centre_spec culprit held
    marked (by omega) lt fun i _ => joins_other (i := i) lt (by omega)).result
  have zero : Reference._other s 0 = _ := other_eq s 0 (by omega)
  have one : Reference._other s 1 = _ := other_eq s 1 (by omega)
  have two : Reference._other s 2 = _ := other_eq s 2 (by omega)
  have three : Reference._other s 3 = _ := other_eq s 3 (by omega)
  exec [Reference._centre_of_four, zero, one, two, three, centred, ↓atLoop]
  rw [ensures_bind]
  apply ensures_upto (n := 3) (fun i x => ∃ marks more,
    x = (none, { M with parent := a }, marks, more) ∧
    Marked marks H.n (rounds + 1 + i) ∧ more ≤ steps + i * (2 * H.n + 3) ∧ ∀ j, j < i →
      H.Apart new (H.tail (link s (otherPart s j))) (H.tail (link s (otherPart s 3))))
    ⟨_, _, rfl, marked, by omega, nofun⟩
  rotate_left
  · rintro _ ⟨marks, more, rfl, marked, _, fourth⟩
    exact ⟨marked, by dsimp only; omega, .inl ⟨rfl, _, held, tripod.centred_k5 lt before fourth⟩⟩
  rintro i _ small ⟨marks, more, rfl, marked, _, fourth⟩
  obtain ⟨link₁, end₁, left⟩ := held.foot culprit (joins_other (i := i) lt (by omega))
  obtain ⟨link₂, end₂, right⟩ := held.foot culprit (joins_other (i := 3) lt (by omega))
  obtain ⟨⟨_, _, _⟩, met, t, rfl, owner, meet, marked, _⟩ :=
    (meeting_spec culprit held marked (by omega) lt left right).result
  have inside := held.minor.lt t (owner.symm ▸ lt)
  have read : load a t = _ := held.parents.get t inside
  exec [other_eq s i (by omega), link₁, end₁, link₂, end₂, met, read]
  rcases next : new t with _ | e
  · exec [code_none]
    exact ⟨_, _, rfl, marked, by rw [Int.natCast_succ, Int.add_mul]; omega,
      Nat.forall_lt_succ_right.2 ⟨fourth, meet.apart next⟩⟩
  obtain ⟨_, minor⟩ := tripod.split lt small meet next
  obtain ⟨⟨_, _⟩, split, rfl, after⟩ :=
    (split_spec culprit held (allFive_other s lt i small) inside next minor).result
  have first : Reference._other s (if (i : Int) = 0 then 1 else 0) =
      pure (otherPart s (if i = 0 then 1 else 0) : Int) := by
    by_cases h : i = 0 <;> simp [h, zero, one]
  have second : Reference._other s (if (i : Int) = 2 then 1 else 2) =
      pure (otherPart s (if i = 2 then 1 else 2) : Int) := by
    by_cases h : i = 2 <;> simp [h, one, two, show (i : Int) = 2 ↔ i = 2 by omega]
  have : (i : Int) * (2 * H.n + 3) ≤ 2 * (2 * H.n + 3) :=
    Int.mul_le_mul_of_nonneg_right (by omega) (by omega)
  exec [code_some, show ¬ (e : Int) = -1 by omega, first, second, split]
  exact ⟨marked.mono (by omega), by omega, .inr ⟨trivial, _, _, _, after⟩⟩

/-- **`root_at_centres`** leaves a minor in which every part is centred. -/
theorem centres_spec (culprit : HoldsCulprit C H k) (held : HoldsMinor M H P part parent link) :
    Gives (Reference.root_at_centres M H.n C.ends) fun (M, steps) =>
      (∃ P part parent link, HoldsMinor M H P part parent link ∧
        ∀ a, a < P.order → H.Centred P parent link a) ∧ steps ≤ 75 * H.n + 300 := by
  have small := culprit.small
  have zeros : Agrees (filled H.n 0) H.n H.n fun _ => 0 := .filled (by omega) fun _ _ => rfl
  have marked : Marked ⟨filled H.n 0, 0⟩ H.n 0 :=
    ⟨⟨zeros.length, by simp⟩, fun x lt => Int.le_of_eq (zeros.same x lt)⟩
  have made : Reference._Marks.init H.n = pure (⟨filled H.n 0, 0⟩, (H.n : Int)) := by
    exec [Reference._Marks.init, Reference.zeros, Int.zero_add]
  unfold Reference.root_at_centres
  rw [made]
  simp -zeta only [pure_bind]
  extract_lets _ _ _ stop second
  -- The loop over the parts of K3,3, whether or not that came from a K5.
  have k33 {N part parent link marks} {steps : Int} {Q : Reference.Minor × Int → Prop}
      (held : HoldsMinor N H (bipartite 3 3) part parent link) (marked : Marked marks H.n 20)
      (exit : ∀ N new more, HoldsMinor N H (bipartite 3 3) part new link →
        H.CentredBelow (bipartite 3 3) new link 6 → more ≤ steps + 24 * H.n + 30 → Q (N, more)) :
      Gives (second () N steps marks) Q := by
    have six : N.parts = 6 := held.pattern.elim (nomatch congrArg Pattern.order ·.2) (·.1)
    exec [second, six, ↓atLoop]
    rw [ensures_bind]
    apply ensures_upto (n := 6) (fun s x => ∃ N more marks new, x = (N, more, marks) ∧
      HoldsMinor N H (bipartite 3 3) part new link ∧ H.CentredBelow (bipartite 3 3) new link s ∧
      Marked marks H.n (20 + s) ∧ more ≤ steps + s * (4 * H.n + 5))
      ⟨_, _, _, _, rfl, held, nofun, marked, by omega⟩
    · rintro s _ lt ⟨N, more, marks, _, rfl, held, before, marked, _⟩
      obtain ⟨⟨_, _, _⟩, ran, _, tripod, held, marked, _⟩ :=
        (centre_spec culprit held marked (by omega) lt (joins_opposite lt)).result
      obtain ⟨same, _⟩ : (if (s : Int) < 3 then 3 else 0) = (oppositePart s : Int) ∧
        oppositePart s ≤ 3 := by unfold oppositePart; split <;> split <;> omega
      replace ran : Reference._centre N C.ends _ s (oppositePart s) (oppositePart s + 1)
        (oppositePart s + 2) = _ := ran
      simp only [same]
      exec [ran]
      exact ⟨_, _, _, _, rfl, held, tripod.centred_k33 lt before, marked,
        by rw [Int.natCast_succ, Int.add_mul]; omega⟩
    · rintro _ ⟨_, more, _, _, rfl, held, centred, -, _⟩
      exact exit _ _ more held centred (by omega)
  obtain ⟨five, rfl⟩ | ⟨six, rfl⟩ := held.pattern
  rotate_left
  · rw [if_neg (show ¬ M.parts = 5 by omega)]
    exact k33 (steps := 0 + H.n) held (marked.mono (by omega)) fun _ _ _ held centred _ =>
      ⟨⟨_, _, _, _, held, centred⟩, by dsimp only; omega⟩
  rw [if_pos five, Gives, ensures_bind]
  apply ensures_upto (n := 5) (fun s x => ∃ N steps marks new, x = (N, steps, marks) ∧
    HoldsMinor N H (complete 5) part new link ∧ H.CentredBelow (complete 5) new link s ∧
    Marked marks H.n (4 * s) ∧ steps ≤ (H.n + s * (10 * H.n + 53) : Int))
    ⟨M, 0 + H.n, _, _, rfl, held, nofun, marked, by omega⟩
  · rintro s _ lt ⟨N, steps, marks, _, rfl, held, before, marked, _⟩
    obtain ⟨⟨_, _, _, _⟩, ran, marked, _, ⟨rfl, _, held, centred⟩ | ⟨rfl, _, _, _, held⟩⟩ :=
      (centre_of_four_spec culprit held marked (by omega) lt before).result <;> exec [ran]
    · exact ⟨_, _, _, _, rfl, held, centred, marked, by rw [Int.natCast_succ, Int.add_mul]; omega⟩
    have : (s : Int) * (10 * H.n + 53) ≤ 4 * (10 * H.n + 53) :=
      Int.mul_le_mul_of_nonneg_right (by omega) (by omega)
    exact k33 held (marked.mono (by omega)) fun _ _ _ held centred _ =>
      ⟨⟨_, _, _, _, held, centred⟩, by dsimp only; omega⟩
  rintro _ ⟨N, steps, _, _, rfl, held, centred, -, _⟩
  have five : N.parts = 5 := held.pattern.elim (·.1) (nomatch congrArg Pattern.order ·.2)
  exec [second, stop, show ¬ N.parts = 6 by omega]
  exact ⟨⟨_, _, _, _, held, centred⟩, by omega⟩

end Leftright.Extracting
