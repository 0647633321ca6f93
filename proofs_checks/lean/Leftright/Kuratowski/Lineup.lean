import Leftright.Kuratowski.Apex
/-!
# If the legs are sorted, one contraction fewer is planar

Start the walk at its first leg r. Then the legs are lined up as `Closing.lean` needs them.
-/
namespace Leftright.Graph
open Genus
variable {G H : Graph} {σ τ f pos : Nat → Nat} {h k t top a b c d : Nat} {one two walk : List Nat}

/-- From `a`, the map `f` passes the darts of the list and comes to `b`. -/
def Traces (f : Nat → Nat) : (a : Nat) → List Nat → (b : Nat) → Prop
  | a, [], b => a = b
  | a, d :: rest, b => d = a ∧ Traces f (f d) rest b

theorem Traces.append_iff :
    Traces f a (one ++ two) c ↔ ∃ b, Traces f a one b ∧ Traces f b two c := by
  induction one generalizing a with
  | nil => simp [Traces]
  | cons d one ih => simp only [List.cons_append, Traces, ih]; grind

/-- From its start to the first leg, and from each leg to the next, a face skirts F. -/
theorem Traces.skirts (traces : Traces (H.follow h σ) a walk b)
    (inside : ∀ d ∈ walk, H.Dart d ∧ h < H.tail d) :
    (∀ d, (walk.filter (H.Leg h ·))[0]? = some d → H.Skirts h σ a d) ∧
    ∀ i c d, (walk.filter (H.Leg h ·))[i]? = some c → (walk.filter (H.Leg h ·))[i + 1]? = some d →
      H.Skirts h σ (σ c) d := by
  induction walk generalizing a with
  | nil => simp
  | cons x rest ih =>
    obtain ⟨rfl, traces⟩ := traces
    obtain ⟨first, later⟩ := ih traces fun d member => inside d (.tail _ member)
    have ⟨dart, above⟩ := inside x (.head _)
    by_cases leg : H.Leg h x
    · rw [follow, back, if_pos leg] at first
      rw [List.filter_cons_of_pos (by simpa using leg)]
      exact ⟨fun d e => Option.some.inj e ▸ .refl, fun
        | 0, c, d, p, q => Option.some.inj p ▸ first d q
        | i + 1, c, d, p, q => later i c d p q⟩
    · rw [follow, back, if_neg leg] at first
      rw [List.filter_cons_of_neg (by simpa using leg)]
      exact ⟨fun d e => Reach.head ⟨⟨dart, above, Nat.lt_of_not_le leg⟩, rfl⟩ (first d e), later⟩

theorem Trunk.stump (trunk : H.Trunk k) (lt : t + 1 < k) : (H.contract t).Stump t := by
  have small : t < H.n := by have := trunk.lt; omega
  have path {d} (below : d < 2 * k) : H.tail d = (d + 1) / 2 := by
    have := trunk.path (d / 2) (by omega)
    obtain e | e : 2 * (d / 2) = d ∨ 2 * (d / 2) + 1 = d := by omega
    all_goals rw [e] at this; omega
  refine ⟨show t < H.m by have := trunk.le; omega, fun d => ?_, fun d _ => ?_, ?_, fun d hd _ => ?_⟩
  all_goals simp only [head, contract_tail small]
  · omega
  · have := @path d; omega
  · have := @path (2 * t + 1); omega
  · by_cases below : d < 2 * k
    · have := twin_div d; have := twin_ne d; have := path below; have := @path (twin d); omega
    · have := trunk.above d hd (by omega); unfold head at this; omega

/-- A face that passes all legs, those to r first, lines them up in the contraction below. -/
theorem Traces.lineup (traces : Traces (H.follow (t + 1) σ) a walk b) (small : t < H.n)
    (inside : ∀ d ∈ walk, H.Dart d ∧ t + 1 < H.tail d) (nodup : walk.Nodup)
    (all : ∀ d, H.Leaves (t + 1) d → d ∈ walk)
    (sorted : (H.marks (t + 1) walk).Pairwise fun x y => y = true → x = true) :
    ∃ pos top, (H.contract t).Lineup (t + 1) σ pos top := by
  have skirts := (traces.skirts inside).2
  replace nodup := nodup.filter (H.Leg (t + 1) ·)
  replace sorted := List.pairwise_iff_getElem.1 (List.pairwise_map.1 sorted)
  have member {d} : (H.contract t).Leaves (t + 1) d ↔ d ∈ walk.filter (H.Leg (t + 1) ·) := by
    rw [leaves_contract (Nat.le_succ t) small, List.mem_filter, decide_eq_true_eq]
    exact ⟨fun l => ⟨all d l, l.2.2⟩, fun ⟨m, leg⟩ => ⟨(inside d m).1, (inside d m).2, leg⟩⟩
  generalize walk.filter (H.Leg (t + 1) ·) = legs at skirts nodup sorted member
  have lt {d} (hd) : legs.idxOf d < legs.length := List.idxOf_lt_length_of_mem (member.1 hd)
  have get {d} (hd) : legs[legs.idxOf d]'(lt hd) = d := List.getElem_idxOf _
  refine ⟨(legs.idxOf ·), legs.length, fun _ => lt, fun c d hc hd same => ?_,
    fun c d hc hd before => ?_, fun d hd later => ?_⟩
  · rw [← get hc, ← get hd]; simp only [same]
  · have order := sorted _ _ (lt hc) (lt hd) before
    rw [get hc, get hd, decide_eq_true_eq, decide_eq_true_eq] at order
    have := hc.2.2
    simp only [head, contract_tail small] at this order ⊢
    omega
  · obtain ⟨i, place⟩ := Nat.exists_eq_add_one.2 later
    have below : i < legs.length := by have := lt hd; omega
    refine ⟨legs[i], member.2 (List.getElem_mem _),
      by rw [List.Nodup.idxOf_getElem nodup, place], ?_⟩
    refine Reach.mono (skirts i _ d (List.getElem?_eq_getElem below) ?_)
      fun _ _ => .imp_left (stays_contract (Nat.le_succ t) small).2
    rw [← place, List.getElem?_eq_getElem (lt hd), get hd]

