import Leftright.Kuratowski.Drafts
import Leftright.Kuratowski.Parts
/-!
# An obstruction is a minor

Begin with the path r, hung from vertex 0 and linked to u, and add the darts of each stretch in
turn. Then every vertex of a part hangs from its root. The legs and the last darts of the stretches
give the links, and the table of `Numbers` shows that these are enough for K5 or K3,3.
-/
namespace Leftright.Graph
open Numbers Draft
variable {H : Graph} {h k kind : Nat} {first : Bool} {stretch : Nat → List Nat}
  {part root : Nat → Nat}

/-- The trunk's vertices before `h`, hung from vertex 0. No link is a dart yet. -/
def stem (H : Graph) (h : Nat) : Draft :=
  ⟨fun x => if 0 < x ∧ x < h then some (2 * x - 1) else none, fun _ _ => 2 * H.m⟩

/-- The draft after `i` stretches. -/
def drafted (H : Graph) (h : Nat) (stretch : Nat → List Nat) (part root : Nat → Nat) : Nat → Draft
  | 0 => (H.stem h).setLink (part 0) (part h) (2 * h - 2)
  | i + 1 => (stretch i).foldl (add H part root) (H.drafted h stretch part root i)

variable (parts : H.Parts h stretch kind first part root) (trunk : H.Trunk k)
include parts trunk

private theorem Parts.stem (lt : h < k) :
    (H.stem h).Forest H part root ∧ ∀ x, x ≤ h → (H.stem h).Hangs H part root x := by
  have r (x) (below : x < h) : part x = marked kind first true := by
    rw [parts.low x (by omega), decide_eq_true below]
  have down (x) (below : x < h) : H.head (2 * (x + 1) - 1) = x := by
    rw [show 2 * (x + 1) - 1 = 2 * x + 1 by omega, head, twin_odd, (trunk.path x (by omega)).1]
  have hangs (x) (below : x < h) : (H.stem h).Hangs H part root x := by
    rw [Hangs, r x below, parts.low_root]
    induction x with
    | zero => exact .refl
    | succ x ih => exact Reach.head ⟨_, if_pos (by omega), down x (by omega)⟩ (ih (by omega))
  refine ⟨fun x d up => ?_, fun x le => ?_⟩
  · obtain ⟨⟨pos, below⟩, eq⟩ := Option.ite_none_right_eq_some.1 up
    cases eq
    obtain ⟨x, rfl⟩ := Nat.exists_eq_add_one.2 pos
    have := trunk.le
    refine ⟨by omega, (trunk.path x (by omega)).2, ?_, ?_, hangs _ below⟩
    · rw [down x (by omega), r _ below, r x (by omega)]
    · rw [r _ below, parts.low_root]; exact x.succ_ne_zero
  · obtain below | rfl := Nat.lt_or_eq_of_le le
    · exact hangs x below
    · rw [Hangs, parts.low x le, parts.low_root, if_neg (by simp)]; exact .refl

private theorem Parts.drafted (pos : 0 < h) (lt : h < k) (n) (le : n ≤ stretches kind) :
    Grows H part root (H.stem h) (H.drafted h stretch part root n) ∧
    (H.drafted h stretch part root n).Linked H part (part 0) (part h) ∧
    ∀ i, i < n → ∀ d ∈ stretch i, (H.drafted h stretch part root n).Has H part root d := by
  induction n with
  | zero =>
    have := trunk.le
    obtain ⟨tail, head⟩ := trunk.path (h - 1) (by omega)
    refine and_assoc.1 ⟨(parts.stem trunk lt).1.setLink (by omega) ?_ ?_ ?_, nofun⟩
    · simpa [parts.low, pos] using marked_ne kind first
    · rw [← Nat.mul_sub_one, tail]; simp [parts.low, pos, Nat.sub_one_lt_of_lt pos]
    · rw [← Nat.mul_sub_one, Graph.head, twin_even, head, Nat.sub_add_cancel pos]
  | succ n ih =>
    obtain ⟨grows, linked, has⟩ := ih (by omega)
    obtain ⟨more, new⟩ := grows.forest.stroll (parts.stroll n le) (parts.inside n le) fun own => by
      rw [Hangs, own]; exact .refl
    exact ⟨grows.trans more, more.linked _ _ linked, Nat.forall_lt_succ_right.2
      ⟨fun i below d member => more.has (has i below d member), new⟩⟩

/-- After the last stretch, the draft is the minor. -/
theorem Parts.minor (pos : 0 < h) (lt : h < k) :
    H.Minor (pattern kind) part (H.drafted h stretch part root (stretches kind)).parent
      (H.drafted h stretch part root (stretches kind)).link := by
  obtain ⟨grows, linked, has⟩ := parts.drafted trunk pos lt _ (Nat.le_refl _)
  generalize H.drafted h stretch part root (stretches kind) = s at *
  have links (a b) : Leads kind first a b → s.Linked H part a b := by
    rintro (⟨rfl, rfl⟩ | ⟨i, below, rfl, target⟩)
    · simpa [parts.low, pos] using linked
    obtain ⟨-, -, ne, marked_ne⟩ := stretch_facts kind parts.kind_lt i below
    obtain ⟨d, member, rfl, ne⟩ : ∃ d ∈ stretch i, part (H.head d) = b ∧ b ≠ own kind i := by
      obtain rfl | ⟨mark, sure, rfl⟩ := target
      · exact ⟨_, List.getElem_mem _,
          parts.leaves below (Nat.sub_add_cancel (parts.long below)), ne⟩
      · obtain ⟨d, member, leg, rfl⟩ := mem_marks.1 (parts.marks i below mark sure)
        exact ⟨d, member, parts.low _ leg, marked_ne _ _⟩
    rw [← parts.inside i below d member] at ne ⊢
    exact (has i below d member).linked ne
  refine grows.forest.minor parts.roots (fun x small => ?_) fun a b edge =>
    (leads kind parts.kind_lt first _ edge).2.2.elim (links a b) fun back => (links b a back).symm
  obtain low | ⟨i, below, d, member, rfl⟩ | ⟨vertex, eq⟩ :=
    parts.cover x (Nat.lt_of_lt_of_le small (order_le kind))
  · exact ⟨by have := trunk.lt; omega, grows.hangs x ((parts.stem trunk lt).2 x low)⟩
  · exact ⟨H.tail_lt d ((parts.stroll i below).mem member).1, (has i below d member).hangs⟩
  · exact ⟨vertex, by rw [Hangs, ← eq]; exact .refl⟩

omit parts trunk in
/-- **An obstruction shows K5 or K3,3 as a minor.** -/
theorem Obstruction.minor (obstruction : H.Obstruction h stretch kind first) (trunk : H.Trunk k)
    (pos : 0 < h) (lt : h < k) : ∃ P part parent link,
    (P = complete 5 ∨ P = bipartite 3 3) ∧ H.Minor P part parent link :=
  have ⟨_, _, parts⟩ := obstruction.parts pos
  ⟨_, _, _, _, by unfold pattern; split <;> simp, parts.minor trunk pos lt⟩

end Leftright.Graph
