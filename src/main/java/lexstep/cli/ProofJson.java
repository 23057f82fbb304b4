package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import lexstep.algorithm.Verdict;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.FollowUpResult;

/** Writes proofs as fields of a JSON object that is already open, with vertices by name. */
final class ProofJson {
    private ProofJson() {}

    /** Writes {@code chordal}, and then {@code elimination_order}, {@code clique} and {@code colouring}, or {@code hole}. */
    static void write(JsonGenerator json, Graph graph, Verdict verdict) throws IOException {
        json.writeBooleanField("chordal", verdict instanceof Verdict.Chordal);
        if (verdict instanceof Verdict.Chordal proof) {
            names(json, "elimination_order", graph, proof.order().reversed());
            names(json, "clique", graph, proof.clique());
            json.writeObjectFieldStart("colouring");
            for (int v = 0; v < graph.vertexCount(); v++) {
                json.writeNumberField(graph.name(v), proof.colouring().get(v));
            }
            json.writeEndObject();
        } else if (verdict instanceof Verdict.NotChordal proof) {
            names(json, "hole", graph, proof.hole());
        }
    }

    /** Writes the fields of what a follow-up has found. */
    static void write(JsonGenerator json, Graph graph, FollowUpResult result) {
        result.writeJson(new JacksonFields(json, graph));
    }

    /** Writes a field that lists pairs of vertices. */
    static void pairs(JsonGenerator json, String key, Graph graph, List<Arc> arcs) throws IOException {
        json.writeArrayFieldStart(key);
        for (Arc arc : arcs) {
            names(json, graph, Ints.of(arc.tail(), arc.head()));
        }
        json.writeEndArray();
    }

    /** Writes a field that lists vertices. */
    static void names(JsonGenerator json, String key, Graph graph, Ints vertices) throws IOException {
        json.writeFieldName(key);
        names(json, graph, vertices);
    }

    /** Writes an array that lists vertices. */
    static void names(JsonGenerator json, Graph graph, Ints vertices) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < vertices.size(); i++) {
            json.writeString(graph.name(vertices.get(i)));
        }
        json.writeEndArray();
    }
}
