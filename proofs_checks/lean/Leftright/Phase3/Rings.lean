import Leftright.Phase1.Lists
import Leftright.Reference
import Leftright.Running.Agrees
/-!
# Rings that are sorted by a key

Each node has a vertex and a key, and the key 0 is the marker's. `nx` takes a node to the one with
the next key at its vertex, among those that are `In`. No list is needed to say so.
-/
namespace Leftright.Phase3
open Py Phase1

/-- `after` and `before` hold the links `nx` and `pv` of sorted rings of the nodes that are `In`. -/
structure Ring (N : Nat) (vtx key : Nat → Nat) (In : Nat → Prop) (after before : Vec)
    (nx pv : Nat → Nat) : Prop where
  small : N < 2 ^ 31
  apart : ∀ x y, x < N → y < N → vtx x = vtx y → key x = key y → x = y
  forwards : Agrees after N N fun x => nx x
  backwards : Agrees before N N fun x => pv x
  next : ∀ x, In x → x < N ∧ In (nx x) ∧ pv (nx x) = x ∧ vtx (nx x) = vtx x ∧
    (key (nx x) = 0 ∨ key x < key (nx x))
  previous : ∀ x, In x → In (pv x) ∧ nx (pv x) = x
  gap : ∀ x z, In x → In z → vtx z = vtx x → key x < key z → key (nx x) ≠ 0 ∧ key (nx x) ≤ key z

variable {N : Nat} {vtx key nx pv : Nat → Nat} {In : Nat → Prop} {after before : Vec}
  {markers : Int} {p x : Nat}

/-- `run` puts `x` into its ring. -/
def Inserts (N : Nat) (vtx key : Nat → Nat) (In : Nat → Prop) (x : Nat)
    (run : M (Vec × Vec)) : Prop :=
  ∃ after before nx pv, run = pure (after, before) ∧
    Ring N vtx key (fun z => In z ∨ z = x) after before nx pv

/-- A node may follow `p` if its key lies between that of `p` and all greater ones. -/
theorem Ring.link (R : Ring N vtx key In after before nx pv) (inside : In p) (new : ¬ In x)
    (here : x < N ∧ vtx x = vtx p ∧ key p < key x)
    (later : ∀ z, In z → vtx z = vtx p → key p < key z → key x < key z) :
    Inserts N vtx key In x (Reference._Rings._link ⟨markers, after, before⟩ p x (nx p)) := by
  have np := R.next p inside
  have nn := R.next _ np.2.1
  have := R.small; have := R.forwards.length; have := R.backwards.length
  unfold Inserts
  exec [Reference._Rings._link]
  refine ⟨_, _, put (put nx p x) x (nx p), put (put pv x p) (nx p) x, rfl, R.small, R.apart,
    (R.forwards.set (k' := N) (g := fun j => (put nx p x j : Nat)) (by omega) (by simp [put])
      (by simp +contextual [put])).set (by omega) (by simp [put]) (by simp +contextual [put]),
    (R.backwards.set (k' := N) (g := fun j => (put pv x p j : Nat)) (by omega) (by simp [put])
      (by simp +contextual [put])).set (by omega) (by simp [put]) (by simp +contextual [put]),
    fun y => ?_, fun y => ?_, fun y z => ?_⟩
  · have := R.next y; have := later (nx p); clear later; grind -mbtc (splits := 20)
  · have := R.previous y; clear later; grind -mbtc (splits := 20)
  rintro (hy | rfl) (hz | rfl) same less
  · have := R.gap y z hy hz same less; have := later z hz; clear later; grind -mbtc
  · have := R.gap y p hy inside; have := later y hy; have := R.apart y p (R.next y hy).1 np.1
    clear later; grind -mbtc
  · have := R.gap p z inside hz; clear later; grind -mbtc
  · omega

theorem Ring.insert_after (R : Ring N vtx key In after before nx pv) (inside : In p) (new : ¬ In x)
    (here : x < N ∧ vtx x = vtx p ∧ key p < key x)
    (later : ∀ z, In z → vtx z = vtx p → key p < key z → key x < key z) :
    Inserts N vtx key In x (Reference._Rings.insert_after ⟨markers, after, before⟩ p x) := by
  obtain ⟨a, b, nx', pv', eq, R'⟩ := R.link (markers := markers) inside new here later
  exact ⟨a, b, nx', pv',
    by exec [Reference._Rings.insert_after, R.forwards.get p (R.next p inside).1, eq], R'⟩

theorem Ring.insert_before (R : Ring N vtx key In after before nx pv) (inside : In p) (new : ¬ In x)
    (here : x < N ∧ vtx x = vtx p ∧ (key p = 0 ∨ key x < key p))
    (sooner : ∀ z, In z → vtx z = vtx p → key p = 0 ∨ key z < key p → key z < key x) :
    Inserts N vtx key In x (Reference._Rings.insert_before ⟨markers, after, before⟩ p x) := by
  obtain ⟨inside', back⟩ := R.previous p inside
  obtain ⟨-, -, -, same, less⟩ := R.next _ inside'
  rw [back] at same less
  obtain ⟨a, b, nx', pv', eq, R'⟩ := R.link (markers := markers) inside' new
    ⟨here.1, by omega, sooner _ inside' same.symm less⟩ fun z hz v k => by
      have := back ▸ R.gap _ z inside' hz v k; omega
  rw [back] at eq
  exact ⟨a, b, nx', pv',
    by exec [Reference._Rings.insert_before, R.backwards.get p (R.next p inside).1, eq], R'⟩

end Leftright.Phase3
