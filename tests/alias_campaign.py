"""Grow programs full of aliases, and run those that the translator accepts in Python and in Lean.

``python tests/alias_campaign.py SEED FUNCTIONS`` needs `lake`, and `Leftright.Python` built. A
function grows by random statements, and keeps each that is accepted. Later ones call earlier ones.
All that is read goes into a sum. Unless the model faults, both languages must give the same sum.
"""

import ast
import random
import subprocess
import sys
from pathlib import Path

from proofs_checks import translator
from proofs_checks.translator.dialects import CHECKERS, REFERENCE
from proofs_checks.translator.functions import translate_function
from proofs_checks.translator.modules import Function, Package
from proofs_checks.translator.program import Program

PRELUDE = """\
from librt.vecs import vec
from mypy_extensions import i32
class Box:
    def __init__(self, cells: vec[i32]) -> None:
        self.size: i32 = 1
        self.cells = cells
    def grow(self) -> bool:
        self.cells = vec[i32]([self.cells[0] + 1] * 1)
        return self.cells[0] % 2 == 0
class Pair:
    def __init__(self, left: Box, right: Box) -> None:
        self.left = left
        self.right = right
class Log:
    def __init__(self) -> None:
        self.sum: i32 = 0
"""
# A checker calls nothing that shares, so there the constructors copy.
COPYING = (
    PRELUDE.replace("= cells", "= vec[i32]([cells[0]] * 1)")
    .replace("= left", "= Box(left.cells)")
    .replace("= right", "= Box(right.cells)")
)
LEAN = """\
instance {α β} [Inhabited α] : Inhabited (α ⊕ β) := ⟨.inl default⟩
def show_sum : Py.M Int → IO Unit
  | .ok x => IO.println s!"={x}"
  | .error _ => IO.println "=fault"
"""
TYPES = {"v": "vec[i32]", "b": "Box", "p": "Pair", "o": "Box | None", "u": "Box | Pair"}
# <B> stands for an expression of the type b, and # for a number. The first forms end the nesting.
FORMS = {
    "v": ["vec[i32]([#] * 1)", "<B>.cells", "<B>.cells", "<O>.cells"],
    "b": ["Box(<V>)", "<P>.left", "<P>.right"],
    "p": ["Pair(<B>, <B>)"],
    "o": ["<B>", "None"],
    "u": ["<B>", "<P>"],
}
STORES = ["<V>[0] = #", "<V>[0] += <V>[0]", "<B>.size = #", "<B>.cells = <V>", "<B>.grow()"]
STORES += ["<P>.left = <B>", "<V>[0], <B>.size = <B>.size, <V>[0]"]
READS = ["log.sum += # * <V>[0]", "log.sum += # * <B>.size"]
HEADS = ["for i# in range(2):", "if log.sum % 2 == 0:", "if <V>[0] % 2 == 0 or <B>.grow():"]


