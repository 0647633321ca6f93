import Leftright.Basics.Count
import Leftright.Basics.Reach
/-!
# Orbits of a permutation, and classes of an equivalence

An injection of a finite set into itself is onto. Applied to one orbit, this shows that the orbit
comes back to its start, so being on one orbit is an equivalence. Classes are counted at their
least elements, and any other representatives give the same number.
-/
namespace Leftright
variable {k a b c : Nat} {f g : Nat → Nat} {R Q : Nat → Nat → Prop}

/-- `f` applied `n` times. -/
def iterate (f : Nat → Nat) : Nat → Nat → Nat
  | 0, a => a
  | n + 1, a => f (iterate f n a)

theorem iterate_add (m n : Nat) : iterate f (m + n) a = iterate f n (iterate f m a) := by
  induction n with
  | zero => rfl
  | succ n ih => exact congrArg f ih

namespace Orbit

theorem refl : Orbit f a a := Reach.refl
theorem next (h : Orbit f a b) : Orbit f a (f b) := Reach.step h rfl
theorem single : Orbit f a (f a) := refl.next
theorem trans : Orbit f a b → Orbit f b c → Orbit f a c := Reach.trans

theorem invariant {P : Nat → Prop} (h : Orbit f a b) (start : P a) (keeps : ∀ x, P x → P (f x)) :
    P b := Reach.invariant h start fun x _ p e => e ▸ keeps x p

/-- An orbit depends only on the values of the map along it. -/
theorem congr (h : Orbit f a b) (same : ∀ x, Orbit f a x → g x = f x) : Orbit g a b :=
  (h.invariant (P := fun x => Orbit f a x ∧ Orbit g a x) ⟨refl, refl⟩
    fun x p => ⟨p.1.next, same x p.1 ▸ p.2.next⟩).2

end Orbit

theorem orbit_iff_iterate : Orbit f a b ↔ ∃ n, iterate f n a = b := by
  refine ⟨fun h => h.invariant (P := fun b => ∃ n, iterate f n a = b) ⟨0, rfl⟩
    fun _ ⟨n, e⟩ => ⟨n + 1, congrArg f e⟩, ?_⟩
  rintro ⟨n, rfl⟩
  induction n with
  | zero => exact .refl
  | succ n ih => exact ih.next

/-- `R` is an equivalence on 0, …, k - 1, and does not lead out of them. -/
structure EquivalenceOn (k : Nat) (R : Nat → Nat → Prop) : Prop where
  lt : ∀ {a b}, a < k → R a b → b < k
  refl : ∀ {a}, a < k → R a a
  symm : ∀ {a b}, a < k → R a b → R b a
  trans : ∀ {a b c}, R a b → R b c → R a c

/-- `f` permutes 0, …, k - 1. -/
structure Permutes (k : Nat) (f : Nat → Nat) : Prop where
  lt : ∀ a, a < k → f a < k
  injective : ∀ a b, a < k → b < k → f a = f b → a = b

namespace Permutes

theorem orbit_lt (p : Permutes k f) (ha : a < k) (h : Orbit f a b) : b < k :=
  h.invariant (P := (· < k)) ha p.lt

/-- A set that `f` maps into itself is mapped onto itself. -/
theorem onto {P : Nat → Prop} (p : Permutes k f) (keeps : ∀ x, x < k → P x → P (f x)) :
    ∀ b, b < k → P b → ∃ a, a < k ∧ P a ∧ f a = b :=
  of_count_le (fun _ _ ⟨a, ha, pa, e⟩ => e ▸ keeps a ha pa) <| count_le_of_injection f
    (fun a ha pa => ⟨p.lt a ha, a, ha, pa, rfl⟩) fun a b ha hb _ _ => p.injective a b ha hb

theorem surjective (p : Permutes k f) (hb : b < k) : ∃ a, a < k ∧ f a = b :=
  have ⟨a, ha, _, e⟩ := p.onto (P := fun _ => True) (fun _ _ => id) b hb trivial
  ⟨a, ha, e⟩

