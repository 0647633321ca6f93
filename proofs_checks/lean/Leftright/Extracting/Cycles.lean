import Leftright.Extracting.Arcs
import Leftright.Kuratowski.Trail
/-!
# `_on_cycles`

The arrays hold the `Trail`, and every cycle closed so far is harmless. The three searches of a
cycle take three steps for each vertex that then leaves the path.
-/
namespace Leftright.Extracting
open Py Graph
attribute [local congr] line_by_line
variable {H : Graph} {B : Reference.Boundary} {found : Reference.Obstruction} {h root : Nat}
  {walk : List Nat}

/-- A cycle that is closed at position `p` has no pattern. -/
private def Tried (H : Graph) (h : Nat) (walk : List Nat) (p : Nat) : Prop :=
  ∀ z, z < p → H.visit walk z = H.visit walk p →
    ∃ cut low high, H.Closes walk z p cut low high ∧ H.Harmless h walk cut low high

theorem on_cycles_spec (held : HoldsWalk B H h walk) (small : H.n < 2 ^ 29)
    (closed : H.Stroll h root walk root) (nested : H.Nested h walk) (blank : Blank found) :
    Gives (Reference._on_cycles B H.n found) fun (found, steps) =>
      (HoldsObstruction found H h walk ∨ Blank found ∧
        ∀ z p, z < p → p ≤ walk.length → H.visit walk z = H.visit walk p →
          ∃ cut low high, H.Closes walk z p cut low high ∧ H.Harmless h walk cut low high) ∧
      steps ≤ H.n + 14 * walk.length + 2 := by
  have := held.short
  have first : load B.vertex 0 = pure (H.visit walk 0 : Int) := held.vertex 0 (by omega)
  have below := visit_lt closed (p := 0) (by omega)
  have empty : Agrees (filled H.n (-1)) H.n H.n fun _ => -1 := .filled (by omega) fun _ _ => rfl
  have := empty.length
  exec [Reference._on_cycles, Reference.zeros, Reference.filled, held.length, first, ↓atLoop]
  rw [ensures_bind]
  apply ensures_range (fun j s => ∃ (p top : Nat) (steps : Int) (cuts indices : Vec) (found : _)
      (cut : _) (index : _), j = p ∧ s = (none, found, steps, cuts, indices, (top : Int)) ∧
    Blank found ∧ H.Trail walk p top cut index ∧ Agrees cuts (walk.length + 2) (top + 1) (cut ·) ∧
    Agrees indices H.n H.n (code <| index ·) ∧ (∀ q, q < p → Tried H h walk q) ∧
    steps + 3 * top + 11 ≤ H.n + walk.length + 13 * p) (by omega)
  · exact ⟨1, 0, _, _, _, _, _, _, rfl, rfl, blank, .start,
      .filled (size := walk.length + 2) (by omega) fun _ _ => rfl,
      empty.set (by omega) (by simp) fun _ _ other => by simp [other],
      fun _ _ _ _ => by omega, by omega⟩
  rotate_left
  · rintro _ ⟨p, top, steps, cuts, indices, found, cut, index, _, rfl, blank, -, -, -, tried, _⟩
    exec [Gives]
    exact ⟨.inr ⟨blank, fun z q lt _ => tried q (by omega) z lt⟩, by omega⟩
  rintro _ _ - inside ⟨p, top, steps, cuts, indices, found, cut, index, rfl, rfl, blank, trail,
    stacked, indexed, tried, _⟩
  have vertex : load B.vertex p = pure (H.visit walk p : Int) := held.vertex p (by omega)
  have below := visit_lt closed (p := p) (by omega)
  have look := indexed.get _ below
  have := stacked.length; have := indexed.length
  obtain ⟨_, _, -⟩ := trail.each top (Nat.le_refl _)
  have tried (now : Tried H h walk p) := Nat.forall_lt_succ_right.2 ⟨tried, now⟩
  by_cases seen : ∃ x, x < p ∧ H.visit walk x = H.visit walk p
  rotate_left
  · have new (x) (lt : x < p) (same) := seen ⟨x, lt, same⟩
    rw [trail.unseen _ new, code_none] at look
    exec [vertex, look]
    exact ⟨p + 1, top + 1, _, _, _, _, fun j => if j = top + 1 then p else cut j, _, rfl, rfl,
      blank, trail.push new (fun _ _ => if_neg (by omega)) (if_pos rfl),
      stacked.set (i := top + 1) (by omega) (by simp) fun _ _ other => by simp [other],
      indexed.set (by omega) (by simp) fun _ _ other => by simp [other],
      tried fun z lt same => (new z lt same).elim, by omega⟩
  obtain ⟨x, early, same⟩ := seen
  obtain ⟨i, on, back⟩ := trail.again x p early (Nat.le_refl _) (by omega) same
  rw [show index (H.visit walk p) = _ from back ▸ trail.indexed i on, code_some] at look
  have popped := trail.pop closed nested on back
  have closes {z} (lt : z < p) := trail.closes closed nested on back lt (by omega)
  have old : ¬ (i : Int) = -1 := by omega
  by_cases proper : (i : Int) < top
  rotate_left
  · exec [vertex, look, old, proper]
    obtain rfl : i = top := by omega
    exact ⟨p + 1, i, _, _, _, _, _, _, rfl, rfl, blank, popped, stacked, indexed,
      tried fun z lt same => ⟨_, _, _, closes lt same, .single⟩, by omega⟩
  obtain ⟨-, _, -⟩ := trail.each (i + 1) (by omega)
  have longer : Agrees (wr cuts (top + 1) p) _ (top + 2) (Trail.ring walk cut p top i ·) :=
    stacked.set (i := top + 1) (by omega) (by rw [Trail.ring, if_neg (by omega), if_pos rfl])
      fun _ _ _ => by rw [Trail.ring, if_pos (by omega)]
  have low : load (wr cuts (top + 1) p) (i + 1) = _ := longer.get (i + 1) (by omega)
  rw [Trail.ring, if_pos (by omega)] at low
  have ring : Agrees (wr (wr cuts (top + 1) p) (top + 2) (cut (i + 1) + walk.length)) _ (top + 3)
      (Trail.ring walk cut p top i ·) := longer.set (i := top + 2) (by omega)
    (by rw [Trail.ring, if_neg (by omega), if_neg (by omega), if_pos (by omega)]; rfl)
    fun _ _ _ => rfl
  have cycle := (closes early same).toIsCycle
  have loads (j) (le : j ≤ top + 2) := ring.get j (by omega)
  exec [vertex, look, old, proper, low, held.length]
  refine ensures_bind.2 <| (alternation_spec held closed cycle (by omega) loads blank false).then ?_
  rintro ⟨_ | _, found, _⟩ ⟨result, _⟩ <;> exec [Gives]
  rotate_left
  · exact ⟨.inl result, by omega⟩
  obtain ⟨blank, u⟩ := result
  refine ensures_bind.2 <| (alternation_spec held closed cycle (by omega) loads blank true).then ?_
  rintro ⟨_ | _, found, _⟩ ⟨result, _⟩ <;> exec [Gives]
  rotate_left
  · exact ⟨.inl result, by omega⟩
  obtain ⟨blank, r⟩ := result
  refine ensures_bind.2 <| (triangle_spec held closed cycle (by omega) loads blank).then ?_
  rintro ⟨_ | _, _, _, _, _⟩ ⟨result, _⟩ <;> exec [Gives]
  rotate_left
  · exact ⟨.inl result, by omega⟩
  exact ⟨p + 1, i, _, _, _, _, _, _, rfl, rfl, result.1, popped,
    ring.congr (by omega) fun _ _ => by rw [Trail.ring, if_pos (by omega)], indexed,
    tried fun z lt same => ⟨_, _, _, closes lt same, Bool.forall_bool.2 ⟨u, r⟩, result.2⟩, by omega⟩

end Leftright.Extracting
