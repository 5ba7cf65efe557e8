package musiclist.audio;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import musiclist.api.AudioSource;
import musiclist.api.HostParsers;
import musiclist.audio.asf.AsfReader;
import musiclist.audio.iff.AiffReader;
import musiclist.audio.iff.DffReader;
import musiclist.audio.iff.DsfReader;
import musiclist.audio.iff.WavReader;
import musiclist.audio.mp4.Mp4Reader;
import musiclist.audio.ogg.VorbisReader;
import musiclist.audio.source.Findings;
import org.jspecify.annotations.Nullable;

/** The built-in formats other than FLAC and MP3, by the names that {@code Jaudiotagger} has for them. */
enum Container {
    MP4,
    WMA,
    VORBIS,
    WAV,
    AIFF,
    DSF,
    DFF;

    private static final String VORBIS_HEADER = "\1vorbis";

    static @Nullable Container of(AudioSource source, HostParsers parsers) throws IOException {
        if (Mp4Reader.recognizes(source)) {
            return MP4;
        } else if (AsfReader.recognizes(source)) {
            return WMA;
        } else if (WavReader.recognizes(source)) {
            return WAV;
        } else if (AiffReader.recognizes(source)) {
            return AIFF;
        } else if (DsfReader.recognizes(source)) {
            return DSF;
        } else if (DffReader.recognizes(source)) {
            return DFF;
        }
        return parsers.ogg(VORBIS_HEADER) == null ? null : VORBIS;
    }

    void read(AudioSource source, HostParsers parsers, Findings found) throws IOException {
        switch (this) {
            case MP4 -> Mp4Reader.read(source, found);
            case WMA -> AsfReader.read(source, found);
            case VORBIS -> VorbisReader.read(requireNonNull(parsers.ogg(VORBIS_HEADER)), found);
            case WAV -> WavReader.read(source, found);
            case AIFF -> AiffReader.read(source, found);
            case DSF -> DsfReader.read(source, found);
            case DFF -> DffReader.read(source, found);
        }
    }
}