theorem Trunk.planar_of_lineup (trunk : H.Trunk k) (lt : t + 1 < k)
    (rotation : (H.contract (t + 1)).Rotation σ) (flat : (H.contract (t + 1)).FlatAbove (t + 1) σ)
    (line : (H.contract t).Lineup (t + 1) σ pos top) : (H.contract t).Planar := by
  have small := Nat.lt_trans lt trunk.lt
  have smaller := Nat.lt_of_succ_lt small
  have stump := trunk.stump lt
  have same d : t + 1 < (H.contract t).tail d ∨ t + 1 < (H.contract (t + 1)).tail d →
      (H.contract (t + 1)).tail d = (H.contract t).tail d := by
    rw [contract_tail small, contract_tail smaller]; omega
  have stays {d} (s : (H.contract t).Stays (t + 1) d) : (H.contract (t + 1)).Stays (t + 1) d :=
    (stays_contract (Nat.le_refl _) small).2 ((stays_contract (Nat.le_succ t) smaller).1 s)
  obtain ⟨τ, round, seals⟩ := stump.exists_seals line
  obtain ⟨ρ, mixed, above, below⟩ := exists_mixed (C := (t + 1 < ·)) rotation round rfl same
  have low {d} (le : d ≤ 2 * t) : ρ d = τ d := below d (by rw [stump.loops d le]; omega)
  refine ⟨ρ, stump.embedding (pos := pos) (top := top) mixed (fun S d within hd new => ?_)
    { line with previous := fun d hd later => ?_ }
    ⟨fun j lt => (low (by omega)).trans (seals.loops j lt), fun c d hc hd next => ?_⟩⟩
  · exact (flat S d (fun x s => stays (within x s)) (stays hd) new).transfer (C := (t + 1 < ·))
      mixed rfl (fun x c => ⟨same x (.inl c), (above x c).symm⟩) (fun x _ s => (within x s).2.1)
      hd.1 hd.2.1 hd.2.2
  · obtain ⟨c, hc, next, skirts⟩ := line.previous d hd later
    exact ⟨c, hc, next, above c hc.2.1 ▸
      Reach.mono skirts fun _ _ ⟨s, e⟩ => ⟨s, (above _ s.2.2).trans e⟩⟩
  · rw [below _ (Nat.not_lt.2 hd.2.2), low (Nat.le_refl _)]
    exact seals.feet c d hc hd next

/-- **Pulling u and r apart.** F is plane, and round one face come all legs, as u* r* u*. -/
theorem Trunk.planar_of_sorted (trunk : H.Trunk k) (pos : 0 < h) (lt : h < k)
    (rotation : (H.contract h).Rotation σ) (flat : (H.contract h).FlatAbove h σ)
    (traces : Traces (H.follow h σ) d walk d) (inside : ∀ d ∈ walk, H.Dart d ∧ h < H.tail d)
    (nodup : walk.Nodup) (all : ∀ d, H.Leaves h d → d ∈ walk)
    (sorted : H.marks h walk = .replicate a false ++ .replicate b true ++ .replicate c false) :
    (H.contract (h - 1)).Planar := by
  obtain ⟨t, rfl⟩ := Nat.exists_eq_add_one.2 pos
  rw [List.append_assoc] at sorted
  obtain ⟨_, _, legs, first, second⟩ := List.map_eq_append_iff.1 sorted
  obtain ⟨one, two, rfl, rfl, rfl⟩ := List.filter_eq_append_iff.1 legs
  obtain ⟨_, there, home⟩ := Traces.append_iff.1 traces
  have swap : (one ++ two).Perm (two ++ one) := List.perm_append_comm
  obtain ⟨_, _, line⟩ := (Traces.append_iff.2 ⟨_, home, there⟩).lineup
    (by have := trunk.lt; omega) (fun d m => inside d (swap.mem_iff.2 m)) (swap.nodup nodup)
    (fun d l => swap.mem_iff.1 (all d l)) (by
      rw [marks_append, marks, marks, first, second]
      simp +contextual [List.pairwise_append, List.pairwise_replicate])
  exact trunk.planar_of_lineup lt rotation flat line

end Leftright.Graph
