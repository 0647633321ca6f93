import Leftright.Basics.Reach
import Leftright.Kuratowski.Terms
/-!
# Walks with legs: what every step needs of them
-/
namespace Leftright.Graph
variable {H : Graph} {h a b c d : Nat} {one two walk : List Nat}

theorem Stroll.append_iff :
    H.Stroll h a (one ++ two) c ↔ ∃ b, H.Stroll h a one b ∧ H.Stroll h b two c := by
  induction one generalizing a with
  | nil => simp [Stroll]
  | cons d one ih => simp only [List.cons_append, Stroll, ih]; grind

theorem Stroll.append (first : H.Stroll h a one b) (second : H.Stroll h b two c) :
    H.Stroll h a (one ++ two) c := append_iff.2 ⟨b, first, second⟩

theorem Stroll.mem (stroll : H.Stroll h a walk b) (member : d ∈ walk) :
    H.Dart d ∧ h < H.tail d := by
  induction walk generalizing a with
  | nil => cases member
  | cons e walk ih =>
    obtain ⟨dart, rfl, above, rest⟩ := stroll
    rcases List.mem_cons.1 member with rfl | member
    · exact ⟨dart, above⟩
    · exact ih rest member

theorem back_dart (dart : H.Dart d) : H.Dart (H.back h d) := by
  unfold back; split
  · exact dart
  · exact twin_lt dart

theorem back_above (above : h < H.tail d) : h < H.tail (H.back h d) := by
  unfold back; split
  · exact above
  · exact Nat.lt_of_not_le ‹_›

theorem leg_back (above : h < H.tail d) : H.Leg h (H.back h d) ↔ H.Leg h d := by
  unfold back; split
  · rfl
  · simp only [Leg, head, twin_twin] at *; omega

theorem back_back (above : h < H.tail d) : H.back h (H.back h d) = d := by
  rw [back]; simp only [leg_back above]; unfold back; split <;> simp

@[simp] theorem marks_nil : H.marks h [] = [] := rfl

@[simp] theorem marks_append : H.marks h (one ++ two) = H.marks h one ++ H.marks h two := by
  simp [marks]

theorem mem_marks {mark : Bool} :
    mark ∈ H.marks h walk ↔ ∃ d ∈ walk, H.Leg h d ∧ decide (H.head d < h) = mark := by
  simp [marks, and_assoc]

end Leftright.Graph
