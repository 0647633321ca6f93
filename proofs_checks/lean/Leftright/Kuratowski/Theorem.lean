import Leftright.Exclusion.Kuratowski
import Leftright.Kuratowski.Centres
import Leftright.Kuratowski.Minor
import Leftright.Kuratowski.Nested
import Leftright.Kuratowski.Routes
import Leftright.Kuratowski.Sortable
import Leftright.Kuratowski.Threshold
import Leftright.Kuratowski.Turning
/-!
# Kuratowski's theorem

Some part of a non-planar multigraph turns planar when its trunk is contracted up to `h`, and no
sooner. Then the legs of the boundary cannot be sorted, so the boundary shows an obstruction. That
is a minor, and holds a subdivision. The argument runs no code, so it holds for graphs of any size.
-/
namespace Leftright.Graph
variable {G H : Graph} {P : Pattern} {σ part vertex dart : Nat → Nat} {parent : Nat → Option Nat}
  {link : Nat → Nat → Nat} {h k : Nat} {walk : List Nat}

/-- The boundary starts with a leg u. -/
theorem IsBoundary.starts (boundary : H.IsBoundary h σ walk) (trunk : H.Trunk k) (lt : h < k) :
    ∃ d, walk.head? = some d ∧ H.head d = h :=
  ⟨_, boundary.start, by rw [head, twin_odd, (trunk.path h lt).1]⟩

/-- **Where contracting turns planar, there is a minor K5 or K3,3.** -/
theorem Trunk.exists_minor (trunk : H.Trunk k) (pos : 0 < h) (lt : h < k)
    (planar : (H.contract h).Planar) (nonplanar : ¬ (H.contract (h - 1)).Planar) :
    ∃ P part parent link, (P = complete 5 ∨ P = bipartite 3 3) ∧ H.Minor P part parent link := by
  obtain ⟨σ, plane⟩ := planar
  obtain ⟨walk, boundary⟩ := trunk.exists_boundary lt plane.1
  have nested := boundary.nested trunk lt plane
  obtain sortable | ⟨_, _, _, obstruction⟩ :=
    nested.sortable_or_obstruction (boundary.closed trunk lt plane.1) (boundary.starts trunk lt)
  · exact absurd (boundary.planar_of_sortable trunk pos lt plane sortable) nonplanar
  · exact obstruction.minor trunk pos lt

/-- A minor K5 or K3,3 of a subgraph gives a subdivision, though perhaps of the other one. -/
theorem Minor.contains (minor : H.Minor P part parent link)
    (which : P = complete 5 ∨ P = bipartite 3 3) (within : H.Within G vertex dart) :
    G.Contains (complete 5) ∨ G.Contains (bipartite 3 3) := by
  obtain ⟨P, _, _, _, which, minor, centred⟩ := minor.centred which
  have tidy := Pattern.tidy which
  obtain ⟨_, _, routed, found⟩ := minor.subdivision tidy centred
  have contains : G.Contains P := ⟨_, _, routed.within tidy found within⟩
  rcases which with rfl | rfl
  · exact .inl contains
  · exact .inr contains

theorem Trunk.contains (trunk : H.Trunk k) (within : H.Within G vertex dart) (pos : 0 < h)
    (lt : h < k) (planar : (H.contract h).Planar) (nonplanar : ¬ (H.contract (h - 1)).Planar) :
    G.Contains (complete 5) ∨ G.Contains (bipartite 3 3) :=
  have ⟨_, _, _, _, which, minor⟩ := trunk.exists_minor pos lt planar nonplanar
  minor.contains which within

theorem contains_of_nonplanar (nonplanar : ¬ G.Planar) :
    G.Contains (complete 5) ∨ G.Contains (bipartite 3 3) :=
  have ⟨_, _, _, _, _, trunk, within, pos, lt, planar, below⟩ := exists_threshold nonplanar
  trunk.contains within pos lt planar below

/-- **Kuratowski's theorem**, for multigraphs. -/
theorem planar_iff_excludes (G : Graph) :
    G.Planar ↔ ¬ G.Contains (complete 5) ∧ ¬ G.Contains (bipartite 3 3) :=
  ⟨planar_excludes_kuratowski G, fun excludes =>
    Classical.byContradiction fun nonplanar => not_or.2 excludes (contains_of_nonplanar nonplanar)⟩

end Leftright.Graph
