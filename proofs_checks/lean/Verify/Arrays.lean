import Verify.Calls
/-!
# `check-arrays`

The translated checkers on arrays that no certificate can express, for `tests/lean_campaign.py`.
Each line of input is a JSON list: a checker's name and its arguments. Each line of output is
`accepted`, or the broken rule.
-/
open Verify Leftright Leftright.Checkers

def call (arguments : List Json) : Judge Unit := do
  let name :: .int n :: ends :: rest := arguments | misshapen "no call"
  let ends ← vec ends
  match rest with
  | [first, darts] => run (check_embedding n ends (← vec first) (← vec darts))
  | [first, darts, outer] =>
    run (check_outerplanar n ends (← vec first) (← vec darts) (← vec outer))
  | [.text kind, branch, first, edges] =>
    let check :=
      if name.isText "check_kuratowski" then check_kuratowski else check_outer_obstruction
    run (check n ends (String.fromUTF8! kind) (← vec branch) (← vec first) (← vec edges))
  | _ => misshapen "no call"

def main : IO Unit := answerEach fun arguments => call arguments *> pure "accepted"
