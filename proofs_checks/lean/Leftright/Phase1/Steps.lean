import Leftright.Phase1.Search
/-!
# Each step keeps the invariant

Clause by clause: name the instances of the old invariant that the new clause needs, and let `grind`
do the rest. The lowpoints of a tree edge sum up all edges at its target but the one on the path,
which waits until the search retreats over it.
-/
namespace Leftright.Phase1.State
variable {R : Rows} {s : State} {v h p x e f : Nat}

/-- Guessing that two numbers are equal only slows `grind` down here, so that comes second. -/
local macro "carry" : tactic => `(tactic| first | grind -mbtc (splits := 20) | grind (splits := 20))

theorem Inv.start (I : s.Inv R) (d : s.d = 0) (lt : x < R.n) (new : ¬ s.seen x) :
    (s.start x).Inv R := by
  obtain ⟨F, S, C, L⟩ := I
  have ends := F.ends
  refine ⟨⟨?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_⟩, ⟨?_, ?_, ?_, S.apart, ?_⟩,
    ⟨Nat.zero_le _, ?_, ?_⟩, ⟨?_, ?_, ?_⟩⟩ <;> simp only [Joins, OnPath]
  · intro u; have := F.vertex u; carry
  · intro y; have := F.number y; carry
  · intro u; have := F.height u; carry
  · have := F.root; carry
  · carry
  · carry
  · carry
  · intro e; have := F.tree e; carry
  · intro e j; have := F.inherits e j; carry
  · intro e; have := F.back e; carry
  · intro u; have := F.parent u; carry
  · intro y; have := S.next y; carry
  · have := S.closed; carry
  · have := S.pos; carry
  · intro q a b; have := S.covered q a b; unfold Joins at this; carry
  · intro e; have := C.index e; have := F.root (s.source e); carry
  · intro e f; have := C.apart e f; carry
  · intro e lt; have := L.two e lt; carry
  · intro e y; have := L.back e y; carry
  · intro e y le t
    rw [L.tree e y le t]
    exact exists_congr fun f => by unfold OnPath; have := ends f; clear ends; carry

/-- A skipped position is a loop, or its edge was oriented from the other end or by a copy. -/
theorem Inv.skip (I : s.Inv R) (a : s.At v h p) (more : p < R.first (s.vertex v + 1))
    (seen : s.seen (R.nb p)) (high : h ≤ s.height (s.number (R.nb p)) + 1) :
    (s.skip v p).Inv R := by
  have here := I.here a
  have joined : R.own p = R.nb p ∨ s.Joins (R.own p) (R.nb p) := by
    have := I.forest.number _ seen
    obtain ⟨le, open'⟩ | ⟨-, joins⟩ := I.neighbour a more seen
    · by_cases top : s.height (s.number (R.nb p)) = h
      · left; carry
      obtain rfl : h = s.height (s.number (R.nb p)) + 1 := by omega
      have := I.forest.below (h := s.height (s.number (R.nb p))) (by omega)
      exact .inr ⟨_, this.1, by carry⟩
    · exact .inr joins
  obtain ⟨F, S, C, L⟩ := I
  refine ⟨{ F with }, ⟨?_, ?_, ?_, S.apart, fun q lt => ?_⟩, { C with }, { L with }⟩
  · intro y; have := S.next y; carry
  · intro u lt; have := S.closed u lt; have := F.vertex u lt; carry
  · have := S.pos; carry
  · have := S.covered q lt
    show _ → _ ∧ _ ∧ (_ ∨ s.Joins _ _)
    carry

theorem Inv.climb (I : s.Inv R) (a : s.At v h p) (more : p < R.first (s.vertex v + 1))
    (new : ¬ s.seen (R.nb p)) : (s.climb v h p (R.nb p)).Inv R := by
  have here := I.here a
  obtain ⟨F, S, C, L⟩ := I
  have ends := F.ends
  refine ⟨⟨?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_, ?_⟩, ⟨?_, ?_, ?_, ?_, ?_⟩,
    ⟨Nat.le_succ_of_le C.few, ?_, ?_⟩, ⟨?_, ?_, ?_⟩⟩ <;> simp only [Joins, OnPath]
  · intro u; have := F.vertex u; carry
  · intro y; have := F.number y; carry
  · intro u; have := F.height u; carry
  · intro u; have := F.root u; have := F.path 0; carry
  · have := F.path; carry
  · intro i j; have := F.anc i j; have := F.path i; have := F.path j; carry
  · carry
  · intro e; have := F.tree e; carry
  · intro e j; have := F.inherits e j; have := F.anc j h; carry
  · intro e; have := F.back e; carry
  · intro u; have := F.parent u; carry
  · intro y; have := S.next y; carry
  · intro u; have := S.closed u; have := F.vertex u; carry
  · intro e; have := S.pos e; carry
  · intro e f; have := S.apart e f; have := S.pos e; have := S.pos f; clear ends; carry
  · intro q a b
    by_cases same : q = p
    · exact ⟨by carry, by carry, .inr ⟨s.m, by carry⟩⟩
    obtain ⟨_, _, k⟩ := S.covered q a (by carry)
    exact ⟨by carry, by carry, k.imp_right fun ⟨e, _, _⟩ => ⟨e, by carry⟩⟩
  · intro e; have := C.index e; carry
  · intro e f; have := C.apart e f; carry
  · intro e lt
    by_cases same : e = s.m
    · simp [put, same, Two]; carry
    · have := ends e (by omega)
      simpa only [put, if_neg same, if_neg (Nat.ne_of_lt this.1)] using L.two e (by omega)
  · intro e y; have := L.back e y; carry
  intro e y le t
  by_cases same : e = s.m
  · carry
  simp only [put.eq_1 _ s.m _ e, if_neg same] at t ⊢
  rw [L.tree e y (by omega) t]
  exact exists_congr fun f => by unfold OnPath; have := ends f; clear ends; carry

/-- `_update_lowpoints`: `f` waits no longer, and its points join those of `e` beneath it. -/
theorem Lows.absorb {Waits Waits' : Nat → Prop} (L : s.Lows Waits) (F : s.Forest R) (le : e < s.m)
    (lf : f < s.m) (t : s.source e < s.target e) (top : s.source f = s.target e) (waits : Waits e)
    (less : ∀ g, g < s.m → (Waits' g ↔ Waits g ∧ g ≠ f)) : (s.absorb e f).Lows Waits' := by
  have tree := F.tree e le t
  have ne : e ≠ f := by rintro rfl; omega
  refine ⟨fun g lt => ?_, fun g x lt b => ?_, fun g x lt t' => ?_⟩ <;> simp only [put]
  · split
    · subst g; exact (L.two e le).merge (L.two f lf) (by rw [top]; omega)
    · exact L.two g lt
  · rw [if_neg (by rintro rfl; exact b t)]; exact L.back g x lt b
  have old := L.tree g x lt t'
  have := F.tree g lt t'
  split
  · subst g
    rw [old]
    constructor
    · rintro (⟨a, k⟩ | k)
      · exact ⟨a, by carry⟩
      · exact ⟨f, by carry⟩
    · rintro ⟨a, k⟩; carry
  · rw [old]; exact exists_congr fun a => by clear old; carry

theorem Lows.congr {Waits Waits' : Nat → Prop} (L : s.Lows Waits)
    (same : ∀ e f, e < s.m → s.source e < s.target e → f < s.m → s.source f = s.target e →
      (Waits' f ↔ Waits f)) : s.Lows Waits' :=
  ⟨L.two, L.back, fun e x lt t => (L.tree e x lt t).trans <| exists_congr fun f => by
    have := same e f lt t; carry⟩

theorem Inv.fall (I : s.Inv R) (a : s.At v h p) (more : p < R.first (s.vertex v + 1))
    (seen : s.seen (R.nb p)) (deep : s.height (s.number (R.nb p)) + 1 < h) :
    ((s.fall v h p (s.number (R.nb p))).absorb (s.parent v) s.m).Inv R := by
  have here := I.here a
  have number := I.forest.number _ seen
  have onPath := ((I.neighbour a more seen).resolve_right (by omega)).2
  obtain ⟨F, S, C, L⟩ := I
  generalize eq : s.number (R.nb p) = w at *
  have anc : s.anc v (s.height w) = w ∧ w < v := by
    simpa only [onPath, a.v, show s.height w < h by omega, true_implies]
      using F.anc (s.height w) h (by omega) (by omega)
  have parent := F.parent v (by omega) (by omega)
  have F' : (s.fall v h p w).Forest R := by
    refine ⟨F.vertex, F.number, F.height, F.root, F.path, F.anc, ?_, ?_, ?_, ?_, ?_⟩ <;> simp only
    · have := F.ends; carry
    · intro e; have := F.tree e; carry
    · intro e j; have := F.inherits e j; carry
    · intro e; have := F.back e; carry
    · intro u; have := F.parent u; carry
  have L' : (s.fall v h p w).Lows fun f => f = s.m ∨ s.OnPath f := by
    refine ⟨fun e lt => ?_, ?_, fun e y le t => ?_⟩ <;> simp only at *
    · by_cases same : e = s.m
      · simp [put, same, Two]; carry
      · simpa only [put, if_neg same] using L.two e (by omega)
    · intro e y; have := L.back e y; carry
    have same : e ≠ s.m := by carry
    simp only [put.eq_1 _ s.m _ e, if_neg same] at t ⊢
    rw [L.tree e y (by omega) t]
    exact exists_congr fun f => by carry
  refine ⟨{ F' with }, ⟨?_, ?_, ?_, ?_, ?_⟩, ⟨Nat.succ_le_succ C.few, ?_, ?_⟩,
    L'.absorb F' (by carry) (by carry) (by carry) (by carry) (by grind [OnPath])
      (by grind [OnPath])⟩ <;> simp only [Joins]
  · intro y; have := S.next y; carry
  · intro u; have := S.closed u; have := F.vertex u; carry
  · intro e; have := S.pos e; carry
  · intro e f; have := S.apart e f; have := S.pos e; have := S.pos f; carry
  · intro q a b
    by_cases same : q = p
    · exact ⟨by carry, by carry, .inr ⟨s.m, by carry⟩⟩
    obtain ⟨_, _, k⟩ := S.covered q a (by carry)
    exact ⟨‹_›, ‹_›, k.imp_right fun ⟨e, _, _⟩ => ⟨e, by carry⟩⟩
  · intro e; have := C.index e; have := F.anc 0 h; carry
  · intro e f; have := C.apart e f; have := C.index e; have := C.index f; have := F.anc 0 h; carry

/-- A vertex whose list is scanned may leave the path. -/
theorem Inv.closes (I : s.Inv R) (a : s.At v h p) (done : p = R.first (s.vertex v + 1)) :
    (s.retreat h).Forest R ∧ (s.retreat h).Scan R := by
  have here := I.here a
  obtain ⟨F, S, -, -⟩ := I
  exact ⟨{ F with
      path := fun j lt => F.path j (by carry), anc := fun i j le lt => F.anc i j le (by carry) },
    { S with closed := fun u lt => by have := S.closed u lt; carry }⟩

/-- The edge that is left is merged into the one beneath it, unless it starts at the root. -/
theorem Inv.retreat (I : s.Inv R) (a : s.At v (h + 1) p) (done : p = R.first (s.vertex v + 1)) :
    (if h = 0 then s.retreat (h + 1)
      else (s.retreat (h + 1)).absorb (s.parent (s.path h)) (s.parent v)).Inv R := by
  have here := I.here a
  obtain ⟨F', S'⟩ := I.closes a done
  obtain ⟨F, -, C, L⟩ := I
  have C' : (s.retreat (h + 1)).Cycles := { C with index := fun e => by have := C.index e; carry }
  have below := F.below (h := h) (by omega)
  have path := F.path h (by omega)
  have waits g (lt : g < s.m) : (s.retreat (h + 1)).OnPath g ↔ s.OnPath g ∧ g ≠ s.parent v := by
    have := F.tree g lt; simp only [OnPath]; carry
  split
  · refine ⟨F', S', C', { L.congr fun e f le t lf top => (waits f lf).trans ?_ with }⟩
    have := F.tree e le t; carry
  have parent := F.parent _ path.1 (by omega)
  exact ⟨{ F' with }, { S' with }, { C' with },
    Lows.absorb (s := s.retreat (h + 1)) { L with } F' parent.1
      (by carry) (by carry) (by carry) (by grind [OnPath]) waits⟩

theorem Inv.finish (I : s.Inv R) (a : s.At v 0 p) (done : p = R.first (s.vertex v + 1)) :
    s.finish.Inv R := by
  have d := a.d
  obtain ⟨F', S'⟩ := I.closes a done
  obtain ⟨F, -, C, L⟩ := I
  refine ⟨{ F' with }, { S' with }, { C with index := fun e => by have := C.index e; carry },
    { L.congr (Waits' := s.finish.OnPath) fun e f _ _ lt _ => ?_ with }⟩
  have := F.tree f lt; simp only [OnPath]; carry

end Leftright.Phase1.State
