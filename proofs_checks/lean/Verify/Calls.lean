import Verify.Claim
/-!
# What the programs that test the translator share

Each reads a JSON list from every line of input, and answers with a line.
-/
namespace Verify
open Leftright

def vec (json : Json) : Judge Py.Vec := do
  toVec (← (← json.asList "an array").mapM fun | .int i => pure i | _ => misshapen "no integer")

/-- A call that is rejected gets the broken rule for an answer. -/
def answerEach (call : List Json → Judge String) : IO Unit := do
  for line in ← (← IO.getStdin).lines do
    let answer : Judge String := do
      let json ← (Json.parse line.toUTF8).mapError (.rejected "json")
      call (← json.asList "a call").toList
    IO.println <| match answer with
      | .ok text => text
      | .error (.rejected rule _) => rule
      | .error (.bug stop) => s!"fault: {repr stop}"

end Verify
