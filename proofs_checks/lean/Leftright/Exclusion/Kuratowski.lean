import Leftright.Exclusion.Bound
import Leftright.Statements
/-!
# A planar graph contains neither K5 nor K3,3

K5 would have 7 faces of at least 3 arcs, and has only 20 arcs. K3,3 would have 5 faces of at
least 4 arcs, and has only 18.
-/
namespace Leftright
open Exclusion

theorem Exclusion.planar_bound {G : Graph} {H : Pattern} {g : Nat}
    (hH : Suitable H) (girth : Girth H g) (pos : 0 < H.order) :
    G.Planar → G.Contains H → g * (H.edges.length + 1 - H.order) + g ≤ (arcs H).length := by
  rintro ⟨σ, emb⟩ ⟨_, _, sub⟩
  have R := routesOf hH sub
  obtain ⟨a, ha, _⟩ := hH.leaves 0 pos
  obtain ⟨o, ho, used, _⟩ := R.touches_branch ha
  have := R.face_bound emb girth ho ⟨o, ho, used, rfl⟩
  have := girth _ (R.face_tour emb.1 ho ⟨o, ho, used, rfl⟩)
  omega

theorem planar_excludes_kuratowski : Statement.planar_excludes_kuratowski := fun _ planar =>
  ⟨mt (planar_bound suitable_k5 suitable_k5.girth (by decide) planar) (by decide),
    mt (planar_bound suitable_k33 (girth_bipartite 3 3) (by decide) planar) (by decide)⟩

end Leftright
