import Leftright.Basics.Count
import Leftright.Criterion.Forest
import Leftright.Phase2.Ledger
/-!
# The invariant of phase 2

`Gathered D E base S ls`: the search has finished the edges `E`, all at one height, and has left
the pairs `S` and the links `ls` for them. These say enough: whatever obeys the links and turns the
pairs meets all forks that are finished. That they do not say too much is `Forced`. The graph need
not be simple.
-/
namespace Leftright.Phase2
open Orientation
variable {G : Graph}

section
variable (D : Orientation G)

/-- `g` is `f`, or starts above it. -/
def Within (f g : Nat) : Prop := g < G.m ∧ (g = f ∨ D.Tree f ∧ D.Ancestor (D.target f) (D.source g))

/-- What Definition 4 asks at the fork of `e₁` and `e₂`. -/
def ForkHolds (r : Nat → Bool) (e₁ e₂ : Nat) : Prop := ∃ side : Bool,
  (∀ b, D.Returns e₁ b → D.lowpt e₂ < D.lowpt b → r b = side) ∧
  (∀ b, D.Returns e₂ b → D.lowpt e₁ < D.lowpt b → r b = !side)

/-- What `IsLR`, `Aligned` and `Extended` say of the tree edge `e`. -/
structure Settled (r : Nat → Bool) (e : Nat) : Prop where
  forks : ∀ e₁ e₂, D.Fork e₁ e₂ → D.target e = D.source e₁ → ForkHolds D r e₁ e₂
  aligned : ∀ b c, D.Returns e b → D.Returns e c → D.lowpt b = D.lowpt e → D.lowpt c = D.lowpt e →
    r b = r c
  extended : ∀ b, D.Returns e b →
    ∃ c, D.Returns e c ∧ r e = r c ∧ ∀ b, D.Returns e b → D.lowpt b ≤ D.lowpt c

/-- The invariant, for the finished edges `E`. -/
structure Gathered (E : Nat → Prop) (base : Nat) (S : List Pair) (ls : List Link) : Prop where
  segment : Segment D.lowpt (fun b => ∃ f, E f ∧ D.Returns f b) base S ls
  ledger : Ledger (fun g => ∃ f, E f ∧ Within D f g) S ls
  /-- Whatever obeys the links and turns the pairs meets all finished forks. -/
  enough : ∀ r, Obeys r ls → Fits r S → (∀ f g, E f → Within D f g → D.Tree g → Settled D r g) ∧
    ∀ e₁ e₂, E e₁ → E e₂ → D.Fork e₁ e₂ → ForkHolds D r e₁ e₂

/-- There is no LR partition, and one tree has at least four back edges. -/
def Refuted : Prop := (∀ r, ¬ D.IsLR r) ∧
  ∃ v, v < G.n ∧ 4 ≤ count G.m fun b => D.Back b ∧ D.Ancestor v (D.source b)

/-- `f` comes next after the edges `E` in the nesting order of its source. -/
structure Next (E : Nat → Prop) (f : Nat) : Prop where
  lt : f < G.m
  new : ¬ E f
  before : ∀ g, E g → g < G.m ∧ D.source g = D.source f ∧ D.nestingDepth g ≤ D.nestingDepth f

end

variable {D : Orientation G} {E E' F : Nat → Prop} {r : Nat → Bool} {S A B : List Pair}
  {ls lsA lsB : List Link} {a₀ b₀ b e f g : Nat}

theorem Within.ancestor (w : Within D f g) : D.Ancestor (D.source f) (D.source g) :=
  w.2.elim (· ▸ .refl) fun ⟨t, a⟩ => t.ancestor.trans a

theorem Within.unique (dfs : D.IsDFS) (we : Within D e g) (wf : Within D f g)
    (eq : D.height (D.source e) = D.height (D.source f)) : e = f := by
  obtain rfl | ⟨te, ae⟩ := we.2 <;> obtain same | ⟨tf, af⟩ := wf.2
  · exact same
  · have := af.height_le; have := tf.2; omega
  · subst same; have := ae.height_le; have := te.2; omega
  · exact dfs.child_unique te tf eq ae af

theorem exists_within (lt : g < G.m) {v} (a : D.Ancestor v (D.source g)) :
    ∃ f, f < G.m ∧ D.source f = v ∧ Within D f g :=
  a.first.elim (fun eq => ⟨g, lt, eq.symm, lt, .inl rfl⟩)
    fun ⟨e, t, s, a⟩ => ⟨e, t.1, s, lt, .inr ⟨t, a⟩⟩

theorem ForkHolds.symm : ForkHolds D r e f → ForkHolds D r f e
  | ⟨s, one, other⟩ => ⟨!s, other, by simpa using one⟩

theorem Ledger.congr {Own Own' : Nat → Prop} (l : Ledger Own S ls) (same : ∀ b, Own' b ↔ Own b) :
    Ledger Own' S ls := by rwa [show Own' = Own from funext fun b => propext (same b)]

