package lexstep.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import lexstep.algorithm.Ties;
import lexstep.lesson.Lesson;
import lexstep.lesson.Samples;
import lexstep.trace.run.Algorithm;
import lexstep.trace.run.FollowUp;
import lexstep.trace.run.RunOptions;
import org.junit.jupiter.api.Test;

class UsersOptionsTest {
    private final Document document = new Document();

    @Test
    void whatASampleBringsGoesWithItAndWhatTheUserChoseComesBack() {
        open(RunOptions.DEFAULT);
        document.rerun(document.lesson().withOptions(RunOptions.DEFAULT.withAlgorithm(Algorithm.MCS)), 0);
        open(RunOptions.DEFAULT
                .withAlgorithm(Algorithm.BFS)
                .with(FollowUp.INTERVAL, true)
                .withTies(Ties.LOWEST.withRule(Ties.Rule.RANDOM, 7)));

        assertThat(document.usersOptions()).isEqualTo(RunOptions.DEFAULT.withAlgorithm(Algorithm.MCS));

        open(document.usersOptions());
        assertThat(document.usersOptions().algorithm()).isEqualTo(Algorithm.MCS);
    }

    private void open(RunOptions options) {
        Lesson lesson = Samples.all().get(0).lesson().withOptions(options);
        document.open(lesson, LessonOrigin.of("test", lesson));
    }
}
