import Leftright.Basics.Count
import Leftright.Phase2.Ledger
import Leftright.Reference
import Leftright.Running.Agrees
/-!
# How `ref` and `side` hold the links

The two arrays are read as a bag of links, one for each edge that the search has finished. An
interval is in the bag as its `chain`, in which each edge refers to the next lower one. A step of
the search names the links that it changes and leaves the `rest` alone, so no proof has to say that
two intervals share no edge. The tactic `pieces` brings the links in question to the front.
-/
namespace Leftright.Phase2
open Py
open Reference (Interval)
variable {m b : Nat} {I J : List Nat} {Q : Pair} {A T : List Pair} {L L' rest : List Link}
  {ref side : Vec} {t t' : Option Nat} {f f' : Bool}

/-! ## Chains -/

/-- Each edge is linked to the next. The last has the reference `t` and the flip `f`. -/
def chain (t : Option Nat) (f : Bool) : List Nat → List Link
  | [] => []
  | b :: I => ⟨b, I.head?.or t, I.isEmpty && f⟩ :: chain t f I

/-- The links of an interval that is still on the stack: its lowest edge refers to nothing. -/
abbrev live := chain none false

/-- The links of all the intervals of a stack. -/
def chains (T : List Pair) : List Link := T.flatMap fun Q => live Q.L ++ live Q.R

@[simp] theorem chain_nil : chain t f [] = [] := rfl
@[simp] theorem chains_nil : chains [] = [] := rfl
@[simp] theorem chains_cons : chains (Q :: T) = live Q.L ++ live Q.R ++ chains T := rfl
@[simp] theorem chains_append : chains (A ++ T) = chains A ++ chains T := List.flatMap_append

@[simp] theorem chain_edges : (chain t f I).map (·.edge) = I := by
  induction I <;> simp_all [chain]

@[simp] theorem chains_edges : (chains T).map (·.edge) = edges T := by induction T <;> simp_all

theorem chain_length : (chain t f I).length = I.length := by
  rw [← List.length_map (·.edge), chain_edges]

theorem chain_append :
    chain t f (I ++ J) = chain (J.head?.or t) (J.isEmpty && f) I ++ chain t f J := by
  induction I with
  | nil => rfl
  | cons b I ih => cases I <;> simp_all [chain]

/-- No pair is empty, so there are no more pairs than edges. -/
theorem Sorted.length {low} (s : Sorted low T) : T.length ≤ (chains T).length := by
  rw [← List.length_map (as := chains T) (·.edge), chains_edges]
  induction T with
  | nil => exact Nat.le_refl _
  | cons Q T ih =>
    have := ih (s.sublist (by simp)); have := List.length_pos_iff.2 (s.each Q (by simp)).2.2
    simp [Pair.edges] at *; omega

theorem Retires.length (r : Retires A L T) : L.length + (chains T).length = (chains A).length := by
  have : (L.map (·.edge) ++ (chains T).map (·.edge)).Perm ((chains A).map (·.edge)) :=
    List.perm_iff_count.2 fun b => by simp only [chains_edges, List.count_append, r.count]
  simpa only [List.length_append, List.length_map] using this.length_eq

/-- Prove that two lists of links, made of the same pieces, are permutations of each other. -/
macro "pieces" : tactic => `(tactic| (
  refine List.perm_iff_count.2 fun _ => ?_
  (simp only [chains_cons, chains_append, chains_nil, chain_nil, live, List.count_append,
    List.count_nil]) <;> omega))

/-! ## The table -/

/-- `ref` and `side` hold the links `L`, and for all other edges what they held at first. -/
structure Table (m : Nat) (ref side : Vec) (L : List Link) : Prop where
  size : len ref = m ∧ len side = m ∧ m < 2 ^ 28
  nodup : (L.map (·.edge)).Nodup
  each : ∀ l ∈ L,
    l.edge < m ∧ rd ref l.edge = code l.ref ∧ rd side l.edge = if l.flip then -1 else 1
  others : ∀ b, b < m → b ∉ L.map (·.edge) → rd ref b = -1 ∧ rd side b = 1

theorem Table.perm (h : Table m ref side L) (p : L.Perm L') : Table m ref side L' :=
  ⟨h.size, (p.map _).nodup_iff.1 h.nodup, fun l k => h.each l (p.mem_iff.2 k),
    fun b lt k => h.others b lt (mt (p.map _).mem_iff.1 k)⟩

theorem Table.lt (h : Table m ref side L) (k : b ∈ L.map (·.edge)) : b < m :=
  have ⟨l, k, eq⟩ := List.mem_map.1 k; eq ▸ (h.each l k).1

theorem Table.length (h : Table m ref side L) : L.length ≤ m := by
  simpa using Nat.le_trans
    (length_le_count (P := fun _ => True) h.nodup fun _ k => ⟨h.lt k, trivial⟩) count_le

/-- An untouched edge is already an interval of its own. -/
theorem Table.fresh (h : Table m ref side L) (lt : b < m) (new : b ∉ L.map (·.edge)) :
    Table m ref side (live [b] ++ L) :=
  ⟨h.size, List.nodup_cons.2 ⟨new, h.nodup⟩,
    List.forall_mem_cons.2 ⟨⟨lt, h.others b lt new⟩, h.each⟩,
    fun c lt k => h.others c lt fun m => k (List.mem_cons_of_mem _ m)⟩

/-- The search only ever writes to the last edge of a chain. -/
private theorem Table.set {ref' side' : Vec} (h : Table m ref side (chain t f I ++ L))
    (last : I.getLast? = some b) (lens : len ref' = len ref ∧ len side' = len side)
    (here : rd ref' b = code t' ∧ rd side' b = if f' then -1 else 1)
    (elsewhere : ∀ c : Nat, c ≠ b → rd ref' c = rd ref c ∧ rd side' c = rd side c) :
    Table m ref' side' (chain t' f' I ++ L) := by
  obtain ⟨I, rfl⟩ := List.getLast?_eq_some_iff.1 last
  have p t f : (chain t f (I ++ [b]) ++ L).Perm (⟨b, t, f⟩ :: (chain (some b) false I ++ L)) := by
    simp [chain_append, chain]
  obtain ⟨size, nodup, each, others⟩ := h.perm (p t f)
  obtain ⟨⟨lt, -⟩, each⟩ := List.forall_mem_cons.1 each
  refine Table.perm (L := ⟨b, t', f'⟩ :: (chain (some b) false I ++ L))
    ⟨by omega, nodup, List.forall_mem_cons.2 ⟨⟨lt, here⟩, fun l k => ?_⟩, fun c lt k => ?_⟩
    (p t' f').symm
  · obtain ⟨a, b⟩ := elsewhere l.edge fun eq =>
      (List.nodup_cons.1 nodup).1 (List.mem_map.2 ⟨l, k, eq⟩)
    rw [a, b]; exact each l k
  · obtain ⟨a, b⟩ := elsewhere c fun eq => k (by simp [eq])
    rw [a, b]; exact others c lt k

theorem Table.last (h : Table m ref side (chain t f I ++ L)) (last : I.getLast? = some b) :
    b < m ∧ rd ref b = code t ∧ rd side b = if f then -1 else 1 := by
  obtain ⟨I, rfl⟩ := List.getLast?_eq_some_iff.1 last
  exact h.each ⟨b, t, f⟩ (by simp [chain_append, chain])

theorem Table.set_ref (h : Table m ref side (chain t f I ++ L)) (last : I.getLast? = some b)
    (t') (fits : Fits32 (code t')) : Table m (wr ref b (code t')) side (chain t' f I ++ L) := by
  have := h.last last; have := h.size
  have eq j := rd_wr ref b (code t') j (by omega) fits
  exact h.set last (by simp) (by simp [*]) fun c ne => by simp [eq]; omega

theorem Table.set_side (h : Table m ref side (chain t f I ++ L)) (last : I.getLast? = some b) :
    Table m ref (wr side b (-1)) (chain t true I ++ L) := by
  have := h.last last; have := h.size
  have eq j := rd_wr side b (-1) j (by omega) (by decide)
  exact h.set last (by simp) (by simp [*]) fun c ne => by simp [eq]; omega

/-! ## Intervals -/

/-- The object that stands for the list: it names the first and the last edge. -/
def interval (I : List Nat) : Interval := ⟨code I.head?, code I.getLast?⟩

theorem is_empty_eq : (interval I).is_empty = pure (decide (I = [])) := by
  simp [Interval.is_empty, interval]

theorem set_eq {a : Interval} {x y} : a.set x y = pure ⟨x, y⟩ := rfl

theorem interval_high : (interval (b :: I)).high = b := rfl

theorem interval_low (last : I.getLast? = some b) : (interval I).low = b := by
  simp [interval, last]

theorem exists_last (ne : I ≠ []) : ∃ b, I.getLast? = some b :=
  ⟨_, List.getLast?_eq_some_getLast ne⟩

theorem fits_of_lt (lt : ∀ b ∈ I, b < m) (small : m < 2 ^ 28) :
    Fits32 (interval I).high ∧ Fits32 (interval I).low := by
  have (o : Option Nat) (h : ∀ b, o = some b → b ∈ I) : Fits32 (code o) := by
    rcases o with _ | b
    · decide
    · have := lt b (h b rfl); simp [Fits32]; omega
  exact ⟨this _ fun _ => List.mem_of_head?, this _ fun _ => List.mem_of_getLast?⟩

/-- `extend` appends one list to the other. -/
theorem extend_spec (h : Table m ref side (live I ++ live J ++ rest)) :
    ∃ ref', (interval I).extend (interval J) ref = pure (interval (I ++ J), ref') ∧
      Table m ref' side (live (I ++ J) ++ rest) := by
  rcases J with _ | ⟨c, J⟩
  · exact ⟨ref, by simp [Interval.extend, is_empty_eq], by simpa using h⟩
  by_cases nil : I = []
  · subst nil
    exact ⟨ref, by simp only [Interval.extend, is_empty_eq]; rfl, by simpa using h⟩
  obtain ⟨b, last⟩ := exists_last nil
  have := h.size
  have := h.lt (b := c) (by simp)
  rw [List.append_assoc] at h
  have := (h.last last).1
  refine ⟨_, ?_, by simpa [chain_append] using h.set_ref last (some c) (by simp [Fits32]; omega)⟩
  exec [Interval.extend, is_empty_eq, nil, interval_low last, interval_high]
  cases I <;> simp_all [interval, List.getLast?_cons, List.getLast?_append]

end Leftright.Phase2
