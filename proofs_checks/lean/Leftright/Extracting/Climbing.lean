import Leftright.Extracting.Held
import Leftright.Kuratowski.Routes
import Leftright.Running.Arrays
/-!
# `_depth` and `_climb`

Both follow `parent` from the far end of a link. `_climb` writes the edges that it passes, forwards
or backwards from the link's place.
-/
namespace Leftright.Extracting
open Py
variable {H : Graph} {C : Reference.Culprit} {M : Reference.Minor} {parent : Nat → Option Nat}
  {dart : Nat → Nat} {a : Vec} {p q x : Int} {d r : Nat} {l one two : List Nat}

/-- The list stands in the array from position `p` on. -/
def Stands (a : Vec) : Int → List Nat → Prop
  | _, [] => True
  | p, x :: l => rd a p = x ∧ Stands a (p + 1) l

theorem Stands.append_iff :
    Stands a p (one ++ two) ↔ Stands a p one ∧ Stands a (p + one.length) two := by
  induction one generalizing p with
  | nil => simp [Stands]
  | cons x one ih => simp [Stands, ih, and_assoc, Int.add_assoc, Int.add_comm 1]

theorem Stands.get (stands : Stands a p l) {i : Nat} (lt : i < l.length) :
    rd a (p + i) = l[i]! := by
  induction l generalizing p i with
  | nil => cases lt
  | cons x l ih =>
    rcases i with _ | i
    · simpa using stands.1
    · simpa [Int.add_assoc, Int.add_comm 1] using ih stands.2 (Nat.lt_of_succ_lt_succ lt)

theorem Stands.wr (stands : Stands a p l) (ok : (0 ≤ q ∧ q < len a) ∧ Fits32 x)
    (outside : q < p ∨ p + l.length ≤ q) : Stands (wr a q x) p l := by
  induction l generalizing p with
  | nil => trivial
  | cons y l ih =>
    rw [List.length_cons] at outside
    exact ⟨by rw [rd_wr _ _ _ _ ok.1 ok.2, if_neg (by omega), stands.1], ih stands.2 (by omega)⟩

/-- The array, after the list is written at `p + step`, `p + 2 step`, … -/
def written (step : Int) (a : Vec) (p : Int) : List Nat → Vec
  | [] => a
  | x :: l => written step (wr a (p + step) x) (p + step) l

@[simp] theorem len_written {step} : len (written step a p l) = len a := by
  induction l generalizing a p <;> simp [written, *]

theorem Stands.forwards (stands : Stands a 0 one) (here : p + 1 = one.length)
    (room : one.length + l.length ≤ len a) (small : ∀ x ∈ l, x < 2 ^ 28) :
    Stands (written 1 a p l) 0 (one ++ l) := by
  induction l generalizing a p one with
  | nil => simpa [written]
  | cons x l ih =>
    obtain ⟨_, small⟩ := List.forall_mem_cons.1 small
    rw [List.length_cons] at room
    have ok : (0 ≤ p + 1 ∧ p + 1 < len a) ∧ Fits32 x := by unfold Fits32; omega
    rw [List.append_cons]
    refine ih (append_iff.2 ⟨stands.wr ok (by omega), ?_, trivial⟩) (by simp; omega)
      (by simp; omega) small
    rw [rd_wr _ _ _ _ ok.1 ok.2, if_pos (by omega)]

theorem Stands.backwards (before : Stands a 0 one) (after : Stands a p two)
    (here : p = one.length + l.length) (room : p ≤ len a) (small : ∀ x ∈ l, x < 2 ^ 28) :
    Stands (written (-1) a p l) 0 (one ++ l.reverse ++ two) := by
  induction l generalizing a p two with
  | nil => simpa [written, append_iff, before, here] using after
  | cons x l ih =>
    obtain ⟨_, small⟩ := List.forall_mem_cons.1 small
    rw [List.length_cons] at here
    have ok : (0 ≤ p + -1 ∧ p + -1 < len a) ∧ Fits32 x := by unfold Fits32; omega
    simpa [written] using ih (two := x :: two) (p := p + -1) (before.wr ok (by omega))
      ⟨by rw [rd_wr _ _ _ _ ok.1 ok.2, if_pos rfl],
        by rw [show p + -1 + 1 = p by omega]; exact after.wr ok (by omega)⟩
      (by omega) (by simp; omega) small

