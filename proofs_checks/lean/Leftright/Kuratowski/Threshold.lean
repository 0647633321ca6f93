import Leftright.Criterion.Planarity
import Leftright.Criterion.Searching
import Leftright.Kuratowski.Crown
import Leftright.Kuratowski.Highest
import Leftright.Kuratowski.Numbering
/-!
# Every non-planar graph has a part that one contraction turns planar

Search the graph, and take a highest vertex at which the constraints fail. A copy of the tree path
up to it, and of all above it, is not planar; but it is once the path is contracted to a single
edge. Somewhere in between it turns. No code is run, so there is no limit on the size.
-/
namespace Leftright.Graph

theorem exists_threshold {G : Graph} (nonplanar : ¬ G.Planar) :
    ∃ (H : Graph) (k h : Nat) (vertex dart : Nat → Nat), H.Trunk k ∧ H.Within G vertex dart ∧
      0 < h ∧ h < k ∧ (H.contract h).Planar ∧ ¬ (H.contract (h - 1)).Planar := by
  obtain ⟨D, dfs⟩ := search_exists G
  obtain ⟨v, lt, first, last⟩ := dfs.exists_highest (mt dfs.planar_iff.2 nonplanar)
  obtain ⟨t, low, fails, met⟩ := exists_turn first last
  obtain ⟨H, vertex, edge, copy, -⟩ :=
    Numbering.Choice.exists_copy ⟨dfs, lt, fun _ => Orientation.mem_outgoing.1⟩
  exact ⟨H, _, t + 1, _, _, copy.trunk dfs, copy.within, by omega, by omega,
    (copy.planar_iff dfs (by omega)).2 met, mt (copy.planar_iff dfs (by omega)).1 fails⟩

end Leftright.Graph
