"""Has pandas, NetworkX and igraph write seeded graphs whose names are mostly punctuation.

The caller defines GRAPHS and imports json, sys and NetworkX as nx. For each file, one line of JSON is printed: the
file's name, the format that --from would name, and the vertices and edges that were written.
"""

import csv
import random
import string

try:
    import igraph
    import openpyxl  # pandas writes workbooks through it.
    import pandas
except ImportError:
    sys.exit(77)  # The caller skips the test on this status.


def names(chance, count):
    """Returns different names. Half of all graphs have a letter in each name, and the others only signs."""
    letters = chance.choice([[""], ["a", "Bo", "x1", "é", "New York"]])
    found = set()
    while len(found) < count:
        before = chance.choices(string.punctuation, k=chance.randint(0, 2))
        after = chance.choices(string.punctuation, k=chance.randint(1, 2))
        found.add("".join(before) + chance.choice(letters) + "".join(after))
    return chance.sample(sorted(found), count)


def connected_graph(chance):
    count = chance.choice([4, 5, 8, 13, 30])
    graph = nx.cycle_graph(count)
    graph.add_edges_from(chance.sample(range(count), 2) for _ in range(chance.randint(0, count)))
    return nx.relabel_nodes(graph, dict(enumerate(names(chance, count))))


def json_of(convert, graph):
    def write(path):
        with open(path, "w", encoding="utf-8") as out:
            json.dump(convert(graph), out)

    return write


def writers(graph):
    """Yields a file's name, its format, and a function that writes the graph to a path."""
    edges = nx.to_pandas_edgelist(graph)
    weighted = edges.assign(weight=0.5)
    matrix = nx.to_pandas_adjacency(graph)
    yield "edges.csv", "csv", lambda path: edges.to_csv(path, index=False)
    yield "indexed.csv", "csv", weighted.to_csv
    yield "semicolons.csv", "csv", lambda path: weighted.to_csv(path, sep=";", decimal=",", index=False)
    yield "tabs.tsv", "csv", lambda path: edges.to_csv(path, sep="\t", index=False)
    yield "spaces.txt", "edgelist", lambda path: edges.to_csv(path, sep=" ", index=False)
    yield "spaces-indexed.csv", "csv", lambda path: weighted.to_csv(path, sep=" ")
    yield "quoted.csv", "csv", lambda path: weighted.to_csv(path, quoting=csv.QUOTE_NONNUMERIC)
    yield "numbered.csv", "csv", pandas.DataFrame(list(graph.edges)).to_csv
    yield "matrix.csv", "matrix", matrix.to_csv
    yield "matrix-without-index.csv", "csv", lambda path: matrix.to_csv(path, index=False)
    # Without a header, a first name that starts like a comment cannot always be told from one.
    if not any(name.startswith(("#", "%", "//")) for name in graph):
        yield "headless.csv", "csv", lambda path: edges.to_csv(path, index=False, header=False)
    # A cell that starts with = would be saved as a formula.
    if not any(name.startswith("=") for name in graph):
        yield "edges.xlsx", "csv", edges.to_excel
        yield "matrix.xlsx", "matrix", matrix.to_excel

    yield "networkx.graphml", "graphml", lambda path: nx.write_graphml_xml(graph, path)
    yield "networkx.gml", "gml", lambda path: nx.write_gml(graph, path)
    yield "networkx.gexf", "gexf", lambda path: nx.write_gexf(graph, path)
    yield "links.json", "json", json_of(nx.node_link_data, graph)
    yield "adjacency.json", "json", json_of(nx.adjacency_data, graph)
    yield "cytoscape.json", "json", json_of(nx.cytoscape_data, graph)
    # NetworkX cannot read these characters back from its own Pajek files.
    if not any(sign in name for name in graph for sign in "\"'\\"):
        yield "networkx.net", "pajek", lambda path: nx.write_pajek(graph, path)

    named = igraph.Graph.TupleList(graph.edges)
    yield "igraph.graphml", "graphml", named.write_graphml
    yield "igraph.gml", "gml", named.write_gml
    labelled = named.copy()
    labelled.vs["id"] = labelled.vs["name"]
    yield "igraph.net", "pajek", labelled.write_pajek


for seed in range(GRAPHS):
    graph = connected_graph(random.Random(seed))
    for name, format_id, write in writers(graph):
        path = f"{seed}-{name}"
        write(path)
        print(json.dumps({"file": path, "format": format_id, "vertices": list(graph), "edges": list(graph.edges)}))
