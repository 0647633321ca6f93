import Leftright.Phase2.PairsMerge
import Leftright.Phase2.PairsTrim
/-!
# The ledger: each edge is linked once, to one that is linked later

An edge gets its link when it leaves the stack, and the link refers to an edge that stays or that
leaves after it. So references form no cycle, and no two links speak of one edge. The links then
have a solution: read them from the last to the first.
-/
namespace Leftright.Phase2
variable {low : Nat → Nat} {RetA RetB : Nat → Prop} {r : Nat → Bool}
  {S A B : List Pair} {ls ns lsA lsB : List Link} {Q : Pair} {I : List Nat} {a₀ b₀ b h t : Nat}

/-- Each link refers to an edge that is linked later in the list, or is still `live`. -/
def Refers (live : Nat → Prop) : List Link → Prop
  | [] => True
  | l :: ls => (∀ c, l.ref = some c → c ∈ ls.map (·.edge) ∨ live c) ∧ Refers live ls

theorem Refers.append {live live' : Nat → Prop} (old : Refers live ls) (new : Refers live' ns)
    (step : ∀ c, live c → c ∈ ns.map (·.edge) ∨ live' c) : Refers live' (ls ++ ns) := by
  induction ls with
  | nil => exact new
  | cons l ls ih =>
    refine ⟨fun c k => ?_, ih old.2⟩
    simpa only [List.append_eq, List.map_append, List.mem_append, or_assoc]
      using (old.1 c k).imp_right (step c)

theorem Refers.mono {live live' : Nat → Prop} (old : Refers live ls) (sub : ∀ c, live c → live' c) :
    Refers live' ls := by simpa using old.append (ns := []) trivial fun c k => .inr (sub c k)

theorem Refers.of_live {live : Nat → Prop} (h : ∀ l ∈ ls, ∀ c, l.ref = some c → live c) :
    Refers live ls := by induction ls <;> grind [Refers]

/-- References lead forwards in the list, so the links have a solution. -/
theorem Refers.solvable (refers : Refers (fun _ => False) ls) (nodup : (ls.map (·.edge)).Nodup) :
    ∃ r, Obeys r ls := by
  suffices (∀ l ∈ ls, ∀ c, l.ref = some c → c ∈ ls.map (·.edge)) ∧ ∃ r, Obeys r ls from this.2
  induction ls with
  | nil => exact ⟨by simp, fun _ => true, by simp [Obeys]⟩
  | cons l ls ih =>
    obtain ⟨fresh, nodup⟩ := List.nodup_cons.1 nodup
    obtain ⟨inside, r, o⟩ := ih refers.2 nodup
    have first := refers.1
    refine ⟨by grind, fun b => if b = l.edge then l.ref.elim true r ^^ l.flip else r b,
      List.forall_mem_cons.2 ⟨?_, fun k m => ?_⟩⟩
    · cases eq : l.ref <;> simp <;> grind
    · have := o k m; have := inside k m
      cases eq : k.ref <;> simp [eq] at * <;> grind

/-- Each of the edges `Own` is on the stack or has a link, and only once. -/
structure Ledger (Own : Nat → Prop) (S : List Pair) (ls : List Link) : Prop where
  once : ∀ b, Own b → (ls.map (·.edge)).count b + (edges S).count b = 1
  never : ∀ b, ¬ Own b → (ls.map (·.edge)).count b + (edges S).count b = 0
  refers : Refers (· ∈ edges S) ls

/-- The edges of `S` are those of `S'` and those that `ns` links. -/
structure Retires (S : List Pair) (ns : List Link) (S' : List Pair) : Prop where
  count : ∀ b, (ns.map (·.edge)).count b + (edges S').count b = (edges S).count b
  refers : Refers (· ∈ edges S') ns

variable {Own OwnA OwnB : Nat → Prop} {S' : List Pair}

theorem Ledger.step (l : Ledger Own S ls) (s : Retires S ns S') : Ledger Own S' (ls ++ ns) := by
  refine ⟨fun b o => ?_, fun b o => ?_, l.refers.append s.refers fun b m => ?_⟩ <;>
    have := s.count b
  · have := l.once b o; simp only [List.map_append, List.count_append]; omega
  · have := l.never b o; simp only [List.map_append, List.count_append]; omega
  · simp only [← List.count_pos_iff] at *; omega

theorem Ledger.union (lB : Ledger OwnB B lsB) (lA : Ledger OwnA A lsA)
    (apart : ∀ b, OwnA b → ¬ OwnB b) (both : ∀ b, Own b ↔ OwnB b ∨ OwnA b) :
    Ledger Own (A ++ B) (lsB ++ lsA) := by
  refine ⟨fun b o => ?_, fun b o => ?_,
    lB.refers.append (lA.refers.mono (by simp +contextual)) (by simp +contextual)⟩
  all_goals
    have := lA.once b; have := lB.once b; have := lA.never b; have := lB.never b
    have := apart b; have := both b
    simp only [List.map_append, edges_append, List.count_append]
    by_cases OwnA b <;> by_cases OwnB b <;> simp_all <;> omega

theorem Ledger.nodup (l : Ledger Own S ls) : (ls.map (·.edge) ++ edges S).Nodup :=
  List.nodup_iff_count.2 fun b => by
    rw [List.count_append]
    by_cases o : Own b
    · exact Nat.le_of_eq (l.once b o)
    · have := l.never b o; omega

theorem Ledger.mem (l : Ledger Own S ls) : Own b ↔ b ∈ ls.map (·.edge) ++ edges S := by
  rw [← List.count_pos_iff, List.count_append]
  by_cases o : Own b
  · simp [o, l.once b o]
  · simp [o, l.never b o]

private theorem count_split (p q : Nat → Bool) (I : List Nat) (h : ∀ b, q b = !p b) :
    (I.filter q).count b + (I.filter p).count b = I.count b := by
  induction I <;> grind

/-- A merge links just the edges that it takes off the stack. -/
theorem Mergeable.retires (M : Mergeable low RetA RetB a₀ b₀ A B lsA lsB) :
    Retires (A ++ B) (mergeLinks low (low b₀) b₀ A) (merge low (low b₀) (low a₀) A B) := by
  refine ⟨fun b => ?_, .of_live ?_⟩
  · have one := count_split (b := b) (low b₀ < low ·) (low · ≤ low b₀) (edges A) (by grind)
    have two (t) :
        ((taken low t B).flatMap (·.L)).count b + ((taken low t B).flatMap (·.R)).count b +
        (edges (B.filter (!above low t ·.edges))).count b = (edges B).count b := by
      clear M
      induction B with
      | nil => rfl
      | cons Q B ih =>
        by_cases up : above low t Q.edges <;> by_cases above low t Q.R <;>
          simp [taken, Pair.turn, *] at ih ⊢ <;> omega
    have := two (low a₀)
    rw [M.edges_merge]
    simp only [mergeLinks, List.map_map, Function.comp_def, List.map_id', Pair.edges, merged,
      List.count_append, edges_append] at *
    omega
  · have := mem_edges.2 ⟨_, (M.sB.bottom _ M.retB).1, show b₀ ∈ _ by simp⟩
    simp only [mergeLinks, M.mem_edges_merge]; grind

theorem retire_ledger {ref flip} {live : Nat → Prop} (falls : Falls low I)
    (kept : ∀ b ∈ I.filter (low · < h), live b) (last : ∀ c, ref = some c → live c) :
    (retire low h ref flip I).map (·.edge) = I.filter (h ≤ low ·) ∧
      Refers live (retire low h ref flip I) := by
  induction I with
  | nil => simp [retire, Refers]
  | cons b I ih =>
    obtain ⟨le, falls⟩ := List.pairwise_cons.1 falls
    obtain ⟨same, refers⟩ := ih falls (by grind)
    by_cases lt : low b < h
    · simp [retire, lt, Refers]; grind
    · simp only [retire, lt, if_false, Refers, List.map_cons, same]
      exact ⟨by grind, by cases I <;> grind, refers⟩

/-- A trim links just the edges that it takes off the stack. -/
theorem Sorted.retires (s : Sorted low S) : Retires S (trimLinks low h S) (trim low h S) := by
  suffices ∀ live : Nat → Prop, (∀ b ∈ (edges S).filter (low · < h), live b) →
      (trimLinks low h S).map (·.edge) = (edges S).filter (h ≤ low ·) ∧
        Refers live (trimLinks low h S) by
    obtain ⟨same, refers⟩ := this (· ∈ edges (trim low h S)) (by simp [edges_trim])
    exact ⟨fun b => by rw [same, edges_trim, count_split]; grind, refers⟩
  induction S with
  | nil => simp [trimLinks, Refers]
  | cons Q S ih =>
    intro live kept
    simp only [edges_cons, List.filter_append, List.forall_mem_append] at kept
    obtain ⟨same, refers⟩ := ih (s.sublist (by simp)) live kept.2
    have l := retire_ledger (ref := anchor low h Q.R) (flip := true) (s.each Q (by simp)).1
      kept.1.1 fun c k => kept.1.2 c (anchor_mem k)
    have r := retire_ledger (ref := anchor low h Q.L) (flip := (anchor low h Q.L).isSome)
      (s.each Q (by simp)).2.1 kept.1.2 fun c k => kept.1.1 c (anchor_mem k)
    refine ⟨?_, (l.2.append r.2 fun _ => .inr).append refers fun _ => .inr⟩
    unfold trimLinks at *
    simp only [List.flatMap_cons, List.map_append, same, Pair.links, l.1, r.1, edges_cons,
      List.filter_append]

end Leftright.Phase2
