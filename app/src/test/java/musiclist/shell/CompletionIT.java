package musiclist.shell;

import java.nio.file.Path;
import musiclist.testing.Ml;
import musiclist.testing.Programs;
import musiclist.testing.Tmux;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionIT {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"bash|bash --norc|:", "zsh|zsh -f|autoload compinit; compinit -u -D"})
    void tabCompletesInARealShell(String shell, String start, String prepare, @TempDir Path folder) {
        Programs.require(shell);
        new Ml(folder).folders("Glass Ferry/1977, Leeds [AUD]").run("scan", "music");
        try (Tmux tmux = new Tmux(folder, 120, 50)) {
            tmux.enter("PS1='> ' " + start)
                    .enter(prepare + "; eval \"$(ml completion " + shell + ")\"; echo rea''dy")
                    .await("ready");

            complete(tmux, "ml expo", "ml export");
            complete(tmux, "ml export --templ", "ml export --template");
            complete(tmux, "ml export mark", "ml export markdown");
            complete(tmux, "ml scan mus", "ml scan music/");
            complete(tmux, "ml find --option A", "ml find --option AUD");
            complete(tmux, "ml find --option=A", "ml find --option=AUD");
            complete(tmux, "ml find artist:Gl", "ml find artist:Glass\\ Ferry");
            complete(tmux, "ml find artist:Glass\\ F", "ml find artist:Glass\\ Ferry");
            complete(tmux, "ml set album.op", "ml set album.option\\[");
            complete(tmux, "ml export --output=mus", "ml export --output=music/");
        }
    }

    private static void complete(Tmux tmux, String typed, String completed) {
        tmux.press("C-u").awaitLastLine(">").type(typed).press("Tab").awaitLastLine("> " + completed);
    }
}
