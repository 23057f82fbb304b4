package lexstep.homework;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import lexstep.graph.Graph;
import lexstep.graph.GraphBuilder;
import lexstep.io.AtomicFile;
import lexstep.trace.Notation;
import lexstep.trace.run.FollowUp;

/**
 * The file {@code homework.json} in a homework's folder. It holds every student's graph, so that marking depends neither
 * on the folder's other files nor on how a later release makes graphs from a seed.
 */
public final class HomeworkFile {
    public static final String NAME = "homework.json";

    private static final String FORMAT = "lexstep-homework";
    private static final int VERSION = 1;
    private static final JsonMapper JSON = new JsonMapper();

    private final Path file;

    /** Stands for the file in the folder, which need not exist yet. */
    public HomeworkFile(Path folder) {
        file = folder.resolve(NAME);
    }

    public boolean exists() {
        return Files.exists(file);
    }

    /** Creates or replaces the file. */
    public void write(Homework homework) throws IOException {
        HomeworkOptions options = homework.options();
        ObjectNode root = JSON.createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("vertices", options.vertices())
                .put("seed", options.seed())
                .put("notation", options.notation().id());
        ArrayNode followUps = root.putArray("follow_ups");
        options.followUps().forEach(followUp -> followUps.add(followUp.key()));
        ArrayNode students = root.putArray("students");
        for (Assignment assignment : homework.assignments()) {
            students.addObject()
                    .put("id", assignment.student().id())
                    .put("name", assignment.student().name())
                    .put("file", assignment.fileName())
                    .put("edges", edgesOf(assignment.graph()));
        }
        AtomicFile.write(
                file, out -> out.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
    }

    /** Reads the homework. An unknown key is ignored, and a mistake is refused. */
    public Homework read() throws BadHomeworkException {
        JsonNode root = tree();
        require(root.path("format").asText().equals(FORMAT), "it lacks \"format\": \"" + FORMAT + "\"");
        if (root.path("version").asDouble() > VERSION) {
            throw new BadHomeworkException(file + ": this homework is version " + root.path("version")
                    + ", from a newer LexStep; this one reads version " + VERSION);
        }
        require(root.path("version").asInt() == VERSION, "it lacks \"version\": " + VERSION);
        HomeworkOptions options = options(root);
        require(root.path("students").isArray(), "it has no list of students");
        List<Assignment> assignments = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (JsonNode entry : root.path("students")) {
            String id = entry.path("id").asText();
            require(!id.isEmpty() && ids.add(id), "the id '" + id + "' is empty or stands twice");
            String fileName = entry.path("file").asText();
            require(StudentFileNames.isSafe(fileName), "'" + fileName + "' cannot be the name of a student's files");
            Graph graph = graph(options.vertices(), entry.path("edges").asText());
            assignments.add(new Assignment(new Student(id, entry.path("name").asText()), fileName, graph));
        }
        return new Homework(options, assignments);
    }

    private JsonNode tree() throws BadHomeworkException {
        if (!exists()) {
            throw new BadHomeworkException(file.getParent() + " is no homework folder, since it has no " + NAME);
        }
        try {
            return JSON.readTree(Files.readAllBytes(file));
        } catch (JsonProcessingException malformed) {
            throw new BadHomeworkException(file + " is damaged: it is not JSON", malformed);
        } catch (IOException unreadable) {
            throw new BadHomeworkException(file + ": cannot be read", unreadable);
        }
    }

    private HomeworkOptions options(JsonNode root) throws BadHomeworkException {
        int vertices = root.path("vertices").asInt();
        require(
                vertices >= HomeworkOptions.MIN_VERTICES && vertices <= HomeworkOptions.MAX_VERTICES,
                "the number of vertices is missing or out of range");
        Set<FollowUp> followUps = new HashSet<>();
        for (JsonNode key : root.path("follow_ups")) {
            followUps.add(named(FollowUp.values(), FollowUp::key, key.asText()));
        }
        Notation notation =
                named(Notation.values(), Notation::id, root.path("notation").asText());
        return new HomeworkOptions(vertices, root.path("seed").asLong(), notation, followUps);
    }

    private <T> T named(T[] values, Function<T, String> nameOf, String name) throws BadHomeworkException {
        return Stream.of(values)
                .filter(value -> nameOf.apply(value).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadHomeworkException(file + ": this LexStep does not know '" + name + "'"));
    }

    /** Writes each edge as two letters, as in "ab ac bc". */
    private static String edgesOf(Graph graph) {
        List<String> edges = new ArrayList<>();
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbours(u).toArray()) {
                if (u < v) {
                    edges.add(graph.name(u) + graph.name(v));
                }
            }
        }
        return String.join(" ", edges);
    }

    private Graph graph(int vertices, String edges) throws BadHomeworkException {
        GraphBuilder builder = Homework.letteredVertices(vertices);
        for (String edge : edges.split(" ", -1)) {
            boolean lettersOfVertices = edge.chars().allMatch(letter -> letter >= 'a' && letter < 'a' + vertices);
            require(
                    edge.length() == 2 && lettersOfVertices && edge.charAt(0) != edge.charAt(1),
                    "'" + edge + "' is no edge");
            builder.edge(edge.charAt(0) - 'a', edge.charAt(1) - 'a');
        }
        return builder.build();
    }

    private void require(boolean holds, String otherwise) throws BadHomeworkException {
        if (!holds) {
            throw new BadHomeworkException(file + " is damaged: " + otherwise);
        }
    }
}
