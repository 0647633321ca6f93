import Leftright.Kuratowski.Positions
/-!
# Picking arcs of a cycle

Each arc that is picked takes in those that follow it, up to the next one picked. That makes a ring
of stretches, each with the marks of its first arc. To take the earliest arcs that will do misses
no pattern.
-/
namespace Leftright.Graph
variable {H : Graph} {h root low high count i : Nat} {walk : List Nat} {cut pick : Nat → Nat}
  {P : Nat → Nat → Prop}

/-- For `low ≤ i < high`, arc `i` of a cycle has the positions from `cut i` up to `cut (i + 1)`. -/
structure IsCycle (H : Graph) (walk : List Nat) (cut : Nat → Nat) (low high : Nat) : Prop where
  rising : ∀ i j, low ≤ i → i < j → j < high → cut i < cut j ∧ H.Isolated walk (cut i) (cut j)
  inside : ∀ i, low ≤ i → i < high → cut i ≤ walk.length
  round : cut high = cut low + walk.length

/-- `count` rising numbers from `low` up to `high`, of which the `k`-th has the property `P k`. -/
structure Picks (P : Nat → Nat → Prop) (low high count : Nat) (pick : Nat → Nat) : Prop where
  rising : ∀ k l, k < l → l < count → pick k < pick l
  each : ∀ k, k < count → low ≤ pick k ∧ pick k < high ∧ P k (pick k)

/-- As many are picked as can be. -/
structure Greedy (P : Nat → Nat → Prop) (low high count : Nat) (pick : Nat → Nat) : Prop
    extends Picks P low high count pick where
  most : ∀ more other, Picks P low high more other → more ≤ count

theorem Greedy.nil : Greedy P low low 0 pick :=
  ⟨⟨nofun, nofun⟩, fun _ _ picks => Nat.le_of_not_lt fun pos => by have := picks.each 0 pos; omega⟩

theorem Picks.wider (picks : Picks P low i count pick) (le : i ≤ high) :
    Picks P low high count pick :=
  ⟨picks.rising, fun k => by have := picks.each k; grind⟩

private theorem Picks.init (picks : Picks P low (i + 1) (count + 1) pick) :
    Picks P low i count pick :=
  ⟨fun k l _ _ => picks.rising k l ‹_› (by omega), fun k lt => by
    have := picks.rising k count lt (by omega); have := picks.each count (by omega)
    have own := picks.each k (by omega); exact ⟨own.1, by omega, own.2.2⟩⟩

theorem Greedy.take (greedy : Greedy P low i count pick) (le : low ≤ i) (good : P count i) :
    Greedy P low (i + 1) (count + 1) fun k => if k = count then i else pick k := by
  refine ⟨⟨fun k l => ?_, fun k => ?_⟩, fun | 0, _, _ => by omega | _ + 1, _, picks => ?_⟩
  · have := greedy.rising k l; have := greedy.each k; grind
  · have := greedy.each k; grind
  · exact Nat.succ_le_succ (greedy.most _ _ picks.init)

theorem Greedy.skip (greedy : Greedy P low i count pick) (bad : ¬ P count i) :
    Greedy P low (i + 1) count pick := by
  refine ⟨greedy.wider i.le_succ, fun more other picks => ?_⟩
  refine Nat.le_of_not_lt fun lt => Nat.not_succ_le_self _ (greedy.most (count + 1) other ?_)
  refine ⟨fun k l _ _ => picks.rising k l ‹_› (by omega), fun k _ => ?_⟩
  have := picks.each k; have := picks.each count; have := picks.rising k count; grind

/-- Arc `i` will do as the `k`-th of an alternation. -/
def TakesTurns (H : Graph) (h : Nat) (walk : List Nat) (cut : Nat → Nat) (first : Bool)
    (k i : Nat) : Prop := (first ^^ k % 2 == 1) ∈ H.marks h (between walk (cut i) (cut (i + 1)))

