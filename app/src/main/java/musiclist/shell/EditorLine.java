package musiclist.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import musiclist.base.files.PrintfNames;
import musiclist.base.platform.OperatingSystem;

/**
 * How an editor is started. Its setting may hold arguments, so the system's shell reads it. The file's name goes into a
 * variable, and never becomes part of that script.
 */
record EditorLine(List<String> command, Map<String, String> variables) {
    static EditorLine of(OperatingSystem system, String editor, Path file, Map<String, String> environment) {
        if (system != OperatingSystem.WINDOWS) {
            return new EditorLine(
                    List.of("/bin/sh", "-c", editor + " \"$(printf %b \"$ML_FILE\")\""),
                    Map.of("ML_FILE", PrintfNames.escape(file)));
        }
        // Java and cmd.exe each have their own rules for quotes on a command line, so all quotes stay in variables.
        return new EditorLine(
                List.of(
                        environment.getOrDefault("ComSpec", "cmd.exe"),
                        "/d",
                        "/v:off",
                        "/c",
                        "%ML_EDITOR%",
                        "%ML_FILE%"),
                Map.of(
                        "ML_EDITOR",
                        new File(editor).isAbsolute() && new File(editor).isFile() ? quoted(editor) : editor,
                        "ML_FILE",
                        quoted(file.toString()),
                        "NoDefaultCurrentDirectoryInExePath",
                        "1"));
    }

    private static String quoted(String path) {
        return "\"" + path + "\"";
    }
}
