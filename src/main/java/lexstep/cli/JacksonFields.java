package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.IntFunction;
import lexstep.graph.Arc;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.JsonFields;

/** Lets the core, which uses no library, write its results with Jackson. */
record JacksonFields(JsonGenerator generator, Graph graph) implements JsonFields {
    @Override
    public void bool(String key, boolean value) {
        write(json -> json.writeBooleanField(key, value));
    }

    @Override
    public void number(String key, int value) {
        write(json -> json.writeNumberField(key, value));
    }

    @Override
    public void vertices(String key, Ints vertices) {
        write(json -> ProofJson.names(json, key, graph, vertices));
    }

    @Override
    public void vertexLists(String key, List<Ints> lists) {
        write(json -> {
            json.writeArrayFieldStart(key);
            for (Ints vertices : lists) {
                ProofJson.names(json, graph, vertices);
            }
            json.writeEndArray();
        });
    }

    @Override
    public void arcs(String key, List<Arc> arcs) {
        write(json -> ProofJson.pairs(json, key, graph, arcs));
    }

    @Override
    public void numberLists(String key, List<Ints> lists) {
        write(json -> {
            json.writeArrayFieldStart(key);
            for (Ints numbers : lists) {
                json.writeArray(numbers.toArray(), 0, numbers.size());
            }
            json.writeEndArray();
        });
    }

    @Override
    public void numbersByVertex(String key, IntFunction<Ints> numbers) {
        write(json -> {
            json.writeObjectFieldStart(key);
            for (int v = 0; v < graph.vertexCount(); v++) {
                int[] own = numbers.apply(v).toArray();
                json.writeFieldName(graph.name(v));
                json.writeArray(own, 0, own.length);
            }
            json.writeEndObject();
        });
    }

    private void write(JsonLines.Fields fields) {
        try {
            fields.writeTo(generator);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
