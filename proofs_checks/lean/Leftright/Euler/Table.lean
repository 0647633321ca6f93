import Leftright.Running.CheckGraph
/-!
# The table of steps

What `_face_steps` hands to `_check_euler`: for each dart, the next one on its face.
-/
namespace Leftright
open Py

/-- `step` is the table that `_face_steps` returns for σ. `lead v` is the dart that v's row starts
with. -/
structure Euler.IsTable (G : Graph) (σ : Nat → Nat) (lead : Nat → Nat) (step : Py.Vec) : Prop where
  size : Py.len step = 2 * G.m
  leads : ∀ d, G.Dart d → G.Dart (lead (G.tail d)) ∧ G.tail (lead (G.tail d)) = G.tail d
  entry : ∀ d, G.Dart d → rd step d =
    if σ (twin d) = lead (G.head d) then -(σ (twin d) + 1 : Int) else (σ (twin d) + 1 : Int)

end Leftright
