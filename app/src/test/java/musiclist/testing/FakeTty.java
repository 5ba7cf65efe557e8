package musiclist.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import musiclist.shell.output.Tty;

/** A terminal of endless height, whose user gives prepared answers. */
public final class FakeTty implements Tty {
    private final int width;
    private final Deque<String> answers;
    private final List<String> questions = new ArrayList<>();
    private Runnable meanwhile = () -> {};

    FakeTty(int width, String... answers) {
        this.width = width;
        this.answers = new ArrayDeque<>(List.of(answers));
    }

    /** Has something happen while a question waits for its answer. */
    public void whileAsking(Runnable event) {
        meanwhile = event;
    }

    /** Returns what was asked so far. */
    public List<String> questions() {
        return List.copyOf(questions);
    }

    @Override
    public boolean interactive() {
        return true;
    }

    @Override
    public boolean showsOutput() {
        return true;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public String readLine(String prompt) {
        questions.add(prompt.strip());
        assertThat(answers).as("an answer to '%s'", prompt).isNotEmpty();
        meanwhile.run();
        return answers.pop();
    }
}
