import Leftright.Definitions
/-!
# Definition 4, as a program

The definitions quantify over all numbers, but only edges matter, and there are finitely many. So
each can be decided, by a procedure that is proved to give the truth about the definition itself.
`tests/lean_criterion.py` runs these against the Python oracles. None assumes `IsDFS`.
-/
namespace Leftright.Orientation
variable {G : Graph} (D : Orientation G)

instance (e : Nat) : Decidable (D.Tree e) := inferInstanceAs (Decidable (_ ∧ _))
instance (e : Nat) : Decidable (D.Back e) := inferInstanceAs (Decidable (_ ∧ _))

instance {P : Nat → Prop} [DecidablePred P] : Decidable (∃ e, D.Tree e ∧ P e) :=
  decidable_of_iff (∃ e, e < G.m ∧ D.Tree e ∧ P e)
    ⟨fun ⟨e, _, h⟩ => ⟨e, h⟩, fun ⟨e, h⟩ => ⟨e, h.1.1, h⟩⟩

instance {P : Nat → Prop} [DecidablePred P] : Decidable (∀ e, D.Tree e → P e) :=
  decidable_of_iff (∀ e, e < G.m → D.Tree e → P e) ⟨fun h e t => h e t.1 t, fun h e _ => h e⟩

/-- Walk down from `v`, by at most so many tree edges, in search of `u`. -/
def checkAncestor (u : Nat) : Nat → Nat → Bool
  | 0, v => u = v
  | k + 1, v => u = v ∨ ∃ e, D.Tree e ∧ D.target e = v ∧ checkAncestor u k (D.source e)

/-- Each step down loses one in height, so the height of `v` is steps enough. -/
theorem ancestor_iff_check {u v k : Nat} (h : D.height v = k) :
    D.Ancestor u v ↔ D.checkAncestor u k v = true := by
  induction k generalizing v with
  | zero =>
    simp only [checkAncestor, decide_eq_true_eq]
    refine ⟨fun a => ?_, fun a => a ▸ .refl⟩
    rcases a with _ | ⟨_, e, t, rfl, rfl⟩
    · rfl
    · have := t.2; omega
  | succ k ih =>
    simp only [checkAncestor, decide_eq_true_eq]
    constructor
    · rintro (_ | ⟨a, e, t, rfl, rfl⟩)
      · exact .inl rfl
      · exact .inr ⟨e, t, rfl, (ih (by have := t.2; omega)).1 a⟩
    · rintro (rfl | ⟨e, t, rfl, a⟩)
      · exact .refl
      · exact .step ((ih (by have := t.2; omega)).2 a) ⟨e, t, rfl, rfl⟩

instance (u v : Nat) : Decidable (D.Ancestor u v) :=
  decidable_of_iff _ (D.ancestor_iff_check rfl).symm

instance : Decidable D.IsDFS :=
  decidable_of_iff
    ((∀ v, v < G.n → D.height v = 0 ∨ ∃ e, D.Tree e ∧ D.target e = v) ∧
      (∀ e, D.Tree e → ∀ f, D.Tree f → D.target e = D.target f → e = f) ∧
      ∀ b, b < G.m → D.Back b → D.Ancestor (D.target b) (D.source b))
    ⟨fun ⟨p, u, a⟩ => ⟨p, fun e f s t => u e s f t, fun b h => a b h.1 h⟩,
      fun ⟨p, u, a⟩ => ⟨p, fun e s f t => u e f s t, fun b _ => a b⟩⟩

instance (e b : Nat) : Decidable (D.LeadsTo e b) := inferInstanceAs (Decidable (_ ∧ _))
instance (e b : Nat) : Decidable (D.Returns e b) := inferInstanceAs (Decidable (_ ∧ _))
instance (e f : Nat) : Decidable (D.Fork e f) := inferInstanceAs (Decidable (_ ∧ _))

def listReturns (e : Nat) : List Nat := (List.range G.m).filter fun b => D.Returns e b

theorem mem_listReturns {e b : Nat} : b ∈ D.listReturns e ↔ D.Returns e b := by
  simpa [listReturns] using fun h : D.Returns e b => h.1.1.1

def computeLowpt (e : Nat) : Nat :=
  ((D.listReturns e).map fun b => D.height (D.target b)).foldr min (D.height (D.source e))

theorem computeLowpt_eq (e : Nat) : D.computeLowpt e = D.lowpt e := by
  unfold computeLowpt lowpt listReturns
  congr
  funext b
  congr

/-- The return edges of `e₁` that end above the lowpoint of `e₂`. -/
def listClass (e₁ e₂ : Nat) : List Nat :=
  let low := D.computeLowpt e₂
  (D.listReturns e₁).filter fun b => low < D.computeLowpt b

theorem mem_listClass {e₁ e₂ b : Nat} :
    b ∈ D.listClass e₁ e₂ ↔ D.Returns e₁ b ∧ D.lowpt e₂ < D.lowpt b := by
  simp [listClass, mem_listReturns, computeLowpt_eq]

def listForks : List (Nat × Nat) :=
  (List.range G.m).flatMap fun e₁ => ((List.range G.m).filter fun e₂ => D.Fork e₁ e₂).map (e₁, ·)

theorem mem_listForks {e₁ e₂ : Nat} : (e₁, e₂) ∈ D.listForks ↔ D.Fork e₁ e₂ := by
  simp only [listForks, List.mem_flatMap, List.mem_map, List.mem_filter, List.mem_range,
    decide_eq_true_eq]
  exact ⟨fun ⟨_, _, _, h, same⟩ => by cases same; exact h.2,
    fun h => ⟨_, h.1, _, ⟨h.2.1, h⟩, rfl⟩⟩

/-- At each listed fork, one class is on one side and the other class on the other. -/
def checkLR (right : Nat → Bool) : Bool := D.listForks.all fun (e₁, e₂) =>
  let first := D.listClass e₁ e₂
  let second := D.listClass e₂ e₁
  ∃ side : Bool, (∀ b ∈ first, right b = side) ∧ ∀ b ∈ second, right b = !side

/-- Definition 4 asks exactly what the listed classes do. -/
theorem isLR_iff_check (right : Nat → Bool) : D.IsLR right ↔ D.checkLR right = true := by
  simp only [IsLR, checkLR, List.all_eq_true, Prod.forall, mem_listForks, decide_eq_true_eq,
    mem_listClass, and_imp]

instance (right : Nat → Bool) : Decidable (D.IsLR right) :=
  decidable_of_iff _ (D.isLR_iff_check right).symm

end Orientation

/-- The program `checkLR` decides Definition 4. It is stated here because it names the program. -/
def Statement.definition_4_decided : Prop :=
  ∀ (G : Graph) (D : Orientation G) right, D.IsLR right ↔ D.checkLR right = true

theorem definition_4_decided : Statement.definition_4_decided := fun _ D => D.isLR_iff_check

end Leftright
