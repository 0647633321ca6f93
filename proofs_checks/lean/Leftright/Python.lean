/-!
# What the translated Python means

The translator writes each operation of its subset as one of the definitions here. Where the
interpreted and the compiled build agree, the definition says what both do. Everywhere else it
*faults*, even if one build would go on: a negative index counts from the end, and a compiled sum
wraps round in silence. So a run of the model that does not fault is a run of both builds, given
enough memory and no signal.
-/
namespace Leftright.Py

/-- Why a run stopped early. Only the first is something that the checkers do on purpose. -/
inductive Stop
  | violation (rule : String)
  | index     -- negative, or past the end
  | overflow  -- of an i32 or an i64
  | length    -- of a new array: negative
  | absent    -- an object is `None`, or of the other class of a union
  | unreachable  -- the end of a function that must return a value, or the call of a watcher
  | endless   -- a `while` loop outlasted `fuel`
  deriving Repr, DecidableEq

/-- A run that gives an `α`, or stops early. -/
abbrev M := Except Stop

abbrev Fits32 (x : Int) : Prop := -2147483648 ≤ x ∧ x ≤ 2147483647
abbrev Fits64 (x : Int) : Prop := -9223372036854775808 ≤ x ∧ x ≤ 9223372036854775807

/-- Any value of the type `vec[i32]`. -/
structure Vec where
  items : Array Int
  short : Fits64 items.size
  narrow : ∀ x ∈ items, Fits32 x

/-- What a field holds before `__init__` sets it. The translator refuses to read it then. -/
instance : Inhabited Vec := ⟨#[], by decide, by simp⟩

/-- `len(a)` -/
def len (a : Vec) : Int := a.items.size

/-- `i32(x)` -/
def i32 (x : Int) : M Int := if Fits32 x then pure x else throw .overflow

/-- The result of `+`, `-` or `*`. -/
def i64 (x : Int) : M Int := if Fits64 x then pure x else throw .overflow

/-- `x ^ 1`, in two's complement. -/
def xor1 (x : Int) : Int := if x % 2 = 0 then x + 1 else x - 1

/-- `x ^ bit`, for a `bit` that is 0 or 1. -/
def xorBit (x bit : Int) : Int := if bit = 0 then x else xor1 x

/-- `vec[i32]([x] * n)` -/
def fill (n x : Int) : M Vec :=
  if h : 0 ≤ n ∧ Fits64 n ∧ Fits32 x then
    pure ⟨.replicate n.toNat x, by simp [Fits64] at *; omega, by simp; exact fun _ => h.2.2⟩
  else throw (if n < 0 then .length else .overflow)

/-- `a[i]` -/
def load (a : Vec) (i : Int) : M Int :=
  if 0 ≤ i ∧ i < len a then pure a.items[i.toNat]! else throw .index

/-- `a[i] = x` -/
def store (a : Vec) (i x : Int) : M Vec :=
  if ¬ (0 ≤ i ∧ i < len a) then throw .index
  else if h : Fits32 x then
    pure ⟨a.items.setIfInBounds i.toNat x, by simpa using a.short, fun y hy =>
      (Array.mem_or_eq_of_mem_setIfInBounds hy).elim (a.narrow y) (· ▸ h)⟩
  else throw .overflow

/-- `raise Violation(rule, ...)`, once its other arguments have been evaluated. -/
def raise (rule : String) : M Unit := throw (.violation rule)

/-- Falling off the end of a function that must return a value, or calling a watcher. -/
def unreachable {α} : M α := throw .unreachable

/-- Using an object that may be `None`, or one of two classes, as an object of one class. -/
def present {α} : Option α → M α
  | some a => pure a
  | none => throw .absent

/-- `yes if test else no`, and the short circuits of `and` and `or`. -/
@[macro_inline] def choose {α} (test : Prop) [Decidable test] (yes no : M α) : M α :=
  if test then yes else no

/-- Up to `k` turns of a loop with the state `s`, counting from `i`; and then `last`. -/
@[specialize] def turns {σ} (body : Int → σ → M (ForInStep σ)) (last : σ → M σ) :
    (k : Nat) → (i : Int) → σ → M σ
  | 0, _, s => last s
  | k + 1, i, s => do
    match ← body i s with
    | .done s => pure s
    | .yield s => turns body last k (i + 1) s

/-- `range(start, stop)` -/
structure Range where
  (start stop : Int)

instance : ForIn M Range Int where
  forIn r s body := turns body pure (r.stop - r.start).toNat r.start s

/-- `range(start, stop, -1)` -/
structure Down where
  (start stop : Int)

instance : ForIn M Down Int where
  forIn r s body := forIn (Range.mk (-r.start) (-r.stop)) s fun i => body (-i)

/-- A `while` loop that takes more turns than this counts as one that never ends. -/
def fuel : Nat := 2 ^ 62

/-- `while True`, which the translation leaves by `break`. -/
structure Forever

instance : ForIn M Forever Unit where
  forIn _ s body := turns (fun _ => body ()) (fun _ => throw .endless) fuel 0 s

end Leftright.Py
