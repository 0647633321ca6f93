import Leftright.Phase3.Lanes
import Leftright.Reference
import Leftright.Running.Agrees
import Leftright.Running.Rows
/-!
# Where an `Embedding` keeps each dart

The row of a vertex starts after the darts of all lesser vertices, and a dart stands in its row at
its index. Both are counts, so each dart's position is known before anything is written. A loop
that fills the array need only put each dart there: no two darts have the same position.
-/
namespace Leftright.Phase3
open Py
variable {G H : Graph} {vertex ι σ : Nat → Nat} {R : Nat → Nat → Prop} {E : Reference.Embedding}

/-- Where the row of the input vertex `x` starts. -/
noncomputable def rowStart (H : Graph) (vertex : Nat → Nat) (x : Nat) : Nat :=
  count (2 * H.m) fun a => vertex (H.tail a) < x

/-- `E` lists the darts of each vertex of `H` in the order `R`, under their names in the input. -/
structure Laid (H : Graph) (R : Nat → Nat → Prop) (vertex ι : Nat → Nat)
    (E : Reference.Embedding) : Prop where
  first : Agrees E.first (H.n + 1) (H.n + 1) fun x => rowStart H vertex x
  size : len E.darts = 2 * H.m
  darts : ∀ a, H.Dart a →
    rd E.darts (rowStart H vertex (vertex (H.tail a)) + index H R a : Nat) = ι a

theorem rowStart_succ {u} (apart : ∀ v, v < H.n → vertex v = vertex u → v = u) :
    rowStart H vertex (vertex u + 1) = rowStart H vertex (vertex u) + degree H u := by
  rw [rowStart, count_split _ _ fun a => vertex (H.tail a) < vertex u]
  congr 1 <;> refine count_congr fun a lt => ?_
  · omega
  · exact ⟨fun k => apart _ (H.tail_lt a lt) (by omega), fun k => by rw [k]; omega⟩

theorem rowStart_le (x) : rowStart H vertex x ≤ 2 * H.m := count_le

/-- Different darts have different positions, all inside the array. -/
theorem position (o : H.OrdersDarts R)
    (apart : ∀ u v, u < H.n → v < H.n → vertex v = vertex u → v = u) {a} (ha : H.Dart a) :
    rowStart H vertex (vertex (H.tail a)) + index H R a < 2 * H.m ∧
    ∀ b, H.Dart b → rowStart H vertex (vertex (H.tail b)) + index H R b =
      rowStart H vertex (vertex (H.tail a)) + index H R a → b = a := by
  have below {a} (ha : H.Dart a) {x} (lt : vertex (H.tail a) < x) :
      rowStart H vertex (vertex (H.tail a)) + index H R a < rowStart H vertex x := by
    have := rowStart_succ (apart _ · (H.tail_lt a ha)); have := index_lt o ha
    have : rowStart H vertex (vertex (H.tail a) + 1) ≤ rowStart H vertex x := count_mono (by omega)
    omega
  refine ⟨Nat.lt_of_lt_of_le (below ha (Nat.lt_succ_self _)) (rowStart_le _), fun b hb eq => ?_⟩
  have same := apart _ _ (H.tail_lt a ha) (H.tail_lt b hb) (by
    have := @below a ha (vertex (H.tail b)); have := @below b hb (vertex (H.tail a)); omega)
  exact index_inj o hb ha same (by rw [same] at eq; omega)

theorem Reduces.apart (F : Reduces G H vertex ι) (u v) (lu : u < H.n) (lv : v < H.n)
    (eq : vertex v = vertex u) : v = u := by
  obtain ⟨number, inverse⟩ := F.number
  rw [← (inverse v lv).2.1, eq, (inverse u lu).2.1]

/-- Arrays laid out in the order `R` give the rotation that goes round in that order. -/
theorem Laid.givenBy (L : Laid G R id id E) (C : Cyclic G R σ) :
    G.RotationIsGivenBy σ E.first E.darts := by
  have first (x : Nat) (le : x ≤ G.n) := L.first.same x (Nat.lt_succ_of_le le)
  have step (v : Nat) (lt : v < G.n) : rd E.first (v + 1) = rd E.first v + degree G v := by
    rw [← Int.natCast_succ, first _ lt, first v (by omega), ← Int.natCast_add]
    exact congrArg _ (rowStart_succ (vertex := id) fun _ _ => id)
  have item {d} (hd : G.Dart d) : rd E.darts (rd E.first (G.tail d) + index G R d) = d := by
    rw [first _ (Nat.le_of_lt (G.tail_lt d hd))]; exact L.darts d hd
  have offsets : Offsets G.n E.first (len E.darts) :=
    ⟨L.first.length, (first 0 (by omega)).trans (congrArg _ (count_eq_zero.2 (by omega))),
      by rw [first _ (Nat.le_refl _), L.size]; exact congrArg Nat.cast (count_all G.tail_lt),
      fun i l u => by
        obtain ⟨i, rfl⟩ := Int.eq_ofNat_of_zero_le l
        have := step i (by omega); omega⟩
  obtain ⟨rows, hold, size⟩ := offsets.exists_rows fun p l u => by
    obtain ⟨v, lt, _, _⟩ := offsets.exists_row (by omega) l u
    obtain ⟨d, hd, rfl, eq⟩ := index_onto C.order (v := v) (j := (p - rd E.first v).toNat)
      (by have := step v (by omega); omega)
    rw [show p = rd E.first (G.tail d) + index G R d by omega, item hd]; omega
  refine ⟨rows, hold, size, fun v lt => ?_⟩
  have length : rows[v]!.length = degree G v := by
    have := hold.next (size ▸ lt); have := step v lt; omega
  have entry j (u : j < rows[v]!.length) := hold.entry (size ▸ lt) u
  generalize rows[v]! = row at *
  have at' {d} (hd : G.Dart d) (t : G.tail d = v) :
      index G R d < row.length ∧ row[index G R d]! = d := by
    have lt := length ▸ t ▸ index_lt C.order hd
    exact ⟨lt, Int.natCast_inj.1 ((entry _ lt).symm.trans (t ▸ item hd))⟩
  have each j (u : j < row.length) : G.Dart row[j]! ∧ G.tail row[j]! = v ∧
      index G R row[j]! = j := by
    obtain ⟨d, hd, t, rfl⟩ := index_onto C.order (length ▸ u)
    rw [(at' hd t).2]; exact ⟨hd, t, rfl⟩
  refine ⟨List.pairwise_iff_getElem.2 fun i j a b less eq => ?_,
    fun d => ⟨fun k => ?_, fun ⟨hd, t⟩ => ?_⟩, fun i u => ?_⟩
  · have one := (each i a).2.2; have two := (each j b).2.2
    rw [getElem!_pos row _ ‹_›] at one two; rw [eq] at one; omega
  · obtain ⟨j, u, rfl⟩ := List.getElem_of_mem k
    exact getElem!_pos row j u ▸ (each j u).imp_right And.left
  · obtain ⟨u, eq⟩ := at' hd t
    rw [← eq, getElem!_pos row _ u]; exact List.getElem_mem u
  obtain ⟨hd, t, eq⟩ := each i u
  obtain ⟨hs, ts, next⟩ := C.next _ hd
  rw [eq, t, ← length] at next
  rw [← (at' hs (ts.trans t)).2]
  obtain ⟨eq, lt⟩ | ⟨eq, last⟩ := next
  · rw [eq, Nat.mod_eq_of_lt lt]
  · rw [eq, last, Nat.mod_self]

end Leftright.Phase3
