package lexstep.homework.marking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lexstep.homework.Assignment;
import lexstep.homework.BadHomeworkException;
import lexstep.homework.Homework;
import lexstep.homework.HomeworkFile;
import lexstep.homework.IdMatcher;
import lexstep.homework.Tables;
import lexstep.homework.marking.AnswerTable.Submission;
import lexstep.homework.marking.StudentMark.Status;
import lexstep.homework.question.Mistake;
import lexstep.homework.question.Question;
import lexstep.homework.question.UnreadableAnswer;
import lexstep.io.text.Malformed;
import lexstep.support.Cancellation;
import lexstep.trace.VertexPhrases;

/**
 * Marks a class's answers. Whatever is wrong with one row is reported in that row, and never stops the others. The
 * command line and the window both use this class.
 */
public final class Marker {
    private final Homework homework;
    private final List<Question> questions;

    private Marker(Homework homework) {
        this.homework = homework;
        questions = homework.questions();
    }

    /** Marks a CSV file or a workbook against the homework in a folder. */
    public static Marks mark(Path folder, Path answers) throws BadHomeworkException {
        return new Marker(new HomeworkFile(folder).read()).markClass(answers);
    }

    private Marks markClass(Path answers) throws BadHomeworkException {
        List<String> columns = questions.stream().map(Question::column).toList();
        List<String> notes = new ArrayList<>();
        IdMatcher ids = new IdMatcher(homework.assignments());
        Map<String, List<Submission>> byStudent = new HashMap<>();
        List<StudentMark> unknown = new ArrayList<>();
        List<String> respelt = new ArrayList<>();
        for (Submission submission : AnswerTable.read(answers, columns, notes::add)) {
            List<Assignment> matches = ids.matches(submission.id());
            if (matches.size() == 1) {
                byStudent
                        .computeIfAbsent(matches.get(0).student().id(), id -> new ArrayList<>())
                        .add(submission);
                IdMatcher.noteOn(submission.id(), matches.get(0)).ifPresent(respelt::add);
            } else {
                unknown.add(unknownId(submission, matches));
            }
        }
        IdMatcher.summary(respelt).ifPresent(notes::add);
        List<StudentMark> rows = new ArrayList<>();
        for (Assignment assignment : homework.assignments()) {
            Cancellation.check();
            rows.add(markStudent(
                    assignment, byStudent.getOrDefault(assignment.student().id(), List.of())));
        }
        rows.addAll(unknown);
        return new Marks(columns, rows, notes);
    }

    private static StudentMark unknownId(Submission submission, List<Assignment> matches) {
        String reason = matches.isEmpty()
                ? "No student of this homework has this id"
                : "This id could mean "
                        + matches.stream().map(match -> match.student().id()).collect(Collectors.joining(" or "));
        return StudentMark.unmarked(
                submission.id(),
                Status.UNKNOWN_ID,
                (submission.id().isEmpty() ? "The id is empty" : reason) + ", so " + submission.place()
                        + " is not marked.");
    }

    /** Of several submissions the last one counts, because a form adds each new one at the bottom. */
    private StudentMark markStudent(Assignment assignment, List<Submission> submissions) {
        String id = assignment.student().id();
        if (submissions.isEmpty()) {
            return StudentMark.unmarked(id, Status.MISSING, "No answers were handed in.");
        }
        Submission last = submissions.get(submissions.size() - 1);
        StudentMark mark = markSubmission(assignment, last);
        if (submissions.size() == 1) {
            return mark;
        }
        String earlier = submissions.subList(0, submissions.size() - 1).stream()
                .map(submission ->
                        submission.place() + " would get " + pointsInWords(markSubmission(assignment, submission)))
                .collect(Collectors.joining(", and "));
        String remark = "There are " + submissions.size() + " submissions. The last, in " + last.place()
                + ", is marked, and " + earlier + ".";
        return new StudentMark(
                id, Status.CHECK, mark.right(), mark.mistakes(), (mark.comment() + " " + remark).strip());
    }

    private static String pointsInWords(StudentMark mark) {
        return mark.points().isPresent() ? VertexPhrases.count(mark.points().getAsInt(), "point", "points") : "no mark";
    }

    private StudentMark markSubmission(Assignment assignment, Submission submission) {
        String id = assignment.student().id();
        if (submission.isSplitAtCommas()) {
            return StudentMark.unmarked(
                    id,
                    Status.CHECK,
                    "There are more cells in " + submission.place() + " than in the header, so it is not marked."
                            + " In a CSV file, an answer with commas needs double quotes around it.");
        }
        Map<String, Boolean> right = new LinkedHashMap<>();
        List<String> mistakes = new ArrayList<>();
        List<String> comment = new ArrayList<>();
        List<String> toCheck = new ArrayList<>();
        for (Question question : questions) {
            String column = question.column();
            String answer = submission.answers().get(column);
            if (answer == null) {
                toCheck.add("The table has no column " + column + ".");
                continue;
            }
            try {
                if (answer.isEmpty()) {
                    throw new Mistake("is not answered", "No answer is given.");
                }
                question.check(assignment.graph(), answer, submission.answers());
                right.put(column, true);
            } catch (Mistake mistake) {
                if (mistakes.isEmpty()) {
                    comment.add(column + ": " + mistake.getMessage());
                }
                right.put(column, false);
                mistakes.add(column + ": " + mistake.kind());
            } catch (UnreadableAnswer unreadable) {
                toCheck.add(column + ": " + Malformed.quote(Tables.tidy(answer)) + " in " + submission.place()
                        + " cannot be read as " + unreadable.getMessage() + ", so it is not marked.");
            }
        }
        comment.addAll(toCheck);
        return new StudentMark(
                id, toCheck.isEmpty() ? Status.MARKED : Status.CHECK, right, mistakes, String.join(" ", comment));
    }
}