theorem Gathered.congr (g : Gathered D E b₀ S ls) (same : ∀ f, E' f ↔ E f) :
    Gathered D E' b₀ S ls := by rwa [show E' = E from funext fun b => propext (same b)]

theorem Gathered.nil (none : ∀ f, ¬ E f) : Gathered D E b₀ [] [] :=
  ⟨.empty (by simp [none]), ⟨by simp [none], by simp, trivial⟩, by simp [none]⟩

/-- The step "push": a back edge is a pair of its own. -/
theorem Gathered.push (back : D.Back b) (down : D.height (D.target b) < D.height (D.source b)) :
    Gathered D (· = b) b [⟨[], [b]⟩] [] := by
  have within g : Within D b g ↔ g = b := by simp +contextual [Within, back.1, back.2]
  refine ⟨(Segment.back_edge b).congr (fun c => ?_) fun _ => id,
    ⟨by simp [within], by simp +contextual [within, eq_comm], trivial⟩,
    fun _ _ _ => ⟨?_, ?_⟩⟩
  · exact ⟨fun ⟨_, eq, k⟩ => (eq ▸ k).1.eq_of_back back,
      fun eq => ⟨b, rfl, by rw [eq]; exact ⟨back.leadsTo, down⟩⟩⟩
  · rintro _ g rfl w t; exact (back.2 ((within g).1 w ▸ t)).elim
  · rintro _ _ rfl rfl fork; exact (fork.2.2.1 rfl).elim

theorem Gathered.eq_nil (g : Gathered D E b₀ S ls) (none : ∀ f, E f → ∀ b, ¬ D.Returns f b) :
    S = [] := g.segment.eq_nil fun b ⟨f, e, k⟩ => none f e b k

/-- Edges `F` without return edges constrain nothing. -/
theorem Gathered.skip (dfs : D.IsDFS) (gB : Gathered D E b₀ B lsB) (gA : Gathered D F a₀ A lsA)
    (none : ∀ f, F f → ∀ b, ¬ D.Returns f b)
    (level : ∀ e f, E e → F f → e ≠ f ∧ D.height (D.source e) = D.height (D.source f)) :
    Gathered D (fun g => E g ∨ F g) b₀ B (lsB ++ lsA) := by
  obtain rfl := gA.eq_nil none
  have free r e f (k : F f) (same : D.source e = D.source f) : ForkHolds D r e f :=
    ⟨true, fun b ret lt => have ⟨c, rc, _⟩ := exists_lowest (same ▸ Nat.lt_trans lt ret.lowpt_lt)
      (none f k c rc).elim, fun b ret => (none f k b ret).elim⟩
  refine ⟨gB.segment.congr (by grind) fun _ o => (obeys_append.1 o).1,
    gB.ledger.union gA.ledger (fun g ⟨f, kf, wf⟩ ⟨e, ke, we⟩ =>
      (level e f ke kf).1 (we.unique dfs wf (level e f ke kf).2)) (by grind), fun r o fits => ?_⟩
  have inB := gB.enough r (obeys_append.1 o).1 fits
  have inA := gA.enough r (obeys_append.1 o).2 (by simp [Fits])
  refine ⟨fun f g k => k.elim (inB.1 f g) (inA.1 f g), ?_⟩
  rintro e f (ke | ke) (kf | kf) fork
  · exact inB.2 e f ke kf fork
  · exact free r e f kf fork.source_eq
  · exact (free r f e ke fork.source_eq.symm).symm
  · exact inA.2 e f ke kf fork

end Leftright.Phase2
