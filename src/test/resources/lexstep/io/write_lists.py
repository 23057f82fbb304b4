"""Has NetworkX and igraph write seeded graphs as edge lists and adjacency lists, with names made of punctuation.

The caller defines GRAPHS and imports json, sys and NetworkX as nx. For each file, one line of JSON is printed: the
file's name, the format that --from would name, and the vertices and edges that were written.
"""

import random
import string

try:
    import igraph
except ImportError:
    sys.exit(77)  # The caller skips the test on this status.

# NetworkX takes a # for the start of a comment, wherever it stands, and so cannot read such a name back.
SIGNS = string.punctuation.replace("#", "")
PATTERNS = ["HLA-%s", "x=%s", "%s:", "**%s**", "(%s)", "[%s", "$%s$", "%s,", "a->%s", "%%%s", "//%s", "'%s'", "%s.", "-%s"]


def names(chance, count):
    """Returns different names: either all of one pattern, or signs around a word, or signs alone."""
    kind = chance.randrange(3)
    if kind == 0:
        pattern = chance.choice(PATTERNS)
        return [pattern % letter for letter in chance.sample(string.ascii_lowercase, count)]
    words = [""] if kind == 1 else ["a", "Bo", "x1", "é"]
    found = set()
    while len(found) < count:
        before = chance.choices(SIGNS, k=chance.randint(0, 2))
        after = chance.choices(SIGNS, k=chance.randint(1, 2))
        found.add("".join(before) + chance.choice(words) + "".join(after))
    return chance.sample(sorted(found), count)


def named_graph(chance):
    """Returns a star, a grid whose vertices are tuples, or a tree with more edges."""
    count = chance.choice([3, 4, 5, 8, 13, 25])
    shape = chance.randrange(8)
    if shape == 0:
        return nx.grid_2d_graph(chance.randint(1, 3), chance.randint(2, 4))
    graph = nx.Graph((0 if shape == 1 else chance.randrange(v), v) for v in range(1, count))
    if shape > 2:
        graph.add_edges_from(chance.sample(range(count), 2) for _ in range(chance.randint(0, 2 * count)))
    return nx.relabel_nodes(graph, dict(enumerate(names(chance, count))))


def write_sif(graph, delimiter):
    """Cytoscape cannot be run here, so this follows its manual."""

    def write(path):
        with open(path, "w", encoding="utf-8") as out:
            for u, v in graph.edges:
                print(u, "pp", v, sep=delimiter, file=out)

    return write


def writers(graph):
    """Yields a file's name, its format, and a function that writes the graph to a path."""
    weighted = graph.copy()
    nx.set_edge_attributes(weighted, 2.5, "weight")
    yield "plain.adjlist", "adjlist", lambda path: nx.write_adjlist(graph, path)
    yield "signed-lists.txt", "adjlist", lambda path: nx.write_adjlist(graph, path)
    yield "multiline.adjlist", "adjlist", lambda path: nx.write_multiline_adjlist(weighted, path)
    yield "bare.edgelist", "edgelist", lambda path: nx.write_edgelist(graph, path, data=False)
    yield "signed-edges.txt", "edgelist", lambda path: nx.write_edgelist(graph, path)
    yield "data.edgelist", "edgelist", lambda path: nx.write_edgelist(weighted, path)
    # With a comma at the end of each name, a star's rows "a, b, 2.5" are also rows of CSV, and are read as that.
    if not all(str(name).endswith(",") for name in graph):
        yield "weighted.edgelist", "edgelist", lambda path: nx.write_weighted_edgelist(weighted, path)
    yield "tabs.sif", "sif", write_sif(graph, "\t")
    tuples = isinstance(next(iter(graph)), tuple)
    for label, sign in [("tab", "\t"), ("comma", ","), ("semicolon", ";"), ("bar", "|"), ("colon", ":")]:
        if tuples or not any(sign in name for name in graph):
            yield label + ".adjlist", "adjlist", lambda path: nx.write_adjlist(graph, path, delimiter=sign)
            yield label + ".edgelist", "edgelist", lambda path: nx.write_edgelist(graph, path, delimiter=sign)
    if not tuples:
        yield "spaces.sif", "sif", write_sif(graph, " ")
        yield "igraph.ncol", "edgelist", lambda path: igraph.Graph.TupleList(graph.edges).write_ncol(path, weights=None)


for seed in range(GRAPHS):
    graph = named_graph(random.Random(seed))
    vertices = [str(v) for v in graph]
    edges = [[str(u), str(v)] for u, v in graph.edges]
    for name, format_id, write in writers(graph):
        path = f"{seed}-{name}"
        write(path)
        print(json.dumps({"file": path, "format": format_id, "vertices": vertices, "edges": edges}))
