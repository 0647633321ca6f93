"""Every name that users may rely on. To add one is a promise, and to remove one breaks it."""

from importlib import import_module

import pytest

SURFACE = {
    "certified": {
        "certify": "",
        "certify_outerplanar": "",
        "certify_on_face": "",
        "OnFace": "oracles to_svg",
        "from_certificate": "",
        "is_planar": "",
        "judge": "",
        "largest_planar_subgraph": "",
        "planar_subgraph": "",
        "read_graphs": "",
        "verify": "",
        "Planar": (
            "darts drawing dual embedded_dual embeddings face_count face_darts faces input_edges "
            "mirror oracles regions rotation same_embedding to_json to_svg vertices"
        ),
        "NonPlanar": (
            "branch_vertices core edge_indices edges input_edges kind oracles paths to_json to_svg "
            "vertices"
        ),
        "Outerplanar": (
            "darts input_edges oracles outer_walks rotation same_embedding to_json vertices"
        ),
        "NotOuterplanar": (
            "branch_vertices edge_indices edges input_edges kind oracles paths to_json vertices"
        ),
        "PlanarSubgraph": "dropped edges kept obstruction planar weights",
        "LargestPlanarSubgraph": (
            "bound dropped dropped_weight edges kept optimal planar to_json weights"
        ),
        "Embeddings": "count is_3_connected nodes oracles sample separation_pairs to_json",
        "SpqrNode": "count edges index kind neighbours vertices",
        "Drawing": "height outer_faces positions width",
        "ParsedGraph": "edges format line vertices",
        "LeftrightError": "",
        "CertificateError": "",
        "InputError": "",
        "InputWarning": "",
        "InternalError": "",
        "RefusalError": "",
    },
    "certified.audit": {
        "audit": "",
        "expected_phases": "",
        "Phases": "clear copy fromkeys get items keys pop popitem setdefault update values",
        "Finding": (
            "case count detail diagnosis edges frequency kind known n others reply rule severity "
            "to_svg to_table"
        ),
        "Report": (
            "assert_passed counts findings ignored_keys passed stopped_early to_json to_junit "
            "to_known_failures"
        ),
    },
    "certified.networkx_compat": {"check_planarity": ""},
    "certified.strategies": {
        "barely_nonplanar_graphs": "",
        "nonplanar_graphs": "",
        "planar_graphs": "",
    },
}


def members(value):
    if not isinstance(value, type):
        return ""
    names = set(dir(value)) - set(dir(Exception))
    return " ".join(sorted(name for name in names if not name.startswith("_")))


@pytest.mark.parametrize("name", SURFACE)
def test_the_public_names_and_their_members(name):
    module = import_module(name)
    assert {public: members(getattr(module, public)) for public in module.__all__} == SURFACE[name]
    assert not hasattr(module, "no_such_name")