/-- What both functions read. -/
structure Reads (C : Reference.Culprit) (M : Reference.Minor) (H : Graph)
    (parent : Nat → Option Nat) (dart : Nat → Nat) : Prop where
  ends : ∀ d : Nat, H.Dart d → load C.ends d = pure (H.tail d : Int)
  parents : Agrees M.parent H.n H.n fun x => code (parent x)
  input : ∀ d : Nat, H.Dart d → C.input_dart d = pure (dart d : Int)
  small : ∀ d, H.Dart d → dart d < 2 ^ 29

theorem Reads.next (reads : Reads C M H parent dart) (inside : H.Dart d) :
    load C.ends (xor1 d) = pure (H.head d : Int) ∧
      load M.parent (H.head d) = pure (code (parent (H.head d))) :=
  ⟨xor1_natCast d ▸ reads.ends _ (twin_lt inside), reads.parents.get _ (Graph.head_lt inside)⟩

theorem depth_spec (reads : Reads C M H parent dart) (inside : H.Dart d)
    (rises : H.Rises parent (H.head d) l r) (short : l.length < 2 ^ 30) :
    Reference._depth C M d = pure ((l.length : Int), (l.length : Int) + 1) := by
  apply Ensures.eq
  simp only [Reference._depth, ensures_bind]
  apply ensures_while (fun k s => ∃ (d i : Nat) (rest : List Nat),
    s = ((i : Int), (d : Int), (i : Int)) ∧
    H.Dart d ∧ H.Rises parent (H.head d) rest r ∧ rest.length = k ∧ i + k = l.length)
    l.length (by omega) ⟨d, 0, l, rfl, inside, rises, rfl, by omega⟩
  rintro _ _ ⟨d, i, rest, rfl, inside, rises, rfl, sum⟩
  obtain ⟨far, up⟩ := reads.next inside
  rcases rest with _ | ⟨e, rest⟩
  · exec [far, up, (Graph.Rises.nil_iff.1 rises).1, code_none]
    rw [← sum]; rfl
  obtain ⟨-, next, inside, rises⟩ := Graph.Rises.cons_iff.1 rises
  rw [List.length_cons] at sum
  exec [far, up, next, code_some, show ¬ (e : Int) = -1 by omega]
  exact ⟨_, Nat.lt_succ_self _, e, i + 1, rest, rfl, inside, rises, rfl, by omega⟩

theorem climb_spec {step : Int} (reads : Reads C M H parent dart) (inside : H.Dart d)
    (rises : H.Rises parent (H.head d) l r) (short : len a < 2 ^ 30)
    (room : 0 ≤ p ∧ p < len a ∧ (step = 1 ∧ p + l.length < len a ∨ step = -1 ∧ l.length ≤ p)) :
    Gives (Reference._climb C M d a p step) fun result => ∃ c, H.Dart c ∧ H.tail c = r ∧
      result = ((dart c : Int), written step a p (l.map (dart · / 2)), (l.length : Int) + 1) := by
  simp only [Reference._climb, Gives, ensures_bind]
  apply ensures_while (fun k s => ∃ (b : Vec) (d i : Nat) (q : Int) (rest : List Nat),
    s = (b, (i : Int), (d : Int), q) ∧ H.Dart d ∧ H.Rises parent (H.head d) rest r ∧
    rest.length = k ∧ (i + k = l.length ∧ len b = len a ∧
      (step = 1 ∧ q = p + i ∨ step = -1 ∧ q = p - i)) ∧
    written step b q (rest.map (dart · / 2)) = written step a p (l.map (dart · / 2)))
    l.length (by omega) ⟨a, d, 0, p, l, rfl, inside, rises, rfl, by omega, rfl⟩
  rintro _ _ ⟨b, d, i, q, rest, rfl, inside, rises, rfl, sum, same⟩
  obtain ⟨far, up⟩ := reads.next inside
  rcases rest with _ | ⟨e, rest⟩
  · obtain ⟨top, root⟩ := Graph.Rises.nil_iff.1 rises
    exec [far, up, top, code_none]
    exec [xor1_natCast, reads.input _ (twin_lt inside)]
    exact ⟨_, twin_lt inside, root, by rw [← same, ← sum.1]; rfl⟩
  obtain ⟨-, next, inside, rises⟩ := Graph.Rises.cons_iff.1 rises
  have := reads.small e inside
  rw [List.length_cons] at sum
  exec [far, up, next, code_some, show ¬ (e : Int) = -1 by omega, reads.input e inside]
  exact ⟨_, Nat.lt_succ_self _, _, e, i + 1, _, rest, rfl, inside, rises, rfl,
    by rw [len_wr]; omega, same⟩

end Leftright.Extracting
