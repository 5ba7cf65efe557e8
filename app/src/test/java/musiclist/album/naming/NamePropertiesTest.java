package musiclist.album.naming;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import musiclist.testing.TextFuzz;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What holds for the readers of folder and file names, on made-up and on damaged names. */
class NamePropertiesTest {
    private static final LocalDate FIRST_DAY = LocalDate.of(1960, 1, 1);

    @Provide
    Arbitrary<String> bands() {
        return Arbitraries.of("Tern", "Glass Ferry", "The Night Trams", "Søndag Orkester", "Reed & Marsh", "Хор");
    }

    @Provide
    Arbitrary<String> titles() {
        return Arbitraries.of("Low Tide", "Old Mill, Delft", "Who Pays the Pilot", "Færgevals");
    }

    @Provide
    Arbitrary<LocalDate> days() {
        return Arbitraries.integers().between(0, 60 * 365).map(FIRST_DAY::plusDays);
    }

    @Property(seed = "1", tries = 300)
    void artistDateAndTitleComeBackFromAName(
            @ForAll("bands") String band, @ForAll("days") LocalDate day, @ForAll("titles") String title) {
        String year = String.valueOf(day.getYear());
        Map.of(
                        band + " - " + day + " - " + title, day.toString(),
                        band + " - " + title + " (" + year + ")", year,
                        band + " (" + year + ") - " + title, year)
                .forEach((name, date) -> {
                    ArtistInName split = ArtistInName.parse(name);
                    AlbumName album = split.album(name, List.of());
                    assertThat(List.of(split.artist(), album.date(), album.title()))
                            .as(name)
                            .containsExactly(band, date, title);
                    assertThat(split.certainty()).as(name).isEqualTo(ArtistInName.Certainty.CLEAR);
                });
        assertThat(ArtistInName.parse(day + ", " + band + " - " + title)).isNull();
    }

    @Test
    void aDamagedNameGivesNoArtistOrBothParts() {
        TextFuzz.run(
                name -> {
                    ArtistInName split = ArtistInName.parse(name);
                    if (split != null) {
                        assertThat(split.artist()).isNotBlank();
                        assertThat(split.rest()).isNotBlank();
                        assertThat(split.album(name, List.of()).title()).isNotNull();
                    }
                },
                "Tern [NL] - 1977-05-09 - Old Mill [AUD]",
                "Tern (1997) - Pier",
                "1997 - Tern - Pier",
                "Tern-Low_Tide-CD-2014-XY");
    }

    @Property(seed = "2", tries = 100)
    void aLayoutComesBackFromItsText(
            @ForAll @IntRange(max = 6) int artistDepth, @ForAll @IntRange(min = 1, max = 4) int levelsBelow) {
        Layout layout = new Layout(artistDepth, artistDepth + levelsBelow);
        assertThat(Layout.parse(layout.text())).isEqualTo(layout);
        assertThat(Layout.parse(layout.text().toUpperCase(Locale.ROOT).replace("/", " \\ ")))
                .isEqualTo(layout);
        assertThat(Layout.isValid(layout.text() + "/artist")).isFalse();
    }

    @Property(seed = "3", tries = 100)
    void theVolumesOfAnArchiveShareStemAndFormat(
            @ForAll("titles") String title,
            @ForAll("days") LocalDate day,
            @ForAll @IntRange(min = 1, max = 99) int volume) {
        String stem = day + ".sbd " + title;
        Map.of(
                        ".part%d.rar",
                        "RAR", ".r%02d", "RAR", ".z%02d", "ZIP", ".7z.%03d", "7Z", ".ZIP", "ZIP", ".tar.xz", "TAR")
                .forEach((ending, format) -> {
                    String name = stem + String.format(Locale.ROOT, ending, volume);
                    assertThat(MediaFileName.parse(name)).as(name).isEqualTo(new MediaFileName(stem, format));
                    assertThat(MediaFileName.parse(name + ".flac")).isNull();
                });
    }

    @Test
    void onlyAnArchiveOrAVideoOwnsTheIniBesideIt() {
        TextFuzz.run(
                name -> {
                    MediaFileName file = MediaFileName.parse(name);
                    assertThat(MediaFileName.ownerOfIni(MediaFileName.iniOf(name)))
                            .isEqualTo(file == null ? null : name);
                    if (file != null) {
                        assertThat(name).startsWith(file.stem() + ".");
                    }
                },
                "1977-05-08, Old Mill.part1.rar",
                "Tern - Low Tide.tar.gz",
                "Depot Hall.mkv",
                "album");
    }

