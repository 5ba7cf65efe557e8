package musiclist.album.naming;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import musiclist.base.dates.Dates;
import musiclist.base.text.Fold;
import musiclist.base.text.Texts;

/** Recognises folders that only group other folders, such as Jazz, Downloads or 1977. */
public final class GroupNames {
    /** What programs and people call the top of a collection. */
    private static final Set<String> LIBRARY_WORDS = WordTable.of("""
            music musik musique musica muziek musikk muzyka музыка itunes media library audio artists bands collection
            """);

    private static final Set<String> GENRES = WordTable.of("""
            acoustic african alt alternative ambient americana audiobooks avant baroque black blues bluegrass chanson
            chansons children childrens christmas classic classical classics classique classiques comedy contemporary
            country dance death disco doom dub edm electro electronic electronica emo experimental folk francaise
            francaises free funk fusion garage garde gospel goth gothic grunge hard hardcore heavy hip hiphop hop house
            indie industrial jam jambands jazz klassik klassiek kraut krautrock latin lounge metal modern new age opera
            ost pop post prog progressive psych psychedelic punk r b n rap reggae rnb rock roll schlager ska soul
            soundtrack soundtracks southern spoken word swing techno thrash trance trip variete varietes vocal wave world
            """);

    private static final Set<String> SORTING_WORDS = WordTable.of("""
            album albums archive archives backup backups boot bootleg bootlegs boots box boxes boxsets broadcasts by cd
            cds complete completed concert concerts demos desktop discography disk documents done download downloaded
            downloads drive dvd dvds early ep eps etc etree extras files folder from hd hi home inbox incoming late live
            lossless lossy lp lps misc miscellaneous my non of official old other others outtakes radio rarities
            recordings releases res rips seeding sessions sets share shared shows singles slsk solo sort soulseek sorted studio stuff
            tapes temp tmp to torrent torrents tour tours trade trades unofficial unsorted user users video videos vinyl
            years and
            """);

    private static final Set<String> NO_BAND_WORDS = WordTable.of(
            "albums backup bootlegs concerts download downloads inbox incoming lossless recordings shows torrents trades unsorted");

    private static final Set<String> SIDE_FOLDER_WORDS = WordTable.of("""
            album art artwork booklet checksums cover covers docs extras images info logs photos pics pictures scan
            scans spectra spectrals spectrograms text
            """);

    /** Words in the names of folders where new things are put until they are filed. */
    private static final Set<String> INBOX_WORDS = WordTable.of("""
            arrival arrivals arrived batch bureau descargas desktop downloaded dropbox etree finished from import imports
            mail misc parcel pending queue received scaricati schreibtisch seeding staging stuff telechargements temp tmp
            todo torrent trade transfer transfers unpacked unzipped загрузки
            """);

    /** What disks and mount points are called. */
    private static final Pattern DISK = Pattern.compile(
            "(?i)(?:usb|hdd?|ssd|nas|dis[ck]|drive|vol(?:ume)?|data|root|mnt|backup|storage|stick|passport"
                    + "|elements|expansion|seagate|toshiba|samsung|wd|lacie|untitled|external|sd[a-z]|[gt]b)\\d*|\\d+[gt]b|(?=.*\\d)[0-9a-f]{4,}");

    private GroupNames() {}

    /** Returns whether a name is one such as "Blue 2TB" or "usb1". */
    public static boolean isDiskName(String name) {
        return name.length() < 2
                || NameKeys.words(name).stream()
                        .anyMatch(word -> DISK.matcher(word).matches());
    }

    /** Returns whether a {@link #isGeneric generic} name may be a band's all the same, as Live and Free are. */
    public static boolean mayBeBand(String name) {
        List<String> words = NameKeys.words(name);
        return !isLibrary(name)
                && words.stream()
                        .noneMatch(word ->
                                NO_BAND_WORDS.contains(word) || Dates.isYearOrDecade(word) || FormatWords.isOne(word));
    }

    /** Returns whether a name is one such as "From Bob" or "New arrivals". A few bands have such names. */
    public static boolean mayBeInbox(String name) {
        return !mayBeBand(name)
                || isGeneric(name)
                || isDiskName(name)
                || name.equalsIgnoreCase("in")
                || NameKeys.words(name).stream().anyMatch(INBOX_WORDS::contains);
    }

    /** Returns whether a name is only words such as Jazz, Downloads, FLAC or 1977. A few bands have such names. */
    public static boolean isGeneric(String name) {
        List<String> words = NameKeys.words(name);
        if (words.size() == 1
                && name.regionMatches(true, 0, "the ", 0, 4)
                && !words.get(0).endsWith("s")
                && !words.get(0).equals("collection")) {
            return false; // The Jam, The Music and The 1975 are bands.
        }
        boolean anyKnown = false;
        for (String word : words) {
            boolean known = LIBRARY_WORDS.contains(word)
                    || GENRES.contains(word)
                    || SORTING_WORDS.contains(word)
                    || FormatWords.isOne(word)
                    || Dates.isYearOrDecade(word);
            if (!known && Texts.digitsEnd(word, 0) < word.length()) {
                return false;
            }
            anyKnown |= known && word.length() > 1;
        }
        return anyKnown;
    }

    /** Returns whether a name is one such as Music or iTunes Media, below which artists' folders are to be expected. */
    public static boolean isLibrary(String name) {
        return isGeneric(name) && NameKeys.words(name).stream().anyMatch(LIBRARY_WORDS::contains);
    }

    /** Returns whether a name is only years: {@code 1977}, {@code 1970s}, {@code 1965-1969}. */
    public static boolean isPeriod(String name) {
        List<String> words = NameKeys.words(name);
        return !words.isEmpty() && words.stream().allMatch(Dates::isYearOrDecade);
    }

    /** Returns whether a name is one by which an artist's albums are sorted, such as {@code Europe Tour 1972}. */
    public static boolean sortsAlbums(String name) {
        return isGeneric(name)
                || NameKeys.words(name).stream()
                        .anyMatch(word -> Dates.isYearOrDecade(word) || word.equals("tour") || word.equals("years"));
    }

    /** Returns whether a name is one such as Artwork or Scans. */
    public static boolean isSideFolder(String name) {
        List<String> words = NameKeys.words(name);
        return !words.isEmpty() && SIDE_FOLDER_WORDS.containsAll(words);
    }

    /** Returns whether a folder such as {@code B}, {@code A-C} or {@code 0-9} is the one under which an alphabetical index files a name. */
    public static boolean indexes(String folder, String name) {
        if (folder.length() > "A - C".length()) {
            return false;
        }
        String index = Fold.fold(folder).replace(" ", "");
        if (index.length() != 1 && !(index.length() == 3 && index.charAt(1) == '-')) {
            return false;
        }
        for (String form : List.of(NameKeys.of(name), Fold.fold(name), lastWord(name))) {
            char initial = Texts.charAt(form, 0);
            if ((initial >= index.charAt(0) && initial <= index.charAt(index.length() - 1))
                    || (!Character.isLetter(index.charAt(0)) && !Character.isLetter(initial))) {
                return true;
            }
        }
        return false;
    }

    private static String lastWord(String name) {
        return Fold.fold(name.substring(name.lastIndexOf(' ') + 1));
    }
}