/-- Arc `i` will do as any arc of a triangle. -/
abbrev HasBoth (H : Graph) (h : Nat) (walk : List Nat) (cut : Nat → Nat) (_ i : Nat) : Prop :=
  ∀ mark, mark ∈ H.marks h (between walk (cut i) (cut (i + 1)))

/-- A branch of `c` with both marks ends at position `stop`. -/
def EndsBranch (H : Graph) (h : Nat) (walk : List Nat) (c _ stop : Nat) : Prop :=
  ∃ start, H.IsBranch walk c start stop ∧ ∀ mark, mark ∈ H.marks h (between walk start stop)

/-- Where the stretch of the `k`-th arc picked ends. -/
def ringStop (walk : List Nat) (cut pick : Nat → Nat) (count k : Nat) : Nat :=
  if k + 1 < count then cut (pick (k + 1)) else cut (pick 0) + walk.length

namespace IsCycle
variable (cycle : H.IsCycle walk cut low high)
include cycle

theorem arc (le : low ≤ i) (lt : i < high) :
    cut i ≤ cut (i + 1) ∧ cut (i + 1) ≤ 2 * walk.length := by
  have := cycle.rising i (i + 1); have := cycle.inside i; have := cycle.inside (i + 1)
  have := cycle.inside low; have := cycle.round; grind

theorem takes_in {k} (picks : Picks P low high count pick) (lt : k < count) :
    cut (pick k + 1) ≤ ringStop walk cut pick count k ∧
      ringStop walk cut pick count k ≤ 2 * walk.length := by
  obtain ⟨_, _, -⟩ := picks.each k lt
  unfold ringStop; split
  · obtain ⟨_, _, -⟩ := picks.each (k + 1) ‹_›
    have := picks.rising k (k + 1); have := cycle.rising (pick k + 1) (pick (k + 1))
    have := cycle.inside (pick (k + 1)); grind
  · obtain ⟨_, _, -⟩ := picks.each 0 (by omega)
    have := cycle.rising low (pick 0); have := cycle.inside (pick 0)
    have := cycle.inside (pick k + 1); have := cycle.round; grind

theorem marks {k mark} (picks : Picks P low high count pick) (lt : k < count)
    (has : mark ∈ H.marks h (between walk (cut (pick k)) (cut (pick k + 1)))) :
    mark ∈ H.marks h (between walk (cut (pick k)) (ringStop walk cut pick count k)) :=
  marks_wider has (cycle.takes_in picks lt).1 (cycle.takes_in picks lt).2

variable (closed : H.Stroll h root walk root)
include closed

theorem stretches (picks : Picks P low high count pick) (two : 1 < count) :
    H.Stretches h count (fun k => between walk (cut (pick k)) (ringStop walk cut pick count k))
      (fun k => H.visit walk (cut (pick k))) fun k => H.visit walk (cut (pick ((k + 1) % count))) :=
  stretches_of_ring (start := fun k => cut (pick k)) closed
    (fun k l less lt => cycle.rising _ _ (picks.each k (by omega)).1 (picks.rising k l less lt)
      (picks.each l lt).2.1)
    two (fun k lt => cycle.inside _ (picks.each k lt).1 (picks.each k lt).2.1) fun _ _ => rfl

theorem alternation {first} (picks : Picks (H.TakesTurns h walk cut first) low high 4 pick) :
    H.Obstruction h (fun k => between walk (cut (pick k)) (ringStop walk cut pick 4 k)) 2 first :=
  .alternation (cycle.stretches closed picks (by omega))
    fun k lt => cycle.marks picks lt (picks.each k lt).2.2

theorem triangle {first} (picks : Picks (H.HasBoth h walk cut) low high 3 pick) :
    H.Obstruction h (fun k => between walk (cut (pick k)) (ringStop walk cut pick 3 k)) 1 first :=
  .triangle (cycle.stretches closed picks (by omega))
    fun k lt mark => cycle.marks picks lt ((picks.each k lt).2.2 mark)

end IsCycle
end Leftright.Graph
