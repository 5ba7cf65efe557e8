package musiclist.html;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import musiclist.api.Album;
import musiclist.api.Options;
import musiclist.api.Setting;
import musiclist.api.SettingException;

/**
 * The settings of {@code export html}.
 *
 * @param meanings the legend's text for each option name
 * @param hidden the names of the options that are left out of the file
 */
record PageSettings(String intro, Map<String, String> meanings, Set<String> hidden) {
    private static final Setting INTRO =
            new Setting("intro", "TEXT", "A paragraph below the title, such as how to reach you", List.of());
    private static final Setting LEGEND =
            new Setting("legend", "LIST", "What options mean: \"GRADE=my rating; M=master\"", List.of());
    private static final Setting HIDE =
            new Setting("hide-options", "LIST", "Options to keep off the page: SHELF,PAID", List.of());
    static final List<Setting> DECLARED = List.of(INTRO, LEGEND, HIDE);

    static PageSettings of(Map<String, String> given) {
        Map<String, String> meanings = new HashMap<>();
        Stream.concat(Resources.text("legend.txt").lines(), split(given.getOrDefault(LEGEND.name(), ""), ";"))
                .forEach(entry -> define(entry, meanings));
        Set<String> hidden = split(given.getOrDefault(HIDE.name(), ""), "[,;]")
                .map(PageSettings::hiddenName)
                .collect(Collectors.toSet());
        return new PageSettings(given.getOrDefault(INTRO.name(), "").strip(), meanings, hidden);
    }

    Options shownOptions(Album album) {
        Map<String, String> shown = new LinkedHashMap<>(album.options().values());
        shown.keySet().removeAll(hidden);
        return new Options(shown);
    }

    String meaning(String option) {
        return meanings.getOrDefault(option, "");
    }

    /** Returns an option's name as a menu offers it. */
    String withMeaning(String option) {
        return meaning(option).isEmpty() ? option : option + " – " + meaning(option);
    }

    private static void define(String entry, Map<String, String> meanings) {
        int equals = entry.indexOf('=');
        if (equals < 1) {
            throw new SettingException("--legend has \"" + entry + "\"; expected NAME=TEXT, with ; between entries");
        }
        meanings.put(
                entry.substring(0, equals).strip().toUpperCase(Locale.ROOT),
                entry.substring(equals + 1).strip());
    }

    /** A value or brackets would match no name, and so publish what the owner meant to hide. */
    private static String hiddenName(String name) {
        if (name.contains("=") || name.startsWith("[")) {
            throw new SettingException("--hide-options has \"" + name + "\"; expected names alone, as in SHELF,PAID");
        }
        return name.toUpperCase(Locale.ROOT);
    }

    private static Stream<String> split(String list, String separator) {
        return Pattern.compile(separator).splitAsStream(list).map(String::strip).filter(part -> !part.isEmpty());
    }
}