theorem orbit_back (p : Permutes k f) (ha : a < k) : Orbit f (f a) a :=
  have ⟨b, hb, h, e⟩ := p.onto (P := Orbit f (f a)) (fun _ _ => .next) (f a) (p.lt a ha) .refl
  (congrArg (Orbit f (f a)) (p.injective b a hb ha e)).mp h

theorem orbit_symm (p : Permutes k f) (ha : a < k) (h : Orbit f a b) : Orbit f b a :=
  (h.invariant (P := fun x => x < k ∧ Orbit f x a) ⟨ha, .refl⟩
    fun x q => ⟨p.lt x q.1, (p.orbit_back q.1).trans q.2⟩).2

theorem period (p : Permutes k f) (ha : a < k) : ∃ n, iterate f (n + 1) a = a :=
  have ⟨n, e⟩ := orbit_iff_iterate.1 (p.orbit_back ha)
  ⟨n, by rw [Nat.add_comm, iterate_add]; exact e⟩

theorem equivalence (p : Permutes k f) : EquivalenceOn k (Orbit f) :=
  ⟨p.orbit_lt, fun _ => .refl, p.orbit_symm, .trans⟩

end Permutes

theorem Graph.Rotation.permutes {G : Graph} (h : G.Rotation f) : Permutes (2 * G.m) f :=
  ⟨h.dart, h.injective⟩

theorem Graph.Rotation.permutes_faces {G : Graph} (h : G.Rotation f) :
    Permutes (2 * G.m) fun d => f (twin d) :=
  ⟨fun _ hd => h.dart _ (twin_lt hd),
    fun _ _ hd he e => twin_inj.1 (h.injective _ _ (twin_lt hd) (twin_lt he) e)⟩

theorem exists_least {P : Nat → Prop} (h : P a) : ∃ b, P b ∧ ∀ c, P c → b ≤ c := by
  induction a using Nat.strongRecOn with
  | _ a ih =>
    by_cases smaller : ∃ c, c < a ∧ P c
    · exact smaller.elim fun c hc => ih c hc.1 hc.2
    · exact ⟨a, h, fun c pc => Nat.le_of_not_lt fun lt => smaller ⟨c, lt, pc⟩⟩

/-- The number of classes of an equivalence on 0, …, k - 1. -/
noncomputable def classes (k : Nat) (R : Nat → Nat → Prop) : Nat :=
  count k fun d => ∀ e, R d e → d ≤ e

namespace EquivalenceOn

theorem exists_least (h : EquivalenceOn k R) (ha : a < k) :
    ∃ b, b < k ∧ R a b ∧ ∀ e, R b e → b ≤ e :=
  have ⟨b, r, least⟩ := Leftright.exists_least (P := R a) (h.refl ha)
  ⟨b, h.lt ha r, r, fun e s => least e (h.trans r s)⟩

theorem least_unique (h : EquivalenceOn k R) (ha : a < k) (r : R a b)
    (la : ∀ e, R a e → a ≤ e) (lb : ∀ e, R b e → b ≤ e) : a = b :=
  Nat.le_antisymm (la b r) (lb a (h.symm ha r))

/-- The classes that make up `C` may be counted by any representatives `P`. -/
theorem count_least_eq {C P : Nat → Prop} (h : EquivalenceOn k R)
    (closed : ∀ a b, a < k → P a → R a b → C b)
    (meets : ∀ a, a < k → C a → ∃ b, P b ∧ R a b)
    (once : ∀ a b, a < k → b < k → P a → P b → R a b → a = b) :
    count k (fun d => C d ∧ ∀ e, R d e → d ≤ e) = count k P := by
  apply Nat.le_antisymm <;> apply count_le_of_partners R
  · exact fun a ha c => (meets a ha c.1).elim fun b p => ⟨b, h.lt ha p.2, p⟩
  · exact fun a b _ ha hb p q r s => h.least_unique ha (h.trans r (h.symm hb s)) p.2 q.2
  · exact fun a ha p => (h.exists_least ha).elim
      fun b ⟨hb, r, least⟩ => ⟨b, hb, ⟨closed a b ha p r, least⟩, r⟩
  · exact fun a b _ ha hb p q r s => once a b ha hb p q (h.trans r (h.symm hb s))

end EquivalenceOn
end Leftright
