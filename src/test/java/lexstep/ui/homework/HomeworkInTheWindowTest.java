package lexstep.ui.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import lexstep.homework.HomeworkFile;
import lexstep.trace.run.FollowUp;
import lexstep.ui.WindowTestBase;
import org.junit.jupiter.api.Test;

class HomeworkInTheWindowTest extends WindowTestBase {
    @Test
    void aHomeworkIsSetAndMarked() throws IOException {
        Path week = folder.resolve("week");
        chosenFiles.addAll(List.of(Files.writeString(folder.resolve("class.txt"), "ann\nbob\n"), week));
        command("homework set");
        click("Choose the roster…");
        click("Choose the folder…");
        click(FollowUp.INTERVAL.title());
        click("Set the homework");
        assertThat(screen()).contains("The homework is set", "holds the homework of 2 students");
        assertThat(new HomeworkFile(week).read().options().followUps()).containsExactly(FollowUp.INTERVAL);
        click("OK");

        command("homework mark");
        assertThat(screen()).contains("0 marked, 0 to check, 2 missing");
        Files.writeString(week.resolve("answers.csv"), "id,order,chordal,proof,interval\nann,a b,,,\n");
        key(KeyCode.M);
        assertThat(screen()).contains("1 marked", "1 × order: does not hold every vertex once");
        chosenFiles.add(folder.resolve("marks.csv"));
        click("Save the marks…");
        assertThat(Files.readAllLines(folder.resolve("marks.csv"))).hasSize(3);

        chosenFiles.add(folder);
        click("Homework folder…");
        assertThat(screen()).contains("is no homework folder");
    }
}
