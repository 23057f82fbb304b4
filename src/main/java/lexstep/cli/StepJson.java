package lexstep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import lexstep.graph.Graph;
import lexstep.graph.Ints;
import lexstep.trace.Diagram;
import lexstep.trace.SidePicture;
import lexstep.trace.Step;
import lexstep.trace.VertexGroup;
import lexstep.trace.run.RunOptions;

/** Writes the fields of a step into an open JSON object. Users' scripts rely on the keys. */
record StepJson(JsonGenerator json, Graph graph, RunOptions options) implements Diagram.Cases<StepJson.Fields> {
    /** Writes the fields of one kind of diagram. */
    interface Fields {
        void write() throws IOException;
    }

    void write(Step step) throws IOException {
        json.writeNumberField("step", step.number());
        json.writeStringField("phase", step.phase());
        if (options.whatIf().isPresent()) {
            json.writeStringField("what_if", options.whatIf().get().id());
        }
        if (options.kernels().isPresent()) {
            json.writeBooleanField("edited", true);
        }
        if (step.iteration() > 0) {
            json.writeNumberField("iteration", step.iteration());
        }
        if (step.iteration() > 0 || step.current() != Graph.NONE) {
            writeVertex("current", step.current());
        }
        writeVertices("order", step.order());
        step.diagram().match(this).write();
        if (step.result().isPresent()) {
            ProofJson.write(json, graph, step.result().get());
        }
        json.writeStringField("narration", step.narration().text());
        if (!step.rule().isEmpty()) {
            json.writeStringField("rule", step.rule());
        }
    }

    @Override
    public Fields sets(Diagram.Sets sets) {
        return () -> writeGroups(sets.groups());
    }

    @Override
    public Fields prepared(Diagram.Prepared prepared) {
        return () -> {};
    }

    @Override
    public Fields tested(Diagram.Tested test) {
        return () -> {
            writeVertex("vertex", test.vertex());
            writeVertices("left", test.left());
            writeVertex("parent", test.parent());
            writeVertices("missing", test.missing());
        };
    }

    @Override
    public Fields concluded(Diagram.Concluded end) {
        return () -> {
            json.writeBooleanField("peo", end.failed().isEmpty());
            if (end.verdict().isPresent()) {
                ProofJson.write(json, graph, end.verdict().get());
            } else {
                json.writeNullField("chordal");
            }
        };
    }

    @Override
    public Fields intervalProof(Diagram.IntervalProof proof) {
        return () -> {}; // All that there is to say is in the step's result.
    }

    @Override
    public Fields afterVerdict(Diagram.AfterVerdict afterVerdict) {
        return () -> {
            if (afterVerdict.sidePicture() instanceof SidePicture.Ranking ranking) {
                writeGroups(ranking.sets().groups());
            }
        };
    }

    private void writeGroups(List<VertexGroup> groups) throws IOException {
        json.writeArrayFieldStart("sets");
        for (VertexGroup group : groups) {
            if (group.status() != VertexGroup.Status.REMOVED) {
                writeGroup(group);
            }
        }
        json.writeEndArray();
    }

    private void writeGroup(VertexGroup group) throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", group.id());
        if (group.rank() instanceof VertexGroup.Rank.Label label) {
            int[] numbers = label.numbers().get().toArray();
            json.writeFieldName("label");
            json.writeArray(numbers, 0, numbers.length);
        } else if (group.rank() instanceof VertexGroup.Rank.Weight weight) {
            json.writeNumberField("weight", weight.count());
        } else if (group.rank() instanceof VertexGroup.Rank.Named named) {
            json.writeStringField("name", named.text());
        }
        writeVertices("members", group.members());
        if (group.counter().isPresent()) {
            json.writeNumberField("counter", group.counter().getAsInt());
        }
        if (options.isSimulated()) {
            writeLinks(group);
        }
        json.writeEndObject();
    }

    /**
     * Writes a set's link to the next one. In a simulated run the list can be broken, so the order of its sets does not
     * say where their links point.
     */
    private void writeLinks(VertexGroup group) throws IOException {
        if (group.next() == VertexGroup.NONE) {
            json.writeNullField("next");
        } else {
            json.writeNumberField("next", group.next());
        }
        json.writeBooleanField("lost", group.status() == VertexGroup.Status.LOST);
    }

    private void writeVertex(String key, int vertex) throws IOException {
        json.writeStringField(key, vertex == Graph.NONE ? null : graph.name(vertex));
    }

    private void writeVertices(String key, Ints vertices) throws IOException {
        ProofJson.names(json, key, graph, vertices);
    }
}
