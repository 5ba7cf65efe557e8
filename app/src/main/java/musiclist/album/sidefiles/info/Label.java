package musiclist.album.sidefiles.info;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import musiclist.album.naming.WordTable;

/** What a line of an info text is about, by the words before its colon. */
enum Label {
    /** The line has no label. */
    NONE(""),
    /** A label of no interest here, such as "Artwork". */
    OTHER(""),
    ARTIST("artist artists artist_name band band_name group performer act kunstler interpret artiste artista groupe"),
    DATE("""
            date show_date concert_date recording_date performance_date date_recorded date_of_show date_of_concert
            date_of_recording rec_date record_date recorded_on when datum fecha data
            """),
    VENUE("venue venue_name hall club halle salle sala lugar"),
    CITY("city town city_state city_country city_state_country stadt ville ciudad citta"),
    REGION("state country province land pays"),
    /** A venue, a town or both. It may also tell where the microphones stood. */
    PLACE("location place where ort lieu luogo venue_location venue_city recorded_at live_at recording_location"),
    /** The show in a few words, as in a head line. */
    SHOW("recorded recorded_live show concert torrent_title"),
    SOURCE("""
            src recording recording_info recording_type recording_gear recording_equipment equipment gear rig type mic
            mics microphone microphones master original_recording recorded_with recorded_from taped_with taping_gear
            taping_equipment equipment_used quelle fuente sorgente audio
            """),
    QUALITY("quality sound sound_quality audio_quality recording_quality"),
    LINEAGE("lineage linage lineaje chain recording_chain signal_chain signal_path"),
    TRANSFER("transfer transfers xfer conversion transfer_info generation"),
    /** Marks the text of a published album, whose date is that of the release or the rip. */
    RELEASE("genre encoder ripper ripped_by rip_date release_date catalog catalog_no catalogue_no"),
    TAPER(
            "taper tapers taper_s recordist original_taper taper_name taper_transfer tape_transfer taper_and_transfer recording_and_transfer recording_transfer");

    private static final Map<String, Label> BY_NAME = new HashMap<>();
    private static final Set<String> OTHER_SUBJECTS =
            WordTable.of("by note notes date patch patches filler bonus artwork art cover video setlist photo");

    static {
        for (Label label : values()) {
            WordTable.of(label.names).forEach(name -> BY_NAME.put(name, label));
        }
        BY_NAME.put("source", SOURCE);
    }

    private final String names;

    Label(String names) {
        this.names = names;
    }

    /** Returns the label with exactly these words, or {@link #NONE}. */
    static Label named(List<String> words) {
        return BY_NAME.getOrDefault(String.join(" ", words), NONE);
    }

    /** Returns the label that the words before a colon make, as "Source 2" and "DAT transfer" do. */
    static Label beforeColon(List<String> words) {
        Label label = named(words);
        if (label != NONE) {
            return label;
        }
        if (FoldedWords.hasAny(words, OTHER_SUBJECTS)) {
            return OTHER;
        }
        if (words.contains("lineage")) {
            return words.contains("additional") || words.contains("further") ? TRANSFER : LINEAGE;
        }
        if (words.contains("source") || words.contains("sources")) {
            return SOURCE;
        }
        return words.contains("transfer") || words.contains("conversion") ? TRANSFER : OTHER;
    }

    boolean isAboutRecording() {
        return this == SOURCE || this == LINEAGE || this == TRANSFER;
    }
}
