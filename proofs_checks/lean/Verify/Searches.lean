import Leftright.Criterion.ExecutableOrdering
/-!
# `check-searches`

What the definitions of `Definitions.lean` say of a search, for `tests/lean_criterion.py`.
Each line of input is four or five lists of numbers, with `;` between them: the height of each
vertex; the tail of each dart; for each edge, 1 if it is directed as its odd dart; 1 if it is on the
right; and perhaps its rank. Each line of output is a JSON object. Without ranks it lists the forks
and their classes; with them, the pairs of darts of which the first is `Earlier`.
-/
open Leftright

def numbers (text : String) : Option (Array Nat) :=
  ((text.splitOn " ").filter (· ≠ "")).toArray.mapM String.toNat?

def describe {G : Graph} (D : Orientation G) (right : Nat → Bool) (rank : Option (Array Nat)) :
    List (String × String) :=
  [("IsDFS", toString (decide D.IsDFS)), ("IsLR", toString (decide (D.IsLR right)))] ++
  match rank with
  | none => [("forks", toString <| D.listForks.map fun (e₁, e₂) =>
      s!"[{e₁}, {e₂}, {D.listClass e₁ e₂}]")]
  | some ranks =>
    let rank := (ranks[·]!)
    [("Aligned", toString (decide (D.Aligned right))),
      ("Extended", toString (decide (D.Extended right))),
      ("IsNesting", toString (decide (D.IsNesting rank))),
      ("Earlier", toString <| (D.listEarlier right rank).map fun (c, d) => [c, d])]

def answer (line : String) : Option String := do
  let height :: ends :: odd :: right :: rank ← (line.splitOn ";").mapM numbers | none
  guard <| ends.all (· < height.size) && ends.size == 2 * odd.size && odd.all (· < 2) &&
    rank.length < 2 && (right :: rank).all (·.size == odd.size)
  if h : 0 < height.size then
    let G : Graph := ⟨height.size, odd.size, (ends[·]! % height.size), fun _ _ => Nat.mod_lt _ h⟩
    let D : Orientation G := ⟨fun e => 2 * e + odd[e]! % 2, (height[·]!), fun _ _ => by omega⟩
    let fields := (describe D (right[·]! == 1) rank.head?).map fun (k, v) => s!"\"{k}\": {v}"
    return "{" ++ ", ".intercalate fields ++ "}"
  else none

def main : IO Unit := do
  for line in ← (← IO.getStdin).lines do
    let some text := answer line | throw (.userError s!"not a search: {line}")
    IO.println text