class Grower:
    def __init__(self, chance, dialect):
        self.chance, self.source, self.calls = chance, COPYING if dialect.unpacks else PRELUDE, []
        self.module = Package("", lambda path: self.source * (path == "m")).module("m")
        self.program = Program(dialect, translate_function)
        for name, method in ("Box", "grow"), ("Pair", "__init__"), ("Log", "__init__"):
            self.program.signature(self.module.names[name].methods[method])

    def value(self, kind, depth):
        names = [name for name in self.names if name[0] == kind]
        if names and self.chance.random() < 0.6 + depth / 10:
            return self.chance.choice(names)
        forms = FORMS[kind] + [call for result, call in self.calls[-12:] if result == kind]
        return self.fill(self.chance.choice(forms if depth < 3 else forms[:1]), depth + 1)

    def fill(self, form, depth=0):
        first, *parts = form.replace("#", str(self.chance.randrange(2, 99))).split("<")
        return first + "".join(self.value(part[0].lower(), depth) + part[2:] for part in parts)

    def statement(self, kind, name):
        value, pick = f"<{kind.upper()}>", self.chance.choice
        bind = f"{name}: {TYPES[kind]} = {value}"
        call = pick(self.calls[-12:])[1] if self.calls else bind
        simple = pick([bind, bind, call, call, pick(STORES), pick(STORES), pick(READS)])
        either = f"{pick(HEADS[1:])}\n {bind}\nelse:\n {name} = {value}"
        return self.fill(pick([simple] * 6 + [f"{pick(HEADS)}\n {simple}", either]))

    def accepts(self, lines, keep=False):
        """Translate a function, and leave no trace of it unless it is to be kept."""
        function = Function(ast.parse("\n".join(lines)).body[0], self.module)
        length = len(self.program.lines)
        if keep:
            self.program.signature(function)
            self.module.names[function.node.name] = function
            self.source += "\n".join(lines) + "\n"
            return True
        try:
            translate_function(self.program, function)
        except translator.OutsideSubsetError:
            return False
        del self.program.lines[length:]
        return True

    def grow(self, name, is_entry):
        kinds = [] if is_entry else self.chance.choices("vvbbbpou", k=self.chance.randint(1, 3))
        result = self.chance.choice("vvbbpou")
        self.names = [f"{kind}{i}" for i, kind in enumerate(kinds)]
        head = "".join(f", {name}: {TYPES[name[0]]}" for name in self.names)
        lines = [f"def {name}(log: Log{head}) -> {TYPES[result]}:", " log.sum += 1", ""]
        if is_entry:
            lines = [f"def {name}() -> i32:", " log = Log()", " return log.sum"]
        while not (lines[-1] and self.accepts(lines)):
            lines[-1] = f" return {self.value(result, 0)}"
        turns = 30 if is_entry else 8
        for turn in range(turns + 6):
            kind, at = self.chance.choice("vvbbbpou"), len(lines) - 1
            new = f"{kind}{turn + 3}"
            text = self.statement(kind, new) if turn < turns else self.fill(READS[turn % 2])
            if turn < turns and self.chance.random() < 0.4:
                at = self.chance.randint(2, at)
            at += lines[at].endswith("else:")
            margin = " " * (len(lines[at]) - len(lines[at].lstrip()))
            longer = [*lines[:at], *(margin + line for line in text.split("\n")), *lines[at:]]
            if self.accepts(longer):
                lines = longer
                self.names += [new] * (f"{new}:" in text)
        self.accepts(lines, keep=True)
        if not is_entry:
            arguments = "".join(f", <{kind.upper()}>" for kind in kinds)
            self.calls.append((result, f"{name}(log{arguments})"))


def campaign(seed, count):
    """How many runs differ. An odd seed takes the reference's dialect."""
    dialect = REFERENCE if seed % 2 else CHECKERS
    grower, entries = Grower(random.Random(seed), dialect), []
    for i in range(count):
        grower.grow(f"f{i}", is_entry=i % 2)
        entries += [f"f{i}"] * (i % 2)
    lean = [dialect.header, LEAN, *grower.program.lines]
    for name in entries:
        counts = grower.program.signature(grower.module.names[name]).effects.counts
        lean.append(f"#eval show_sum ((fun x => x{'.1' * counts}) <$> {name})")
    folder = Path(translator.__file__).parents[1] / "lean"
    command = ["lake", "env", "lean", "--stdin"]
    text = "\n".join(lean)
    run = subprocess.run(
        command, input=text, cwd=folder, text=True, capture_output=True, check=False
    )
    if run.returncode:
        sys.exit(run.stdout + run.stderr)
    sums = [line[1:] for line in run.stdout.splitlines() if line.startswith("=")]
    python = {}
    exec(grower.source, python)
    ran = {name: int(x) for name, x in zip(entries, sums, strict=True) if x != "fault"}
    wrong = [name for name, x in ran.items() if python[name]() != x]
    if wrong:
        print(grower.source)
    print(f"{len(entries)} programs, {len(ran)} without a fault, of which these differ: {wrong}")
    return len(wrong)


if __name__ == "__main__":
    sys.exit(campaign(int(sys.argv[1]), int(sys.argv[2])) > 0)
