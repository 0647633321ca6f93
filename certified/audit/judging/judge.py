"""Judge one reply.

Many embeddings and many witnesses are right, so none is compared with ours: each goes before the
oracle. A verdict is called wrong only on a proof of the opposite that an oracle has accepted.
"""

from dataclasses import replace

from librt.vecs import vec
from mypy_extensions import i32

from certified.api.planarity import certify
from certified.audit.cases.case import Case
from certified.audit.drivers.subject import Reply
from certified.audit.judging import replies
from certified.audit.judging.decompositions import judge_decomposition
from certified.audit.judging.diagnosis import diagnose
from certified.audit.judging.replies import MalformedError
from certified.audit.judging.rotations import check_rotation
from certified.audit.judging.witnesses import judge_witness
from certified.audit.outcomes import Kind, Outcome
from certified.engine.darts import accepted_darts
from proofs_checks.violation import Violation


def judge(case: Case, reply: Reply | Outcome, *, require_proofs: bool = False) -> Outcome:
    """The outcome of a case. The rule of a pass says what passed: verdict, embedding, witness.

    A missing proof is judged last, so that listing it as a known failure hides no other fault.
    """
    if isinstance(reply, Outcome):
        is_slow = reply.kind is Kind.TIMEOUT and not case.is_small
        return replace(reply, kind=Kind.SLOW) if is_slow else reply
    try:
        outcome = _judge_reply(case, reply)
        if outcome.kind is Kind.PASSED:
            outcome = judge_decomposition(case, reply) or outcome
    except MalformedError as error:
        return Outcome(Kind.MALFORMED_REPLY, "field-type", str(error))
    if not (require_proofs and outcome.is_bare_verdict):
        return outcome
    rule = "no-embedding" if reply["planar"] else "no-witness"
    keys = '"rotation" or "darts"' if reply["planar"] else '"kuratowski"'
    return Outcome(Kind.MISSING_PROOF, rule, f"the verdict is right, but comes without {keys}")


def _judge_reply(case: Case, reply: Reply) -> Outcome:
    planar, reason = reply.get("planar"), reply.get("unsupported")
    if planar is None and isinstance(reason, str):
        return Outcome(Kind.UNSUPPORTED, reason[:60], reason[:500])
    if not isinstance(planar, bool):
        raise MalformedError('"planar" should be true or false, or "unsupported" a string')

    outcome = _judge_answer(case, planar, reply)
    if (phases := reply.get("phases")) is None:
        return outcome
    embedding_failed = outcome.kind is Kind.INVALID_EMBEDDING
    found = diagnose(case, phases, planar=planar, embedding_failed=embedding_failed)
    if found is None:
        if outcome.rule == "called-nonplanar":
            sentence = "phase 2, partition: the forest is right, and has an LR partition"
            return replace(outcome, diagnosis=sentence)
        return outcome
    rule, sentence = found
    if outcome.kind in (Kind.PASSED, Kind.INEXACT_WITNESS):
        return Outcome(Kind.WRONG_PHASE, rule, "the verdict is right all the same", sentence)
    return replace(outcome, diagnosis=sentence)


def _judge_answer(case: Case, planar: bool, reply: Reply) -> Outcome:
    proof = certify(case.edges)
    if proof and not planar:
        detail = "called non-planar, but it has an embedding that satisfies Euler's formula"
        return Outcome(Kind.WRONG_VERDICT, "called-nonplanar", detail)
    if planar and not proof:
        branch = ", ".join(map(str, proof.branch_vertices))
        detail = f"called planar, but it holds a subdivision of {proof.kind} on {branch}"
        return Outcome(Kind.WRONG_VERDICT, "called-planar", detail)

    darts, rotation = reply.get("darts"), reply.get("rotation")
    if planar and (darts is not None or rotation is not None):
        try:
            if darts is not None:
                ends = vec[i32]([v for edge in case.edges for v in edge])
                accepted_darts(case.n, ends, replies.rows(darts, "darts"))
            if rotation is not None:
                check_rotation(case, replies.rows(rotation, "rotation"))
        except Violation as violation:
            return Outcome(Kind.INVALID_EMBEDDING, violation.rule, violation.describe(str))
        return Outcome(Kind.PASSED, "embedding")
    if not planar and (witness := reply.get("kuratowski")) is not None:
        return judge_witness(case, replies.pairs(witness, "kuratowski"))
    return Outcome(Kind.PASSED, "verdict")