    @Property(seed = "4", tries = 300)
    void anEtreeNameGivesPrefixDateSourceAndId(
            @ForAll("days") LocalDate day,
            @ForAll boolean shortYear,
            @ForAll @IntRange(min = 100, max = 999_999) int id) {
        EtreeName name = EtreeName.parse("gf" + day.toString().substring(shortYear ? 2 : 0) + ".sbd." + id + ".flac16");
        Map<String, String> options = new HashMap<>();
        name.addOptions(options);
        assertThat(List.of(name.prefix(), name.date())).containsExactly("gf", day.toString());
        assertThat(options).isEqualTo(Map.of("SBD", "true", "SHNID", String.valueOf(id)));
    }

    @Test
    void aDamagedEtreeNameIsNoneOrHasAWholeDate() {
        TextFuzz.run(
                text -> {
                    EtreeName name = EtreeName.parse(text);
                    if (name != null) {
                        assertThat(name.date()).matches("(?i)(19|20)\\d\\d(-(\\d\\d|xx)){2}");
                        assertThat(name.prefix()).isNotBlank();
                        assertThat(text).endsWith(name.fields());
                    }
                },
                "gf1977-05-08.sbd.4982.flac16",
                "b52-1981-11-xx.fob",
                "tern77-05-08 Old Mill");
    }

    @Property(seed = "5", tries = 100)
    void aSourceWordCountsOnlyAsAWholeWord(@ForAll("titles") String title, @ForAll SourceKind kind) {
        assertThat(sources(title + " " + kind.name())).containsOnlyKeys(kind.name());
        assertThat(sources(title + " (" + kind.name().toLowerCase(Locale.ROOT) + ")"))
                .containsOnlyKeys(kind.name());
        assertThat(sources(title + " " + kind.name() + "X")).isEmpty();
        assertThat(sources(title + " [SRC=" + kind.name() + "]")).isEmpty();
    }

    @Test
    void sourceWordsAddOnlyKindsOfSourceAndOverwriteNothing() {
        TextFuzz.run(
                name -> {
                    Map<String, String> options = new HashMap<>(Map.of("SBD", "false"));
                    SourceInName.add(name, true, options);
                    assertThat(options).containsEntry("SBD", "false");
                    assertThat(options.keySet()).isSubsetOf("AUD", "SBD", "MTX", "FM");
                },
                "Reno, NV SBD",
                "Old Mill (aud, fm)",
                "Pier [matrix]");
    }

    @Property(seed = "6", tries = 100)
    void spellingsOfOneNameShareAKeyAndOtherNamesDoNot(@ForAll("bands") String band, @ForAll("bands") String other) {
        String bare = band.replace("The ", "");
        assertThat(List.of(
                        "The " + bare,
                        bare + ", The",
                        band.toUpperCase(Locale.ROOT),
                        band.replace(' ', '-') + "!",
                        band.replace("&", "and")))
                .allSatisfy(spelling -> assertThat(NameKeys.of(spelling)).isEqualTo(NameKeys.of(band)));
        assertThat(NameKeys.same(band, other)).isEqualTo(band.equals(other));
    }

    @Test
    void theKeyOfANameIsItsWordsAndComparingIsSymmetric() {
        TextFuzz.run(
                name -> {
                    String words = String.join("", NameKeys.words(name));
                    if (!words.isEmpty()) {
                        assertThat(NameKeys.of(name)).isEqualTo(words);
                    }
                    assertThat(NameKeys.same(name, "Ada Reed")).isEqualTo(NameKeys.same("Ada Reed", name));
                    assertThat(NameKeys.related(name, "Ada Reed")).isEqualTo(NameKeys.related("Ada Reed", name));
                },
                "Reed, Ada",
                "The Ada Reed Trio",
                "Søndag Orkester",
                "Reed + Marsh");
    }

    private static Map<String, String> sources(String name) {
        Map<String, String> options = new HashMap<>();
        SourceInName.add(name, true, options);
        return options;
    }
}
