import Leftright.Phase3.Cyclic
/-!
# Loops and parallel edges keep an embedding plane

Add the edges one at a time, those of the simple graph first. The rotation is plane if each edge
whose ends are connected already has both its darts in one face. For an edge of the simple graph
this is known, since a face passes the darts that are not there yet. The darts of a loop are next
to each other. Any other edge lies beside a lane that is there, at both its ends.
-/
namespace Leftright.Phase3
open Genus (turn_of_mem turn_of_not_mem)
variable {G H : Graph} {R R' : Nat → Nat → Prop} {σ τ vertex ι : Nat → Nat} {a b : Nat}

/-- No loops, and no parallel edges. -/
def _root_.Leftright.Graph.Simple (G : Graph) : Prop :=
  ∀ d e, G.Dart d → G.Dart e → G.tail d = G.tail e → G.head d = G.head e → d = e

/-- `H` is the simple graph under `G`: `ι` takes its darts into `G`, and each edge of `G` is a loop
or is parallel to one of them. -/
structure Reduces (G H : Graph) (vertex ι : Nat → Nat) : Prop where
  n : H.n = G.n
  number : ∃ number : Nat → Nat, ∀ u, u < H.n →
    vertex u < G.n ∧ number (vertex u) = u ∧ number u < H.n ∧ vertex (number u) = u
  dart : ∀ a, H.Dart a → G.Dart (ι a) ∧ G.tail (ι a) = vertex (H.tail a) ∧ ι (twin a) = twin (ι a)
  simple : H.Simple
  all : ∀ c, G.Dart c → G.tail c ≠ G.head c →
    ∃ a, H.Dart a ∧ G.tail (ι a) = G.tail c ∧ G.head (ι a) = G.head c

theorem Reduces.tail_iff (F : Reduces G H vertex ι) (ha : H.Dart a) (hb : H.Dart b) :
    G.tail (ι a) = G.tail (ι b) ↔ H.tail a = H.tail b := by
  obtain ⟨number, inverse⟩ := F.number
  rw [(F.dart a ha).2.1, (F.dart b hb).2.1]
  exact ⟨fun eq => by rw [← (inverse _ (H.tail_lt a ha)).2.1, eq, (inverse _ (H.tail_lt b hb)).2.1],
    congrArg _⟩

theorem Reduces.parallel (F : Reduces G H vertex ι) (ha : H.Dart a) (hb : H.Dart b)
    (t : G.tail (ι a) = G.tail (ι b)) (h : G.head (ι a) = G.head (ι b)) : a = b :=
  F.simple a b ha hb ((F.tail_iff ha hb).1 t)
    ((F.tail_iff (twin_lt ha) (twin_lt hb)).1 (by rwa [(F.dart a ha).2.2, (F.dart b hb).2.2]))

theorem Reduces.m_le (F : Reduces G H vertex ι) : H.m ≤ G.m := by
  have := count_le_of_injection (k := 2 * H.m) (l := 2 * G.m) (P := fun _ => True)
    (Q := fun _ => True) ι (fun a ha _ => ⟨(F.dart a ha).1, trivial⟩)
    fun a b ha hb _ _ eq => F.parallel ha hb (by rw [eq]) (by rw [eq])
  rw [count_all (by simp), count_all (by simp)] at this; omega

theorem Reduces.no_loop (F : Reduces G H vertex ι) (ha : H.Dart a) :
    G.tail (ι a) ≠ G.head (ι a) := fun eq =>
  twin_ne a (F.parallel (twin_lt ha) ha (by rw [(F.dart a ha).2.2]; exact eq.symm)
    (by rw [(F.dart a ha).2.2, G.head_twin, eq]))

/-- Parallel edges run side by side, and the darts of a loop are next to each other. -/
structure Lanes (G : Graph) (R : Nat → Nat → Prop) : Prop where
  together : ∀ c x d, R c x → R x d → G.head c = G.head d → G.head x = G.head d
  reversed : ∀ c d, R c d → G.head c = G.head d → G.tail c ≠ G.head c → R (twin d) (twin c)
  loop : ∀ i, i < G.m → G.tail (2 * i) = G.head (2 * i) →
    R (2 * i) (twin (2 * i)) ∧ ∀ x, R (2 * i) x → ¬ R x (twin (2 * i))

/-- An embedding of the simple graph stays one when the other edges are put back in lanes. -/
theorem Reduces.embedding (F : Reduces G H vertex ι) (small : Cyclic H R τ) (big : Cyclic G R' σ)
    (lanes : Lanes G R')
    (same : ∀ a b, H.Dart a → H.Dart b → H.tail a = H.tail b → (R' (ι a) (ι b) ↔ R a b))
    (emb : H.Embedding τ) : G.Embedding σ := by
  classical
  let Old i := ∃ a, H.Dart a ∧ ι a / 2 = i
  have old {x} : Old (x / 2) → ∃ a, H.Dart a ∧ ι a = x :=
    fun ⟨a, ha, eq⟩ => (same_edge.1 eq.symm).elim (⟨a, ha, ·.symm⟩) fun eq =>
    ⟨twin a, twin_lt ha, (F.dart a ha).2.2.trans eq.symm⟩
  obtain ⟨rank, isRank⟩ : ∃ rank : Nat → Nat, ∀ i, rank i = if Old i then i else G.m + i :=
    ⟨_, fun _ => rfl⟩
  refine Genus.embedding_of_order big.rotation rank
    (fun i j _ _ => by rw [isRank, isRank]; split <;> split <;> omega) fun i lt => ?_
  generalize isS : (fun j => rank j < rank i) = S
  replace isS j : S j ↔ rank j < rank i := by rw [← isS]
  have new : ¬ S i := by simp [isS]
  have pass {c d} (r : R' c d) (free : ∀ x, S (x / 2) → R' c x → ¬ R' x d) :
    Orbit (turn σ S) (σ c) d :=
    have ⟨hc, hd, t⟩ := big.order.tail r
    big.pass hc hd t fun x _ _ used k => k.elim (fun k => free x used k.1 k.2) (·.1 r)
  by_cases kept : Old i
  · -- The subgraph is one of `H`, and its faces pass the other darts.
    have sub {x} (used : S (x / 2)) := old (x := x) (Classical.not_not.1 fun no => by
      rw [isS, isRank, isRank, if_pos kept, if_neg no] at used; omega)
    obtain ⟨a, ha, rfl⟩ := kept
    obtain ⟨number, inverse⟩ := F.number
    have back {a} (ha : H.Dart a) : number (G.tail (ι a)) = H.tail a := by
      rw [(F.dart a ha).2.1, (inverse _ (H.tail_lt a ha)).2.1]
    have front {a} (ha : H.Dart a) : number (G.head (ι a)) = H.head a := by
      rw [Graph.head, ← (F.dart a ha).2.2, back (twin_lt ha)]; rfl
    let T e := ∃ b, H.Dart b ∧ b / 2 = e ∧ S (ι b / 2)
    have isT {b} (hb : H.Dart b) : T (b / 2) ↔ S (ι b / 2) := by
      refine ⟨fun ⟨c, _, eq, used⟩ => ?_, fun used => ⟨b, hb, rfl, used⟩⟩
      obtain rfl | rfl := same_edge.1 eq
      · exact used
      · rwa [(F.dart b hb).2.2, twin_div] at used
    refine ⟨ι a, rfl, fun connected => ?_⟩
    have := (Genus.embedding_iff emb.1).1 emb T a ha (mt (isT ha).1 new) <| front ha ▸
      Reach.invariant (P := fun x => H.ConnectedBy T (H.tail a) (number x)) connected
        (back ha ▸ .refl) <| by
        rintro _ _ k ⟨x, -, used, rfl, rfl⟩
        obtain ⟨b, hb, rfl⟩ := sub used
        exact Reach.step k ⟨b, hb, (isT hb).2 used, (back hb).symm, (front hb).symm⟩
    have step {b} (hb : H.Dart b) : Orbit (turn σ S) (σ (ι b)) (ι (τ b)) := by
      obtain ⟨hs, t, next⟩ := small.next b hb
      refine big.pass (F.dart b hb).1 (F.dart _ hs).1 ((F.tail_iff hb hs).2 t.symm)
        fun x _ tx used => ?_
      obtain ⟨c, hc, rfl⟩ := sub used
      replace tx := (F.tail_iff hc hs).1 tx
      have := (tx.trans t) ▸ index_lt small.order hc; have := index_lt small.order hb
      simp only [Between, same, index_iff small.order, hb, hc, hs, tx, t]; omega
    refine (F.dart a ha).2.2 ▸ (this.invariant
      (P := fun b => H.Dart b ∧ Orbit (turn σ S) (ι a) (ι b)) ⟨ha, .refl⟩ ?_).2
    intro b ⟨hb, orbit⟩
    refine ⟨(Genus.turn_permutes emb.1 T).lt b hb, orbit.next.trans ?_⟩
    by_cases used : S (ι b / 2)
    · rw [turn_of_mem used, turn_of_mem ((isT hb).2 used), ← (F.dart b hb).2.2]
      exact step (twin_lt hb)
    · rw [turn_of_not_mem used, turn_of_not_mem (mt (isT hb).1 used)]; exact step hb
  have half : 2 * i / 2 = i := by omega
  have hd : G.Dart (2 * i) := by unfold Graph.Dart; omega
  have start {c} (eq : c / 2 = i) : Orbit (turn σ S) c (σ c) :=
    turn_of_not_mem (σ := σ) (S := S) (eq ▸ new) ▸ .single
  by_cases loop : G.tail (2 * i) = G.head (2 * i)
  · exact ⟨2 * i, half, fun _ => (start half).trans (pass (lanes.loop i lt loop).1 fun x _ =>
        (lanes.loop i lt loop).2 x)⟩
  -- The edge makes a face of two darts with the next lane that is there already.
  have lane {c y} (eq : c / 2 = i) (used : S (y / 2)) (r : R' c y) (h : G.head c = G.head y)
      (ne : G.tail c ≠ G.head c) : Orbit (turn σ S) c (twin c) := by
    obtain ⟨s, ⟨us, rs⟩, first⟩ :=
      big.order.exists_first (P := fun s => S (s / 2) ∧ R' c s) ⟨used, r⟩
    obtain ⟨-, hs, ts⟩ := big.order.tail rs
    obtain ⟨-, hy, ty⟩ := big.order.tail r
    have h : G.head c = G.head s := by
      by_cases eq : s = y
      · rw [eq, h]
      · exact h.trans (lanes.together c s y rs
          ((big.order.total hs hy (by omega) eq).resolve_right (first y ⟨used, r⟩)) h).symm
    refine (((start eq).trans (pass rs fun x u r => first x ⟨u, r⟩)).next).trans ?_
    rw [turn_of_mem us]
    refine pass (lanes.reversed c s rs h ne) fun x used one two => ?_
    have hx := lanes.together _ x _ one two (by simp [ts])
    have tx : G.tail x = G.head c := (big.order.tail two).2.2
    rw [G.head_twin] at hx
    exact first (twin x) ⟨by simpa, by simpa using lanes.reversed _ _ two (by simpa) (by omega)⟩
      (by simpa using lanes.reversed _ _ one (by simp; omega)
                        (by rw [G.head_twin, ← Graph.head]; omega))
  obtain ⟨a, ha, t, h⟩ := F.all _ hd loop
  have used : S (ι a / 2) := by
    have := (F.dart a ha).1; unfold Graph.Dart at this
    rw [isS, isRank, isRank, if_pos ⟨a, ha, rfl⟩, if_neg kept]; omega
  obtain r | r := big.order.total hd (F.dart a ha).1 t.symm fun eq => kept ⟨a, ha, eq ▸ half⟩
  · exact ⟨2 * i, half, fun _ => lane half used r h.symm loop⟩
  · exact ⟨twin (2 * i), by rw [twin_div, half], fun _ =>
      lane (by rw [twin_div, half]) (by rwa [twin_div]) (lanes.reversed _ _ r h (by omega))
      (by simp only [G.head_twin, t]) (by rw [G.head_twin]; exact Ne.symm loop)⟩

end Leftright.Phase3
