// An adapter to copy: Boost Graph's Boyer-Myrvold test behind the audit's protocol.
//
//     g++ -std=c++17 -O2 -o boost_adapter boost_adapter.cpp
//     leftright audit -- ./boost_adapter

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boyer_myrvold_planar_test.hpp>
#include <iostream>
#include <iterator>
#include <vector>

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, boost::property<boost::edge_index_t, int>>;
using Edges = std::vector<Graph::edge_descriptor>;

static void answer(const Graph& graph, const std::vector<std::size_t>& tails) {
    namespace params = boost::boyer_myrvold_params;
    std::vector<Edges> embedding(num_vertices(graph));
    Edges witness;
    const bool planar = boost::boyer_myrvold_planarity_test(
        params::graph = graph, params::embedding = embedding.data(),
        params::kuratowski_subgraph = std::back_inserter(witness));

    if (planar) {
        std::cout << R"({"planar": true, "darts": [)";
        std::vector<bool> seen(num_edges(graph));
        for (std::size_t v = 0; v < embedding.size(); ++v) {
            std::cout << (v ? ",[" : "[");
            const char* comma = "";
            for (const auto& e : embedding[v]) {
                const int i = get(boost::edge_index, graph, e);
                const bool is_second = tails[i] != v || seen[i];  // a loop comes twice
                seen[i] = seen[i] || !is_second;
                std::cout << comma << 2 * i + is_second;
                comma = ",";
            }
            std::cout << ']';
        }
    } else {
        std::cout << R"({"planar": false, "kuratowski": [)";
        const char* comma = "";
        for (const auto& e : witness) {
            std::cout << comma << '[' << source(e, graph) << ',' << target(e, graph) << ']';
            comma = ",";
        }
    }
    std::cout << "]}" << std::endl;  // unflushed, the reply would look like a hang
}

int main() {
    for (int n, m; std::cin >> n >> m;) {  // n m u1 v1 ... um vm
        Graph graph(n);
        std::vector<std::size_t> tails;  // dart 2i leaves the first end of edge i
        for (int i = 0, u, v; i < m && std::cin >> u >> v; ++i) {
            add_edge(u, v, i, graph);  // the search for a witness needs the edges numbered
            tails.push_back(u);
        }
        answer(graph, tails);
    }
}
